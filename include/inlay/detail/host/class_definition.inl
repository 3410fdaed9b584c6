// The procedures that a class defines, and their names. A call that fails has changed nothing.
#pragma once

#include <memory>
#include <string>
#include <utility>

#include "inlay/detail/host/class_definition.hpp"

namespace inlay::detail::hosting {

INLAY_INLINE class_definition::class_definition(const value& scope, const type_key& key,
                                                std::string_view name)
    : scope_(scope), key_(&key), name_(name) {}

INLAY_INLINE class_record& class_definition::record() const { return engine().add_class(*key_); }

INLAY_INLINE std::string_view class_definition::keep_name(std::string_view name) const {
  return *record().member_names.emplace_back(std::make_shared<const std::string>(name));
}

INLAY_INLINE result<void> class_definition::may_define(const std::string& name) const {
  if (!is_alive()) return ownerless_error();
  cell& variable = engine().variable_named(scope(), engine().name_from(name));
  const bool is_fixed = variable.is_own_constant() && !engine().may_replace_constant(variable);
  // That fails, with the usual error.
  return is_fixed ? engine().define_for_host(variable, variable.value) : result<void>();
}

// `may_define` must have allowed it.
INLAY_INLINE value class_definition::define(const std::string& name, function_pointer function,
                                            std::string_view doc) const {
  crossing over(engine(), name);
  value procedure = internals::make_value(over.vm, write_function(over, std::move(function)));
  over.vm.define_named(scope(), name, internals::word_of(procedure), doc).value();
  over.vm.collect_if_due();
  return procedure;
}

INLAY_INLINE result<void> class_definition::begin(std::string_view doc) {
  if (result<void> allowed = may_define(name_ + "?"); !allowed) return allowed;
  register_class(engine(), *key_, name_);
  engine().document(name_, doc);
  const auto test = [key = key_](const value& given) {
    return is_instance_of(internals::word_of(given), *key);
  };
  define(name_ + "?", bind_function(test), doc);
  return {};
}

INLAY_INLINE result<void> class_definition::add_constructor(function_pointer function,
                                                            std::string_view doc) {
  const std::string name = "make-" + name_;
  if (constructor_.valid()) {
    add_candidate(internals::word_of(constructor_), std::move(function));
    if (!doc.empty()) engine().document(name, doc);
    return {};
  }
  result<void> allowed = may_define(name);
  if (allowed) constructor_ = define(name, std::move(function), doc);
  return allowed;
}

INLAY_INLINE result<void> class_definition::add_member(std::string_view name,
                                                       function_pointer getter,
                                                       function_pointer setter,
                                                       std::string_view doc) const {
  const std::string getter_name = name_ + "-" + std::string(name);
  const std::string setter_name = "set-" + getter_name + "!";
  result<void> allowed = may_define(getter_name);
  if (allowed && setter) allowed = may_define(setter_name);
  if (!allowed) return allowed;
  define(getter_name, std::move(getter), doc);
  if (setter) define(setter_name, std::move(setter), {});
  return {};
}

INLAY_INLINE result<void> class_definition::add_operation(std::string_view name, operation added,
                                                          bool embeds) const {
  if (!is_alive()) return ownerless_error();
  result<void> outcome = hosting::add_operation(record(), name, std::move(added));
  if (outcome) record().embeds_objects = embeds;
  return outcome;
}

INLAY_INLINE result<void> class_definition::add_base(const type_key& base, base_link link) const {
  if (!is_alive()) return ownerless_error();
  link.base = &engine().add_class(base);
  link.derived = &record();
  hosting::add_base(std::move(link));
  return {};
}

INLAY_INLINE result<void> class_definition::set_printer(
    std::function<std::string(const void*)> printer) const {
  if (!is_alive()) return ownerless_error();
  record().printer = std::move(printer);
  return {};
}

INLAY_INLINE result<void> class_definition::set_equality(
    std::function<bool(const void*, const void*)> equality) const {
  if (!is_alive()) return ownerless_error();
  record().equality = std::move(equality);
  record().standard_hash = nullptr;
  return {};
}

INLAY_INLINE result<void> class_definition::set_hash(
    std::function<std::size_t(const void*)> hash) const {
  if (!is_alive()) return ownerless_error();
  record().chosen_hash = std::move(hash);
  return {};
}

}  // namespace inlay::detail::hosting
