// A word is any script value in 64 bits. A double is stored as itself. Everything else hides among
// the NaNs that no processor produces: the top 16 bits are a tag and the low 48 a payload.
//
// Tags are tested as integers, and a NaN from outside is made canonical on its way in, so no
// floating-point setting can turn a number into a pointer.
#pragma once

#include <bit>
#include <concepts>
#include <cstdint>

#include "inlay/detail/config.hpp"
#include "inlay/detail/memory/bit_copy.hpp"

namespace inlay::detail {

struct object;

// The types that the dispatch loop tests most have a tag of their own, which saves it a load.
enum class tag : std::uint16_t {
  immediate = 0xFFF9,
  object,
  pair,
  closure,
  vector,
  record,
  fixnum,
};

template <class T>
concept heap_type = requires {
  { T::word_tag } -> std::convertible_to<tag>;
};

class word {
 public:
  static constexpr int payload_bits = 48;
  static constexpr std::int64_t largest_fixnum = (std::int64_t{1} << (payload_bits - 1)) - 1;
  static constexpr std::int64_t smallest_fixnum = -largest_fixnum - 1;

  // A fixnum is its value plus this. All fixnums then share a tag, and keep their order when
  // compared as unsigned integers. A sum that overflows loses the tag, so a single tag test can
  // check both operands and the result.
  static constexpr std::uint64_t fixnum_zero = 0xFFFF'8000'0000'0000;

  // The words that are pointers form one range.
  static constexpr std::uint64_t first_pointer = static_cast<std::uint64_t>(tag::object)
                                                 << payload_bits;
  static constexpr std::uint64_t pointer_count =
      (static_cast<std::uint64_t>(tag::fixnum) << payload_bits) - first_pointer;

  // The unspecified value.
  constexpr word() = default;

  template <heap_type T>
  word(const T& target)  // NOLINT(google-explicit-constructor): every object is a value
      : bits_(tag_bits(T::word_tag) | reinterpret_cast<std::uintptr_t>(&target)) {}

  static constexpr word from_bits(std::uint64_t bits) {
    word made;
    made.bits_ = bits;
    return made;
  }
  static constexpr word constant(std::uint64_t index) {
    return from_bits(tag_bits(tag::immediate) | index);
  }
  static constexpr word boolean(bool truth) { return constant(truth ? 2 : 1); }
  static constexpr word character(char32_t code) { return constant(character_bit | code); }

  static constexpr bool fits_fixnum(std::int64_t n) {
    return n >= smallest_fixnum && n <= largest_fixnum;
  }
  // `n` must fit.
  template <std::integral Integer>
  static constexpr word fixnum(Integer n) {
    return from_bits(fixnum_zero + static_cast<std::uint64_t>(n));
  }

  static constexpr word flonum(double x) {
    constexpr std::uint64_t infinity = 0x7FF0'0000'0000'0000;
    constexpr std::uint64_t canonical_nan = 0x7FF8'0000'0000'0000;
    const auto bits = bit_copy<std::uint64_t>(x);
    return from_bits((bits << 1) > (infinity << 1) ? canonical_nan : bits);
  }

  constexpr std::uint64_t bits() const { return bits_; }
  constexpr bool has_tag(tag wanted) const {
    return bits_ >> payload_bits == static_cast<std::uint64_t>(wanted);
  }

  constexpr bool is_fixnum() const { return bits_ >= tag_bits(tag::fixnum); }
  constexpr bool is_flonum() const { return bits_ < tag_bits(tag::immediate); }
  constexpr bool is_character() const { return bits_ >> 32 == character(0).bits_ >> 32; }
  constexpr bool is_boolean() const { return *this == boolean(true) || *this == boolean(false); }
  constexpr bool is_true() const { return *this != boolean(false); }
  constexpr bool is_pointer() const { return bits_ - first_pointer < pointer_count; }

  constexpr std::int64_t as_fixnum() const { return static_cast<std::int64_t>(as_index()); }
  // The value of a fixnum that is not negative. Any other word gives 2^47 or more, so comparing the
  // result with a length checks the type and both bounds at once.
  constexpr std::uint64_t as_index() const { return bits_ - fixnum_zero; }
  constexpr double as_flonum() const { return bit_copy<double>(bits_); }
  constexpr char32_t as_character() const { return static_cast<char32_t>(bits_); }
  void* address() const { return to_pointer<void>(bits_ & (tag_bits(tag{1}) - 1)); }

  template <heap_type T>
  INLAY_ALWAYS_INLINE bool is() const {
    if constexpr (T::word_tag == tag::object) {
      return has_tag(tag::object) && as<typename T::header>().type == T::type_id;
    } else {
      return has_tag(T::word_tag);
    }
  }
  template <heap_type T>
  INLAY_ALWAYS_INLINE T& as() const {
    return *to_pointer<T>(bits_ - tag_bits(T::word_tag));
  }
  template <heap_type T>
  T* try_as() const {
    return is<T>() ? &as<T>() : nullptr;
  }

  // Identity, which is `eq?`.
  friend constexpr bool operator==(word, word) = default;

  template <class T>
  INLAY_ALWAYS_INLINE static T* to_pointer(std::uint64_t address) {
    // NOLINTNEXTLINE(performance-no-int-to-ptr): this is what NaN-boxing is
    return reinterpret_cast<T*>(static_cast<std::uintptr_t>(address));
  }

 private:
  static constexpr std::uint64_t character_bit = std::uint64_t{1} << 32;
  static constexpr std::uint64_t tag_bits(tag which) {
    return static_cast<std::uint64_t>(which) << payload_bits;
  }

  alignas(8) std::uint64_t bits_ = std::uint64_t{0xFFF9} << payload_bits;
};

inline constexpr word unspecified{};
inline constexpr word false_word = word::boolean(false);
inline constexpr word true_word = word::boolean(true);
inline constexpr word empty_list = word::constant(3);
inline constexpr word end_of_file = word::constant(4);

// Scripts never hold these two.
inline constexpr word absent = word::constant(5);   // no value: an unbound variable, a free entry
inline constexpr word failure = word::constant(6);  // what a function returns when it has failed

}  // namespace inlay::detail
