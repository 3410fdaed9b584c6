// Allocation, and the constructors of common data.
#pragma once

#include <algorithm>
#include <cstring>
#include <memory>

#include "inlay/detail/memory/heap.hpp"
#include "inlay/detail/memory/pacing.hpp"
#include "inlay/detail/memory/shortage.hpp"

namespace inlay::detail {

INLAY_INLINE heap::heap(memory_source& from) : space_(from), next_cycle_(pacing::least_growth) {
  for (root* head : {&roots_, &weak_roots_}) {
    head->owner_ = this;
    head->previous_ = head->next_ = head;
  }
#ifdef INLAY_STRESS_COLLECTOR
  set_stress(true);
#endif
}

INLAY_INLINE heap::~heap() { shut_down(); }

INLAY_INLINE void heap::shut_down() {
  for (const root* head : {&roots_, &weak_roots_}) {
    while (head->next_ != head) head->next_->unlink();
  }
  for (const foreign* each : foreigns_) doomed_.push_back({each->kind, each->payload});
  foreigns_.clear();
  destroy_doomed();
}

INLAY_INLINE void heap::charge(std::size_t bytes) {
  used_ += bytes;
  add_debt(bytes);
  if (space_.overdrawn() && space_.bytes_borrowed() > pacing::most_borrowed) {
    stop(stop_reason::memory);
  }
  const bool owed = phase_ == phase::idle ? used_ >= next_cycle_ : debt_ >= pacing::least_debt;
  if (owed || used_ > checked_at_ || space_.overdrawn()) due_ = true;
}

INLAY_INLINE void heap::add_debt(std::size_t bytes) {
  debt_ += bytes;
  if (memory_limit_ == 0 || debt_ <= memory_limit_) return;
  due_ = true;
  if (debt_ - memory_limit_ > pacing::with_slack(memory_limit_, pacing::most_borrowed))
    stop(stop_reason::memory);
}

INLAY_INLINE void heap::set_memory_limit(std::size_t bytes) {
  memory_limit_ = bytes;
  raised_limit_ = 0;
  checked_at_ = bytes == 0 ? ~std::size_t{0} : pacing::with_slack(bytes, bytes / 8);
}

INLAY_INLINE void* heap::allocate_from_new_run(std::size_t size_class) {
  space::run& taken = runs_[size_class];
  taken = space_.take_run(size_class);
  const auto bytes = static_cast<std::size_t>(taken.end - taken.next);
  if (marking()) {
    const std::size_t first = page::granule_of(taken.next);
    page::of(taken.next).marks.assign(first, first + bytes / granule_size, true);
  }
  charge(bytes);
  return allocate_quickly(size_class);
}

INLAY_INLINE void* heap::allocate_large(std::size_t bytes, bool may_fail) {
  void* block = space_.take_large(bytes, may_fail);
  if (block == nullptr) {
    stop(stop_reason::memory);
    return nullptr;
  }
  large_block::of(block).marked = marking();
  charge(large_block::of(block).bytes);
  return block;
}

INLAY_INLINE bool heap::request(std::uint64_t count, std::size_t size) {
  const bool granted = count <= largest_object / size &&
                       (memory_limit_ == 0 || count * size <= largest_small_object ||
                        used_ + count * size <= (std::max)(memory_limit_, raised_limit_));
  if (!granted) stop(stop_reason::memory);
  return granted;
}

INLAY_INLINE void* heap::try_allocate(std::size_t fixed, std::uint64_t count, std::size_t size) {
  if (count <= largest_small_object && fixed + count * size <= largest_small_object) {
    return allocate(fixed + static_cast<std::size_t>(count) * size);
  }
  if (!request(count, size) || !spend(count * size / 128)) return nullptr;
  return allocate_large(fixed + static_cast<std::size_t>(count) * size, true);
}

INLAY_INLINE word heap::cons_at(word first, word rest, position list, std::uint32_t car_offset) {
  void* block = allocate_quickly(located_class);
  if (block == nullptr) block = allocate_from_new_run(located_class);
  return *new (block) located_pair{{first, rest}, list.origin, list.offset, car_offset};
}

INLAY_INLINE word heap::list_of(std::span<const word> items, word tail) {
  for (std::size_t index = items.size(); index-- > 0;) tail = cons(items[index], tail);
  return tail;
}

INLAY_INLINE vector& heap::make_vector(std::size_t size, word fill) {
  auto& made = make_with_slots<vector>(size);
  std::uninitialized_fill_n(made.items().data(), size, fill);
  return made;
}

INLAY_INLINE vector& heap::vector_of(std::span<const word> items) {
  auto& made = make_with_slots<vector>(items.size());
  std::uninitialized_copy(items.begin(), items.end(), made.items().data());
  return made;
}

INLAY_INLINE vector* heap::try_make_vector(std::uint64_t size, word fill) {
  if (size < largest_small_object / sizeof(slot))
    return &make_vector(static_cast<std::size_t>(size), fill);
  void* block = try_allocate(sizeof(vector), size, sizeof(slot));
  if (block == nullptr) return nullptr;
  const auto count = static_cast<std::size_t>(size);
  auto& made = construct<vector>(block, sizeof(vector) + size * sizeof(slot), count);
  // In pieces, which are copied many words at a time, as a plain loop at -O2 is not.
  constexpr std::size_t piece = 512;
  auto* items = reinterpret_cast<std::byte*>(made.items().data());
  std::uninitialized_fill_n(made.items().data(), (std::min)(count, piece), fill);
  for (std::size_t done = piece; done < count; done += piece) {
    std::memcpy(items + done * sizeof(slot), items, (std::min)(count - done, piece) * sizeof(slot));
  }
  return &made;
}

INLAY_INLINE string* heap::try_make_string(std::uint64_t size, bool wide) {
  if (size > largest_object && !request(size)) return nullptr;
  string* made =
      try_make_with_bytes<string>(string::extra_bytes(wide ? size * sizeof(char32_t) : size),
                                  unspecified, static_cast<std::uint32_t>(size));
  if (made != nullptr && wide) made->mark_as(string::wide);
  return made;
}

INLAY_INLINE word heap::make_values(std::span<const word> items) {
  if (items.size() == 1) return items[0];
  auto& made = make_with_slots<multiple_values>(items.size());
  std::uninitialized_copy(items.begin(), items.end(), made.items().data());
  return made;
}

INLAY_INLINE source& heap::make_source(std::string_view name, std::string_view text) {
  auto& made =
      make_with_bytes<source>(name.size() + text.size(), static_cast<std::uint32_t>(name.size()),
                              static_cast<std::uint32_t>(text.size()));
  std::copy(text.begin(), text.end(), std::copy(name.begin(), name.end(), trailing<char>(&made)));
  return made;
}

INLAY_INLINE native& heap::make_native(symbol& name, native_function call, std::uint32_t fewest,
                                       std::uint32_t most, native::role purpose, word data) {
  auto& made = make<native>(name, data, call, fewest, most);
  made.flags = static_cast<std::uint16_t>(purpose);
  return made;
}

INLAY_INLINE foreign& heap::make_foreign(const foreign_class& kind, void* payload,
                                         std::size_t weight) {
  const auto enlist = [&] {
    auto* added = &make<foreign>(unspecified, &kind, payload);
    if (kind.destroy == nullptr) return added;
    // Neither a collection nor the destructor may have to allocate.
    const std::size_t payloads = foreigns_.size() + doomed_.size() + 1;
    if (doomed_.capacity() < payloads) doomed_.reserve(2 * payloads);
    foreigns_.push_back(added);
    return added;
  };
  foreign* made = unless_short_of_memory(enlist, [] { return nullptr; });
  if (made == nullptr) {
    if (kind.destroy != nullptr) kind.destroy(payload);
    report_shortage();
  }
  for (std::size_t* due_at : {&next_cycle_, &next_full_cycle_})
    *due_at -= (std::min)(*due_at, weight);
  debt_ += memory_limit_ != 0 ? (std::min)(weight, pacing::least_debt) : weight;
  charge(0);
  return *made;
}

}  // namespace inlay::detail
