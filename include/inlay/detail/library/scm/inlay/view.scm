;;; Changing the size of a host's container. The procedures are in view_builtins.inl.

(define-library (inlay view)
  (import (inlay internal))
  (export view? view-append! view-insert! view-remove! view-clear! expired?))
