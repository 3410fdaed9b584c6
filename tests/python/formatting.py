#!/usr/bin/env python3
"""Compares format, and SRFI 152's splitting and searching, with Python on generated values.

    tests/python/formatting.py INLAY [SEED [COUNT]]

It prints each difference, and exits with 1 if there is one.
"""

import random
import struct
import subprocess
import sys
from collections.abc import Iterator
from fractions import Fraction
from math import isfinite

Case = tuple[str, str]  # an expression, and what displaying it must print


def any_double(rng: random.Random) -> float:
    from_bits: float = struct.unpack("d", rng.randbytes(8))[0]
    return rng.choice([
        from_bits if isfinite(from_bits) else -0.0,
        rng.uniform(-1, 1) * 10.0 ** rng.randint(-8, 22),
        rng.randint(-9999, 9999) / 2.0 ** rng.randrange(9),  # often an exact tie
        (rng.randrange(10 ** 4) * 10 + 5) / 10.0 ** rng.randint(1, 5),  # just beside one
    ])


def number_cases(rng: random.Random) -> Iterator[Case]:
    width, places = rng.randrange(15), rng.choice([0, 1, 2, 2, 3, 4, 6, 17, rng.randrange(400)])
    pattern = f'"~{width or ""},{places}{rng.choice("fF")}"'
    double = any_double(rng)
    yield f"(format {pattern} {double!r})", "%#*.*f" % (width, places, double)

    whole = rng.randint(-1, 1) * rng.getrandbits(rng.choice([8, 47, 64, 200]))
    yield (f'(format "~d ~x ~o ~b ~{width}f" {f"{whole} " * 5})',
           f"{whole:d} {whole:x} {whole:o} {whole:b} {whole:>{width or 1}}")

    ratio = Fraction(whole, rng.choice([1, 3, 8, 200, 1000, rng.getrandbits(70) + 1]))
    units, decimals = divmod(round(abs(ratio) * 10 ** places), 10 ** places)
    digits = f"{'-' * (ratio < 0)}{units}.{str(decimals).zfill(places)[:places]}"
    yield f"(format {pattern} {ratio})", digits.rjust(width)


def text_cases(rng: random.Random) -> Iterator[Case]:
    letters = rng.choice(["ab", "aab", "aλ", "abc", "a" * 30 + "b", "a" * 30 + "λ"])
    text, sought = ("".join(rng.choices(letters, k=rng.randint(1, most)))
                    for most in rng.choice([(20, 3), (60, 6), (400, 8), (400, 50)]))
    start, end = sorted(rng.randint(0, len(text)) for _ in range(2))
    for name, found in (("contains", text.find(sought, start, end)),
                        ("contains-right", text.rfind(sought, start, end))):
        yield f'(or (string-{name} "{text}" "{sought}" {start} {end}) -1)', str(found)
    limit = rng.choice([0, 1, 2, 99])
    yield (f'(string-join (string-split "{text}" "{sought}" \'infix {limit}) "→")',
           text.replace(sought, "→", limit))


def main(inlay: str, seed: str = "1", count: str = "500") -> int:
    rng = random.Random(int(seed))
    cases = [case for _ in range(int(count)) for make in (number_cases, text_cases)
             for case in make(rng)]
    program = "(import (srfi 152))" + "".join(f"(print {code})\n" for code, _ in cases)
    printed = subprocess.run([inlay, "-"], input=program, stdout=subprocess.PIPE, encoding="utf-8",
                             check=True).stdout.splitlines()
    failed = 0
    for (code, expected), line in zip(cases, printed, strict=True):
        if line != expected:
            failed += 1
            print(f"{code}\n  inlay:  {line}\n  python: {expected}")
    print(f"{len(cases) - failed} passed, {failed} failed")
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]) if 2 <= len(sys.argv) <= 4 else __doc__)
