#!/usr/bin/env python3
"""Compares inlay with Guile on generated arithmetic, string and list expressions.

    tests/guile/expressions.py INLAY [--seed N] [--count N]

It prints each difference that R7RS does not allow, and exits with 1 if there is one. The report
leaves open the last bits of an inexact result, the sign of a zero, whether some results are exact,
and what happens after an error, so the expressions are all valid and are compared with that slack.
"""

import argparse
import cmath
import os
import random
import subprocess
import sys
import tempfile
from fractions import Fraction
from pathlib import Path

GUILE = ["guile-3.0", "--r7rs", "--no-auto-compile"]

# Values are printed as plain tokens, since each system spells characters and doubles its own way.
PRELUDE = """
(import (scheme base) (scheme char) (scheme complex) (scheme cxr) (scheme inexact) (scheme write))
(define (show-real x)
  (display (cond ((exact? x) x) ((nan? x) "nan") ((finite? x) (exact x))
                 ((> x 0) "inf") (else "-inf"))))
(define (show x)
  (cond ((number? x)
         (display (if (exact? x) "exact:" "inexact:"))
         (show-real (real-part x)) (display ":") (show-real (imag-part x)))
        ((char? x) (display "char") (display (char->integer x)))
        ((string? x) (display "string ") (show (string->list x)))
        ((vector? x) (display "vector ") (show (vector->list x)))
        ((pair? x) (display "( ") (show (car x)) (show (cdr x)))
        (else (write x)))
  (display " "))
(define (run thunk)
  (show (guard (e (#t 'error)) (call-with-values thunk list)))
  (newline))
(define (nonzero x) (if (zero? x) 7 x))
(define (within n size) (modulo n (+ size 1)))
"""

# A capital letter after a question mark stands for an expression of that sort. Guile has no exact
# complex numbers, so those here are inexact. It also rounds when it compares a ratio with a double,
# so only integers are compared with their own doubles.
GRAMMAR = {
    "I": [  # exact integers
        "(+ ?I ?I)", "(- ?I ?I)", "(* ?I ?I)", "(- ?I)", "(+ ?I ?I ?I ?I ?I)", "(abs ?I)",
        "(square ?I)", "(quotient ?I (nonzero ?I))", "(remainder ?I (nonzero ?I))",
        "(modulo ?I (nonzero ?I))", "(floor-quotient ?I (nonzero ?I))", "(gcd ?I ?I)",
        "(lcm ?I ?I)", "(expt ?I ?K)", "(floor ?Q)", "(ceiling ?Q)", "(round ?Q)", "(truncate ?Q)",
        "(numerator ?Q)", "(denominator ?Q)", "(exact (round ?D))", "(string-length ?S)",
        "(length ?L)", "(char->integer ?C)", "(apply + ?L)",
    ],
    "Q": [  # exact rationals
        "?I", "(+ ?Q ?Q)", "(- ?Q ?Q ?Q)", "(* ?Q ?Q)", "(/ ?Q (nonzero ?Q))", "(max ?Q ?Q)",
        "(min ?Q ?Q ?Q)", "(expt (nonzero ?Q) (- ?K))", "(exact ?D)", "(sqrt (square ?Q))",
        "(string->number (number->string ?Q 16) 16)", "(rationalize ?Q (/ (nonzero ?I)))",
    ],
    "F": [  # doubles, by operations that round in only one way
        "(+ ?F ?F)", "(- ?F ?Q)", "(* ?F ?F)", "(/ ?F (nonzero ?F))", "(inexact ?Q)", "(abs ?F)",
        "(round ?F)", "(floor ?F)", "(ceiling ?F)", "(truncate ?F)", "(max ?D ?Q)",
        "(sqrt (abs ?F))", "(string->number (number->string ?F))",
    ],
    "A": [  # results that need only be near
        "(exp ?Z)", "(log ?Z)", "(sqrt ?Z)", "(sin ?Z)", "(cos ?Z)", "(tan ?Z)", "(asin ?Z)",
        "(acos ?Z)", "(atan ?Z)", "(+ ?Z ?Z)", "(- ?Z ?Z)", "(* ?Z ?Z)", "(/ ?Z ?Z)",
        "(expt ?Z ?Z)", "(expt ?Z ?K)", "(magnitude ?Z)", "(angle ?Z)", "(atan ?D ?D)",
        "(make-polar ?D ?K)", "(log (nonzero ?I))", "(sqrt ?I)", "(expt (abs ?D) 1/3)",
    ],
    "B": [  # answers to questions
        "(< ?Q ?Q)", "(= ?Q ?F)", "(<= ?F ?Q ?F)", "(> ?I ?F)", "(let ((x ?I)) (< x (inexact x)))",
        "(eqv? ?I ?I)", "(odd? ?I)", "(integer? ?F)", "(positive? ?Q)", "(zero? ?F)",
        "(floor/ ?I (nonzero ?I))", "(truncate/ ?I (nonzero ?I))", "(exact-integer-sqrt (abs ?I))",
        "(string<? ?S ?S)", "(string=? ?S ?S)", "(string-ci=? ?S ?S)", "(string>=? ?S ?S ?S)",
        "(char<? ?C ?C)", "(char-alphabetic? ?C)", "(char-numeric? ?C)", "(char-whitespace? ?C)",
        "(char-upper-case? ?C)", "(equal? ?L ?L)", "(memv ?K ?L)", "(member ?I ?L)",
        "(assv ?K (map (lambda (x) (cons (modulo x 5) x)) ?L))", "(string->vector ?S)",
        "(vector-map - (list->vector ?L))", "(append ?L ?I)",
        "(bytevector-length (string->utf8 ?S))",
    ],
    "C": ["(char-upcase ?C)", "(char-downcase ?C)", '(string-ref (string-append ?S "x") 0)'],
    "S": [
        "(string-append ?S ?S)", "(string-upcase ?S)", "(string-downcase ?S)", "(string ?C ?C)",
        "(make-string ?K ?C)", "(number->string ?Q)", "(number->string ?I 2)",
        "(let ((s ?S)) (string-copy s (within ?K (string-length s))))",
        "(let ((s ?S)) (substring s 0 (within ?K (string-length s))))",
        "(list->string (reverse (string->list ?S)))", "(string-map char-upcase ?S)",
        "(utf8->string (string->utf8 ?S))", "(symbol->string (string->symbol ?S))",
        "(let ((s (string-copy ?S))) (string-fill! s ?C (within ?K (string-length s))) s)",
        "(let ((s (make-string 5 ?C))) (string-copy! s (within ?K 3) (string ?C ?C)) s)",
    ],
    "L": [  # lists of exact integers
        "(cons ?I ?L)", "(list ?I ?I ?I)", "(append ?L ?L ?L)", "(reverse ?L)", "(list-copy ?L)",
        "(make-list ?K ?I)", "(map + ?L ?L)", "(map char->integer (string->list ?S))",
        "(let ((l ?L)) (list-tail l (within ?K (length l))))", "`(,?I ,@?L 0)",
        "(vector->list (vector-append (list->vector ?L) (vector ?I)))",
        "(let ((l (list-copy (cons 0 ?L)))) (list-set! l (modulo ?K (length l)) ?I) l)",
    ],
}
CHARACTERS = "abcXYZ019 _éÉλΛжЖ中😀"


def integer(rng: random.Random) -> int:
    edge = 1 << rng.choice([2, 8, 31, 32, 47, 48, 53, 63, 64, 128, 300])
    return rng.choice([1, -1]) * rng.choice([edge + rng.randint(-2, 2), rng.randrange(edge)])


def literal(rng: random.Random, sort: str) -> str:
    if sort == "I":
        return str(integer(rng))
    if sort == "Q":
        return f"{integer(rng)}/{abs(integer(rng)) + 1}"
    if sort == "K":
        return str(rng.randrange(6))
    if sort in "DF":
        return repr(rng.choice([rng.uniform(-9, 9) * 10.0 ** rng.randint(-30, 30),
                                rng.randint(-20, 20) + 0.5, float(integer(rng) or 1)]))
    if sort == "Z":
        return f"{rng.uniform(-4, 4)}{rng.uniform(-4, 4):+}i"
    if sort == "C":
        return f"#\\x{ord(rng.choice(CHARACTERS)):x}"
    if sort == "S":
        return '"' + "".join(rng.choices(CHARACTERS, k=rng.randrange(7))) + '"'
    return "'(" + " ".join(str(rng.randrange(8)) for _ in range(rng.randrange(5))) + ")"


def expression(rng: random.Random, sort: str, depth: int) -> str:
    if sort not in GRAMMAR or depth == 0:
        return literal(rng, sort)
    text = ""
    rest = rng.choice(GRAMMAR[sort])
    while "?" in rest:
        before, _, rest = rest.partition("?")
        if rest[:1].isupper():
            text += before + expression(rng, rest[0], rng.randrange(depth))
            rest = rest[1:]
        else:
            text += before + "?"
    return text + rest


def value_of(token: str) -> complex:
    real, imaginary = (float(Fraction(part) if part[-1].isdigit() else part)
                       for part in token.split(":")[1:])
    return complex(real, imaginary)


def agree(ours: str, theirs: str, approximately: bool) -> bool:
    if ours == theirs or not approximately:
        return ours == theirs
    numbers = [[token for token in line.split() if ":" in token] for line in (ours, theirs)]
    return all(len(found) == 1 for found in numbers) and cmath.isclose(
        value_of(numbers[0][0]), value_of(numbers[1][0]), rel_tol=1e-11)


def output_of(command: list[str], count: int) -> list[str]:
    done = subprocess.run(command, capture_output=True, encoding="utf-8", check=False,
                          env={**os.environ, "LC_ALL": "C.UTF-8"})
    lines = done.stdout.splitlines()
    if done.returncode != 0 or len(lines) != count:
        sys.exit(f"{command[0]} stopped after {len(lines)} expressions:\n{done.stderr}")
    return lines


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__,
                                     formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("inlay", help="the path of the command")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--count", type=int, default=2000)
    options = parser.parse_args()

    rng = random.Random(options.seed)
    sorts = rng.choices("IIQQFABBSL", k=options.count)
    expressions = [expression(rng, sort, 3) for sort in sorts]
    with tempfile.TemporaryDirectory() as folder:
        program = Path(folder, "expressions.scm")
        program.write_text(PRELUDE + "".join(f"(run (lambda () {each}))\n" for each in expressions),
                           encoding="utf-8")
        ours = output_of([options.inlay, str(program)], options.count)
        theirs = output_of([*GUILE, str(program)], options.count)

    differences = 0
    for sort, each, our_line, their_line in zip(sorts, expressions, ours, theirs):
        if not agree(our_line, their_line, approximately=sort == "A"):
            differences += 1
            print(f"{each}\n  inlay: {our_line}\n  guile: {their_line}")
    print(f"{options.count - differences} expressions agreed, {differences} differed")
    return 1 if differences else 0


if __name__ == "__main__":
    sys.exit(main())
