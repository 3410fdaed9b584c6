// Taking the host's objects out of handles, and making handles for them.
#pragma once

#include <algorithm>
#include <cstdint>
#include <cstring>
#include <memory>
#include <string>
#include <utility>
#include <vector>

#include "inlay/detail/convert/objects.hpp"

namespace inlay::detail::hosting {

INLAY_INLINE std::string with_article(const class_record& record) {
  const bool vowel = record.name.substr(0, 1).find_first_of("aeiouAEIOU") == 0;
  return (vowel ? "an " : "a ") + record.script_name;
}

INLAY_INLINE const class_record* require_class(crossing& over, const type_key& key) {
  const class_record* record = over.vm.find_class(key);
  if (record == nullptr && !over.quiet) {
    over.refuse("the class " + std::string(key.name()) +
                " was never registered; call define_class for it");
  }
  return record;
}

// Reading -----------------------------------------------------------------------------------------

INLAY_INLINE bool is_instance_of(word given, const type_key& key) {
  if (!is_instance(given)) return false;
  const class_record& record = record_of(given);
  if (address_as(record, key, nullptr)) return true;
  return !record.derived.empty() && address_as(*locate(given).narrow().record, key, nullptr);
}

INLAY_INLINE void refuse_class(crossing& over, word given, const type_key& key) {
  const class_record* record = over.quiet ? nullptr : require_class(over, key);
  if (record != nullptr) over.expected(with_article(*record), given);
}

// All of `read_object` but its common cases.
INLAY_NEVER_INLINE INLAY_INLINE void* find_object(crossing& over, word given, const type_key& key,
                                                  object_use use) {
  const bool is_wanted = is_instance(given) && address_as(record_of(given), key, nullptr);
  if (!is_wanted && (!is_instance(given) || record_of(given).derived.empty())) {
    refuse_class(over, given, key);
    return nullptr;
  }
  const foreign& handle = given.as<foreign>();
  located at = locate(given);
  if (at.address == nullptr) {
    refuse_expired(over, given, at);
    return nullptr;
  }
  const void* const found = at.address;
  if (!is_wanted) at.narrow();
  const std::optional<void*> object = address_as(*at.record, key, at.address);
  if (!object) {
    refuse_class(over, given, key);
    return nullptr;
  }
  if (use == object_use::change && handle.has(handle_flag::read_only)) {
    if (!over.quiet) {
      over.refuse_part("this " + at.record->script_name + " is read-only: it is const, or a copy",
                       {});
    }
    return nullptr;
  }
  if (at.alive) over.keep<std::shared_ptr<const void>>(std::move(at.alive));
  if (use != object_use::copy && handle.has(foreign::movable)) {
    over.note_movable(given, found);
    if (over.may_run_scripts || handle.has(handle_flag::in_container)) {
      over.keep<borrowing_note>(over, given, found);
    }
  }
  return *object;
}

INLAY_NEVER_INLINE inline void* find_tracked(crossing& over, word given, const type_key& key,
                                             object_use use) {
  located nowhere;
  void* found = instance::of(given).way->follow(nowhere);
  if (found == nullptr) return find_object(over, given, key, use);
  if (use != object_use::copy) over.note_movable(given, found);
  return found;
}

INLAY_INLINE void* read_object(crossing& over, word given, const type_key& key, object_use use) {
  if (!is_instance(given) || record_of(given).key != &key)
    return find_object(over, given, key, use);
  const foreign& handle = given.as<foreign>();
  const int flags =
      use == object_use::change ? handle.flags : handle.flags & ~handle_flag::read_only;
  if (flags == handle_flag::embedded) return handle.payload;
  if (flags == 0) return instance::of(given).address;
  const bool is_tracked =
      flags == (foreign::movable | handle_flag::routed) && handle.owner == unspecified;
  if (is_tracked && !over.may_run_scripts) return find_tracked(over, given, key, use);
  return find_object(over, given, key, use);
}

INLAY_INLINE std::shared_ptr<void> read_share(crossing& over, word given, const type_key& key,
                                              object_use use) {
  void* object = read_object(over, given, key, use);
  if (object == nullptr) return nullptr;
  const auto refuse = [&](std::string_view why) {
    over.refuse(("this " + record_of(given).script_name).append(why) + ", and cannot be shared");
    return nullptr;
  };
  if (given.as<foreign>().has(foreign::movable)) return refuse(" may move");
  if (given.as<foreign>().has(handle_flag::in_holder))
    return refuse(" lies in an optional or variant");
  word outermost = given;
  while (outermost.as<foreign>().owner != unspecified) outermost = outermost.as<foreign>().owner;
  foreign& handle = outermost.as<foreign>();
  if (handle.has(handle_flag::embedded)) return refuse(" lives in the script's own memory");
  instance& whole = instance::of(outermost);
  if (whole.destroy != nullptr) {
    // Should there be no memory for the count, the object is destroyed, and is then seen as gone.
    handle.mark_as(handle_flag::ended);
    whole.shared = std::shared_ptr<void>(whole.address, std::exchange(whole.destroy, nullptr));
    handle.unmark(handle_flag::ended);
  }
  const std::shared_ptr<const void> share = whole.shared ? whole.shared : whole.watched.lock();
  if (!share) return refuse(" is the host's alone");
  return {share, object};
}

// Writing -----------------------------------------------------------------------------------------

INLAY_INLINE word write_instance(crossing& over, object_reference object,
                                 std::unique_ptr<instance> held, std::uint16_t flags = 0) {
  const class_record* record = require_class(over, object.key);
  if (record == nullptr) return failure;
  if (object.read_only) flags |= handle_flag::read_only;
  return make_handle(over, *record, std::move(held), flags);
}

INLAY_INLINE word write_owned(crossing& over, object_reference object, object_destroyer destroy) {
  std::unique_ptr<void, object_destroyer> owner(object.address, destroy);
  auto held = std::make_unique<instance>();
  held->address = owner.release();
  held->destroy = destroy;
  return write_instance(over, object, std::move(held));
}

INLAY_INLINE word write_shared(crossing& over, object_reference object,
                               const std::shared_ptr<const void>& share, bool weakly) {
  auto held = std::make_unique<instance>(object.address);
  if (weakly) {
    held->watched = share;
  } else {
    held->shared = share;
  }
  return write_instance(over, object, std::move(held), weakly ? handle_flag::weak : 0);
}

INLAY_INLINE word write_routed(crossing& over, const type_key& key, word parent, route_pointer way,
                               bool read_only) {
  const class_record* record = require_class(over, key);
  if (record == nullptr || parent == failure) return failure;
  return make_routed_handle(over, *record, parent, std::move(way),
                            foreign::movable | (read_only ? handle_flag::read_only : 0));
}

INLAY_INLINE void end_loan(const root& lent) {
  if (lent.owner() != nullptr) lent.get().as<foreign>().mark_as(handle_flag::ended);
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
              "std::ref, inlay::tracked or inlay::host_owned");
  return failure;
}

// The parts of an object --------------------------------------------------------------------------

INLAY_INLINE void holder_search::add(const void* holder, std::size_t (*state_of)(const void*)) {
  found.push_back({static_cast<const char*>(holder) - static_cast<const char*>(object_), state_of,
                   state_of(holder)});
}

INLAY_INLINE void holder_search::look_in_registered(const type_key& key, const void* object) {
  const class_record* record = vm_.find_class(key);
  if (record == nullptr) return;
  for (const auto& find : record->holder_finders) find(*this, object);
  for (const auto& link : record->bases) {
    look_in_registered(*link->base->key, link->to_base(const_cast<void*>(object)));
  }
}

// To what a method or field has returned a reference to, which lay inside its object.
class part_route final : public route {
 public:
  part_route(const located& whole, void* part, std::string_view name,
             std::vector<holder_watch> holders)
      : record_(*whole.record),
        type_(type_of(whole)),
        offset_(static_cast<char*>(part) - static_cast<char*>(whole.address)),
        name_(name),
        holders_(std::move(holders)) {}

  // In an object of another class, the offset would mean something else.
  void* follow(located& from) const override {
    if (from.narrow().record != &record_ || type_of(from) != type_) return nullptr;
    char* const start = static_cast<char*>(from.address);
    // Outermost first, since an inner holder is there only while the outer ones are unchanged.
    for (const holder_watch& each : holders_) {
      if (each.state_of(start + each.offset) != each.state) return nullptr;
    }
    return start + offset_;
  }
  std::string step() const override { return name_.empty() ? "" : "." + std::string(name_); }
  std::string_view failing() const override {
    return holders_.empty() ? "its object has been replaced by one of another class"
                            : "the optional or variant that held it no longer does";
  }

 private:
  static const void* type_of(const located& at) {
    return at.record->dynamic_type != nullptr ? at.record->dynamic_type(at.address) : nullptr;
  }

  const class_record& record_;
  const void* type_;
  std::ptrdiff_t offset_;
  std::string_view name_;  // the class's record keeps it
  std::vector<holder_watch> holders_;
};

INLAY_INLINE word write_member(crossing& over, object_reference part) {
  if (!is_instance(over.self)) return absent;
  located whole = locate(over.self);
  // A loan may have ended during the method, and then the object must not even be copied.
  if (whole.narrow().address == nullptr) {
    refuse_expired(over, over.self, whole);
    return failure;
  }
  if (!lies_in(part.address, whole.address, whole.record->key->size)) return absent;
  const bool is_self = address_as(*whole.record, part.key, whole.address) == part.address;
  if (is_self && (!part.read_only || over.self.as<foreign>().has(handle_flag::read_only))) {
    return over.self;
  }
  const class_record* record = is_self ? whole.record : require_class(over, part.key);
  if (record == nullptr) return failure;
  holder_search search(over.vm, whole.address, part.address);
  if (!is_self) search.look_in_registered(*whole.record->key, whole.address);
  const int flags = (part.read_only ? handle_flag::read_only : 0) |
                    (search.found.empty() ? 0 : handle_flag::in_holder);
  return make_routed_handle(
      over, *record, over.self,
      std::make_unique<part_route>(
          whole, is_self ? whole.address : part.address,
          over.member_name != nullptr ? *over.member_name : std::string_view(),
          std::move(search.found)),
      static_cast<std::uint16_t>(flags));
}

INLAY_INLINE word write_reference(crossing& over, object_reference object, tenure how) {
  if (is_of_member(how)) return write_member(over, object);
  const word made = write_instance(over, object, std::make_unique<instance>(object.address));
  struct call_loan : root {
    using root::root;
    ~call_loan() { end_loan(*this); }
  };
  if (how == tenure::call && made != failure) over.keep<call_loan>(over.vm, made);
  return made;
}

}  // namespace inlay::detail::hosting
