// Replaces `operator new` with one that tags the top byte of each pointer, as Android's allocator
// does on AArch64, and ends the program if a pointer comes back with another tag. Android uses one
// tag for all; these differ from block to block, so that none can be guessed.
#include <sys/prctl.h>

#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <new>

namespace {

// Lies just before each block.
struct alignas(std::max_align_t) receipt {
  void* obtained;
  void* tagged;
};

void require(bool held, const char* otherwise) {
  if (held) return;
  std::fputs(otherwise, stderr);
  std::abort();
}

void* allocate(std::size_t bytes, std::size_t alignment) noexcept {
  static const bool allowed = prctl(PR_SET_TAGGED_ADDR_CTRL, PR_TAGGED_ADDR_ENABLE, 0, 0, 0) == 0;
  require(allowed, "the kernel refuses tagged pointers\n");
  static std::uint64_t count = 0;

  const std::size_t lead = alignment > sizeof(receipt) ? alignment : sizeof(receipt);
  void* obtained = nullptr;
  if (bytes > SIZE_MAX - lead || posix_memalign(&obtained, lead, lead + bytes) != 0) return nullptr;
  const std::uint64_t tag = 1 + count++ % 255;
  const std::uint64_t address = (reinterpret_cast<std::uintptr_t>(obtained) + lead) | tag << 56;
  // NOLINTNEXTLINE(performance-no-int-to-ptr): a tag is put on as an integer
  auto* tagged = reinterpret_cast<receipt*>(address);
  tagged[-1] = {obtained, tagged};
  return tagged;
}

void* allocate_or_throw(std::size_t bytes, std::size_t alignment) {
  void* block = allocate(bytes, alignment);
  if (block == nullptr) throw std::bad_alloc();
  return block;
}

void release(void* block) noexcept {
  if (block == nullptr) return;
  const receipt given = static_cast<receipt*>(block)[-1];
  require(given.tagged == block, "a pointer came back without its tag\n");
  std::free(given.obtained);
}

}  // namespace

// The standard library's other forms call these.
void* operator new(std::size_t bytes) { return allocate_or_throw(bytes, 1); }
void* operator new(std::size_t bytes, std::align_val_t alignment) {
  return allocate_or_throw(bytes, static_cast<std::size_t>(alignment));
}
void operator delete(void* block) noexcept { release(block); }
void operator delete(void* block, std::align_val_t /*alignment*/) noexcept { release(block); }
