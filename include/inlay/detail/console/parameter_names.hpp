// The parameters of the built-ins, as help shows them. A procedure that a built-in library defines
// needs a row only if its own parameter list hides optional arguments.
#pragma once

#include <string_view>

namespace inlay::detail {

struct parameter_names {
  std::string_view parameters;
  std::string_view procedures;  // with spaces between
};

// clang-format off
inline constexpr parameter_names built_in_parameters[] = {
    // Any value.
    {"", "interaction-environment features open-output-string open-output-bytevector eof-object "
         "command-line get-environment-variables current-second current-jiffy jiffies-per-second "
         "make-random-source random-real"},
    {"value", "number? complex? real? rational? integer? exact-integer? bytevector? char? procedure? "
              "closure? primitive? continuation? coroutine? not boolean? error-object? read-error? "
              "file-error? assertion-violation? hash-table? null? list? pair? port? input-port? "
              "output-port? textual-port? binary-port? eof-object? promise? random-source? string? "
              "symbol? vector? raise raise-continuable make-promise"},
    {"value ...", "values list vector print"},
    {"a b", "eq? eqv? equal?"},
    {"boolean boolean boolean ...", "boolean=?"},

    // Numbers.
    {"number", "exact? inexact? finite? infinite? nan? zero? square exact inexact inexact->exact "
               "exact->inexact sqrt exp sin cos tan asin acos real-part imag-part magnitude angle"},
    {"real", "positive? negative? abs floor ceiling truncate round"},
    {"rational", "numerator denominator"},
    {"integer", "odd? even? exact-integer-sqrt bitwise-not bit-count integer-length first-set-bit "
                "integer->char make-bitwise-generator"},
    {"number ...", "+ *"},
    {"number number ...", "- / ="},
    {"real real ...", "max min < > <= >="},
    {"integer ...", "gcd lcm bitwise-and bitwise-ior bitwise-xor bitwise-eqv"},
    {"dividend divisor", "floor/ floor-quotient floor-remainder modulo truncate/ truncate-quotient "
                         "truncate-remainder quotient remainder"},
    {"real tolerance", "rationalize"},
    {"base exponent", "expt"},
    {"number [base]", "log"},
    {"y [x]", "atan"},
    {"real-part imaginary-part", "make-rectangular"},
    {"magnitude angle", "make-polar"},
    {"number [radix]", "number->string"},
    {"string [radix]", "string->number"},

    // Bits.
    {"integer count", "arithmetic-shift"},
    {"integer integer", "bitwise-nand bitwise-nor bitwise-andc1 bitwise-andc2 bitwise-orc1 bitwise-orc2"},
    {"mask ones zeros", "bitwise-if"},
    {"index integer", "bit-set?"},
    {"index integer boolean", "copy-bit"},
    {"index index integer", "bit-swap"},
    {"mask integer", "any-bit-set? every-bit-set?"},
    {"integer start end", "bit-field bit-field-any? bit-field-every? bit-field-clear bit-field-set "
                          "bit-field-reverse"},
    {"integer count start end", "bit-field-rotate"},
    {"integer source start end", "bit-field-replace bit-field-replace-same"},
    {"integer [length]", "bits->vector bits->list"},
    {"boolean ...", "bits"},
    {"procedure initial integer", "bitwise-fold"},
    {"procedure integer", "bitwise-for-each"},
    {"stop? bit-of successor seed", "bitwise-unfold"},

    // Random numbers.
    {"bound", "random-integer"},
    {"source", "random-source-state-ref random-source-randomize! random-source-make-integers"},
    {"source state", "random-source-state-set!"},
    {"source i j", "random-source-pseudo-randomize!"},
    {"source [unit]", "random-source-make-reals"},

    // Pairs and lists.
    {"first rest", "cons"},
    {"pair", "car cdr caar cadr cdar cddr caaar caadr cadar caddr cdaar cdadr cddar cdddr caaaar "
             "caaadr caadar caaddr cadaar cadadr caddar cadddr cdaaar cdaadr cdadar cdaddr cddaar "
             "cddadr cdddar cddddr"},
    {"pair value", "set-car! set-cdr!"},
    {"list", "length reverse list-copy list->string list->vector list->bits"},
    {"list ...", "append"},
    {"length [fill]", "make-list make-vector make-string make-bytevector"},
    {"list index", "list-tail list-ref"},
    {"list index value", "list-set!"},
    {"value list", "memq memv"},
    {"key alist", "assq assv"},
    {"value list [same?]", "member delete delete!"},
    {"key alist [same?]", "assoc alist-delete alist-delete!"},
    {"list [same?]", "delete-duplicates delete-duplicates!"},
    {"procedure list list ...", "map for-each map! map-in-order append-map append-map! filter-map pair-for-each"},
    {"predicate list list ...", "count any every list-index"},
    {"predicate list", "filter remove"},
    {"procedure initial list list ...", "fold fold-right pair-fold pair-fold-right"},
    {"procedure identity list", "reduce"},
    {"count [start [step]]", "iota"},
    {"stop? item-of successor seed [tail-of]", "unfold"},
    {"stop? item-of successor seed [tail]", "unfold-right"},

    // Characters, strings and symbols.
    {"char", "char->integer char-alphabetic? char-numeric? char-whitespace? char-upper-case? "
             "char-lower-case? digit-value char-upcase char-downcase char-foldcase"},
    {"char char ...", "char=? char<? char>? char<=? char>=? char-ci=? char-ci<? char-ci>? char-ci<=? char-ci>=?"},
    {"char ...", "string"},
    {"string", "string-length string-upcase string-downcase string-foldcase string->symbol "
               "open-input-string test-read-eval-string"},
    {"string ...", "string-append"},
    {"string string ...", "string=? string<? string>? string<=? string>=? string-ci=? string-ci<? "
                          "string-ci>? string-ci<=? string-ci>=?"},
    {"string index", "string-ref"},
    {"string index char", "string-set!"},
    {"string char [start [end]]", "string-fill!"},
    {"string start [end]", "substring"},
    {"string [start [end]]", "string-copy string->list string->vector string->utf8"},
    {"to at from [start [end]]", "string-copy! vector-copy! bytevector-copy!"},
    {"procedure string string ...", "string-map string-for-each"},
    {"pattern value ...", "format"},
    {"symbol", "symbol->string"},
    {"symbol symbol ...", "symbol=?"},

    // Vectors and bytevectors.
    {"vector", "vector-length vector->bits"},
    {"vector ...", "vector-append"},
    {"vector index", "vector-ref"},
    {"vector index value", "vector-set!"},
    {"vector [start [end]]", "vector-copy vector->list vector->string"},
    {"vector value [start [end]]", "vector-fill!"},
    {"procedure vector vector ...", "vector-map vector-for-each"},
    {"byte ...", "bytevector"},
    {"bytevector", "bytevector-length open-input-bytevector"},
    {"bytevector ...", "bytevector-append"},
    {"bytevector index", "bytevector-u8-ref"},
    {"bytevector index byte", "bytevector-u8-set!"},
    {"bytevector [start [end]]", "bytevector-copy utf8->string"},

    // Sorting.
    {"list-or-vector less?", "sort"},
    {"less? vector [start [end]]", "vector-sorted? vector-sort vector-sort! vector-stable-sort vector-stable-sort!"},
    {"less? a b [a-start [a-end [b-start [b-end]]]]", "vector-merge"},
    {"less? to a b [at [a-start [a-end [b-start [b-end]]]]]", "vector-merge!"},
    {"same? vector [start [end]]", "vector-delete-neighbor-dups vector-delete-neighbor-dups!"},
    {"less? vector rank [start [end]]", "vector-select! vector-separate!"},
    {"less? vector if-empty [mean]", "vector-find-median vector-find-median!"},

    // Hash tables.
    {"[same? [hash option ...]]", "make-hash-table"},
    {"alist [same? [hash option ...]]", "alist->hash-table"},
    {"table", "hash-table-size hash-table-equivalence-function hash-table-hash-function hash-table-keys "
              "hash-table-values hash-table->alist"},
    {"table [mutable?]", "hash-table-copy"},
    {"table key", "hash-table-exists? hash-table-delete!"},
    {"table key [on-missing]", "hash-table-ref"},
    {"table key default", "hash-table-ref/default"},
    {"table key value", "hash-table-set!"},
    {"table key procedure [on-missing]", "hash-table-update!"},
    {"table key procedure default", "hash-table-update!/default"},
    {"table procedure", "hash-table-walk"},
    {"table procedure initial", "hash-table-fold"},
    {"table other", "hash-table-merge!"},
    {"value [bound]", "hash hash-by-identity"},
    {"string [bound]", "string-hash string-ci-hash"},

    // Control and errors.
    {"procedure", "procedure-body call-with-current-continuation"},
    {"procedure argument ... list", "apply"},
    {"producer consumer", "call-with-values"},
    {"before thunk after", "dynamic-wind"},
    {"promise", "force"},
    {"value [converter]", "make-parameter"},
    {"[value]", "yield"},
    {"procedure argument ...", "make-coroutine"},
    {"coroutine", "coroutine-done? coroutine-status"},
    {"coroutine [value]", "coroutine-resume"},
    {"handler thunk", "with-exception-handler"},
    {"message irritant ...", "error"},
    {"who message irritant ...", "assertion-violation"},
    {"test irritant ...", "assert"},
    {"error", "error-object-message error-object-irritants"},
    {"form [environment]", "eval"},
    {"path [environment]", "load"},
    {"import-set ...", "environment"},
    {"version", "scheme-report-environment null-environment"},
    {"[status]", "exit emergency-exit"},
    {"name", "get-environment-variable"},

    // Ports and files.
    {"port", "input-port-open? output-port-open? close-port close-input-port close-output-port "
             "get-output-string get-output-bytevector"},
    {"port procedure", "call-with-port"},
    {"[port]", "read read-char peek-char char-ready? read-line read-u8 peek-u8 u8-ready? newline flush-output-port"},
    {"count [port]", "read-string read-bytevector"},
    {"bytevector [port [start [end]]]", "read-bytevector! write-bytevector"},
    {"value [port]", "display write write-shared write-simple"},
    {"char [port]", "write-char"},
    {"byte [port]", "write-u8"},
    {"string [port [start [end]]]", "write-string"},
    {"path", "open-input-file open-binary-input-file open-output-file open-binary-output-file "
             "file-exists? delete-file"},
    {"path procedure", "call-with-input-file call-with-output-file"},
    {"path thunk", "with-input-from-file with-output-to-file"},

    // Tests.
    {"name [count]", "test-begin"},
    {"[name]", "test-end"},
    {"[runner]", "test-result-kind test-passed?"},
    {"runner name [default]", "test-result-ref"},
    {"first [count]", "test-match-nth"},
    {"specifier ...", "test-match-any test-match-all"},
    {"runner-or-specifier ... thunk", "test-apply"},
};
// clang-format on

}  // namespace inlay::detail
