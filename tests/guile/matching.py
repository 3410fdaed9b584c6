#!/usr/bin/env python3
"""Compares (inlay match) with Guile's (ice-9 match) on generated patterns.

    tests/guile/matching.py INLAY [--seed N] [--count N]

Each pattern is tried on data that is made to fit it, some of which is then spoilt. The patterns
avoid the differences that docs/libraries/match.md lists. It prints each other difference, and exits
with 1 if there is one.
"""

import argparse
import random
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

from expressions import output_of

PRELUDE = """
(define-record-type <duo> (duo a b) duo? (a duo-a) (b duo-b))
(define (plain x)
  (cond ((duo? x) (list 'duo (plain (duo-a x)) (plain (duo-b x))))
        ((pair? x) (cons (plain (car x)) (plain (cdr x))))
        ((vector? x) (list->vector (plain (vector->list x))))
        (else x)))
(define (try matcher . data) (write (plain (map matcher data))) (newline))
"""
ATOMS = ["0", "1", "2.5", '"s"', "#\\c", "#t", "#f", "'()", "'k", "'(k 1)"]

# A pattern, and a function that gives the code of a value for it.
Case = tuple[str, Callable[[], str]]


class Generator:
    def __init__(self, rng: random.Random):
        self.rng = rng
        self.names: list[str] = []

    def atom(self) -> str:
        return self.rng.choice(ATOMS)

    def name(self) -> str:
        self.names.append(f"v{len(self.names)}")
        return self.names[-1]

    def pattern(self, depth: int) -> Case:
        kinds = [self.leaf, self.sequence, self.sequence, self.sequence, self.operator]
        text, value = self.rng.choice(kinds if depth else kinds[:1])(depth - 1)
        return text, lambda: self.atom() if self.rng.random() < 0.04 else value()

    def leaf(self, _depth: int) -> Case:
        roll, atom = self.rng.random(), self.atom()
        if roll < 0.25:
            return atom, lambda: atom
        return "_" if roll < 0.35 else self.name(), self.atom

    def sequence(self, depth: int) -> Case:
        kind = self.rng.choice(["list", "list", "vector", "dotted", "quasi"])
        items = [self.pattern(depth) for _ in range(self.rng.randint(1, 3))]
        if kind == "dotted":
            return (f"({items[0][0]} . (and {' '.join(text for text, _ in items[1:])}))",
                    lambda: f"(cons {items[0][1]()} {items[-1][1]()})")
        if kind == "quasi":
            return (f"`(k {' '.join(',' + text for text, _ in items)})",
                    lambda: f"(list 'k {' '.join(value() for _, value in items)})")
        # Guile repeats only the last item of a vector, with ... alone, and has no tail after ..1.
        last = len(items) - 1
        repeated = self.rng.choice([-1, last, self.rng.randint(0, last) if kind == "list" else -1])
        spellings = ["...", "___", "..1"][:1 if kind == "vector" else 3 if repeated == last else 2]
        dots = self.rng.choice(spellings)
        texts = [f"{text} {dots}" if at == repeated else text for at, (text, _) in enumerate(items)]

        def make() -> str:
            parts = [value() for at, (_, value) in enumerate(items)
                     for _ in range(self.rng.randint(0, 3) if at == repeated else 1)]
            return f"({kind} {' '.join(parts)})"

        return f"{'#' if kind == 'vector' else ''}({' '.join(texts)})", make

    def operator(self, depth: int) -> Case:
        kind = self.rng.choice(["and", "or", "not", "?", "=", "$"])
        if kind == "not":
            return f"(not {self.atom()})", self.atom
        text, value = self.pattern(depth)
        if kind == "and":
            return f"(and {self.name()} {text})", value
        if kind == "or":
            return (f"(or #(0 {text}) {text})",
                    lambda: self.rng.choice(["(vector 0 {})", "{}"]).format(value()))
        if kind == "?":
            return f"(? (lambda (x) (not (string? x))) {text})", value
        if kind == "=":
            return f"(= list ({text}))", value
        other, second = self.pattern(depth)
        return f"($ <duo> {text} {other})", lambda: f"(duo {value()} {second()})"


def trial(rng: random.Random) -> str:
    made = Generator(rng)
    text, value = made.pattern(3)
    data = [value() for _ in range(4)]
    if rng.random() < 0.2:
        text = f"(twin {text} twin)"
        data = [f"(list 1 {each} {rng.choice('112')})" for each in data]
    body = f"(list {' '.join(made.names)})"
    if rng.random() < 0.2:
        body = f"(=> next) (cons (next) {body})"
    return f"(try (match-lambda ({text} {body}) (_ 'no)) {' '.join(data)})"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__,
                                     formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("inlay", help="the path of the command")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--count", type=int, default=200)
    options = parser.parse_args()

    rng = random.Random(options.seed)
    trials = [trial(rng) for _ in range(options.count)]
    systems = [([options.inlay], "(import (inlay match))"),
               (["guile-3.0", "--no-auto-compile"], "(use-modules (ice-9 match) (srfi srfi-9))")]
    outputs = []
    with tempfile.TemporaryDirectory() as folder:
        program = Path(folder, "patterns.scm")
        for command, imports in systems:
            program.write_text(imports + PRELUDE + "\n".join(trials), encoding="utf-8")
            outputs.append(output_of([*command, str(program)], options.count))

    differences = [each for each in zip(trials, *outputs) if each[1] != each[2]]
    for code, ours, theirs in differences:
        print(f"{code}\n  inlay: {ours}\n  guile: {theirs}")
    print(f"{options.count - len(differences)} patterns agreed, {len(differences)} differed")
    return 1 if differences else 0


if __name__ == "__main__":
    sys.exit(main())
