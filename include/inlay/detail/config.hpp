// Every compiler extension that inlay uses is named here, beside its standard fallback.
#pragma once

#include <cstdint>  // for the macros of the C library
#include <version>  // and of the C++ library

// Marks a function whose body is in an .inl file.
#ifdef INLAY_SEPARATE_COMPILATION
#define INLAY_INLINE
#else
#define INLAY_INLINE inline
#endif

#if defined(__cpp_exceptions) || defined(_CPPUNWIND)
#define INLAY_HAS_EXCEPTIONS 1
#else
#define INLAY_HAS_EXCEPTIONS 0
#endif

#if defined(__GNUC__) && !defined(INLAY_SWITCH_DISPATCH)
#define INLAY_COMPUTED_GOTO 1
#else
#define INLAY_COMPUTED_GOTO 0
#endif

// The dispatch loop is too large for a compiler's own inlining rules to serve it. Without
// optimisation each inlined call would keep its own locals, and the loop's frame would grow to tens
// of kilobytes, for each time that host and script call each other.
#if defined(__GNUC__) && defined(__OPTIMIZE__)
#define INLAY_ALWAYS_INLINE [[gnu::always_inline]] inline
#define INLAY_NEVER_INLINE [[gnu::noinline]]
#else
#define INLAY_ALWAYS_INLINE inline
#define INLAY_NEVER_INLINE
#endif

// Starts to fetch memory that will soon be read. Any address is safe.
#ifdef __GNUC__
#define INLAY_PREFETCH(address) __builtin_prefetch(address)
#else
#define INLAY_PREFETCH(address) static_cast<void>(address)
#endif

// For what reports an error or is seldom needed. It is compiled for size, and so is each path that
// leads to it, which shortens a host's build.
#ifdef __GNUC__
#define INLAY_COLD [[gnu::cold]]
#else
#define INLAY_COLD
#endif

// Without it, big integers have limbs of 32 bits.
#if defined(__SIZEOF_INT128__) && !defined(_MSC_VER) && !defined(INLAY_NARROW_LIMBS)
#define INLAY_HAS_INT128 1
#else
#define INLAY_HAS_INT128 0
#endif

// Without it, inlay finds the digits of a double itself. Apple's headers declare the function for
// every target, but older systems lack it.
#if defined(__APPLE__) && defined(_LIBCPP_VERSION)
#if _LIBCPP_VERSION >= 160000 && ((defined(__ENVIRONMENT_MAC_OS_X_VERSION_MIN_REQUIRED__) &&   \
                                   __ENVIRONMENT_MAC_OS_X_VERSION_MIN_REQUIRED__ >= 130300) || \
                                  (defined(__ENVIRONMENT_IPHONE_OS_VERSION_MIN_REQUIRED__) &&  \
                                   __ENVIRONMENT_IPHONE_OS_VERSION_MIN_REQUIRED__ >= 160500))
#define INLAY_HAS_FLOATING_TO_CHARS 1
#else
#define INLAY_HAS_FLOATING_TO_CHARS 0
#endif
#elif defined(__cpp_lib_to_chars) || (defined(_LIBCPP_VERSION) && _LIBCPP_VERSION >= 14000)
#define INLAY_HAS_FLOATING_TO_CHARS 1
#else
#define INLAY_HAS_FLOATING_TO_CHARS 0
#endif

#if defined(__SANITIZE_HWADDRESS__)
#define INLAY_HWASAN
#elif defined(__has_feature)
#if __has_feature(hwaddress_sanitizer)
#define INLAY_HWASAN
#endif
#endif

// AArch64 ignores the top byte of an address, so an allocator may keep a tag there, as Android's
// does. HWASan checks that tag at each access.
#if (defined(__aarch64__) || defined(_M_ARM64)) && !defined(INLAY_HWASAN)
#define INLAY_IGNORES_TOP_BYTE 1
#else
#define INLAY_IGNORES_TOP_BYTE 0
#endif

// These three tell a host's classes apart, also between shared libraries.
#if defined(__GNUC__)
#define INLAY_FUNCTION_SIGNATURE __PRETTY_FUNCTION__
#elif defined(_MSC_VER)
#define INLAY_FUNCTION_SIGNATURE __FUNCSIG__
#else
#define INLAY_FUNCTION_SIGNATURE __func__
#endif

#if defined(__GNUC__) && !defined(_WIN32)
#define INLAY_HIDDEN [[gnu::visibility("hidden")]]
#else
#define INLAY_HIDDEN
#endif

#if defined(__cpp_rtti) || defined(_CPPRTTI)
#define INLAY_HAS_RTTI 1
#define INLAY_TYPE_INFO(Type) &typeid(Type)
#else
#define INLAY_HAS_RTTI 0
#define INLAY_TYPE_INFO(Type) nullptr
#endif
