// A reference that is looked up at each use, for an object that the host may move or destroy: a
// component in an array, a pooled object, or whatever an id stands for.
//
//   vm.define("body-of", [&](entity e) {
//     return inlay::tracked([&world, e] { return world.find<body>(e); });
//   });
#pragma once

#include <concepts>
#include <functional>
#include <optional>
#include <string_view>
#include <type_traits>
#include <utility>

#include "inlay/value.hpp"

namespace inlay {

template <class T>
class tracked {
  static_assert(std::is_class_v<T> || std::is_union_v<T>,
                "inlay: tracked takes a registered class");

 public:
  // One that never finds anything. It reaches a script as #f.
  tracked() = default;
  // `find` returns the object's address, or null if there is no such object now. It must not call a
  // script, nor move or destroy other objects.
  template <class Find>
  requires std::is_invocable_r_v<T*, const Find&>
  explicit tracked(Find find) : find_(std::move(find)) {}

  // Where the object is now, or null.
  T* get() const { return find_ ? find_() : nullptr; }

 private:
  friend struct detail::hosting::conversion<tracked>;

  std::function<T*()> find_;
};

template <std::invocable Find>
tracked(Find) -> tracked<std::remove_pointer_t<std::invoke_result_t<Find>>>;

namespace detail::hosting {

template <class T>
struct conversion<tracked<T>> {
  using type = std::remove_const_t<T>;

  // From any handle to such an object, which the result then keeps.
  static std::optional<tracked<T>> read(crossing& over, word given) {
    const bool fits = read_object(over, given, key_of<type>,
                                  std::is_const_v<T> ? object_use::read : object_use::change);
    if (!fits) return std::nullopt;
    return tracked<T>([handle = internals::make_value(over.vm, given)] {
      return handle.template try_as<T*>().value_or(nullptr);
    });
  }
  template <tenure>
  static word write(crossing& over, tracked<T> given) {
    if (!given.find_) return false_word;
    return write_routed(over, key_of<type>, unspecified,
                        route_pointer(new finding_route(std::move(given.find_))),
                        std::is_const_v<T>);
  }

 private:
  class finding_route final : public route {
   public:
    explicit finding_route(std::function<T*()> find) : find_(std::move(find)) {}

    void* follow(located& /*from*/) const override { return const_cast<type*>(find_()); }
    std::string_view failing() const override { return "the host no longer has it"; }

   private:
    std::function<T*()> find_;
  };
};

}  // namespace detail::hosting
}  // namespace inlay
