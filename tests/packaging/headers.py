"""Compile each public header alone, and after a host's macros: headers.py COMPILER..."""
import re
import subprocess
import sys
import unittest

from harness import ROOT, run_tests

HEADERS = ROOT / "include"
PUBLIC = [f"#include <inlay/{file.name}>\n" for file in sorted(HEADERS.glob("inlay/*.hpp"))]
HOSTILE = ROOT / "tests/packaging/hostile_macros.hpp"
NUMBERED = re.findall(r"^#define ([a-z]+)1 ", HOSTILE.read_text(encoding="utf-8"), re.M)
MACROS = f'#include "{HOSTILE}"\n' + "".join(f"#define {stem}{number} {number}\n"
                                             for stem in NUMBERED for number in range(2, 33))
NO_ENGINE = "#define INLAY_SEPARATE_COMPILATION\n"


def diagnostics(source: str, standard: str, *flags: str) -> str:
    command = [*sys.argv[1:], f"-std={standard}", "-fsyntax-only", "-Wall", "-Wextra", "-Wpedantic",
               "-Wshadow", "-Wconversion", *flags, f"-I{HEADERS}", "-xc++", "-"]
    done = subprocess.run(command, input=source, capture_output=True, encoding="utf-8", check=False)
    return done.stderr or (f"exit status {done.returncode}" if done.returncode else "")


def files_read(source: str) -> str:
    return subprocess.check_output([*sys.argv[1:], "-std=c++20", "-MM", f"-I{HEADERS}", "-xc++",
                                    "-"], input=source, encoding="utf-8")


class Headers(unittest.TestCase):
    def check(self, source: str, standard: str, *flags: str) -> None:
        if printed := diagnostics(source, standard, *flags):
            self.fail(f"as {standard}:\n{source}\n{printed}")

    def test_all_compile_as_cxx20_after_hostile_macros(self) -> None:
        self.check("".join([NO_ENGINE, MACROS, *PUBLIC]), "c++20")

    def test_each_compiles_alone_as_cxx23(self) -> None:
        for include in PUBLIC:
            with self.subTest(include):
                self.check(NO_ENGINE + include, "c++2b")

    def test_the_engine_compiles_as_cxx23_without_char8_t_from_the_innermost_header(self) -> None:
        self.check("#include <inlay/error.hpp>\n#include <inlay/console.hpp>\n", "c++2b",
                   "-fno-char8_t")

    def test_each_that_declares_a_body_brings_it_by_default(self) -> None:
        for include in PUBLIC:
            read = files_read(include)
            self.assertEqual("detail/engine.inl" in read, "detail/config.hpp" in read, include)

    def test_each_brings_every_body_that_it_uses(self) -> None:
        """An inline function that is used and never defined is a warning."""
        for name in ("error", "value", "class_builder", "environment"):
            with self.subTest(name):
                self.check(f"#include <inlay/{name}.hpp>\n", "c++20")

    def test_a_host_reads_no_part_that_it_has_not_included(self) -> None:
        for mode in ("", NO_ENGINE + "#define INLAY_IMPLEMENTATION\n"):
            read = files_read(mode + "#include <inlay/inlay.hpp>\n")
            self.assertIn("detail/engine.inl", read)
            self.assertNotIn("detail/testing/", read)
            self.assertNotIn("detail/console/", read)

    def test_macros_defined_after_the_standard_headers_do_no_harm(self) -> None:
        """The first standard header undefines min and max, so the other order misses those two."""
        text = "".join(file.read_text(encoding="utf-8") for file in HEADERS.rglob("*.*"))
        standard = sorted(set(re.findall(r"^#include <\w+>\n", text, re.M)))
        self.check("".join([*standard, "#include <catch2/catch.hpp>\n", MACROS, *PUBLIC]), "c++20")

    def test_to_chars_is_used_only_where_apples_system_has_it(self) -> None:
        for system, version, has in [("MAC_OS_X", 130200, 0), ("MAC_OS_X", 130300, 1),
                                     ("IPHONE_OS", 150000, 0), ("IPHONE_OS", 170000, 1),
                                     ("WATCH_OS", 80000, 0)]:
            macro = f"__ENVIRONMENT_{system}_VERSION_MIN_REQUIRED__"
            self.check("#include <cstdint>\n#include <version>\n#undef _LIBCPP_VERSION\n"
                       "#define _LIBCPP_VERSION 170000\n#define __APPLE__ 1\n"
                       f"#define {macro} {version}\n#include <inlay/detail/config.hpp>\n"
                       f"static_assert(INLAY_HAS_FLOATING_TO_CHARS == {has});\n", "c++20")

    def test_an_older_standard_is_named_as_the_fault(self) -> None:
        printed = diagnostics(NO_ENGINE + "#include <inlay/inlay.hpp>\n", "c++17")
        self.assertIn("inlay needs C++20", next(iter(re.findall(r"error: .*", printed)), ""))


if __name__ == "__main__":
    run_tests()
