"""Check that includes run one way: never to a higher layer, and never in a circle."""
import graphlib
import re
import sys
from pathlib import Path

HEADERS = Path(__file__).resolve().parents[1] / "include"
INCLUDE = re.compile(r'^ *# *include *(?:"([^"]+)"|<(inlay/[^>]+)>)')

# From the bottom up. A header belongs to the longest entry that its name starts with, and one that
# belongs to none is a fault.
LAYERS = [
    "detail/config.hpp",
    "detail/memory/",
    "detail/number/",
    "detail/text/",
    "detail/vm/",
    "detail/compiler/",
    "detail/evaluator/",
    "detail/library/",
    "detail/engine.inl",
    # The public types that conversions are made of.
    "detail/forward.hpp detail/name_macros.hpp detail/host/error.inl detail/host/throwing.inl"
    " converter.hpp error.hpp fields.hpp host_owned.hpp options.hpp overload.hpp rest.hpp"
    " result.hpp symbol.hpp version.hpp",
    "detail/convert/",
    # The public classes, and their bodies.
    "detail/host/ detail/bodies.inl binding.hpp class_builder.hpp coroutine.hpp environment.hpp"
    " interpreter.hpp loan.hpp script.hpp suspend.hpp tracked.hpp value.hpp weak_value.hpp",
    "detail/console/ console.hpp",
    "inlay.hpp",  # it brings the console if a macro asks
    "detail/testing/ catch2.hpp",
]
LAYER_OF = {f"inlay/{start}": level for level, line in enumerate(LAYERS) for start in line.split()}


def layer(name: str) -> int | None:
    starts = [start for start in LAYER_OF if name.startswith(start)]
    return LAYER_OF[max(starts, key=len)] if starts else None


def includes(file: Path) -> dict[str, int]:
    """Each header of inlay's that the file includes, with the number of that line."""
    lines = enumerate(file.read_text(encoding="utf-8").split("\n"), 1)
    return {match[1] or match[2]: at for at, line in lines if (match := INCLUDE.match(line))}


def faults(graph: dict[str, dict[str, int]]) -> list[str]:
    found = []
    for name, wanted in graph.items():
        if (own := layer(name)) is None:
            found.append(f"include/{name}: it is in no layer; add it to .ci/layers.py")
            continue
        for included, number in wanted.items():
            place = f"include/{name}:{number}"
            if included not in graph:
                found.append(f"{place}: expected a path from inlay/, got {included}")
            elif (layer(included) or 0) > own:
                found.append(f"{place}: {included} is in a higher layer")
    try:
        graphlib.TopologicalSorter(graph).prepare()
    except graphlib.CycleError as error:
        found.append("these include each other: " + ", ".join(error.args[1]))
    return found


if __name__ == "__main__":
    files = sorted([*HEADERS.rglob("*.hpp"), *HEADERS.rglob("*.inl")])
    report = faults({file.relative_to(HEADERS).as_posix(): includes(file) for file in files})
    sys.exit("\n".join(report) or 0)
