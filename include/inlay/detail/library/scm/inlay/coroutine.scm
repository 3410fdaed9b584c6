;;; Coroutines that a script makes and resumes by itself. The procedures are in coroutines.inl.

(define-library (inlay coroutine)
  (import (inlay internal))
  (export make-coroutine coroutine? coroutine-resume coroutine-done? coroutine-status yield))
