"""Check that each `cpp` block of the manual is an excerpt of an example or a test.

Those are compiled, run and have their results checked, so the manual needs no build of its own.
Indentation and blank lines do not count, and a line "// ..." stands for any lines left out.
The tutorial is the exception: tests/packaging/tutorial.py builds its blocks from the page itself.
"""
import re
import sys

from harness import ROOT

BLOCK = re.compile(r"^ *```(?:cpp|c\+\+)\n(.*?)^ *```", re.M | re.S)


def bare(code: str) -> str:
    return "".join(f"\n{line.strip()}\n" for line in code.splitlines() if line.strip())


def is_excerpt(block: str, source: str) -> bool:
    for piece in filter(None, bare(block).split(bare("// ..."))):
        _, found, source = source.partition(piece)
        if not found:
            return False
    return True


def main() -> int:
    sources = [bare(file.read_text(encoding="utf-8"))
               for folder in ("examples", "tests") for file in (ROOT / folder).rglob("*.[ch]pp")]
    passed = failed = 0
    pages = set(ROOT.glob("docs/*.md")) - {ROOT / "docs/tutorial.md"}
    for page in [ROOT / "README.md", *sorted(pages)]:
        text = page.read_text(encoding="utf-8")
        for block in BLOCK.finditer(text):
            if any(is_excerpt(block[1], source) for source in sources):
                passed += 1
                continue
            failed += 1
            line = text.count("\n", 0, block.start()) + 1
            print(f"{page.relative_to(ROOT)}:{line}: this block is in no file of examples or tests")
    print(f"{passed} passed, {failed} failed")
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
