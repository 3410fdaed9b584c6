// Running a text: reading it whole, then expanding, compiling and running one form after another.
#pragma once

#include <string>
#include <utility>

#include "inlay/detail/compiler/compiler.hpp"
#include "inlay/detail/evaluator/expander.hpp"
#include "inlay/detail/evaluator/job.hpp"
#include "inlay/detail/evaluator/libraries.hpp"
#include "inlay/detail/evaluator/runtime.hpp"
#include "inlay/detail/text/decoding.hpp"
#include "inlay/detail/text/files.hpp"
#include "inlay/detail/text/reader.hpp"

namespace inlay::detail {

INLAY_INLINE runtime::runtime(memory_source& from, dispatcher loop, const catalog& built_in_rows,
                              runtime_settings chosen)
    : machine(from, loop, chosen.step_limit, chosen.depth_limit, chosen.stack_limit),
      settings(std::move(chosen)),
      catalog_(built_in_rows),
      built_ins_(top_level::make(*this, top_level::sees_all)),
      globals_(top_level::make(*this, top_level::sees_visible)) {
  set_memory_limit(settings.memory_limit);
}

INLAY_INLINE runtime::~runtime() { shut_down(); }

INLAY_INLINE void runtime::visit_roots() {
  machine::visit_roots();
  spare_tasks = unspecified;
  visit_root(built_ins_);
  visit_root(globals_);
}

// Takes the result of a call from the host, and returns what the host is to get.
INLAY_INLINE word runtime::send_output(word result) {
  // Whoever interrupts does not want to wait for a full pipe. The next call sends what is left.
  if (running() || (result == failure && last_fault().kind == fault_kind::interrupt)) return result;
  // The call is over, so only a new interrupt may end the wait.
  if (!spend(0)) restart_meter(0);
  const std::string problem = outputs.flush_all(*this);
  if (outputs.is_due()) return fail_to_host();  // the wait was interrupted
  if (problem.empty()) return result;
  if (result == failure && last_fault().kind != fault_kind::exit) {
    also_lost = "; also, output was lost: " + problem;
    return failure;
  }
  raise_error(condition_kind::file, "output was lost: " + problem);
  return fail_to_host();
}

INLAY_INLINE word runtime::evaluate_text(top_level& where, std::string_view bytes,
                                         std::string_view name) {
  const auto evaluate = [&] {
    const host_entry entry(*this);
    const root kept(*this, where);
    return surviving_shortage([&] { return run_text(entry, where, bytes, name, 0); });
  };
  return with_output_sent(evaluate());
}

INLAY_INLINE word runtime::evaluate_file(top_level& where, std::string_view path) {
  const auto evaluate = [&] {
    const host_entry entry(*this);
    const root kept(*this, where);
    return surviving_shortage([&] {
      const file_contents file = read_file(*this, std::string(path));
      if (file.problem.empty()) return run_text(entry, where, file.bytes, path, source::from_file);
      raise_error(condition_kind::file,
                  std::string("cannot read ").append(path) + ": " + file.problem);
      return fail_to_host();
    });
  };
  return with_output_sent(evaluate());
}

INLAY_INLINE word runtime::run_text(const host_entry& entry, top_level& where,
                                    std::string_view bytes, std::string_view name,
                                    std::uint16_t source_flags) {
  bool folded = settings.fold_case;
  const word forms =
      unwinding() || !may_nest() ? failure : read_text(bytes, name, source_flags, folded);
  if (forms == failure) return fail_to_host();
  job& running = job::make(*this, {});
  const root kept(*this, running);
  if (folded) running.mark_as(job::folded);
  running.push(*this, forms, where);

  const form_position_keeper outer(*this);
  root result(*this, unspecified);
  while (result.get() != failure) {
    const word lambda = expand_next(running);
    if (lambda.is<node>() && !settings.after_form && define_directly(lambda.as<node>())) {
      result.set(unspecified);
      continue;
    }
    const root next(*this, procedure_for(lambda));
    if (next.get() == false_word) break;
    if (next.get() == failure) {
      result.set(fail_to_host());
      break;
    }
    function& form = next.get().as<closure>().target();
    set_form_position(form.tree.as<node>().where());
    result.set(call_as(entry.identity(), next.get(), {}));
    const bool is_watched = settings.after_form && !unwinding() && !form.has(function::built_in);
    if (is_watched && !settings.after_form(form)) result.set(fail_to_host());
  }
  return result.get();
}

INLAY_INLINE word runtime::call_at(position where, word procedure, word argument) {
  const form_position_keeper outer(*this);
  set_form_position(where);
  return call(procedure, {&argument, 1});
}

INLAY_INLINE word runtime::read_text(std::string_view bytes, std::string_view name,
                                     std::uint16_t source_flags, bool& folded) {
  decoded_text decoded;
  if (!is_decoded(bytes)) {
    decoded = decode_text(bytes);
    bytes = decoded.text;
  }
  for (bool retried = false;; retried = true) {
    if (spend(bytes.size() / 64) && request(bytes.size())) {
      const std::size_t used_before = bytes_used();
      source& text = make_source(name, bytes);
      text.flags = source_flags;
      const read_result read = decoded.error ? read_result{empty_list, false, decoded.error}
                                             : read_source(*this, text, folded);
      if (read.error) {
        return raise_error(condition_kind::read, read.error->message, {text, read.error->offset});
      }
      if (read.forms != failure) {
        // A tree is about as large as the data that it is made from, and both are kept.
        if (bytes_used() > used_before) expect_growth((bytes_used() - used_before) / 2 * 3);
        folded = folded || read.folded;
        return read.forms;
      }
    }
    if (retried || stopped() != stop_reason::memory) return fail_to_host();
    collect_for_room();
  }
}

// Most forms of a long text only give a name to a lambda. This makes such a definition without
// compiling the form. It returns false, having done nothing, for any other form.
INLAY_INLINE bool runtime::define_directly(const node& form) {
  const node* call = as_node(form[lambda_part::body], node_kind::call);
  if (call == nullptr || !call->has(node::global_definition)) return false;
  cell& global = (*call)[definition_part::cell].as<cell>();
  const node* lambda = as_node((*call)[definition_part::value], node_kind::lambda);
  if (lambda == nullptr || global.is_own_constant()) return false;
  bind_cell(*this, global, make_with_slots<closure>(0, make_function(*this, *lambda, {})));
  return true;
}

INLAY_INLINE word runtime::next_form(job& running) { return procedure_for(expand_next(running)); }

// Takes what `expand_next` gave.
INLAY_INLINE word runtime::procedure_for(word lambda) {
  if (lambda.is<node>())
    return make_with_slots<closure>(0, make_function(*this, lambda.as<node>(), {}));
  // The form has been taken, so the machine must not call for it again after collecting.
  return stopped() != stop_reason::none ? fail_to_host() : lambda;
}

INLAY_INLINE word runtime::expand_next(job& running) {
  while (running.top.is<stretch>()) {
    stretch& now = running.current();
    const task* form = now.spliced.try_as<task>();
    if (form != nullptr) {
      now.spliced.set(*this, form->next);
    } else if (now.forms.is<pair>()) {
      const position where =
          position_of(car(now.forms), position_of_car(now.forms, running.where()));
      form = &make<task>(car(now.forms), where.origin, now.within, unspecified, unspecified,
                         unspecified, nullptr, nullptr, where.offset);
      now.forms.set(*this, cdr(now.forms));
    } else {
      running.top.set(*this, now.below);
      if (!finish_stretch(*this, running, now)) return failure;
      continue;
    }
    return expander(*this, &running)
        .expand_top_level(*form,
                          now.has(stretch::declarations) ? context::library : context::top_level,
                          running.has(job::for_eval) ? function::implicit : function::top_level);
  }
  return false_word;
}

INLAY_INLINE bool runtime::compile(function& target) {
  return (target.tree.is<node>() || expand_built_in(target)) &&
         compile_function(*this, target, settings.optimize);
}

// A built-in that is written in Scheme is read and expanded when it is first called.
INLAY_INLINE bool runtime::expand_built_in(function& target) {
  const builtin& row = *catalog_.row_of(target);
  const library* home = target.tree.try_as<library>();
  bool folded = false;
  const word forms =
      read_text(row.text, home != nullptr ? home->name.as<symbol>().name() : row.name,
                source::built_in, folded);
  if (forms == failure) return false;
  word within = home != nullptr ? word(home->inside) : built_ins_;
  for (const word here : captures_of(target)) {
    within = scope::inside(*this, within);
    within.as<scope>().add(*this, here.as<variable>().name, here);
  }
  const word lambda = expander(*this, nullptr)
                          .expand_lambda_expression({car(forms), position_of_car(forms)}, within);
  if (lambda == failure) return false;
  target.tree.set(*this, lambda);
  take_shape(target, lambda.as<node>());
  return true;
}

}  // namespace inlay::detail
