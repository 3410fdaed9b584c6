;;; The library (scheme cxr) of R7RS-small.

(define-library (scheme cxr)
  (import (inlay internal))
  (export caaaar caaadr caaar caadar caaddr caadr cadaar cadadr cadar caddar cadddr caddr cdaaar
          cdaadr cdaar cdadar cdaddr cdadr cddaar cddadr cddar cdddar cddddr cdddr))
