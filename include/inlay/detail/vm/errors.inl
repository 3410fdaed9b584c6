// Raising errors, and taking them to a handler or to the host.
#pragma once

#include <string>
#include <utility>

#include "inlay/detail/memory/short_list.hpp"
#include "inlay/detail/text/concatenate.hpp"
#include "inlay/detail/text/printer.hpp"
#include "inlay/detail/text/strings.hpp"
#include "inlay/detail/vm/arity.hpp"
#include "inlay/detail/vm/machine.hpp"

namespace inlay::detail {

INLAY_INLINE word machine::raise(word raised) {
  if (unwinding()) return failure;
  condition* error = raised.try_as<condition>();
  if (error != nullptr && error->origin == unspecified) {
    const position here = current_position();
    error->origin.set(*this, here.origin);
    error->offset.set(*this, word::fixnum(here.offset));
  }
  pending_ = pending::raise;
  raised_ = raised;
  fault_is_recorded_ = false;
  return failure;
}

INLAY_INLINE word machine::raise_error(condition_kind kind, std::string_view cause,
                                       position where) {
  owe(text_steps(cause.size()));
  auto& error = make<condition>(make_string(*this, cause), empty_list);
  error.flags = static_cast<std::uint16_t>(kind);
  if (where.known() && !where.is_built_in()) {
    error.origin.initialize(where.origin);
    error.offset.initialize(word::fixnum(where.offset));
  }
  return raise(error);
}

// A native whose name starts with % is a part of some built-in, which is the one to blame. If
// that has been inlined, a procedure named like `%as-hash-table-ref` stands for it.
INLAY_INLINE std::string machine::running_name() const {
  std::string_view name = running_->callee->as<native>().name.as<symbol>().name();
  if (!name.starts_with('%')) return std::string(name);
  name.remove_prefix(1);
  running_->for_each_frame([&](word procedure, const instruction* /*at*/) {
    if (!procedure.is<closure>()) return true;
    const function& caller = procedure.as<closure>().target();
    if (!caller.has(function::built_in)) return false;
    if (!caller.name.is<symbol>()) return true;
    std::string_view own = caller.name.as<symbol>().name();
    if (own.starts_with("%as-")) own.remove_prefix(4);
    if (!own.starts_with('%')) name = own;
    return true;
  });
  return std::string(name);
}

INLAY_INLINE word machine::fail(std::string_view cause, condition_kind kind) {
  if (running_ == nullptr) return raise_error(kind, cause);
  return raise_error(kind, running_name().append(": ").append(cause));
}

INLAY_INLINE word machine::wrong_argument(std::size_t index, std::string_view expected, word got) {
  const bool only_one = running_ != nullptr && running_->callee->as<native>().most == 1;
  const std::string which = only_one ? std::string() : concatenate({"argument ", index + 1, ": "});
  return fail(concatenate({which, "expected ", expected, ", got ", describe(*this, got)}));
}

INLAY_INLINE word machine::bad_index(std::size_t index, std::size_t bound, word got) {
  return wrong_argument(index, concatenate({"an index below ", bound}), got);
}

INLAY_INLINE word machine::wrong_count(word procedure, std::size_t count) {
  struct way {
    std::size_t fewest;
    std::size_t most;
  };
  const auto way_of = [](word callee) -> way {
    if (const native* made = callee.try_as<native>()) return {made->fewest, made->most_allowed()};
    const function& target = callee.as<closure>().target();
    return {target.required, target.has(function::has_rest) ? native::any_count : target.required};
  };
  short_list<way> ways;
  if (const case_lambda* choice = procedure.try_as<case_lambda>()) {
    for (const word clause : choice->clauses()) ways.push_back(way_of(clause));
  } else {
    ways.push_back(way_of(procedure));
  }
  const word name = procedure_name(procedure);
  return raise_error(condition_kind::assertion,
                     concatenate({describe(*this, name.is_true() ? name : procedure), ": expected ",
                                  count_in_words(ways), ", got ", count}));
}

INLAY_INLINE word machine::refuse_values(word who, std::size_t required, bool has_rest,
                                         word produced) {
  const auto* several = produced.try_as<multiple_values>();
  const std::size_t count = several != nullptr ? several->items().size() : 1;
  if (!who.is<symbol>()) return wrong_count(who, count);
  return raise_error(
      condition_kind::assertion,
      concatenate({who.as<symbol>().name(), ": expected ", has_rest ? "at least " : "", required,
                   required == 1 ? " value" : " values", ", got ", count}));
}

INLAY_INLINE bool machine::require_assignable(const cell& variable) {
  if (variable.value == absent) {
    raise_unbound(variable);
    return false;
  }
  std::string_view obstacle;
  if (variable.has(cell::constant)) {
    obstacle = "it is a constant";
  } else if (variable.has(cell::inherited)) {
    obstacle = "it belongs to a parent environment; define it here to shadow it";
  } else if (variable.has(cell::built_in)) {
    obstacle = "it belongs to a built-in library";
  } else if (variable.follows() && !variable.ultimate().has(cell::built_in)) {
    obstacle = "it is imported from a library";
  } else {
    return true;
  }
  raise_error(condition_kind::assertion,
              concatenate({"cannot assign ", describe(*this, variable.name), ": ", obstacle}));
  return false;
}

INLAY_INLINE word machine::raise_again(const fault& failed) {
  if (unwinding()) return failure;
  if (failed.payload.owner() != this) return raise_error(condition_kind::error, failed.message);
  raise(failed.payload.get());
  last_fault_ = failed;
  fault_is_recorded_ = true;
  return failure;
}

INLAY_INLINE word machine::exit(int code, bool run_after_thunks) {
  record_fault(fault_kind::exit, "the script exited with status " + std::to_string(code), {});
  last_fault_.exit_code = code;
  pending_ = pending::exit;
  skip_after_thunks_ = !run_after_thunks;
  return failure;
}

INLAY_INLINE word machine::fail_to_host() {
  if (stopped() != stop_reason::none) {
    if (pending_ != pending::stop) record_stop();
    pending_ = pending::stop;
    if (!running()) settle();
  } else if (pending_ == pending::raise) {
    if (!fault_is_recorded_) record_uncaught();
    pending_ = pending::none;
    raised_ = unspecified;
  }
  return failure;
}

// Called when the running instruction has failed. It goes on in a handler or in an escaping
// continuation if there is one, and otherwise ends the activation.
INLAY_INLINE bool machine::recover() {
  const bool may_go_on = stopped() == stop_reason::none;
  if (may_go_on && pending_ == pending::escape &&
      owner_of(car(raised_).as<continuation>()) == running_) {
    pending_ = pending::none;
    const word escape = std::exchange(raised_, unspecified);
    return resume(car(escape).as<continuation>(), cdr(escape));
  }
  if (may_go_on && pending_ == pending::raise && handlers_ != empty_list) {
    pending_ = pending::none;
    return enter_built_in("%call-handler", call_handler_, {std::exchange(raised_, unspecified)});
  }
  return end_with(fail_to_host());
}

}  // namespace inlay::detail
