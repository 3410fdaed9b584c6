// Instances: who owns each object, and whether it is still there.
#pragma once

#include <algorithm>
#include <cstdint>
#include <memory>
#include <string>
#include <vector>

#include "inlay/detail/convert/objects.hpp"

namespace inlay::detail::hosting {

// The payload of a foreign whose kind is a class_record.
struct instance {
  instance(void* object, bool is_const) : address(object), read_only(is_const) {}
  instance(const instance&) = delete;
  instance& operator=(const instance&) = delete;
  ~instance() {
    if (destroy != nullptr) destroy(address);
  }

  static instance& of(word given) { return *static_cast<instance*>(given.as<foreign>().payload); }
  // A member of an object goes with that object.
  bool whole_gone() const { return whole->ended || (whole->weak && whole->watched.expired()); }
  bool gone() const { return whole_gone() || (!holders.empty() && emptied()); }
  // Outermost first, since an inner holder is there only while the outer ones are unchanged.
  bool emptied() const {
    return std::any_of(holders.begin(), holders.end(), [](const holder_watch& each) {
      return each.state_of(each.holder) != each.state;
    });
  }

  void* address;
  bool read_only;
  bool ended = false;  // its loan has
  bool weak = false;
  instance* whole = this;  // the foreign's `owner` keeps it alive
  // At most one of these is set. With none, the object is the host's.
  object_destroyer destroy = nullptr;
  std::shared_ptr<const void> shared;
  std::weak_ptr<const void> watched;
  std::vector<holder_watch> holders;  // those that a member lies in
  std::size_t last_hash = 0;          // so that a table still finds it when it is gone
};

INLAY_INLINE const class_record& record_of(word given) {
  return static_cast<const class_record&>(*given.as<foreign>().kind);
}

INLAY_INLINE std::string print_instance(const foreign_class& kind, void* payload) {
  const auto& record = static_cast<const class_record&>(kind);
  const auto& held = *static_cast<const instance*>(payload);
  const auto plain = [&] { return "#<" + record.script_name + (held.gone() ? " (gone)>" : ">"); };
  const std::shared_ptr<const void> alive = held.whole->watched.lock();
  if (held.gone() || !record.printer) return plain();
  return guarded([&] { return record.printer(held.address); }, plain);
}

INLAY_INLINE bool instances_equal(const foreign_class& kind, void* payload, void* other) {
  const auto& record = static_cast<const class_record&>(kind);
  const auto& a = *static_cast<const instance*>(payload);
  const auto& b = *static_cast<const instance*>(other);
  const std::shared_ptr<const void> alive[] = {a.whole->watched.lock(), b.whole->watched.lock()};
  if (a.gone() || b.gone()) return false;
  if (a.address == b.address || !record.equality) return a.address == b.address;
  return guarded([&] { return record.equality(a.address, b.address); }, [] { return false; });
}

INLAY_INLINE std::size_t hash_instance(const foreign_class& kind, void* payload) {
  const auto& record = static_cast<const class_record&>(kind);
  auto& held = *static_cast<instance*>(payload);
  if (!record.equality) return reinterpret_cast<std::uintptr_t>(held.address);
  const std::shared_ptr<const void> alive = held.whole->watched.lock();
  const auto by_content = [&]() -> std::size_t {
    if (record.chosen_hash) return record.chosen_hash(held.address);
    return record.standard_hash != nullptr ? record.standard_hash(held.address) : 0;
  };
  if (!held.gone()) held.last_hash = guarded(by_content, [] { return std::size_t{0}; });
  return held.last_hash;
}

INLAY_INLINE class_record& register_class(host& vm, const type_key& key, std::string_view name) {
  class_record& record = vm.add_class(key);
  record.name = record.script_name = name;
  record.destroy = destroy_object<instance>;
  record.print = print_instance;
  record.equal = instances_equal;
  record.hash = hash_instance;
  record.is_host_class = true;
  return record;
}

// Nothing unless `wanted` is the class or one of its bases. A null address stays null.
INLAY_INLINE std::optional<void*> convert_address(host& vm, const class_record& record,
                                                  const type_key& wanted, void* address) {
  if (record.key->matches(wanted)) return address;
  for (const class_record::base_link& base : record.bases) {
    void* converted = base.convert(address);
    if (base.key->matches(wanted)) return converted;
    if (const class_record* further = vm.find_class(*base.key)) {
      if (const auto found = convert_address(vm, *further, wanted, converted)) return found;
    }
  }
  return std::nullopt;
}

INLAY_INLINE bool is_instance_of(host& vm, word given, const type_key& key) {
  return is_instance(given) && convert_address(vm, record_of(given), key, nullptr);
}

INLAY_INLINE const class_record* require_class(crossing& over, const type_key& key) {
  const class_record* record = over.vm.find_class(key);
  if (record == nullptr && !over.quiet) {
    over.refuse("the class " + std::string(key.name()) +
                " was never registered; call define_class for it");
  }
  return record;
}

// All of `read_object` but its common case.
INLAY_NEVER_INLINE INLAY_INLINE void* find_object(crossing& over, word given, const type_key& key,
                                                  bool changes) {
  if (!is_instance_of(over.vm, given, key)) {
    const class_record* record = over.quiet ? nullptr : require_class(over, key);
    if (record != nullptr) {
      const bool vowel = record->name.substr(0, 1).find_first_of("aeiouAEIOU") == 0;
      over.expected((vowel ? "an " : "a ") + record->script_name, given);
    }
    return nullptr;
  }
  const class_record& record = record_of(given);
  const instance& held = instance::of(given);
  if (held.whole->weak) over.keep<std::shared_ptr<const void>>(held.whole->watched.lock());
  const char* trouble = nullptr;
  if (held.whole_gone()) {
    trouble = held.whole->weak ? " has expired: the host has destroyed it"
                               : " has expired: its loan has ended";
  } else if (held.gone()) {
    trouble = " has expired: the optional or variant that held it no longer does";
  } else if (changes && held.read_only) {
    trouble = " is read-only: it is const, or a copy";
  }
  if (trouble == nullptr) return *convert_address(over.vm, record, key, held.address);
  if (!over.quiet) over.refuse_part("this " + record.script_name + trouble, {});
  return nullptr;
}

INLAY_INLINE void* read_object(crossing& over, word given, const type_key& key, bool changes) {
  if (is_instance(given) && record_of(given).key == &key) {
    const instance& held = instance::of(given);
    if (!held.whole->weak && !held.gone() && !(changes && held.read_only)) return held.address;
  }
  return find_object(over, given, key, changes);
}

INLAY_INLINE std::shared_ptr<void> read_share(crossing& over, word given, const type_key& key,
                                              bool changes) {
  void* object = read_object(over, given, key, changes);
  if (object == nullptr) return nullptr;
  if (!instance::of(given).holders.empty()) {
    over.refuse("this " + record_of(given).script_name +
                " lies in an optional or variant, and cannot be shared");
    return nullptr;
  }
  instance& whole = *instance::of(given).whole;
  if (whole.destroy != nullptr) {
    // Should there be no memory for the count, the object is destroyed, and is then seen as gone.
    whole.ended = true;
    whole.shared = std::shared_ptr<void>(whole.address, std::exchange(whole.destroy, nullptr));
    whole.ended = false;
  }
  const std::shared_ptr<const void> share = whole.weak ? whole.watched.lock() : whole.shared;
  if (share) return {share, object};
  over.refuse("this " + record_of(given).script_name +
              " is the host's alone, and cannot be shared");
  return nullptr;
}

INLAY_INLINE word write_instance(crossing& over, const type_key& key,
                                 std::unique_ptr<instance> held) {
  const class_record* record = require_class(over, key);
  if (record == nullptr) return failure;
  const bool owns = held->destroy != nullptr || held->shared;
  return over.vm.make_foreign(*record, held.release(), sizeof(instance) + (owns ? key.size : 0));
}

INLAY_INLINE word write_owned(crossing& over, object_reference object, object_destroyer destroy) {
  std::unique_ptr<void, object_destroyer> owner(object.address, destroy);
  auto held = std::make_unique<instance>(nullptr, object.read_only);
  held->address = owner.release();
  held->destroy = destroy;
  return write_instance(over, object.key, std::move(held));
}

INLAY_INLINE word write_shared(crossing& over, object_reference object,
                               const std::shared_ptr<const void>& share, bool weakly) {
  auto held = std::make_unique<instance>(object.address, object.read_only);
  held->weak = weakly;
  if (weakly) {
    held->watched = share;
  } else {
    held->shared = share;
  }
  return write_instance(over, object.key, std::move(held));
}

INLAY_INLINE void holder_search::add(const void* holder, std::size_t (*state_of)(const void*)) {
  found_.push_back({holder, state_of, state_of(holder)});
}

INLAY_INLINE void holder_search::look_in_registered(const type_key& key, const void* object) {
  const class_record* record = vm_.find_class(key);
  if (record == nullptr) return;
  for (const auto& find : record->holder_finders) find(*this, object);
  for (const class_record::base_link& base : record->bases) {
    look_in_registered(*base.key, base.convert(const_cast<void*>(object)));
  }
}

INLAY_INLINE word write_member(crossing& over, object_reference part) {
  if (!is_instance(over.self)) return absent;
  const instance& outer = instance::of(over.self);
  const class_record& record = record_of(over.self);
  const std::uintptr_t offset = reinterpret_cast<std::uintptr_t>(part.address) -
                                reinterpret_cast<std::uintptr_t>(outer.address);
  if (offset >= record.key->size) return absent;
  const bool read_only = part.read_only || outer.read_only;
  const bool is_self = convert_address(over.vm, record, part.key, outer.address) == part.address;
  if (is_self && read_only == outer.read_only) return over.self;

  auto held = std::make_unique<instance>(is_self ? outer.address : part.address, read_only);
  held->whole = outer.whole;
  held->holders = outer.holders;
  if (!is_self) {
    holder_search(over.vm, part.address, held->holders)
        .look_in_registered(*record.key, outer.address);
  }
  const word made = write_instance(over, is_self ? *record.key : part.key, std::move(held));
  if (made == failure) return failure;
  // Straight to the outermost, so that a chain of calls leaves no chain of objects.
  const word owner = outer.whole == &outer ? over.self : word(over.self.as<foreign>().owner);
  made.as<foreign>().owner.initialize(owner);
  return made;
}

INLAY_INLINE void end_loan(const root& lent) {
  if (lent.owner() != nullptr) instance::of(lent.get()).ended = true;
}

INLAY_INLINE word write_reference(crossing& over, object_reference object, tenure how) {
  if (is_of_member(how)) {
    // A loan may have ended during the method, and then the object must not even be copied.
    if (!is_instance(over.self) || !instance::of(over.self).gone())
      return write_member(over, object);
    find_object(over, over.self, *record_of(over.self).key, false);
    return failure;
  }
  const word made = write_instance(over, object.key,
                                   std::make_unique<instance>(object.address, object.read_only));
  struct call_loan : root {
    using root::root;
    ~call_loan() { end_loan(*this); }
  };
  if (how == tenure::call && made != failure) over.keep<call_loan>(over.vm, made);
  return made;
}

INLAY_INLINE word refuse_uncopyable(crossing& over, const type_key& key) {
  over.refuse("this " + std::string(key.name()) +
              " lies outside the object and cannot be copied; return a std::shared_ptr or "
              "std::weak_ptr, or use inlay::host_owned");
  return failure;
}

INLAY_INLINE word refuse_sliced(crossing& over, const type_key& key) {
  const std::string name(key.name());
  over.refuse("this " + name +
              " is part of an object of a derived class, and a copy would be only a " + name +
              "; pass it as its own class, or by std::shared_ptr, std::weak_ptr, vm.lend, "
              "std::ref or inlay::host_owned");
  return failure;
}

}  // namespace inlay::detail::hosting
