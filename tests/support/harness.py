"""What the Python tests and the benchmarks share."""
import subprocess
import sys
import tempfile
import time
import unittest
from dataclasses import dataclass
from pathlib import Path
from typing import NoReturn

ROOT = Path(__file__).resolve().parents[2]


@dataclass
class Measured:
    output: str
    seconds: float
    peak_kilobytes: int


def measure(command: list[str]) -> Measured:
    """Runs a command that must succeed.

    GNU time starts it, because a child's peak memory is never reported as less than its parent's.
    """
    with tempfile.NamedTemporaryFile("r") as report:
        start = time.perf_counter()
        done = subprocess.run(["time", "-f", "%M", "-o", report.name, *command], check=True,
                              stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, text=True)
        return Measured(done.stdout, time.perf_counter() - start, int(report.read()))


def run_tests() -> NoReturn:
    """Runs the main module's tests, and prints the closing line."""
    result = unittest.main(argv=sys.argv[:1], exit=False).result
    failed = len(result.failures) + len(result.errors)
    print(f"{max(result.testsRun - len(result.skipped) - failed, 0)} passed, {failed} failed")
    sys.exit(not result.wasSuccessful())
