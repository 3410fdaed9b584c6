// (srfi 151): the rest of the bitwise operations, single bits, fields of bits, and bits as
// booleans.
#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <utility>

#include "inlay/detail/library/families.hpp"
#include "inlay/detail/library/numeric.hpp"
#include "inlay/detail/number/bits.hpp"

namespace inlay::detail::bit_fields {

using integers::bitwise_and;
using integers::bitwise_not;
using integers::bitwise_or;
using integers::bitwise_xor;
using integers::shift_left;
using integers::shift_right;
using numeric::exact_integer;

struct bit : word {
  static constexpr std::string_view expected = "a boolean";
  static bool accepts(word given) { return given.is_boolean(); }
};

// An operation on two integers, with its first operand, its second or its result inverted.
enum class inverted : std::uint8_t { first, second, result };
template <numeric::operation Combine, inverted Which>
inline constexpr auto inverting = [](heap& memory, exact_integer a, exact_integer b) {
  const auto invert_if = [&](inverted place, word n) {
    return place == Which ? bitwise_not(memory, n) : n;
  };
  return invert_if(inverted::result,
                   Combine(memory, invert_if(inverted::first, a), invert_if(inverted::second, b)));
};

inline word choose(heap& memory, word mask, word ones, word zeros) {
  return bitwise_xor(memory, zeros, bitwise_and(memory, mask, bitwise_xor(memory, ones, zeros)));
}

inline word with_bit(heap& memory, word n, std::uint64_t position, bool set) {
  if (!tower::spend_on(memory, n)) return failure;
  if (integers::bit_is_set(n, position) == set) return n;
  return integers::replace_field(memory, n, set ? integers::one : integers::zero, position,
                                 position + 1);
}

// The integer that has a one at each position below `count` for which `is_set` says so. It is asked
// about them in order.
template <class IsSet>
word from_bits(heap& memory, std::uint64_t count, IsSet is_set) {
  const auto bits = static_cast<double>(count);
  if (!integers::request_bits(memory, bits, bits)) return failure;
  natural n = natural::with_size(static_cast<std::size_t>(count / limb_bits) + 1);
  std::fill_n(n.data(), n.size(), limb{0});
  for (std::uint64_t position = 0; position < count; ++position) {
    if (position % 8 == 0 && !memory.spend()) return failure;
    if (is_set(position)) {
      n[static_cast<std::size_t>(position / limb_bits)] |= limb{1} << (position % limb_bits);
    }
  }
  n.trim();
  return integers::make(memory, n);
}

// The bits from `start` up to `end`.
struct field {
  heap& memory;
  std::uint64_t start;
  std::uint64_t end;

  std::uint64_t width() const { return end - start; }

  word from_start(word n) const { return start == 0 ? n : shift_right(memory, n, start); }
  word of(word n) const {
    const word shifted = from_start(n);
    if (!tower::spend_on(memory, shifted)) return failure;
    const bool whole = integers::sign(shifted) >= 0 && integers::bit_length(shifted) <= width();
    return whole ? shifted : integers::replace_field(memory, integers::zero, shifted, 0, width());
  }
  word replace(word n, word bits) const {
    return integers::replace_field(memory, n, bits, start, end);
  }

  word rotate(word n, word count) const {
    if (width() == 0) return n;
    const word turn = integers::floor_divide(memory, count, word::fixnum(width())).remainder;
    if (halted(memory)) return failure;
    const word bits = of(n);
    return replace(n, bitwise_or(memory, shift_left(memory, bits, turn.as_index()),
                                 shift_right(memory, bits, width() - turn.as_index())));
  }
  word reverse(word n) const {
    const integers::view bits(of(n));
    return replace(n, from_bits(memory, width(), [&](std::uint64_t position) {
                     return naturals::bits_at(bits.magnitude, width() - 1 - position) % 2 != 0;
                   }));
  }
};

// Calls `use` on the field, if it is one. `end_index` is the place of `end` among the arguments.
template <class Use>
word with_field(machine& vm, std::uint64_t start, std::uint64_t end, std::size_t end_index,
                Use use) {
  if (end < start) {
    return vm.wrong_argument(end_index, "an end that is not before the start", word::fixnum(end));
  }
  return tower::settle(vm, result_word(use(field{vm, start, end})));
}

// The rows that take an integer and a field, and those that take another integer between them.
template <class Body>
constexpr auto on_field(Body /*body*/) {
  return [](machine& vm, exact_integer n, std::uint64_t start, std::uint64_t end) {
    return with_field(vm, start, end, 2, [n](const field& place) { return Body{}(place, n); });
  };
}
template <class Body>
constexpr auto on_field_with(Body /*body*/) {
  return [](machine& vm, exact_integer n, exact_integer other, std::uint64_t start,
            std::uint64_t end) {
    return with_field(vm, start, end, 3,
                      [=](const field& place) { return Body{}(place, n, other); });
  };
}

template <std::uint64_t (*Measure)(word)>
inline constexpr auto measure = [](heap& memory, exact_integer n) {
  return tower::spend_on(memory, n) ? word::fixnum(Measure(n)) : failure;
};

// `next` gives each of `count` booleans in turn. `index` is the argument that holds them, if just
// one does.
template <class Next>
word from_booleans(machine& vm, std::size_t count, std::optional<std::size_t> index, Next next) {
  std::optional<std::size_t> wrong_position;
  word wrong;
  const word n = from_bits(vm, count, [&](std::uint64_t position) {
    const word item = next(static_cast<std::size_t>(position));
    if (!item.is_boolean() && !wrong_position) {
      wrong_position = static_cast<std::size_t>(position);
      wrong = item;
    }
    return item == true_word;
  });
  if (n == failure || !wrong_position) return n;
  return vm.wrong_argument(index.value_or(*wrong_position), index ? "only booleans" : bit::expected,
                           wrong);
}

inline vector* to_booleans(heap& memory, word n, std::optional<std::uint64_t> length) {
  const bool negative = integers::sign(n) < 0;
  const integers::view differing(negative ? bitwise_not(memory, n) : n);
  vector* made = memory.try_make_vector(length.value_or(naturals::bit_length(differing.magnitude)));
  if (made == nullptr || halted(memory)) return nullptr;
  for (std::size_t position = 0; position < made->size(); ++position) {
    if (position % 8 == 0 && !memory.spend()) return nullptr;
    const bool differs = naturals::bits_at(differing.magnitude, position) % 2 != 0;
    (*made)[position].initialize(word::boolean(differs != negative));
  }
  return made;
}

}  // namespace inlay::detail::bit_fields

namespace inlay::detail {

INLAY_INLINE std::span<const builtin> bit_field_builtins() {
  using namespace bit_fields;  // NOLINT(google-build-namespaces): within this function only
  static constexpr builtin rows[] = {
      {"bitwise-nand", "integer integer", "The bits that are not set in both integers.",
       inverting<bitwise_and, inverted::result>},
      {"bitwise-nor", "integer integer", "The bits that are set in neither integer.",
       inverting<bitwise_or, inverted::result>},
      {"bitwise-andc1", "integer integer",
       "The bits that are clear in the first integer and set in the second.",
       inverting<bitwise_and, inverted::first>},
      {"bitwise-andc2", "integer integer",
       "The bits that are set in the first integer and clear in the second.",
       inverting<bitwise_and, inverted::second>},
      {"bitwise-orc1", "integer integer",
       "The bits that are clear in the first integer or set in the second.",
       inverting<bitwise_or, inverted::first>},
      {"bitwise-orc2", "integer integer",
       "The bits that are set in the first integer or clear in the second.",
       inverting<bitwise_or, inverted::second>},
      {"bitwise-eqv", "integer ...",
       "The bits on which two integers agree. More are combined in turn.",
       [](machine& vm, arguments given) {
         if (!numeric::accept_all<exact_integer>(vm, given)) return failure;
         if (given.empty()) return integers::minus_one;
         // Each step is an exclusive or and an inversion, and the inversions cancel in pairs.
         const word odd_ones = numeric::combine_evenly(vm, given, bitwise_xor);
         return given.size() % 2 == 0 ? bitwise_not(vm, odd_ones) : odd_ones;
       }},
      {"bitwise-if", "mask ones zeros",
       "Takes each bit from ones where mask has a 1, and otherwise from zeros.",
       [](heap& memory, exact_integer mask, exact_integer ones, exact_integer zeros) {
         return choose(memory, mask, ones, zeros);
       }},
      {"bit-count", "integer", "How many bits are 1, or for a negative integer how many are 0.",
       measure<integers::bit_count>},
      {"integer-length", "integer", "How many bits the integer needs, not counting its sign.",
       measure<integers::bit_length>},

      {"bit-set?", "index integer", "True if the bit at index is 1. The lowest bit has index 0.",
       [](heap& memory, std::uint64_t position, exact_integer n) {
         if (!tower::spend_on(memory, n)) return failure;
         return word::boolean(integers::bit_is_set(n, position));
       }},
      {"copy-bit", "index integer boolean",
       "The integer with the bit at index set for #t, or cleared for #f.",
       [](heap& memory, std::uint64_t position, exact_integer n, bit set) {
         return with_bit(memory, n, position, set.is_true());
       }},
      {"bit-swap", "index index integer", "The integer with two of its bits exchanged.",
       [](heap& memory, std::uint64_t first, std::uint64_t second, exact_integer n) {
         const word half_done = with_bit(memory, n, first, integers::bit_is_set(n, second));
         return with_bit(memory, half_done, second, integers::bit_is_set(n, first));
       }},
      {"any-bit-set?", "mask integer", "True if the integer has any of the bits of mask.",
       [](heap& memory, exact_integer mask, exact_integer n) {
         return tower::settle(memory,
                              word::boolean(bitwise_and(memory, mask, n) != integers::zero));
       }},
      {"every-bit-set?", "mask integer", "True if the integer has all the bits of mask.",
       [](heap& memory, exact_integer mask, exact_integer n) {
         return tower::settle(memory, word::boolean(eqv(bitwise_and(memory, mask, n), mask)));
       }},
      {"first-set-bit", "integer", "The index of the lowest bit that is 1, or -1 for zero.",
       [](heap& memory, exact_integer n) {
         if (!tower::spend_on(memory, n)) return failure;
         if (n == integers::zero) return integers::minus_one;
         return word::fixnum(naturals::trailing_zeros(integers::view(n).magnitude));
       }},

      {"bit-field", "integer start end", "The bits from start up to end, shifted down to bit 0.",
       on_field([](const field& place, word n) { return place.of(n); })},
      {"bit-field-any?", "integer start end", "True if any bit from start up to end is 1.",
       on_field([](const field& place, word n) { return place.of(n) != integers::zero; })},
      {"bit-field-every?", "integer start end", "True if every bit from start up to end is 1.",
       on_field([](const field& place, word n) {
         return place.of(bitwise_not(place.memory, n)) == integers::zero;
       })},
      {"bit-field-clear", "integer start end",
       "The integer with the bits from start up to end cleared.",
       on_field([](const field& place, word n) { return place.replace(n, integers::zero); })},
      {"bit-field-set", "integer start end", "The integer with the bits from start up to end set.",
       on_field([](const field& place, word n) { return place.replace(n, integers::minus_one); })},
      {"bit-field-reverse", "integer start end",
       "The integer with the bits from start up to end in reverse order.",
       on_field([](const field& place, word n) { return place.reverse(n); })},
      {"bit-field-rotate", "integer count start end",
       "The integer with the bits from start up to end rotated left by count.",
       on_field_with(
           [](const field& place, word n, word count) { return place.rotate(n, count); })},
      {"bit-field-replace", "integer source start end",
       "The integer with the lowest bits of source put from start up to end.",
       on_field_with([](const field& place, word n, word bits) { return place.replace(n, bits); })},
      {"bit-field-replace-same", "integer source start end",
       "The integer with the bits from start up to end taken from the same place in source.",
       on_field_with([](const field& place, word n, word bits) {
         return place.replace(n, place.from_start(bits));
       })},

      {"bits->vector", "integer [length]", "The bits as a vector of booleans, lowest first.",
       [](heap& memory, exact_integer n, std::optional<std::uint64_t> length) {
         return to_booleans(memory, n, length);
       }},
      {"bits->list", "integer [length]", "The bits as a list of booleans, lowest first.",
       [](heap& memory, exact_integer n, std::optional<std::uint64_t> length) {
         const vector* booleans = to_booleans(memory, n, length);
         if (booleans == nullptr || !memory.request(booleans->size(), sizeof(pair))) return failure;
         list_builder items(memory);
         for (const word each : booleans->items()) {
           if (!memory.spend()) return failure;
           items.add(each);
         }
         return items.finish();
       }},
      {"vector->bits", "vector", "The integer whose bits are a vector's booleans, lowest first.",
       [](machine& vm, const vector& items) {
         return from_booleans(vm, items.size(), 0,
                              [&](std::size_t at) -> word { return items[at]; });
       }},
      {"list->bits", "list", "The integer whose bits are a list's booleans, lowest first.",
       [](machine& vm, word items) {
         const list_shape shape = shape_of(items);
         if (!vm.spend(shape.pairs / 8)) return failure;
         if (!shape.proper()) return vm.wrong_argument(0, "a list", items);
         return from_booleans(vm, shape.pairs, 0, [&](std::size_t /*at*/) {
           return car(std::exchange(items, cdr(items)));
         });
       }},
      {"bits", "boolean ...", "The integer whose bits are the booleans, lowest first.",
       [](machine& vm, arguments given) {
         return from_booleans(vm, given.size(), std::nullopt,
                              [&](std::size_t at) { return given[at]; });
       }},
  };
  return rows;
}

}  // namespace inlay::detail
