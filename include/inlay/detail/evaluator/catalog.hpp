// The catalog lists all that is built in. It is constant, and shared by every interpreter; each
// binds a name only when it is first mentioned, so starting one costs almost nothing. Nor does that
// cost grow with the libraries, since nothing that needs an import is looked at until then.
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
  std::span<const builtin> (*rows)();
  availability reach = availability::everywhere;
};

// A built-in library, as generated from its .scm file. Its code sees every special form and every
// row of every family, so it may export a row without defining it.
struct library_text {
  std::string_view name;  // as `write` prints it: "(srfi 1)"
  // Its own procedures and macros. Their names mean nothing outside it, so another library or a
  // family may use them too.
  std::span<const builtin> rows;
  // The `define-library` without those definitions, which is all that an import reads.
  std::string_view declaration;
};

// Null if there is none.
INLAY_INLINE const builtin* find_row(std::span<const builtin> rows, std::string_view name);

class catalog {
 public:
  struct entry {
    const builtin* row = nullptr;  // null if nothing was found
    availability reach = availability::everywhere;
  };

  // It keeps both spans.
  INLAY_COLD catalog(std::span<const family> families, std::span<const library_text> libraries);

  // Among the families that need no import. This is quick.
  entry find_indexed(const symbol& name) const;
  // Among all the families.
  entry find(const symbol& name) const;
  const library_text* find_library(std::string_view name) const;
  // The row of a built-in that is written in Scheme, or null if `target` has none.
  const builtin* row_of(const function& target) const;

  // Calls `visit` with an entry for each row of each family.
  template <class Visitor>
  void for_each_entry(Visitor visit) const {
    for (const family& each : families_) {
      for (const builtin& row : each.rows()) visit(entry_for(row, each));
    }
  }
  std::span<const library_text> libraries() const { return libraries_; }

 private:
  static entry entry_for(const builtin& row, const family& home) {
    return {&row, row.name.starts_with('%') ? availability::on_import : home.reach};
  }

  std::span<const family> families_;
  std::span<const library_text> libraries_;
  std::vector<entry> index_;  // a hash table with open addressing
};

}  // namespace inlay::detail
