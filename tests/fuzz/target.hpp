// What the fuzz targets share. A target ends the process when it finds a fault.
#pragma once

#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <string>
#include <string_view>

#include "inlay/inlay.hpp"

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer chose the name
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size);

// The bytes from which the seeded pass makes inputs for a target. Empty means all of them.
extern const std::string_view alphabet;

namespace fuzz {

inline std::string_view text_of(const std::uint8_t* data, std::size_t size) {
  return {reinterpret_cast<const char*>(data), size};
}

inline void require(bool holds, std::string_view promise, std::string_view evidence) {
  if (holds) return;
  const std::string report =
      "untrue: " + std::string(promise) + "\n" + std::string(evidence) + "\n";
  std::fwrite(report.data(), 1, report.size(), stderr);
  std::abort();
}

// With INLAY_FUZZ_SHOW set, a generated program is printed before it runs.
inline void show(const std::string& code) {
  static const bool wanted = std::getenv("INLAY_FUZZ_SHOW") != nullptr;
  if (wanted) std::fprintf(stderr, "%s\n", code.c_str());
}

inline inlay::interpreter confined(std::uint64_t steps) {
  inlay::interpreter vm(
      inlay::options{.limits = {.steps = steps, .memory = 2 << 20, .depth = 2000}});
  vm.set_output([](std::string_view /*text*/) {});
  inlay::detail::engine_of(vm).set_stress(false);  // it is too slow for every input
  return vm;
}

}  // namespace fuzz
