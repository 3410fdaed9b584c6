// Macros whose transformer is a script's procedure.
//
// A transformer sees only ordinary data. It gets a copy of the form, in which a symbol stands for
// each alias, and its result is copied back with the aliases restored. So it can change no code,
// and `symbol?` is true of every name.
#pragma once

#include <cstdint>
#include <string_view>

#include "inlay/detail/evaluator/expander.hpp"

namespace inlay::detail {

// A symbol that is the same as no other, whatever its name.
INLAY_INLINE symbol& make_uninterned_symbol(heap& memory, std::string_view name);

// These three are safe points. The first two return a macro, or `failure`.
// `procedure` is the expression that gives the transformer, and `style` is a flag of `macro`.
INLAY_COLD INLAY_INLINE word make_computed_macro(expander& x, syntax procedure, word meant_in,
                                                 std::uint16_t style, word name = false_word);
// For (define-macro (name . formals) body ...).
INLAY_COLD INLAY_INLINE word make_destructuring_macro(expander& x, word name, syntax formals,
                                                      syntax_span body);
// Rewrites the expander's form.
INLAY_COLD INLAY_INLINE word apply_transformer(expander& x, const macro& used);

}  // namespace inlay::detail
