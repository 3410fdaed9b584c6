// The layouts of the things that can be called.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "inlay/detail/memory/data.hpp"

namespace inlay::detail {

class machine;
struct instruction;
struct native;

// What all closures of one `lambda` share. It is compiled when first called, and again if a global
// that its code relied on has changed since.
struct function : object_of<object_type::function, 4> {
  static constexpr std::uint16_t has_rest = 1;
  static constexpr std::uint16_t built_in = 2;
  static constexpr std::uint16_t top_level = 4;   // the function of a top-level form
  static constexpr std::uint16_t implicit = 8;    // part of a form, such as the body of a `catch`
  static constexpr std::uint16_t relative = 16;   // a built-in that uses its caller's environment
  static constexpr std::uint16_t evaluated = 32;  // a form that `eval` or `load` runs
  // A built-in that promises to call one of its arguments in tail position, as `any` does.
  static constexpr std::uint16_t tail_calls = 64;
  static constexpr std::uint16_t reused = 128;  // a top-level form that each instance runs
  static constexpr std::uint32_t no_count = ~std::uint32_t{0};

  slot name;      // a symbol or #f
  slot tree;      // its lambda node; until a built-in is read, its library or nothing
  slot captures;  // a vector of the variables that its closures hold
  slot compiled;  // its latest code

  const instruction* entry = nullptr;  // null until compiled
  // A call with this many arguments need only jump to `entry`. It is `no_count` if there is no code
  // yet or there is a rest parameter, so a single comparison sends those cases to the slow path
  // too.
  std::uint32_t direct_count = no_count;
  std::uint16_t required = 0;
  std::uint16_t frame_size = 2;

  bool accepts(std::size_t count) const {
    return count == required || (count > required && has(has_rest));
  }
};

struct closure : object_of<object_type::closure, 1, tag::closure> {
  slot shared;  // its function

  function& target() const { return shared.as<function>(); }
  std::span<slot> captured() const { return trailing_slots(this); }
};

struct case_lambda : object_of<object_type::case_lambda, 2> {
  static constexpr std::uint16_t built_in = 1;

  slot name;  // a symbol or #f
  slot form;  // its source

  std::span<slot> clauses() const { return trailing_slots(this); }
};

// The arguments of a call of a native. They stay alive and in place until it returns.
struct arguments : std::span<const word> {
  using std::span<const word>::span;  // NOLINT(modernize-use-equals-default): a false alarm

  native& callee() const;
};

// Returns the result, or `failure` once the machine has been told why.
using native_function = word (*)(machine&, arguments);

// A procedure written in C++. The machine checks the argument count before it calls one.
struct native : object_of<object_type::native, 2> {
  static constexpr std::uint32_t any_count = ~std::uint32_t{0};

  // What the engine may assume about a native; it is kept in `flags`.
  enum class role : std::uint16_t {
    host,
    built_in,
    parameter,
    record_constructor,
    record_predicate,
    record_accessor,
    record_modifier,
    control,  // it works on the stack, so the machine runs it by the number in `data`
  };

  slot name;  // a symbol
  slot data;  // whatever `call` needs
  native_function call;
  std::uint32_t fewest;
  std::uint32_t most;

  role purpose() const { return static_cast<role>(flags); }
  bool accepts(std::size_t count) const { return count >= fewest && count <= most; }
  // A parameter's own `call` only reads it. The machine sets it, if it is given an argument.
  std::uint32_t most_allowed() const { return purpose() == role::parameter ? 1 : most; }
  bool is_built_in(std::string_view named) const {
    return purpose() == role::built_in && name.as<symbol>().name() == named;
  }
};

inline native& arguments::callee() const { return data()[-1].as<native>(); }

// Frames that have been moved from the stack to the heap.
struct saved_frames {
  word segment;              // unspecified if there are none
  std::uint32_t height = 0;  // how many of its words belong to these frames
  std::uint32_t depth = 0;   // how many calls that is, with all the segments below
};

struct continuation : object_of<object_type::continuation, 4> {
  slot owner;     // the identity of the call from the host in which it was captured
  slot within;    // the extent that was current
  slot handlers;  // and the exception handlers
  saved_frames frames;
};

inline bool is_procedure(word value) {
  return value.is<closure>() || value.is<native>() || value.is<case_lambda>() ||
         value.is<continuation>();
}

// A symbol, or #f if it has none.
inline word procedure_name(word procedure) {
  if (procedure.is<closure>()) return procedure.as<closure>().target().name;
  if (procedure.is<native>()) return procedure.as<native>().name;
  if (procedure.is<case_lambda>()) return procedure.as<case_lambda>().name;
  return false_word;
}

}  // namespace inlay::detail
