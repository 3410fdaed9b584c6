// Measuring, walking and building lists.
#pragma once

#include <cstddef>
#include <iterator>
#include <optional>

#include "inlay/detail/memory/heap.hpp"

namespace inlay::detail {

struct list_shape {
  std::size_t pairs = 0;
  word tail;  // what follows the last pair; a pair if the list is circular

  bool proper() const { return tail == empty_list; }
  bool circular() const { return tail.is<pair>(); }
};

// Takes time in proportion to the number of distinct pairs, so it ends on a circular list.
inline list_shape shape_of(word list) {
  std::size_t pairs = 0;
  word landmark = absent;
  for (; list.is<pair>() && list != landmark; list = cdr(list)) {
    ++pairs;
    if ((pairs & (pairs - 1)) == 0) landmark = list;
  }
  return {pairs, list};
}

// The same, and it charges the script steps for the walk.
inline list_shape shape_of(meter& budget, word list) {
  const list_shape shape = shape_of(list);
  budget.owe(shape.pairs / 8);
  return shape;
}

inline bool is_list(meter& budget, word list) { return shape_of(budget, list).proper(); }

// Empty unless `list` is a proper list.
inline std::optional<std::size_t> list_length(word list) {
  const list_shape shape = shape_of(list);
  return shape.proper() ? std::optional(shape.pairs) : std::nullopt;
}

// For `for (word item : elements(list))`. It stops at the first tail that is not a pair, so on a
// circular list it never stops.
class elements {
 public:
  explicit elements(word list) : rest_(list) {}

  elements begin() const { return *this; }
  static std::default_sentinel_t end() { return {}; }
  word operator*() const { return car(rest_); }
  elements& operator++() {
    rest_ = cdr(rest_);
    return *this;
  }
  bool operator==(std::default_sentinel_t /*end*/) const { return !rest_.is<pair>(); }

 private:
  word rest_;
};

// Builds a list from front to back. It does not keep the list alive, so it must not be kept across
// a safe point.
class list_builder {
 public:
  explicit list_builder(heap& memory) : memory_(memory) {}

  void add(word item) { add_pair(memory_.cons(item, empty_list)); }
  // `next` must be newly made.
  void add_pair(word next) {
    attach(next);
    last_ = &next.as<pair>();
  }
  word finish(word tail = empty_list) {
    attach(tail);
    return first_;
  }

 private:
  void attach(word next) {
    if (last_ != nullptr) {
      last_->cdr.initialize(next);
    } else {
      first_ = next;
    }
  }

  heap& memory_;
  word first_ = empty_list;
  pair* last_ = nullptr;
};

}  // namespace inlay::detail
