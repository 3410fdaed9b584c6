#!/usr/bin/env python3
"""Turn the .scm files under include/ into C++, so that a host needs no file but the headers.

Each file of a folder named scm/ gets one file in the folder embedded/ beside it:

  library/scm/built_ins/NAME.scm   procedures, which become a family of rows in the catalog
  library/scm/srfi/1.scm           the library (srfi 1), and so on for every other path there
  testing/scm/NAME.scm             a text, which is kept whole

A library that has one import and no export is another name for the library that it imports.

A comment that starts with ;;> is help. docs/architecture.md, under "Adding a library", shows how to
write one.
"""
import argparse
import re
import sys
from dataclasses import dataclass, field
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
HEADERS = ROOT / "include"
LIBRARY = HEADERS / "inlay/detail/library"
TESTING = HEADERS / "inlay/detail/testing"

WIDTH = 100
LONGEST_TEXT = 16_000  # bytes; MSVC refuses a longer literal
INTERNAL = "(inlay internal)"  # only `inlay --check` needs this import
TRAITS = {"tail-calls": "function::tail_calls"}
TOKEN = re.compile(r"""
    (?P<help> ;;>[^\n]* )
  | (?P<blank> \s+ | ;[^\n]* )
  | (?P<open> (?:['`]|,@?)* (?:\#|\#u8)? \( )
  | (?P<close> \) )
  | (?P<atom> (?:['`]|,@?)*
              (?: "(?:[^"\\\n]|\\.)*" | \|[^|\n]*\| | \#\\.[^\s()]*
                | (?!\#[|;]) [^\s()\[\]";|'`,][^\s()\[\]";|]* ) )
""", re.X)


class Mistake(Exception):
    def __init__(self, line: int, message: str) -> None:
        super().__init__(f"{line}: {message}")


@dataclass
class Form:
    """An atom, or a list whose `start` is its opening bracket."""
    start: str
    line: int
    items: list["Form"] = field(default_factory=list)

    def __str__(self) -> str:
        is_list = self.start.endswith("(") and self.start != "#\\("
        return self.start + (spaced(self.items) + ")" if is_list else "")

    @property
    def head(self) -> str:
        return self.items[0].start if self.start == "(" and self.items else ""

    def mentions(self, name: str) -> bool:
        return self.start == name or any(item.mentions(name) for item in self.items)


@dataclass
class Help:
    """A run of ;;> lines. `usage` holds the words of the first, if that looks like a call."""
    line: int = 0
    usage: list[str] = field(default_factory=list)
    summary: str = ""
    traits: list[str] = field(default_factory=list)


@dataclass
class Row:
    """The arguments of a constructor of `builtin`."""
    kind: str
    name: str
    summary: str
    parameters: str = ""
    text: str = ""
    required: int = 0
    traits: list[str] = field(default_factory=list)


def spaced(forms: list[Form]) -> str:
    return " ".join(map(str, forms))


# Reading ------------------------------------------------------------------------------------------

def add_help(helps: list[Help], line: int, text: str) -> None:
    if text.startswith("("):
        helps.append(Help(usage=text[1:-1].split()))
    elif not helps or helps[-1].line != line - 1:
        helps.append(Help())
    helps[-1].line = line
    if text.startswith("Trait:"):
        if (trait := text.removeprefix("Trait:").strip()) not in TRAITS:
            raise Mistake(line, f"expected one of the traits {', '.join(TRAITS)}, got {trait}")
        helps[-1].traits.append(TRAITS[trait])
    elif not text.startswith("("):
        helps[-1].summary = f"{helps[-1].summary} {text}".strip()


def read(text: str) -> tuple[list[Form], list[Help]]:
    unclosed = [Form("(", 1)]
    helps: list[Help] = []
    at, line = 0, 1
    while at < len(text):
        if not (token := TOKEN.match(text, at)):
            raise Mistake(line, "cannot embed [ ], #| |#, #; or a string of several lines")
        if token["help"]:
            add_help(helps, line, token[0][3:].strip())
        elif token["close"]:
            if len(unclosed) == 1:
                raise Mistake(line, "this ) closes nothing")
            unclosed.pop()
        elif not token["blank"]:
            unclosed[-1].items.append(form := Form(token[0], line))
            if token["open"]:
                unclosed.append(form)
        at, line = token.end(), line + token[0].count("\n")
    if len(unclosed) > 1:
        raise Mistake(unclosed[-1].line, "this list is never closed")
    return unclosed[0].items, helps


# From definitions to rows -------------------------------------------------------------------------

def procedure_row(form: Form, about: Help) -> Row:
    name, *formals = map(str, form.items[1].items)
    has_rest = "." in formals
    required = len(formals) - 2 * has_rest
    listed = formals[-1] if has_rest and required == 0 else f"({' '.join(formals)})"
    shown = [each for each in formals if each != "."] + ["..."] * has_rest
    traits = about.traits + ["function::has_rest"] * has_rest
    traits += ["function::relative"] * form.mentions("%here")
    return Row("procedure", name, about.summary, " ".join(about.usage[1:] or shown),
               f"(lambda {listed} {spaced(form.items[2:])})", required, traits)


def rows_of(forms: list[Form], helps: list[Help]) -> tuple[list[Row], list[Form]]:
    """The rows for the definitions, and the forms that cannot wait until they are first used."""
    above = {each.line + 1: each for each in helps}
    rows, others = [], []
    for form in forms:
        about = above.pop(form.line, Help())
        defines = form.head.startswith("define") and len(form.items) > 2
        name = (form.items[1].head or form.items[1].start) if defines else ""
        if about.usage[:1] not in ([], [name]):
            raise Mistake(about.line, f"expected help for {name}, got help for {about.usage[0]}")
        if defines and form.head == "define" and form.items[1].head:
            rows.append(procedure_row(form, about))
        elif defines and form.head == "define-syntax" and form.items[2].head == "syntax-rules":
            rows.append(Row("macro", name, about.summary, text=str(form.items[2])))
        else:
            others.append(form)
            if about.summary:
                rows.append(Row("note", name, about.summary))
    # What is left stands inside a form, as the help for a record's accessor does.
    for about in above.values():
        if not about.usage:
            raise Mistake(about.line, "help must stand right above a definition, or name its own")
        rows.append(Row("note", about.usage[0], about.summary))
    names = [row.name for row in rows]
    if twice := {name for name in names if names.count(name) > 1}:
        raise Mistake(1, f"defined more than once: {' '.join(sorted(twice))}")
    return rows, others


def without_internal(imports: Form) -> list[str]:
    sets = [each for each in imports.items[1:] if str(each) != INTERNAL]
    return [f"(import {spaced(sets)})"] if sets else []


# Writing ------------------------------------------------------------------------------------------

def literal(text: str) -> str:
    plain = "".join("\\" + chr(byte) if byte in b'"\\' else
                    chr(byte) if 32 <= byte < 127 else f"\\{byte:03o}" for byte in text.encode())
    return '"' + re.sub(r"(?<=\?)\?", r"\\?", plain) + '"'  # ?? could start a trigraph


def literal_lines(text: str, after: str) -> list[str]:
    if len(text.encode()) > LONGEST_TEXT:
        raise Mistake(1, f"longer than {LONGEST_TEXT} bytes, so split it: {text[:60]} ...")
    pieces = [""]
    for word in re.findall(r"[^ ]+ *| +", text):
        if len(literal(pieces[-1] + word)) > WIDTH - 8:
            pieces.append("")
        pieces[-1] += word
    lines = ["     " + literal(piece) for piece in pieces]
    return [*lines[:-1], lines[-1] + after]


def row_lines(row: Row) -> list[str]:
    traits = " | ".join(row.traits) or "0"
    return [f"    {{builtin::form::{row.kind}, {literal(row.name)}, {row.required}, {traits},",
            f"     {literal(row.parameters)}, {literal(row.summary)},",
            *literal_lines(row.text, "},")]


def cpp_file(origin: str, includes: list[str], body: list[str]) -> str:
    return "\n".join([
        f"// Generated from {origin} by single_include/embed_scheme.py; do not edit.",
        "// clang-format off", "#pragma once", "", *(f"#include {each}" for each in includes), "",
        "// NOLINTBEGIN(modernize-raw-string-literal)",
        "namespace inlay::detail::embedded {", "", *body, "",
        "}  // namespace inlay::detail::embedded", "// NOLINTEND(modernize-raw-string-literal)",
        "// clang-format on", ""])


def family_lines(name: str, forms: list[Form], helps: list[Help]) -> list[str]:
    rows, others = rows_of(forms, helps)
    strays = [each for each in others if each.head != "import" or without_internal(each)]
    if strays or any(row.kind != "procedure" for row in rows):
        raise Mistake(strays[0].line if strays else 1,
                      f"expected only (import {INTERNAL}) and (define (name ...) ...)")
    return [f"inline constexpr builtin {name}[] = {{",
            *(line for row in rows for line in row_lines(row)), "};"]


def exports_of(title: Form) -> list[Form]:
    """The export declaration for an alias of the library with that name."""
    source = LIBRARY.joinpath("scm", *map(str, title.items)).with_suffix(".scm")
    if not source.is_file():
        raise Mistake(title.line, f"expected an export, or the name of a library, got {title}")
    declarations = read(source.read_text(encoding="utf-8"))[0][0].items[2:]
    names = [each.items[-1] if each.items else each
             for form in declarations if form.head == "export" for each in form.items[1:]]
    return [Form("(", title.line, [Form("export", title.line), *names])]


def library_lines(name: str, title: str, forms: list[Form], helps: list[Help]) -> list[str]:
    if len(forms) != 1 or not str(forms[0]).startswith(f"(define-library {title} "):
        raise Mistake(1, f"expected nothing but (define-library {title} ...)")
    parts: dict[str, list[Form]] = {"import": [], "export": [], "begin": []}
    for declaration in forms[0].items[2:]:
        if declaration.head not in parts:
            raise Mistake(declaration.line, "expected import, export or begin")
        parts[declaration.head].append(declaration)
    if not parts["export"]:
        sets = [each for form in parts["import"] for each in form.items[1:]]
        if len(sets) != 1 or parts["begin"]:
            raise Mistake(1, "expected an export, or else nothing but one import")
        parts["export"] = exports_of(sets[0])
    rows, others = rows_of([form for each in parts["begin"] for form in each.items[1:]], helps)
    declarations = [text for each in parts["import"] for text in without_internal(each)]
    declarations += map(str, parts["export"])
    declarations += [f"(begin {spaced(others)})"] if others else []
    table = [f"inline constexpr builtin {name}_rows[] = {{",
             *(line for row in rows for line in row_lines(row)), "};", ""]
    return [*(table if rows else []),
            f"inline constexpr library_text {name} = {{",
            f"     {literal(title)}, {f'{name}_rows' if rows else '{}'},",
            *literal_lines(f"(define-library {title} {' '.join(declarations)})", "};")]


def parts_of(source: Path, layer: Path) -> tuple[str, ...]:
    return source.relative_to(layer / "scm").with_suffix("").parts


def name_of(source: Path, layer: Path) -> str:
    return re.sub(r"\W", "_", "_".join(parts_of(source, layer)))


def is_library(source: Path) -> bool:
    return source.is_relative_to(LIBRARY) and parts_of(source, LIBRARY)[0] != "built_ins"


def embedding(source: Path, layer: Path) -> str:
    name, parts = name_of(source, layer), parts_of(source, layer)
    origin = source.relative_to(layer).as_posix()
    try:
        forms, helps = read(source.read_text(encoding="utf-8"))
        if layer == TESTING:
            return cpp_file(origin, ["<string_view>"], [
                f"inline constexpr std::string_view {name} =", *literal_lines(spaced(forms), ";")])
        body = (library_lines(name, f"({' '.join(parts)})", forms, helps) if is_library(source)
                else family_lines(name, forms, helps))
        return cpp_file(origin, ['"inlay/detail/evaluator/catalog.hpp"'], body)
    except Mistake as mistake:
        sys.exit(f"{source.relative_to(ROOT)}:{mistake}")


def output_of(source: Path, layer: Path) -> Path:
    return layer / "embedded" / f"{name_of(source, layer)}.inl"


def index_of(sources: list[Path]) -> str:
    includes = [f'"{output_of(each, LIBRARY).relative_to(HEADERS).as_posix()}"' for each in sources]
    names = [f"    {name_of(each, LIBRARY)}," for each in sources if is_library(each)]
    return cpp_file("the list of files in scm/", includes,
                    ["inline constexpr library_text libraries[] = {", *names, "};"])


def sources_in(layer: Path) -> list[Path]:
    """In order of name, with (srfi 8) before (srfi 27)."""
    return sorted((layer / "scm").rglob("*.scm"), key=lambda source: [
        part.zfill(9) if part.isdigit() else part for part in parts_of(source, layer)])


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__,
                                     formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--check", action="store_true", help="only fail if the output is stale")
    given = parser.parse_args()

    wanted = {LIBRARY / "embedded/all.inl": index_of(sources_in(LIBRARY))}
    present: dict[Path, str] = {}
    for layer in (LIBRARY, TESTING):
        wanted |= {output_of(each, layer): embedding(each, layer) for each in sources_in(layer)}
        present |= {each: each.read_text(encoding="utf-8") for each in layer.glob("embedded/*")}
    stale = [each for each in sorted({*wanted, *present}) if wanted.get(each) != present.get(each)]
    for output in stale:
        if given.check:
            print(f"{output.relative_to(ROOT)} is stale: run single_include/embed_scheme.py",
                  file=sys.stderr)
        elif output in wanted:
            output.parent.mkdir(exist_ok=True)
            output.write_bytes(wanted[output].encode())
        else:
            output.unlink()
    return 1 if given.check and stale else 0


if __name__ == "__main__":
    sys.exit(main())
