// The space owns the memory that objects live in: it hands out free runs of pages and large blocks,
// and takes back what a collection left unmarked. It knows nothing of what is in them.
//
// An allocator may tag the top byte of its pointers, for which a word has no room. The lists of
// chunks and blocks keep each pointer as it came, so that it can be given back with its tag. Every
// address that leaves the space is `untagged`, so the rest of the engine may box, compare and hash
// addresses as they are.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

#include "inlay/detail/memory/page.hpp"

namespace inlay::detail {

// Where all script memory comes from. An alignment is either granule_size or page_size, and the
// size is a multiple of it.
class memory_source {
 public:
  // Null if there is none.
  virtual void* allocate(std::size_t bytes, std::size_t alignment) noexcept = 0;
  virtual void release(void* block, std::size_t bytes, std::size_t alignment) noexcept = 0;

 protected:
  ~memory_source() = default;
};

// The global `operator new`.
INLAY_INLINE memory_source& system_memory();

// `block` without any tag in its top byte, so that the address fits in a word.
inline void* untagged(void* block) {
#if INLAY_IGNORES_TOP_BYTE
  return word::to_pointer<void>(std::uint64_t{reinterpret_cast<std::uintptr_t>(block)} << 8 >> 8);
#else
  return block;
#endif
}

struct alignas(granule_size) large_block {
  large_block* next;
  memory_source* owner;  // null if it is borrowed
  std::size_t bytes;
  bool marked;

  static large_block& of(void* payload) { return static_cast<large_block*>(payload)[-1]; }
};

class space {
 public:
  struct run {
    std::byte* next = nullptr;
    std::byte* end = nullptr;
  };

  explicit space(memory_source& from) : source_(from) {}
  space(const space&) = delete;
  space& operator=(const space&) = delete;
  ~space();

  // Returns a run of adjacent free objects, and never fails. If the host's memory source has
  // nothing left, the space borrows from the system so that the running code can reach a safe
  // point. The space is then `overdrawn`.
  run take_run(std::size_t size_class);
  // Returns a block for one large object. It borrows likewise, or with `may_fail` returns null
  // instead.
  void* take_large(std::size_t bytes, bool may_fail);
  bool overdrawn() const { return overdrawn_; }
  void forgive_overdraft() { overdrawn_ = refused_ = false; }

  // Like sweeping, clearing the marks is done a little at a time. Neither may overlap the other.
  void begin_clearing() {
    uncleared_chunks_ = chunks_;
    uncleared_blocks_ = blocks_;
  }
  std::size_t clear_some();
  bool clearing() const { return uncleared_chunks_ != nullptr || uncleared_blocks_ != nullptr; }

  // Call this when marking is over. `spare` is how many free bytes are worth keeping for the next
  // cycle.
  void begin_sweep(std::size_t spare, bool scribble);
  // Sweeps a little, and returns how many bytes that covered.
  std::size_t sweep_some();
  bool sweeping() const { return unswept_chunks_ != nullptr || unswept_blocks_ != nullptr; }

  void release_spare_blocks();

  std::size_t bytes_held() const { return held_; }
  std::size_t bytes_borrowed() const { return borrowed_; }
  memory_source& source() const { return source_; }

 private:
  // Pages come in chunks, since an allocator wastes much on each aligned request.
  struct alignas(granule_size) chunk {
    chunk* next;
    memory_source* owner;  // of the pages and of this description; null if they are borrowed
    std::byte* start;
    std::size_t capacity;
    // How many pages have been used. The rest is untouched, and costs no real memory.
    std::size_t pages = 0;

    void* address_of(std::size_t index) const { return untagged(start + index * page_size); }
    page& operator[](std::size_t index) const { return page::of(address_of(index)); }
  };

  void* obtain(memory_source* owner, std::size_t bytes, std::size_t alignment);
  void give_back(memory_source* owner, void* block, std::size_t bytes, std::size_t alignment);
  bool try_add_chunk(memory_source* owner, std::size_t pages);
  void add_chunk();
  page& untouched_page();
  page& fresh_page(std::size_t size_class);
  std::size_t sweep_chunk();
  std::size_t sweep_block();
  void release(chunk& dead);
  void release(large_block& dead);

  memory_source& source_;
  std::array<page*, class_granules.size()> partly_free_{};
  page* free_pages_ = nullptr;
  chunk* chunks_ = nullptr;
  chunk* unswept_chunks_ = nullptr;
  chunk* uncleared_chunks_ = nullptr;  // the rest of `chunks_`
  chunk* newest_chunk_ = nullptr;
  large_block* blocks_ = nullptr;
  large_block* unswept_blocks_ = nullptr;
  large_block* uncleared_blocks_ = nullptr;
  // Dead blocks, kept for one cycle. A script that drops a large vector often wants another like
  // it, and memory that has been back to the system must be faulted in again.
  std::array<large_block*, 4> spare_blocks_{};
  std::size_t held_ = 0;
  std::size_t borrowed_ = 0;
  std::size_t spare_wanted_ = 0;
  bool scribble_ = false;
  bool overdrawn_ = false;
  bool refused_ = false;  // the source has refused a request, so give it back all that is free
};

}  // namespace inlay::detail
