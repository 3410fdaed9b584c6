// The table of special forms. Names reach its rows by ordinary lexical lookup, so any of them can
// be shadowed, renamed or redefined. Each handler is in the file of forms/ that its heading names.
#pragma once

#include "inlay/detail/evaluator/forms/handlers.hpp"

namespace inlay::detail {

INLAY_INLINE std::span<const special_form> special_forms() {
  using namespace forms;
  constexpr std::size_t many = special_form::many;
  constexpr unsigned added = special_form::added;
  constexpr unsigned hidden = special_form::hidden;
  constexpr unsigned defines = special_form::defines;
  constexpr unsigned declares = special_form::declares;
  constexpr unsigned bare = special_form::bare;

  // The name, the usage line, the handler, the fewest and the most operands, and any traits.
  // clang-format off
  static constexpr special_form rows[] = {
      // core
      {"quote",              "(quote datum)",                                          expand_quote,         1, 1},
      {"lambda",             "(lambda formals body ...)",                              expand_lambda,        2, many},
      {"case-lambda",        "(case-lambda (formals body ...) ...)",                   expand_case_lambda,   0, many},
      {"begin",              "(begin form ...)",                                       expand_begin,         0, many, defines | declares},
      {"set!",               "(set! var expression) or (set! (var ...) list)",         expand_set,           2, 2},
      // definitions
      {"define",             "(define name expression) or (define (name . formals) body ...)", expand_define, 1, many, defines},
      {"define-values",      "(define-values formals expression)",                     expand_define_values, 2, 2,    defines},
      {"define-record-type", "(define-record-type name (constructor field ...) predicate (field accessor [modifier]) ...)",
                                                                                       expand_define_record_type, 3, many, defines},
      {"defvar",             "(defvar name expression)",                               expand_defvar,        2, 2,    added | defines},
      {"defconst",           "(defconst name expression)",                             expand_defconst,      2, 2,    added | defines},
      {"defined?",           "(defined? name)",                                        expand_is_defined,    1, 1,    added},
      // bindings
      {"let",                "(let [name] ((var init) ...) body ...)",                 expand_let,           2, many},
      {"let*",               "(let* ((var init) ...) body ...)",                       expand_let_star,      2, many},
      {"letrec",             "(letrec ((var init) ...) body ...)",                     expand_letrec,        2, many},
      {"letrec*",            "(letrec* ((var init) ...) body ...)",                    expand_letrec_star,   2, many},
      {"let-values",         "(let-values ((formals init) ...) body ...)",             expand_let_values,    2, many},
      {"let*-values",        "(let*-values ((formals init) ...) body ...)",            expand_let_star_values, 2, many},
      // conditionals
      {"if",                 "(if test a [b]) or (if test then a [else b])",           expand_if,            2, many},
      {"when",               "(when test expression ...)",                             expand_when,          2, many},
      {"unless",             "(unless test expression ...)",                           expand_unless,        2, many},
      {"and",                "(and test ...)",                                         expand_and,           0, many},
      {"or",                 "(or test ...)",                                          expand_or,            0, many},
      {"cond",               "(cond (test expression ...) ... [(else expression ...)])", expand_cond,        1, many},
      {"case",               "(case key ((datum ...) expression ...) ... [(else expression ...)])", expand_case, 2, many},
      {"qase",               "(qase key ((datum-or-,constant ...) expression ...) ... [(else expression ...)])", expand_qase, 2, many, added},
      {"select",             "(select (test expression ...) ...) or (select case key ((datum ...) expression ...) ...)",
                                                                                       expand_select,        0, many, added},
      // loops
      {"do",                 "(do ((var init [step]) ...) (test result ...) command ...) or (do loop [with init] expression ...) or (do expression ...)",
                                                                                       expand_do,            1, many, defines},
      {"for",                "(for (var in items [with init]) expression ...)",        expand_for,           1, many, added},
      {"dotimes",            "(dotimes (var count [result]) expression ...)",          expand_dotimes,       1, many, added},
      {"while",              "(while test expression ...)",                            expand_while,         1, many, added},
      {"until",              "(until test expression ...)",                            expand_until,         1, many, added},
      {"break",              "(break [expression])",                                   expand_break,         0, 1,    added},
      {"carry",              "(carry expression)",                                     expand_carry,         1, 1,    added},
      {"cry",                "cry",                                                    expand_cry,           0, 0,    added | bare},
      // control
      {"catch",              "(catch expression ...)",                                 expand_catch,         0, many, added},
      {"guard",              "(guard (var (test expression ...) ...) body ...)",       expand_guard,         2, many},
      {"fluid-let",          "(fluid-let ((var expression) ...) body ...)",            expand_fluid_let,     2, many, added},
      {"parameterize",       "(parameterize ((parameter expression) ...) body ...)",   expand_parameterize,  2, many},
      {"delay",              "(delay expression)",                                     expand_delay,         1, 1},
      {"delay-force",        "(delay-force expression)",                               expand_delay_force,   1, 1},
      // quasiquote
      {"quasiquote",         "(quasiquote template)",                                  expand_quasiquote,    1, 1},
      // macros
      {"define-syntax",      "(define-syntax name transformer)",                       expand_define_syntax, 2, 2,    defines},
      {"let-syntax",         "(let-syntax ((name transformer) ...) body ...)",         expand_let_syntax,    2, many},
      {"letrec-syntax",      "(letrec-syntax ((name transformer) ...) body ...)",      expand_letrec_syntax, 2, many},
      {"syntax-error",       "(syntax-error message irritant ...)",                    expand_syntax_error,  1, many, defines},
      {"%source-position",   "(%source-position)",                                     expand_source_position, 0, 0,  hidden},
      // macros: these only mark a part of some other form
      {"syntax-rules",       "(define-syntax name (syntax-rules [ellipsis] (literal ...) (pattern template) ...))", expand_misplaced, 0, many},
      {"else",               "(cond ... (else expression ...))",                       expand_misplaced,     0, many},
      {"=>",                 "(cond (test => receiver) ...)",                          expand_misplaced,     0, many},
      {"_",                  "(syntax-rules () ((_ pattern ...) template))",           expand_misplaced,     0, many},
      {"...",                "(syntax-rules () ((_ pattern ...) template))",           expand_misplaced,     0, many},
      {"unquote",            "`(item ,expression)",                                    expand_misplaced,     0, many},
      {"unquote-splicing",   "`(item ,@expression)",                                   expand_misplaced,     0, many},
      // modules, and import
      {"define-library",     "(define-library (name ...) declaration ...)",            expand_define_library, 1, many, defines},
      {"import",             "(import import-set ...)",                                expand_import,        0, many, defines | declares},
      {"export",             "(export name-or-(rename inner outer) ...)",              expand_export,        0, many, hidden | declares},
      {"include",            "(include path ...)",                                     expand_include,       1, many, defines | declares},
      {"include-ci",         "(include-ci path ...)",                                  expand_include_ci,    1, many, defines | declares},
      {"include-library-declarations", "(include-library-declarations path ...)",      expand_include_declarations, 1, many, hidden | declares},
      {"cond-expand",        "(cond-expand (requirement form ...) ... [(else form ...)])", expand_cond_expand, 0, many, defines | declares},
  };
  // clang-format on
  return rows;
}

INLAY_INLINE const special_form* find_special_form(std::string_view name) {
  for (const special_form& row : special_forms()) {
    if (row.name == name) return &row;
  }
  return nullptr;
}

}  // namespace inlay::detail
