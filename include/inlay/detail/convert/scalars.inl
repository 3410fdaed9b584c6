// The slow and the checked parts of converting numbers, characters and text.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <limits>

#include "inlay/detail/convert/cursors.hpp"
#include "inlay/detail/convert/scalars.hpp"
#include "inlay/detail/number/number.hpp"
#include "inlay/detail/text/strings.hpp"
#include "inlay/detail/text/utf8.hpp"

namespace inlay::detail::hosting {

INLAY_INLINE std::optional<std::uint64_t> read_integer(crossing& over, word given,
                                                       std::int64_t lowest, std::uint64_t highest) {
  if (!is_integer(given) || (given.is_flonum() && over.allowed == tolerance::same_kind)) {
    return over.expected("an integer", given);
  }
  std::optional<std::uint64_t> natural = to_uint64(given);
  std::optional<std::int64_t> negative = to_int64(given);
  if (given.is_flonum()) {
    const double x = given.as_flonum();
    if (x >= 0 && x < 0x1p64) natural = static_cast<std::uint64_t>(x);
    if (x < 0 && x >= -0x1p63) negative = static_cast<std::int64_t>(x);
  }
  if (natural && *natural <= highest) return natural;
  if (!natural && negative && *negative >= lowest) return static_cast<std::uint64_t>(*negative);
  if (over.quiet) return std::nullopt;
  return over.expected(
      "an integer from " + std::to_string(lowest) + " to " + std::to_string(highest), given);
}

INLAY_INLINE word write_integer(crossing& over, std::int64_t n) { return make_integer(over.vm, n); }
INLAY_INLINE word write_integer(crossing& over, std::uint64_t n) {
  return make_integer(over.vm, n);
}

// From the highest bit that is set to the lowest.
INLAY_INLINE std::uint64_t significant_bits(word integer) {
  const auto width = [](auto n) { return static_cast<std::uint64_t>(std::bit_width(n)); };
  const auto zeros = [](auto n) { return static_cast<std::uint64_t>(std::countr_zero(n)); };
  if (integer.is_fixnum()) {
    const auto magnitude = static_cast<std::uint64_t>(std::abs(integer.as_fixnum()));
    return magnitude == 0 ? 0 : width(magnitude) - zeros(magnitude);
  }
  const limb_span limbs = integer.as<big_integer>().magnitude();
  std::size_t lowest = 0;
  while (limbs[lowest] == 0) ++lowest;
  return (limbs.size() - 1 - lowest) * sizeof(limb) * 8 + width(limbs.back()) -
         zeros(limbs[lowest]);
}

inline constexpr double rounds_past_floats = 0x1.ffffffp127;

// `x` must be less than that.
INLAY_INLINE float nearest_float(double x) {
  constexpr double largest = (std::numeric_limits<float>::max)();
  // Stored, so that a processor that computes with more digits rounds it.
  const volatile float rounded = static_cast<float>(std::clamp(x, -largest, largest));
  return rounded;
}

// Both C functions follow the locale, so they agree on the decimal point.
INLAY_INLINE double shortest_double(float x) {
  const double exact = x;
  for (int decimals = 0; is_finite(exact) && decimals < 9; ++decimals) {
    std::array<char, 32> text{};
    std::snprintf(text.data(), text.size(), "%.*e", decimals, exact);
    const double shorter = std::strtod(text.data(), nullptr);
    if (std::abs(shorter) < rounds_past_floats && nearest_float(shorter) == x) return shorter;
  }
  return exact;
}

INLAY_INLINE std::optional<double> read_real(crossing& over, word given, bool single) {
  if (!is_real(given) || (!given.is_flonum() && over.allowed == tolerance::same_kind)) {
    return over.expected(is_number(given) ? "a real number" : "a number", given);
  }
  const double x = to_double(given);
  if (given.is_flonum() && !is_finite(x)) return x;
  const auto refuse = [&](std::string_view how) {
    return over.expected(std::string("a number that a ") + (single ? "float " : "double ") += how,
                         given);
  };
  if (!is_finite(x) || (single && std::abs(x) >= rounds_past_floats)) return refuse("can hold");
  const double rounded = single ? double{nearest_float(x)} : x;
  if (rounded == 0 && (x != 0 || given.is<rational>())) return refuse("can hold");

  const std::uint64_t precision = single ? 24 : 53;
  bool exact = rounded == x;
  if (is_exact_integer(given)) {
    exact = significant_bits(given) <= precision;
  } else if (const auto* ratio = given.try_as<rational>()) {
    exact = significant_bits(ratio->denominator) == 1 &&
            significant_bits(ratio->numerator) <= precision;
  }
  // JSON has one kind of number, and programs write large doubles with no point.
  const bool may_round =
      over.allowed == tolerance::rounding && (!is_exact_integer(given) || over.json != nullptr);
  if (!exact && !may_round) return refuse("holds exactly");
  return rounded;
}

INLAY_INLINE word write_long_double(crossing& over, long double x) {
  const long double size = std::abs(x);
  if (size > (std::numeric_limits<double>::max)() &&
      size <= (std::numeric_limits<long double>::max)()) {
    over.refuse("this long double is too large for a double");
    return failure;
  }
  return word::flonum(static_cast<double>(x));
}

constexpr bool is_one_unit(char32_t code, std::size_t width) {
  return is_scalar_value(code) && (width > 2 || code < (width == 1 ? 0x80 : 0x10000));
}

INLAY_INLINE std::optional<char32_t> read_character(crossing& over, word given, std::size_t width) {
  const string* text = over.json != nullptr ? given.try_as<string>() : nullptr;
  if (!given.is_character() && (text == nullptr || text->size() != 1)) {
    return over.expected(over.json != nullptr ? "a string of one character" : "a character", given);
  }
  const char32_t code = text != nullptr ? (*text)[0] : given.as_character();
  if (is_one_unit(code, width)) return code;
  return over.expected(width == 1 ? "an ASCII character" : "a character below U+10000", given);
}

INLAY_INLINE word write_character(crossing& over, char32_t code, std::size_t width) {
  if (is_one_unit(code, width)) return word::character(code);
  over.refuse("the code unit " + std::to_string(code) + " is not a whole character");
  return failure;
}

// Null unless `given` is a string, and there are steps to copy it.
INLAY_INLINE const string* string_to_copy(crossing& over, word given) {
  if (!given.is<string>()) over.expected("a string", given);
  const auto* text = given.try_as<string>();
  return text != nullptr && (!over.vm.running() || over.spend(text_steps(text->length))) ? text
                                                                                         : nullptr;
}

INLAY_INLINE std::optional<std::string> read_utf8(crossing& over, word given) {
  // A text has a bytevector for a string that is not UTF-8.
  if (over.as_text && given.is<bytevector>() && over.allowed != tolerance::same_kind) {
    const bytevector& raw = given.as<bytevector>();
    const std::string_view bytes(trailing<char>(&raw), raw.size());
    if (find_invalid_utf8(bytes)) return std::string(bytes);
  }
  const string* text = string_to_copy(over, given);
  return text != nullptr ? std::optional(to_utf8(*text)) : std::nullopt;
}

INLAY_INLINE std::optional<std::u32string> read_code_units(crossing& over, word given,
                                                           std::size_t width) {
  const string* text = string_to_copy(over, given);
  if (text == nullptr) return std::nullopt;
  std::u32string units;
  for (std::size_t index = 0; index < text->size(); ++index) {
    const char32_t code = (*text)[index];
    if (is_one_unit(code, width)) {
      units += code;
    } else {
      units += {0xD800 + ((code - 0x10000) >> 10), 0xDC00 + (code & 0x3FF)};
    }
  }
  return units;
}

INLAY_INLINE std::optional<std::string_view> read_view(crossing& over, word given) {
  if (given.is<string>() && !given.as<string>().is_wide()) {
    // An argument stays alive by itself, but a script may take an element out of its container.
    if (over.vm.conversion_depth != 0) over.pin(given);
    return given.as<string>().narrow_text();
  }
  std::optional<std::string> text = read_utf8(over, given);
  if (!text) return std::nullopt;
  return over.keep<std::string>(*std::move(text));
}

INLAY_INLINE std::optional<const char*> read_terminated(crossing& over, word given) {
  std::optional<std::string> text = read_utf8(over, given);
  if (!text) return std::nullopt;
  if (text->find('\0') != std::string::npos) {
    return over.expected("a string without a null character", given);
  }
  return over.keep<std::string>(*std::move(text)).c_str();
}

INLAY_INLINE bool require_utf8(crossing& over, std::string_view text) {
  const std::optional<std::size_t> offset = find_invalid_utf8(text);
  if (offset) over.refuse("the text is not UTF-8: bad byte at offset " + std::to_string(*offset));
  return !offset;
}

INLAY_INLINE word write_utf8(crossing& over, std::string_view text) {
  if (over.as_text && over.vm.conversion_depth != 0 && find_invalid_utf8(text)) {
    return write_bytes(over, std::as_bytes(std::span(text.data(), text.size())));
  }
  if (!require_utf8(over, text)) return failure;
  const string* made = over.with_room([&] { return try_make_string(over.vm, text); });
  return made != nullptr ? word(*made) : failure;
}

INLAY_INLINE word write_code_units(crossing& over, std::u32string_view units, std::size_t width) {
  std::string text;
  for (std::size_t index = 0; index < units.size(); ++index) {
    char32_t code = units[index];
    if (width == 2 && code >> 10 == 0xD800 >> 10 && index + 1 < units.size() &&
        units[index + 1] >> 10 == 0xDC00 >> 10) {
      code = 0x10000 + ((code & 0x3FF) << 10 | (units[++index] & 0x3FF));
    }
    if (!is_scalar_value(code)) {
      over.refuse("the text is not Unicode: bad code unit at offset " + std::to_string(index));
      return failure;
    }
    append_utf8(text, code);
  }
  return write_utf8(over, text);
}

INLAY_INLINE std::optional<std::string> read_name(const crossing& over, word given) {
  if (over.json != nullptr && given.is<string>()) return to_utf8(given.as<string>());
  if (!given.is<symbol>() || (over.json != nullptr && is_json_null(given))) return std::nullopt;
  return std::string(given.as<symbol>().name());
}

INLAY_INLINE word write_symbol(crossing& over, std::string_view name) {
  return require_utf8(over, name) ? word(over.vm.intern(name)) : failure;
}

}  // namespace inlay::detail::hosting
