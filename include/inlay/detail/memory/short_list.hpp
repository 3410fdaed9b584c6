// A growing array of plain values, which does not allocate until it has more than eight. The
// expander needs several lists for each form, and with `std::vector` it would be much slower, both
// to run and to compile.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstring>
#include <initializer_list>
#include <memory>
#include <new>
#include <span>
#include <type_traits>

#include "inlay/detail/memory/word.hpp"

namespace inlay::detail {

template <class T>
class short_list {
  static_assert(std::is_trivially_copyable_v<T>);

 public:
  // NOLINTNEXTLINE(modernize-use-equals-default): `= default` would let `{}` clear `room_`
  short_list() {}
  short_list(std::initializer_list<T> first) { append(first); }
  short_list(std::size_t count, T each) {
    reserve(count);
    while (size_ < count) new (items_ + size_++) T(each);
  }
  short_list(const short_list& other) { append(other); }
  short_list& operator=(const short_list& other) {
    if (this == &other) return *this;
    size_ = 0;
    append(other);
    return *this;
  }
  ~short_list() { release(); }

  std::size_t size() const { return size_; }
  bool empty() const { return size_ == 0; }
  T* data() { return items_; }
  const T* data() const { return items_; }
  T* begin() { return items_; }
  T* end() { return items_ + size_; }
  const T* begin() const { return items_; }
  const T* end() const { return items_ + size_; }
  T& operator[](std::size_t index) { return items_[index]; }
  const T& operator[](std::size_t index) const { return items_[index]; }
  T& back() { return items_[size_ - 1]; }
  const T& back() const { return items_[size_ - 1]; }

  void push_back(T item) {
    reserve(size_ + 1);
    new (items_ + size_++) T(item);
  }
  void pop_back() { --size_; }
  // `more` must not be a part of this list.
  INLAY_NEVER_INLINE void append(std::span<const T> more) {
    reserve(size_ + more.size());
    for (const T& item : more) new (items_ + size_++) T(item);
  }
  void append(std::initializer_list<T> more) { append(std::span(more.begin(), more.size())); }
  // Drops all but the first `size`.
  void truncate(std::size_t size) { size_ = size; }
  template <class Predicate>
  void erase_if(Predicate unwanted) {
    size_ = static_cast<std::size_t>(std::remove_if(begin(), end(), unwanted) - begin());
  }
  void reserve(std::size_t size) {
    if (size > capacity_) [[unlikely]] {
      grow((std::max)(size, 2 * capacity_));
    }
  }

 private:
  static constexpr std::size_t room_size = 8;
  static constexpr std::size_t item_size = sizeof(T);  // NOLINT(bugprone-sizeof-expression)

  INLAY_NEVER_INLINE void grow(std::size_t capacity) {
    T* larger = std::allocator<T>().allocate(capacity);
    std::memcpy(static_cast<void*>(larger), items_, size_ * item_size);
    release();
    items_ = larger;
    capacity_ = capacity;
  }
  void release() {
    if (capacity_ != room_size) std::allocator<T>().deallocate(items_, capacity_);
  }

  alignas(T) std::byte room_[room_size * item_size];
  T* items_ = reinterpret_cast<T*>(room_);
  std::size_t size_ = 0;
  std::size_t capacity_ = room_size;
};

using word_list = short_list<word>;

}  // namespace inlay::detail
