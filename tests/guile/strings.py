#!/usr/bin/env python3
"""Compares SRFI 13 and SRFI 14 with Guile's on generated calls.

    tests/guile/strings.py INLAY [--seed N] [--count N]

It prints each difference, and exits with 1 if there is one. Every call is valid. It leaves out the
differences that docs/libraries/strings.md lists.
"""

import argparse
import random
import re
import sys
import tempfile
from pathlib import Path

from expressions import output_of

GUILE = ["guile-3.0", "--no-auto-compile"]

PRELUDE = """
(define (plain x)
  (cond ((char? x) (list 'char (char->integer x)))
        ((string? x) (cons 'string (map char->integer (string->list x))))
        ((char-set? x) (cons 'set (sort (map char->integer (char-set->list x)) <)))
        ((pair? x) (cons (plain (car x)) (plain (cdr x))))
        (else x)))
(define (run thunk) (write (plain (call-with-values thunk list))) (newline))
(define (true? x) (if x #t #f))
(define (changed text change!) (let ((copy (string-copy text))) (change! copy) copy))
(define (tag name) (lambda (index) (list name index)))
(define sample (string->char-set "aZ5 \t_-+$(~λΩ٣漢€¿éÉǅ"))
"""

# In a call, $s and $t are two strings, $S and $T choose a range of each, and $R is a range of $s
# with both of its ends. The other letters are explained in `parts_for`. A name with | stands for
# any one of its choices.
CALLS = """
    (string-every|string-any $p $s $S)
    (string-index|string-index-right|string-skip|string-skip-right|string-count $s $p $S)
    (string-trim|string-trim-right|string-trim-both $s $p $S)
    (string-trim|string-trim-right|string-trim-both|string-tokenize|string-null? $s)
    (string-filter|string-delete $p $s $S)
    (string-tokenize $s $e $S)
    (string-take|string-drop|string-take-right|string-drop-right $s $i)
    (string-pad|string-pad-right $s $n $c $S)
    (string-contains|string-contains-ci $s $t $R $T)
    (string-contains|string-contains-ci $s $t $S)
    (string-prefix?|string-suffix?|string-prefix-ci?|string-suffix-ci? $s $t $R $T)
    (string-prefix-length|string-suffix-length $s $t $R $T)
    (string-prefix-length-ci|string-suffix-length-ci $s $t $S)
    (true? (string=|string<>|string<|string>|string<=|string>= $s $t $R $T))
    (true? (string-ci=|string-ci<>|string-ci<|string-ci>|string-ci<=|string-ci>= $s $t $S))
    (string-compare|string-compare-ci $s $t (tag '<) (tag '=) (tag '>) $R $T)
    (string-upcase|string-downcase|string-reverse (substring $s $R))
    (string-titlecase (string-delete #\\漢 $s))
    (changed $s (lambda (s) (string-upcase!|string-downcase!|string-reverse! s $S)))
    (changed $s (lambda (s) (string-map! char-upcase s $S)))
    (string-map char-downcase $s $S)
    (string-fold|string-fold-right cons '() $s $S)
    (string-unfold|string-unfold-right null? car cdr (string->list $s) $t (lambda (x) $s))
    (string-join (list $l) $t 'infix|'prefix|'suffix)
    (string-concatenate|string-concatenate-reverse|string-join (list $l))
    (string-concatenate-reverse (list $l) $s $i)
    (string-replace $s $t $R $T)
    (substring/shared $s $R)
    (xsubstring (string-append $s "x") $n (+ $n 11))
    (reverse-list->string (string->list $s $S))
    (char-set-union|char-set-xor|char-set-difference|char-set-intersection $e $e $e)
    (char-set=|char-set<= $e $e)
    (char-set-adjoin|char-set-delete $e $c $c)
    (char-set-contains? $e $c)
    (char-set-size|char-set->list|char-set->string|char-set-copy $e)
    (char-set-filter|char-set-count char-upper-case? $e)
    (true? (char-set-every|char-set-any char-lower-case? (char-set-adjoin $e $c)))
    (char-set-map char-upcase $e)
    (char-set-intersection (char-set-complement $e) $e)
    (char-set-filter (lambda (c) (char-set-contains? $k c)) sample)
    (list->char-set (string->list $s) $e)
""".strip().splitlines()

STANDARD_SETS = """lower-case upper-case title-case letter digit letter+digit graphic printing
    whitespace iso-control punctuation symbol hex-digit blank ascii empty full""".split()


def parts_for(rng: random.Random, letters: str, name: str, texts: dict[str, str]) -> str:
    def text() -> str:
        return '"' + "".join(rng.choices(letters, k=rng.randrange(5))) + '"'

    if name in texts:
        return f'"{texts[name]}"'
    if name in "STRi":
        size = len(texts["t" if name == "T" else "s"])
        ends = sorted(rng.randint(0, size) for _ in range(2))
        return " ".join(map(str, ends[:{"R": 2, "i": 1}.get(name, rng.randrange(3))]))
    char, first = f"#\\x{ord(rng.choice(letters)):x}", rng.randrange(60, 110)
    a_set = rng.choice([f"(string->char-set {text()})",
                        f"(ucs-range->char-set {first} {first + rng.randrange(1, 20)})"])
    return {
        "c": char,
        "e": a_set,
        "p": rng.choice([char, a_set, "char-upper-case?", "char-alphabetic?"]),
        "k": "char-set:" + rng.choice(STANDARD_SETS),
        "l": " ".join(text() for _ in range(rng.randrange(4))),
        "n": str(rng.randrange(12)),
    }[name]


def call(rng: random.Random) -> str:
    letters = rng.choice(["ab", "aAb", "aλΛ", "abAB 1,éÉ漢"])
    texts = {"s": "".join(rng.choices(letters, k=rng.randrange(12))),
             "t": "".join(rng.choices(letters, k=rng.randrange(5)))}
    form = re.sub(r"[^\s()]+\|[^\s()]+", lambda names: rng.choice(names[0].split("|")),
                  rng.choice(CALLS).strip())
    return re.sub(r"\$(\w)", lambda part: parts_for(rng, letters, part[1], texts), form)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__,
                                     formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("inlay", help="the path of the command")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--count", type=int, default=1500)
    options = parser.parse_args()

    rng = random.Random(options.seed)
    calls = [call(rng) for _ in range(options.count)]
    body = PRELUDE + "".join(f"(run (lambda () {each}))\n" for each in calls)
    outputs = []
    with tempfile.TemporaryDirectory() as folder:
        program = Path(folder, "strings.scm")
        for command, opening in (([options.inlay], "(import (srfi 13) (srfi 14))"), (GUILE, "")):
            program.write_text(opening + body, encoding="utf-8")
            outputs.append(output_of([*command, str(program)], options.count))

    differing = [each for each in zip(calls, *outputs) if each[1] != each[2]]
    for each in differing:
        print("{}\n  inlay: {}\n  guile: {}".format(*each))
    print(f"{options.count - len(differing)} passed, {len(differing)} failed")
    return 1 if differing else 0


if __name__ == "__main__":
    sys.exit(main())
