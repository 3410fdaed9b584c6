// Structs as association lists. An underscore in C++ is a hyphen in scripts.
#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <span>
#include <string_view>
#include <type_traits>
#include <utility>

#include "inlay/detail/convert/containers.hpp"
#include "inlay/detail/convert/enums.hpp"
#include "inlay/detail/convert/objects.hpp"
#include "inlay/fields.hpp"

namespace inlay::detail::hosting {

// Reads a member of the struct at `object`.
using field_reader = bool (*)(crossing&, word given, void* object);
// Returns `absent` for a member that is to be left out.
using field_writer = word (*)(crossing&, const void* object);

// From an association list, a hash table or an environment. What is not mentioned stays as it is.
INLAY_INLINE bool read_fields(crossing& over, word given, void* object, std::string_view names,
                              std::string_view required, std::span<const field_reader> readers);
INLAY_INLINE word write_fields(crossing& over, const void* object, std::string_view names,
                               std::span<const field_writer> writers);

// Where the struct is also a registered class, it goes to scripts as an object, and is read from
// either form.
template <has_fields T>
struct conversion<T> {
  static constexpr bool may_be_object = true;

  static std::optional<T> read(crossing& over, word given) {
    static_assert(std::is_default_constructible_v<T> || can_cross<T>,
                  "inlay: an INLAY_FIELDS struct needs a default constructor");
    std::optional<T> made(std::in_place);
    if (!read_over(over, given, *made)) made.reset();
    return made;
  }
  static bool read_over(crossing& over, word given, T& object) {
    if constexpr (std::is_copy_assignable_v<T>) {
      if (is_instance(given) && !is_map_view(given)) {
        const void* original = read_object(over, given, key_of<T>, object_use::copy);
        if (original != nullptr) object = *static_cast<const T*>(original);
        return original != nullptr;
      }
    }
    return read_members(over, given, object, inlay_detail_fields(type_tag<T>));
  }

  template <tenure Pointers, class Given>
  static word write(crossing& over, Given&& given) {
    if constexpr (std::is_constructible_v<T, Given>) {
      if (!over.as_text && over.vm.find_class(key_of<T>) != nullptr) {
        return write_new<T>(over, std::forward<Given>(given));
      }
    }
    return write_members<Pointers>(over, given, inlay_detail_fields(type_tag<T>));
  }

 private:
  template <auto Member>
  static bool read_member(crossing& over, word given, void* object) {
    auto& member = static_cast<T*>(object)->*Member;
    using type = std::remove_reference_t<decltype(member)>;
    static_assert(!borrowing<type> || can_cross<type>,
                  "inlay: a field of this type would dangle; use one that owns its contents");
    if constexpr (has_fields<type> && !has_converter<type>) {
      // In place, so that the outer struct's defaults for it hold.
      return conversion<type>::read_over(over, given, member);
    } else {
      std::optional<type> made = from_word<type>(over, given);
      if (made) member = std::move(*made);
      return made.has_value();
    }
  }
  template <auto... Members>
  static bool read_members(crossing& over, word given, T& object,
                           named_constants<Members...> fields) {
    static constexpr std::array<field_reader, sizeof...(Members)> readers{read_member<Members>...};
    std::string_view required;
    if constexpr (requires { inlay_detail_required(type_tag<T>); }) {
      required = inlay_detail_required(type_tag<T>).names;
    }
    return read_fields(over, given, std::addressof(object), fields.names, required, readers);
  }

  template <tenure Pointers, auto Member>
  static word write_member(crossing& over, const void* object) {
    const auto& member = static_cast<const T*>(object)->*Member;
    if constexpr (is_optional<std::remove_cvref_t<decltype(member)>>) {
      // A text must mention it, since its default might not be empty.
      if (!member && !over.as_text) return absent;
    }
    return to_word<Pointers>(over, member);
  }
  template <tenure Pointers, auto... Members>
  static word write_members(crossing& over, const T& object, named_constants<Members...> fields) {
    static constexpr std::array<field_writer, sizeof...(Members)> writers{
        write_member<Pointers, Members>...};
    return write_fields(over, std::addressof(object), fields.names, writers);
  }
};

}  // namespace inlay::detail::hosting
