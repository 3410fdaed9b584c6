// The functions that a class_builder makes for a class's constructors, fields, views and bases.
#pragma once

#include <concepts>
#include <cstddef>
#include <cstring>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>

#include "inlay/detail/convert/comparing.hpp"
#include "inlay/detail/convert/holders.hpp"
#include "inlay/detail/convert/view_containers.hpp"
#include "inlay/detail/host/class_definition.hpp"

namespace inlay::detail::hosting {

template <class T>
concept data_type = std::is_object_v<T>;

// What the class itself says ----------------------------------------------------------------------

template <class T>
void describe_class([[maybe_unused]] class_record& record) {
  if constexpr (complete<T>) {
    if constexpr (can_compare<T>()) {
      record.equality = [](const void* a, const void* b) -> bool {
        return std::equal_to<>()(*static_cast<const T*>(a), *static_cast<const T*>(b));
      };
      if constexpr (has_standard_hash<T>) {
        record.standard_hash = [](const void* object) -> std::size_t {
          return std::hash<T>()(*static_cast<const T*>(object));
        };
      }
    }
    if constexpr (has_fields<T>) {
      record.holder_finders.emplace_back([](holder_search& search, const void* object) {
        find_holders_among(search, *static_cast<const T*>(object),
                           inlay_detail_fields(type_tag<T>));
      });
    }
    if constexpr (std::is_polymorphic_v<T>) {
      record.dynamic_type = [](const void* object) {
        return dynamic_type_of(*static_cast<const T*>(object));
      };
#if INLAY_HAS_RTTI
      record.whole_object = [](const void* object) {
        return dynamic_cast<const void*>(static_cast<const T*>(object));
      };
#endif
    }
  }
}

template <class T, class Base>
base_link link_to_base() {
  static_assert(std::derived_from<T, Base>, "inlay: this is not a public base of the class");
  base_link link{};
  link.to_base = [](void* object) -> void* { return static_cast<Base*>(static_cast<T*>(object)); };
  link.is_virtual = !requires(Base * base) { static_cast<T*>(base); };
#if INLAY_HAS_RTTI
  if constexpr (std::is_polymorphic_v<Base>) {
    link.to_derived = [](void* base) -> void* {
      return dynamic_cast<T*>(static_cast<Base*>(base));
    };
    link.by_type = true;
  }
#endif
  return link;
}

template <class T, class Base, class IsOne>
base_link link_to_base(IsOne is_one) {
  base_link link = link_to_base<T, Base>();
  link.by_type = false;
  link.to_derived = [is_one](void* object) -> void* {
    Base* base = static_cast<Base*>(object);
    return std::invoke(is_one, std::as_const(*base)) ? static_cast<T*>(base) : nullptr;
  };
  return link;
}

// Constructors ------------------------------------------------------------------------------------

template <class T, class... Parameters>
struct constructor_of {
  made_word operator()(crossing& over, Parameters... given) const {
    return {write_made<T>(over, [&] {
      if constexpr (std::is_constructible_v<T, Parameters...>) {
        return T(std::forward<Parameters>(given)...);
      } else {
        return T{std::forward<Parameters>(given)...};
      }
    })};
  }
};

// Fields ------------------------------------------------------------------------------------------

// As `int*` does. A pointer to characters is a text.
template <class T, class Target = std::remove_cv_t<std::remove_pointer_t<T>>>
concept points_to_data =
    std::is_pointer_v<T> && std::is_scalar_v<Target> && !character_type<Target> &&
    !has_converter<T>;

template <class T>
concept would_dangle = borrowing<T> ||
    (std::is_pointer_v<T> && !has_converter<T> && !std::is_function_v<std::remove_pointer_t<T>>);

template <class T, class Member, class Owner>
void watch_holders(const class_definition& definition, [[maybe_unused]] Member Owner::*member) {
  if constexpr (!std::is_scalar_v<Member> && std::is_object_v<Member>) {
    definition.record().holder_finders.emplace_back(
        [member](holder_search& search, const void* object) {
          find_holders(search, static_cast<const T*>(object)->*member);
        });
  }
}

template <class T, class Member, class Owner>
result<void> add_field(const class_definition& definition, std::string_view name,
                       Member Owner::*member, std::string_view doc) {
  using type = std::remove_cv_t<Member>;
  if (!definition.is_alive()) return ownerless_error();
  watch_holders<T>(definition, member);
  // It takes a const object too, and the handle that it returns is then read-only.
  const auto get = [member, kept = definition.keep_name(name)](crossing& over,
                                                               const T& object) -> made_word {
    Member& content = const_cast<T&>(object).*member;
    over.member_name = &kept;
    if constexpr (points_to_data<type>) {
      return {content != nullptr ? deliver<tenure::field>(over, *content) : false_word};
    } else {
      return {deliver<tenure::field>(over, content)};
    }
  };
  function_pointer set;
  if constexpr (std::is_copy_assignable_v<Member> && can_copy<type>() && !would_dangle<type>) {
    set = bind_function<T>([member](crossing& over, T& object, Member next) -> made_word {
      if constexpr (!std::is_scalar_v<Member>) {
        over.returning = false;
        if (!over.may_destroy_content_of(std::addressof(object.*member), sizeof(Member)))
          return {failure};
      }
      object.*member = std::move(next);
      return {unspecified};
    });
  }
  return definition.add_member(name, bind_function<T>(get), std::move(set), doc);
}

// Views -------------------------------------------------------------------------------------------

template <class T, class Member>
class member_route final : public route {
 public:
  member_route(const Member& member, std::string_view name) : member_(member), name_(name) {}

  void* follow(located& from) const override {
    std::optional<void*> object = address_as(*from.record, key_of<T>, from.address);
    if (!object) object = address_as(*from.narrow().record, key_of<T>, from.address);
    return object ? address_of(std::invoke(member_, *static_cast<T*>(*object))) : nullptr;
  }
  std::string step() const override { return "." + std::string(name_); }
  std::string_view failing() const override {
    return "its object has been replaced by one of another class";
  }

 private:
  Member member_;
  std::string_view name_;  // the class's record keeps it
};

// A parameter that is converted as an element of a view is.
template <class T>
struct view_content {
  T held;
};

template <class T>
struct conversion<view_content<T>> {
  static std::optional<view_content<T>> read(crossing& over, word given) {
    std::optional<T> made = read_content<T>(over, given);
    if (!made) return std::nullopt;
    return view_content<T>{std::move(*made)};
  }
};

template <class T, class Member>
result<void> add_view(const class_definition& definition, std::string_view name, Member member,
                      std::string_view doc) {
  using reference = std::invoke_result_t<const Member&, T&>;
  using content = std::remove_reference_t<reference>;
  using type = std::remove_const_t<content>;
  constexpr bool is_viewable = std::is_lvalue_reference_v<reference> &&
                               (holder_type<type> || viewable_map<type> || viewable_sequence<type>);
  static_assert(
      is_viewable || can_cross<reference>,
      "inlay: a view is of a sequence, a map with unique keys, an optional, a variant or a "
      "unique_ptr; use field or property for any other");
  if (!definition.is_alive()) return ownerless_error();
  function_pointer get;
  function_pointer set;
  if constexpr (is_viewable) {
    if constexpr (std::is_member_object_pointer_v<Member>) watch_holders<T>(definition, member);
    get = bind_function<T>([member, kept = definition.keep_name(name)](
                               crossing& over, [[maybe_unused]] const T& object) -> made_word {
      const lazy_route way{
          [&] { return over.self; },
          [&] { return route_pointer(new member_route<T, Member>(member, kept)); }};
      if constexpr (holder_type<type>) {
        return {expose_held(over, std::invoke(member, const_cast<T&>(object)), way)};
      } else {
        return {expose_container<content>(over, way)};
      }
    });
    if constexpr (can_supply<content>() && std::is_move_assignable_v<content>) {
      set = bind_function<T>(
          [member](crossing& over, T& object, view_content<type> next) -> made_word {
            type& place = std::invoke(member, object);
            over.returning = false;
            if (!over.may_destroy_content_of(std::addressof(place), sizeof(type))) return {failure};
            place = std::move(next.held);
            return {unspecified};
          });
    }
  }
  return definition.add_member(name, std::move(get), std::move(set), doc);
}

}  // namespace inlay::detail::hosting
