// Symbols.
#pragma once

#include <functional>

#include "inlay/detail/library/families.hpp"
#include "inlay/detail/library/ordering.hpp"
#include "inlay/detail/text/strings.hpp"

namespace inlay::detail::symbols {

struct by_identity {
  using item = symbol;
  static int compare(meter& /*budget*/, const symbol& left, const symbol& right) {
    return &left == &right ? 0 : 1;
  }
};

}  // namespace inlay::detail::symbols

namespace inlay::detail {

INLAY_INLINE std::span<const builtin> symbol_builtins() {
  static constexpr builtin rows[] = {
      {"symbol?", "value", "True of a symbol.", [](word x) { return x.is<symbol>(); }},
      {"symbol=?", "symbol symbol ...", "True if all the symbols are the same.",
       in_order<symbols::by_identity, std::equal_to<>>{}},
      {"symbol->string", "symbol", "The symbol's name, as a string that cannot be changed.",
       [](heap& memory, const symbol& name) {
         string* made = try_make_string(memory, name.name());
         if (made != nullptr) made->mark_as(string::immutable);
         return made;
       }},
      {"string->symbol", "string", "The symbol with this name.",
       [](heap& memory, const string& name) -> symbol* {
         if (!memory.spend(text_steps(name.size())) ||
             !memory.request(utf8_length(name, 0, name.size()))) {
           return nullptr;
         }
         return name.is_wide() ? &memory.intern(to_utf8(name)) : &memory.intern(name.narrow_text());
       }},
  };
  return rows;
}

}  // namespace inlay::detail
