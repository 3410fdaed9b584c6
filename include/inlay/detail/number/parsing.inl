// Reading a number takes two passes. The first only cuts the text into its pieces, so that a text
// which turns out to be a symbol costs little and cannot run into a limit. The second works out
// their values.
#pragma once

#include <algorithm>
#include <bit>
#include <cfloat>
#include <cmath>
#include <optional>
#include <string>

#include "inlay/detail/number/digits.hpp"
#include "inlay/detail/number/elementary.hpp"
#include "inlay/detail/number/notation.hpp"

namespace inlay::detail::notation {

enum class exactness : std::uint8_t { as_written, exact, inexact };

struct real_text {
  enum class shape : std::uint8_t { integer, ratio, decimal, infinite, undefined };

  shape form = shape::integer;
  bool negative = false;
  std::string_view whole;  // the digits before any point or slash
  std::string_view after;  // and those after it
  std::int64_t exponent = 0;
};

class scanner {
 public:
  scanner(std::string_view text, unsigned usual_radix) : radix(usual_radix), rest_(text) {}

  unsigned radix;
  exactness wanted = exactness::as_written;

  bool at_end() const { return rest_.empty(); }
  bool at_sign() const { return rest_.starts_with('+') || rest_.starts_with('-'); }

  // Letters match in either case.
  bool take(std::string_view expected) {
    if (rest_.size() < expected.size()) return false;
    for (std::size_t index = 0; index < expected.size(); ++index) {
      const char found = rest_[index];
      if ((found >= 'A' && found <= 'Z' ? found | 0x20 : found) != expected[index]) return false;
    }
    rest_.remove_prefix(expected.size());
    return true;
  }

  bool take_prefixes() {
    unsigned chosen = 0;
    while (take("#")) {
      if (wanted == exactness::as_written && take("e")) {
        wanted = exactness::exact;
      } else if (wanted == exactness::as_written && take("i")) {
        wanted = exactness::inexact;
      } else {
        if (chosen != 0) return false;
        chosen = take("x") ? 16 : take("d") ? 10 : take("o") ? 8 : take("b") ? 2 : 0;
        if (chosen == 0) return false;
        radix = chosen;
      }
    }
    return true;
  }

  // A sign with nothing after it but the final `i` counts as 1.
  std::optional<real_text> take_real() {
    real_text real;
    if (at_sign()) {
      real.negative = take_sign();
      const bool infinite = take("inf.0");
      if (infinite || take("nan.0")) {
        real.form = infinite ? real_text::shape::infinite : real_text::shape::undefined;
        return real;
      }
      if ((rest_ == "i" || rest_ == "I") && radix <= naturals::digit_value('i')) {
        real.whole = "1";
        return real;
      }
    }
    real.whole = take_digits();
    if (take("/")) {
      real.form = real_text::shape::ratio;
      real.after = take_digits();
      const bool divides = real.after.find_first_not_of('0') != std::string_view::npos;
      return !real.whole.empty() && divides ? std::optional(real) : std::nullopt;
    }
    if (take(".")) {
      real.form = real_text::shape::decimal;
      real.after = take_digits();
    }
    if (real.whole.empty() && real.after.empty()) return std::nullopt;
    return take_exponent(real) ? std::optional(real) : std::nullopt;
  }

 private:
  bool take_sign() { return !take("+") && take("-"); }

  std::string_view take_digits() {
    std::size_t count = 0;
    while (count < rest_.size() && naturals::digit_value(rest_[count]) < radix) ++count;
    const std::string_view digits = rest_.substr(0, count);
    rest_.remove_prefix(count);
    return digits;
  }

  // Besides `e`, older Scheme reports allow the markers `s`, `f`, `d` and `l`. All give a double
  // here.
  bool take_exponent(real_text& real) {
    constexpr std::int64_t beyond_any_use = 1'000'000'000'000;
    if (radix != 10 || !(take("e") || take("s") || take("f") || take("d") || take("l"))) {
      return true;
    }
    real.form = real_text::shape::decimal;
    const bool negative = take_sign();
    const std::string_view digits = take_digits();
    for (const char digit : digits) {
      real.exponent = (std::min)(real.exponent * 10 + (digit - '0'), beyond_any_use);
    }
    if (negative) real.exponent = -real.exponent;
    return !digits.empty();
  }

  std::string_view rest_;
};

inline word integer_from(heap& memory, std::string_view digits, unsigned radix, bool negative) {
  digits.remove_prefix((std::min)(digits.find_first_not_of('0'), digits.size()));
  if (digits.size() <= (radix <= 10 ? 18U : 12U)) {
    std::int64_t n = 0;
    for (const char digit : digits) n = n * radix + naturals::digit_value(digit);
    return make_integer(memory, negative ? -n : n);
  }
  const double bits = static_cast<double>(digits.size()) * std::log2(radix);
  if (!integers::request_bits(memory, bits, std::has_single_bit(radix) ? bits : 5 * bits))
    return failure;
  return integers::make(memory, naturals::from_digits(memory, digits, radix), negative);
}

// A number with a point, as digits that have no zero at either end, times a power of the radix.
struct scaled_digits {
  std::string digits;
  std::int64_t scale;

  explicit scaled_digits(const real_text& real)
      : digits(real.whole), scale(real.exponent - static_cast<std::int64_t>(real.after.size())) {
    digits += real.after;
    drop_from(digits.find_last_not_of('0') + 1);
    digits.erase(0, digits.find_first_not_of('0'));
  }

  void drop_from(std::size_t index) {
    scale += static_cast<std::int64_t>(digits.size() - index);
    digits.resize(index);
  }
};

inline double nearest_double(heap& memory, scaled_digits number, unsigned radix) {
  if (number.digits.empty()) return 0;
  // Here the digits and the power of ten are both doubles, so one rounding gives the answer.
  if (FLT_EVAL_METHOD == 0 && radix == 10 && number.digits.size() <= 15 &&
      std::abs(number.scale) <= 22) {
    double whole = 0;
    for (const char digit : number.digits) whole = whole * 10 + (digit - '0');
    double factor = 1;
    for (std::int64_t count = std::abs(number.scale); count > 0; --count) factor *= 10;
    return number.scale < 0 ? whole / factor : whole * factor;
  }

  // In an even radix, no point halfway between two doubles has this many digits. So further digits
  // affect the rounding only by being there, whatever their values.
  constexpr std::size_t deciding_digits = 1100;
  if (number.digits.size() > deciding_digits) {
    number.drop_from(deciding_digits);
    number.digits.back() = '1';
  }
  const auto places = static_cast<std::int64_t>(number.digits.size()) + number.scale;
  const double bits = static_cast<double>(places) * std::log2(radix);
  if (std::fabs(bits) > 1100) return bits > 0 ? infinity : 0;

  const natural whole = naturals::from_digits(memory, number.digits, radix);
  const natural factor =
      naturals::power(memory, natural(radix), static_cast<std::uint64_t>(std::abs(number.scale)));
  if (!memory.spend(2 + factor.size() / 4)) return 0;
  if (number.scale < 0) return naturals::ratio_to_double(whole, factor);
  return naturals::ratio_to_double(naturals::multiply(memory, whole, factor), natural(1));
}

inline word decimal_from(heap& memory, const real_text& real, const scanner& text) {
  const auto copied = static_cast<double>(real.whole.size() + real.after.size());
  if (!integers::request_bits(memory, 0, 8 * copied)) return failure;
  if (text.wanted != exactness::exact) {
    const double size = nearest_double(memory, scaled_digits(real), text.radix);
    return word::flonum(real.negative ? -size : size);
  }
  const scaled_digits number(real);
  if (number.digits.empty()) return integers::zero;
  return tower::multiply(
      memory, integer_from(memory, number.digits, text.radix, real.negative),
      tower::power(memory, word::fixnum(text.radix), word::fixnum(number.scale)));
}

// #f for an infinity or a NaN that is asked to be exact.
inline word real_from(heap& memory, const real_text& real, const scanner& text) {
  using shape = real_text::shape;
  if (real.form == shape::decimal) return decimal_from(memory, real, text);
  if (real.form == shape::infinite || real.form == shape::undefined) {
    if (text.wanted == exactness::exact) return false_word;
    if (real.form == shape::undefined) return word::flonum(not_a_number);
    return word::flonum(real.negative ? -infinity : infinity);
  }
  word exact = integer_from(memory, real.whole, text.radix, real.negative);
  if (real.form == shape::ratio) {
    exact = tower::make_ratio(memory, exact, integer_from(memory, real.after, text.radix, false));
  }
  if (text.wanted != exactness::inexact) return exact;
  return exact == integers::zero && real.negative ? word::flonum(-0.0)
                                                  : tower::to_inexact(memory, exact);
}

inline word complex_from(heap& memory, const real_text& first, const real_text& second, bool polar,
                         const scanner& text) {
  const word a = real_from(memory, first, text);
  const word b = real_from(memory, second, text);
  if (halted(memory)) return failure;
  if (a == false_word || b == false_word) return false_word;
  if (!polar) return tower::make_rectangular(memory, a, b);
  const word z = tower::make_polar(memory, a, b);
  if (text.wanted != exactness::exact) return z;
  return tower::has_finite_parts(z) ? tower::to_exact(memory, z) : false_word;
}

inline word number_from(heap& memory, scanner text) {
  if (!text.take_prefixes()) return false_word;
  const bool has_sign = text.at_sign();
  const std::optional<real_text> first = text.take_real();
  if (!first) return false_word;
  if (text.at_end()) return real_from(memory, *first, text);
  if (has_sign && text.take("i")) {
    return text.at_end() ? complex_from(memory, {}, *first, false, text) : false_word;
  }

  const bool polar = text.take("@");
  if (!polar && !text.at_sign()) return false_word;
  const std::optional<real_text> second = text.take_real();
  if (!second || !(polar || text.take("i")) || !text.at_end()) return false_word;
  return complex_from(memory, *first, *second, polar, text);
}

}  // namespace inlay::detail::notation

namespace inlay::detail {

INLAY_INLINE word parse_number(heap& memory, std::string_view text, int radix) {
  const auto base = static_cast<unsigned>(radix);
  if (text.empty() || (naturals::digit_value(text[0]) >= base &&
                       std::string_view("+-.#").find(text[0]) == std::string_view::npos)) {
    return false_word;
  }
  if (!memory.spend(text.size() / 32)) return failure;
  return tower::settle(memory, notation::number_from(memory, {text, base}));
}

}  // namespace inlay::detail
