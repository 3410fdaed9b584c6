// A script holds a host's object through a handle: a `foreign` whose kind is a class_record. The
// handle never trusts an address that the host could have made stale. It finds its object in one of
// three ways:
//
//   - an `embedded` one has the object inside itself;
//   - an instance with no route has a fixed address, and knows who owns the object;
//   - an instance with a route starts from the handle that is its `owner`, if it has one, and
//     follows the route again at each use.
#pragma once

#include <cstddef>
#include <memory>
#include <string>
#include <string_view>

#include "inlay/detail/convert/class_record.hpp"
#include "inlay/detail/convert/crossing.hpp"

namespace inlay::detail::hosting {

class container_access;

// Where a handle's object is now.
struct located {
  const class_record* record = nullptr;  // the class that `address` is of
  void* address = nullptr;               // null if the object is gone
  word lost_at;                          // then, the handle on the way that found nothing
  std::shared_ptr<const void> alive;     // what keeps a weakly held object there

  // Makes `record` the most derived class that is known.
  located& narrow() {
    if (address != nullptr) find_most_derived(record, address);
    return *this;
  }
};

// One step, from an object to something in it.
class route {
 public:
  route() = default;
  route(const route&) = delete;
  route& operator=(const route&) = delete;
  virtual ~route() = default;

  // Null if nothing is there now. `from` is empty for a route that starts at no handle.
  virtual void* follow(located& from) const = 0;
  // As a part of a path in an error: ".items" or "[2]".
  virtual std::string step() const { return {}; }
  // Why `follow` can find nothing.
  virtual std::string_view failing() const = 0;
  // True if changing the object that the step starts from can destroy what it leads to.
  virtual bool enters_container() const { return false; }
};

using route_pointer = std::unique_ptr<const route>;
using object_destroyer = void (*)(void*);

// The payload of a handle that is not `embedded`.
struct instance {
  explicit instance(void* object = nullptr) : address(object) {}
  instance(const instance&) = delete;
  instance& operator=(const instance&) = delete;
  ~instance() {
    if (destroy != nullptr) destroy(address);
  }

  static instance& of(word handle) { return *static_cast<instance*>(handle.as<foreign>().payload); }

  void* address;
  route_pointer way;
  const container_access* container = nullptr;  // set if the handle is a view
  // At most one of these three is set. With none, the object is the host's.
  object_destroyer destroy = nullptr;
  std::shared_ptr<const void> shared;
  std::weak_ptr<const void> watched;
  // The latest of each, so that a table still finds the handle when its object is gone.
  std::size_t content_hash = 0;
  std::size_t identity_hash = 0;
};

// The `flags` of a handle, beside foreign::movable.
namespace handle_flag {
inline constexpr std::uint16_t embedded = 2;
inline constexpr std::uint16_t read_only = 4;
inline constexpr std::uint16_t routed = 8;
inline constexpr std::uint16_t weak = 16;
inline constexpr std::uint16_t ended = 32;         // its loan has
inline constexpr std::uint16_t in_container = 64;  // a step on its way `enters_container`
inline constexpr std::uint16_t in_holder = 128;    // likewise for one that a method has led into
}  // namespace handle_flag

inline bool is_instance(word given) {
  return given.is<foreign>() && given.as<foreign>().kind->is_host_class;
}
// The class as which the object reached the script. It may really be of a derived one.
inline const class_record& record_of(word handle) {
  return static_cast<const class_record&>(*handle.as<foreign>().kind);
}

// It runs the host's code for a tracked object, so it may throw.
INLAY_INLINE located locate(word handle);
// From the outermost object, as "hero.items[2]".
INLAY_INLINE std::string path_of(word handle);
// Tells the crossing why `at` is nowhere.
INLAY_INLINE void refuse_expired(crossing& over, word handle, const located& at);

INLAY_INLINE word make_handle(crossing& over, const class_record& record,
                              std::unique_ptr<instance> held, std::uint16_t flags);
// A handle that follows `way` from `parent`, or from nowhere if that is unspecified.
INLAY_INLINE word make_routed_handle(crossing& over, const class_record& record, word parent,
                                     route_pointer way, std::uint16_t flags);

// While a host function has an object whose handle is `movable`, this notes where the object was.
class borrowing_note {
 public:
  borrowing_note(crossing& over, word handle, const void* address);
  borrowing_note(const borrowing_note&) = delete;
  borrowing_note& operator=(const borrowing_note&) = delete;
  ~borrowing_note();

 private:
  friend class crossing;

  crossing& over_;
  root handle_;
  const void* address_;
  borrowing_note* next_;  // of all the interpreter's
};

}  // namespace inlay::detail::hosting
