// A root keeps an object alive from C++. The roots of a heap form an intrusive linked list. So
// making a root never allocates, and a heap that is destroyed before its roots can disconnect them
// all.
#pragma once

#include "inlay/detail/memory/word.hpp"

namespace inlay::detail {

class heap;

class root {
 public:
  root() = default;
  root(heap& memory, word held);
  root(const root& other) noexcept : held_(other.held_) { link_after(other); }
  root& operator=(const root& other) noexcept {
    if (this != &other) {
      unlink();
      held_ = other.held_;
      link_after(other);
    }
    return *this;
  }
  ~root() { unlink(); }

  word get() const { return held_; }
  void set(word held) { held_ = held; }

  // The heap, or null if this root is empty or its heap has been destroyed.
  heap* owner() const { return owner_; }

 private:
  friend class heap;
  friend class weak_root;

// g++ sees a local root linked into the ring, but not always that its destructor unlinks it.
#if defined(__GNUC__) && !defined(__clang__) && __GNUC__ >= 12
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wdangling-pointer"
#endif
  void link_after(const root& other) {
    owner_ = other.owner_;
    if (owner_ == nullptr) return;
    previous_ = &other;
    next_ = other.next_;
    other.next_ = next_->previous_ = this;
  }
#if defined(__GNUC__) && !defined(__clang__) && __GNUC__ >= 12
#pragma GCC diagnostic pop
#endif
  void unlink() const {
    if (owner_ == nullptr) return;
    previous_->next_ = next_;
    next_->previous_ = previous_;
    owner_ = nullptr;
  }

  word held_;
  mutable heap* owner_ = nullptr;
  mutable const root* previous_ = nullptr;
  mutable const root* next_ = nullptr;
};

// Refers to an object without keeping it alive.
class weak_root {
 public:
  weak_root() = default;
  weak_root(heap& memory, word held);

  // `absent` once the object has been collected, or its heap is gone.
  word lock() const;
  heap* owner() const { return link_.owner(); }

 private:
  root link_;  // in a ring that the collector does not mark from
};

}  // namespace inlay::detail
