// How each kind of parameter takes its argument, and what a list of them asks of a call.
#pragma once

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

#include "inlay/detail/convert/containers.hpp"
#include "inlay/detail/convert/objects.hpp"
#include "inlay/rest.hpp"

namespace inlay::detail::hosting {

// The owner of the engine, or null if it is of another type.
INLAY_INLINE void* supply_interpreter(crossing& over, const type_key& wanted);

class handle;
template <class T>
concept is_handle = complete<T> && std::is_base_of_v<handle, T>;

enum class demand : std::uint8_t { required, optional, rest, supplied, internal };

// Holds one argument, from when it is converted until the call is over.
template <class Parameter, class T = std::remove_cvref_t<Parameter>>
struct argument {
  static constexpr demand need = is_optional<T> ? demand::optional : demand::required;
  // Converting a container or a type with a converter may run a script.
  static constexpr bool is_plain = immediate<T> || always_object<T> || std::is_arithmetic_v<T> ||
                                   one_of<T, std::string, std::string_view>;

  INLAY_ALWAYS_INLINE bool take(crossing& over, arguments given, std::size_t index) {
    static_assert(!std::is_same_v<Parameter, T&> || is_handle<T> || can_cross<Parameter>,
                  "inlay: a change to this parameter would not reach the script; take it by value "
                  "or by const reference");
    if constexpr (is_optional<T>) {
      if (index >= given.size()) {
        held.emplace();
        return true;
      }
    }
    if constexpr (always_object<T> && embeddable<T>) {
      // A small object is copied just once.
      if (const void* object = read_to_copy(over, given[index], key_of<T>)) {
        held.emplace(*static_cast<const T*>(object));
        return true;
      }
    } else if (read_into<T>(over, given[index], &held)) [[likely]] {
      return true;
    }
    over.blame_argument(index);
    return false;
  }
  Parameter&& get() { return static_cast<Parameter&&>(*held); }

  std::optional<T> held;
};

// The object of a method, which is of class `Class` whatever base its parameter names.
template <class Class>
struct object_argument {
  static constexpr demand need = demand::required;
  static constexpr bool is_plain = true;

  INLAY_ALWAYS_INLINE bool take(crossing& over, arguments given, std::size_t index) {
    held = read_object(over, given[index], key_of<std::remove_const_t<Class>>, use_of<Class>);
    if (held == nullptr) over.blame_argument(index);
    return held != nullptr;
  }
  Class& get() const { return *static_cast<Class*>(held); }

  void* held = nullptr;
};

template <class T>
inline constexpr bool is_interpreter = false;
template <class Traits>
inline constexpr bool is_interpreter<basic_interpreter<Traits>> = true;

template <class Target, class T>
requires(!is_interpreter<T> && !std::is_same_v<T, crossing> &&
         (always_object<T> || (may_be_object<T> && !std::is_const_v<Target>)))  //
    struct argument<Target&, T> : object_argument<Target> {
};

template <class Parameter, class Traits>
struct argument<Parameter, basic_interpreter<Traits>> {
  static constexpr demand need = demand::supplied;
  static constexpr bool is_plain = true;

  bool take(crossing& over, arguments /*given*/, std::size_t /*index*/) {
    held = supply_interpreter(over, key_of<basic_interpreter<Traits>>);
    return held != nullptr;
  }
  basic_interpreter<Traits>& get() const { return *static_cast<basic_interpreter<Traits>*>(held); }

  void* held = nullptr;
};

// The functions that inlay makes for a class take the crossing, and return a `made_word`.
template <>
struct argument<crossing&, crossing> {
  static constexpr demand need = demand::internal;
  static constexpr bool is_plain = true;

  bool take(crossing& over, arguments /*given*/, std::size_t /*index*/) {
    held = &over;
    return true;
  }
  crossing& get() const { return *held; }

  crossing* held = nullptr;
};

struct made_word {
  word made;
};
template <>
struct conversion<made_word> {
  template <tenure>
  static word write(crossing& /*over*/, made_word given) {
    return given.made;
  }
};

template <class Parameter, class Item>
struct argument<Parameter, rest<Item>> {
  static constexpr demand need = demand::rest;
  static constexpr bool is_plain = argument<Item>::is_plain;

  bool take(crossing& over, arguments given, std::size_t index) {
    for (; index < given.size(); ++index) {
      argument<Item> next;
      if (!next.take(over, given, index)) return false;
      held.push_back(next.get());
    }
    return true;
  }
  Parameter&& get() { return static_cast<Parameter&&>(held); }

  rest<Item> held;
};

template <class Item>
struct conversion<rest<Item>> : sequence_writing<Item>, write_only<rest<Item>> {};

struct arity {
  std::uint32_t supplied = 0;
  std::uint32_t fewest = 0;
  std::uint32_t most = 0;
  bool well_ordered = true;

  constexpr arity(std::initializer_list<demand> needs) {
    for (const demand need : needs) {
      if (need == demand::internal) continue;
      if (most == native::any_count || (need == demand::supplied && supplied + most != 0)) {
        well_ordered = false;
      } else if (need == demand::supplied) {
        supplied = 1;
      } else {
        most = need == demand::rest ? native::any_count : most + 1;
        if (need == demand::required) fewest = most;
      }
    }
  }
};

}  // namespace inlay::detail::hosting
