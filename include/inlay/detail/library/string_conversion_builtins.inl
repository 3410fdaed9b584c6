// Strings to and from lists, vectors and UTF-8, and from one letter case to another.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>

#include "inlay/detail/library/families.hpp"
#include "inlay/detail/library/sequence.hpp"
#include "inlay/detail/library/walk.hpp"
#include "inlay/detail/text/concatenate.hpp"
#include "inlay/detail/text/strings.hpp"
#include "inlay/detail/text/unicode.hpp"
#include "inlay/detail/text/utf8.hpp"

namespace inlay::detail::string_conversions {

using bound = std::optional<word>;
using sequences::range_argument;

// A string of `items`, or what `refuse(index, item)` returns for one that is no character.
template <class Items, class Refusal>
word from_characters(machine& vm, const Items& items, Refusal refuse) {
  std::size_t count = 0;
  bool wide = false;
  for (const word each : items) {
    if (!each.is_character()) return refuse(count, each);
    wide = wide || !is_ascii(each.as_character());
    if (++count % 8 == 0 && !vm.spend()) return failure;
  }
  string* made = vm.try_make_string(count, wide);
  if (made == nullptr) return failure;
  std::size_t index = 0;
  for (const word each : items) store_character(*made, index++, each.as_character());
  return *made;
}

inline word from_list(machine& vm, word list) {
  if (!length_of_argument(vm, 0, list)) return failure;
  return from_characters(vm, elements(list), [&](std::size_t /*index*/, word /*item*/) {
    return vm.wrong_argument(0, "a list of characters", list);
  });
}

inline word from_vector(machine& vm, const vector& items, bound start, bound end) {
  const auto part = range_argument(vm, 1, items.size(), start, end);
  if (!part) return failure;
  return from_characters(vm, items.items().subspan(part->start, part->size()),
                         [&](std::size_t /*index*/, word /*item*/) {
                           return vm.wrong_argument(0, "a vector of characters", items);
                         });
}

inline word to_vector(machine& vm, const string& text, bound start, bound end) {
  const auto part = range_argument(vm, 1, text.size(), start, end);
  const vector* made = part ? vm.try_make_vector(part->size()) : nullptr;
  const auto fill = [&](std::size_t from, std::size_t to) {
    for (; from < to; ++from) (*made)[from].initialize(word::character(text[part->start + from]));
  };
  return made != nullptr && in_pieces(vm, made->size(), 16, fill) ? word(*made) : failure;
}

inline word from_bytes(machine& vm, const bytevector& data, bound start, bound end) {
  const auto part = range_argument(vm, 1, data.size(), start, end);
  if (!part || !vm.spend(text_steps(part->size()))) return failure;
  const std::string_view bytes(trailing<char>(&data) + part->start, part->size());
  if (const std::optional<std::size_t> bad = find_invalid_utf8(bytes)) {
    const std::size_t index = part->start + *bad;
    return vm.fail(
        concatenate({"expected UTF-8, got the byte ", data.bytes()[index], " at index ", index}));
  }
  return result_word(try_make_string(vm, bytes));
}

inline word to_bytes(machine& vm, const string& text, bound start, bound end) {
  const auto part = range_argument(vm, 1, text.size(), start, end);
  if (!part || !vm.spend(text_steps(part->size()))) return failure;
  const bytevector* made = vm.try_make_bytevector(utf8_length(text, part->start, part->end));
  if (made != nullptr) encode_utf8(text, part->start, part->end, trailing<char>(made));
  return result_word(made);
}

INLAY_NEVER_INLINE inline string* narrow_in_case(heap& memory, letter_case wanted,
                                                 std::string_view text) {
  string* made = memory.try_make_string(text.size(), false);
  const auto convert = [&](std::size_t from, std::size_t to) {
    for (; from < to; ++from) made->narrow_data()[from] = ascii_in_case(wanted, text[from]);
  };
  return made != nullptr && in_pieces(memory, text.size(), 32, convert) ? made : nullptr;
}

// The length may change, so the text is mapped twice: to measure the result, and to fill it.
inline string* wide_in_case(heap& memory, letter_case wanted, std::u32string_view text) {
  const auto for_each_result = [&](auto use) {
    return in_pieces(memory, text.size(), 1, [&](std::size_t from, std::size_t to) {
      for (; from < to; ++from) {
        const case_mapping mapped = fully_in_case(wanted, text, from);
        for (const char32_t code : mapped.view()) use(code);
      }
    });
  };
  std::uint64_t length = 0;
  if (!for_each_result([&](char32_t /*code*/) { ++length; })) return nullptr;
  string* made = memory.try_make_string(length, true);
  if (made == nullptr) return nullptr;
  char32_t* out = made->wide_data();
  return for_each_result([&](char32_t code) { *out++ = code; }) ? made : nullptr;
}

template <letter_case Wanted>
struct to_case {
  string* operator()(heap& memory, const string& text) const {
    return text.is_wide() ? wide_in_case(memory, Wanted, wide_text(text))
                          : narrow_in_case(memory, Wanted, text.narrow_text());
  }
};

}  // namespace inlay::detail::string_conversions

namespace inlay::detail {

INLAY_INLINE std::span<const builtin> string_conversion_builtins() {
  namespace convert = string_conversions;
  using convert::bound;
  static constexpr builtin rows[] = {
      {"string", "char ...", "A new string of the characters.",
       [](machine& vm, arguments items) {
         return convert::from_characters(vm, items, [&](std::size_t index, word item) {
           return vm.wrong_argument(index, parameter<char32_t>::expected, item);
         });
       }},
      {"list->string", "list", "A new string of a list's characters.",
       [](machine& vm, word list) { return convert::from_list(vm, list); }},
      {"string->list", "string [start [end]]", "A list of the characters from start up to end.",
       [](machine& vm, const string& text, bound start, bound end) {
         const auto part = sequences::range_argument(vm, 1, text.size(), start, end);
         if (!part) return failure;
         return tabulate_list(vm, part->size(), [&](std::size_t index) {
           return word::character(text[part->start + index]);
         });
       }},
      {"vector->string", "vector [start [end]]",
       "A new string of a vector's characters from start up to end.",
       [](machine& vm, const vector& items, bound start, bound end) {
         return convert::from_vector(vm, items, start, end);
       }},
      {"string->vector", "string [start [end]]", "A vector of the characters from start up to end.",
       [](machine& vm, const string& text, bound start, bound end) {
         return convert::to_vector(vm, text, start, end);
       }},
      {"utf8->string", "bytevector [start [end]]", "The string that the bytes spell in UTF-8.",
       [](machine& vm, const bytevector& data, bound start, bound end) {
         return convert::from_bytes(vm, data, start, end);
       }},
      {"string->utf8", "string [start [end]]", "A bytevector of the string in UTF-8.",
       [](machine& vm, const string& text, bound start, bound end) {
         return convert::to_bytes(vm, text, start, end);
       }},

      {"string-upcase", "string", "A copy of the string in upper case.",
       convert::to_case<letter_case::upper>{}},
      {"string-downcase", "string", "A copy of the string in lower case.",
       convert::to_case<letter_case::lower>{}},
      {"string-foldcase", "string",
       "A copy of the string in the form that is used to compare without case.",
       convert::to_case<letter_case::folded>{}},
  };
  return rows;
}

}  // namespace inlay::detail
