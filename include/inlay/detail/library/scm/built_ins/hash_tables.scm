;;; SRFI 69. A table may need a script's procedures to compare its keys, so every procedure that
;;; takes a key is written in Scheme. Each first tries a native such as %table-ref, which does the
;;; whole job for the standard kinds of table. If the native cannot, it returns the table itself,
;;; and the procedure goes the slow way, through %with-key.

(import (inlay internal))

;;> (make-hash-table [same? [hash option ...]])
;;> A new, empty table, whose keys are compared by same? or else by equal?.
(define (make-hash-table . options) (%table-for 'make-hash-table 1 options #f))

;;> (alist->hash-table alist [same? [hash option ...]])
;;> A new table from a list of (key . value) pairs. The first pair for a key wins.
(define (alist->hash-table entries . options)
  (define (wrong) (%wrong-argument 'alist->hash-table 1 "a list of pairs" entries))
  (unless (list? entries) (wrong))
  (let ((table (%table-for 'alist->hash-table 2 options #f)))
    (for-each (lambda (entry)
                (unless (pair? entry) (wrong))
                (unless (hash-table-exists? table (car entry))
                  (hash-table-set! table (car entry) (cdr entry))))
              entries)
    table))

;; Any options after the two procedures are for other implementations.
(define (%table-for who number options weak?)
  (let* ((same? (if (pair? options) (car options) equal?))
         (usual (cond ((or (eq? same? eq?) (eq? same? eqv?)) hash-by-identity)
                      ((eq? same? string=?) string-hash)
                      ((eq? same? string-ci=?) string-ci-hash)
                      (else hash)))
         (hasher (if (and (pair? options) (pair? (cdr options))) (cadr options) usual)))
    (%expect-procedure who number same?)
    (%expect-procedure who (+ number 1) hasher)
    (%make-table (cond ((not (or (eq? hasher usual) (eq? hasher hash))) 'custom)
                       ((eq? same? equal?) 'equal?)
                       ((eq? same? eq?) 'eq?)
                       ((eq? same? eqv?) 'eqv?)
                       ((eq? same? string=?) 'string=?)
                       (else 'custom))
                 same? hasher weak?)))

;;> (hash-table-ref/default table key default)
;;> The value for key, or default if there is none.
(define (hash-table-ref/default table key default)
  (let ((found (%table-ref table key default)))
    (if (eq? found table)
        (%with-key 'hash-table-ref/default %table-ref table key default)
        found)))

;;> (hash-table-ref table key [on-missing])
;;> The value for key. If there is none, it calls on-missing or else raises an error.
;;> Trait: tail-calls
(define (hash-table-ref table key . options)
  (let ((otherwise (and (pair? options) (%optional-procedure 'hash-table-ref 3 options)))
        (found (%table-ref table key table)))
    (if (eq? found table) (%fetch 'hash-table-ref table key otherwise) found)))

;;> (hash-table-exists? table key)
;;> True if the table has the key.
(define (hash-table-exists? table key)
  (let* ((missing (cons #f #f)) (found (%table-ref table key missing)))
    (not (eq? missing (if (eq? found table)
                          (%with-key 'hash-table-exists? %table-ref table key missing)
                          found)))))

;;> (hash-table-set! table key value)
;;> Stores value under key.
(define (hash-table-set! table key value)
  (when (eq? (%table-put! table key value) table)
    (%with-key 'hash-table-set! %table-put! table key value)))

;;> (hash-table-delete! table key)
;;> Removes the entry for key, if there is one.
(define (hash-table-delete! table key)
  (when (eq? (%table-remove! table key #f) table)
    (%with-key 'hash-table-delete! %table-remove! table key #f)))

;;> (hash-table-update! table key procedure [on-missing])
;;> Replaces the value for key with (procedure value). A new key starts from (on-missing).
(define (hash-table-update! table key f . options)
  (unless (procedure? f) (%expect-procedure 'hash-table-update! 3 f))
  (let* ((otherwise (and (pair? options)
                         (%optional-procedure 'hash-table-update! 4 options)))
         (found (%table-ref table key table)))
    (hash-table-set!
     table key
     (f (if (eq? found table)
            (%fetch 'hash-table-update! table key otherwise)
            found)))))

;;> (hash-table-update!/default table key procedure default)
;;> Replaces the value for key with (procedure value). A new key starts from default.
(define (hash-table-update!/default table key f default)
  (unless (procedure? f) (%expect-procedure 'hash-table-update!/default 3 f))
  (let ((found (%table-ref table key default)))
    (hash-table-set!
     table key
     (f (if (eq? found table)
            (%with-key 'hash-table-update!/default %table-ref table key default)
            found)))))

;; The twins of those that take a procedure: see traversal.scm. Each %as- procedure is the slow path
;; of an instruction that looks a key up. No script can hold %fetch, so it stands for a missing key.
(define (%inlined-hash-table-ref/3 table key otherwise)
  (let ((found (%as-hash-table-ref table key %fetch)))
    (if (eq? found %fetch) (otherwise) found)))

(define (%inlined-hash-table-update!/3 table key f)
  (hash-table-set! table key (f (%as-hash-table-update! table key))))

(define (%inlined-hash-table-update!/4 table key f otherwise)
  (let ((found (%as-hash-table-update! table key %fetch)))
    (hash-table-set! table key (f (if (eq? found %fetch) (otherwise) found)))))

(define (%inlined-hash-table-update!/default/4 table key f default)
  (hash-table-set! table key (f (%as-hash-table-update!/default table key default))))

(define (%as-hash-table-ref table key default)
  (%with-key 'hash-table-ref %table-ref table key default))

(define (%as-hash-table-update! table key . default)
  (if (pair? default)
      (%with-key 'hash-table-update! %table-ref table key (car default))
      (%fetch 'hash-table-update! table key #f)))

(define (%as-hash-table-update!/default table key default)
  (%with-key 'hash-table-update!/default %table-ref table key default))

(define (%fetch who table key otherwise)
  (let* ((missing (cons #f #f)) (found (%with-key who %table-ref table key missing)))
    (cond ((not (eq? found missing)) found)
          (otherwise (otherwise))
          ((view? table) (%wrong-argument who 2 (format "a key that is in ~a" table) key))
          (else (%wrong-argument who 2 "a key that is in the table" key)))))

;; Calls `operation`, which is %table-ref, %table-put! or %table-remove!, for any kind of table.
(define (%with-key who operation table key operand)
  (%expect-table who 1 table)
  (cond ((view? table) (operation table key operand))
        ((%custom-table? table)
         (let* ((same? (hash-table-equivalence-function table))
                (hasher (hash-table-hash-function table))
                (code (if (%takes-bound? hasher) (hasher key 2147483647) (hasher key))))
           (unless (exact-integer? code)
             (%wrong-argument who 0 "an exact integer from the hash function" code))
           (let next ((rest (%keys-with-hash table code)))
             (cond ((null? rest) (operation table key operand code))
                   ((same? key (car rest)) (operation table (car rest) operand code))
                   (else (next (cdr rest)))))))
        ((or (string? key) (not (eq? (hash-table-equivalence-function table) string=?)))
         (operation table key operand))
        (else (%wrong-argument who 2 "a string" key))))

(define (%expect-table who number x)
  (unless (hash-table? x) (%wrong-argument who number "a hash table" x)))

;; A walk is over the entries that there were when it began.
;;> (hash-table-walk table procedure)
;;> Calls (procedure key value) for each entry.
(define (hash-table-walk table f)
  (%expect-table 'hash-table-walk 1 table)
  (%expect-procedure 'hash-table-walk 2 f)
  (do ((rest (hash-table->alist table) (cdr rest))) ((null? rest))
    (f (car (car rest)) (cdr (car rest)))))

;;> (hash-table-fold table procedure initial)
;;> Calls (procedure key value so-far) for each entry, and gives the last result.
(define (hash-table-fold table f initial)
  (%expect-table 'hash-table-fold 1 table)
  (%expect-procedure 'hash-table-fold 2 f)
  (do ((rest (hash-table->alist table) (cdr rest))
       (result initial (f (car (car rest)) (cdr (car rest)) result)))
      ((null? rest) result)))

;;> (hash-table-merge! table other)
;;> Stores every entry of other in table, and gives table.
(define (hash-table-merge! table other)
  (%expect-table 'hash-table-merge! 1 table)
  (%expect-table 'hash-table-merge! 2 other)
  (hash-table-walk other (lambda (key value) (hash-table-set! table key value)))
  table)
