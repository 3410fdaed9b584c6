// Registering a class. Each call of the builder defines its procedures at once, so the builder may
// be dropped or kept.
#pragma once

#include <concepts>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>

#include "inlay/detail/convert/comparing.hpp"
#include "inlay/detail/convert/holders.hpp"
#include "inlay/detail/host/class_definition.hpp"

namespace inlay {

template <class T>
class class_builder {
  static_assert(std::is_class_v<T> || std::is_union_v<T>, "inlay: define_class takes a class");

 public:
  // Defines `make-NAME`. Several constructors are tried in order, as by `overload`.
  template <class... Parameters>
  class_builder& constructor(std::string_view doc = {}) {
    return constructor(
        [](Parameters... given) -> detail::hosting::constructed {
          T* made = nullptr;
          if constexpr (std::is_constructible_v<T, Parameters...>) {
            made = new T(std::forward<Parameters>(given)...);
          } else {
            made = new T{std::forward<Parameters>(given)...};
          }
          return {detail::hosting::refer_to(*made), detail::hosting::destroy_object<T>};
        },
        doc);
  }
  // The same, from a function that returns the object or a smart pointer to it.
  template <detail::hosting::not_text Factory>
  class_builder& constructor(Factory&& factory, std::string_view doc = {}) {
    definition_.add_constructor(detail::hosting::bind_function(std::forward<Factory>(factory)),
                                doc);
    return *this;
  }

  // Defines `NAME-name`, and `set-NAME-name!` unless the member is const, cannot be assigned, or is
  // a view or pointer, which would dangle.
  template <class Member, class Owner>
  requires std::is_object_v<Member> class_builder& field(std::string_view name,
                                                         Member Owner::*member,
                                                         std::string_view doc = {}) {
    // It takes a const object too, and the instance that it returns is then read-only.
    const auto get = [member](const T& object) {
      return detail::hosting::field_content<Member>{const_cast<T&>(object).*member};
    };
    method(name, get, doc);
    if constexpr (!std::is_scalar_v<Member>) {
      definition_.record().holder_finders.emplace_back(
          [member](detail::hosting::holder_search& search, const void* object) {
            find_holders(search, static_cast<const T*>(object)->*member);
          });
    }
    constexpr bool dangles =
        detail::hosting::borrowing<Member> ||
        (std::is_pointer_v<Member> && !detail::hosting::has_converter<Member> &&
         !std::is_function_v<std::remove_pointer_t<Member>>);
    if constexpr (std::is_copy_assignable_v<Member> && !dangles) {
      const auto set = [member](T& object, Member next) { object.*member = std::move(next); };
      definition_.add_setter(name, detail::hosting::bind_function<T>(set));
    }
    return *this;
  }
  // Defines the same two from functions. Whatever the setter returns is passed on.
  template <class Getter, detail::hosting::not_text Setter>
  class_builder& property(std::string_view name, Getter&& getter, Setter&& setter,
                          std::string_view doc = {}) {
    definition_.add_setter(name, detail::hosting::bind_function<T>(std::forward<Setter>(setter)));
    return method(name, std::forward<Getter>(getter), doc);
  }
  template <class Getter>
  class_builder& property(std::string_view name, Getter&& getter, std::string_view doc = {}) {
    return method(name, std::forward<Getter>(getter), doc);
  }

  // Defines `NAME-name` from a member function, or any function whose first parameter is the
  // object.
  template <class Function>
  class_builder& method(std::string_view name, Function&& function, std::string_view doc = {}) {
    definition_.add_method(
        name, detail::hosting::bind_function<T>(std::forward<Function>(function)), doc);
    return *this;
  }

  // Lets an object of this class stand wherever one of `Base` is wanted.
  template <class Base>
  class_builder& base() {
    static_assert(std::derived_from<T, Base>, "inlay: this is not a public base of the class");
    const auto convert = [](void* object) -> void* {
      return static_cast<Base*>(static_cast<T*>(object));
    };
    definition_.record().bases.push_back({&detail::hosting::key_of<Base>, convert});
    return *this;
  }

  // `print` gives the whole printed form, in place of #<NAME>. It must not call a script.
  template <std::invocable<const T&> Print>
  class_builder& printer(Print print) {
    definition_.record().printer = [print](const void* object) {
      return std::string{std::invoke(print, *static_cast<const T*>(object))};
    };
    return *this;
  }
  // What `equal?` asks of two objects, in place of `operator==`. It must not call a script.
  template <std::predicate<const T&, const T&> Equal>
  class_builder& equality(Equal equal) {
    definition_.record().equality = [equal](const void* a, const void* b) -> bool {
      return std::invoke(equal, *static_cast<const T*>(a), *static_cast<const T*>(b));
    };
    definition_.record().standard_hash = nullptr;
    return *this;
  }
  // A number that is the same for equal objects, in place of std::hash. It must not call a script.
  template <std::invocable<const T&> Hash>
  class_builder& hash(Hash hash_of) {
    definition_.record().chosen_hash = [hash_of](const void* object) {
      return static_cast<std::size_t>(std::invoke(hash_of, *static_cast<const T*>(object)));
    };
    return *this;
  }

 private:
  friend class basic_environment<default_traits>;

  class_builder(const value& scope, std::string_view name, std::string_view doc)
      : definition_(scope, detail::hosting::key_of<T>, name, doc) {
    if constexpr (detail::hosting::can_compare<T>()) {
      equality(std::equal_to<>());
      if constexpr (detail::hosting::has_standard_hash<T>) {
        definition_.record().standard_hash = [](const void* object) -> std::size_t {
          return std::hash<T>()(*static_cast<const T*>(object));
        };
      }
    }
    if constexpr (detail::hosting::has_fields<T>) {
      definition_.record().holder_finders.emplace_back(
          [](detail::hosting::holder_search& search, const void* object) {
            find_holders_among(search, *static_cast<const T*>(object),
                               inlay_detail_fields(detail::hosting::type_tag<T>));
          });
    }
  }

  detail::hosting::class_definition definition_;
};

}  // namespace inlay

#ifndef INLAY_SEPARATE_COMPILATION
#include "inlay/detail/host/class_definition.inl"
#endif
