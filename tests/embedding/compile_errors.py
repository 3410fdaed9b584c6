"""Check that each case of mistakes.cpp gives one error, which names the type and the remedy.

Usage: compile_errors.py COMPILER [ARG...]
"""
import re
import subprocess
import sys

from harness import ROOT

SOURCE = ROOT / "tests/embedding/mistakes.cpp"


def diagnostics(number: str) -> str:
    command = [*sys.argv[1:], "-std=c++20", "-fsyntax-only", "-DINLAY_SEPARATE_COMPILATION",
               f"-DMISTAKE={number}", f"-I{ROOT / 'include'}", str(SOURCE)]
    return subprocess.run(command, capture_output=True, encoding="utf-8", check=False).stderr


def is_clear(output: str, type_name: str, words: str) -> bool:
    errors = [line for line in output.splitlines() if " error: " in line]
    # Clang shows the failed condition on the error's own line, and g++ in a note to it or in the
    # signature of the function that it is in.
    names_type = re.search(rf"(can_cross|type_identity)<.*{type_name}", output) is not None
    return len(errors) == 1 and "inlay: " in errors[0] and words in errors[0] and names_type


def main() -> int:
    cases = re.findall(r"MISTAKE == (\d+) +// (\w+): (.*)", SOURCE.read_text(encoding="utf-8"))
    failed = 0
    for number, type_name, words in cases:
        output = diagnostics(number)
        if not is_clear(output, type_name, words):
            print(f"mistake {number}: expected one error on {type_name} with: {words}\n{output}")
            failed += 1
    print(f"{len(cases) - failed} passed, {failed} failed")
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
