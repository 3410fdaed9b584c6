// Bytecode as text.
#pragma once

#include <algorithm>
#include <array>
#include <string>

#include "inlay/detail/text/printer.hpp"
#include "inlay/detail/vm/bytecode.hpp"
#include "inlay/detail/vm/cell.hpp"

namespace inlay::detail {

namespace listing {

inline std::string name_of(heap& memory, const function& listed) {
  if (listed.has(function::top_level)) return "top level";
  return listed.name.is_true() ? describe(memory, listed.name) : "lambda";
}

inline std::string constant_text(heap& memory, word constant) {
  if (constant == absent) return "absent";
  if (constant.is<cell>()) return describe(memory, constant.as<cell>().name);
  if (constant.is<function>()) return name_of(memory, constant.as<function>());
  return describe(memory, constant.is<native>() ? procedure_name(constant) : constant);
}

inline std::string operands_text(heap& memory, const instruction& at, std::ptrdiff_t index) {
  const std::string_view layout = description_of(at.op).operands;
  const std::array<std::uint16_t, 3> fields = {at.a, at.b, at.c};
  std::string text;
  std::string target;
  for (std::size_t place = 0; place < layout.size(); ++place) {
    switch (layout[place]) {
      case 'w':
      case 'r': text.append(" r").append(std::to_string(fields[place])); break;
      case 'n': text.append(" ").append(std::to_string(fields[place])); break;
      case 'i': text.append(" ").append(std::to_string(at.signed_c())); break;
      case 't':
      case 'f': target = std::to_string(index + at.signed_c()); break;
      case 'L': target = std::to_string(index + at.long_jump()); break;
      case 'k':
      case 'g': text.append(" ").append(constant_text(memory, at.constant(place - 3))); break;
      default: break;
    }
  }
  return target.empty() ? text : text + " -> " + target;
}

}  // namespace listing

// A heading and a line for each instruction. `listed` must be compiled.
inline std::string disassemble(heap& memory, const function& listed) {
  const std::span<instruction> all = listed.compiled.as<code>().instructions();
  std::string text = listing::name_of(memory, listed) + ":\n";
  for (std::size_t index = 0; index < all.size(); index += all[index].length()) {
    const std::string number = std::to_string(index);
    text.append(5 - (std::min)(number.size(), std::size_t{5}), ' ').append(number).append("  ");
    text += description_of(all[index].op).name;
    text += listing::operands_text(memory, all[index], static_cast<std::ptrdiff_t>(index)) + "\n";
  }
  return text;
}

}  // namespace inlay::detail
