"""Add up the closing lines in Meson's test log: tally.py TESTLOG.JSON"""
import json
import re
import sys
from pathlib import Path

CLOSING_LINE = re.compile(r"^(\d+) passed, (\d+) failed", re.M)


def counts(output: str, succeeded: bool) -> tuple[int, int]:
    """A program with no closing line is one test, and one that fails has at least one failure."""
    lines = CLOSING_LINE.findall(output)
    passed, failed = map(int, lines[-1]) if lines else (int(succeeded), 0)
    return passed, failed if succeeded else max(failed, 1)


def main() -> int:
    runs = [json.loads(line) for line in Path(sys.argv[1]).read_text().splitlines()]
    results = [counts(run["stdout"], run["result"] == "OK") for run in runs]
    passed = sum(result[0] for result in results)
    failed = sum(result[1] for result in results)
    print(f"{passed} passed, {failed} failed")
    return 1 if failed or not passed else 0


if __name__ == "__main__":
    sys.exit(main())
