// Every C++ type crosses to and from scripts through one specialisation of `conversion`, which has
//
//   static std::optional<T> read(crossing&, word given);
//   template <tenure Pointers> static word write(crossing&, const T& or T&&);
//
// Either tells the crossing why it fails, and then returns nothing or `failure`. A number also has
// `is_direct` and `direct`, for the common case that needs no crossing.
#pragma once

#include <cstdint>
#include <optional>
#include <type_traits>
#include <utility>

#include "inlay/converter.hpp"
#include "inlay/detail/convert/crossing.hpp"

namespace inlay::detail::hosting {

template <class T>
inline constexpr bool is_template_instance = false;
template <template <class...> class Template, class... Arguments>
inline constexpr bool is_template_instance<Template<Arguments...>> = true;

// How long an object lives that reaches a script by pointer or reference.
enum class tenure : std::uint8_t {
  unknown,  // so it is a compile error
  call,     // it is lent for the call under way
  host,     // the host has promised that it outlives the interpreter
  member,   // a method has returned it, so it may be part of that method's object
  field,    // the same for a `field`, which may also be a pointer
};

constexpr bool is_of_member(tenure how) { return how == tenure::member || how == tenure::field; }

// The kinds of type that have no specialisation are classes to register, and mistakes.
template <class T>
struct conversion;

template <class T>
struct custom_conversion;

template <class T>
concept has_converter = !std::is_base_of_v<no_converter, converter<T>>;

template <class T>
using conversion_of = std::conditional_t<has_converter<T>, custom_conversion<T>, conversion<T>>;

// A conversion says `borrows` if what it reads points into memory that outlasts only the crossing.
template <class T>
concept borrowing = conversion_of<std::remove_cv_t<T>>::borrows;

// It says `immediate` if what it writes needs no root, and neither way is a safe point.
template <class T>
concept immediate = conversion_of<std::remove_cvref_t<T>>::immediate;

template <class T>
INLAY_ALWAYS_INLINE std::optional<T> from_word(crossing& over, word given) {
  return conversion_of<T>::read(over, given);
}

// What is given by reference is copied.
template <tenure Pointers = tenure::unknown, class T>
INLAY_ALWAYS_INLINE word to_word(crossing& over, T&& given) {
  return conversion_of<std::remove_cvref_t<T>>::template write<Pointers>(over,
                                                                         std::forward<T>(given));
}

// An object of a registered class is not copied, but lives by `How`.
template <tenure How, class T>
word reference_to_word(crossing& over, T& target);

// Converts one of several things that are all needed at the end.
template <tenure How, class T>
INLAY_ALWAYS_INLINE bool write_argument(crossing& over, word* words, std::size_t& count,
                                        T&& given) {
  word made;
  if constexpr (How == tenure::call && std::is_lvalue_reference_v<T> && !immediate<T>) {
    made = reference_to_word<How>(over, given);
  } else {
    made = to_word<How>(over, std::forward<T>(given));
  }
  if (made == failure) {
    over.blame_argument(count);
    return false;
  }
  words[count++] = immediate<T> ? made : over.pin(made);
  return true;
}

template <tenure How, class... Given>
INLAY_ALWAYS_INLINE bool write_arguments([[maybe_unused]] crossing& over,
                                         [[maybe_unused]] word* words, Given&&... given) {
  [[maybe_unused]] std::size_t count = 0;
  return (write_argument<How>(over, words, count, std::forward<Given>(given)) && ...);
}

// The base of a conversion that goes only from C++ to scripts.
template <class T>
struct write_only {
  static std::optional<T> read(crossing& /*over*/, word /*given*/) {
    static_assert(can_cross<T>,
                  "inlay: a script value cannot become this type; take inlay::value instead");
    return std::nullopt;
  }
};

}  // namespace inlay::detail::hosting
