// Generated from scm/built_ins/regexp_compiler.scm by single_include/embed_scheme.py; do not edit.
// clang-format off
#pragma once

#include "inlay/detail/evaluator/catalog.hpp"

// NOLINTBEGIN(modernize-raw-string-literal)
namespace inlay::detail::embedded {

inline constexpr builtin built_ins_regexp_compiler[] = {
    {builtin::form::procedure, "%regexp-compile", 2, 0,
     "tree submatches", "",
     "(lambda (tree submatches) (define code '()) (define pc 0) (define sets '()) (define "
     "set-places (make-hash-table eq?)) (define edge-count 0) (define slots (* 2 (+ submatches "
     "1))) (define marks 0) (define replays '()) (define replay-slots (make-hash-table eq?)) "
     "(define (emit! name a b) (set! code (cons (vector name a b) code)) (set! pc (+ pc 1)) "
     "(car code)) (define (take! edges way) (unless (hash-table-exists? set-places edges) "
     "(hash-table-set! set-places edges (cons edge-count (length edges))) (set! sets (cons "
     "edges sets)) (set! edge-count (+ edge-count (length edges)))) (let ((place "
     "(hash-table-ref set-places edges))) (emit! (if (eq? way 'behind) 'take-back 'take) (car "
     "place) (cdr place)))) (define (marked! name each passes) (emit! name marks 0) (set! marks "
     "(+ marks (* each (+ passes 1))))) (define (join! way passes) (if way (marked! 'look-join "
     "2 passes) (marked! 'join 1 passes))) (define (land! exits) (for-each (lambda (exit) "
     "(vector-set! (car exit) (cdr exit) pc)) exits)) (define (choice! target greedy?) (cons "
     "(emit! 'split target target) (if greedy? 2 1))) (define (alternatives! trees way passes) "
     "(let next ((trees trees) (exits '())) (if (null? (cdr trees)) (begin (tree! (car trees) "
     "way passes) (land! exits) (join! way passes)) (let ((otherwise (choice! (+ pc 1) #t))) "
     "(tree! (car trees) way passes) (let ((exit (cons (emit! 'jump 0 0) 1))) (land! (list "
     "otherwise)) (next (cdr trees) (cons exit exits))))))) (define (optional-pass! greedy? "
     "can-be-empty? body way passes) (let ((skip (choice! (+ pc 1) greedy?))) (cond "
     "(can-be-empty? (emit! 'enter 0 0) (tree! body way (+ passes 1)) (list skip (cons (emit! "
     "'leave 0 0) 1))) (else (tree! body way passes) (list skip))))) (define (repeat! way "
     "passes least most greedy? can-be-empty? body) (define (copies! count) (dotimes (i count) "
     "(tree! body way passes))) (define (pass!) (optional-pass! greedy? can-be-empty? body way "
     "passes)) (cond (most (copies! least) (when (> most least) (land! (exits-of (- most least) "
     "pass!)) (join! way passes))) ((and greedy? (not way) (eq? (car body) 'set)) (copies! "
     "least) (marked! 'span 1 passes) (take! (cdr body) way)) ((or can-be-empty? (= least 0)) "
     "(copies! least) (let ((head pc)) (join! way passes) (let ((exits (pass!))) (emit! 'jump "
     "head 0) (land! exits) (when can-be-empty? (join! way passes))))) (else (copies! (- least "
     "1)) (let ((head pc)) (join! way passes) (tree! body way passes) (land! (list (choice! "
     "head greedy?))))))) (define (exits-of count pass!) (do ((left count (- left 1)) (exits "
     "'() (append (pass!) exits))) ((= left 0) exits))) (define (look! tree way negated? "
     "captures? body) (when (and captures? (not negated?)) (unless (hash-table-exists? "
     "replay-slots tree) (hash-table-set! replay-slots tree slots) (set! replays (cons (vector "
     "'replay slots (+ pc 2)) replays)) (set! slots (+ slots 1))) (emit! 'save (hash-table-ref "
     "replay-slots tree) 0)) (let ((look (emit! 'look 0 (if negated? 1 0)))) (tree! body way 0) "
     "(emit! 'look-end 0 0) (land! (list (cons look 1))))) (define (tree! tree way passes) "
     "(case (car tree) ((set) (take! (cdr tree) way)) ((seq) (for-each (lambda (each) (tree! "
     "each way passes)) (if (eq? way 'behind) (reverse (cdr tree)) (cdr tree)))) ((or) "
     "(alternatives! (cdr tree) way passes)) ((repeat) (apply repeat! way passes (cdr tree))) "
     "((submatch) (let ((first (* 2 (cadr tree))) (behind? (eq? way 'behind))) (emit! 'save (if "
     "behind? (+ first 1) first) 0) (tree! (caddr tree) way passes) (emit! 'save (if behind? "
     "first (+ first 1)) 0))) ((look) (apply look! tree (cdr tree))) ((anchor) (emit! (cadr "
     "tree) (if (caddr tree) 1 0) 0)))) (tree! tree #f 0) (emit! 'match 0 0) (values "
     "(%regexp-load (list->vector (append (reverse code) replays)) (reverse sets) edge-count "
     "slots marks) (+ (* 40 pc) (* 4 edge-count))))"},
};

}  // namespace inlay::detail::embedded
// NOLINTEND(modernize-raw-string-literal)
// clang-format on
