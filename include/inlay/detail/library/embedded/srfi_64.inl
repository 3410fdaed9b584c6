// Generated from scm/srfi/64.scm by single_include/embed_scheme.py; do not edit.
// clang-format off
#pragma once

#include "inlay/detail/evaluator/catalog.hpp"

// NOLINTBEGIN(modernize-raw-string-literal)
namespace inlay::detail::embedded {

inline constexpr builtin srfi_64_rows[] = {
    {builtin::form::procedure, "expect-runner", 2, 0,
     "who x", "",
     "(lambda (who x) (unless (test-runner? x) (%wrong-argument who 1 \"a test runner\" x)))"},
    {builtin::form::procedure, "test-runner-reset", 1, 0,
     "runner", "Clears the runner's counts, groups and specifiers.",
     "(lambda (runner) (expect-runner 'test-runner-reset runner) (for-each (lambda (store!) "
     "(store! runner 0)) (list set-passes! set-failures! set-unexpected-passes! "
     "set-expected-failures! set-skips!)) (for-each (lambda (store!) (store! runner '())) (list "
     "set-open-groups! set-group-names! set-to-skip! set-to-fail! set-to-run! set-result!)) "
     "(set-name! runner \"\") (set-reported! runner #f))"},
    {builtin::form::procedure, "runner-with", 0, function::has_rest,
     "callbacks ...", "",
     "(lambda callbacks (let ((runner (make-runner))) (test-runner-reset runner) "
     "(test-runner-aux-value! runner #f) (for-each (lambda (store! callback) (store! runner "
     "callback)) (list test-runner-on-test-begin! test-runner-on-test-end! "
     "test-runner-on-group-begin! test-runner-on-group-end! test-runner-on-bad-count! "
     "test-runner-on-bad-end-name! test-runner-on-final!) callbacks) runner))"},
    {builtin::form::procedure, "test-runner-null", 0, 0,
     "", "A new runner that counts results and prints nothing.",
     "(lambda () (apply runner-with (make-list 7 (lambda anything #f))))"},
    {builtin::form::procedure, "test-runner-simple", 0, 0,
     "", "A new runner that prints each failure, and a summary.",
     "(lambda () (runner-with test-on-test-begin-simple test-on-test-end-simple "
     "test-on-group-begin-simple test-on-group-end-simple test-on-bad-count-simple "
     "test-on-bad-end-name-simple test-on-final-simple))"},
    {builtin::form::note, "test-runner-current", 0, 0,
     "", "Gives the runner in use, or #f. With an argument, it sets the runner.",
     ""},
    {builtin::form::note, "test-runner-factory", 0, 0,
     "", "Gives the procedure that makes new runners. With an argument, it sets that procedure.",
     ""},
    {builtin::form::procedure, "test-runner-create", 0, 0,
     "", "A new runner, made by the procedure that test-runner-factory holds.",
     "(lambda () (factory))"},
    {builtin::form::procedure, "runner-for", 1, 0,
     "who", "",
     "(lambda (who) (or current (%fail who \"there is no test runner; call test-begin first\")))"},
    {builtin::form::procedure, "test-runner-get", 0, 0,
     "", "The runner in use. It is an error if there is none.",
     "(lambda () (runner-for 'test-runner-get))"},
    {builtin::form::procedure, "call-with-runner", 2, 0,
     "runner thunk", "",
     "(lambda (runner thunk) (expect-runner 'test-with-runner runner) (fluid-let ((current "
     "runner)) (thunk)))"},
    {builtin::form::macro, "test-with-runner", 0, 0,
     "", "Runs the body with this runner in use.",
     "(syntax-rules () ((_ runner) (call-with-runner runner (lambda () (if #f #f)))) ((_ runner "
     "body ...) (call-with-runner runner (lambda () body ...))))"},
    {builtin::form::procedure, "test-runner-group-path", 1, 0,
     "runner", "The names of the open groups, outermost first.",
     "(lambda (runner) (expect-runner 'test-runner-group-path runner) (reverse "
     "(test-runner-group-stack runner)))"},
    {builtin::form::procedure, "test-result-ref", 2, function::has_rest,
     "runner name [default]", "A property of the latest test, such as actual-value, or else default.",
     "(lambda (runner name . options) (expect-runner 'test-result-ref runner) (%expect-at-most "
     "'test-result-ref 3 1 options) (cond ((assq name (test-result-alist runner)) => cdr) (else "
     "(and (pair? options) (car options)))))"},
    {builtin::form::procedure, "test-result-remove", 2, 0,
     "runner name", "Removes a property of the latest test.",
     "(lambda (runner name) (expect-runner 'test-result-remove runner) (set-result! runner "
     "(remove (lambda (entry) (eq? (car entry) name)) (test-result-alist runner))))"},
    {builtin::form::procedure, "test-result-set!", 3, 0,
     "runner name value", "Sets a property of the latest test.",
     "(lambda (runner name value) (expect-runner 'test-result-set! runner) (test-result-remove "
     "runner name) (set-result! runner (cons (cons name value) (test-result-alist runner))))"},
    {builtin::form::procedure, "test-result-clear", 1, 0,
     "runner", "Removes every property of the latest test.",
     "(lambda (runner) (expect-runner 'test-result-clear runner) (set-result! runner '()))"},
    {builtin::form::procedure, "result-kind", 2, 0,
     "who options", "",
     "(lambda (who options) (%expect-at-most who 1 1 options) (let ((runner (if (pair? options) "
     "(car options) (runner-for who)))) (expect-runner who runner) (test-result-ref runner "
     "'result-kind)))"},
    {builtin::form::procedure, "test-result-kind", 0, function::has_rest,
     "[runner]", "How the latest test ended: pass, fail, xpass, xfail or skip.",
     "(lambda options (result-kind 'test-result-kind options))"},
    {builtin::form::procedure, "test-passed?", 0, function::has_rest,
     "[runner]", "True if the latest test passed, whether or not it was expected to.",
     "(lambda options (and (memq (result-kind 'test-passed? options) '(pass xpass)) #t))"},
    {builtin::form::procedure, "test-on-test-begin-simple", 1, 0,
     "runner", "What the simple runner does before a test: nothing.",
     "(lambda (runner) (expect-runner 'test-on-test-begin-simple runner))"},
    {builtin::form::procedure, "test-on-group-end-simple", 1, 0,
     "runner", "What the simple runner does as a group closes: nothing.",
     "(lambda (runner) (expect-runner 'test-on-group-end-simple runner))"},
    {builtin::form::procedure, "test-on-group-begin-simple", 3, 0,
     "runner name count", "What the simple runner does as a group opens: it announces the outermost.",
     "(lambda (runner name count) (expect-runner 'test-on-group-begin-simple runner) (when "
     "(null? (open-groups runner)) (print \"%%%% Starting test \" name)))"},
    {builtin::form::procedure, "test-on-test-end-simple", 1, 0,
     "runner", "What the simple runner does after a test: it prints any unexpected result.",
     "(lambda (runner) (define (show label property) (let ((entry (assq property "
     "(test-result-alist runner)))) (when entry (display label) (let ((value (cdr entry))) (if "
     "(error-object? value) (begin (display (error-object-message value)) (for-each (lambda "
     "(irritant) (display \" \") (write irritant)) (error-object-irritants value))) (write "
     "value))) (newline)))) (let ((kind (result-kind 'test-on-test-end-simple (list runner)))) "
     "(when (memq kind '(fail xpass)) (when (test-result-ref runner 'source-line) (display "
     "(test-result-ref runner 'source-file)) (display (format \":~a: \" (test-result-ref runner "
     "'source-line)))) (print (if (eq? kind 'fail) \"FAIL \" \"XPASS \") (test-result-ref "
     "runner 'test-name (format \"~s\" (test-result-ref runner 'source-form \"\")))) (show \"  "
     "expected: \" 'expected-value) (show \"  got:      \" 'actual-value) (show \"  raised:   "
     "\" 'actual-error))))"},
    {builtin::form::procedure, "test-on-bad-count-simple", 3, 0,
     "runner actual expected", "What the simple runner does for a wrong count of tests: it prints both counts.",
     "(lambda (runner actual expected) (expect-runner 'test-on-bad-count-simple runner) (print "
     "\"*** Expected \" expected \" tests in the group, but it has \" actual))"},
    {builtin::form::procedure, "test-on-bad-end-name-simple", 3, 0,
     "runner begin-name end-name", "What the simple runner does if test-end names the wrong group: it raises an error.",
     "(lambda (runner begin-name end-name) (%wrong-argument 'test-end 0 (format \"the name of "
     "the open group, ~s\" begin-name) end-name))"},
    {builtin::form::procedure, "test-on-final-simple", 1, 0,
     "runner", "What the simple runner does at the end: it prints the totals.",
     "(lambda (runner) (expect-runner 'test-on-final-simple runner) (for-each (lambda (label "
     "count) (when (> (count runner) 0) (print label (count runner)))) '(\"# of expected "
     "passes      \" \"# of expected failures    \" \"# of unexpected successes \" \"# of "
     "unexpected failures  \" \"# of skipped tests        \") (list test-runner-pass-count "
     "test-runner-xfail-count test-runner-xpass-count test-runner-fail-count "
     "test-runner-skip-count)))"},
    {builtin::form::procedure, "specifier", 2, 0,
     "who x", "",
     "(lambda (who x) (cond ((procedure? x) x) ((string? x) (test-match-name x)) "
     "((exact-integer? x) (test-match-nth 1 x)) (else (%wrong-argument who 0 \"a procedure, a "
     "name or a count\" x))))"},
    {builtin::form::procedure, "specifiers", 2, 0,
     "who all", "",
     "(lambda (who all) (map (lambda (x) (specifier who x)) all))"},
    {builtin::form::procedure, "answers", 2, 0,
     "all runner", "",
     "(lambda (all runner) (map (lambda (matches?) (and (matches? runner) #t)) all))"},
    {builtin::form::procedure, "any-matches?", 2, 0,
     "all runner", "",
     "(lambda (all runner) (and (memq #t (answers all runner)) #t))"},
    {builtin::form::procedure, "test-match-name", 1, 0,
     "name", "A specifier that matches the tests with this name.",
     "(lambda (name) (unless (string? name) (%wrong-argument 'test-match-name 0 \"a string\" "
     "name)) (lambda (runner) (equal? name (test-runner-test-name runner))))"},
    {builtin::form::procedure, "test-match-nth", 1, function::has_rest,
     "first [count]", "A specifier that matches count tests, starting at number first. The next test is number 1.",
     "(lambda (first . options) (%expect-at-most 'test-match-nth 2 1 options) (let ((count (if "
     "(pair? options) (car options) 1)) (calls 0)) (%expect-count 'test-match-nth 1 first) "
     "(%expect-count 'test-match-nth 2 count) (lambda (runner) (set! calls (+ calls 1)) (and "
     "(>= calls first) (< calls (+ first count))))))"},
    {builtin::form::procedure, "test-match-any", 0, function::has_rest,
     "specifier ...", "A specifier that matches a test if any of these does.",
     "(lambda all (let ((all (specifiers 'test-match-any all))) (lambda (runner) (any-matches? "
     "all runner))))"},
    {builtin::form::procedure, "test-match-all", 0, function::has_rest,
     "specifier ...", "A specifier that matches a test if all of these do.",
     "(lambda all (let ((all (specifiers 'test-match-all all))) (lambda (runner) (not (memq #f "
     "(answers all runner))))))"},
    {builtin::form::procedure, "test-skip", 1, 0,
     "x", "Skips the tests that a name, count or specifier matches, until the group ends.",
     "(lambda (x) (let ((added (specifier 'test-skip x)) (runner (runner-for 'test-skip))) "
     "(set-to-skip! runner (cons added (to-skip runner)))))"},
    {builtin::form::procedure, "test-expect-fail", 1, 0,
     "x", "Expects failure of the tests that a name, count or specifier matches.",
     "(lambda (x) (let ((added (specifier 'test-expect-fail x)) (runner (runner-for "
     "'test-expect-fail))) (set-to-fail! runner (cons added (to-fail runner)))))"},
    {builtin::form::procedure, "skipping-test?", 1, 0,
     "runner", "",
     "(lambda (runner) (let ((chosen? (or (null? (to-run runner)) (any-matches? (to-run runner) "
     "runner)))) (or (any-matches? (to-skip runner) runner) (not chosen?))))"},
    {builtin::form::procedure, "report!", 1, 0,
     "runner", "",
     "(lambda (runner) (set-reported! runner #t) ((test-runner-on-final runner) runner))"},
    {builtin::form::procedure, "test-apply", 1, function::has_rest,
     "runner-or-specifier ... thunk", "Calls thunk, and runs only those of its tests that the specifiers match.",
     "(lambda (head . others) (let* ((given? (and (test-runner? head) (pair? others))) "
     "(backwards (reverse (if given? others (cons head others)))) (wanted (specifiers "
     "'test-apply (reverse (cdr backwards)))) (fresh? (not (or given? current)))) "
     "(%expect-procedure 'test-apply (+ (length others) 1) (car backwards)) (let* ((runner "
     "(cond (given? head) (fresh? (test-runner-create)) (else current))) (outer (to-run "
     "runner))) (test-with-runner runner (dynamic-wind (lambda () (set-to-run! runner (if "
     "(null? wanted) outer wanted))) (car backwards) (lambda () (set-to-run! runner outer)))) "
     "(when (and fresh? (not (reported? runner))) (report! runner)))))"},
    {builtin::form::procedure, "count-in-group!", 1, 0,
     "runner", "",
     "(lambda (runner) (set-reported! runner #f) (when (pair? (open-groups runner)) (let "
     "((innermost (car (open-groups runner)))) (set-group-seen! innermost (+ (group-seen "
     "innermost) 1)))))"},
    {builtin::form::procedure, "test-begin", 1, function::has_rest,
     "name [count]", "Opens a group of tests, which should hold count of them.",
     "(lambda (name . options) (%expect-at-most 'test-begin 2 1 options) (let ((count (and "
     "(pair? options) (car options))) (installed? (not current))) (when count (%expect-count "
     "'test-begin 2 count)) (when installed? (test-runner-current (test-runner-create))) (let "
     "((runner current)) (count-in-group! runner) (set-name! runner name) "
     "((test-runner-on-group-begin runner) runner name count) (set-group-names! runner (cons "
     "name (test-runner-group-stack runner))) (set-open-groups! runner (cons (make-group name "
     "count 0 (to-skip runner) (to-fail runner) installed?) (open-groups runner))))))"},
    {builtin::form::procedure, "test-end", 0, function::has_rest,
     "[name]", "Closes the innermost group of tests. Closing the outermost reports the results.",
     "(lambda options (%expect-at-most 'test-end 1 1 options) (let* ((runner (runner-for "
     "'test-end)) (groups (open-groups runner)) (ending (if (pair? groups) (car groups) (%fail "
     "'test-end \"no group is open\"))) (latest (test-runner-test-name runner))) (set-name! "
     "runner (group-name ending)) (when (and (pair? options) (not (equal? (car options) "
     "(group-name ending)))) ((test-runner-on-bad-end-name runner) runner (group-name ending) "
     "(car options))) (when (and (group-expected ending) (not (= (group-expected ending) "
     "(group-seen ending)))) ((test-runner-on-bad-count runner) runner (group-seen ending) "
     "(group-expected ending))) ((test-runner-on-group-end runner) runner) (set-name! runner "
     "latest) (set-open-groups! runner (cdr groups)) (set-group-names! runner (cdr "
     "(test-runner-group-stack runner))) (set-to-skip! runner (group-outer-skip ending)) "
     "(set-to-fail! runner (group-outer-fail ending)) (when (null? (cdr groups)) (report! "
     "runner)) (when (group-installed-runner? ending) (set! current #f))))"},
    {builtin::form::procedure, "run-group", 2, 0,
     "name body", "",
     "(lambda (name body) (when current (set-name! current name) (test-result-set! current "
     "'test-name name)) (if (and current (any-matches? (to-skip current) current)) (begin "
     "(set-skips! current (+ (test-runner-skip-count current) 1)) (count-in-group! current)) "
     "(dynamic-wind (lambda () (test-begin name)) body (lambda () (test-end name)))))"},
    {builtin::form::macro, "test-group", 0, 0,
     "", "Runs the body as a named group of tests.",
     "(syntax-rules () ((_ name body ...) (run-group name (lambda () body ... (if #f #f)))))"},
    {builtin::form::macro, "test-group-with-cleanup", 0, 0,
     "", "Like test-group, but runs the last form however the others end.",
     "(syntax-rules () ((_ name body ... cleanup) (test-group name (dynamic-wind (lambda () #f) "
     "(lambda () body ... (if #f #f)) (lambda () cleanup)))))"},
    {builtin::form::procedure, "record-outcome!", 2, 0,
     "runner kind", "",
     "(lambda (runner kind) (test-result-set! runner 'result-kind kind) (case kind ((pass) "
     "(set-passes! runner (+ (test-runner-pass-count runner) 1))) ((fail) (set-failures! runner "
     "(+ (test-runner-fail-count runner) 1))) ((xpass) (set-unexpected-passes! runner (+ "
     "(test-runner-xpass-count runner) 1))) ((xfail) (set-expected-failures! runner (+ "
     "(test-runner-xfail-count runner) 1))) (else (set-skips! runner (+ (test-runner-skip-count "
     "runner) 1)))))"},
    {builtin::form::procedure, "run-test", 4, 0,
     "position form name passes?", "",
     "(lambda (position form name passes?) (let ((runner (runner-for (car form)))) (set-result! "
     "runner (list (cons 'source-form form))) (when (pair? position) (test-result-set! runner "
     "'source-file (car position)) (test-result-set! runner 'source-line (cdr position))) "
     "(set-name! runner (or name \"\")) (when name (test-result-set! runner 'test-name name)) "
     "(let ((forecast (cond ((skipping-test? runner) 'skip) ((any-matches? (to-fail runner) "
     "runner) 'xfail) (else #f)))) (when forecast (test-result-set! runner 'result-kind "
     "forecast)) ((test-runner-on-test-begin runner) runner) (record-outcome! runner (cond "
     "((eq? forecast 'skip) 'skip) ((guard (raised (#t (note runner 'actual-error raised) #f)) "
     "(passes? runner)) (if forecast 'xpass 'pass)) (else (or forecast 'fail)))) "
     "(count-in-group! runner) ((test-runner-on-test-end runner) runner) (if #f #f))))"},
    {builtin::form::procedure, "note", 3, 0,
     "runner property value", "",
     "(lambda (runner property value) (test-result-set! runner property value) value)"},
    {builtin::form::macro, "check", 0, 0,
     "", "",
     "(syntax-rules () ((_ form name runner outcome) (run-test (%source-position) 'form name "
     "(lambda (runner) outcome))))"},
    {builtin::form::macro, "test-assert", 0, 0,
     "", "A test that passes if the expression is true.",
     "(syntax-rules () ((_ expression) (check (test-assert expression) #f runner (note runner "
     "'actual-value expression))) ((_ name expression) (check (test-assert name expression) "
     "name runner (note runner 'actual-value expression))))"},
    {builtin::form::macro, "compare", 0, 0,
     "", "",
     "(syntax-rules () ((_ form name same? expected expression) (check form name runner (same? "
     "(note runner 'expected-value expected) (note runner 'actual-value expression)))))"},
    {builtin::form::macro, "test-eq", 0, 0,
     "", "A test that passes if the two values are eq?.",
     "(syntax-rules () ((_ wanted got) (compare (test-eq wanted got) #f eq? wanted got)) ((_ "
     "name wanted got) (compare (test-eq name wanted got) name eq? wanted got)))"},
    {builtin::form::macro, "test-eqv", 0, 0,
     "", "A test that passes if the two values are eqv?.",
     "(syntax-rules () ((_ wanted got) (compare (test-eqv wanted got) #f eqv? wanted got)) ((_ "
     "name wanted got) (compare (test-eqv name wanted got) name eqv? wanted got)))"},
    {builtin::form::macro, "test-equal", 0, 0,
     "", "A test that passes if the two values are equal?.",
     "(syntax-rules () ((_ wanted got) (compare (test-equal wanted got) #f equal? wanted got)) "
     "((_ name wanted got) (compare (test-equal name wanted got) name equal? wanted got)))"},
    {builtin::form::procedure, "within", 1, 0,
     "margin", "",
     "(lambda (margin) (lambda (wanted got) (if (and (real? wanted) (real? got)) (<= (- wanted "
     "margin) got (+ wanted margin)) (<= (magnitude (- wanted got)) margin))))"},
    {builtin::form::macro, "test-approximate", 0, 0,
     "", "A test that passes if the two numbers differ by no more than margin.",
     "(syntax-rules () ((_ wanted got margin) (compare (test-approximate wanted got margin) #f "
     "(within margin) wanted got)) ((_ name wanted got margin) (compare (test-approximate name "
     "wanted got margin) name (within margin) wanted got)))"},
    {builtin::form::procedure, "raises?", 3, 0,
     "runner type thunk", "",
     "(lambda (runner type thunk) (note runner 'expected-error type) (guard (raised (#t (note "
     "runner 'actual-error raised) (or (not (procedure? type)) (type raised)))) "
     "(call-with-values thunk (lambda results (when (pair? results) (note runner 'actual-value "
     "(car results))))) #f))"},
    {builtin::form::macro, "test-error", 0, 0,
     "", "A test that passes if the expression raises an exception.",
     "(syntax-rules () ((_ expression) (check (test-error expression) #f runner (raises? runner "
     "#t (lambda () expression)))) ((_ type expression) (let ((given type)) (check (test-error "
     "type expression) (and (string? given) given) runner (raises? runner given (lambda () "
     "expression))))) ((_ name type expression) (check (test-error name type expression) name "
     "runner (raises? runner type (lambda () expression)))))"},
    {builtin::form::note, "test-runner?", 0, 0,
     "", "True of a test runner.",
     ""},
    {builtin::form::note, "test-runner-pass-count", 0, 0,
     "", "How many tests have passed as expected.",
     ""},
    {builtin::form::note, "test-runner-fail-count", 0, 0,
     "", "How many tests have failed unexpectedly.",
     ""},
    {builtin::form::note, "test-runner-xpass-count", 0, 0,
     "", "How many tests have passed that were expected to fail.",
     ""},
    {builtin::form::note, "test-runner-xfail-count", 0, 0,
     "", "How many tests have failed as expected.",
     ""},
    {builtin::form::note, "test-runner-skip-count", 0, 0,
     "", "How many tests and groups have been skipped.",
     ""},
    {builtin::form::note, "test-runner-group-stack", 0, 0,
     "", "The names of the open groups, innermost first.",
     ""},
    {builtin::form::note, "test-runner-test-name", 0, 0,
     "", "The name of the current test or group, or an empty string.",
     ""},
    {builtin::form::note, "test-result-alist", 0, 0,
     "", "Every property of the latest test, as (name . value) pairs.",
     ""},
    {builtin::form::note, "test-runner-aux-value", 0, 0,
     "", "The value that test-runner-aux-value! has stored.",
     ""},
    {builtin::form::note, "test-runner-aux-value!", 0, 0,
     "", "Stores any value in the runner, for your own use.",
     ""},
    {builtin::form::note, "test-runner-on-test-begin", 0, 0,
     "", "The procedure that the runner calls before each test.",
     ""},
    {builtin::form::note, "test-runner-on-test-begin!", 0, 0,
     "", "Sets the procedure that the runner calls before each test.",
     ""},
    {builtin::form::note, "test-runner-on-test-end", 0, 0,
     "", "The procedure that the runner calls after each test.",
     ""},
    {builtin::form::note, "test-runner-on-test-end!", 0, 0,
     "", "Sets the procedure that the runner calls after each test.",
     ""},
    {builtin::form::note, "test-runner-on-group-begin", 0, 0,
     "", "The procedure that the runner calls as a group opens.",
     ""},
    {builtin::form::note, "test-runner-on-group-begin!", 0, 0,
     "", "Sets the procedure that the runner calls as a group opens.",
     ""},
    {builtin::form::note, "test-runner-on-group-end", 0, 0,
     "", "The procedure that the runner calls as a group closes.",
     ""},
    {builtin::form::note, "test-runner-on-group-end!", 0, 0,
     "", "Sets the procedure that the runner calls as a group closes.",
     ""},
    {builtin::form::note, "test-runner-on-bad-count", 0, 0,
     "", "The procedure that the runner calls when a group has the wrong number of tests.",
     ""},
    {builtin::form::note, "test-runner-on-bad-count!", 0, 0,
     "", "Sets the procedure that the runner calls when a group has the wrong number of tests.",
     ""},
    {builtin::form::note, "test-runner-on-bad-end-name", 0, 0,
     "", "The procedure that the runner calls when test-end names the wrong group.",
     ""},
    {builtin::form::note, "test-runner-on-bad-end-name!", 0, 0,
     "", "Sets the procedure that the runner calls when test-end names the wrong group.",
     ""},
    {builtin::form::note, "test-runner-on-final", 0, 0,
     "", "The procedure that the runner calls when the outermost group has closed.",
     ""},
    {builtin::form::note, "test-runner-on-final!", 0, 0,
     "", "Sets the procedure that the runner calls when the outermost group has closed.",
     ""},
};

inline constexpr library_text srfi_64 = {
     "(srfi 64)", srfi_64_rows,
     "(define-library (srfi 64) (export test-assert test-eqv test-eq test-equal "
     "test-approximate test-error test-read-eval-string test-begin test-end test-group "
     "test-group-with-cleanup test-match-name test-match-nth test-match-any test-match-all "
     "test-skip test-expect-fail test-runner? test-runner-current test-runner-get "
     "test-runner-simple test-runner-null test-runner-create test-runner-factory test-apply "
     "test-with-runner test-result-kind test-passed? test-result-ref test-result-set! "
     "test-result-remove test-result-clear test-result-alist test-runner-on-test-begin "
     "test-runner-on-test-begin! test-runner-on-test-end test-runner-on-test-end! "
     "test-runner-on-group-begin test-runner-on-group-begin! test-runner-on-group-end "
     "test-runner-on-group-end! test-runner-on-bad-count test-runner-on-bad-count! "
     "test-runner-on-bad-end-name test-runner-on-bad-end-name! test-runner-on-final "
     "test-runner-on-final! test-on-test-begin-simple test-on-test-end-simple "
     "test-on-group-begin-simple test-on-group-end-simple test-on-bad-count-simple "
     "test-on-bad-end-name-simple test-on-final-simple test-runner-pass-count "
     "test-runner-fail-count test-runner-xpass-count test-runner-xfail-count "
     "test-runner-skip-count test-runner-test-name test-runner-group-path "
     "test-runner-group-stack test-runner-aux-value test-runner-aux-value! test-runner-reset) "
     "(begin (define-record-type test-runner (make-runner) test-runner? (passes "
     "test-runner-pass-count set-passes!) (failures test-runner-fail-count set-failures!) "
     "(unexpected-passes test-runner-xpass-count set-unexpected-passes!) (expected-failures "
     "test-runner-xfail-count set-expected-failures!) (skips test-runner-skip-count set-skips!) "
     "(groups open-groups set-open-groups!) (group-names test-runner-group-stack "
     "set-group-names!) (name test-runner-test-name set-name!) (reported? reported? "
     "set-reported!) (to-skip to-skip set-to-skip!) (to-fail to-fail set-to-fail!) (to-run "
     "to-run set-to-run!) (result test-result-alist set-result!) (aux test-runner-aux-value "
     "test-runner-aux-value!) (on-test-begin test-runner-on-test-begin "
     "test-runner-on-test-begin!) (on-test-end test-runner-on-test-end "
     "test-runner-on-test-end!) (on-group-begin test-runner-on-group-begin "
     "test-runner-on-group-begin!) (on-group-end test-runner-on-group-end "
     "test-runner-on-group-end!) (on-bad-count test-runner-on-bad-count "
     "test-runner-on-bad-count!) (on-bad-end-name test-runner-on-bad-end-name "
     "test-runner-on-bad-end-name!) (on-final test-runner-on-final test-runner-on-final!)) "
     "(define-record-type group (make-group name expected seen outer-skip outer-fail "
     "installed?) group? (name group-name) (expected group-expected) (seen group-seen "
     "set-group-seen!) (outer-skip group-outer-skip) (outer-fail group-outer-fail) (installed? "
     "group-installed-runner?)) (define current #f) (define factory test-runner-simple) (define "
     "test-runner-current (case-lambda (() current) ((runner) (when runner (expect-runner "
     "'test-runner-current runner)) (set! current runner)))) (define test-runner-factory "
     "(case-lambda (() factory) ((make) (%expect-procedure 'test-runner-factory 1 make) (set! "
     "factory make))))))"};

}  // namespace inlay::detail::embedded
// NOLINTEND(modernize-raw-string-literal)
// clang-format on
