"""Run clang-tidy, reading each header as few times as can be: tidy.py WORK_FOLDER FILE...

Most of its time goes on what a file includes. So the library is one translation unit, and the
files of each other folder are joined into one, unless they are several programs.
"""
import re
import subprocess
import sys
from collections import defaultdict
from pathlib import Path

ENTRY_POINT = re.compile(r"\bint (main|LLVMFuzzerTestOneInput)\(")


def tidy(files: list[Path], unit: Path, header_filter: str, flags: list[str]) -> bool:
    unit.write_text("".join(f'#include "{file.resolve()}"\n' for file in files))
    command = ["clang-tidy", "--quiet", "--config-file=.clang-tidy",
               f"--header-filter={header_filter}", str(unit), "--", "-std=c++20", "-Iinclude"]
    return subprocess.run(command + flags).returncode == 0


def groups(files: list[Path]) -> list[list[Path]]:
    folders: dict[Path, list[Path]] = defaultdict(list)
    for file in files:
        folders[file.parent].append(file)
    joined = []
    for members in folders.values():
        programs = sum(bool(ENTRY_POINT.search(file.read_text("utf-8"))) for file in members)
        joined += [[file] for file in members] if programs > 1 else [members]
    return joined


def main() -> int:
    unit = Path(sys.argv[1]) / "unit.cpp"
    unit.parent.mkdir(parents=True, exist_ok=True)
    files = [Path(name) for name in sys.argv[2:]]

    public_headers = [file for file in files if file.parent == Path("include/inlay")]
    clean = tidy(public_headers, unit, "include/inlay/", [])
    for group in groups([file for file in files if file.suffix == ".cpp"]):
        clean &= tidy(group, unit, "/(examples|tests)/", ["-DINLAY_SEPARATE_COMPILATION"])
    return 0 if clean else 1


if __name__ == "__main__":
    sys.exit(main())
