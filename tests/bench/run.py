#!/usr/bin/env python3
"""Time inlay beside Lua, by the method in README.md."""
import argparse
import re
import shutil
import subprocess
import sys
from itertools import groupby
from pathlib import Path
from statistics import geometric_mean

sys.path.append(str(Path(__file__).resolve().parents[1] / "support"))
from harness import ROOT, Measured, measure  # noqa: E402

HERE = ROOT / "tests/bench"
BASELINE = "lua5.4"
Engines = dict[str, tuple[list[str], str]]  # by name: the command, and the suffix of its programs


def expected_outputs() -> dict[str, str]:
    table = (HERE / "README.md").read_text(encoding="utf-8")
    return dict(re.findall(r"^\| `([\w/]+)` \|.*\| (\S+) \|$", table, re.M))


def best_runs(name: str, expected: str, engines: Engines, runs: int) -> dict[str, Measured]:
    results: dict[str, list[Measured]] = {engine: [] for engine in engines}
    for _ in range(runs):
        for engine, (command, suffix) in engines.items():
            result = measure([*command, str(HERE / "programs" / (name + suffix))])
            if result.output != expected + "\n":
                sys.exit(f"{name} on {engine}: expected {expected}, got {result.output!r}")
            results[engine].append(result)
    return {engine: min(each, key=lambda run: run.seconds) for engine, each in results.items()}


def print_row(first: str, cells: list[str]) -> None:
    print(f"{first:<16}" + "".join(f"{cell:>26}" for cell in cells).rstrip(), flush=True)


def compare(programs: dict[str, str], engines: Engines, runs: int) -> None:
    ratios: dict[str, list[float]] = {engine: [] for engine in engines}
    print_row("", list(engines))
    print_row("", ["seconds  ratio  peak MB"] * len(engines))
    for name, expected in programs.items():
        best = best_runs(name, expected, engines, runs)
        cells = []
        for engine, run in best.items():
            ratios[engine].append(run.seconds / best[BASELINE].seconds)
            cells.append(f"{run.seconds:.3f}{ratios[engine][-1]:7.2f}"
                         f"{run.peak_kilobytes / 1024:9.1f}")
        print_row(name, cells)
    print_row("geometric mean", [f"{geometric_mean(each):.2f}{'':9}" for each in ratios.values()])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("binary", type=Path, help="the inlay command")
    parser.add_argument("names", nargs="*", help="run only programs with one of these in the name")
    parser.add_argument("--runs", type=int, default=5, help="how many to take the best of")
    given = parser.parse_args()

    programs = {name: output for name, output in expected_outputs().items()
                if any(part in name for part in given.names or [""])}
    if not programs or given.runs < 1:
        parser.error("nothing to run")
    if missing := [tool for tool in (BASELINE, "time") if not shutil.which(tool)]:
        parser.error("please install " + " and ".join(missing))

    engines = {"inlay": ([str(given.binary.resolve())], ".scm"), BASELINE: ([BASELINE], ".lua")}
    luajit: Engines = {}
    if shutil.which("luajit"):
        luajit["luajit -joff"] = (["luajit", "-joff"], ".lua")
    for folder, group in groupby(programs.items(), lambda program: Path(program[0]).parent.name):
        # The programs in folders may use Lua 5.4's integer operators, which LuaJIT lacks.
        compare(dict(group), engines if folder else engines | luajit, given.runs)
        print()


if __name__ == "__main__":
    try:
        main()
    except subprocess.CalledProcessError as failed:
        sys.exit(str(failed))
