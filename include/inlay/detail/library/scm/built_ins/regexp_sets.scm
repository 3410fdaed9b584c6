;;; The sets of characters in a regular expression. A set is a list of edges: the code points, in
;;; order, at which it turns on and off. So the letters from a to z are (97 123).

(import (inlay internal))

;; `rule` is as in char_set_builtins.inl.
(define (%edges-combine rule a b)
  (%char-set->edges (%combine-char-sets (%edges->char-set a) (%edges->char-set b) rule)))

(define (%edges-and a b) (%edges-combine #b1000 a b))

(define (%edges-without a b) (%edges-combine #b0010 a b))

;; It merges in pairs, so that many sets take little longer than their edges do to sort.
(define (%edges-union sets)
  (cond ((null? sets) '())
        ((null? (cdr sets)) (car sets))
        (else (let next ((rest sets) (merged '()))
                (if (and (pair? rest) (pair? (cdr rest)))
                    (next (cddr rest) (cons (%edges-combine #b1110 (car rest) (cadr rest)) merged))
                    (%edges-union (append rest merged)))))))

(define (%code-edges code) (list code (+ code 1)))

;; Adds the other cases of every letter. Two letters may be related only through a third, to which
;; both fold, and so it looks twice.
(define (%edges-in-any-case edges ascii?)
  (define (partners edges)
    (let next ((rest edges) (found '()))
      (if (null? rest)
          (%edges-union (map %code-edges found))
          (next (cddr rest) (append (%case-partners (car rest) (cadr rest)) found)))))
  (if ascii?
      (%edges-union (list edges (%edges-and '(0 128) (partners (%edges-and '(0 128) edges)))))
      (let ((near (partners edges)))
        (%edges-union (list edges near (partners near))))))

;; The set that `name` stands for in an SRE, over all of Unicode, or #f.
(define (%named-edges name any-case?)
  (define (union . sets)
    (%char-set->edges (reduce (lambda (a b) (%combine-char-sets a b #b1110)) #f sets)))
  (define (cased own)
    (if any-case? (union char-set:lower-case char-set:upper-case char-set:title-case) (union own)))
  (case name
    ((any) '(0 #x110000))
    ((nonl) '(0 10 11 13 14 #x110000))
    ((ascii) '(0 128))
    ((lower-case lower) (cased char-set:lower-case))
    ((upper-case upper) (cased char-set:upper-case))
    ((title-case title) (cased char-set:title-case))
    ((alphabetic alpha) (union char-set:letter))
    ((numeric num digit) (union char-set:digit))
    ((alphanumeric alphanum alnum) (union char-set:letter+digit))
    ((punctuation punct) (union char-set:punctuation))
    ((symbol) (union char-set:symbol))
    ((graphic graph) (union char-set:letter+digit char-set:punctuation char-set:symbol))
    ((whitespace white space) (union char-set:whitespace))
    ((printing print)
     (union char-set:letter+digit char-set:punctuation char-set:symbol char-set:whitespace))
    ((control cntrl)  ; Unicode's whole category C
     (union char-set:iso-control (%combine-char-sets char-set:full char-set:printing #b0010)))
    ((hex-digit xdigit) (union char-set:hex-digit))
    (else #f)))

;; An SRE for one character that belongs to the same grapheme cluster as the one before it, by the
;; rules of Unicode's annex 29. `embed` turns a set into an SRE.
(define (%grapheme-continuation embed)
  (let* ((syllables '(#xAC00 #xD7A4))
         (open-syllables (%edges-union (map %code-edges (iota 399 #xAC00 28))))
         (leading '(#x1100 #x1160 #xA960 #xA97D))
         (vowels '(#x1160 #x11A8 #xD7B0 #xD7C7))
         (trailing '(#x11A8 #x1200 #xD7CB #xD7FC))
         (plain (embed (%edges-without '(0 #x110000) (%grapheme-control-edges))))
         (extend (%grapheme-extend-edges))
         (picture (embed (%pictographic-edges)))
         (flag (embed '(#x1F1E6 #x1F200))))  ; two of these make a country's flag
    (define (any-of . sets) (embed (%edges-union sets)))
    (define (after before next) `(: (look-ahead ,next) (look-behind ,before) any))
    `(or ,(after #\return #\newline)
         ,(after plain (any-of extend (%grapheme-spacing-mark-edges) '(#x200D #x200E)))
         ,(after (any-of (%grapheme-prepend-edges)) plain)
         ,(after (any-of leading) (any-of leading vowels syllables))
         ,(after (any-of open-syllables vowels) (any-of vowels))
         ,(after (any-of syllables vowels trailing) (any-of trailing))
         ,(after `(: ,picture (* ,(embed extend)) #\x200D) picture)
         ,(after `(: (neg-look-behind ,flag) (* ,flag ,flag) ,flag) flag))))
