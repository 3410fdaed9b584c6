// The procedures that a class defines, and their names.
#pragma once

#include "inlay/detail/host/class_definition.hpp"

namespace inlay::detail::hosting {

INLAY_INLINE class_definition::class_definition(const value& scope, const type_key& key,
                                                std::string_view name, std::string_view doc)
    : scope_(scope), key_(&key), name_(name) {
  host& vm = engine();
  register_class(vm, key, name);
  vm.document(name, doc);
  const auto test = [&vm, &key](const value& given) {
    return is_instance_of(vm, internals::word_of(given), key);
  };
  define(name_ + "?", bind_function(test), doc);
}

INLAY_INLINE host& class_definition::engine() const {
  if (!scope_.valid()) throw_error(ownerless_error());
  return *host::of(internals::root_of(scope_));
}

INLAY_INLINE class_record& class_definition::record() const { return *engine().find_class(*key_); }

INLAY_INLINE value class_definition::define(const std::string& name, function_pointer function,
                                            std::string_view doc) const {
  crossing over(engine(), name);
  value procedure = internals::make_value(over.vm, write_function(over, std::move(function)));
  top_level& where = internals::word_of(scope_).as<top_level>();
  over.vm.define_named(where, name, internals::word_of(procedure), doc).value();
  over.vm.collect_if_due();
  return procedure;
}

INLAY_INLINE void class_definition::add_constructor(function_pointer function,
                                                    std::string_view doc) {
  if (!constructor_.valid()) {
    constructor_ = define("make-" + name_, std::move(function), doc);
    return;
  }
  add_candidate(internals::word_of(constructor_), std::move(function));
  if (!doc.empty()) engine().document("make-" + name_, doc);
}

INLAY_INLINE void class_definition::add_method(std::string_view name, function_pointer function,
                                               std::string_view doc) const {
  define(name_ + "-" + std::string(name), std::move(function), doc);
}

INLAY_INLINE void class_definition::add_setter(std::string_view name,
                                               function_pointer function) const {
  define("set-" + name_ + "-" + std::string(name) + "!", std::move(function), {});
}

}  // namespace inlay::detail::hosting
