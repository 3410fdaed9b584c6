// Asking each system where a thread's stack lies.
#pragma once

#include <cstddef>
#include <cstdint>

#include "inlay/detail/vm/host_stack.hpp"

#if defined(_WIN32)
// As windows.h declares it, but without that header's macros.
#ifdef _WIN64
extern "C" __declspec(dllimport) void __stdcall GetCurrentThreadStackLimits(unsigned long long*,
                                                                            unsigned long long*);
#else
extern "C" __declspec(dllimport) void __stdcall GetCurrentThreadStackLimits(unsigned long*,
                                                                            unsigned long*);
#endif
#elif defined(__EMSCRIPTEN__)
#include <emscripten/stack.h>
#elif defined(__wasm__)
extern "C" char __data_end;  // the linker defines these two
extern "C" char __heap_base;
#elif defined(__APPLE__)
#include <pthread.h>
// An older glibc would need -pthread.
#elif defined(__linux__) && (defined(_GNU_SOURCE) || defined(__BIONIC__)) && \
    (!defined(__GLIBC__) || __GLIBC__ > 2 || __GLIBC_MINOR__ >= 34)
#define INLAY_DETAIL_HAS_GETATTR
#include <pthread.h>
#ifndef __GLIBC__
#include <sys/resource.h>
#include <sys/syscall.h>
#include <unistd.h>
#endif
#endif

namespace inlay::detail {

#if defined(_WIN32)

// The answer changes when the thread switches to another Windows fiber, so it cannot be cached.
INLAY_INLINE stack_bounds thread_stack() {
  constexpr std::size_t guard_pages = std::size_t{16} << 10;
#ifdef _WIN64
  unsigned long long low = 0, high = 0;
#else
  unsigned long low = 0, high = 0;
#endif
  GetCurrentThreadStackLimits(&low, &high);
  return {low + guard_pages, high - low - guard_pages};
}

#elif defined(__EMSCRIPTEN__)

INLAY_INLINE stack_bounds thread_stack() {
  return {emscripten_stack_get_end(), emscripten_stack_get_base() - emscripten_stack_get_end()};
}

#elif defined(__wasm__)

// The stack lies between the data and the heap, or with --stack-first before both.
INLAY_INLINE stack_bounds thread_stack() {
  const auto data_end = reinterpret_cast<std::uintptr_t>(&__data_end);
  if (stack_address() < data_end) return {0, data_end};
  return {data_end, reinterpret_cast<std::uintptr_t>(&__heap_base) - data_end};
}

#elif defined(__APPLE__)

INLAY_INLINE stack_bounds thread_stack() {
  const std::size_t size = pthread_get_stacksize_np(pthread_self());
  return {reinterpret_cast<std::uintptr_t>(pthread_get_stackaddr_np(pthread_self())) - size, size};
}

#elif defined(INLAY_DETAIL_HAS_GETATTR)
#undef INLAY_DETAIL_HAS_GETATTR

INLAY_COLD INLAY_INLINE stack_bounds find_thread_stack() {
  pthread_attr_t attributes;
  if (pthread_getattr_np(pthread_self(), &attributes) != 0) return {};
  void* start = nullptr;
  std::size_t size = 0;
  pthread_attr_getstack(&attributes, &start, &size);
  pthread_attr_destroy(&attributes);
  const std::uintptr_t end = reinterpret_cast<std::uintptr_t>(start) + size;
#ifndef __GLIBC__
  // Of the main thread's stack, musl reports only the part that has been used.
  if (rlimit limit{}; syscall(SYS_gettid) == getpid() && getrlimit(RLIMIT_STACK, &limit) == 0) {
    constexpr rlim_t usual = rlim_t{8} << 20;
    const rlim_t whole = limit.rlim_cur < usual ? limit.rlim_cur : usual;
    // The program's arguments and environment may take a quarter.
    if (whole / 4 * 3 > size) size = static_cast<std::size_t>(whole / 4 * 3);
  }
#endif
  return {end - size, size};
}

// For the main thread glibc reads a file to find it. Not inlined, since a fiber may change threads.
INLAY_NEVER_INLINE inline stack_bounds remembered_thread_stack() {
  thread_local const stack_bounds found = find_thread_stack();
  return found;
}

INLAY_INLINE stack_bounds thread_stack() { return remembered_thread_stack(); }

#else

INLAY_INLINE stack_bounds thread_stack() { return {}; }

#endif

}  // namespace inlay::detail
