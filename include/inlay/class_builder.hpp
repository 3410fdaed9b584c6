// Registers the parts of a class. Each call takes effect at once, so the builder may be dropped or
// kept. A call fails if it would define a name that a script has made a constant, or if the
// interpreter is gone; its `try_` twin returns that error.
#pragma once

#include <concepts>
#include <cstddef>
#include <functional>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>

#include "inlay/detail/host/class_definition.hpp"
#include "inlay/detail/host/class_members.hpp"

namespace inlay {

template <class T>
class class_builder {
  static_assert(std::is_class_v<T> || std::is_union_v<T>, "inlay: define_class takes a class");

 public:
  // Defines `make-NAME`. Several constructors are tried in order, as by `overload`.
  template <class... Parameters>
  class_builder& constructor(std::string_view doc = {}) {
    return done(try_constructor<Parameters...>(doc));
  }
  template <class... Parameters>
  result<void> try_constructor(std::string_view doc = {}) {
    return try_constructor(detail::hosting::constructor_of<T, Parameters...>(), doc);
  }
  // The same, from a function that returns the object or a smart pointer to it.
  template <detail::hosting::not_text Factory>
  class_builder& constructor(Factory&& factory, std::string_view doc = {}) {
    return done(try_constructor(std::forward<Factory>(factory), doc));
  }
  template <detail::hosting::not_text Factory>
  result<void> try_constructor(Factory&& factory, std::string_view doc = {}) {
    return definition_.add_constructor(
        detail::hosting::bind_function(std::forward<Factory>(factory)), doc);
  }

  // Defines `NAME-name`, which gives a copy of a container, and `set-NAME-name!` unless the member
  // is const, cannot be assigned, or is a pointer or a std::span or the like, which would dangle.
  template <detail::hosting::data_type Member, class Owner>
  class_builder& field(std::string_view name, Member Owner::*member, std::string_view doc = {}) {
    return done(try_field(name, member, doc));
  }
  template <detail::hosting::data_type Member, class Owner>
  result<void> try_field(std::string_view name, Member Owner::*member, std::string_view doc = {}) {
    return detail::hosting::add_field<T>(definition_, name, member, doc);
  }

  // Defines `NAME-name`, through which a script changes a sequence or a map in place. For an
  // optional, variant or unique_ptr it gives the content, or #f. `member` is a pointer to a data
  // member, or a function that returns a reference to one. `set-NAME-name!` replaces all of it.
  template <std::invocable<T&> Member>
  class_builder& view(std::string_view name, Member member, std::string_view doc = {}) {
    return done(try_view(name, member, doc));
  }
  template <std::invocable<T&> Member>
  result<void> try_view(std::string_view name, Member member, std::string_view doc = {}) {
    return detail::hosting::add_view<T>(definition_, name, member, doc);
  }

  // Defines `NAME-name` and `set-NAME-name!` from functions. Whatever the setter returns is passed
  // on.
  template <class Getter, detail::hosting::not_text Setter>
  class_builder& property(std::string_view name, Getter&& getter, Setter&& setter,
                          std::string_view doc = {}) {
    return done(
        try_property(name, std::forward<Getter>(getter), std::forward<Setter>(setter), doc));
  }
  template <class Getter, detail::hosting::not_text Setter>
  result<void> try_property(std::string_view name, Getter&& getter, Setter&& setter,
                            std::string_view doc = {}) {
    return definition_.add_member(
        name, detail::hosting::bind_function<T>(std::forward<Getter>(getter)),
        detail::hosting::bind_function<T>(std::forward<Setter>(setter)), doc);
  }
  template <class Getter>
  class_builder& property(std::string_view name, Getter&& getter, std::string_view doc = {}) {
    return method(name, std::forward<Getter>(getter), doc);
  }
  template <class Getter>
  result<void> try_property(std::string_view name, Getter&& getter, std::string_view doc = {}) {
    return try_method(name, std::forward<Getter>(getter), doc);
  }

  // Defines `NAME-name` from a member function, or any function whose first parameter is the
  // object.
  template <class Function>
  class_builder& method(std::string_view name, Function&& function, std::string_view doc = {}) {
    return done(try_method(name, std::forward<Function>(function), doc));
  }
  template <class Function>
  result<void> try_method(std::string_view name, Function&& function, std::string_view doc = {}) {
    return definition_.add_member(
        name, detail::hosting::bind_function<T>(std::forward<Function>(function)), nullptr, doc);
  }

  // Lets one of the built-ins + - * / = < and abs take objects of this class. `function` has one or
  // two operands, and a repeated name adds an overload.
  template <class Function>
  class_builder& operation(std::string_view name, Function&& function) {
    return done(try_operation(name, std::forward<Function>(function)));
  }
  template <class Function>
  result<void> try_operation(std::string_view name, Function&& function) {
    return definition_.add_operation(
        name, detail::hosting::make_operation<T>(std::forward<Function>(function)),
        detail::hosting::embeddable<T>);
  }

  // Lets an object of this class stand wherever one of `Base` is wanted. With RTTI and virtual
  // functions, a `Base` that is really of this class then reaches scripts as this class.
  template <class Base>
  class_builder& base() {
    return done(try_base<Base>());
  }
  template <class Base>
  result<void> try_base() {
    return definition_.add_base(detail::hosting::key_of<Base>,
                                detail::hosting::link_to_base<T, Base>());
  }
  // The same with no need of either: `is_one` says whether a `Base` is really of this class.
  template <class Base, std::predicate<const Base&> IsOne>
  class_builder& base(IsOne is_one) {
    return done(try_base<Base>(is_one));
  }
  template <class Base, std::predicate<const Base&> IsOne>
  result<void> try_base(IsOne is_one) {
    return definition_.add_base(detail::hosting::key_of<Base>,
                                detail::hosting::link_to_base<T, Base>(is_one));
  }

  // `print` gives the whole printed form, in place of #<NAME>. It must not call a script.
  template <std::invocable<const T&> Print>
  class_builder& printer(Print print) {
    return done(try_printer(print));
  }
  template <std::invocable<const T&> Print>
  result<void> try_printer(Print print) {
    return definition_.set_printer([print](const void* object) {
      return std::string{std::invoke(print, *static_cast<const T*>(object))};
    });
  }

  // What `equal?` asks of two objects, in place of `operator==`. It must not call a script.
  template <std::predicate<const T&, const T&> Equal>
  class_builder& equality(Equal equal) {
    return done(try_equality(equal));
  }
  template <std::predicate<const T&, const T&> Equal>
  result<void> try_equality(Equal equal) {
    return definition_.set_equality([equal](const void* a, const void* b) -> bool {
      return std::invoke(equal, *static_cast<const T*>(a), *static_cast<const T*>(b));
    });
  }

  // A number that is the same for equal objects, in place of std::hash. It must not call a script.
  template <std::invocable<const T&> Hash>
  class_builder& hash(Hash hash_of) {
    return done(try_hash(hash_of));
  }
  template <std::invocable<const T&> Hash>
  result<void> try_hash(Hash hash_of) {
    return definition_.set_hash([hash_of](const void* object) {
      const auto number = std::invoke(hash_of, *static_cast<const T*>(object));
      return std::hash<std::remove_const_t<decltype(number)>>()(number);
    });
  }

 private:
  friend class basic_environment<default_traits>;

  template <class... Bases>
  static result<class_builder> begin(const value& scope, std::string_view name,
                                     std::string_view doc) {
    class_builder made(scope, name);
    result<void> outcome = made.definition_.begin(doc);
    if (outcome) detail::hosting::describe_class<T>(made.definition_.record());
    ((outcome = outcome ? made.template try_base<Bases>() : outcome), ...);
    if (!outcome) return outcome.error();
    return made;
  }

  class_builder(const value& scope, std::string_view name)
      : definition_(scope, detail::hosting::key_of<T>, name) {}
  class_builder& done(const result<void>& outcome) {
    outcome.value();
    return *this;
  }

  detail::hosting::class_definition definition_;
};

}  // namespace inlay

#ifndef INLAY_SEPARATE_COMPILATION
#include "inlay/detail/host/class_definition.inl"
#endif
