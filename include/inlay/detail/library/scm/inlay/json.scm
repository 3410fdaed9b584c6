;;; JSON as whole documents. SRFI 180 reads one value and leaves the rest, which suits streams.

(define-library (inlay json)
  (import (inlay internal))
  (export json-read-document string->json json->string)
  (begin
    (define (only-value input)
      (let ((value (%json-value input)))
        (cond ((eof-object? value) (%json-expected input "a value"))
              ((eof-object? (%json-skip-while input %json-space?)) value)
              (else (%json-expected input "the end of the text after one value")))))

    ;;> (json-read-document [port-or-generator])
    ;;> Reads to the end of the input, which must hold exactly one JSON value.
    (define (json-read-document . options)
      (only-value (%json-input 'json-read-document 1 options)))

    ;;> The JSON value in the string, which must hold exactly one.
    (define (string->json string)
      (unless (string? string) (%wrong-argument 'string->json 0 "a string" string))
      (only-value (%json-input 'string->json 1 (list (open-input-string string)))))

    ;;> The text that json-write would write.
    (define (json->string value) (%json-text 'json->string value))))
