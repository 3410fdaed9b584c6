#pragma once

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <new>
#include <utility>

#include "inlay/detail/memory/shortage.hpp"
#include "inlay/detail/memory/space.hpp"

namespace inlay::detail {

INLAY_INLINE memory_source& system_memory() {
  struct global_new final : memory_source {
    void* allocate(std::size_t bytes, std::size_t alignment) noexcept override {
      return ::operator new (bytes, std::align_val_t{alignment}, std::nothrow);
    }
    void release(void* block, std::size_t /*bytes*/, std::size_t alignment) noexcept override {
      ::operator delete (block, std::align_val_t{alignment});
    }
  };
  static global_new stateless;
  return stateless;
}

// Fills dead memory with pointers to nowhere, so that a use of it fails at once.
INLAY_INLINE void scribble_on(void* start, std::size_t bytes) {
  std::fill_n(static_cast<word*>(start), bytes / sizeof(word),
              word::from_bits(0xFFFB'0000'0000'00F0));
}

INLAY_INLINE space::~space() {
  release_spare_blocks();
  for (chunk* list : {chunks_, unswept_chunks_}) {
    while (list != nullptr) release(*std::exchange(list, list->next));
  }
  for (large_block* list : {blocks_, unswept_blocks_}) {
    while (list != nullptr) release(*std::exchange(list, list->next));
  }
}

// With a null `owner` it borrows from the system. Returns null if there is no memory.
INLAY_INLINE void* space::obtain(memory_source* owner, std::size_t bytes, std::size_t alignment) {
  void* block = (owner != nullptr ? *owner : system_memory()).allocate(bytes, alignment);
  refused_ = refused_ || block == nullptr;
  if (block == nullptr) return nullptr;
  if (std::uint64_t{reinterpret_cast<std::uintptr_t>(untagged(block))} >> word::payload_bits != 0) {
    std::fputs("inlay: the allocator returned an address of more than 48 bits\n", stderr);
    std::abort();
  }
  held_ += bytes;
  if (owner == nullptr) {
    borrowed_ += bytes;
    overdrawn_ = true;
  }
  return block;
}

INLAY_INLINE void space::give_back(memory_source* owner, void* block, std::size_t bytes,
                                   std::size_t alignment) {
  held_ -= bytes;
  if (owner == nullptr) borrowed_ -= bytes;
  (owner != nullptr ? *owner : system_memory()).release(block, bytes, alignment);
}

INLAY_INLINE bool space::try_add_chunk(memory_source* owner, std::size_t pages) {
  auto* start = static_cast<std::byte*>(obtain(owner, pages * page_size, page_size));
  void* record = start != nullptr ? obtain(owner, sizeof(chunk), granule_size) : nullptr;
  if (record == nullptr) {
    if (start != nullptr) give_back(owner, start, pages * page_size, page_size);
    return false;
  }
  chunks_ = new (record) chunk{chunks_, owner, start, pages};
  newest_chunk_ = chunks_;
  return true;
}

INLAY_INLINE void space::add_chunk() {
  constexpr std::size_t fewest = 2;
  if (try_add_chunk(&source_, std::clamp<std::size_t>(held_ / page_size / 4, fewest, 64))) return;
  release_spare_blocks();
  if (!try_add_chunk(&source_, fewest) && !try_add_chunk(nullptr, fewest)) report_shortage();
}

// The newest chunk is the first to be swept, so a page is never added to one that awaits sweeping.
INLAY_INLINE page& space::untouched_page() {
  if (newest_chunk_ == nullptr || newest_chunk_->pages == newest_chunk_->capacity) add_chunk();
  return *new (newest_chunk_->address_of(newest_chunk_->pages++)) page;
}

INLAY_INLINE void space::release(chunk& dead) {
  if (&dead == newest_chunk_) newest_chunk_ = nullptr;
  give_back(dead.owner, dead.start, dead.capacity * page_size, page_size);
  give_back(dead.owner, &dead, sizeof(chunk), granule_size);
}

INLAY_INLINE void space::release(large_block& dead) {
  give_back(dead.owner, &dead, dead.bytes, granule_size);
}

INLAY_INLINE std::size_t space::clear_some() {
  if (uncleared_blocks_ != nullptr) {
    std::exchange(uncleared_blocks_, uncleared_blocks_->next)->marked = false;
    return page_size;
  }
  const chunk& cleared = *std::exchange(uncleared_chunks_, uncleared_chunks_->next);
  for (std::size_t index = 0; index < cleared.pages; ++index) cleared[index].marks = {};
  return cleared.pages * page_size;
}

INLAY_INLINE void space::release_spare_blocks() {
  for (large_block*& each : spare_blocks_) {
    if (each != nullptr) release(*std::exchange(each, nullptr));
  }
}

INLAY_INLINE page& space::fresh_page(std::size_t size_class) {
  // Sweep only one chunk for each page that is wanted. Sweeping until a free page turned up could
  // mean a long pause.
  if (free_pages_ == nullptr && unswept_chunks_ != nullptr) {
    sweep_chunk();
    if (partly_free_[size_class] != nullptr) return *partly_free_[size_class];
  }
  page& fresh =
      free_pages_ != nullptr ? *std::exchange(free_pages_, free_pages_->next) : untouched_page();
  fresh.dedicate(size_class);
  fresh.next = nullptr;
  partly_free_[size_class] = &fresh;
  return fresh;
}

INLAY_INLINE space::run space::take_run(std::size_t size_class) {
  page*& listed = partly_free_[size_class];
  page& from = listed != nullptr ? *listed : fresh_page(size_class);
  const granule_range taken = {from.cursor, from.end_of_run(from.cursor)};
  from.cursor = static_cast<std::uint16_t>(from.next_free(taken.end));
  if (from.cursor >= from.end) listed = from.next;
  return {from.address_of(taken.begin), from.address_of(taken.end)};
}

INLAY_INLINE void* space::take_large(std::size_t bytes, bool may_fail) {
  bytes = sizeof(large_block) + (bytes + granule_size - 1) / granule_size * granule_size;
  for (large_block*& each : spare_blocks_) {
    if (each == nullptr || each->bytes != bytes) continue;
    each->next = std::exchange(blocks_, each);
    return untagged(std::exchange(each, nullptr) + 1);
  }
  memory_source* owner = &source_;
  void* block = obtain(owner, bytes, granule_size);
  if (block == nullptr) {
    if (may_fail) return nullptr;
    owner = nullptr;
    block = obtain(owner, bytes, granule_size);
    if (block == nullptr) report_shortage();
  }
  blocks_ = new (block) large_block{blocks_, owner, bytes, false};
  return untagged(blocks_ + 1);
}

INLAY_INLINE void space::begin_sweep(std::size_t spare, bool scribble) {
  release_spare_blocks();
  partly_free_ = {};
  free_pages_ = nullptr;
  unswept_chunks_ = std::exchange(chunks_, nullptr);
  for (chunk** link = &unswept_chunks_; newest_chunk_ != nullptr; link = &(*link)->next) {
    if (*link != newest_chunk_) continue;
    *link = newest_chunk_->next;
    newest_chunk_->next = std::exchange(unswept_chunks_, newest_chunk_);
    break;
  }
  unswept_blocks_ = std::exchange(blocks_, nullptr);
  spare_wanted_ = refused_ ? 0 : spare;
  scribble_ = scribble;
}

INLAY_INLINE std::size_t space::sweep_some() {
  return unswept_blocks_ != nullptr ? sweep_block() : sweep_chunk();
}

INLAY_INLINE std::size_t space::sweep_block() {
  large_block& block = *std::exchange(unswept_blocks_, unswept_blocks_->next);
  constexpr std::size_t least_worth_keeping = std::size_t{64} << 10;
  const auto vacancy = std::find(spare_blocks_.begin(), spare_blocks_.end(), nullptr);
  if (block.marked) {
    block.next = std::exchange(blocks_, &block);
  } else if (vacancy != spare_blocks_.end() && block.owner == &source_ && !scribble_ &&
             block.bytes >= least_worth_keeping && block.bytes <= 4 * spare_wanted_) {
    *vacancy = &block;
  } else {
    release(block);
  }
  return page_size;
}

INLAY_INLINE std::size_t space::sweep_chunk() {
  chunk& swept = *std::exchange(unswept_chunks_, unswept_chunks_->next);
  const std::size_t bytes = swept.pages * page_size;
  bool unused = spare_wanted_ == 0 || swept.owner != &source_;
  for (std::size_t index = 0; unused && index < swept.pages; ++index) {
    unused = swept[index].marks.empty();
  }
  if (unused) {
    release(swept);
    return bytes;
  }
  swept.next = std::exchange(chunks_, &swept);
  for (std::size_t index = swept.pages; index-- > 0;) {
    page& each = swept[index];
    each.survivors = each.marks;
    const granule_range first = each.free_run(page_header_granules);
    each.cursor = static_cast<std::uint16_t>(first.begin);
    for (granule_range dead = first; scribble_ && !dead.empty(); dead = each.free_run(dead.end)) {
      scribble_on(each.address_of(dead.begin), (dead.end - dead.begin) * granule_size);
    }
    if (each.survivors.empty()) {
      each.end = 0;
      each.next = std::exchange(free_pages_, &each);
      spare_wanted_ -= (std::min)(spare_wanted_, page_size);
    } else if (!first.empty()) {
      each.next = std::exchange(partly_free_[each.size_class], &each);
    }
  }
  return bytes;
}

}  // namespace inlay::detail
