#!/usr/bin/env python3
"""Times regular expressions beside Lua's patterns: patterns.py path/to/inlay"""

import resource
import subprocess
import sys

RUNS = 5
LINE = r'"12:05 orc-17 hits  the knight for 3d12 damage, hp=140 mana=25\n"'

# Each program adds up what a job gives, over so many passes.
IN_SCHEME = f"""(import (srfi 115) (inlay regexp))
  (define line {LINE})
  (define text (apply string-append (make-list 20000 line)))
  (define (size match field) (string-length (regexp-match-submatch match field)))
  (define (job pattern) JOB)
  (define pattern (string->regexp "PATTERN"))
  (display (do ((pass 0 (+ pass 1)) (sum 0 (+ sum (job pattern)))) ((= pass PASSES) sum)))"""
IN_LUA = f"""local line = {LINE}
  local text = line:rep(20000)
  local function job() JOB end
  local sum = 0
  for _ = 1, PASSES do sum = sum + job() end
  io.write(sum)"""

# The name, the passes, the pattern, and the job in Scheme and in Lua.
JOBS = [
    ("find in a line", 1000000, r"\d+d\d+",
     "(regexp-match-submatch-end (regexp-search pattern line) 0)",
     'local _, last = line:find("%d+d%d+") return last'),
    ("match with submatches", 500000, r"([a-z]+)=(\d+)",
     "(let ((match (regexp-search pattern line))) (+ (size match 1) (size match 2)))",
     'local key, value = line:match("([a-z]+)=(%d+)") return #key + #value'),
    ("search in vain", 50, r"dragon-\d+",
     "(if (regexp-search pattern text) 0 1)",
     'return text:find("dragon%-%d+") and 0 or 1'),
    ("visit each word", 15, "[a-z]+",
     "(regexp-fold pattern (lambda (from match text sum) (+ sum (size match 0))) 0 text)",
     'local sum = 0 for word in text:gmatch("[a-z]+") do sum = sum + #word end return sum'),
    ("list the numbers", 15, r"\d+",
     "(length (regexp-extract pattern text))",
     'local all = {} for each in text:gmatch("%d+") do all[#all + 1] = each end return #all'),
    ("replace white space", 20, r"\s+",
     '(string-length (regexp-replace-all pattern text " "))',
     'return #text:gsub("%s+", " ")'),
    ("replace with submatches", 10, r"([a-z]+)=(\d+)",
     """(string-length (regexp-replace-all pattern text '(2 " of " 1)))""",
     'return #text:gsub("([a-z]+)=(%d+)", "%2 of %1")'),
    ("replace by a procedure", 10, "[a-z]+",
     "(string-length (regexp-replace-all pattern text"
     " (lambda (match) (string-upcase (regexp-match-submatch match 0)))))",
     'return #text:gsub("[a-z]+", function(word) return word:upper() end)'),
]


def timed(command: list[str]) -> tuple[float, bytes]:
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    output = subprocess.check_output(command)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return sum(after[:2]) - sum(before[:2]), output.strip()


def main(inlay: str) -> None:
    print("| Job | inlay (ms) | Lua (ms) | Ratio |\n|---|--:|--:|--:|")
    for name, passes, pattern, scheme, lua in JOBS:
        scheme = IN_SCHEME.replace("JOB", scheme).replace("PATTERN", pattern.replace("\\", "\\\\"))
        commands = [[program, "-e", code.replace("PASSES", str(passes))]
                    for program, code in ((inlay, scheme), ("lua5.4", IN_LUA.replace("JOB", lua)))]
        runs = [[timed(command) for command in commands] for _ in range(RUNS)]
        ours, our_sum = min(run[0] for run in runs)
        theirs, their_sum = min(run[1] for run in runs)
        if our_sum != their_sum:
            sys.exit(f"{name}: inlay gave {our_sum!r} and Lua {their_sum!r}")
        print(f"| {name} | {ours * 1000:.0f} | {theirs * 1000:.0f} | {ours / theirs:.2f} |",
              flush=True)


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    main(sys.argv[1])
