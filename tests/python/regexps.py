#!/usr/bin/env python3
"""Compares string->regexp and SRFI 115 with Python's re, on patterns and texts made from a seed.

Every match and submatch of a pattern must be in the same place. Each pattern also runs behind an
alternative that fails slowly, which makes the matcher start its memo. Random strings of the special
characters must be accepted by both or refused by both.
"""
import argparse
import random
import re
import subprocess
import sys
import tempfile
import warnings
from pathlib import Path

PRELUDE = """\
(import (srfi 115) (inlay regexp))
(define slow (string->regexp "(?:|){10}(?!)"))
(define (spans match)
  (and match
       (map (lambda (n) (list (or (regexp-match-submatch-start match n) -1)
                              (or (regexp-match-submatch-end match n) -1)))
            (iota (+ (regexp-match-count match) 1)))))
(define (results pattern text)
  (list (spans (regexp-matches pattern text))
        (spans (regexp-search pattern text))
        (reverse (regexp-fold pattern (lambda (i m text all) (cons (spans m) all)) '() text))
        (map char->integer (string->list (regexp-replace-all pattern text '("<" 0 ">"))))))
(define (run notation . texts)
  (let ((pattern (guard (raised (#t #f)) (string->regexp notation))))
    (write (and pattern
                (cons (results (rx (or (: bos ,slow) ,pattern)) (car texts))
                      (map (lambda (text) (results pattern text)) texts))))
    (newline)))
"""

LETTERS = "aaaabbbcAB 1_-\nλΛςé٣"
SETS = [".", r"\d", r"\D", r"\w", r"\W", r"\s", r"\S", "[ab]", "[^a]", "[a-c]", r"[^\W\d]", "[]a-]",
        r"[\sA-Z]", "[α-ω]", r"\x61", r"\u03a3", r"\141", r"\n", r"\-"]
ANCHORS = ["^", "$", r"\A", r"\Z", r"\b", r"\B"]
COUNTS = ["*", "*", "+", "+", "?", "{2}", "{0,2}", "{1,3}", "{2,}", "{,1}", "{0}"]
NOISE = [*"ab(()))[[]]{}|*+?^$.-,\\\\012:=!#i \n", "(?", "(?x)", "(?P<n>", "(?i", "\\x4", "{1,"]

# What docs/libraries/regexp.md lists as a difference in what is accepted.
UNSUPPORTED = re.compile(r"\\[1-9]|[*+?}]\+|\(\?\(")


def item(rng: random.Random, depth: int, capture: bool) -> str:
    kind = rng.random()
    if kind < 0.08:
        return rng.choice(ANCHORS)
    if kind < 0.12:
        behind = "".join(rng.choices([*"ab", *SETS], k=rng.randint(1, 2)))
        return rng.choice(["(?<=", "(?<!"]) + behind + ")"
    if kind < 0.18 and depth:
        return rng.choice(["(?=" + pattern(rng, depth - 1, capture),
                           "(?!" + pattern(rng, depth - 1, False)]) + ")"
    count = rng.choice(COUNTS) + rng.choice(["", "", "?"]) if rng.random() < 0.45 else ""
    if kind < 0.5 and depth:
        inside = pattern(rng, depth - 1, capture)
        # A repeated look-around keeps only the submatches of its last pass.
        if count and re.search(r"\(\?=.*\((?!\?)", inside, re.S):
            count = ""
        openings = ["(?:", "(?:", "(?i:", "(?-i:", "(?ms:"] + ["("] * 5 * capture
        return rng.choice(openings) + inside + ")" + count
    return rng.choice(SETS if kind < 0.65 else LETTERS.replace(" ", "").replace("\n", "")) + count


def pattern(rng: random.Random, depth: int, capture: bool) -> str:
    lengths = rng.choices([0, 1, 1, 2, 2, 3], k=rng.choice([1, 1, 1, 2, 2, 3]))
    return "|".join("".join(item(rng, depth, capture) for _ in range(each)) for each in lengths)


def notation(rng: random.Random) -> str:
    if rng.random() < 0.7:
        return rng.choice([""] * 6 + ["(?i)", "(?m)", "(?s)", "(?a)", "(?ai)", "(?x) "]) + pattern(
            rng, 2, True)
    while UNSUPPORTED.search(noise := "".join(rng.choices(NOISE, k=rng.randint(1, 7)))):
        pass
    return noise


def text(rng: random.Random) -> str:
    # Never empty, because Python's \B does not match an empty text.
    return "".join(rng.choices(rng.choice(["ab", "ab1 \n", LETTERS]), k=rng.randint(1, 8)))


def written(value: object) -> str:
    if isinstance(value, (list, tuple)):
        return "(" + " ".join(map(written, value)) + ")"
    if isinstance(value, re.Match):
        return written(value.regs)
    if isinstance(value, str):
        return '"' + "".join(f"\\x{ord(each):x};" for each in value) + '"'
    return "#f" if value is None else str(value)


def expected(source: str, texts: list[str]) -> str:
    try:
        compiled = re.compile(source)
    except re.error:
        return "#f"
    return written([[compiled.fullmatch(each), compiled.search(each), list(compiled.finditer(each)),
                     list(map(ord, compiled.sub(r"<\g<0>>", each)))]
                    for each in [texts[0], *texts]])


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("inlay", help="the path of the command")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--count", type=int, default=400)
    options = parser.parse_args()
    warnings.simplefilter("ignore")

    rng = random.Random(options.seed)
    cases = [(notation(rng), [text(rng) for _ in range(3)]) for _ in range(options.count)]
    with tempfile.TemporaryDirectory() as folder:
        program = Path(folder, "regexps.scm")
        program.write_text(PRELUDE + "".join(f"(run {' '.join(map(written, [source, *texts]))})\n"
                                             for source, texts in cases), encoding="utf-8")
        lines = subprocess.run([options.inlay, str(program)], stdout=subprocess.PIPE, check=True,
                               encoding="utf-8").stdout.splitlines()

    failed = 0
    for (source, texts), ours in zip(cases, lines, strict=True):
        if ours != (theirs := expected(source, texts)):
            failed += 1
            print(f"{source!r} on {texts!r}\n  inlay:  {ours}\n  python: {theirs}")
    print(f"{len(cases) - failed} passed, {failed} failed")
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
