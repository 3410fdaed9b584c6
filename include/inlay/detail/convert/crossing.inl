// Recording why data does not fit, and saying so.
#pragma once

#include <algorithm>
#include <memory>

#include "inlay/detail/convert/crossing.hpp"
#include "inlay/detail/text/printer.hpp"

namespace inlay::detail::hosting {

INLAY_INLINE void crossing::release() {
  delete problem_;
  while (kept_ != nullptr) delete std::exchange(kept_, kept_->next);
}

INLAY_INLINE word crossing::pin(word alive) {
  if (!alive.is_pointer()) return alive;
  if (!pinned_) pinned_.emplace(vm, empty_list);
  pinned_->set(vm.cons(alive, pinned_->get()));
  return alive;
}

INLAY_INLINE void crossing::start_in_json(word held) {
  json = &keep<json_step>(json_step{nullptr, pin(trail_in(held))});
}

// Null if nobody will ask.
INLAY_INLINE mismatch* crossing::start_problem(position where) {
  if (quiet) return nullptr;
  delete std::exchange(problem_, new mismatch);
  locate(where);
  if (json != nullptr) problem_->trail = root(vm, trail_to(vm, *json));
  return problem_;
}

INLAY_INLINE void crossing::locate(position where) {
  if (problem_ == nullptr || problem_position().known()) return;
  if (!where.known() || where.is_built_in()) return;
  problem_->origin = root(vm, where.origin);
  problem_->offset = where.offset;
}

INLAY_INLINE position crossing::problem_position() const {
  return {problem_->origin.get(), problem_->offset};
}

INLAY_INLINE std::nullopt_t crossing::expected(std::string_view what, word got,
                                               std::string_view remark) {
  if (mismatch* problem = start_problem({})) {
    problem->expected = what;
    problem->got = root(vm, got);
    problem->cause = remark;
  }
  return std::nullopt;
}

INLAY_INLINE std::nullopt_t crossing::refuse(std::string_view cause) {
  if (mismatch* problem = start_problem({})) problem->cause = cause;
  return std::nullopt;
}

INLAY_INLINE std::nullopt_t crossing::refuse_part(std::string_view cause, position where) {
  if (mismatch* problem = start_problem(where)) {
    problem->cause = cause;
    problem->depth = 1;
    problem->by_key = true;
  }
  return std::nullopt;
}

INLAY_INLINE std::nullopt_t crossing::refuse(const error& failed) {
  refuse(failed.message());
  if (!quiet) problem_->thrown = failed.cause();
  return std::nullopt;
}

INLAY_INLINE void crossing::blame(std::string_view step, position where) {
  if (problem_ == nullptr) return;
  problem_->path.insert(0, step);
  problem_->by_key |= step.starts_with('.');
  ++problem_->depth;
  locate(where);
}

INLAY_INLINE void crossing::blame_argument(std::size_t index) {
  if (problem_ != nullptr) problem_->argument = index + 1;
}

INLAY_INLINE std::string crossing::problem_text() const {
  constexpr std::size_t longest_path = 120;
  std::string text;
  if (problem_->argument != 0) text = "argument " + std::to_string(problem_->argument) + ": ";
  std::string_view path = problem_->path;
  if (path.starts_with('.')) path.remove_prefix(1);
  if (path.size() > longest_path) {
    text += "..";
    path.remove_prefix(
        (std::min)(path.find_first_of(".[", path.size() - longest_path), path.size()));
  }
  if (!path.empty()) text.append(path).append(": ");
  if (!problem_->expected.empty()) {
    const word got = problem_->got.get();
    text += "expected " + problem_->expected + ", got " +
            (json != nullptr ? describe_json(vm, got) : describe(vm, got));
  }
  return text + problem_->cause;
}

INLAY_INLINE word crossing::raise_in(const native& function) {
  visit->come_back();
  return raise_in(function.name.as<symbol>().name());
}

INLAY_INLINE word crossing::raise_in(std::string_view function) {
  if (problem_ == nullptr || halted()) return failure;
  std::string text(function);
  text += returning ? ": result: " : ": ";
  text += problem_text();
  // The error is at the call, but a large literal is better served by its own position.
  if (problem_->by_key && problem_position().known()) {
    const fault_place data = place_of(problem_position());
    text += " (at " + data.file + ":" + std::to_string(data.line) + ":" +
            std::to_string(data.column) + ")";
  }
  return vm.raise(vm.make_error_object(condition_kind::conversion, text, problem_->thrown));
}

INLAY_INLINE word crossing::pass_on(const error& failed) {
  visit->come_back();
  return vm.pass_on(failed);
}

INLAY_INLINE error crossing::to_error() {
  switch (halt_ != stop_reason::none || !vm.running() ? halt_ : vm.stopped()) {
    case stop_reason::memory: return error("the memory limit was reached", error_kind::limit);
    case stop_reason::steps: return error("the step limit was reached", error_kind::limit);
    case stop_reason::interrupt: return error("interrupted", error_kind::interrupt);
    case stop_reason::none: break;
  }
  if (json != nullptr) {
    problem_->path.insert(0, follow_trail(trail_to(vm, *json)).path);
    if (problem_->trail.owner() != nullptr) locate(follow_trail(problem_->trail.get()).where);
  }
  fault failed;
  failed.kind = fault_kind::conversion;
  failed.message = problem_text();
  if (problem_position().known()) failed.place = place_of(problem_position());
  return error_internals::make_error(failed, problem_->thrown);
}

INLAY_INLINE void crossing::throw_failure() { throw_error(to_error()); }

// Within a script, all work draws on that script's budget. Outside, the host's own data costs
// nothing, and reading may cost as much as the heap could hold. Only data that shares its parts
// over and over, which is how a script would hang its host, costs more.
INLAY_INLINE void crossing::prepare_meter(bool reading) {
  if (vm.running()) return;
  const bool limited = reading && vm.settings.step_limit != 0;
  vm.restart_meter(limited ? (std::max)(vm.settings.step_limit, std::uint64_t{16} * vm.bytes_used())
                           : 0);
}

INLAY_INLINE bool crossing::make_room() {
  if (vm.stopped() != stop_reason::memory) return false;
  vm.collect_for_room();
  return true;
}

INLAY_INLINE void crossing::halt() {
  halt_ = vm.stopped();
  if (!vm.running()) vm.clear_stop();
}

INLAY_INLINE bool alternatives::note_failure() {
  std::unique_ptr<mismatch> latest(std::exchange(over_.problem_, nullptr));
  const auto progress = [](const mismatch& each) { return std::pair(each.argument, each.depth); };
  if (latest && (best_ == nullptr || progress(*latest) >= progress(*best_))) {
    const bool same_place = best_ != nullptr && progress(*latest) == progress(*best_) &&
                            latest->path == best_->path && latest->got.get() == best_->got.get();
    if (same_place && !best_->expected.empty() && !latest->expected.empty()) {
      const bool is_new = best_->expected.find(latest->expected) == std::string::npos;
      if (is_new) best_->expected += " or " + latest->expected;
    } else {
      delete std::exchange(best_, latest.release());
    }
  }
  return !over_.halted();
}

INLAY_INLINE std::nullopt_t alternatives::give_up() {
  std::swap(over_.problem_, best_);
  return std::nullopt;
}

INLAY_INLINE nesting::nesting(crossing& over) : vm_(over.vm) {
  if (vm_.conversion_depth == 0) over.prepare_meter(true);
  vm_.anchor_stack();
  allowed_ = vm_.conversion_depth < deepest && !vm_.stack_is_low();
  if (!allowed_) over.refuse_part("the data is circular, or nested too deeply to convert", {});
  ++vm_.conversion_depth;
}

}  // namespace inlay::detail::hosting
