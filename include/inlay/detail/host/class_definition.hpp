// What a class_builder is made of.
#pragma once

#include <string>
#include <string_view>
#include <type_traits>

#include "inlay/value.hpp"

namespace inlay::detail::hosting {

// The half of a class_builder that does not depend on the class.
class class_definition {
 public:
  class_definition(const value& scope, const type_key& key, std::string_view name,
                   std::string_view doc);

  class_record& record() const;
  void add_constructor(function_pointer function, std::string_view doc);
  void add_method(std::string_view name, function_pointer function, std::string_view doc) const;
  void add_setter(std::string_view name, function_pointer function) const;

 private:
  host& engine() const;
  value define(const std::string& name, function_pointer function, std::string_view doc) const;

  value scope_;  // an environment
  const type_key* key_;
  std::string name_;
  value constructor_;
};

// An object that a constructor has made, on its way to the script.
struct constructed {
  object_reference object;
  object_destroyer destroy;
};

template <>
struct conversion<constructed> {
  template <tenure>
  static word write(crossing& over, const constructed& made) {
    return write_owned(over, made.object, made.destroy);
  }
};

// What the getter of a `field` returns.
template <class Member>
struct field_content {
  Member& member;
};

template <class Member>
struct conversion<field_content<Member>> {
  using type = std::remove_cv_t<Member>;

  template <tenure How>
  INLAY_ALWAYS_INLINE static word write(crossing& over, field_content<Member> given) {
    if constexpr (immediate<type>) {
      return to_word(over, given.member);
    } else if constexpr (points_to_data()) {
      return given.member != nullptr ? deliver<tenure::field>(over, *given.member) : false_word;
    } else {
      return deliver<tenure::field>(over, given.member);
    }
  }

 private:
  // As `int*` does. A pointer to characters is a text.
  static constexpr bool points_to_data() {
    using target = std::remove_cv_t<std::remove_pointer_t<type>>;
    return std::is_pointer_v<type> && std::is_scalar_v<target> && !character_type<target> &&
           !has_converter<type>;
  }
};

}  // namespace inlay::detail::hosting
