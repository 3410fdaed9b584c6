// The half of a view that depends on the type of its container. What a container cannot do, such as
// growing an array, is an error when a script tries it, and not when the host compiles.
#pragma once

#include <cstddef>
#include <iterator>
#include <limits>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

#include "inlay/detail/convert/view_content.hpp"

namespace inlay::detail::hosting {

template <class T>
class sequence_access_for final : public sequence_access {
  using iterator = decltype(std::begin(std::declval<T&>()));
  using reference = decltype(*std::declval<iterator>());
  // A std::vector<bool> gives a proxy, and a set gives const elements.
  static constexpr bool has_addresses = std::is_lvalue_reference_v<reference>;
  using item =
      std::remove_cv_t<std::conditional_t<has_addresses, std::remove_reference_t<reference>,
                                          typename std::iterator_traits<iterator>::value_type>>;
  static constexpr bool is_indexed = requires(iterator at) { at + 1; };
  static constexpr bool is_assignable = std::is_assignable_v<reference, item&&>;
  static constexpr bool is_set = requires { typename T::key_type; };
  static constexpr bool can_shift = is_assignable || !is_indexed;

 public:
  constexpr sequence_access_for() : sequence_access(sizeof(T)) {}

 private:
  static T& whole(void* container) { return *static_cast<T*>(container); }
  static iterator at(host& vm, T& all, std::size_t index) {
    if constexpr (!is_indexed) vm.owe(index / 16);
    return std::next(std::begin(all), static_cast<std::ptrdiff_t>(index));
  }

  class element_route final : public route {
   public:
    explicit element_route(std::size_t index) : index_(index) {}

    void* follow(located& from) const override {
      T& all = whole(from.address);
      return index_ < std::size(all) ? address_of(*at(*from.record->vm, all, index_)) : nullptr;
    }
    std::string step() const override { return "[" + std::to_string(index_) + "]"; }
    std::string_view failing() const override { return "its container has become too short"; }
    bool enters_container() const override { return true; }

   private:
    std::size_t index_;
  };

  static word expose_at(crossing& over, word view, iterator place, std::size_t index) {
    if constexpr (has_addresses) {
      return expose(over, *place,
                    lazy_route{[=] { return view; },
                               [=] { return route_pointer(new element_route(index)); }});
    } else {
      return to_word(over, static_cast<item>(*place));
    }
  }

  std::size_t size(const void* container) const override {
    return std::size(*static_cast<const T*>(container));
  }
  word element(crossing& over, word view, void* container, std::size_t index) const override {
    return expose_at(over, view, at(over.vm, whole(container), index), index);
  }
  word elements_in_order([[maybe_unused]] crossing& over, [[maybe_unused]] word view,
                         [[maybe_unused]] void* container) const override {
    if constexpr (is_indexed || !plain_content<item>) {
      return absent;
    } else {
      list_writer made(over);
      std::size_t index = 0;
      T& all = whole(container);
      for (auto place = std::begin(all); place != std::end(all); ++place) {
        if (!made.add(expose_at(over, view, place, index++))) return failure;
      }
      return made.finish();
    }
  }

  word store(crossing& over, [[maybe_unused]] const change& wanted) const override {
    if constexpr (!can_supply<item>()) {
      return refuse_assignment(over, key_of<item>);
    } else if (wanted.items.size() == 1) {
      std::optional<item> only = read_content<item>(over, wanted.items[0]);
      return only ? place_all(over, wanted, {&only, 1}) : blame_item(over, wanted, 0);
    } else {
      if (!over.spend(wanted.items.size() * (1 + sizeof(item) / 64))) return failure;
      std::vector<std::optional<item>> all;
      all.reserve(wanted.items.size());
      for (const word each : wanted.items) {
        all.push_back(read_content<item>(over, each));
        if (!all.back()) return blame_item(over, wanted, all.size() - 1);
      }
      return place_all(over, wanted, all);
    }
  }
  template <class Item = item>
  word place_all(crossing& over, const change& wanted,
                 std::span<std::optional<std::type_identity_t<Item>>> made) const {
    std::size_t index = 0;
    void* container = find_for(over, wanted, index);
    if (container == nullptr) return failure;
    over.vm.owe(made.size() * sizeof(Item) / 64);
    return wanted.inserts ? insert<Item>(over, whole(container), index, made)
                          : assign<Item>(over, whole(container), index, made);
  }
  template <class Item>
  static word assign(crossing& over, [[maybe_unused]] T& all, [[maybe_unused]] std::size_t index,
                     [[maybe_unused]] std::span<std::optional<Item>> made) {
    if constexpr (!is_assignable) {
      return refuse(over, "its elements cannot be assigned");
    } else {
      const iterator first = at(over.vm, all, index);
      if constexpr (has_addresses && !std::is_scalar_v<Item>) {
        iterator each = first;
        for (std::size_t count = 0; over.vm.borrowed != nullptr && count < made.size(); ++count) {
          if (!over.may_destroy_content_of(address_of(*each++), sizeof(Item))) return failure;
        }
      }
      iterator place = first;
      for (std::optional<Item>& each : made) *place++ = std::move(*each);
      return unspecified;
    }
  }
  template <class Item>
  static word insert(crossing& over, [[maybe_unused]] T& all, [[maybe_unused]] std::size_t index,
                     [[maybe_unused]] std::span<std::optional<Item>> made) {
    if constexpr (is_set) {
      for (std::optional<Item>& each : made) all.insert(std::move(*each));
    } else if constexpr (requires(Item && added) { all.push_back(std::move(added)); }) {
      if (index == std::size(all)) {
        for (std::optional<Item>& each : made) all.push_back(std::move(*each));
      } else if constexpr (can_shift) {
        if (!over.spend(made.size() * cost_of_moving(std::size(all) - index))) return failure;
        iterator place = at(over.vm, all, index);
        for (std::optional<Item>& each : made)
          place = std::next(all.insert(place, std::move(*each)));
      } else {
        return refuse(over, "its elements cannot be assigned, so it grows only at its end");
      }
    } else {
      return refuse(over, "its size is fixed");
    }
    return unspecified;
  }

  word erase(crossing& over, void* container, [[maybe_unused]] std::size_t from,
             [[maybe_unused]] std::size_t to) const override {
    [[maybe_unused]] T& all = whole(container);
    if constexpr (requires { all.erase(all.begin()), all.clear(); }) {
      if (!over.spend(cost_of_moving(std::size(all) - from))) return failure;
      if (to - from == std::size(all)) {
        all.clear();
      } else if constexpr (can_shift) {
        all.erase(at(over.vm, all, from));
      } else if (to == std::size(all)) {
        all.pop_back();
      } else {
        return refuse(over, "its elements cannot be assigned, so it shrinks only at its end");
      }
      return unspecified;
    } else {
      return refuse(over, "its size is fixed");
    }
  }
  static std::size_t cost_of_moving(std::size_t count) { return count * sizeof(item) / 128; }
};

template <class T>
class map_access_for final : public map_access {
  using key_type = typename T::key_type;
  using mapped_type = typename T::mapped_type;
  static_assert(can_supply<key_type>() || can_cross<T>,
                "inlay: a script cannot supply the keys of this map");

 public:
  constexpr map_access_for() : map_access(sizeof(T)) {}

 private:
  class entry_route final : public route {
   public:
    explicit entry_route(key_type key) : key_(std::move(key)) {}

    void* follow(located& from) const override {
      T& all = *static_cast<T*>(from.address);
      const auto found = all.find(key_);
      return found != all.end() ? address_of(found->second) : nullptr;
    }
    std::string step() const override {
      if constexpr (std::same_as<key_type, std::string>) {
        return "[\"" + key_ + "\"]";
      } else if constexpr (std::same_as<key_type, inlay::symbol>) {
        return "[" + key_.name() + "]";
      } else if constexpr (std::is_integral_v<key_type>) {
        return "[" + std::to_string(+key_) + "]";
      } else if constexpr (has_enum_names<key_type>) {
        return "[" + conversion<key_type>::name_of(key_) + "]";
      } else {
        return "[key]";
      }
    }
    std::string_view failing() const override { return "its map no longer has that key"; }
    bool enters_container() const override { return true; }

   private:
    key_type key_;
  };

  // A NaN is in no order, and would break the container's own rules.
  static std::optional<key_type> read_key(crossing& over, word key) {
    if (key.is_flonum() && key == word::flonum(std::numeric_limits<double>::quiet_NaN())) {
      return over.expected("a key that is equal to itself", key);
    }
    return from_word<key_type>(over, key);
  }
  static word value_at(crossing& over, word view, const key_type& key) {
    T* all = static_cast<T*>(find(over, view, false));
    if (all == nullptr) return failure;
    const auto found = all->find(key);
    if (found == all->end()) return absent;
    return expose(
        over, found->second,
        lazy_route{[=] { return view; }, [&] { return route_pointer(new entry_route(key)); }});
  }

  std::size_t size(const void* container) const override {
    return static_cast<const T*>(container)->size();
  }
  word value_for(crossing& over, word view, word key) const override {
    const std::optional<key_type> sought = read_key(over, key);
    return sought ? value_at(over, view, *sought) : failure;
  }

  word put(crossing& over, [[maybe_unused]] word view, [[maybe_unused]] word key,
           [[maybe_unused]] word given) const override {
    if constexpr (!can_supply<mapped_type>()) {
      return refuse_assignment(over, key_of<mapped_type>);
    } else {
      std::optional<key_type> added = read_key(over, key);
      if (!added) return failure;
      std::optional<mapped_type> made = read_content<mapped_type>(over, given);
      if (!made) return blame_key(over, key);
      // The standard maps leave their elements in place when they grow. Others may not.
      constexpr bool is_stable = requires { typename T::node_type; };
      T* all = static_cast<T*>(is_stable ? find(over, view, true) : find_to_rearrange(over, view));
      if (all == nullptr) return failure;
      const auto found = all->find(*added);
      if (found == all->end()) {
        over.vm.owe(sizeof(mapped_type) / 64);
        all->emplace(std::move(*added), std::move(*made));
      } else if constexpr (std::is_move_assignable_v<mapped_type>) {
        if (!over.may_destroy_content_of(address_of(found->second), sizeof(mapped_type))) {
          return failure;
        }
        found->second = std::move(*made);
      } else {
        return refuse(over, "its elements cannot be assigned");
      }
      return unspecified;
    }
  }

  word erase(crossing& over, word view, word key) const override {
    const std::optional<key_type> sought = read_key(over, key);
    T* all = sought ? static_cast<T*>(find_to_rearrange(over, view)) : nullptr;
    if (all == nullptr) return failure;
    all->erase(*sought);
    return unspecified;
  }
  void clear(void* container) const override { static_cast<T*>(container)->clear(); }

  word contents(crossing& over, word view, view_request request) const override {
    list_writer made(over);
    const T* all = made.ready() ? static_cast<const T*>(find(over, view, false)) : nullptr;
    if (all == nullptr || !over.spend(all->size())) return failure;
    std::vector<key_type> keys;
    for (const auto& entry : *all) keys.push_back(entry.first);
    over.read_only_copies = true;
    for (const key_type& key : keys) {
      const root found(over.vm,
                       request == view_request::keys ? unspecified : value_at(over, view, key));
      if (found.get() == absent) continue;
      word next = found.get();
      if (next != failure && request != view_request::values) next = to_word(over, key);
      if (next != failure && request == view_request::entries)
        next = over.vm.cons(next, found.get());
      if (!made.add(next)) return failure;
    }
    return made.finish();
  }
};

}  // namespace inlay::detail::hosting
