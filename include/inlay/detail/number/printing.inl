#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <charconv>
#include <cmath>
#include <string>

#include "inlay/detail/number/digits.hpp"
#include "inlay/detail/number/notation.hpp"
#include "inlay/detail/number/scientific.hpp"
#include "inlay/detail/number/tower.hpp"

namespace inlay::detail::notation {

inline bool print_integer(heap& memory, word n, std::string& out, int radix) {
  if (const auto narrow = to_int64(n)) {
    std::array<char, 65> text{};
    out.append(text.data(),
               std::to_chars(text.data(), text.data() + text.size(), *narrow, radix).ptr);
    return true;
  }
  const integers::view x(n);
  const auto bits = static_cast<double>(naturals::bit_length(x.magnitude));
  const auto digits = static_cast<std::uint64_t>(bits / std::log2(radix));
  // Only the text must fit in the memory limit. The buffer that it is built in is scratch, as are
  // the divisions that a radix takes unless it is a power of two.
  const double dividing = std::has_single_bit(static_cast<unsigned>(radix)) ? 0 : 6 * bits;
  if (!integers::request_bits(memory, 0, 8 * static_cast<double>(digits) + dividing) ||
      !memory.request(digits) || !memory.spend(digits / 128)) {
    return false;
  }
  if (x.negative) out += '-';
  naturals::append_digits(memory, x.magnitude, static_cast<unsigned>(radix), out);
  return !halted(memory);
}

// Writes `digits` with a point after the first `point` of them, and a digit on each side of it.
inline void print_with_point(std::string_view digits, int point, std::string& out) {
  const auto distance = static_cast<std::size_t>(std::abs(point));
  if (point <= 0) {
    out.append("0.").append(distance, '0').append(digits);
  } else if (distance < digits.size()) {
    out.append(digits.substr(0, distance)).append(".").append(digits.substr(distance));
  } else {
    out.append(digits).append(distance - digits.size(), '0').append(".0");
  }
}

// `x` is finite and above zero.
inline void print_decimal(double x, std::string& out) {
  scientific_text text{};
  char* const end = write_scientific(x, text);
  char* const marker = std::find(text.data(), end, 'e');
  const char* const digits_end = std::remove(text.data(), marker, '.');
  const std::string_view digits(text.data(), static_cast<std::size_t>(digits_end - text.data()));
  const char* const figures = marker + (marker[2] == '0' ? 3 : 2);
  int exponent = 0;
  std::from_chars(figures, end, exponent);
  if (marker[1] == '-') exponent = -exponent;

  const auto count = static_cast<int>(digits.size());
  const int plain_length =
      exponent < 0 ? count + 1 - exponent : (std::max)(count + 1, exponent + 3);
  const auto short_length = (std::max)(count, 2) + 3 + (end - figures);
  if ((exponent >= -3 && exponent < 7) || plain_length <= short_length) {
    print_with_point(digits, exponent + 1, out);
  } else {
    print_with_point(digits, 1, out);
    out.append(marker, 2).append(figures, static_cast<std::size_t>(end - figures));
  }
}

// Other radixes have no exponent marker. `x` is rounded to places finer than half its last bit,
// which is enough to read back, and exact if the radix is a power of two.
inline bool print_in_radix(heap& memory, word x, std::string& out, int radix) {
  const binary_parts parts = binary_parts_of(x);
  const int last_bit = (std::max)(parts.exponent + parts.width() - 53, -1074);
  const int places = last_bit > 0 ? 0 : static_cast<int>((2 - last_bit) / std::log2(radix)) + 1;
  const word scale = integers::power(memory, word::fixnum(radix), word::fixnum(places));
  const word scaled = tower::multiply(memory, tower::to_exact(memory, x), scale);
  const word whole = tower::to_integer(memory, scaled, integers::rounding::nearest);
  std::string digits;
  if (halted(memory) || !print_integer(memory, whole, digits, radix)) return false;
  const int point = static_cast<int>(digits.size()) - places;
  digits.resize(digits.find_last_not_of('0') + 1);
  print_with_point(digits, point, out);
  return true;
}

inline bool print_double(heap& memory, word number, std::string& out, int radix) {
  if (!is_rational(number)) {
    out += is_nan(number) ? "+nan.0" : has_sign_bit(number) ? "-inf.0" : "+inf.0";
    return true;
  }
  if (has_sign_bit(number)) out += '-';
  const word size = word::from_bits(bits_without_sign(number));
  if (tower::is_zero(size)) {
    out += "0.0";
  } else if (radix == 10) {
    print_decimal(size.as_flonum(), out);
  } else {
    return print_in_radix(memory, size, out, radix);
  }
  return true;
}

inline bool print_complex(heap& memory, const complex_number& z, std::string& out, int radix) {
  const bool has_real_part = z.real != integers::zero && z.real != word::flonum(0);
  if (has_real_part && !print_number(memory, z.real, out, radix)) return false;
  const std::size_t start = out.size();
  if (!print_number(memory, z.imaginary, out, radix)) return false;
  if (out[start] != '+' && out[start] != '-') out.insert(start, 1, '+');
  if (z.imaginary == integers::one || z.imaginary == integers::minus_one) out.pop_back();
  out += 'i';
  return true;
}

}  // namespace inlay::detail::notation

namespace inlay::detail {

INLAY_INLINE bool print_number(heap& memory, word number, std::string& out, int radix) {
  if (number.is_flonum()) return notation::print_double(memory, number, out, radix);
  if (const auto* z = number.try_as<complex_number>()) {
    return notation::print_complex(memory, *z, out, radix);
  }
  if (!notation::print_integer(memory, tower::numerator(number), out, radix)) return false;
  if (!number.is<rational>()) return true;
  out += '/';
  return notation::print_integer(memory, tower::denominator(number), out, radix);
}

}  // namespace inlay::detail
