// A standard allocator as the heap's source of memory. It is rebound to a block type for each
// alignment that the heap asks for.
#pragma once

#include <cstddef>
#include <memory>
#include <utility>

#include "inlay/detail/memory/space.hpp"
#include "inlay/error.hpp"

namespace inlay::detail::hosting {

template <std::size_t Size>
struct alignas(Size) aligned_block {
  std::byte bytes[Size];
};

template <class Allocator>
// NOLINTNEXTLINE(cppcoreguidelines-virtual-class-destructor): it is final
class allocator_source final : public memory_source {
 public:
  explicit allocator_source(Allocator from) : allocator_(std::move(from)) {}

  const Allocator& allocator() const { return allocator_; }

  void* allocate(std::size_t bytes, std::size_t alignment) noexcept override {
    return guarded(
        [&] { return alignment == page_size ? take<page_size>(bytes) : take<granule_size>(bytes); },
        [] { return nullptr; });
  }
  void release(void* block, std::size_t bytes, std::size_t alignment) noexcept override {
    alignment == page_size ? give<page_size>(block, bytes) : give<granule_size>(block, bytes);
  }

 private:
  template <std::size_t Size>
  using rebound =
      typename std::allocator_traits<Allocator>::template rebind_alloc<aligned_block<Size>>;

  template <std::size_t Size>
  void* take(std::size_t bytes) {
    // Without exceptions std::allocator cannot report a failure, but only end the process.
    if constexpr (std::is_same_v<rebound<Size>, std::allocator<aligned_block<Size>>>) {
      return system_memory().allocate(bytes, Size);
    } else {
      return rebound<Size>(allocator_).allocate(bytes / Size);
    }
  }
  template <std::size_t Size>
  void give(void* block, std::size_t bytes) {
    if constexpr (std::is_same_v<rebound<Size>, std::allocator<aligned_block<Size>>>) {
      system_memory().release(block, bytes, Size);
    } else {
      rebound<Size>(allocator_).deallocate(static_cast<aligned_block<Size>*>(block), bytes / Size);
    }
  }

  Allocator allocator_;
};

}  // namespace inlay::detail::hosting
