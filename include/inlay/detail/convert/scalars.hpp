// Conversions of numbers, characters and text. None changes a value silently, but for rounding a
// number that is not an exact integer to the nearest that a floating-point type has.
#pragma once

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <variant>

#include "inlay/detail/convert/conversion.hpp"
#include "inlay/symbol.hpp"

namespace inlay::detail::hosting {

template <class T, class... Choices>
concept one_of = (std::same_as<T, Choices> || ...);
template <class T>
concept character_type = one_of<T, char, decltype(u8'a'), char16_t, char32_t, wchar_t>;
template <class T>
concept integer_type = std::integral<T> && !character_type<T> && !std::same_as<T, bool> &&
                       sizeof(T) <= sizeof(std::uint64_t);

// std::filesystem::path, known by its members so that its header need not be compiled.
template <class T>
concept path_type = requires(const T& path) {
  T::preferred_separator;
  path.u8string();
};

// The result is the integer's two's complement.
INLAY_INLINE std::optional<std::uint64_t> read_integer(crossing& over, word given,
                                                       std::int64_t lowest, std::uint64_t highest);
INLAY_INLINE word write_integer(crossing& over, std::int64_t n);
INLAY_INLINE word write_integer(crossing& over, std::uint64_t n);
INLAY_INLINE std::optional<double> read_real(crossing& over, word given, bool single);
// The double with the fewest digits that is read back as `x`.
INLAY_INLINE double shortest_double(float x);
INLAY_INLINE word write_long_double(crossing& over, long double x);
// `width` is the size of the C++ type, in which the character must be one whole code unit.
INLAY_INLINE std::optional<char32_t> read_character(crossing& over, word given, std::size_t width);
INLAY_INLINE word write_character(crossing& over, char32_t code, std::size_t width);

INLAY_INLINE std::optional<std::string> read_utf8(crossing& over, word given);
// UTF-16 if `width` is 2, else UTF-32.
INLAY_INLINE std::optional<std::u32string> read_code_units(crossing& over, word given,
                                                           std::size_t width);
INLAY_INLINE std::optional<std::string_view> read_view(crossing& over, word given);
INLAY_INLINE std::optional<const char*> read_terminated(crossing& over, word given);
INLAY_INLINE word write_utf8(crossing& over, std::string_view text);
INLAY_INLINE word write_code_units(crossing& over, std::u32string_view units, std::size_t width);

// A string in the encoding that goes with the character type.
template <character_type Char>
std::optional<std::basic_string<Char>> read_text(crossing& over, word given) {
  if constexpr (std::same_as<Char, char>) {
    return read_utf8(over, given);
  } else {
    const auto units = [&] {
      if constexpr (sizeof(Char) == 1) {
        return read_utf8(over, given);
      } else {
        return read_code_units(over, given, sizeof(Char));
      }
    }();
    if (!units) return std::nullopt;
    return std::basic_string<Char>(units->begin(), units->end());
  }
}

template <character_type Char>
word write_text(crossing& over, std::basic_string_view<Char> text) {
  if constexpr (sizeof(Char) == 1) {
    return write_utf8(over, {reinterpret_cast<const char*>(text.data()), text.size()});
  } else {
    return write_code_units(over, std::u32string(text.begin(), text.end()), sizeof(Char));
  }
}

// A parameter that takes a path, or its text in UTF-8.
struct path_text {
  // NOLINTBEGIN(google-explicit-constructor)
  template <std::convertible_to<std::string_view> Text>
  path_text(const Text& path) : text(std::string_view{path}) {}
  template <path_type Path>
  path_text(const Path& path) {
    const auto units = path.u8string();
    text.assign(units.begin(), units.end());
  }
  // NOLINTEND(google-explicit-constructor)

  std::string text;
};

template <>
struct conversion<bool> {
  static constexpr bool immediate = true;

  static std::optional<bool> read(crossing& over, word given) {
    if (!given.is_boolean()) return over.expected("a boolean", given);
    return given.is_true();
  }
  template <tenure>
  static word write(crossing& /*over*/, bool truth) {
    return word::boolean(truth);
  }
};

template <integer_type T>
struct conversion<T> {
  // A wider one may be a big integer, which needs a root.
  static constexpr bool immediate = sizeof(T) <= sizeof(std::uint32_t);

  static bool is_direct(word given) {
    return given.is_fixnum() && std::in_range<T>(given.as_fixnum());
  }
  static T direct(word given) { return static_cast<T>(given.as_fixnum()); }

  INLAY_ALWAYS_INLINE static std::optional<T> read(crossing& over, word given) {
    if (is_direct(given)) [[likely]] {
      return direct(given);
    }
    using range = std::numeric_limits<T>;
    const auto bits = read_integer(over, given, (range::min)(), (range::max)());
    if (!bits) return std::nullopt;
    return static_cast<T>(*bits);
  }
  template <tenure>
  INLAY_ALWAYS_INLINE static word write(crossing& over, T n) {
    if (std::cmp_less_equal(n, word::largest_fixnum) &&
        std::cmp_greater_equal(n, word::smallest_fixnum)) [[likely]] {
      return word::fixnum(n);
    }
    using widest = std::conditional_t<std::is_signed_v<T>, std::int64_t, std::uint64_t>;
    return write_integer(over, widest{n});
  }
};

template <>
struct conversion<std::byte> {
  static constexpr bool immediate = true;

  static std::optional<std::byte> read(crossing& over, word given) {
    const auto n = conversion<std::uint8_t>::read(over, given);
    return n ? std::optional(std::byte{*n}) : std::nullopt;
  }
  template <tenure>
  static word write(crossing& /*over*/, std::byte n) {
    return word::fixnum(static_cast<std::uint8_t>(n));
  }
};

template <one_of<float, double, long double> T>
struct conversion<T> {
  static constexpr bool immediate = true;

  static constexpr bool single = std::same_as<T, float>;

  static bool is_direct(word given) { return !single && given.is_flonum(); }
  static T direct(word given) { return static_cast<T>(given.as_flonum()); }

  INLAY_ALWAYS_INLINE static std::optional<T> read(crossing& over, word given) {
    if (is_direct(given)) [[likely]] {
      return direct(given);
    }
    if constexpr (single) {
      // The common case, in which it needs only rounding.
      const double size = given.is_flonum() ? given.as_flonum() * given.as_flonum() : 0;
      if (size > 1e-60 && size < 1e60 && over.allowed == tolerance::rounding) {
        return static_cast<float>(given.as_flonum());
      }
    }
    const std::optional<double> x = read_real(over, given, single);
    if (!x) return std::nullopt;
    return static_cast<T>(*x);
  }
  template <tenure>
  INLAY_ALWAYS_INLINE static word write([[maybe_unused]] crossing& over, T x) {
    if constexpr (std::same_as<T, long double>) {
      return write_long_double(over, x);
    } else {
      if constexpr (single) {
        if (over.vm.texts_being_written != 0 && !over.exact_floats) [[unlikely]] {
          return word::flonum(shortest_double(x));
        }
      }
      return word::flonum(static_cast<double>(x));
    }
  }
};

template <character_type T>
struct conversion<T> {
  static constexpr bool immediate = true;

  static std::optional<T> read(crossing& over, word given) {
    const std::optional<char32_t> code = read_character(over, given, sizeof(T));
    if (!code) return std::nullopt;
    return static_cast<T>(*code);
  }
  template <tenure>
  static word write(crossing& over, T unit) {
    return write_character(over, static_cast<std::make_unsigned_t<T>>(unit), sizeof(T));
  }
};

template <character_type Char, class Allocator>
struct conversion<std::basic_string<Char, std::char_traits<Char>, Allocator>> {
  using text = std::basic_string<Char, std::char_traits<Char>, Allocator>;

  static std::optional<text> read(crossing& over, word given) {
    return std::optional<text>(read_text<Char>(over, given));
  }
  template <tenure>
  static word write(crossing& over, std::basic_string_view<Char> given) {
    return write_text(over, given);
  }
};

template <character_type Char>
struct conversion<std::basic_string_view<Char>> : conversion<std::basic_string<Char>> {
  static constexpr bool borrows = true;

  static std::optional<std::basic_string_view<Char>> read(crossing& over, word given) {
    if constexpr (std::same_as<Char, char>) {
      return read_view(over, given);
    } else {
      auto text = read_text<Char>(over, given);
      if (!text) return std::nullopt;
      return over.keep<std::basic_string<Char>>(*std::move(text));
    }
  }
};

template <class Char>
requires character_type<std::remove_const_t<Char>>
struct conversion<Char*> {
  static constexpr bool borrows = true;

  static std::optional<Char*> read(crossing& over, word given) {
    if constexpr (std::same_as<Char, const char>) {
      return read_terminated(over, given);
    } else {
      return write_only<Char*>::read(over, given);
    }
  }
  template <tenure>
  static word write(crossing& over, const Char* text) {
    return text != nullptr ? write_text<std::remove_const_t<Char>>(over, text) : false_word;
  }
};

// A literal, or a buffer that ends at its first null character if it has one.
template <character_type Char, std::size_t Size>
struct conversion<Char[Size]> {
  template <tenure>
  static word write(crossing& over, const Char* text) {
    const std::basic_string_view<Char> whole(text, Size);
    return write_text(over, whole.substr(0, whole.find(Char{})));
  }
};

// The name of a symbol, for which JSON has a string. It does not tell the crossing if there is
// none.
INLAY_INLINE std::optional<std::string> read_name(const crossing& over, word given);
INLAY_INLINE word write_symbol(crossing& over, std::string_view name);

template <>
struct conversion<inlay::symbol> {
  static std::optional<inlay::symbol> read(crossing& over, word given) {
    const std::optional<std::string> name = read_name(over, given);
    if (!name) return over.expected(over.json != nullptr ? "a string" : "a symbol", given);
    return inlay::symbol(*name);
  }
  template <tenure>
  static word write(crossing& over, const inlay::symbol& given) {
    return write_symbol(over, given.name());
  }
};

template <path_type Path>
struct conversion<Path> {
  static std::optional<Path> read(crossing& over, word given) {
    if (!read_terminated(over, given)) return std::nullopt;
    // A path of `char` keeps UTF-8 as it is, and one of `wchar_t` takes UTF-16.
    auto units = read_text<typename Path::value_type>(over, given);
    return units ? std::optional<Path>(std::in_place, *std::move(units)) : std::nullopt;
  }
  template <tenure>
  static word write(crossing& over, const Path& path) {
    return write_utf8(over, path_text(path).text);
  }
};

template <>
struct conversion<std::monostate> {
  static constexpr bool immediate = true;

  static std::optional<std::monostate> read(crossing& over, word given) {
    if (over.json != nullptr) {
      if (!is_json_null(given)) return over.expected("null", given);
    } else if (given != (over.as_text ? empty_list : unspecified)) {
      return over.expected("no value", given);
    }
    return std::monostate{};
  }
  template <tenure>
  static word write(crossing& over, std::monostate /*nothing*/) {
    return over.as_text ? empty_list : unspecified;
  }
};

template <one_of<std::nullopt_t, std::nullptr_t> T>
struct conversion<T> : write_only<T> {
  static constexpr bool immediate = true;

  template <tenure>
  static word write(crossing& /*over*/, T /*nothing*/) {
    return false_word;
  }
};

}  // namespace inlay::detail::hosting
