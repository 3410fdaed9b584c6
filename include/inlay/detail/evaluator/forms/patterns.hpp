// Compiles the patterns of `match` into tests.
//
// A pattern becomes one flat `and` of steps, each of which checks a part of the value or stores one
// in a temporary. An ellipsis becomes a loop among those steps. So matching makes no closure, and
// the only lists that it makes are those that an ellipsis gathers.
#pragma once

#include <cstddef>
#include <string_view>

#include "inlay/detail/evaluator/expander.hpp"

namespace inlay::detail::forms {

class pattern_compiler {
 public:
  explicit pattern_compiler(expander& x) : x_(x) {}

  // The test of whether the variable `subject` fits. The pattern's expressions see `within`.
  INLAY_COLD tree compile(syntax pattern, word subject, word within);
  // Binds in `inner` the variables of the latest pattern, and adds each and its value to `parts`.
  INLAY_COLD void bind_variables(scope& inner, word_list& parts);
  // Puts the temporaries around `code`, which holds all the tests. The tests share them.
  INLAY_COLD tree finish(tree code);

 private:
  static constexpr std::size_t nesting_limit = 1000;
  static constexpr std::size_t none = ~std::size_t{0};

  struct binding {
    syntax name;
    word holder;
    std::size_t level;  // how many ellipses are still open around it
    bool is_gathered;
    // In ((a ...) (a ...)), the second `a` is gathered too, and then compared with this one.
    std::size_t earlier;
  };
  // What a part of a pattern goes back to, if the variables that it binds do not outlast it.
  struct mark {
    std::size_t bindings;
    word visible;
  };
  // The elements of a list or a vector pattern, without the ellipsis.
  struct sequence {
    syntax_list items;
    syntax tail;
    std::size_t repeated = none;
    bool needs_one = false;
    bool is_spliced = false;  // the repeated item is a pattern for the whole run, as in ,@rest
  };

  // In these, `value` is cheap and has no effect, so it may be used any number of times. `quoting`
  // counts the quasiquotes that are open.
  INLAY_COLD void match(syntax pattern, tree value, std::size_t quoting);
  INLAY_COLD void match_name(syntax name, tree value);
  INLAY_COLD void match_operator(syntax pattern, tree value);
  INLAY_COLD void match_any(syntax_span choices, tree value, bool keeps_variables);
  INLAY_COLD void match_place(bool sets, syntax name, tree value);
  INLAY_COLD void match_list(syntax pattern, tree value, std::size_t quoting);
  INLAY_COLD void match_vector(syntax pattern, tree value, std::size_t quoting);
  INLAY_COLD void match_run(const sequence& parsed, word count, tree element, tree advance,
                            std::size_t quoting);
  INLAY_COLD sequence parse(syntax pattern, std::size_t quoting, bool has_tail);

  INLAY_COLD void add_test(std::string_view name, std::initializer_list<word> given);
  INLAY_COLD void perform(tree effect);
  INLAY_COLD word temporary();
  INLAY_COLD word store(tree value);
  word hold(tree value) { return value.is<variable>() ? value : store(value); }
  INLAY_COLD tree take_steps(std::size_t first);
  INLAY_COLD tree expression(syntax code);

  INLAY_COLD std::size_t find(word name) const;
  INLAY_COLD void add(binding added);
  INLAY_COLD mark publish();
  INLAY_COLD short_list<binding> take_bindings(mark before);

  expander& x_;
  word_list steps_;
  word_list temporaries_;
  std::size_t temporaries_used_ = 0;
  short_list<binding> bindings_;
  identity_table& latest_ = identity_table::make(x_.vm);  // from a name to its index in those
  word visible_;                                          // a scope with the first `published_`
  std::size_t published_ = 0;
  std::size_t depth_ = 0;
  std::size_t level_ = 0;
  std::size_t calls_ = 0;    // how many of the script's expressions the patterns hold
  bool may_assign_ = false;  // one of them could `set!` a temporary, which then needs a box
};

}  // namespace inlay::detail::forms
