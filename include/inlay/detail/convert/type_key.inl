// Reading a type's name out of a function's signature.
#pragma once

#include <algorithm>
#include <array>

#include "inlay/detail/convert/type_key.hpp"

namespace inlay::detail::hosting {

INLAY_INLINE std::string_view type_key::name() const {
  // Whatever surrounds the name of a known type surrounds every name.
  constexpr std::string_view known = "double";
  constexpr std::string_view sample = signature_naming<double>();
  constexpr std::size_t before = sample.rfind(known);
  const std::string_view whole = signature;
  if (before == std::string_view::npos) return whole;
  return whole.substr(before, whole.size() - (sample.size() - known.size()));
}

INLAY_INLINE bool type_key::is_local() const {
  // Clang prints a local class without its function, but mangles it with a Z in front.
  if (info != nullptr && info->name()[0] == 'Z') return true;
  constexpr std::array<std::string_view, 8> marks = {
      "{anonymous}", "(anonymous", "(unnamed", "<unnamed", "(lambda", ")::", " const::", "`"};
  return std::any_of(marks.begin(), marks.end(), [text = name()](std::string_view mark) {
    return text.find(mark) != std::string_view::npos;
  });
}

INLAY_INLINE bool type_key::matches_by_name(const type_key& other) const {
  return home != other.home && (size == other.size || size == 0 || other.size == 0) &&
         name() == other.name() && !is_local() && !other.is_local();
}

}  // namespace inlay::detail::hosting
