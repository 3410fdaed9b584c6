"""Check that each header includes only from its own layer and those beneath it."""
import re
import sys
from pathlib import Path

HEADERS = Path(__file__).resolve().parents[1] / "include"
INCLUDE = re.compile(r'^ *# *include *(?:"([^"]+)"|<(inlay/[^>]+)>)')

# From the bottom up. A header belongs to the longest of these that its name starts with.
LAYERS = [
    "inlay/detail/config.hpp",
    "inlay/detail/memory/",
    "inlay/detail/number/",
    "inlay/detail/text/",
    "inlay/detail/vm/",
    "inlay/detail/compiler/",
    "inlay/detail/evaluator/",
    "inlay/detail/library/",
    "inlay/detail/console/",
    "inlay/",
]


def layer(name: str) -> int:
    return LAYERS.index(max((start for start in LAYERS if name.startswith(start)), key=len))


def faults(file: Path) -> list[str]:
    name = file.relative_to(HEADERS).as_posix()
    found = []
    for number, line in enumerate(file.read_text(encoding="utf-8").split("\n"), 1):
        if not (match := INCLUDE.match(line)):
            continue
        included = match[1] or match[2]
        if not included.startswith("inlay/"):
            found.append(f"include/{name}:{number}: expected a path from inlay/, got {included}")
        elif layer(included) > layer(name):
            found.append(f"include/{name}:{number}: {included} is in a higher layer")
    return found


if __name__ == "__main__":
    report = [fault for file in sorted(HEADERS.rglob("*.*")) for fault in faults(file)]
    sys.exit("\n".join(report) or 0)
