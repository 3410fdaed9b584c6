// An allocator that keeps count of what it holds, and refuses more than is allowed.
#pragma once

#include <cstddef>
#include <memory>
#include <new>

struct ledger {
  std::size_t held = 0;
  std::size_t allowed = ~std::size_t{0};
};

template <class T>
struct counting_allocator {
  using value_type = T;

  explicit counting_allocator(ledger& to) : books(&to) {}
  template <class U>
  explicit counting_allocator(const counting_allocator<U>& other) : books(other.books) {}

  T* allocate(std::size_t count) {
    if (books->held + count * sizeof(T) > books->allowed) throw std::bad_alloc();
    books->held += count * sizeof(T);
    return std::allocator<T>().allocate(count);
  }
  void deallocate(T* block, std::size_t count) {
    books->held -= count * sizeof(T);
    std::allocator<T>().deallocate(block, count);
  }

  ledger* books;
};
