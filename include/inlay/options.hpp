// What a host chooses about an interpreter: options when it makes one, traits when it compiles.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <variant>
#include <vector>

namespace inlay {

// What scripts may reach outside the process. Combine them with `|`.
enum class access : unsigned {
  none = 0,
  files = 1,
  process = 2,  // standard input, environment variables and the command line
  all = files | process,
};

constexpr access operator|(access a, access b) {
  return static_cast<access>(static_cast<unsigned>(a) | static_cast<unsigned>(b));
}
constexpr access operator&(access a, access b) {
  return static_cast<access>(static_cast<unsigned>(a) & static_cast<unsigned>(b));
}
constexpr access& operator|=(access& a, access b) { return a = a | b; }

struct limits {
  std::uint64_t steps = 0;  // for each outermost call by the host; zero is no limit
  std::size_t memory = 0;   // bytes of live data; zero is no limit
  std::size_t depth = 0;    // nested calls; zero is the default limit
  // Bytes of C++ stack that inlay and the callbacks beneath it may use. Zero finds them from the
  // thread, which cannot be done on a fiber.
  std::size_t host_stack = 0;
};

// The initializers keep compilers from warning about the members that a host leaves out.
// NOLINTBEGIN(readability-redundant-string-init)
struct options {
  inlay::access access = inlay::access::none;
  inlay::limits limits = {};
  bool fold_case = false;
  // The folders in which (game ai) is looked for, as game/ai.sld.
  std::vector<std::string> library_path = {};
  // From a name such as "(game ai)" to the text of that library, if the host has it.
  std::function<std::optional<std::string>(const std::string&)> load_library = {};
  // If it is not empty, scripts reach only the files beneath it.
  std::string file_root = {};
  // What `(command-line)` gives a script that has access::process.
  std::vector<std::string> command_line = {};
};
// NOLINTEND(readability-redundant-string-init)

struct default_traits {
  using allocator = std::allocator<std::byte>;  // the source of all script memory
  using context = std::monostate;               // host state, reached by vm.context()
  static constexpr bool metered = true;         // false compiles the step checks out
};

}  // namespace inlay
