// The half of a class_builder that does not depend on the class.
#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <string_view>

#include "inlay/detail/convert/operations.hpp"
#include "inlay/value.hpp"

namespace inlay::detail::hosting {

class class_definition {
 public:
  class_definition(const value& scope, const type_key& key, std::string_view name);

  // Registers the class, and defines its predicate.
  result<void> begin(std::string_view doc);
  bool is_alive() const { return scope_.valid(); }
  // These two are only for when it is.
  class_record& record() const;
  // The same text, for as long as the interpreter lives.
  std::string_view keep_name(std::string_view name) const;

  result<void> add_constructor(function_pointer function, std::string_view doc);
  // `setter` may be null.
  result<void> add_member(std::string_view name, function_pointer getter, function_pointer setter,
                          std::string_view doc) const;
  result<void> add_operation(std::string_view name, operation added, bool embeds) const;
  result<void> add_base(const type_key& base, base_link link) const;
  result<void> set_printer(std::function<std::string(const void*)> printer) const;
  result<void> set_equality(std::function<bool(const void*, const void*)> equality) const;
  result<void> set_hash(std::function<std::size_t(const void*)> hash) const;

 private:
  host& engine() const { return *host::of(internals::root_of(scope_)); }
  top_level& scope() const { return internals::word_of(scope_).as<top_level>(); }
  result<void> may_define(const std::string& name) const;
  value define(const std::string& name, function_pointer function, std::string_view doc) const;

  value scope_;  // an environment
  const type_key* key_;
  std::string name_;
  value constructor_;
};

}  // namespace inlay::detail::hosting
