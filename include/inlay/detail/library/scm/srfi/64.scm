;;; SRFI 64, test suites. A test that raises fails, and the run goes on. The simple runner writes to
;;; the current output port and keeps no log file.

(define-library (srfi 64)
  (import (inlay internal))
  (export
   test-assert test-eqv test-eq test-equal test-approximate test-error test-read-eval-string
   test-begin test-end test-group test-group-with-cleanup
   test-match-name test-match-nth test-match-any test-match-all test-skip test-expect-fail
   test-runner? test-runner-current test-runner-get test-runner-simple test-runner-null
   test-runner-create test-runner-factory test-apply test-with-runner
   test-result-kind test-passed? test-result-ref test-result-set! test-result-remove
   test-result-clear test-result-alist
   test-runner-on-test-begin test-runner-on-test-begin!
   test-runner-on-test-end test-runner-on-test-end!
   test-runner-on-group-begin test-runner-on-group-begin!
   test-runner-on-group-end test-runner-on-group-end!
   test-runner-on-bad-count test-runner-on-bad-count!
   test-runner-on-bad-end-name test-runner-on-bad-end-name!
   test-runner-on-final test-runner-on-final!
   test-on-test-begin-simple test-on-test-end-simple test-on-group-begin-simple
   test-on-group-end-simple test-on-bad-count-simple test-on-bad-end-name-simple
   test-on-final-simple
   test-runner-pass-count test-runner-fail-count test-runner-xpass-count
   test-runner-xfail-count test-runner-skip-count test-runner-test-name
   test-runner-group-path test-runner-group-stack
   test-runner-aux-value test-runner-aux-value! test-runner-reset)

  (begin
    (define-record-type test-runner (make-runner)
      ;;> (test-runner? value)
      ;;> True of a test runner.
      test-runner?
      ;;> (test-runner-pass-count runner)
      ;;> How many tests have passed as expected.
      (passes test-runner-pass-count set-passes!)
      ;;> (test-runner-fail-count runner)
      ;;> How many tests have failed unexpectedly.
      (failures test-runner-fail-count set-failures!)
      ;;> (test-runner-xpass-count runner)
      ;;> How many tests have passed that were expected to fail.
      (unexpected-passes test-runner-xpass-count set-unexpected-passes!)
      ;;> (test-runner-xfail-count runner)
      ;;> How many tests have failed as expected.
      (expected-failures test-runner-xfail-count set-expected-failures!)
      ;;> (test-runner-skip-count runner)
      ;;> How many tests and groups have been skipped.
      (skips test-runner-skip-count set-skips!)
      (groups open-groups set-open-groups!)  ; innermost first
      ;;> (test-runner-group-stack runner)
      ;;> The names of the open groups, innermost first.
      (group-names test-runner-group-stack set-group-names!)
      ;;> (test-runner-test-name runner)
      ;;> The name of the current test or group, or an empty string.
      (name test-runner-test-name set-name!)
      (reported? reported? set-reported!)    ; on-final has been called since the last result
      (to-skip to-skip set-to-skip!)         ; these three are lists of specifiers
      (to-fail to-fail set-to-fail!)
      (to-run to-run set-to-run!)
      ;;> (test-result-alist runner)
      ;;> Every property of the latest test, as (name . value) pairs.
      (result test-result-alist set-result!)
      ;;> (test-runner-aux-value runner)
      ;;> The value that test-runner-aux-value! has stored.
      ;;> (test-runner-aux-value! runner value)
      ;;> Stores any value in the runner, for your own use.
      (aux test-runner-aux-value test-runner-aux-value!)
      ;;> (test-runner-on-test-begin runner)
      ;;> The procedure that the runner calls before each test.
      ;;> (test-runner-on-test-begin! runner procedure)
      ;;> Sets the procedure that the runner calls before each test.
      (on-test-begin test-runner-on-test-begin test-runner-on-test-begin!)
      ;;> (test-runner-on-test-end runner)
      ;;> The procedure that the runner calls after each test.
      ;;> (test-runner-on-test-end! runner procedure)
      ;;> Sets the procedure that the runner calls after each test.
      (on-test-end test-runner-on-test-end test-runner-on-test-end!)
      ;;> (test-runner-on-group-begin runner)
      ;;> The procedure that the runner calls as a group opens.
      ;;> (test-runner-on-group-begin! runner procedure)
      ;;> Sets the procedure that the runner calls as a group opens.
      (on-group-begin test-runner-on-group-begin test-runner-on-group-begin!)
      ;;> (test-runner-on-group-end runner)
      ;;> The procedure that the runner calls as a group closes.
      ;;> (test-runner-on-group-end! runner procedure)
      ;;> Sets the procedure that the runner calls as a group closes.
      (on-group-end test-runner-on-group-end test-runner-on-group-end!)
      ;;> (test-runner-on-bad-count runner)
      ;;> The procedure that the runner calls when a group has the wrong number of tests.
      ;;> (test-runner-on-bad-count! runner procedure)
      ;;> Sets the procedure that the runner calls when a group has the wrong number of tests.
      (on-bad-count test-runner-on-bad-count test-runner-on-bad-count!)
      ;;> (test-runner-on-bad-end-name runner)
      ;;> The procedure that the runner calls when test-end names the wrong group.
      ;;> (test-runner-on-bad-end-name! runner procedure)
      ;;> Sets the procedure that the runner calls when test-end names the wrong group.
      (on-bad-end-name test-runner-on-bad-end-name test-runner-on-bad-end-name!)
      ;;> (test-runner-on-final runner)
      ;;> The procedure that the runner calls when the outermost group has closed.
      ;;> (test-runner-on-final! runner procedure)
      ;;> Sets the procedure that the runner calls when the outermost group has closed.
      (on-final test-runner-on-final test-runner-on-final!))

    (define-record-type group
      (make-group name expected seen outer-skip outer-fail installed?)
      group?
      (name group-name)
      (expected group-expected)
      (seen group-seen set-group-seen!)
      (outer-skip group-outer-skip)
      (outer-fail group-outer-fail)
      (installed? group-installed-runner?))

    (define (expect-runner who x)
      (unless (test-runner? x) (%wrong-argument who 1 "a test runner" x)))

    ;;> Clears the runner's counts, groups and specifiers.
    (define (test-runner-reset runner)
      (expect-runner 'test-runner-reset runner)
      (for-each (lambda (store!) (store! runner 0))
                (list set-passes! set-failures! set-unexpected-passes! set-expected-failures!
                      set-skips!))
      (for-each (lambda (store!) (store! runner '()))
                (list set-open-groups! set-group-names! set-to-skip! set-to-fail! set-to-run!
                      set-result!))
      (set-name! runner "")
      (set-reported! runner #f))

    (define (runner-with . callbacks)
      (let ((runner (make-runner)))
        (test-runner-reset runner)
        (test-runner-aux-value! runner #f)
        (for-each (lambda (store! callback) (store! runner callback))
                  (list test-runner-on-test-begin! test-runner-on-test-end!
                        test-runner-on-group-begin! test-runner-on-group-end!
                        test-runner-on-bad-count! test-runner-on-bad-end-name!
                        test-runner-on-final!)
                  callbacks)
        runner))

    ;;> A new runner that counts results and prints nothing.
    (define (test-runner-null) (apply runner-with (make-list 7 (lambda anything #f))))

    ;;> A new runner that prints each failure, and a summary.
    (define (test-runner-simple)
      (runner-with test-on-test-begin-simple test-on-test-end-simple
                   test-on-group-begin-simple test-on-group-end-simple
                   test-on-bad-count-simple test-on-bad-end-name-simple test-on-final-simple))

    (define current #f)
    (define factory test-runner-simple)

    ;;> Gives the runner in use, or #f. With an argument, it sets the runner.
    (define test-runner-current
      (case-lambda
        (() current)
        ((runner)
         (when runner (expect-runner 'test-runner-current runner))
         (set! current runner))))

    ;;> Gives the procedure that makes new runners. With an argument, it sets that procedure.
    (define test-runner-factory
      (case-lambda
        (() factory)
        ((make)
         (%expect-procedure 'test-runner-factory 1 make)
         (set! factory make))))

    ;;> A new runner, made by the procedure that test-runner-factory holds.
    (define (test-runner-create) (factory))

    (define (runner-for who)
      (or current (%fail who "there is no test runner; call test-begin first")))

    ;;> The runner in use. It is an error if there is none.
    (define (test-runner-get) (runner-for 'test-runner-get))

    (define (call-with-runner runner thunk)
      (expect-runner 'test-with-runner runner)
      (fluid-let ((current runner)) (thunk)))

    ;;> Runs the body with this runner in use.
    (define-syntax test-with-runner
      (syntax-rules ()
        ((_ runner) (call-with-runner runner (lambda () (if #f #f))))
        ((_ runner body ...) (call-with-runner runner (lambda () body ...)))))

    ;;> The names of the open groups, outermost first.
    (define (test-runner-group-path runner)
      (expect-runner 'test-runner-group-path runner)
      (reverse (test-runner-group-stack runner)))

    ;; Results

    ;;> (test-result-ref runner name [default])
    ;;> A property of the latest test, such as actual-value, or else default.
    (define (test-result-ref runner name . options)
      (expect-runner 'test-result-ref runner)
      (%expect-at-most 'test-result-ref 3 1 options)
      (cond ((assq name (test-result-alist runner)) => cdr)
            (else (and (pair? options) (car options)))))

    ;;> Removes a property of the latest test.
    (define (test-result-remove runner name)
      (expect-runner 'test-result-remove runner)
      (set-result! runner
                   (remove (lambda (entry) (eq? (car entry) name)) (test-result-alist runner))))

    ;;> Sets a property of the latest test.
    (define (test-result-set! runner name value)
      (expect-runner 'test-result-set! runner)
      (test-result-remove runner name)
      (set-result! runner (cons (cons name value) (test-result-alist runner))))

    ;;> Removes every property of the latest test.
    (define (test-result-clear runner)
      (expect-runner 'test-result-clear runner)
      (set-result! runner '()))

    (define (result-kind who options)
      (%expect-at-most who 1 1 options)
      (let ((runner (if (pair? options) (car options) (runner-for who))))
        (expect-runner who runner)
        (test-result-ref runner 'result-kind)))

    ;;> (test-result-kind [runner])
    ;;> How the latest test ended: pass, fail, xpass, xfail or skip.
    (define (test-result-kind . options) (result-kind 'test-result-kind options))

    ;;> (test-passed? [runner])
    ;;> True if the latest test passed, whether or not it was expected to.
    (define (test-passed? . options)
      (and (memq (result-kind 'test-passed? options) '(pass xpass)) #t))

    ;; The simple runner

    ;;> What the simple runner does before a test: nothing.
    (define (test-on-test-begin-simple runner) (expect-runner 'test-on-test-begin-simple runner))

    ;;> What the simple runner does as a group closes: nothing.
    (define (test-on-group-end-simple runner) (expect-runner 'test-on-group-end-simple runner))

    ;;> What the simple runner does as a group opens: it announces the outermost.
    (define (test-on-group-begin-simple runner name count)
      (expect-runner 'test-on-group-begin-simple runner)
      (when (null? (open-groups runner)) (print "%%%% Starting test " name)))

    ;;> What the simple runner does after a test: it prints any unexpected result.
    (define (test-on-test-end-simple runner)
      (define (show label property)
        (let ((entry (assq property (test-result-alist runner))))
          (when entry
            (display label)
            (let ((value (cdr entry)))
              (if (error-object? value)
                  (begin (display (error-object-message value))
                         (for-each (lambda (irritant) (display " ") (write irritant))
                                   (error-object-irritants value)))
                  (write value)))
            (newline))))
      (let ((kind (result-kind 'test-on-test-end-simple (list runner))))
        (when (memq kind '(fail xpass))
          (when (test-result-ref runner 'source-line)
            (display (test-result-ref runner 'source-file))
            (display (format ":~a: " (test-result-ref runner 'source-line))))
          (print (if (eq? kind 'fail) "FAIL " "XPASS ")
                 (test-result-ref runner 'test-name
                                  (format "~s" (test-result-ref runner 'source-form ""))))
          (show "  expected: " 'expected-value)
          (show "  got:      " 'actual-value)
          (show "  raised:   " 'actual-error))))

    ;;> What the simple runner does for a wrong count of tests: it prints both counts.
    (define (test-on-bad-count-simple runner actual expected)
      (expect-runner 'test-on-bad-count-simple runner)
      (print "*** Expected " expected " tests in the group, but it has " actual))

    ;;> What the simple runner does if test-end names the wrong group: it raises an error.
    (define (test-on-bad-end-name-simple runner begin-name end-name)
      (%wrong-argument 'test-end 0 (format "the name of the open group, ~s" begin-name) end-name))

    ;;> What the simple runner does at the end: it prints the totals.
    (define (test-on-final-simple runner)
      (expect-runner 'test-on-final-simple runner)
      (for-each (lambda (label count)
                  (when (> (count runner) 0) (print label (count runner))))
                '("# of expected passes      " "# of expected failures    "
                  "# of unexpected successes " "# of unexpected failures  "
                  "# of skipped tests        ")
                (list test-runner-pass-count test-runner-xfail-count test-runner-xpass-count
                      test-runner-fail-count test-runner-skip-count)))

    ;; Specifiers. They may count their calls, so all are called even once the answer is known.

    (define (specifier who x)
      (cond ((procedure? x) x)
            ((string? x) (test-match-name x))
            ((exact-integer? x) (test-match-nth 1 x))
            (else (%wrong-argument who 0 "a procedure, a name or a count" x))))

    (define (specifiers who all) (map (lambda (x) (specifier who x)) all))
    (define (answers all runner) (map (lambda (matches?) (and (matches? runner) #t)) all))
    (define (any-matches? all runner) (and (memq #t (answers all runner)) #t))

    ;;> A specifier that matches the tests with this name.
    (define (test-match-name name)
      (unless (string? name) (%wrong-argument 'test-match-name 0 "a string" name))
      (lambda (runner) (equal? name (test-runner-test-name runner))))

    ;;> (test-match-nth first [count])
    ;;> A specifier that matches count tests, starting at number first. The next test is number 1.
    (define (test-match-nth first . options)
      (%expect-at-most 'test-match-nth 2 1 options)
      (let ((count (if (pair? options) (car options) 1)) (calls 0))
        (%expect-count 'test-match-nth 1 first)
        (%expect-count 'test-match-nth 2 count)
        (lambda (runner)
          (set! calls (+ calls 1))
          (and (>= calls first) (< calls (+ first count))))))

    ;;> (test-match-any specifier ...)
    ;;> A specifier that matches a test if any of these does.
    (define (test-match-any . all)
      (let ((all (specifiers 'test-match-any all)))
        (lambda (runner) (any-matches? all runner))))

    ;;> (test-match-all specifier ...)
    ;;> A specifier that matches a test if all of these do.
    (define (test-match-all . all)
      (let ((all (specifiers 'test-match-all all)))
        (lambda (runner) (not (memq #f (answers all runner))))))

    ;;> Skips the tests that a name, count or specifier matches, until the group ends.
    (define (test-skip x)
      (let ((added (specifier 'test-skip x)) (runner (runner-for 'test-skip)))
        (set-to-skip! runner (cons added (to-skip runner)))))

    ;;> Expects failure of the tests that a name, count or specifier matches.
    (define (test-expect-fail x)
      (let ((added (specifier 'test-expect-fail x)) (runner (runner-for 'test-expect-fail)))
        (set-to-fail! runner (cons added (to-fail runner)))))

    (define (skipping-test? runner)
      (let ((chosen? (or (null? (to-run runner)) (any-matches? (to-run runner) runner))))
        (or (any-matches? (to-skip runner) runner) (not chosen?))))

    (define (report! runner)
      (set-reported! runner #t)
      ((test-runner-on-final runner) runner))

    ;;> (test-apply runner-or-specifier ... thunk)
    ;;> Calls thunk, and runs only those of its tests that the specifiers match.
    (define (test-apply head . others)
      (let* ((given? (and (test-runner? head) (pair? others)))
             (backwards (reverse (if given? others (cons head others))))
             (wanted (specifiers 'test-apply (reverse (cdr backwards))))
             (fresh? (not (or given? current))))
        (%expect-procedure 'test-apply (+ (length others) 1) (car backwards))
        (let* ((runner (cond (given? head) (fresh? (test-runner-create)) (else current)))
               (outer (to-run runner)))
          (test-with-runner runner
            (dynamic-wind (lambda () (set-to-run! runner (if (null? wanted) outer wanted)))
                          (car backwards)
                          (lambda () (set-to-run! runner outer))))
          (when (and fresh? (not (reported? runner))) (report! runner)))))

    ;; Groups

    (define (count-in-group! runner)
      (set-reported! runner #f)
      (when (pair? (open-groups runner))
        (let ((innermost (car (open-groups runner))))
          (set-group-seen! innermost (+ (group-seen innermost) 1)))))

    ;;> (test-begin name [count])
    ;;> Opens a group of tests, which should hold count of them.
    (define (test-begin name . options)
      (%expect-at-most 'test-begin 2 1 options)
      (let ((count (and (pair? options) (car options))) (installed? (not current)))
        (when count (%expect-count 'test-begin 2 count))
        (when installed? (test-runner-current (test-runner-create)))
        (let ((runner current))
          (count-in-group! runner)
          (set-name! runner name)
          ((test-runner-on-group-begin runner) runner name count)
          (set-group-names! runner (cons name (test-runner-group-stack runner)))
          (set-open-groups! runner
                            (cons (make-group name count 0 (to-skip runner) (to-fail runner)
                                              installed?)
                                  (open-groups runner))))))

    ;;> (test-end [name])
    ;;> Closes the innermost group of tests. Closing the outermost reports the results.
    (define (test-end . options)
      (%expect-at-most 'test-end 1 1 options)
      (let* ((runner (runner-for 'test-end))
             (groups (open-groups runner))
             (ending (if (pair? groups) (car groups) (%fail 'test-end "no group is open")))
             (latest (test-runner-test-name runner)))
        (set-name! runner (group-name ending))
        (when (and (pair? options) (not (equal? (car options) (group-name ending))))
          ((test-runner-on-bad-end-name runner) runner (group-name ending) (car options)))
        (when (and (group-expected ending) (not (= (group-expected ending) (group-seen ending))))
          ((test-runner-on-bad-count runner) runner (group-seen ending) (group-expected ending)))
        ((test-runner-on-group-end runner) runner)
        (set-name! runner latest)
        (set-open-groups! runner (cdr groups))
        (set-group-names! runner (cdr (test-runner-group-stack runner)))
        (set-to-skip! runner (group-outer-skip ending))
        (set-to-fail! runner (group-outer-fail ending))
        (when (null? (cdr groups)) (report! runner))
        (when (group-installed-runner? ending) (set! current #f))))

    ;; The specifiers of test-apply choose among tests, so only those of test-skip skip a group.
    (define (run-group name body)
      (when current
        (set-name! current name)
        (test-result-set! current 'test-name name))
      (if (and current (any-matches? (to-skip current) current))
          (begin (set-skips! current (+ (test-runner-skip-count current) 1))
                 (count-in-group! current))
          (dynamic-wind (lambda () (test-begin name)) body (lambda () (test-end name)))))

    ;;> Runs the body as a named group of tests.
    (define-syntax test-group
      (syntax-rules ()
        ((_ name body ...) (run-group name (lambda () body ... (if #f #f))))))

    ;;> Like test-group, but runs the last form however the others end.
    (define-syntax test-group-with-cleanup
      (syntax-rules ()
        ((_ name body ... cleanup)
         (test-group name
           (dynamic-wind (lambda () #f) (lambda () body ... (if #f #f)) (lambda () cleanup))))))

    ;; Tests

    (define (record-outcome! runner kind)
      (test-result-set! runner 'result-kind kind)
      (case kind
        ((pass) (set-passes! runner (+ (test-runner-pass-count runner) 1)))
        ((fail) (set-failures! runner (+ (test-runner-fail-count runner) 1)))
        ((xpass) (set-unexpected-passes! runner (+ (test-runner-xpass-count runner) 1)))
        ((xfail) (set-expected-failures! runner (+ (test-runner-xfail-count runner) 1)))
        (else (set-skips! runner (+ (test-runner-skip-count runner) 1)))))

    ;; `passes?` takes the runner, in which it records what it finds.
    (define (run-test position form name passes?)
      (let ((runner (runner-for (car form))))
        (set-result! runner (list (cons 'source-form form)))
        (when (pair? position)
          (test-result-set! runner 'source-file (car position))
          (test-result-set! runner 'source-line (cdr position)))
        (set-name! runner (or name ""))
        (when name (test-result-set! runner 'test-name name))
        (let ((forecast (cond ((skipping-test? runner) 'skip)
                              ((any-matches? (to-fail runner) runner) 'xfail)
                              (else #f))))
          (when forecast (test-result-set! runner 'result-kind forecast))
          ((test-runner-on-test-begin runner) runner)
          (record-outcome! runner
                           (cond ((eq? forecast 'skip) 'skip)
                                 ((guard (raised (#t (note runner 'actual-error raised) #f))
                                    (passes? runner))
                                  (if forecast 'xpass 'pass))
                                 (else (or forecast 'fail))))
          (count-in-group! runner)
          ((test-runner-on-test-end runner) runner)
          (if #f #f))))

    (define (note runner property value)
      (test-result-set! runner property value)
      value)

    (define-syntax check
      (syntax-rules ()
        ((_ form name runner outcome)
         (run-test (%source-position) 'form name (lambda (runner) outcome)))))

    ;;> A test that passes if the expression is true.
    (define-syntax test-assert
      (syntax-rules ()
        ((_ expression)
         (check (test-assert expression) #f runner (note runner 'actual-value expression)))
        ((_ name expression)
         (check (test-assert name expression) name runner (note runner 'actual-value expression)))))

    (define-syntax compare
      (syntax-rules ()
        ((_ form name same? expected expression)
         (check form name runner
                (same? (note runner 'expected-value expected)
                       (note runner 'actual-value expression))))))

    ;;> A test that passes if the two values are eq?.
    (define-syntax test-eq
      (syntax-rules ()
        ((_ wanted got) (compare (test-eq wanted got) #f eq? wanted got))
        ((_ name wanted got) (compare (test-eq name wanted got) name eq? wanted got))))

    ;;> A test that passes if the two values are eqv?.
    (define-syntax test-eqv
      (syntax-rules ()
        ((_ wanted got) (compare (test-eqv wanted got) #f eqv? wanted got))
        ((_ name wanted got) (compare (test-eqv name wanted got) name eqv? wanted got))))

    ;;> A test that passes if the two values are equal?.
    (define-syntax test-equal
      (syntax-rules ()
        ((_ wanted got) (compare (test-equal wanted got) #f equal? wanted got))
        ((_ name wanted got) (compare (test-equal name wanted got) name equal? wanted got))))

    (define (within margin)
      (lambda (wanted got)
        (if (and (real? wanted) (real? got))
            (<= (- wanted margin) got (+ wanted margin))
            (<= (magnitude (- wanted got)) margin))))

    ;;> A test that passes if the two numbers differ by no more than margin.
    (define-syntax test-approximate
      (syntax-rules ()
        ((_ wanted got margin)
         (compare (test-approximate wanted got margin) #f (within margin) wanted got))
        ((_ name wanted got margin)
         (compare (test-approximate name wanted got margin) name (within margin) wanted got))))

    ;; A type that is a procedure must be true of what is raised. Any other type accepts anything.
    (define (raises? runner type thunk)
      (note runner 'expected-error type)
      (guard (raised (#t (note runner 'actual-error raised)
                         (or (not (procedure? type)) (type raised))))
        (call-with-values thunk
          (lambda results (when (pair? results) (note runner 'actual-value (car results)))))
        #f))

    ;;> A test that passes if the expression raises an exception.
    (define-syntax test-error
      (syntax-rules ()
        ((_ expression)
         (check (test-error expression) #f runner (raises? runner #t (lambda () expression))))
        ;; People often give a name where the type belongs.
        ((_ type expression)
         (let ((given type))
           (check (test-error type expression) (and (string? given) given) runner
                  (raises? runner given (lambda () expression)))))
        ((_ name type expression)
         (check (test-error name type expression) name runner
                (raises? runner type (lambda () expression))))))))
