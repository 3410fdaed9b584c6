#!/usr/bin/env python3
"""Time inlay's strings beside Lua's string library: strings_and_lua.py INLAY [RUNS]"""
import sys

from run import BASELINE, compare

# What each program prints. The names are paths from programs/.
PROGRAMS = {
    "text/split": "2400000",
    "text/search": "2480400",
    "text/replace": "26666850",
    "text/format": "22708986",
}

if __name__ == "__main__":
    if len(sys.argv) not in (2, 3):
        sys.exit(__doc__)
    engines = {"inlay": ([sys.argv[1]], ".scm"), BASELINE: ([BASELINE], ".lua")}
    compare(PROGRAMS, engines, int(sys.argv[2]) if sys.argv[2:] else 5)
