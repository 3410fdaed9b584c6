"""Check for what MSVC refuses: literals.py FILE...

That is a string literal that is too long, and __VA_OPT__, which its default preprocessor lacks.
Lengths are those of the source text, which is never shorter than the string.
"""
import re
import sys
from pathlib import Path

LONGEST_LITERAL = 16_380
LONGEST_RUN = 65_535  # of adjacent literals, which the compiler joins

# Comments, numbers and characters are matched so that a quote inside one starts no literal.
TOKEN = re.compile(rb"""
    (?P<comment> //[^\n]* | /\*.*?\*/ )
  | (?:u8|[uUL])? R"(?P<fence>[^(]*)\( (?P<raw>.*?) \)(?P=fence)"
  | (?:u8|[uUL])? "(?P<plain>(?:[^"\\]|\\.)*)"
  | (?:u8|[uUL])? '(?:[^'\\]|\\.)*' | \d[\w']* | \w+ | \S
""", re.S | re.X)


def faults(name: str) -> list[str]:
    text = Path(name).read_bytes()
    found = []
    run = 0
    for token in TOKEN.finditer(text):
        if token["comment"]:
            continue
        literal = token["raw"] if token["plain"] is None else token["plain"]
        run = 0 if literal is None else run + len(literal)
        if len(literal or b"") > LONGEST_LITERAL or run > LONGEST_RUN:
            fault = f"a string literal is too long ({run} bytes)"
        elif token[0] == b"__VA_OPT__":
            fault = "MSVC's default preprocessor lacks __VA_OPT__"
        else:
            continue
        line = text.count(b"\n", 0, token.start()) + 1
        found.append(f"{name}:{line}: {fault}")
        run = 0
    return found


if __name__ == "__main__":
    sys.exit("\n".join(fault for name in sys.argv[1:] for fault in faults(name)) or 0)
