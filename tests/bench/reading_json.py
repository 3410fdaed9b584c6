#!/usr/bin/env python3
"""Times reading 10 MB of JSON, beside Python's json: reading_json.py path/to/inlay"""

import json
import random
import resource
import subprocess
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

SIZE = 10_000_000
RUNS = 5
WORDS = ["orc", "sword", "the", "of", "northern", "gate", "café", "line\n", '"quoted"', "tower"]
IN_INLAY = """(import (srfi 180))
              (display (vector-length (call-with-input-file (cadr (command-line)) json-read)))"""
IN_PYTHON = "import json, sys; print(len(json.load(open(sys.argv[1], encoding='utf-8'))))"


def record(rng: random.Random) -> object:
    return {"id": rng.randrange(10 ** 6), "name": " ".join(rng.choices(WORDS[:6], k=2)),
            "alive": rng.random() < 0.5, "owner": None, "tags": rng.choices(WORDS, k=3),
            "position": {"x": round(rng.uniform(-500, 500), 2), "y": rng.random()}}


# How to make one element of the file's array, and how to indent.
FILES: dict[str, tuple[Callable[[random.Random], object], int | None]] = {
    "records": (record, None),
    "records, indented": (record, 2),
    "doubles": (lambda rng: [rng.uniform(-180, 180), rng.uniform(-90, 90)], None),
    "integers": (lambda rng: rng.randrange(10 ** 6), None),
    "prose": (lambda rng: " ".join(rng.choices(WORDS, k=40)), None),
}


def seconds(command: list[str], count: int) -> float:
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    if int(subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout) != count:
        sys.exit(f"{command[0]} read the wrong number of elements")
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def main(inlay: str) -> None:
    with tempfile.TemporaryDirectory() as folder:
        program, data = Path(folder, "read.scm"), Path(folder, "data.json")
        program.write_text(IN_INLAY, encoding="utf-8")
        commands = [[inlay, str(program), str(data)], [sys.executable, "-c", IN_PYTHON, str(data)]]

        def best_times(items: list[object], indent: int | None) -> list[float]:
            data.write_text(json.dumps(items, indent=indent), encoding="utf-8")
            runs = [[seconds(command, len(items)) for command in commands] for _ in range(RUNS)]
            return [min(times) for times in zip(*runs)]

        start_ups = best_times([], None)
        print("| 10 MB of | inlay (ms) | Python (ms) | Ratio |\n|---|--:|--:|--:|")
        for name, (make, indent) in FILES.items():
            rng = random.Random(1)
            sample = json.dumps([make(rng) for _ in range(1000)], indent=indent)
            items = [make(rng) for _ in range(SIZE * 1000 // len(sample))]
            times = best_times(items, indent)
            ours, theirs = (whole - idle for whole, idle in zip(times, start_ups))
            print(f"| {name} | {ours * 1000:.0f} | {theirs * 1000:.0f} | {ours / theirs:.2f} |",
                  flush=True)


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    main(sys.argv[1])
