// `syntax-rules`. Its rules are compiled when the macro is defined, so a fault in them is reported
// there, and nothing that a script does to their source afterwards can matter.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "inlay/detail/evaluator/expander.hpp"

namespace inlay::detail {

// A piece of a compiled pattern or template. What a use has matched is kept in numbered slots; the
// slot of a variable under an ellipsis holds a list.
struct rule_part : object_of<object_type::rule_part, 0> {
  enum class role : std::uint16_t {
    rule,      // pattern template slot-count source
    anything,  //
    datum,     // value
    literal,   // identifier                   in a pattern
    inserted,  // identifier slot              in a template; the slot holds its alias
    variable,  // slot
    list,      // tail item ...
    vector,    // list
    repeat,    // item detail                  only as an item
    circular,  // datum part ...               in a template; a part for each identifier in turn
  };
  // The detail of a repeat in a pattern is a pair: the range of slots that its item fills. In a
  // template it is a list of pairs: a slot whose list is walked, and the slot that takes each
  // element.

  role kind() const { return static_cast<role>(flags); }
  std::span<slot> items() const { return trailing_slots(this); }
  slot& operator[](std::size_t index) const { return items()[index]; }
  const rule_part& part(std::size_t index) const { return items()[index].as<rule_part>(); }
  std::size_t number(std::size_t index) const {
    return static_cast<std::size_t>(items()[index].as_fixnum());
  }
};

// The macro that the transformer `specification` describes, in the scope `meant_in`. It is a safe
// point, as `expander::evaluate_now` is.
INLAY_COLD INLAY_INLINE word make_transformer(expander& x, syntax specification, word meant_in);

// Rewrites the expander's form. `proper_list` remembers a list that is known to be proper, so that
// a macro which peels one element off a long list at a time does not walk the rest each time.
INLAY_INLINE word apply_rules(expander& x, const macro& used, root& proper_list);

}  // namespace inlay::detail
