// Making, changing and comparing strings. A new string has one byte for each character (it is
// narrow) whenever that is cheap to establish.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>

#include "inlay/detail/library/families.hpp"
#include "inlay/detail/library/ordering.hpp"
#include "inlay/detail/library/string_storage.hpp"
#include "inlay/detail/text/strings.hpp"
#include "inlay/detail/text/utf8.hpp"

namespace inlay::detail {

namespace strings {

using bound = std::optional<word>;
using sequences::range_argument;

// Readies argument 1 for a store, of wide characters if `wide`. False if it cannot be.
inline bool prepare_store(machine& vm, string& text, bool wide) {
  if (text.has(string::immutable)) {
    vm.wrong_argument(0, "a string that can be changed, such as one from string-copy", text);
    return false;
  }
  if (!wide || text.is_wide()) return true;
  const bytevector* room = vm.try_make_bytevector(std::uint64_t{text.length} * sizeof(char32_t));
  if (room == nullptr) return false;
  std::copy_n(text.narrow_data(), text.size(), trailing<char32_t>(room));
  text.widened.set(vm, *room);
  text.mark_as(string::wide);
  return true;
}

inline bool fill(meter& budget, string& text, char32_t code, range part) {
  return in_pieces(budget, part.size(), storage::per_step, [&](std::size_t from, std::size_t to) {
    if (text.is_wide()) {
      std::fill_n(text.wide_data() + part.start + from, to - from, code);
    } else {
      std::fill_n(text.narrow_data() + part.start + from, to - from, static_cast<char>(code));
    }
  });
}

inline word copy(machine& vm, const string& from, bound start, bound end) {
  const std::optional<range> part = range_argument(vm, 1, from.size(), start, end);
  return part ? substring(vm, from, *part) : failure;
}

inline word copy_into(machine& vm, string& to, word at, const string& from, bound start,
                      bound end) {
  const auto plan = sequences::plan_copy(vm, to.size(), at, from.size(), start, end);
  const bool done = plan && prepare_store(vm, to, needs_width(from, plan->part)) &&
                    sequences::transfer(vm, to, plan->at, from, plan->part);
  return done ? unspecified : failure;
}

inline word append(machine& vm, arguments given) {
  std::uint64_t total = 0;
  bool wide = false;
  for (std::size_t index = 0; index < given.size(); ++index) {
    const string* each = given[index].try_as<string>();
    if (each == nullptr) return vm.wrong_argument(index, type_description<string>, given[index]);
    total += each->length;
    wide = wide || each->is_wide();
  }
  string* made = vm.spend(given.size() / 4) ? vm.try_make_string(total, wide) : nullptr;
  if (made == nullptr) return failure;
  std::size_t at = 0;
  for (const word each : given) {
    const auto& part = each.as<string>();
    if (!put_part(vm, *made, at, part, {0, part.size()})) return failure;
    at += part.size();
  }
  return *made;
}

struct by_codes {
  using item = string;
  static std::optional<int> compare(meter& budget, const string& left, const string& right) {
    if (!budget.spend(text_steps((std::min)(left.length, right.length)))) return std::nullopt;
    return compare_strings(left, right);
  }
};

struct by_folded_codes {
  using item = string;
  static constexpr auto compare = compare_folded_strings;
};

}  // namespace strings

INLAY_INLINE std::span<const builtin> string_builtins() {
  using strings::bound;
  using strings::by_codes;
  using strings::by_folded_codes;
  static constexpr builtin rows[] = {
      {"string?", "value", "True of a string.", [](word x) { return x.is<string>(); }},
      {"make-string", "length [fill]", "A new string in which each character is fill, or a space.",
       [](heap& memory, std::uint64_t size, std::optional<char32_t> fill) {
         const char32_t code = fill.value_or(U' ');
         string* made = memory.try_make_string(size, !is_ascii(code));
         return made != nullptr && strings::fill(memory, *made, code, {0, made->size()}) ? made
                                                                                         : nullptr;
       }},
      {"string-length", "string", "The number of characters.",
       [](const string& text) { return text.size(); }},
      {"string-ref", "string index", "The character at index, counting from 0.",
       [](machine& vm, const string& text, word index) {
         if (index.as_index() >= text.size()) return vm.bad_index(1, text.size(), index);
         return word::character(text[static_cast<std::size_t>(index.as_index())]);
       }},
      {"string-set!", "string index char", "Stores the character at index.",
       [](machine& vm, string& text, word index, char32_t code) {
         if (index.as_index() >= text.size()) return vm.bad_index(1, text.size(), index);
         if (!strings::prepare_store(vm, text, !is_ascii(code))) return failure;
         store_character(text, static_cast<std::size_t>(index.as_index()), code);
         return unspecified;
       }},
      {"string-fill!", "string char [start [end]]",
       "Stores the character at each index from start up to end.",
       [](machine& vm, string& text, char32_t code, bound start, bound end) {
         const auto part = sequences::range_argument(vm, 2, text.size(), start, end);
         const bool done = part && strings::prepare_store(vm, text, !is_ascii(code)) &&
                           strings::fill(vm, text, code, *part);
         return done ? unspecified : failure;
       }},
      {"substring", "string start [end]", "A new string of the characters from start up to end.",
       [](machine& vm, const string& text, word start, bound end) {
         return strings::copy(vm, text, start, end);
       }},
      {"string-copy", "string [start [end]]",
       "A new string of the characters from start up to end.",
       [](machine& vm, const string& text, bound start, bound end) {
         return strings::copy(vm, text, start, end);
       }},
      {"string-copy!", "to at from [start [end]]",
       "Copies the characters of from into to, starting at the index at.",
       [](machine& vm, string& to, word at, const string& from, bound start, bound end) {
         return strings::copy_into(vm, to, at, from, start, end);
       }},
      {"string-append", "string ...", "A new string that joins the strings.",
       [](machine& vm, arguments parts) { return strings::append(vm, parts); }},

      {"string=?", "string string ...", "True if all the strings are the same.",
       in_order<by_codes, std::equal_to<>>{}},
      {"string<?", "string string ...", "True if each string sorts before the next.",
       in_order<by_codes, std::less<>>{}},
      {"string>?", "string string ...", "True if each string sorts after the next.",
       in_order<by_codes, std::greater<>>{}},
      {"string<=?", "string string ...", "True if no string sorts after the next.",
       in_order<by_codes, std::less_equal<>>{}},
      {"string>=?", "string string ...", "True if no string sorts before the next.",
       in_order<by_codes, std::greater_equal<>>{}},
      {"string-ci=?", "string string ...", "True if all the strings are the same, ignoring case.",
       in_order<by_folded_codes, std::equal_to<>>{}},
      {"string-ci<?", "string string ...",
       "True if each string sorts before the next, ignoring case.",
       in_order<by_folded_codes, std::less<>>{}},
      {"string-ci>?", "string string ...",
       "True if each string sorts after the next, ignoring case.",
       in_order<by_folded_codes, std::greater<>>{}},
      {"string-ci<=?", "string string ...",
       "True if no string sorts after the next, ignoring case.",
       in_order<by_folded_codes, std::less_equal<>>{}},
      {"string-ci>=?", "string string ...",
       "True if no string sorts before the next, ignoring case.",
       in_order<by_folded_codes, std::greater_equal<>>{}},
  };
  return rows;
}

}  // namespace inlay::detail
