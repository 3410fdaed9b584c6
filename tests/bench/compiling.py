#!/usr/bin/env python3
"""Time the compiling of a small host, beside a file of standard includes."""
import argparse
import resource
import subprocess
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
STANDARD = ("string vector map unordered_map functional memory optional variant iostream algorithm "
            "chrono")


def processor_seconds(command: list[str]) -> float:
    def spent() -> float:
        usage = resource.getrusage(resource.RUSAGE_CHILDREN)
        return usage.ru_utime + usage.ru_stime

    before = spent()
    subprocess.run(command, check=True)
    return spent() - before


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--compiler", default="g++")
    parser.add_argument("--level", default="2", help="of optimisation")
    parser.add_argument("--runs", type=int, default=3, help="how many to take the best of")
    given = parser.parse_args()

    with tempfile.TemporaryDirectory() as folder:
        baseline = Path(folder) / "baseline.cpp"
        baseline.write_text("".join(f"#include <{name}>\n" for name in STANDARD.split()) +
                            "int main() {}\n")
        host = str(ROOT / "examples/hello.cpp")
        compile_only = [given.compiler, "-std=c++20", f"-O{given.level}", f"-I{ROOT / 'include'}",
                        "-c", "-o", f"{folder}/out.o"]
        jobs = {"standard includes": [str(baseline)],
                "separate compilation": ["-DINLAY_SEPARATE_COMPILATION", host],
                "whole engine": [host]}
        turns = [[processor_seconds(compile_only + job) for job in jobs.values()]
                 for _ in range(given.runs)]

    best = [min(times) for times in zip(*turns)]
    for name, seconds in zip(jobs, best):
        print(f"{name:<22}{seconds:7.2f} s{seconds / best[0]:7.1f} times")


if __name__ == "__main__":
    main()
