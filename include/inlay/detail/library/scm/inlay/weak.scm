;;; Hash tables that do not keep their keys alive. The collector's part is in memory/weak_keys.hpp.

(define-library (inlay weak)
  (import (inlay internal))
  (export make-weak-key-hash-table weak-key-hash-table?)
  (begin
    ;;> (make-weak-key-hash-table [same? [hash]])
    ;;> A new table whose entries last only as long as their keys. It compares by same? or eqv?.
    (define (make-weak-key-hash-table . options)
      (%expect-at-most 'make-weak-key-hash-table 1 2 options)
      (%table-for 'make-weak-key-hash-table 1 (if (null? options) (list eqv?) options) #t))

    ;;> True of a hash table with weak keys.
    (define (weak-key-hash-table? value) (%weak-table? value))))
