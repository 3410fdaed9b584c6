// A built-in procedure is a row in a constant table, which says all there is to say about it: its
// name, its parameters and a summary as help shows them, and its body. The body states its types,
// and the checks and their messages follow from them:
//
//   {"string-length", "string", "The number of characters.",
//    [](const string& text) { return text.size(); }},
//
// The body may first take a `heap&`, `machine&` or `runtime&`. Each other parameter stands for an
// argument of the script's, and is
//   - a `word`, for any value;
//   - a reference to a heap type that has a `type_description`;
//   - a type for which `parameter` is specialised, here or beside its family;
//   - last, for optional arguments: `std::optional` of one of those, or a pointer to a heap type;
//   - last of all, `arguments`, for any that remain.
// The result is a word, a bool, a character, an integer that fits a fixnum, a double, nothing, or a
// heap object, where a null pointer is `failure`.
#pragma once

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>
#include <type_traits>
#include <utility>

#include "inlay/detail/memory/list.hpp"
#include "inlay/detail/vm/machine.hpp"

namespace inlay::detail {

template <heap_type T>
inline constexpr std::string_view type_description;
template <>
inline constexpr std::string_view type_description<pair> = "a pair";
template <>
inline constexpr std::string_view type_description<vector> = "a vector";
template <>
inline constexpr std::string_view type_description<string> = "a string";
template <>
inline constexpr std::string_view type_description<symbol> = "a symbol";
template <>
inline constexpr std::string_view type_description<bytevector> = "a bytevector";
template <>
inline constexpr std::string_view type_description<condition> = "an error object";

// The shape of the host's views that a built-in takes in place of a T.
template <class T>
inline constexpr foreign_shape view_shape = foreign_shape::opaque;
template <>
inline constexpr foreign_shape view_shape<vector> = foreign_shape::sequence;

// How an argument becomes a T: `expected` describes it, `accepts` tests it and `get` converts it.
template <class T>
struct parameter;

template <>
struct parameter<word> {
  static constexpr std::string_view expected = "any value";
  static bool accepts(word /*given*/) { return true; }
  static word get(word given) { return given; }
};

template <heap_type T>
struct parameter<T> {
  static_assert(!type_description<T>.empty(), "specialise type_description for this type");
  static constexpr std::string_view expected = type_description<T>;
  static bool accepts(word given) { return given.is<T>(); }
  static T& get(word given) { return given.as<T>(); }
};

template <>
struct parameter<char32_t> {
  static constexpr std::string_view expected = "a character";
  static bool accepts(word given) { return given.is_character(); }
  static char32_t get(word given) { return given.as_character(); }
};

// An index or a count.
template <>
struct parameter<std::uint64_t> {
  static constexpr std::string_view expected = "an exact integer from 0 to 2^47";
  static bool accepts(word given) { return given.is_fixnum() && given.as_fixnum() >= 0; }
  static std::uint64_t get(word given) { return given.as_index(); }
};

struct callable : word {};
template <>
struct parameter<callable> {
  static constexpr std::string_view expected = "a procedure";
  static bool accepts(word given) { return is_procedure(given); }
  static callable get(word given) { return {given}; }
};

template <class T>
struct parameter<std::optional<T>> : parameter<T> {
  static constexpr bool optional = true;
};

template <class T>
struct parameter<T*> : parameter<std::remove_const_t<T>> {
  static constexpr bool optional = true;
  static T* get(word given) { return &given.as<std::remove_const_t<T>>(); }
};

template <class Result>
word result_word(Result&& result) {
  using type = std::remove_cvref_t<Result>;
  if constexpr (std::same_as<type, bool>) {
    return word::boolean(result);
  } else if constexpr (std::same_as<type, char32_t>) {
    return word::character(result);
  } else if constexpr (std::integral<type>) {
    return word::fixnum(result);
  } else if constexpr (std::same_as<type, double>) {
    return word::flonum(result);
  } else if constexpr (std::is_pointer_v<type>) {
    return result != nullptr ? word(*result) : failure;
  } else {
    static_assert(!heap_type<type> || std::is_lvalue_reference_v<Result>,
                  "return a heap object by pointer, or give the lambda the result type word");
    return result;
  }
}

template <class T>
concept optional_parameter = parameter<T>::optional;

template <class T>
concept rest_parameter = std::same_as<T, arguments>;

// For an argument that is not a T. If it is a view of one, the native is run again on a copy.
template <class T>
word refuse_argument(machine& vm, std::size_t index, word given) {
  if constexpr (view_shape<T> != foreign_shape::opaque) {
    if (is_view_of(view_shape<T>, given)) {
      vm.view_to_copy = index + 1;
      return failure;
    }
  }
  return vm.wrong_argument(index, parameter<T>::expected, given);
}

template <class T>
bool accept_argument(machine& vm, arguments given, std::size_t index) {
  if constexpr (!rest_parameter<T>) {
    if (optional_parameter<T> && index >= given.size()) return true;
    if (parameter<T>::accepts(given[index])) return true;
    refuse_argument<T>(vm, index, given[index]);
  }
  return rest_parameter<T>;
}

template <class T>
decltype(auto) fetch_argument(arguments given, std::size_t index) {
  if constexpr (rest_parameter<T>) {
    index = index < given.size() ? index : given.size();
    return arguments(given.data() + index, given.size() - index);
  } else if constexpr (optional_parameter<T>) {
    return index < given.size() ? T(parameter<T>::get(given[index])) : T{};
  } else {
    return parameter<T>::get(given[index]);
  }
}

// Gives the native_function for a lambda whose script arguments are `Parameters`. There are some
// hundreds of rows, so only `call` is instantiated for each.
template <class Result, class Context, class Indices, class... Parameters>
struct checked_call;

template <class Result, class Context, std::size_t... Index, class... Parameters>
struct checked_call<Result, Context, std::index_sequence<Index...>, Parameters...> {
  static constexpr std::uint32_t fewest =
      (0U + ... + (rest_parameter<Parameters> || optional_parameter<Parameters> ? 0U : 1U));
  static constexpr std::uint32_t most =
      (rest_parameter<Parameters> || ...) ? native::any_count : sizeof...(Parameters);

  template <class Body>
  static word call([[maybe_unused]] machine& vm, [[maybe_unused]] arguments given) {
    if (!(accept_argument<Parameters>(vm, given, Index) && ...)) return failure;
    if constexpr (std::is_void_v<Result> && std::is_void_v<Context>) {
      Body{}(fetch_argument<Parameters>(given, Index)...);
      return unspecified;
    } else if constexpr (std::is_void_v<Result>) {
      Body{}(static_cast<Context&>(vm), fetch_argument<Parameters>(given, Index)...);
      return unspecified;
    } else if constexpr (std::is_void_v<Context>) {
      return result_word(Body{}(fetch_argument<Parameters>(given, Index)...));
    } else {
      return result_word(
          Body{}(static_cast<Context&>(vm), fetch_argument<Parameters>(given, Index)...));
    }
  }
};

template <class Body, class Result, class... Parameters>
auto deduce_call(Result (Body::*)(Parameters...) const)
    -> checked_call<Result, void, std::index_sequence_for<Parameters...>,
                    std::remove_cvref_t<Parameters>...>;
template <class Body, class Result, std::derived_from<heap> Context, class... Parameters>
auto deduce_call(Result (Body::*)(Context&, Parameters...) const)
    -> checked_call<Result, Context, std::index_sequence_for<Parameters...>,
                    std::remove_cvref_t<Parameters>...>;

struct builtin {
  enum class form : std::uint8_t {
    native,    // written in C++
    control,   // one of the few procedures that the machine runs itself
    variable,  // the name is bound to what `call` returns when it is first mentioned
    // The rows of these three kinds are generated from .scm files.
    procedure,  // `text` is a `lambda` expression, which is read when it is first called
    macro,      // `text` is a `syntax-rules` form, which is read when it is first used
    note,       // only the summary of something that a library defines as it is imported
  };

  // A name that starts with % is for inlay's own Scheme code, and needs no help.
  std::string_view name;
  // Such as "string [start [end]]", or "number ..." for any count.
  const char* parameters = "";
  const char* summary = "";
  std::string_view text;
  native_function call = nullptr;
  std::uint32_t fewest = 0;
  std::uint32_t most = 0;    // not known for a procedure in Scheme, which checks that itself
  std::uint16_t traits = 0;  // for a procedure in Scheme, the flags of its `function`
  form written_as = form::native;
  control operation{};

  template <class Body, class Call = decltype(deduce_call(&Body::operator()))>
  constexpr builtin(std::string_view its_name, const char* takes, const char* does, Body /*body*/)
      : name(its_name),
        parameters(takes),
        summary(does),
        call(Call::template call<Body>),
        fewest(Call::fewest),
        most(Call::most) {}

  template <class Body, class Call = decltype(deduce_call(&Body::operator()))>
  constexpr builtin(std::string_view its_name, Body /*body*/)
      : name(its_name), call(Call::template call<Body>), fewest(Call::fewest), most(Call::most) {}

  constexpr builtin(std::string_view its_name, const char* takes, const char* does,
                    control its_operation, std::uint32_t at_least, std::uint32_t at_most)
      : name(its_name),
        parameters(takes),
        summary(does),
        fewest(at_least),
        most(at_most),
        written_as(form::control),
        operation(its_operation) {}

  constexpr builtin(std::string_view its_name, control its_operation, std::uint32_t at_least,
                    std::uint32_t at_most)
      : builtin(its_name, "", "", its_operation, at_least, at_most) {}

  // For single_include/embed_scheme.py.
  constexpr builtin(form kind, std::string_view its_name, std::uint32_t required,
                    std::uint16_t its_traits, const char* takes, const char* does,
                    std::string_view its_text)
      : name(its_name),
        parameters(takes),
        summary(does),
        text(its_text),
        fewest(required),
        traits(its_traits),
        written_as(kind) {}

  template <class Body>
  static constexpr builtin variable(std::string_view its_name, const char* does, Body make) {
    builtin row(its_name, "", does, make);
    row.written_as = form::variable;
    return row;
  }
};

}  // namespace inlay::detail
