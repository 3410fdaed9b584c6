// A type key stands for a C++ type, without RTTI. Within one executable or shared library a type
// has one key, so addresses are compared; between two, names are.
#pragma once

#include <cstddef>
#include <string_view>
#include <typeinfo>

#include "inlay/detail/config.hpp"

namespace inlay::detail::hosting {

// Each executable and shared library has its own.
INLAY_HIDDEN inline constexpr char this_module = 0;

template <class T>
constexpr const char* signature_naming() {
  return INLAY_FUNCTION_SIGNATURE;
}

struct type_key {
  const char* signature;       // with the type's name somewhere in it
  std::size_t size;            // zero for an incomplete type
  const char* home;            // the module that holds this key
  const std::type_info* info;  // null without RTTI

  // As the compiler spells it.
  std::string_view name() const;
  bool matches(const type_key& other) const { return this == &other || matches_by_name(other); }

 private:
  bool matches_by_name(const type_key& other) const;
  bool is_local() const;
};

// The opaque types of a C library are not.
template <class T>
concept complete = requires {
  sizeof(T);
};

template <class T>
inline constexpr type_key key_of{signature_naming<T>(), 0, &this_module, nullptr};
template <complete T>
inline constexpr type_key key_of<T>{signature_naming<T>(), sizeof(T), &this_module,
                                    INLAY_TYPE_INFO(T)};

}  // namespace inlay::detail::hosting
