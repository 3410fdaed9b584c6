// A fiber of the host's own, as a job system has. The page below its stack cannot be touched, so
// an overflow ends the tests.
#pragma once

#include <sys/mman.h>
#include <ucontext.h>

#include <cstddef>
#include <functional>
#include <utility>

#if defined(__SANITIZE_ADDRESS__)
#define FIBER_TELLS_SANITIZER 1
#elif defined(__has_feature)
#if __has_feature(address_sanitizer)
#define FIBER_TELLS_SANITIZER 1
#endif
#endif
#ifdef FIBER_TELLS_SANITIZER
#include <sanitizer/asan_interface.h>
// How many times larger the sanitizer makes a stack frame.
inline constexpr std::size_t frame_growth = 2;
#else
inline constexpr std::size_t frame_growth = 1;
#endif

class host_fiber {
 public:
  host_fiber(std::size_t bytes, std::function<void()> work)
      : bytes_(bytes),
        work_(std::move(work)),
        memory_(static_cast<char*>(
            mmap(nullptr, guard + bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANON, -1, 0))) {
    mprotect(memory_, guard, PROT_NONE);
    getcontext(&own_);
    own_.uc_stack.ss_sp = memory_ + guard;
    own_.uc_stack.ss_size = bytes;
    makecontext(&own_, start, 0);
  }
  host_fiber(const host_fiber&) = delete;
  host_fiber& operator=(const host_fiber&) = delete;
  ~host_fiber() {
#ifdef FIBER_TELLS_SANITIZER
    __asan_unpoison_memory_region(memory_ + guard, bytes_);
#endif
    munmap(memory_, guard + bytes_);
  }

  bool done() const { return done_; }
  // Until it waits or ends.
  void run() {
    host_fiber* outer = std::exchange(current, this);
    change(resumer_, own_, memory_ + guard, bytes_);
    current = outer;
  }
  // Returns to whoever ran the current fiber.
  static void wait() {
    host_fiber& self = *current;
    self.change(self.own_, self.resumer_, self.resumer_stack_, self.resumer_bytes_);
    self.arrive();
  }

 private:
  static constexpr std::size_t guard = 4096;
  static inline host_fiber* current = nullptr;

  static void start() {
    current->arrive();
    current->work_();
    current->done_ = true;
    wait();
  }
  void change(ucontext_t& from, ucontext_t& to, [[maybe_unused]] const void* stack,
              [[maybe_unused]] std::size_t bytes) {
#ifdef FIBER_TELLS_SANITIZER
    const bool entering = &to == &own_;
    __sanitizer_start_switch_fiber(entering ? &resumer_locals_ : &own_locals_, stack, bytes);
    swapcontext(&from, &to);
    if (entering) __sanitizer_finish_switch_fiber(resumer_locals_, nullptr, nullptr);
#else
    swapcontext(&from, &to);
#endif
  }
  void arrive() {
#ifdef FIBER_TELLS_SANITIZER
    __sanitizer_finish_switch_fiber(own_locals_, &resumer_stack_, &resumer_bytes_);
#endif
  }

  std::size_t bytes_;
  std::function<void()> work_;
  char* memory_;
  bool done_ = false;
  ucontext_t own_{};
  ucontext_t resumer_{};
  const void* resumer_stack_ = nullptr;
  std::size_t resumer_bytes_ = 0;
  [[maybe_unused]] void* own_locals_ = nullptr;
  [[maybe_unused]] void* resumer_locals_ = nullptr;
};
