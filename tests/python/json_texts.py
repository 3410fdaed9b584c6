#!/usr/bin/env python3
"""Compares inlay with Python's json on generated texts, half of which are then damaged.

    tests/python/json_texts.py INLAY [--seed N] [--count N]

Both must accept the same texts, and Python must find the same value in what inlay writes back. The
differences that docs/libraries/json.md lists are allowed for. It exits with 1 if there is another.
"""

import argparse
import json
import math
import random
import struct
import subprocess
import sys
import tempfile
from pathlib import Path

PROGRAM = """
(import (srfi 180) (inlay json))
(define (echo text)
  (guard (e ((json-error? e) (if (read-error? e) "refused" "infinite")))
    (json->string (string->json text))))
(vector-for-each (lambda (text) (print (echo text))) (call-with-input-file "texts.json" json-read))
"""
STRING_PARTS = ["a", "key", " ", "/", "é", "語", "😀", "\x7f", "\u2028", r"\"", r"\\", r"\/", r"\b",
                r"\f", r"\n", r"\r", r"\t", r"\u0000", r"\u00E9", r"\uffff", r"\ud83d\ude00"]
DAMAGE = [*"[]{},:\"\\'+-.eE0159 \n\t\f\0/xu\xa0", "", "", "NaN", "Infinity", r"\ud800", r"\udc00"]


def space(rng: random.Random) -> str:
    return rng.choice(["", "", "", " ", "\n", "\t", "\r\n  "])


def number(rng: random.Random) -> str:
    def digits() -> str:
        return str(rng.randrange(10 ** rng.choice([1, 3, 15, 18, 19, 40])))

    any_double = struct.unpack("d", rng.randbytes(8))[0]
    if rng.random() < 0.3 and math.isfinite(any_double):
        return repr(any_double)
    exponent = rng.choice("eE") + rng.choice(["", "+", "-", "-0"]) + str(rng.randrange(340))
    return (rng.choice(["", "-"]) + digits() + rng.choice(["", "." + digits()])
            + rng.choice(["", "", exponent]))


def string(rng: random.Random) -> str:
    return '"' + "".join(rng.choices(STRING_PARTS, k=rng.randrange(5))) + '"'


def value(rng: random.Random, depth: int) -> str:
    kind = rng.choice("nnsl" + "aaoo" * (depth > 0))
    count = rng.randrange(4)
    if kind == "a":
        text = "[" + ",".join(value(rng, depth - 1) for _ in range(count)) + space(rng) + "]"
    elif kind == "o":
        members = (f"{space(rng)}{string(rng)}{space(rng)}:{value(rng, depth - 1)}"
                   for _ in range(count))
        text = "{" + ",".join(members) + space(rng) + "}"
    elif kind == "l":
        text = rng.choice(["true", "false", "null"])
    else:
        text = number(rng) if kind == "n" else string(rng)
    return f"{space(rng)}{text}{space(rng)}"


def damaged(rng: random.Random, text: str) -> str:
    at = rng.randrange(len(text) + 1)
    return f"{text[:at]}{rng.choice(DAMAGE)}{text[at + rng.randrange(2):]}"


def meaning(text: str) -> str:
    """The value in a form that tells 1 from 1.0, and keeps repeated keys."""
    def refuse(name: str) -> None:
        raise ValueError(name)

    try:
        found = json.loads(text, parse_constant=refuse, object_pairs_hook=lambda pairs: {"": pairs})
        json.dumps(found, ensure_ascii=False).encode()  # half of a surrogate pair fails here
    except ValueError:
        return "refused"
    try:
        return json.dumps(found, allow_nan=False)
    except ValueError:
        return "infinite"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__,
                                     formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("inlay", type=Path, help="the path of the command")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--count", type=int, default=4000)
    options = parser.parse_args()

    rng = random.Random(options.seed)
    texts = [value(rng, 3) for _ in range(options.count)]
    texts[::2] = [damaged(rng, text) for text in texts[::2]]
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "texts.json").write_text(json.dumps(texts), encoding="utf-8")
        Path(folder, "echo.scm").write_text(PROGRAM, encoding="utf-8")
        output = subprocess.run([options.inlay.resolve(), "echo.scm"], cwd=folder, check=True,
                                stdout=subprocess.PIPE, encoding="utf-8").stdout

    differences = 0
    for text, line in zip(texts, output.split("\n")[:-1], strict=True):
        ours = line if line in ("refused", "infinite") else meaning(line)
        if ours != meaning(text) or (ours == "refused") != (line == "refused"):
            differences += 1
            print(f"{text!r}\n  inlay:  {line}\n  python: {meaning(text)}")
    print(f"{options.count - differences} texts agreed, {differences} differed")
    return 1 if differences else 0


if __name__ == "__main__":
    sys.exit(main())
