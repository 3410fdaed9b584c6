// Generated from scm/srfi/133.scm by single_include/embed_scheme.py; do not edit.
// clang-format off
#pragma once

#include "inlay/detail/evaluator/catalog.hpp"

// NOLINTBEGIN(modernize-raw-string-literal)
namespace inlay::detail::embedded {

inline constexpr builtin srfi_133_rows[] = {
    {builtin::form::procedure, "expect-index", 5, 0,
     "who number x low high", "",
     "(lambda (who number x low high) (unless (and (exact-integer? x) (<= low x high)) "
     "(%wrong-argument who number (format \"an index from ~a to ~a\" low high) x)))"},
    {builtin::form::procedure, "expect-part", 5, 0,
     "who number items start end", "",
     "(lambda (who number items start end) (%expect-vector who number items) (expect-index who "
     "(+ number 1) start 0 (vector-length items)) (expect-index who (+ number 2) end start "
     "(vector-length items)))"},
    {builtin::form::procedure, "with-part", 5, 0,
     "who number items options use", "",
     "(lambda (who number items options use) (%expect-vector who number items) (%expect-at-most "
     "who (+ number 1) 2 options) (let ((start (if (pair? options) (car options) 0)) (end (if "
     "(= (length options) 2) (cadr options) (vector-length items)))) (expect-part who number "
     "items start end) (use start end)))"},
    {builtin::form::procedure, "shortest", 5, 0,
     "who f number items others", "",
     "(lambda (who f number items others) (%expect-procedure who 1 f) (%expect-vector who "
     "number items) (do ((rest others (cdr rest)) (number (+ number 1) (+ number 1)) (least "
     "(vector-length items) (min least (vector-length (car rest))))) ((null? rest) least) "
     "(%expect-vector who number (car rest))))"},
    {builtin::form::procedure, "elements-at", 2, 0,
     "index all", "",
     "(lambda (index all) (map (lambda (items) (vector-ref items index)) all))"},
    {builtin::form::procedure, "by-index", 3, 0,
     "f items others", "",
     "(lambda (f items others) (if (null? others) (lambda (index) (f (vector-ref items index))) "
     "(lambda (index) (apply f (elements-at index (cons items others))))))"},
    {builtin::form::procedure, "unfold!", 7, 0,
     "who f items first beyond step seeds", "",
     "(lambda (who f items first beyond step seeds) (let next ((index first) (seeds seeds)) "
     "(unless (= index beyond) (let ((results (call-with-values (lambda () (apply f index "
     "seeds)) list))) (unless (= (length results) (+ (length seeds) 1)) (%fail who (format "
     "\"expected the procedure to return an element and ~a, got ~s\" \"as many seeds as it was "
     "given\" results))) (vector-set! items index (car results)) (next (+ index step) (cdr "
     "results))))))"},
    {builtin::form::procedure, "blank-vector", 3, 0,
     "who f size", "",
     "(lambda (who f size) (%expect-procedure who 1 f) (%expect-count who 2 size) (make-vector "
     "size))"},
    {builtin::form::procedure, "vector-unfold", 2, function::has_rest,
     "procedure length seed ...", "A new vector. Given each index and the seeds, procedure returns the element and new seeds.",
     "(lambda (f size . seeds) (let ((made (blank-vector 'vector-unfold f size))) (unfold! "
     "'vector-unfold f made 0 size 1 seeds) made))"},
    {builtin::form::procedure, "vector-unfold-right", 2, function::has_rest,
     "procedure length seed ...", "Like vector-unfold, but from the last index to the first.",
     "(lambda (f size . seeds) (let ((made (blank-vector 'vector-unfold-right f size))) "
     "(unfold! 'vector-unfold-right f made (- size 1) -1 -1 seeds) made))"},
    {builtin::form::procedure, "reversed", 3, 0,
     "items start end", "",
     "(lambda (items start end) (do ((made (make-vector (- end start))) (index start (+ index "
     "1))) ((= index end) made) (vector-set! made (- end index 1) (vector-ref items index))))"},
    {builtin::form::procedure, "vector-reverse-copy", 1, function::has_rest,
     "vector [start [end]]", "A new vector of the elements from start up to end, in reverse order.",
     "(lambda (items . options) (with-part 'vector-reverse-copy 1 items options (lambda (start "
     "end) (reversed items start end))))"},
    {builtin::form::procedure, "join", 1, 0,
     "parts", "",
     "(lambda (parts) (let ((made (make-vector (fold (lambda (part sum) (+ sum (- (caddr part) "
     "(cadr part)))) 0 parts)))) (fold (lambda (part at) (copy-part! made at (car part) (cadr "
     "part) (caddr part))) 0 parts) made))"},
    {builtin::form::procedure, "copy-part!", 5, 0,
     "to at from start end", "",
     "(lambda (to at from start end) (do ((index start (+ index 1)) (at at (+ at 1))) ((= index "
     "end) at) (vector-set! to at (vector-ref from index))))"},
    {builtin::form::procedure, "vector-concatenate", 1, 0,
     "vectors", "A new vector that joins a list of vectors.",
     "(lambda (vectors) (define (refuse) (%wrong-argument 'vector-concatenate 0 \"a list of "
     "vectors\" vectors)) (unless (list? vectors) (refuse)) (join (map (lambda (items) (if "
     "(vector? items) (list items 0 (vector-length items)) (refuse))) vectors)))"},
    {builtin::form::procedure, "vector-append-subvectors", 0, function::has_rest,
     "vector-start-end ...", "A new vector that joins parts of vectors. Each part is three arguments: vector, start and end.",
     "(lambda all (unless (zero? (remainder (length all) 3)) (%fail 'vector-append-subvectors "
     "\"expected a start and an end after each vector\")) (do ((rest all (cdddr rest)) (number "
     "1 (+ number 3)) (parts '() (cons (list (car rest) (cadr rest) (caddr rest)) parts))) "
     "((null? rest) (join (reverse parts))) (expect-part 'vector-append-subvectors number (car "
     "rest) (cadr rest) (caddr rest))))"},
    {builtin::form::procedure, "vector-empty?", 1, 0,
     "vector", "True of a vector with no elements.",
     "(lambda (vector) (%expect-vector 'vector-empty? 0 vector) (zero? (vector-length vector)))"},
    {builtin::form::procedure, "vector=", 1, function::has_rest,
     "same? vector ...", "True if each vector is as long as the next, and same? holds of their elements.",
     "(lambda (same? . all) (if (null? all) (%expect-procedure 'vector= 1 same?) (shortest "
     "'vector= same? 2 (car all) (cdr all))) (let next ((rest all)) (or (null? rest) (null? "
     "(cdr rest)) (and (= (vector-length (car rest)) (vector-length (cadr rest))) (vector-every "
     "same? (car rest) (cadr rest)) (next (cdr rest))))))"},
    {builtin::form::procedure, "fold-indices", 7, 0,
     "f state items others first beyond step", "",
     "(lambda (f state items others first beyond step) (let next ((index first) (state state)) "
     "(cond ((= index beyond) state) ((null? others) (next (+ index step) (f state (vector-ref "
     "items index)))) (else (next (+ index step) (apply f state (elements-at index (cons items "
     "others))))))))"},
    {builtin::form::procedure, "vector-fold", 3, function::has_rest,
     "procedure state vector vector ...", "Calls procedure with the state and each element, from the left. Each result is the next state.",
     "(lambda (f state items . others) (fold-indices f state items others 0 (shortest "
     "'vector-fold f 3 items others) 1))"},
    {builtin::form::procedure, "vector-fold-right", 3, function::has_rest,
     "procedure state vector vector ...", "Like vector-fold, but from the right.",
     "(lambda (f state items . others) (fold-indices f state items others (- (shortest "
     "'vector-fold-right f 3 items others) 1) -1 -1))"},
    {builtin::form::procedure, "vector-map!", 2, function::has_rest,
     "procedure vector vector ...", "Like vector-map, but it stores the results in the first vector.",
     "(lambda (f items . others) (do ((end (shortest 'vector-map! f 2 items others)) (result-at "
     "(by-index f items others)) (index 0 (+ index 1))) ((= index end)) (vector-set! items "
     "index (result-at index))))"},
    {builtin::form::procedure, "vector-count", 2, function::has_rest,
     "predicate vector vector ...", "How many elements satisfy predicate.",
     "(lambda (keep? items . others) (do ((end (shortest 'vector-count keep? 2 items others)) "
     "(holds-at? (by-index keep? items others)) (index 0 (+ index 1)) (count 0 (if (holds-at? "
     "index) (+ count 1) count))) ((= index end) count)))"},
    {builtin::form::procedure, "vector-cumulate", 3, 0,
     "procedure state vector", "A new vector of the states that vector-fold would pass through.",
     "(lambda (f state items) (let ((made (make-vector (shortest 'vector-cumulate f 3 items "
     "'())))) (let next ((index 0) (state state)) (if (= index (vector-length made)) made (let "
     "((state (f state (vector-ref items index)))) (vector-set! made index state) (next (+ "
     "index 1) state))))))"},
    {builtin::form::procedure, "search", 6, 0,
     "who test items others wanted from-right?", "",
     "(lambda (who test items others wanted from-right?) (let ((size (shortest who test 2 items "
     "others)) (test-at (by-index test items others))) (when from-right? (for-each (lambda "
     "(other) (unless (= (vector-length other) size) (%fail who \"expected vectors of the same "
     "length\"))) (cons items others))) (let next ((index (if from-right? (- size 1) 0))) (cond "
     "((not (< -1 index size)) #f) ((if (test-at index) wanted (not wanted)) index) (else (next "
     "(if from-right? (- index 1) (+ index 1))))))))"},
    {builtin::form::procedure, "vector-index", 2, function::has_rest,
     "predicate vector vector ...", "The index of the first element that satisfies predicate, or #f.",
     "(lambda (test items . others) (search 'vector-index test items others #t #f))"},
    {builtin::form::procedure, "vector-index-right", 2, function::has_rest,
     "predicate vector vector ...", "The index of the last element that satisfies predicate, or #f.",
     "(lambda (test items . others) (search 'vector-index-right test items others #t #t))"},
    {builtin::form::procedure, "vector-skip", 2, function::has_rest,
     "predicate vector vector ...", "The index of the first element that does not satisfy predicate, or #f.",
     "(lambda (test items . others) (search 'vector-skip test items others #f #f))"},
    {builtin::form::procedure, "vector-skip-right", 2, function::has_rest,
     "predicate vector vector ...", "The index of the last element that does not satisfy predicate, or #f.",
     "(lambda (test items . others) (search 'vector-skip-right test items others #f #t))"},
    {builtin::form::procedure, "vector-binary-search", 3, 0,
     "vector value compare", "In a sorted vector, an index at which (compare element value) is zero, or #f.",
     "(lambda (items value compare) (%expect-vector 'vector-binary-search 1 items) "
     "(%expect-procedure 'vector-binary-search 3 compare) (let next ((start 0) (end "
     "(vector-length items))) (and (< start end) (let* ((middle (quotient (+ start end) 2)) "
     "(order (compare (vector-ref items middle) value))) (cond ((not (real? order)) "
     "(%wrong-argument 'vector-binary-search 0 \"compare to return a number\" order)) ((zero? "
     "order) middle) ((negative? order) (next (+ middle 1) end)) (else (next start middle)))))))"},
    {builtin::form::procedure, "vector-any", 2, function::tail_calls | function::has_rest,
     "predicate vector vector ...", "The first true result of predicate, or #f.",
     "(lambda (test items . others) (let ((last (- (shortest 'vector-any test 2 items others) "
     "1)) (test-at (by-index test items others))) (let next ((index 0)) (cond ((< index last) "
     "(or (test-at index) (next (+ index 1)))) (else (and (= index last) (test-at index)))))))"},
    {builtin::form::procedure, "vector-every", 2, function::tail_calls | function::has_rest,
     "predicate vector vector ...", "The last result of predicate if all are true, and otherwise #f.",
     "(lambda (test items . others) (let ((last (- (shortest 'vector-every test 2 items others) "
     "1)) (test-at (by-index test items others))) (let next ((index 0)) (cond ((< index last) "
     "(and (test-at index) (next (+ index 1)))) (else (or (> index last) (test-at index)))))))"},
    {builtin::form::procedure, "vector-partition", 2, 0,
     "predicate vector", "Two values: a new vector with the elements that satisfy predicate first, and their count.",
     "(lambda (keep? items) (let* ((size (shortest 'vector-partition keep? 2 items '())) (made "
     "(make-vector size))) (let next ((index 0) (kept 0)) (if (= index size) (begin "
     "(reverse-part! made kept size) (values made kept)) (let* ((item (vector-ref items index)) "
     "(keep (keep? item))) (vector-set! made (if keep kept (- size 1 (- index kept))) item) "
     "(next (+ index 1) (if keep (+ kept 1) kept)))))))"},
    {builtin::form::procedure, "swap!", 3, 0,
     "items i j", "",
     "(lambda (items i j) (let ((first (vector-ref items i))) (vector-set! items i (vector-ref "
     "items j)) (vector-set! items j first)))"},
    {builtin::form::procedure, "reverse-part!", 3, 0,
     "items start end", "",
     "(lambda (items start end) (do ((i start (+ i 1)) (j (- end 1) (- j 1))) ((>= i j)) (swap! "
     "items i j)))"},
    {builtin::form::procedure, "vector-swap!", 3, 0,
     "vector index index", "Exchanges two elements.",
     "(lambda (items i j) (define (expect-element number x) (unless (and (exact-integer? x) (< "
     "-1 x (vector-length items))) (%wrong-argument 'vector-swap! number (format \"an index "
     "below ~a\" (vector-length items)) x))) (%expect-vector 'vector-swap! 1 items) "
     "(expect-element 2 i) (expect-element 3 j) (swap! items i j))"},
    {builtin::form::procedure, "vector-reverse!", 1, function::has_rest,
     "vector [start [end]]", "Reverses the elements from start up to end, in place.",
     "(lambda (items . options) (with-part 'vector-reverse! 1 items options (lambda (start end) "
     "(reverse-part! items start end))))"},
    {builtin::form::procedure, "vector-reverse-copy!", 3, function::has_rest,
     "to at from [start [end]]", "Like vector-copy!, but the elements arrive in reverse order.",
     "(lambda (to at from . options) (%expect-vector 'vector-reverse-copy! 1 to) (expect-index "
     "'vector-reverse-copy! 2 at 0 (vector-length to)) (with-part 'vector-reverse-copy! 3 from "
     "options (lambda (start end) (when (> (- end start) (- (vector-length to) at)) (%fail "
     "'vector-reverse-copy! (format \"there is no room for ~a elements at index ~a\" (- end "
     "start) at))) (copy-part! to at (reversed from start end) 0 (- end start)) (if #f #f))))"},
    {builtin::form::procedure, "vector-unfold!", 4, function::has_rest,
     "procedure vector start end seed ...", "Like vector-unfold, but it fills the vector from start up to end.",
     "(lambda (f items start end . seeds) (%expect-procedure 'vector-unfold! 1 f) (expect-part "
     "'vector-unfold! 2 items start end) (unfold! 'vector-unfold! f items start end 1 seeds))"},
    {builtin::form::procedure, "vector-unfold-right!", 4, function::has_rest,
     "procedure vector start end seed ...", "Like vector-unfold!, but from the last index to the first.",
     "(lambda (f items start end . seeds) (%expect-procedure 'vector-unfold-right! 1 f) "
     "(expect-part 'vector-unfold-right! 2 items start end) (unfold! 'vector-unfold-right! f "
     "items (- end 1) (- start 1) -1 seeds))"},
    {builtin::form::procedure, "reverse-vector->list", 1, function::has_rest,
     "vector [start [end]]", "A list of the elements from start up to end, in reverse order.",
     "(lambda (items . options) (with-part 'reverse-vector->list 1 items options (lambda (start "
     "end) (fold-indices (lambda (rest item) (cons item rest)) '() items '() start end 1))))"},
    {builtin::form::procedure, "reverse-list->vector", 1, 0,
     "list", "A new vector of a list's elements, in reverse order.",
     "(lambda (list) (%expect-list 'reverse-list->vector 0 list) (list->vector (reverse list)))"},
};

inline constexpr library_text srfi_133 = {
     "(srfi 133)", srfi_133_rows,
     "(define-library (srfi 133) (export make-vector vector vector-unfold vector-unfold-right "
     "vector-copy vector-reverse-copy vector-append vector-concatenate vector-append-subvectors "
     "vector? vector-empty? vector= vector-ref vector-length vector-fold vector-fold-right "
     "vector-map vector-map! vector-for-each vector-count vector-cumulate vector-index "
     "vector-index-right vector-skip vector-skip-right vector-binary-search vector-any "
     "vector-every vector-partition vector-set! vector-swap! vector-fill! vector-reverse! "
     "vector-copy! vector-reverse-copy! vector-unfold! vector-unfold-right! vector->list "
     "reverse-vector->list list->vector reverse-list->vector vector->string string->vector))"};

}  // namespace inlay::detail::embedded
// NOLINTEND(modernize-raw-string-literal)
// clang-format on
