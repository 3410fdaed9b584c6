// What a script gets for one thing that lies in a viewed member, and what it may put there.
#pragma once

#include <array>
#include <concepts>
#include <cstddef>
#include <iterator>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <variant>

#include "inlay/detail/convert/containers.hpp"
#include "inlay/detail/convert/copyable.hpp"
#include "inlay/detail/convert/fields.hpp"
#include "inlay/detail/convert/objects.hpp"
#include "inlay/detail/convert/views.hpp"

namespace inlay::detail::hosting {

template <class T>
inline constexpr bool is_variant = false;
template <class... Choices>
inline constexpr bool is_variant<std::variant<Choices...>> = true;
template <class T>
inline constexpr bool is_unique_pointer = false;
template <class T, class Deleter>
inline constexpr bool is_unique_pointer<std::unique_ptr<T, Deleter>> = !std::is_array_v<T>;
template <class T>
inline constexpr bool is_standard_array = false;
template <class T, std::size_t Size>
inline constexpr bool is_standard_array<std::array<T, Size>> = true;

template <class T>
concept holder_type = is_optional<T> || is_variant<T> || is_unique_pointer<T>;

template <class T>
concept viewable_map = requires(T& map, const typename T::key_type& key) {
  typename T::mapped_type;
  map.at(key);
};
template <class T>
concept viewable_sequence = !requires {
  typename T::mapped_type;
}
&&!requires { typename T::traits_type; }
&&requires(T& items) {
  std::begin(items);
  std::size(items);
};

// Inside a view, any other class of the host's own is an object, even if it looks like a container.
template <class T>
concept nested_container =
    !has_converter<T> && (viewable_map<T> || viewable_sequence<T>)&&(
                             container_type<T> || is_standard_array<T> ||
                             (std::is_array_v<T> && !character_type<std::remove_extent_t<T>>));

// These two are defined in view_containers.hpp.
template <class T>
class sequence_access_for;
template <class T>
class map_access_for;

template <class T>
const container_access* access_to() {
  using access = std::conditional_t<viewable_map<T>, map_access_for<T>, sequence_access_for<T>>;
  static constexpr access only;
  return &only;
}

// A way to reach something: the handle to start from, and the step from there. Most content needs
// neither, so both are made only on demand.
template <class Parent, class Step>
struct lazy_route {
  Parent parent;
  Step step;
};
template <class Parent, class Step>
lazy_route(Parent, Step) -> lazy_route<Parent, Step>;

template <class T>
void* address_of(T& object) {
  return const_cast<void*>(static_cast<const void*>(std::addressof(object)));
}

// `Choice` is the index of a variant's content.
template <class Holder, std::size_t Choice>
class content_route final : public route {
 public:
  void* follow(located& from) const override {
    Holder& holder = *static_cast<Holder*>(from.address);
    if constexpr (is_variant<Holder>) {
      return holder.index() == Choice ? address_of(std::get<Choice>(holder)) : nullptr;
    } else {
      return holder ? address_of(*holder) : nullptr;
    }
  }
  std::string_view failing() const override {
    return is_variant<Holder> ? "the variant holds something else now" : "it is empty now";
  }
  bool enters_container() const override { return true; }
};

template <class T, class Route>
word expose(crossing& over, T& content, const Route& way);

template <std::size_t Choice, class T, class Content, class Route>
word expose_inside(crossing& over, Content& content, const Route& way) {
  const lazy_route inward{
      [&] { return make_view(over, nullptr, way.parent(), way.step(), std::is_const_v<T>); },
      [] { return route_pointer(new content_route<std::remove_const_t<T>, Choice>); }};
  return expose(over, content, inward);
}

template <std::size_t Choice = 0, class T, class Route>
word expose_held(crossing& over, T& holder, const Route& way) {
  using type = std::remove_const_t<T>;
  if constexpr (!is_variant<type>) {
    return holder ? expose_inside<0, T>(over, *holder, way) : false_word;
  } else if constexpr (Choice == std::variant_size_v<type>) {
    return false_word;
  } else {
    if constexpr (!std::same_as<std::variant_alternative_t<Choice, type>, std::monostate>) {
      if (auto* content = std::get_if<Choice>(&holder))
        return expose_inside<Choice, T>(over, *content, way);
    }
    return expose_held<Choice + 1>(over, holder, way);
  }
}

template <class T, class Route>
word expose_container(crossing& over, const Route& way) {
  return make_view(over, access_to<std::remove_const_t<T>>(), way.parent(), way.step(),
                   std::is_const_v<T>);
}

// A container becomes a view, and an object a handle that follows `way`. All else is copied.
template <class T, class Route>
word expose(crossing& over, T& content, const Route& way) {
  using type = std::remove_const_t<T>;
  if constexpr (holder_type<type> && !has_converter<type>) {
    return expose_held(over, content, way);
  } else if constexpr (nested_container<type>) {
    return expose_container<T>(over, way);
  } else if constexpr (always_object<type>) {
    return write_routed(over, key_of<type>, way.parent(), way.step(), std::is_const_v<T>);
  } else {
    if constexpr (may_be_object<type>) {
      if (over.vm.find_class(key_of<type>) != nullptr) {
        return write_routed(over, key_of<type>, way.parent(), way.step(), std::is_const_v<T>);
      }
    }
    over.read_only_copies = true;
    // A script that the conversion runs could destroy the original.
    if constexpr (immediate<type> || !std::is_class_v<type> || !can_copy<type>()) {
      return to_word<tenure::field>(over, content);
    } else {
      return to_word<tenure::field>(over, type(content));
    }
  }
}

// Whether converting a T to a script runs no host code.
template <class T>
concept plain_content = immediate<T> || std::is_arithmetic_v<T> || std::same_as<T, std::string> ||
    always_object<T> || nested_container<T>;

// From a script to a container
// ----------------------------------------------------------------------

template <class T>
constexpr bool can_supply() {
  if constexpr (std::is_array_v<T> || std::is_const_v<T> || std::is_pointer_v<T>) {
    return false;
  } else if constexpr (has_converter<T>) {
    return requires(const value& given) { converter<T>::from(given); };
  } else if constexpr (is_unique_pointer<T>) {
    return std::is_default_constructible_v<T>;
  } else {
    return (!has_fields<T> || std::is_default_constructible_v<T>)&&can_copy<T>() && !borrowing<T>;
  }
}

// Only a plain struct is copied into a std::unique_ptr. For other classes `can_copy` may be wrong.
template <class T>
constexpr bool can_fill_pointer() {
  using target = std::remove_const_t<typename T::element_type>;
  if constexpr (std::same_as<T, std::unique_ptr<typename T::element_type>> && complete<target>) {
    return (std::is_aggregate_v<target> || std::is_trivially_copyable_v<target> ||
            !may_be_object<target>)&&can_supply<target>();
  } else {
    return false;
  }
}

// `can_supply<T>()` must be true. As `expose` gives #f for an empty holder, so this takes it.
template <class T>
std::optional<T> read_content(crossing& over, word given) {
  if constexpr (is_unique_pointer<T> && !has_converter<T>) {
    if (given == false_word) return std::optional<T>(std::in_place);
    if constexpr (can_fill_pointer<T>()) {
      using target = std::remove_const_t<typename T::element_type>;
      std::optional<target> made = read_content<target>(over, given);
      if (made) return std::make_unique<target>(std::move(*made));
    } else {
      refuse_assignment(over, key_of<T>);
    }
    return std::nullopt;
  } else {
    if constexpr (is_variant<T> && std::is_constructible_v<T, std::monostate>) {
      if (given == false_word && !std::is_constructible_v<T, std::in_place_type_t<bool>>) {
        return T(std::monostate());
      }
    }
    if constexpr (always_object<T> && std::is_polymorphic_v<T>) {
      const auto* whole =
          static_cast<const T*>(read_object(over, given, key_of<T>, object_use::copy));
      if (whole == nullptr) return std::nullopt;
      std::optional<T> made(*whole);
      if (!is_sliced(*made, *whole)) return made;
      refuse_sliced(over, key_of<T>);
      return std::nullopt;
    } else {
      return from_word<T>(over, given);
    }
  }
}

}  // namespace inlay::detail::hosting
