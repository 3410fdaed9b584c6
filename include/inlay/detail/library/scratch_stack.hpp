// The stack of a walk that may not recurse. While it is shallow it allocates nothing; beyond that
// it lives on the heap, where the memory limit sees it. It is no root, so it must not be kept
// across a safe point.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <new>
#include <type_traits>

#include "inlay/detail/memory/heap.hpp"

namespace inlay::detail {

template <class Item>
class scratch_stack {
  static_assert(std::is_trivially_copyable_v<Item>);

 public:
  explicit scratch_stack(heap& memory) : memory_(memory) {}
  scratch_stack(const scratch_stack&) = delete;
  scratch_stack& operator=(const scratch_stack&) = delete;

  bool empty() const { return size_ == 0; }
  Item& top() { return items_[size_ - 1]; }
  void pop() { --size_; }
  // False if the memory is refused.
  [[nodiscard]] bool push(const Item& next) {
    if (size_ == capacity_ && !grow()) return false;
    new (items_ + size_++) Item(next);
    return true;
  }

 private:
  static constexpr std::size_t first_capacity = 32;

  bool grow() {
    const bytevector* room = memory_.try_make_bytevector(std::uint64_t{2} * size_ * sizeof(Item));
    if (room == nullptr) return false;
    std::memcpy(room->bytes().data(), items_, size_ * sizeof(Item));
    items_ = trailing<Item>(room);
    capacity_ *= 2;
    return true;
  }

  heap& memory_;
  alignas(Item) std::array<std::byte, first_capacity * sizeof(Item)> first_;
  Item* items_ = reinterpret_cast<Item*>(first_.data());
  std::size_t size_ = 0;
  std::size_t capacity_ = first_capacity;
};

}  // namespace inlay::detail
