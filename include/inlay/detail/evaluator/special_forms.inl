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

  // Each row has a name and a usage line; then what the form does, for help; then the handler, the
  // fewest and the most operands, and any traits.
  // clang-format off
  static constexpr special_form rows[] = {
      // core
      {"quote",               "(quote datum)",
                              "Gives the datum itself, without evaluating it. 'x is short for (quote x).",
                              expand_quote, 1, 1},
      {"lambda",              "(lambda formals body ...)",
                              "Makes a procedure.",
                              expand_lambda, 2, many},
      {"case-lambda",         "(case-lambda (formals body ...) ...)",
                              "Makes a procedure that runs the first clause which fits its number of arguments.",
                              expand_case_lambda, 0, many},
      {"begin",               "(begin form ...)",
                              "Runs the forms in order, and gives the value of the last.",
                              expand_begin, 0, many, defines | declares},
      {"set!",                "(set! var expression) or (set! (var ...) list)",
                              "Assigns to a variable, or to several variables from the elements of a list.",
                              expand_set, 2, 2},

      // definitions
      {"define",              "(define name expression) or (define (name . formals) body ...)",
                              "Defines a variable or a procedure.",
                              expand_define, 1, many, defines},
      {"define-values",       "(define-values formals expression)",
                              "Defines a variable for each value of the expression.",
                              expand_define_values, 2, 2, defines},
      {"define-record-type",  "(define-record-type name (constructor field ...) predicate (field accessor [modifier]) ...)",
                              "Defines a type with named fields, and the procedures that make and use it.",
                              expand_define_record_type, 3, many, defines},
      {"defvar",              "(defvar name expression)",
                              "Defines a global variable, unless it has a value already.",
                              expand_defvar, 2, 2, added | defines},
      {"defconst",            "(defconst name expression)",
                              "Defines a global constant.",
                              expand_defconst, 2, 2, added | defines},
      {"defined?",            "(defined? name)",
                              "True if the name is bound.",
                              expand_is_defined, 1, 1, added},

      // bindings
      {"let",                 "(let [name] ((var init) ...) body ...)",
                              "Runs the body with local variables. With a name, the body can call itself to loop.",
                              expand_let, 2, many},
      {"let*",                "(let* ((var init) ...) body ...)",
                              "Like let, but each init sees the variables before it.",
                              expand_let_star, 2, many},
      {"letrec",              "(letrec ((var init) ...) body ...)",
                              "Like let, but the inits can be procedures that call each other.",
                              expand_letrec, 2, many},
      {"letrec*",             "(letrec* ((var init) ...) body ...)",
                              "Like letrec, but runs the inits in order.",
                              expand_letrec_star, 2, many},
      {"let-values",          "(let-values ((formals init) ...) body ...)",
                              "Like let, but each init may give several values.",
                              expand_let_values, 2, many},
      {"let*-values",         "(let*-values ((formals init) ...) body ...)",
                              "Like let-values, but each init sees the variables before it.",
                              expand_let_star_values, 2, many},

      // conditionals
      {"if",                  "(if test a [b]) or (if test then a [else b])",
                              "Evaluates a if the test is true, and otherwise b. Only #f is false.",
                              expand_if, 2, many},
      {"when",                "(when test expression ...)",
                              "Runs the expressions if the test is true.",
                              expand_when, 2, many},
      {"unless",              "(unless test expression ...)",
                              "Runs the expressions if the test is false.",
                              expand_unless, 2, many},
      {"and",                 "(and test ...)",
                              "Gives #f at the first test that is false, and otherwise the last value.",
                              expand_and, 0, many},
      {"or",                  "(or test ...)",
                              "Gives the value of the first test that is true, or else #f.",
                              expand_or, 0, many},
      {"cond",                "(cond (test expression ...) ... [(else expression ...)])",
                              "Runs the first clause whose test is true.",
                              expand_cond, 1, many},
      {"case",                "(case key ((datum ...) expression ...) ... [(else expression ...)])",
                              "Runs the first clause that lists a datum which is eqv? to the key.",
                              expand_case, 2, many},
      {"qase",                "(qase key ((datum-or-,constant ...) expression ...) ... [(else expression ...)])",
                              "Like case, but a clause may name a constant, as in ,limit.",
                              expand_qase, 2, many, added},
      {"select",              "(select (test expression ...) ...) or (select case key ((datum ...) expression ...) ...)",
                              "Another way to write cond, or with the word case, to write case.",
                              expand_select, 0, many, added},

      // loops
      {"do",                  "(do ((var init [step]) ...) (test result ...) command ...) or (do loop [with init] expression ...) or (do expression ...)",
                              "Loops until the test is true. With loop, it repeats until break; otherwise it runs once.",
                              expand_do, 1, many, defines},
      {"for",                 "(for (var in items [with init]) expression ...)",
                              "Runs the expressions for each element of a list, vector or string, or key of a table.",
                              expand_for, 1, many, added},
      {"dotimes",             "(dotimes (var count [result]) expression ...)",
                              "Runs the expressions count times, with var going up from 0.",
                              expand_dotimes, 1, many, added},
      {"while",               "(while test expression ...)",
                              "Repeats the expressions for as long as the test is true.",
                              expand_while, 1, many, added},
      {"until",               "(until test expression ...)",
                              "Repeats the expressions for as long as the test is false.",
                              expand_until, 1, many, added},
      {"break",               "(break [expression])",
                              "Leaves the innermost loop, which gives the value of the expression.",
                              expand_break, 0, 1, added},
      {"carry",               "(carry expression)",
                              "Starts the next pass of the innermost for or do loop, with this value as cry.",
                              expand_carry, 1, 1, added},
      {"cry",                 "cry",
                              "The value that the innermost for or do loop carries from pass to pass.",
                              expand_cry, 0, 0, added | bare},

      // control
      {"catch",               "(catch expression ...)",
                              "Runs the expressions. Gives #t as soon as one raises anything, and otherwise #f.",
                              expand_catch, 0, many, added},
      {"guard",               "(guard (var (test expression ...) ...) body ...)",
                              "Runs the body. If it raises, var gets the exception and the clauses work as in cond.",
                              expand_guard, 2, many},
      {"fluid-let",           "(fluid-let ((var expression) ...) body ...)",
                              "Gives existing variables other values while the body runs.",
                              expand_fluid_let, 2, many, added},
      {"parameterize",        "(parameterize ((parameter expression) ...) body ...)",
                              "Gives parameters other values while the body runs.",
                              expand_parameterize, 2, many},
      {"delay",               "(delay expression)",
                              "Makes a promise, which evaluates the expression when force first asks.",
                              expand_delay, 1, 1},
      {"delay-force",         "(delay-force expression)",
                              "Like delay, for an expression that gives a promise. A long chain takes no space.",
                              expand_delay_force, 1, 1},

      // quasiquote
      {"quasiquote",          "(quasiquote template)",
                              "Like quote, but evaluates the parts that are marked with a comma.",
                              expand_quasiquote, 1, 1},

      // macros
      {"define-syntax",       "(define-syntax name transformer)",
                              "Defines a macro.",
                              expand_define_syntax, 2, 2, defines},
      {"define-macro",        "(define-macro (name . formals) body ...) or (define-macro name procedure)",
                              "Defines a macro whose body computes the code for a use from its operands.",
                              expand_define_macro, 2, many, added | hidden | defines},
      {"defmacro",            "(defmacro name formals body ...)",
                              "Another way to write (define-macro (name . formals) body ...).",
                              expand_defmacro, 3, many, added | hidden | defines},
      {"let-syntax",          "(let-syntax ((name transformer) ...) body ...)",
                              "Runs the body with local macros.",
                              expand_let_syntax, 2, many},
      {"letrec-syntax",       "(letrec-syntax ((name transformer) ...) body ...)",
                              "Like let-syntax, but the macros can use each other.",
                              expand_letrec_syntax, 2, many},
      {"syntax-error",        "(syntax-error message irritant ...)",
                              "Reports an error as soon as it is expanded, for a wrong use of a macro.",
                              expand_syntax_error, 1, many, defines},
      {"%source-position",    "(%source-position)",
                              "The pair (file . line) of the place where a macro was used.",
                              expand_source_position, 0, 0, hidden},

      // macros: these only mark a part of some other form
      {"syntax-rules",        "(define-syntax name (syntax-rules [ellipsis] (literal ...) (pattern template) ...))",
                              "Makes a macro that replaces a use with the template of the first pattern that fits.",
                              expand_misplaced, 0, many},
      {"er-macro-transformer",
                              "(define-syntax name (er-macro-transformer (lambda (form rename compare) body ...)))",
                              "Makes a macro that computes its code, and renames the names that it inserts.",
                              expand_misplaced, 0, many, added | hidden},
      {"ir-macro-transformer",
                              "(define-syntax name (ir-macro-transformer (lambda (form inject compare) body ...)))",
                              "Makes a macro that computes its code. Each name that it inserts is renamed, unless injected.",
                              expand_misplaced, 0, many, added | hidden},
      {"else",                "(cond ... (else expression ...))",
                              "Marks the clause that runs when no other does.",
                              expand_misplaced, 0, many},
      {"=>",                  "(cond (test => receiver) ...)",
                              "Passes the value of a clause's test to a procedure.",
                              expand_misplaced, 0, many},
      {"_",                   "(syntax-rules () ((_ pattern ...) template))",
                              "In a macro's pattern, matches anything and gives it no name.",
                              expand_misplaced, 0, many},
      {"...",                 "(syntax-rules () ((_ pattern ...) template))",
                              "In a macro's pattern or template, repeats the item before it.",
                              expand_misplaced, 0, many},
      {"unquote",             "`(item ,expression)",
                              "Inside a quasiquote, inserts the value of the expression.",
                              expand_misplaced, 0, many},
      {"unquote-splicing",    "`(item ,@expression)",
                              "Inside a quasiquote, inserts the elements of a list.",
                              expand_misplaced, 0, many},

      // matching
      {"match",               "(match expression (pattern [(=> fail)] body ...) ...)",
                              "Runs the first clause whose pattern fits the value, with its variables bound to the parts.",
                              expand_match, 2, many, added | hidden},
      {"match-lambda",        "(match-lambda (pattern [(=> fail)] body ...) ...)",
                              "Makes a procedure that matches its one argument.",
                              expand_match_lambda, 1, many, added | hidden},
      {"match-lambda*",       "(match-lambda* (pattern [(=> fail)] body ...) ...)",
                              "Makes a procedure that matches the list of its arguments.",
                              expand_match_lambda_star, 1, many, added | hidden},
      {"match-let",           "(match-let [name] ((pattern init) ...) body ...)",
                              "Like let, with a pattern in the place of each variable.",
                              expand_match_let, 2, many, added | hidden},
      {"match-let*",          "(match-let* ((pattern init) ...) body ...)",
                              "Like let*, with a pattern in the place of each variable.",
                              expand_match_let_star, 2, many, added | hidden},
      {"match-letrec",        "(match-letrec ((pattern init) ...) body ...)",
                              "Like letrec*, with a pattern in the place of each variable.",
                              expand_match_letrec, 2, many, added | hidden},

      // modules, and import
      {"define-library",      "(define-library (name ...) declaration ...)",
                              "Defines a library, from export, import and begin declarations.",
                              expand_define_library, 1, many, defines},
      {"import",              "(import import-set ...)",
                              "Makes the names that libraries export visible here.",
                              expand_import, 0, many, defines | declares},
      {"export",              "(export name-or-(rename inner outer) ...)",
                              "Lists the names that a library offers to its importers.",
                              expand_export, 0, many, hidden | declares},
      {"include",             "(include path ...)",
                              "Stands for the forms in the files.",
                              expand_include, 1, many, defines | declares},
      {"include-ci",          "(include-ci path ...)",
                              "Like include, but reads the files without regard to letter case.",
                              expand_include_ci, 1, many, defines | declares},
      {"include-library-declarations",
                              "(include-library-declarations path ...)",
                              "Stands for the library declarations in the files.",
                              expand_include_declarations, 1, many, hidden | declares},
      {"cond-expand",         "(cond-expand (requirement form ...) ... [(else form ...)])",
                              "Stands for the forms of the first clause whose features or libraries are present.",
                              expand_cond_expand, 0, many, defines | declares},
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
