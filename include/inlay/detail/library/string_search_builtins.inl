// The parts of (srfi 13) and (srfi 152) that must be quick: searching, splitting and joining.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>

#include "inlay/detail/library/char_set.hpp"
#include "inlay/detail/library/families.hpp"
#include "inlay/detail/library/string_search.hpp"

namespace inlay::detail::string_searches {

using bound = std::optional<word>;
using sequences::range;
using sequences::range_argument;
using strings::reading;
using strings::searcher;

// Searching ---------------------------------------------------------------------------------------

INLAY_NEVER_INLINE inline word search(heap& memory, reading text, reading pattern) {
  const std::size_t found = searcher(memory, text, pattern).find(0);
  if (memory.stopped() != stop_reason::none) return failure;
  if (found == searcher::nowhere) return false_word;
  return word::fixnum(text.backwards ? text.part.end - found - pattern.size()
                                     : text.part.start + found);
}

template <bool Backwards, bool Folded>
struct contains {
  word operator()(machine& vm, const string& text, const string& pattern, bound start, bound end,
                  bound pattern_start, bound pattern_end) const {
    const auto part = range_argument(vm, 2, text.size(), start, end);
    if (!part) return failure;
    const auto sought = range_argument(vm, 4, pattern.size(), pattern_start, pattern_end);
    if (!sought) return failure;
    return search(vm, {text, *part, Backwards, Folded}, {pattern, *sought, Backwards, Folded});
  }
};

// The place of the first character that is in `edges`, if `wanted`, or else that is not.
inline word scan_edges(meter& budget, reading text, edge_span edges, bool wanted) {
  // Neighbours tend to lie between the same two edges, and then need no search.
  char32_t low = 0;
  char32_t high = 0;
  for (std::size_t index = 0; index < text.size(); ++index) {
    if (index % 4 == 3 && !budget.spend()) return failure;
    const char32_t code = text[index];
    if (code >= low && code < high) continue;
    const std::size_t passed = edges_up_to(edges, code);
    if ((passed % 2 == 1) == wanted) return word::fixnum(text.place_of(index));
    low = passed > 0 ? edges[passed - 1] : 0;
    high = passed < edges.size() ? edges[passed] : 0x110000;
  }
  return false_word;
}

// `test` is a character or a char-set.
INLAY_NEVER_INLINE inline word scan(heap& memory, reading text, word test, bool wanted) {
  if (!test.is_character()) return scan_edges(memory, text, char_set{test}.edges(memory), wanted);
  const char32_t alone[] = {test.as_character(), test.as_character() + 1};
  if (!wanted || text.backwards || text.text.is_wide() || !is_ascii(alone[0])) {
    return scan_edges(memory, text, alone, wanted);
  }
  const std::size_t found = text.text.narrow_text()
                                .substr(text.part.start, text.size())
                                .find(static_cast<char>(alone[0]));
  if (!memory.spend(text_steps((std::min)(found, text.size())))) return failure;
  return found < text.size() ? word::fixnum(text.place_of(found)) : false_word;
}

// The commonest calls of `string-index` and its kin, which have no predicate, no end and no
// mistake. It gives #t for any other, and leaves that to Scheme code.
inline word scan_if_simple(heap& memory, word text, word test, word options, bool wanted,
                           bool backwards) {
  const string* whole = text.try_as<string>();
  const std::uint64_t start = options.is<pair>() ? car(options).as_index() : 0;
  if (whole == nullptr || start > whole->size() ||
      (options.is<pair>() && cdr(options).is<pair>()) ||
      !(test.is_character() || char_set::accepts(test))) {
    return true_word;
  }
  return scan(memory, {*whole, {static_cast<std::size_t>(start), whole->size()}, backwards}, test,
              wanted);
}

inline word common_length(meter& budget, reading one, reading other) {
  const std::size_t most = (std::min)(one.size(), other.size());
  std::size_t count = 0;
  while (count < most && one[count] == other[count]) {
    if (++count % 4 == 0 && !budget.spend()) return failure;
  }
  return word::fixnum(count);
}

// For indices that Scheme code has checked.
inline range checked_range(word start, word end) {
  return {static_cast<std::size_t>(start.as_index()), static_cast<std::size_t>(end.as_index())};
}

// Splitting and joining ---------------------------------------------------------------------------

// Where a delimiter stands: between the pieces, before each, or after each.
enum class grammar : std::uint8_t { infix, strict_infix, prefix, suffix };

// Argument 3 of both `string-split` and `string-join`. Empty if the native must return `failure`.
inline std::optional<grammar> grammar_argument(machine& vm, bound given) {
  if (!given) return grammar::infix;
  const std::string_view name = given->is<symbol>() ? given->as<symbol>().name() : "";
  if (name == "infix") return grammar::infix;
  if (name == "strict-infix") return grammar::strict_infix;
  if (name == "prefix") return grammar::prefix;
  if (name == "suffix") return grammar::suffix;
  vm.wrong_argument(2, "infix, strict-infix, prefix or suffix", *given);
  return std::nullopt;
}

// `text` is not empty. It is cut at no more than `most` places.
inline word split(heap& memory, reading text, const string& delimiter, grammar style,
                  std::uint64_t most) {
  constexpr std::size_t batch = 256;
  searcher delimiters(memory, text, {delimiter, {0, delimiter.size()}});
  list_builder pieces(memory);
  for (std::size_t from = 0, cuts = 0;; ++cuts) {
    std::size_t to = searcher::nowhere;
    if (cuts < most) to = delimiter.size() > 0 ? delimiters.find(from) : from + 1;
    const bool is_last = to >= text.size();
    if (is_last) to = text.size();
    if (!memory.spend()) return failure;
    if (cuts % batch == batch - 1 && !memory.request(batch, sizeof(pair) + sizeof(string))) {
      return failure;
    }
    const bool may_drop =
        style == grammar::prefix ? cuts == 0 : style == grammar::suffix && is_last;
    if (from < to || !may_drop) {
      const word piece =
          strings::substring(memory, text.text, {text.place_of(from), text.place_of(to)});
      if (piece == failure) return failure;
      pieces.add(piece);
    }
    if (is_last) return pieces.finish();
    from = to + delimiter.size();
  }
}

inline const string& string_of(heap& memory, char32_t code) {
  char bytes[longest_utf8];
  encode_utf8(code, bytes);
  return make_string(memory, {bytes, utf8_length(code)});
}

// `pieces` is argument 1. It may hold characters as well as strings if `characters_too`.
INLAY_NEVER_INLINE inline word join(machine& vm, word pieces, const string* delimiter,
                                    grammar style, bool characters_too) {
  const std::optional<std::size_t> count = length_of_argument(vm, 0, pieces);
  if (!count) return failure;
  const bool is_infix = style == grammar::infix || style == grammar::strict_infix;
  const std::uint64_t delimiters =
      delimiter == nullptr || *count == 0 ? 0 : *count - (is_infix ? 1 : 0);
  std::uint64_t total = delimiters > 0 ? delimiters * delimiter->length : 0;
  bool wide = delimiters > 0 && delimiter->is_wide();
  for (const word each : elements(pieces)) {
    const string* text = each.try_as<string>();
    if (text == nullptr && !(characters_too && each.is_character())) {
      return vm.wrong_argument(0, "a list of strings", pieces);
    }
    total += text != nullptr ? text->length : 1;
    wide = wide || (text != nullptr ? text->is_wide() : !is_ascii(each.as_character()));
  }
  string* made = vm.try_make_string(total, wide);
  if (made == nullptr) return failure;
  std::size_t at = 0;
  const auto put = [&](const string& text) {
    at += text.size();
    return strings::put_part(vm, *made, at - text.size(), text, {0, text.size()});
  };
  bool delimit = style == grammar::prefix;
  for (const word each : elements(pieces)) {
    if (delimit && !put(*delimiter)) return failure;
    delimit = delimiters > 0;
    if (each.is_character()) {
      store_character(*made, at++, each.as_character());
    } else if (!put(each.as<string>())) {
      return failure;
    }
  }
  return style != grammar::suffix || !delimit || put(*delimiter) ? word(*made) : failure;
}

}  // namespace inlay::detail::string_searches

namespace inlay::detail {

INLAY_INLINE std::span<const builtin> string_search_builtins() {
  namespace searches = string_searches;
  using searches::bound;
  using searches::checked_range;
  using searches::grammar;
  constexpr const char* two_parts = "string pattern [start [end [pattern-start [pattern-end]]]]";
  static constexpr builtin rows[] = {
      {"string-contains", two_parts, "The index at which pattern first occurs in string, or #f.",
       searches::contains<false, false>{}},
      {"string-contains-ci", two_parts,
       "The index at which pattern first occurs in string, ignoring case, or #f.",
       searches::contains<false, true>{}},
      {"string-contains-right", two_parts,
       "The index at which pattern last occurs in string, or #f.",
       searches::contains<true, false>{}},

      {"string-split", "string delimiter [grammar [limit [start [end]]]]",
       "A list of the pieces between the delimiters, cut at no more than limit of them.",
       [](machine& vm, const string& text, word delimiter, bound style, bound limit, bound start,
          bound end) {
         if (delimiter.is_character())
           delimiter = searches::string_of(vm, delimiter.as_character());
         if (!delimiter.is<string>()) {
           return vm.wrong_argument(1, "a string or a character", delimiter);
         }
         const std::optional<grammar> chosen = searches::grammar_argument(vm, style);
         if (!chosen) return failure;
         const word most = limit && limit->is_true() ? *limit : word::fixnum(word::largest_fixnum);
         if (!parameter<std::uint64_t>::accepts(most)) {
           return vm.wrong_argument(3, "#f or an exact integer from 0 to 2^47", most);
         }
         const auto part = sequences::range_argument(vm, 4, text.size(), start, end);
         if (!part) return failure;
         if (part->size() > 0) {
           return searches::split(vm, {text, *part}, delimiter.as<string>(), *chosen,
                                  most.as_index());
         }
         return *chosen == grammar::strict_infix
                    ? vm.fail("expected some text to split, since the grammar is strict-infix")
                    : empty_list;
       }},
      {"string-join", "strings [delimiter [grammar]]",
       "A new string of a list's strings, with the delimiter or a space between them.",
       [](machine& vm, word pieces, const string* delimiter, bound style) {
         const std::optional<grammar> chosen = searches::grammar_argument(vm, style);
         if (!chosen) return failure;
         if (*chosen == grammar::strict_infix && pieces == empty_list) {
           return vm.fail("expected a string to join, since the grammar is strict-infix");
         }
         if (delimiter == nullptr) delimiter = &searches::string_of(vm, U' ');
         return searches::join(vm, pieces, delimiter, *chosen, false);
       }},
      {"string-concatenate", "strings", "A new string that joins a list's strings.",
       [](machine& vm, word pieces) {
         return searches::join(vm, pieces, nullptr, grammar::infix, false);
       }},
      // A string from a list of strings and characters.
      {"%join-pieces",
       [](machine& vm, word pieces) {
         return searches::join(vm, pieces, nullptr, grammar::infix, true);
       }},

      {"%scan-string",
       [](heap& memory, const string& text, word start, word end, word test, word wanted,
          word backwards) {
         return searches::scan(memory, {text, checked_range(start, end), backwards.is_true()}, test,
                               wanted.is_true());
       }},
      {"%scan-if-simple",
       [](heap& memory, word text, word test, word options, word wanted, word backwards) {
         return searches::scan_if_simple(memory, text, test, options, wanted.is_true(),
                                         backwards.is_true());
       }},
      // How many characters two parts of strings have in common at their starts, or at their ends.
      {"%common-length",
       [](heap& memory, const string& one, word start, word end, const string& other,
          word other_start, word other_end, word backwards, word folded) {
         return searches::common_length(
             memory, {one, checked_range(start, end), backwards.is_true(), folded.is_true()},
             {other, checked_range(other_start, other_end), backwards.is_true(), folded.is_true()});
       }},
      {"%string-constant?", [](const string& text) { return text.has(string::immutable); }},
  };
  return rows;
}

}  // namespace inlay::detail
