// A text that is compiled once, and run in many instances. instances.hpp says where their variables
// are. The three functions report as `machine::call` does.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string_view>

#include "inlay/detail/evaluator/runtime.hpp"

namespace inlay::detail {

struct shared_script : object_of<object_type::shared_script, 5> {
  static constexpr std::uint16_t from_file = 1;

  slot scope;             // the template
  slot parameters;        // a vector of its cells
  slot name;              // a bytevector, since a file's name need not be UTF-8
  slot main;              // a procedure that runs the whole text in the instance that it is given
  slot instances;         // a weak list
  std::uint32_t defined;  // how many variables an instance starts with room for
};

struct script_text {
  std::string_view name;
  std::optional<std::string_view> bytes;  // with none, the name is that of a file
};

// `parameters` are symbols.
INLAY_INLINE word compile_shared_script(runtime& vm, top_level& parent, const script_text& text,
                                        std::span<const word> parameters);
INLAY_INLINE word instantiate_script(runtime& vm, shared_script& script,
                                     std::span<const word> given);
INLAY_INLINE word reload_script(runtime& vm, shared_script& script,
                                std::optional<std::string_view> bytes);

}  // namespace inlay::detail
