// The catalog lists all that is built in. It is constant, and shared by every interpreter; each
// binds a name only when it is first mentioned, so starting one costs almost nothing.
#pragma once

#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "inlay/detail/vm/builtin.hpp"

namespace inlay::detail {

enum class availability : std::uint8_t {
  everywhere,     // visible without `import`, unless the name starts with %
  on_import,      // visible only through a library that exports it
  needs_files,    // as `everywhere` if the host grants access to files, else unbound
  needs_process,  // likewise, for standard input, environment variables and the command line
};

struct family {
  std::span<const builtin> rows;
  availability reach = availability::everywhere;
};

// A built-in library is the text of a `define-library`, which is read when it is first imported.
// It starts out seeing every special form and every row of every family, so it may export a row
// without defining it. The text comes in pieces because some compilers limit a literal to 16 KB.
struct library_text {
  std::string_view name;  // as `write` prints it: "(srfi 1)"
  std::span<const std::string_view> pieces;
};

class catalog {
 public:
  struct entry {
    const builtin* row = nullptr;
    availability reach = availability::everywhere;
  };

  catalog(std::span<const family> families, std::vector<library_text> libraries);

  // `row` is null if there is none.
  entry find(const symbol& name) const;
  const library_text* find_library(std::string_view name) const;

  // With gaps, whose `row` is null.
  std::span<const entry> entries() const { return entries_; }
  std::span<const library_text> libraries() const { return libraries_; }

 private:
  std::vector<entry> entries_;  // open addressing
  std::vector<library_text> libraries_;
};

}  // namespace inlay::detail
