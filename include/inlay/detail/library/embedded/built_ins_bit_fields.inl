// Generated from scm/built_ins/bit_fields.scm by single_include/embed_scheme.py; do not edit.
// clang-format off
#pragma once

#include "inlay/detail/evaluator/catalog.hpp"

// NOLINTBEGIN(modernize-raw-string-literal)
namespace inlay::detail::embedded {

inline constexpr builtin built_ins_bit_fields[] = {
    {builtin::form::procedure, "bitwise-fold", 3, 0,
     "procedure initial integer", "Calls (procedure boolean so-far) for each bit, lowest first, and gives the last result.",
     "(lambda (combine seed n) (%expect-procedure 'bitwise-fold 1 combine) (unless "
     "(exact-integer? n) (%wrong-argument 'bitwise-fold 3 \"an exact integer\" n)) (fold "
     "combine seed (bits->list n)))"},
    {builtin::form::procedure, "bitwise-for-each", 2, 0,
     "procedure integer", "Calls procedure with each bit as a boolean, lowest first.",
     "(lambda (visit n) (%expect-procedure 'bitwise-for-each 1 visit) (unless (exact-integer? "
     "n) (%wrong-argument 'bitwise-for-each 2 \"an exact integer\" n)) (for-each visit "
     "(bits->list n)))"},
    {builtin::form::procedure, "bitwise-unfold", 4, 0,
     "stop? bit-of successor seed", "Builds an integer, lowest bit first, from seed and its successors until stop? is true.",
     "(lambda (stop? bit-of successor seed) (%expect-procedure 'bitwise-unfold 1 stop?) "
     "(%expect-procedure 'bitwise-unfold 2 bit-of) (%expect-procedure 'bitwise-unfold 3 "
     "successor) (let next ((state seed) (found '())) (if (stop? state) (list->bits (reverse "
     "found)) (let ((set? (if (bit-of state) #t #f))) (next (successor state) (cons set? "
     "found))))))"},
    {builtin::form::procedure, "make-bitwise-generator", 1, 0,
     "integer", "A procedure that gives the next bit as a boolean at each call, lowest first.",
     "(lambda (n) (unless (exact-integer? n) (%wrong-argument 'make-bitwise-generator 0 \"an "
     "exact integer\" n)) (let ((position -1)) (lambda () (set! position (+ position 1)) "
     "(bit-set? position n))))"},
};

}  // namespace inlay::detail::embedded
// NOLINTEND(modernize-raw-string-literal)
// clang-format on
