// Describing a failure to the host: where it happened, why, and through which calls.
#pragma once

#include <algorithm>
#include <string>
#include <utility>
#include <vector>

#include "inlay/detail/memory/list.hpp"
#include "inlay/detail/memory/short_list.hpp"
#include "inlay/detail/text/concatenate.hpp"
#include "inlay/detail/text/location.hpp"
#include "inlay/detail/text/printer.hpp"
#include "inlay/detail/text/strings.hpp"
#include "inlay/detail/vm/machine.hpp"

namespace inlay::detail {

namespace faults {

// The function of a frame, if it is one that a script's author wrote.
inline const function* script_function(word procedure) {
  if (!procedure.is<closure>()) return nullptr;
  const function& target = procedure.as<closure>().target();
  return target.has(function::built_in) ? nullptr : &target;
}

INLAY_INLINE std::string message_of(heap& memory, const condition& error) {
  constexpr std::size_t longest = 2000;
  std::string text = error.message.is<string>() ? to_utf8(error.message.as<string>())
                                                : describe(memory, error.message);
  for (const word irritant : elements(error.irritants)) {
    if (text.size() > longest) return text + " ...";
    text.append(" ").append(describe(memory, irritant));
  }
  return text;
}

constexpr fault_kind kind_of(condition_kind kind) {
  switch (kind) {
    case condition_kind::read: return fault_kind::read;
    case condition_kind::syntax: return fault_kind::syntax;
    case condition_kind::conversion: return fault_kind::conversion;
    default: return fault_kind::runtime;
  }
}

struct script_frame {
  word name;            // a symbol or #f
  std::uint16_t flags;  // a function's
  position where;
};

// Visits the frames that `owner`, standing at `at`, would have had without inlining.
template <class Visitor>
bool visit_frames_of(const function& owner, const instruction* at, bool has_called_script,
                     Visitor& visit) {
  position where = position_in(owner, at);
  bool gone = has_called_script && where.origin.is<inlined_call>() &&
              where.origin.as<inlined_call>().has(inlined_call::leaving);
  while (const inlined_call* call = where.origin.try_as<inlined_call>()) {
    if (!gone && !visit({call->name, 0, {call->text, where.offset}})) return false;
    gone = call->has(inlined_call::replaces_caller);
    where = {call->caller_origin, call->caller_offset};
  }
  return gone || visit({owner.name, owner.flags, where});
}

// Keeps the two ends of a backtrace of any length.
class frame_sampler {
 public:
  void add(const script_frame& frame) {
    if (kept_.size() == innermost + outermost) {
      std::copy(kept_.begin() + innermost + 1, kept_.end(), kept_.begin() + innermost);
      kept_.pop_back();
      ++omitted_;
    }
    kept_.push_back(frame);
  }

  std::vector<fault_frame> describe_frames(meter& budget) const {
    std::vector<fault_frame> frames;
    for (const auto& [named, flags, where] : kept_) {
      const bool is_top_level = (flags & function::top_level) != 0;
      // The top level is worth a line only as the caller of something.
      if (!where.known() || (is_top_level && frames.empty())) continue;
      const std::string_view unnamed = is_top_level ? "top level" : "lambda";
      const std::string_view name = named.is<symbol>() ? named.as<symbol>().name() : unnamed;
      budget.owe(where.offset / 128 + text_steps(name.size()));
      frames.push_back({std::string(name), std::string(where.origin.as<source>().name()),
                        locate(where).line, frames.size() == innermost ? omitted_ : 0});
    }
    return frames;
  }

 private:
  static constexpr std::size_t innermost = 10;
  static constexpr std::size_t outermost = 4;

  short_list<script_frame> kept_;
  std::size_t omitted_ = 0;
};

}  // namespace faults

INLAY_INLINE void machine::note_handover() {
  const function* caller = faults::script_function(running_->base[1]);
  if (caller == nullptr || running_->ip == underflow_instruction) return;
  handover_ = {*caller, running_->ip};
  bool is_running = true;
  for_each_frame([&](word /*procedure*/, const instruction* at) {
    if (!is_running) handover_.returns_to = at;
    return std::exchange(is_running, false);
  });
}

template <class Visitor>
void machine::for_each_script_frame(Visitor visit) const {
  bool under_built_in = false;
  bool under_script = false;
  bool goes_on = true;
  const auto visit_handover = [&](const instruction* returns_to) {
    if (goes_on && under_built_in && handover_.at != nullptr &&
        handover_.returns_to == returns_to) {
      goes_on =
          faults::visit_frames_of(handover_.caller.as<function>(), handover_.at, false, visit);
      under_script = true;
    }
  };
  for (const activation* each = running_; each != nullptr && goes_on; each = each->outer) {
    under_script = false;  // a host function that calls back leaves its caller's frame in place
    each->for_each_frame([&](word procedure, const instruction* at) {
      visit_handover(at);
      const function* owner = faults::script_function(procedure);
      if (goes_on && owner != nullptr)
        goes_on = faults::visit_frames_of(*owner, at, under_script, visit);
      under_built_in = owner == nullptr && procedure.is<closure>();
      under_script = owner != nullptr;
      return goes_on;
    });
  }
  visit_handover(nullptr);
}

INLAY_INLINE position machine::current_position() const {
  position found;
  for_each_script_frame([&](const faults::script_frame& frame) {
    found = frame.where;
    return !found.known();
  });
  return found.known() ? found : form_position_;
}

INLAY_INLINE void machine::record_fault(fault_kind kind, std::string message, position where) {
  faults::frame_sampler frames;
  // Escapes and exits are not errors, and may be frequent, so they get no backtrace.
  if (kind != fault_kind::escape && kind != fault_kind::exit) {
    for_each_script_frame([&](const faults::script_frame& frame) {
      owe(1);
      if ((frame.flags & function::implicit) == 0) frames.add(frame);
      return true;
    });
  }
  if (!where.known()) where = current_position();
  // Finding the line and showing it both search the text.
  const std::size_t searched = where.known() ? where.origin.as<source>().text().size() : 0;
  owe(text_steps(message.size()) + searched / 128);
  last_fault_ = {kind, std::move(message), place_of(where), frames.describe_frames(*this), root(),
                 0};
}

INLAY_INLINE void machine::record_stop() {
  if (stopped() == stop_reason::interrupt) {
    record_fault(fault_kind::interrupt, "interrupted", {});
  } else if (stopped() == stop_reason::steps) {
    record_fault(fault_kind::limit,
                 concatenate({"the step limit of ", step_limit_, " was reached"}), {});
  } else if (memory_limit() != 0) {
    record_fault(fault_kind::limit,
                 concatenate({"out of memory: the memory limit is ", memory_limit(), " bytes"}),
                 {});
  } else {
    record_fault(fault_kind::limit, "out of memory", {});
  }
}

INLAY_INLINE void machine::record_uncaught() {
  if (const condition* error = raised_.try_as<condition>()) {
    const position where = {error->origin, static_cast<std::uint32_t>(error->offset.as_index())};
    record_fault(faults::kind_of(error->kind()), faults::message_of(*this, *error), where);
  } else {
    record_fault(fault_kind::runtime, "uncaught exception: " + describe(*this, raised_), {});
  }
  last_fault_.payload = root(*this, raised_);
}

INLAY_INLINE fault_place place_of(position where) {
  if (!where.known()) return {};
  const line_and_column found = locate(where);
  return {std::string(where.origin.as<source>().name()), found.line, found.column, excerpt(where)};
}

INLAY_INLINE std::string report(const fault& failed) {
  const fault_place& place = failed.place;
  std::string text = place.file;
  if (place.line != 0) text += concatenate({":", place.line, ":", place.column});
  text.append(text.empty() ? "" : ": ").append(failed.message);
  if (!place.excerpt.empty()) text.append("\n").append(place.excerpt);
  for (const fault_frame& frame : failed.backtrace) {
    if (frame.omitted_before != 0) {
      text += concatenate({"\n  ... ", frame.omitted_before, " more calls"});
    }
    text += concatenate({"\n  in ", frame.procedure, " (", frame.file, ":", frame.line, ")"});
  }
  return text;
}

}  // namespace inlay::detail
