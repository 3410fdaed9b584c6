// Going up and down the bases that a host has declared.
#pragma once

#include <algorithm>
#include <cstdint>
#include <memory>

#include "inlay/detail/convert/class_record.hpp"

namespace inlay::detail::hosting {

INLAY_INLINE void forget_known_types(const class_record& record) {
  record.known_types.clear();
  for (const auto& link : record.bases) forget_known_types(*link->base);
}

INLAY_INLINE void join_families(const base_link& link) {
  for (class_record* each : {link.base, link.derived}) {
    if (!each->family) each->family = std::make_shared<class_family>(class_family{{each}});
  }
  // Going to a base that is not virtual only adds to the address, so any aligned one will do.
  constexpr std::uintptr_t anywhere = std::uintptr_t{1} << 20;
  void* const derived = reinterpret_cast<void*>(anywhere);  // NOLINT(performance-no-int-to-ptr)
  const auto distance = static_cast<std::ptrdiff_t>(
      link.is_virtual ? 0 : reinterpret_cast<std::uintptr_t>(link.to_base(derived)) - anywhere);
  const std::ptrdiff_t change =
      link.base->identity_offset - distance - link.derived->identity_offset;
  class_family& kept = *link.base->family;
  const std::shared_ptr<class_family> joining = link.derived->family;
  kept.irregular |=
      link.is_virtual || joining->irregular || (joining.get() == &kept && change != 0);
  if (joining.get() == &kept) return;
  for (class_record* each : joining->members) {
    kept.members.push_back(each);
    each->identity_offset += change;
    each->family = link.base->family;
  }
}

INLAY_INLINE void add_base(base_link added) {
  const auto kept = std::make_shared<const base_link>(std::move(added));
  const base_link& link = *kept->derived->bases.emplace_back(kept);
  if (link.to_derived) link.base->derived.push_back(&link);
  forget_known_types(*link.base);
  if (!link.by_type) join_families(link);
}

INLAY_INLINE std::optional<void*> address_as(const class_record& record, const type_key& wanted,
                                             void* address) {
  if (record.key->matches(wanted)) return address;
  for (const auto& link : record.bases) {
    if (const auto found = address_as(*link->base, wanted, link->to_base(address))) return found;
  }
  return std::nullopt;
}

// Where several links fit, as in a diamond, the one that leads furthest is taken.
struct descent {
  const base_link* first = nullptr;
  std::size_t length = 0;
  bool by_type = true;  // so the same holds for every object of that dynamic type

  static descent from(const class_record& record, void* address) {
    descent best;
    for (const base_link* link : record.derived) {
      best.by_type &= link->by_type;
      void* lower = link->to_derived(address);
      if (lower == nullptr) continue;
      // A dynamic_cast can also go sideways, from one copy of a repeated base.
      if (link->to_base(lower) != address) {
        best.by_type = false;
        continue;
      }
      const descent rest = from(*link->derived, lower);
      best.by_type &= rest.by_type;
      if (rest.length >= best.length) best = {link, rest.length + 1, best.by_type};
    }
    return best;
  }
};

INLAY_INLINE const base_link* next_link_down(const class_record& record, void* address) {
  const void* type = record.dynamic_type != nullptr ? record.dynamic_type(address) : nullptr;
  for (const auto& [known, link] : record.known_types) {
    if (known == type) return link;
  }
  const descent found = descent::from(record, address);
  if (found.by_type && type != nullptr) record.known_types.emplace_back(type, found.first);
  return found.first;
}

INLAY_INLINE void find_most_derived(const class_record*& record, void*& address) {
  while (!record->derived.empty()) {
    const base_link* link = next_link_down(*record, address);
    void* lower = link != nullptr ? link->to_derived(address) : nullptr;
    if (lower == nullptr || link->to_base(lower) != address) return;
    record = link->derived;
    address = lower;
  }
}

}  // namespace inlay::detail::hosting
