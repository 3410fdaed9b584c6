// The standard character sets, and the few operations from which scm/srfi/14.scm builds the rest.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>

#include "inlay/detail/library/char_set.hpp"
#include "inlay/detail/library/families.hpp"
#include "inlay/detail/library/walk.hpp"
#include "inlay/detail/memory/short_list.hpp"
#include "inlay/detail/text/unicode_tables.hpp"

namespace inlay::detail::char_sets {

using edge_list = short_list<char32_t>;

// A rule says which characters a combination of two sets has. Its bit 1 stands for those that are
// only in the first set, bit 2 for those only in the second, and bit 3 for those in both.
inline constexpr std::uint64_t in_either = 0b1110;

INLAY_NEVER_INLINE inline edge_list combine(edge_span first, edge_span second, std::uint64_t rule) {
  constexpr char32_t never = 0xFFFF'FFFF;
  edge_list result;
  for (std::size_t one = 0, other = 0; one < first.size() || other < second.size();) {
    const char32_t in_first = one < first.size() ? first[one] : never;
    const char32_t in_second = other < second.size() ? second[other] : never;
    if (in_first <= in_second) ++one;
    if (in_second <= in_first) ++other;
    const std::uint64_t inside = rule >> (one % 2 + other % 2 * 2) & 1;
    if (inside != result.size() % 2) result.push_back((std::min)(in_first, in_second));
  }
  return result;
}

// A standard set is the union of these.
using recipe = std::array<edge_span, 5>;

inline constexpr char32_t controls[] = {0, 0x20, 0x7F, 0xA0};
inline constexpr char32_t hex_digits[] = {'0', '9' + 1, 'A', 'F' + 1, 'a', 'f' + 1};
inline constexpr char32_t tab[] = {'\t', '\t' + 1};
inline constexpr char32_t ascii[] = {0, 0x80};
inline constexpr char32_t scalar_values[] = {0, 0xD800, 0xE000, 0x110000};

INLAY_NEVER_INLINE inline word make_standard(heap& memory, const recipe& parts) {
  return memory.make_foreign(char_set_class, const_cast<recipe*>(&parts));
}

template <const auto&... Parts>
struct union_of {
  static constexpr recipe parts = {edge_span(Parts)...};
  word operator()(heap& memory) const { return make_standard(memory, parts); }
};

// `codes` is a list of edges.
inline word from_list(machine& vm, word codes) {
  if (!length_of_argument(vm, 0, codes)) return failure;
  edge_list edges;
  for (const word each : elements(codes)) edges.push_back(static_cast<char32_t>(each.as_index()));
  return make_char_set(vm, edges);
}

}  // namespace inlay::detail::char_sets

namespace inlay::detail {

INLAY_INLINE void char_set::build_standard(heap& memory) const {
  char_sets::edge_list all;
  for (const edge_span part : *static_cast<const char_sets::recipe*>(as<foreign>().payload)) {
    all = char_sets::combine(all, part, char_sets::in_either);
  }
  memory.owe(all.size() / 2);
  const std::size_t bytes = all.size() * sizeof(char32_t);
  auto& stored = memory.make_with_bytes<bytevector>(bytes, std::uint64_t{bytes});
  std::copy(all.begin(), all.end(), trailing<char32_t>(&stored));
  as<foreign>().owner.set(memory, stored);
}

INLAY_INLINE word make_char_set(heap& memory, edge_span edges) {
  const bytevector* stored = memory.try_make_bytevector(edges.size_bytes());
  if (stored == nullptr) return failure;
  std::copy(edges.begin(), edges.end(), trailing<char32_t>(stored));
  foreign& made = memory.make_foreign(char_set_class, nullptr);
  made.owner.initialize(*stored);
  return made;
}

INLAY_INLINE std::span<const builtin> char_set_builtins() {
  namespace sets = char_sets;
  namespace ucd = unicode_tables;
  using sets::union_of;
  static constexpr builtin rows[] = {
      builtin::variable("char-set:lower-case", "The characters in lower case.",
                        union_of<ucd::lowercase>{}),
      builtin::variable("char-set:upper-case", "The characters in upper case.",
                        union_of<ucd::uppercase>{}),
      builtin::variable("char-set:title-case", "The letters in title case.",
                        union_of<ucd::titlecase>{}),
      builtin::variable("char-set:letter", "The alphabetic characters of every script.",
                        union_of<ucd::alphabetic>{}),
      builtin::variable("char-set:digit", "The decimal digits of every script.",
                        union_of<ucd::decimal_digit>{}),
      builtin::variable("char-set:letter+digit", "The letters and the decimal digits.",
                        union_of<ucd::alphabetic, ucd::decimal_digit>{}),
      builtin::variable(
          "char-set:graphic", "The letters, marks, numerals, punctuation and symbols.",
          union_of<ucd::alphabetic, ucd::punctuation, ucd::symbol_sign, ucd::other_graphic>{}),
      builtin::variable("char-set:printing", "The graphic characters and white space.",
                        union_of<ucd::alphabetic, ucd::punctuation, ucd::symbol_sign,
                                 ucd::other_graphic, ucd::white_space>{}),
      builtin::variable("char-set:whitespace", "The spaces, the tab and the line ends.",
                        union_of<ucd::white_space>{}),
      builtin::variable("char-set:iso-control", "The control characters.",
                        union_of<sets::controls>{}),
      builtin::variable("char-set:punctuation", "The punctuation marks.",
                        union_of<ucd::punctuation>{}),
      builtin::variable("char-set:symbol", "The symbols, such as + and $.",
                        union_of<ucd::symbol_sign>{}),
      builtin::variable("char-set:hex-digit", "The digits 0 to 9, and A to F in either case.",
                        union_of<sets::hex_digits>{}),
      builtin::variable("char-set:blank", "The spaces and the tab.",
                        union_of<ucd::space_separator, sets::tab>{}),
      builtin::variable("char-set:ascii", "The 128 characters of ASCII.", union_of<sets::ascii>{}),
      builtin::variable("char-set:empty", "The set of no characters.", union_of<>{}),
      builtin::variable("char-set:full", "The set of all characters.",
                        union_of<sets::scalar_values>{}),

      {"char-set?", "value", "True of a set of characters.",
       [](word x) { return char_set::accepts(x); }},
      {"char-set-contains?", "char-set char", "True if the character is in the set.",
       [](heap& memory, char_set set, char32_t code) {
         return has_member(set.edges(memory), code);
       }},

      {"%edges->char-set", [](machine& vm, word codes) { return sets::from_list(vm, codes); }},
      {"%char-set->edges",
       [](heap& memory, char_set set) {
         const edge_span edges = set.edges(memory);
         return tabulate_list(memory, edges.size(), [&](std::size_t index) {
           return word::fixnum(std::uint32_t{edges[index]});
         });
       }},
      {"%combine-char-sets",
       [](heap& memory, char_set first, char_set second, std::uint64_t rule) {
         const edge_span one = first.edges(memory);
         const edge_span other = second.edges(memory);
         if (!memory.spend((one.size() + other.size()) / 8)) return failure;
         return make_char_set(memory, sets::combine(one, other, rule));
       }},
      // The least code of a member that is at least `least`, or #f.
      {"%next-in-char-set",
       [](heap& memory, char_set set, std::uint64_t least) {
         const edge_span edges = set.edges(memory);
         const std::size_t passed = edges_up_to(edges, static_cast<char32_t>(least));
         if (passed % 2 == 1) return word::fixnum(least);
         return passed < edges.size() ? word::fixnum(std::uint32_t{edges[passed]}) : false_word;
       }},
  };
  return rows;
}

}  // namespace inlay::detail
