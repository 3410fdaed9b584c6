// A job is the top-level forms that remain to be run for one text, `load` or `eval`. Each is
// expanded only when the one before has run. Loading a library stacks its forms on top of the
// importer's, so that takes no C++ stack either.
//
// A continuation does not capture the job. So if one jumps back into an earlier form, that form
// finishes again, and then the job goes on from where it had got to, not from that form.
#pragma once

#include <cstdint>
#include <vector>

#include "inlay/detail/evaluator/scope.hpp"
#include "inlay/detail/memory/list.hpp"
#include "inlay/detail/vm/cell.hpp"

namespace inlay::detail {

class runtime;
struct fault;
struct macro;
struct node;

// A job that has this hook runs no transformer of a script's. The console supplies it.
struct dry_run_hook {
  // `thunk` is the code that would have given a transformer.
  virtual void note_transformer(const node& thunk) = 0;
  // True if `form` is to be left unexpanded. `meaning` is its operator's, and `used` is null unless
  // that is a macro.
  virtual bool passes_over(word form, word meaning, const macro* used, bool may_define) = 0;

 protected:
  ~dry_run_hook() = default;
};

// One level of a job: the remaining forms of one text or library.
struct stretch : object_of<object_type::stretch, 7> {
  static constexpr std::uint16_t declarations = 1;   // of the library `subject`
  static constexpr std::uint16_t loads_library = 2;  // a file that should define the name `subject`
  static constexpr std::uint16_t library_body = 4;   // what the declarations of `subject` held
  static constexpr std::uint16_t awaits_survey = 8;  // it has imported since any; see survey.inl
  static constexpr std::uint16_t surveyed = 16;

  slot forms;    // a list
  slot spliced;  // a chain of tasks, which come first
  slot within;   // a top_level
  slot subject;
  // The keywords that this text will redefine as variables, as in (define (select x) ...), if any:
  // a table from cell to keyword. The cells of the other keywords that it has imported are there
  // with #f.
  slot promised;
  slot below;
  slot expansions;      // what a survey has made of the forms in `spliced`, if anything
  std::uint32_t depth;  // how many are below
};

struct job : object_of<object_type::job, 4> {
  static constexpr std::uint16_t folded = 1;    // its text was read with case folding
  static constexpr std::uint16_t for_eval = 2;  // its last form is in tail position

  slot top;     // a stretch, or unspecified when all is done
  slot origin;  // with `offset`, the position of a form that has none of its own
  slot offset;
  slot early_copies;             // a table, in a shared script; see early_evaluation.inl
  std::vector<fault>* forgiven;  // null unless the job is to go on after errors
  dry_run_hook* dry_run;

  stretch& current() const { return top.as<stretch>(); }
  position where() const { return {origin, static_cast<std::uint32_t>(offset.as_index())}; }

  static job& make(heap& memory, position fallback) {
    return memory.make<job>(unspecified, fallback.origin, word::fixnum(fallback.offset));
  }

  // `forms` must be a proper list that no script can reach.
  stretch& push(runtime& vm, word forms, top_level& within, word subject = unspecified,
                std::uint16_t purpose = 0);
  // True if nothing is left after the form that is running.
  bool on_last_form() const;
  // Records the error that has just been raised in `forgiven`, so that the job can go on. False if
  // there is no error, or the job must stop.
  bool forgive(runtime& vm) const;

  // Notes the names that `form` defines, looking through `begin` but into no macro.
  void look_ahead(runtime& vm, word form);
  void foresee(runtime& vm, word name) const;
  // True of a keyword that this text sees without having imported or promised it.
  bool is_unimported_keyword(heap& memory, const cell& global) const;
  void note_import(heap& memory, const cell& global) const;
  void promise(heap& memory, const cell& global) const;
  bool promises(const cell& global) const;

 private:
  identity_table& promised(heap& memory) const;
};

// The cell that a top-level definition of `identifier` sets. An alias gets one of its own.
INLAY_INLINE cell& global_to_define(runtime& vm, word identifier, top_level& within);

// Visits each element of `list` and then its tail, unless it is circular.
template <class Visitor>
void for_each_part(heap& memory, word list, Visitor visit) {
  const list_shape shape = shape_of(list);
  if (shape.circular() || !memory.spend(shape.pairs)) return;
  for (; list.is<pair>(); list = cdr(list)) visit(car(list));
  visit(list);
}

// Visits all that stands where the operands of `define-record-type` name something to define.
template <class Visitor>
void for_each_record_name(heap& memory, word operands, Visitor visit) {
  constexpr std::size_t first_field = 3;
  std::size_t index = 0;
  for_each_part(memory, operands, [&](word operand) {
    if (index++ < first_field) {
      visit(operand.is<pair>() ? car(operand) : operand);
    } else if (operand.is<pair>()) {
      for_each_part(memory, cdr(operand), visit);
    }
  });
}

}  // namespace inlay::detail
