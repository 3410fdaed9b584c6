// Conversions of enums: to a symbol, to a list of symbols, or with no names to an integer.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <type_traits>

#include "inlay/detail/convert/scalars.hpp"
#include "inlay/fields.hpp"

namespace inlay::detail::hosting {

// The index of the symbol `given` among `names`.
INLAY_INLINE std::optional<std::size_t> read_enum(crossing& over, word given,
                                                  std::string_view names);
// With each `from` changed to `to`.
INLAY_INLINE std::string respelt(std::string name, char from, char to);
// Names for a message. In JSON they have underscores, as in C++.
INLAY_INLINE std::string as_shown(const crossing& over, std::string names);
// As scripts spell it.
INLAY_INLINE std::string enum_name(std::string_view names, std::size_t index);
INLAY_INLINE word refuse_unnamed(crossing& over, const type_key& type, std::int64_t number);

INLAY_INLINE std::optional<std::uint64_t> read_flags(crossing& over, word given,
                                                     std::string_view names,
                                                     std::span<const std::uint64_t> masks);
INLAY_INLINE word write_flags(crossing& over, const type_key& type, std::uint64_t bits,
                              std::string_view names, std::span<const std::uint64_t> masks);

// The underlying type, or for `char` and `bool` an integer type that holds the same.
template <class T, class Underlying = std::underlying_type_t<T>>
using enum_integer = typename std::conditional_t<
    std::is_same_v<Underlying, bool>, std::type_identity<std::uint8_t>,
    std::conditional_t<std::is_signed_v<Underlying>, std::make_signed<Underlying>,
                       std::make_unsigned<Underlying>>>::type;

template <has_enum_names T>
struct conversion<T> {
  static constexpr std::string_view names = inlay_detail_enum(type_tag<T>).names;

  static std::optional<T> read(crossing& over, word given) {
    const auto index = read_enum(over, given, names);
    if (!index) return std::nullopt;
    return listed(inlay_detail_enum(type_tag<T>))[*index];
  }
  template <tenure>
  static word write(crossing& over, T given) {
    const std::string name = name_of(given);
    if (!name.empty()) return over.vm.intern(name);
    return refuse_unnamed(over, key_of<T>, static_cast<std::int64_t>(given));
  }
  // Empty if it has none.
  static std::string name_of(T given) {
    const auto all = listed(inlay_detail_enum(type_tag<T>));
    for (std::size_t index = 0; index < all.size(); ++index) {
      if (all[index] == given) return enum_name(names, index);
    }
    return {};
  }

 private:
  template <auto... Constants>
  static constexpr std::array<T, sizeof...(Constants)> listed(
      named_constants<Constants...> /*all*/) {
    return {Constants...};
  }
};

template <has_flag_names T>
struct conversion<T> {
  static std::optional<T> read(crossing& over, word given) {
    const auto bits = read_flags(over, given, described.names, masks_of(described));
    if (!bits) return std::nullopt;
    return static_cast<T>(static_cast<enum_integer<T>>(*bits));
  }
  template <tenure>
  static word write(crossing& over, T given) {
    return write_flags(over, key_of<T>, bits_of(given), described.names, masks_of(described));
  }

 private:
  static constexpr auto described = inlay_detail_flags(type_tag<T>);

  static constexpr std::uint64_t bits_of(T given) {
    return static_cast<std::make_unsigned_t<enum_integer<T>>>(given);
  }
  template <auto... Constants>
  static constexpr std::array<std::uint64_t, sizeof...(Constants)> masks_of(
      named_constants<Constants...> /*all*/) {
    return {bits_of(Constants)...};
  }
};

template <class T>
requires(std::is_enum_v<T> && !has_enum_names<T> && !has_flag_names<T>) struct conversion<T> {
  using integer = enum_integer<T>;

  static std::optional<T> read(crossing& over, word given) {
    const std::optional<integer> number = conversion<integer>::read(over, given);
    if (!number) return std::nullopt;
    if (std::is_same_v<std::underlying_type_t<T>, bool> && *number > 1) {
      return over.expected("0 or 1", given);
    }
    return static_cast<T>(*number);
  }
  template <tenure How>
  static word write(crossing& over, T given) {
    return conversion<integer>::template write<How>(over, static_cast<integer>(given));
  }
};

}  // namespace inlay::detail::hosting
