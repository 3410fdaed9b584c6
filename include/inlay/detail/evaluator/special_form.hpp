// What a row of the table of special forms is. The table itself is in special_forms.inl.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>

#include "inlay/detail/compiler/tree.hpp"

namespace inlay::detail {

class expander;

// A piece of code, and where it stands. Code that a macro made stands where the macro was used.
struct syntax {
  word datum;
  position where;
};

using syntax_list = short_list<syntax>;
using syntax_span = std::span<const syntax>;

// Where a form stands. A body allows definitions as well as expressions, and the top level also
// allows such forms as `import`. Directly inside `define-library`, only declarations may stand.
enum class context : std::uint8_t { expression, body, top_level, library };

// A handler runs once, when a use of its form is compiled, and returns the tree for that use.
// `operands` are as many as the row allows.
using form_handler = tree (*)(expander& x, syntax_span operands);

struct special_form {
  static constexpr std::size_t many = ~std::size_t{0};

  static constexpr unsigned added = 1;     // not in R7RS, so a text may take the name for itself
  static constexpr unsigned hidden = 2;    // not visible without `import`
  static constexpr unsigned defines = 4;   // in a body, it must be expanded before its neighbours
  static constexpr unsigned declares = 8;  // it may stand directly in `define-library`
  static constexpr unsigned bare = 16;     // it is used as a variable is, without parentheses

  std::string_view name;
  std::string_view usage;
  const char* summary;
  form_handler handler;
  std::size_t fewest;  // operands
  std::size_t most;
  unsigned traits = 0;

  constexpr bool is(unsigned trait) const { return (traits & trait) != 0; }
};

INLAY_INLINE std::span<const special_form> special_forms();
// Null if there is none.
INLAY_INLINE const special_form* find_special_form(std::string_view name);

// What the name of a special form is bound to.
struct form_keyword : object_of<object_type::special_form, 0> {
  const special_form* row;
};

// What the name of any other keyword is bound to.
struct macro : object_of<object_type::macro, 3> {
  // The styles of a macro that a script's procedure computes. See computed_macros.hpp.
  static constexpr std::uint16_t unhygienic = 1;
  static constexpr std::uint16_t explicit_renaming = 2;
  static constexpr std::uint16_t implicit_renaming = 4;

  // A list from `syntax-rules`, or a procedure, which is `absent` if a survey or a dry run has not
  // evaluated it. For a macro of a built-in library, it is that library until the macro is first
  // used, and `usage` is the macro's name.
  slot rules;
  slot meant_in;  // the scope of its definition
  slot usage;     // a string, if a host gave one; for a computed macro, its formals or #f

  bool is_computed() const { return has(unhygienic | explicit_renaming | implicit_renaming); }
};

}  // namespace inlay::detail
