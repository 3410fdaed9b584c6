// The character sets of (srfi 14). A set never changes, and holds no surrogate.
//
// Its members are given by its edges: the code points at which it turns on and off, in rising
// order. The edges 48 58 65 71 stand for 0 to 9 and A to F, so each two of them are a range that
// includes its start and not its end. No range is empty, and no two touch.
#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <string_view>

#include "inlay/detail/vm/builtin.hpp"

namespace inlay::detail {

using edge_span = std::span<const char32_t>;

// The owner of such a foreign is a bytevector of its edges. A standard set has none until it is
// first used, and its payload says how to make them.
inline constexpr foreign_class char_set_class{"char-set"};

struct char_set : word {
  static bool accepts(word given) {
    return given.is<foreign>() && given.as<foreign>().kind == &char_set_class;
  }

  // They last as long as the set does.
  edge_span edges(heap& memory) const {
    if (as<foreign>().owner == unspecified) build_standard(memory);
    const auto& stored = as<foreign>().owner.as<bytevector>();
    return {trailing<char32_t>(&stored), stored.size() / sizeof(char32_t)};
  }

 private:
  INLAY_COLD void build_standard(heap& memory) const;
};

template <>
struct parameter<char_set> {
  static constexpr std::string_view expected = "a char-set";
  static bool accepts(word given) { return char_set::accepts(given); }
  static char_set get(word given) { return {given}; }
};

// How many edges are at or below `code`. It is odd if `code` is a member.
inline std::size_t edges_up_to(edge_span edges, char32_t code) {
  // No two edges are the same, which shortens the search for a small code.
  edges = edges.first((std::min)(edges.size(), std::size_t{code} + 1));
  return static_cast<std::size_t>(std::upper_bound(edges.begin(), edges.end(), code) -
                                  edges.begin());
}

inline bool has_member(edge_span edges, char32_t code) { return edges_up_to(edges, code) % 2 == 1; }

// A set with a copy of `edges`, or `failure`.
INLAY_INLINE word make_char_set(heap& memory, edge_span edges);

}  // namespace inlay::detail
