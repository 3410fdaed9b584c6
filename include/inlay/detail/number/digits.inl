#pragma once

#include <algorithm>
#include <cmath>
#include <span>
#include <vector>

#include "inlay/detail/number/digits.hpp"

namespace inlay::detail::naturals {

inline constexpr std::string_view digit_names = "0123456789abcdefghijklmnopqrstuvwxyz";

// Converts a long number by cutting its digits in two, again and again, so that nearly all the work
// is in a few long multiplications or divisions. The short pieces go a limb at a time.
class radix_converter {
 public:
  radix_converter(meter& steps, unsigned radix, std::size_t digits)
      : steps_(steps), radix_(radix), piece_(digits) {
    for (; group_scale_ <= ~limb{0} / radix; group_scale_ *= radix) ++group_;
    std::size_t levels = 0;
    for (; piece_ > longest_piece; piece_ = (piece_ + 1) / 2) ++levels;
    while (scales_.size() < levels) {
      scales_.push_back(scales_.empty() ? power(steps, natural(radix), piece_)
                                        : multiply(steps, scales_.back(), scales_.back()));
    }
  }

  natural read(std::string_view digits) { return read(digits, scales_.size()); }
  // `out` is full of zeros, and long enough.
  void write(limb_span n, std::span<char> out) { write(n, out, scales_.size()); }

 private:
  static constexpr std::size_t longest_piece = 400;

  natural read(std::string_view digits, std::size_t level) {
    if (!steps_.spend()) return {};
    if (level-- == 0) return read_piece(digits);
    const std::size_t cut = digits.size() - (std::min)(digits.size(), piece_ << level);
    const natural high = multiply(steps_, read(digits.substr(0, cut), level), scales_[level]);
    return add(high, read(digits.substr(cut), level));
  }

  natural read_piece(std::string_view digits) {
    if (!steps_.spend(digits.size() / 16)) return {};
    natural n = natural::with_size((digits.size() + group_ - 1) / group_);
    for (std::size_t size = 0; size < n.size(); ++size) {
      const std::string_view next = digits.substr(size * group_, group_);
      limb value = 0;
      limb scale = 1;
      for (const char digit : next) {
        value = value * radix_ + digit_value(digit);
        scale *= radix_;
      }
      n[size] = limbs::multiply_by_limb(n.data(), {n.data(), size}, scale, value);
    }
    n.trim();
    return n;
  }

  void write(limb_span n, std::span<char> out, std::size_t level) {
    if (n.empty()) return;
    if (level-- == 0) return write_piece(natural(n), out);
    const std::size_t cut = out.size() - (std::min)(out.size(), piece_ << level);
    const division halves = divide(steps_, n, scales_[level]);
    write(halves.quotient, out.first(cut), level);
    write(halves.remainder, out.subspan(cut), level);
  }

  void write_piece(natural n, std::span<char> out) {
    if (!steps_.spend(out.size() / 4)) return;
    for (std::size_t end = out.size(); !n.is_zero(); end -= group_) {
      limb value = limbs::divide_by_limb(n.data(), n, group_scale_);
      n.trim();
      for (std::size_t index = end; value != 0; value /= radix_) {
        out[--index] = digit_names[static_cast<std::size_t>(value % radix_)];
      }
    }
  }

  meter& steps_;
  limb radix_;
  std::size_t group_ = 0;        // how many digits a limb holds
  limb group_scale_ = 1;         // the radix to that power
  std::size_t piece_;            // how many digits a piece has at most
  std::vector<natural> scales_;  // the radix to the power of one piece, two, four...
};

// In a radix that is a power of two, each digit is a field of bits.
inline natural from_bit_fields(meter& steps, std::string_view digits, unsigned width) {
  natural n = natural::with_size(
      static_cast<std::size_t>(std::uint64_t{digits.size()} * width / limb_bits) + 1);
  limb* out = n.data();
  double_limb pending = 0;
  unsigned filled = 0;
  for (std::size_t index = digits.size(); index-- > 0;) {
    pending |= double_limb{digit_value(digits[index])} << filled;
    filled += width;
    if (filled >= limb_bits) {
      if (!steps.spend()) return {};
      *out++ = static_cast<limb>(pending);
      pending >>= limb_bits;
      filled -= limb_bits;
    }
  }
  *out = static_cast<limb>(pending);
  n.trim();
  return n;
}

inline void write_bit_fields(meter& steps, limb_span n, unsigned width, std::span<char> out) {
  std::uint64_t position = 0;
  for (std::size_t index = out.size(); index-- > 0; position += width) {
    if (index % 16 == 0 && !steps.spend()) return;
    out[index] = digit_names[static_cast<std::size_t>(bits_at(n, position) & ((1U << width) - 1))];
  }
}

INLAY_INLINE natural from_digits(meter& steps, std::string_view digits, unsigned radix) {
  if (std::has_single_bit(radix)) {
    return from_bit_fields(steps, digits, static_cast<unsigned>(std::countr_zero(radix)));
  }
  return radix_converter(steps, radix, digits.size()).read(digits);
}

INLAY_INLINE void append_digits(meter& steps, limb_span n, unsigned radix, std::string& out) {
  const std::size_t start = out.size();
  const double estimate = static_cast<double>(bit_length(n)) / std::log2(radix);
  out.append(static_cast<std::size_t>(estimate) + 2, '0');
  const std::span<char> room(out.data() + start, out.size() - start);
  if (std::has_single_bit(radix)) {
    write_bit_fields(steps, n, static_cast<unsigned>(std::countr_zero(radix)), room);
  } else {
    radix_converter(steps, radix, room.size()).write(n, room);
  }
  out.erase(start, (std::min)(out.find_first_not_of('0', start), out.size() - 1) - start);
}

}  // namespace inlay::detail::naturals
