// How the host's objects are printed, compared and hashed. The engine calls these with no crossing
// and at no safe point, so whatever the host's code throws in them counts as no answer.
#pragma once

#include <cstdint>
#include <string>

#include "inlay/detail/convert/instance.hpp"
#include "inlay/detail/convert/objects.hpp"

namespace inlay::detail::hosting {

INLAY_INLINE located locate_own_class(word handle) {
  return guarded([&]() -> located { return locate(handle).narrow(); },
                 [&] {
                   return located{&record_of(handle), nullptr, handle, {}};
                 });
}

// The object must be of class `wanted`.
INLAY_INLINE const void* part_of(const located& at, const class_record& wanted) {
  return *address_as(*at.record, *wanted.key, at.address);
}

INLAY_INLINE std::string print_instance(word handle) {
  const located at = locate_own_class(handle);
  const auto plain = [&] {
    const bool is_view = at.record->shape != foreign_shape::opaque;
    return "#<" + at.record->script_name + (is_view ? " " + path_of(handle) : "") +
           (at.address == nullptr ? " (gone)>" : ">");
  };
  const class_record& printing = at.record->printer ? *at.record : record_of(handle);
  if (at.address == nullptr || !printing.printer) return plain();
  return guarded([&] { return printing.printer(part_of(at, printing)); }, plain);
}

INLAY_INLINE bool is_one_object(word a, const located& first, word b, const located& second) {
  if (first.address == nullptr || second.address == nullptr) return false;
  const class_record& one = *first.record;
  const class_record& other = *second.record;
  if (one.shape != foreign_shape::opaque) {
    return &one == &other && first.address == second.address &&
           instance::of(a).container == instance::of(b).container;
  }
  if (address_as(one, *other.key, first.address) == second.address ||
      address_as(other, *one.key, second.address) == first.address) {
    return true;
  }
  return one.whole_object != nullptr && other.whole_object != nullptr &&
         one.whole_object(first.address) == other.whole_object(second.address) &&
         one.dynamic_type(first.address) == other.dynamic_type(second.address);
}

INLAY_INLINE bool instances_eqv(word a, word b) {
  return is_instance(b) && is_one_object(a, locate_own_class(a), b, locate_own_class(b));
}

INLAY_INLINE bool instances_equal(word a, word b) {
  if (!is_instance(b)) return false;
  const located first = locate_own_class(a);
  const located second = locate_own_class(b);
  if (first.address == nullptr || second.address == nullptr) return false;
  if (is_one_object(a, first, b, second)) return true;
  // By their own class, or else by the class as which both reached the script.
  const bool by_own = first.record == second.record && first.record->equality;
  if (!by_own && &record_of(a) != &record_of(b)) return false;
  const class_record& shared = by_own ? *first.record : record_of(a);
  const auto compare = [&] {
    return shared.equality(part_of(first, shared), part_of(second, shared));
  };
  return shared.equality && guarded(compare, [] { return false; });
}

INLAY_INLINE std::size_t hash_by_address(const located& at) {
  const class_record& record = *at.record;
  const class_record* related =
      find_among_bases(record, [](const class_record& each) { return each.family != nullptr; });
  if (related != nullptr) {
    if (related->family->irregular) return 0;
    return reinterpret_cast<std::uintptr_t>(part_of(at, *related)) -
           static_cast<std::uintptr_t>(related->identity_offset);
  }
  return reinterpret_cast<std::uintptr_t>(
      record.whole_object != nullptr ? record.whole_object(at.address) : at.address);
}

// A base's hash comes first, since the object may be `equal?` to one that has only that base.
INLAY_INLINE const class_record* hashing_class(const class_record& record) {
  for (const auto& link : record.bases) {
    if (const class_record* found = hashing_class(*link->base)) return found;
  }
  const bool can_hash = record.chosen_hash || record.standard_hash != nullptr;
  return record.equality && can_hash ? &record : nullptr;
}

INLAY_INLINE std::size_t hash_by_content(const located& at) {
  const auto compares = [](const class_record& each) { return each.equality != nullptr; };
  if (find_among_bases(*at.record, compares) == nullptr) return hash_by_address(at);
  const class_record* hashing = hashing_class(*at.record);
  if (hashing == nullptr) return 0;
  const void* object = part_of(at, *hashing);
  return guarded(
      [&] {
        return hashing->chosen_hash ? hashing->chosen_hash(object) : hashing->standard_hash(object);
      },
      [] { return std::size_t{0}; });
}

INLAY_INLINE std::size_t hash_instance(word handle, bool by_content) {
  const located at = locate_own_class(handle);
  const auto hash = [&] { return by_content ? hash_by_content(at) : hash_by_address(at); };
  if (handle.as<foreign>().has(handle_flag::embedded)) return hash();
  instance& held = instance::of(handle);
  std::size_t& latest = by_content ? held.content_hash : held.identity_hash;
  if (at.address != nullptr) latest = hash();
  return latest;
}

INLAY_INLINE class_record& register_class(host& vm, const type_key& key, std::string_view name) {
  class_record& record = vm.add_class(key);
  record.name = record.script_name = name;
  record.destroy = destroy_object<instance>;
  record.print = print_instance;
  record.eqv = instances_eqv;
  record.equal = instances_equal;
  record.hash = hash_instance;
  record.is_host_class = true;
  return record;
}

}  // namespace inlay::detail::hosting
