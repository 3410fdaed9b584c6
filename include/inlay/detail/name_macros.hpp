// What INLAY_FIELDS and its kin expand to.
//
// These macros keep to what MSVC's default preprocessor has, which passes a whole list on as one
// argument unless it is scanned again. INLAY_DETAIL_SAME and INLAY_DETAIL_CALL are there for that.
#pragma once

#include <cstddef>
#include <string_view>
#include <type_traits>

#include "inlay/detail/forward.hpp"

#define INLAY_DETAIL_DESCRIBE(function, Type, scope, ...)                                   \
  [[maybe_unused]] constexpr auto function(::std::type_identity<Type>* /*type*/) {          \
    constexpr bool inlay_fits = ::inlay::detail::hosting::count_names(#__VA_ARGS__) <= 512; \
    static_assert(inlay_fits || ::inlay::detail::hosting::can_cross<Type>,                  \
                  "inlay: INLAY_ENUM and its kin take at most 512 names");                  \
    return ::inlay::detail::hosting::all_but_first<0 INLAY_DETAIL_FROM_0(                   \
        scope, __VA_ARGS__, INLAY_DETAIL_PADDING)>{#__VA_ARGS__};                           \
  }

// Gives `, scope::name` for each name. The list is padded with zeros. A macro cannot recurse, so
// each of these does 32 names and then, unless the padding has begun, calls the next.
// clang-format off
#define INLAY_DETAIL_FROM_0(s, ...) INLAY_DETAIL_32(s, __VA_ARGS__) \
  INLAY_DETAIL_NEXT(INLAY_DETAIL_FROM_32, __VA_ARGS__)(s, INLAY_DETAIL_SKIP_32(__VA_ARGS__))
#define INLAY_DETAIL_FROM_32(s, ...) INLAY_DETAIL_32(s, __VA_ARGS__) \
  INLAY_DETAIL_NEXT(INLAY_DETAIL_FROM_64, __VA_ARGS__)(s, INLAY_DETAIL_SKIP_32(__VA_ARGS__))
#define INLAY_DETAIL_FROM_64(s, ...) INLAY_DETAIL_32(s, __VA_ARGS__) \
  INLAY_DETAIL_NEXT(INLAY_DETAIL_FROM_96, __VA_ARGS__)(s, INLAY_DETAIL_SKIP_32(__VA_ARGS__))
#define INLAY_DETAIL_FROM_96(s, ...) INLAY_DETAIL_32(s, __VA_ARGS__) \
  INLAY_DETAIL_NEXT(INLAY_DETAIL_FROM_128, __VA_ARGS__)(s, INLAY_DETAIL_SKIP_32(__VA_ARGS__))
#define INLAY_DETAIL_FROM_128(s, ...) INLAY_DETAIL_32(s, __VA_ARGS__) \
  INLAY_DETAIL_NEXT(INLAY_DETAIL_FROM_160, __VA_ARGS__)(s, INLAY_DETAIL_SKIP_32(__VA_ARGS__))
#define INLAY_DETAIL_FROM_160(s, ...) INLAY_DETAIL_32(s, __VA_ARGS__) \
  INLAY_DETAIL_NEXT(INLAY_DETAIL_FROM_192, __VA_ARGS__)(s, INLAY_DETAIL_SKIP_32(__VA_ARGS__))
#define INLAY_DETAIL_FROM_192(s, ...) INLAY_DETAIL_32(s, __VA_ARGS__) \
  INLAY_DETAIL_NEXT(INLAY_DETAIL_FROM_224, __VA_ARGS__)(s, INLAY_DETAIL_SKIP_32(__VA_ARGS__))
#define INLAY_DETAIL_FROM_224(s, ...) INLAY_DETAIL_32(s, __VA_ARGS__) \
  INLAY_DETAIL_NEXT(INLAY_DETAIL_FROM_256, __VA_ARGS__)(s, INLAY_DETAIL_SKIP_32(__VA_ARGS__))
#define INLAY_DETAIL_FROM_256(s, ...) INLAY_DETAIL_32(s, __VA_ARGS__) \
  INLAY_DETAIL_NEXT(INLAY_DETAIL_FROM_288, __VA_ARGS__)(s, INLAY_DETAIL_SKIP_32(__VA_ARGS__))
#define INLAY_DETAIL_FROM_288(s, ...) INLAY_DETAIL_32(s, __VA_ARGS__) \
  INLAY_DETAIL_NEXT(INLAY_DETAIL_FROM_320, __VA_ARGS__)(s, INLAY_DETAIL_SKIP_32(__VA_ARGS__))
#define INLAY_DETAIL_FROM_320(s, ...) INLAY_DETAIL_32(s, __VA_ARGS__) \
  INLAY_DETAIL_NEXT(INLAY_DETAIL_FROM_352, __VA_ARGS__)(s, INLAY_DETAIL_SKIP_32(__VA_ARGS__))
#define INLAY_DETAIL_FROM_352(s, ...) INLAY_DETAIL_32(s, __VA_ARGS__) \
  INLAY_DETAIL_NEXT(INLAY_DETAIL_FROM_384, __VA_ARGS__)(s, INLAY_DETAIL_SKIP_32(__VA_ARGS__))
#define INLAY_DETAIL_FROM_384(s, ...) INLAY_DETAIL_32(s, __VA_ARGS__) \
  INLAY_DETAIL_NEXT(INLAY_DETAIL_FROM_416, __VA_ARGS__)(s, INLAY_DETAIL_SKIP_32(__VA_ARGS__))
#define INLAY_DETAIL_FROM_416(s, ...) INLAY_DETAIL_32(s, __VA_ARGS__) \
  INLAY_DETAIL_NEXT(INLAY_DETAIL_FROM_448, __VA_ARGS__)(s, INLAY_DETAIL_SKIP_32(__VA_ARGS__))
#define INLAY_DETAIL_FROM_448(s, ...) INLAY_DETAIL_32(s, __VA_ARGS__) \
  INLAY_DETAIL_NEXT(INLAY_DETAIL_FROM_480, __VA_ARGS__)(s, INLAY_DETAIL_SKIP_32(__VA_ARGS__))
#define INLAY_DETAIL_FROM_480(s, ...) INLAY_DETAIL_32(s, __VA_ARGS__)
// clang-format on

#define INLAY_DETAIL_PADDING                                                                      \
  0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, \
      0, 0
#define INLAY_DETAIL_SAME(...) __VA_ARGS__
#define INLAY_DETAIL_NOTHING(...)
#define INLAY_DETAIL_CALL(macro, arguments) macro arguments

#define INLAY_DETAIL_32(s, ...) \
  INLAY_DETAIL_16(s, __VA_ARGS__) INLAY_DETAIL_16(s, INLAY_DETAIL_SKIP_16(__VA_ARGS__))
#define INLAY_DETAIL_16(s, ...) INLAY_DETAIL_SAME(INLAY_DETAIL_EACH(s, __VA_ARGS__))
#define INLAY_DETAIL_EACH(s, a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, ...) \
  INLAY_DETAIL_4(s, a, b, c, d)                                                   \
  INLAY_DETAIL_4(s, e, f, g, h) INLAY_DETAIL_4(s, i, j, k, l) INLAY_DETAIL_4(s, m, n, o, p)
#define INLAY_DETAIL_4(s, a, b, c, d) \
  INLAY_DETAIL_1(s, a) INLAY_DETAIL_1(s, b) INLAY_DETAIL_1(s, c) INLAY_DETAIL_1(s, d)
#define INLAY_DETAIL_1(s, name) INLAY_DETAIL_IF_NAME(name, INLAY_DETAIL_QUALIFY)(s, name)
#define INLAY_DETAIL_QUALIFY(s, name) , s::name

#define INLAY_DETAIL_SKIP_32(...) INLAY_DETAIL_SKIP_16(INLAY_DETAIL_SKIP_16(__VA_ARGS__))
#define INLAY_DETAIL_SKIP_16(...) INLAY_DETAIL_CALL(INLAY_DETAIL_DROP, (__VA_ARGS__))
#define INLAY_DETAIL_DROP(a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, ...) __VA_ARGS__

// These two give `macro`, or INLAY_DETAIL_NOTHING if the name is empty or padding.
#define INLAY_DETAIL_NEXT(macro, ...) INLAY_DETAIL_IF_33RD(macro, INLAY_DETAIL_SKIP_32(__VA_ARGS__))
#define INLAY_DETAIL_IF_33RD(macro, ...) \
  INLAY_DETAIL_SAME(INLAY_DETAIL_IF_FIRST(macro, __VA_ARGS__))
#define INLAY_DETAIL_IF_FIRST(macro, name, ...) INLAY_DETAIL_IF_NAME(name, macro)
#define INLAY_DETAIL_IF_NAME(name, macro) INLAY_DETAIL_PICK(INLAY_DETAIL_ENDS_##name, macro, ~)
#define INLAY_DETAIL_PICK(...) INLAY_DETAIL_CALL(INLAY_DETAIL_SECOND, (__VA_ARGS__))
#define INLAY_DETAIL_SECOND(first, second, ...) second
#define INLAY_DETAIL_ENDS_ ~, INLAY_DETAIL_NOTHING  // NOLINT(readability-identifier-naming)
#define INLAY_DETAIL_ENDS_0 ~, INLAY_DETAIL_NOTHING

namespace inlay::detail::hosting {

template <auto... Constants>
struct named_constants {
  std::string_view names;  // as they were written, with commas between
};

template <int, auto... Constants>
using all_but_first = named_constants<Constants...>;

constexpr std::size_t count_names(std::string_view names) {
  std::size_t count = names.empty() || names.ends_with(',') ? 0 : 1;
  for (const char each : names) count += each == ',' ? 1 : 0;
  return count;
}

template <class T>
inline constexpr std::type_identity<T>* type_tag = nullptr;

template <class T>
concept has_fields = requires {
  inlay_detail_fields(type_tag<T>);
};
template <class T>
concept has_enum_names = requires {
  inlay_detail_enum(type_tag<T>);
};
template <class T>
concept has_flag_names = requires {
  inlay_detail_flags(type_tag<T>);
};

}  // namespace inlay::detail::hosting
