"""The inlay command, as a user meets it: usage.py INLAY VERSION"""
import os
import pty
import re
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

from harness import ROOT, run_tests

INLAY = str(Path(sys.argv[1]).resolve())
VERSION = sys.argv[2]
Done = subprocess.CompletedProcess[str]


class Usage(unittest.TestCase):
    def setUp(self) -> None:
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)

    def save(self, name: str, text: str) -> None:
        (self.folder / name).parent.mkdir(parents=True, exist_ok=True)
        (self.folder / name).write_text(text, encoding="utf-8")

    def inlay(self, *words: str, piped: str = "") -> Done:
        return subprocess.run([INLAY, *words], input=piped, capture_output=True, encoding="utf-8",
                              cwd=self.folder, timeout=300)

    def type_at_terminal(self, lines: str) -> Done:
        keyboard, terminal = pty.openpty()
        self.addCleanup(os.close, keyboard)
        self.addCleanup(os.close, terminal)
        os.write(keyboard, lines.encode() + b"\x04")
        return subprocess.run([INLAY], stdin=terminal, capture_output=True, text=True, timeout=300)

    def assert_prints(self, done: Done, output: str, status: int = 0) -> None:
        self.assertEqual((done.stdout, done.stderr, done.returncode), (output, "", status))

    def assert_fails(self, done: Done, words: str, status: int = 1) -> None:
        self.assertIn(words, done.stderr.partition("\n")[0])
        self.assertEqual(done.returncode, status)

    def test_a_file_runs_and_owns_the_words_after_it(self) -> None:
        self.save("my game.scm", "#!/usr/bin/env inlay\n(write (command-line))")
        self.assert_prints(self.inlay("my game.scm", "--help", "b"), '("my game.scm" "--help" "b")')

    def test_two_dashes_end_the_options(self) -> None:
        self.save("-e", "(display 1)")
        self.assert_prints(self.inlay("--", "-e"), "1")

    def test_a_missing_file_is_an_error_that_names_it(self) -> None:
        self.assert_fails(self.inlay("absent.scm"), "absent.scm")

    def test_a_dash_is_standard_input(self) -> None:
        self.assert_prints(self.inlay("-", "a", piped="(write (command-line))"), '("-" "a")')

    def test_piped_input_runs_without_prompts_or_values(self) -> None:
        self.assert_prints(self.inlay(piped="(display\n 'hi)\n(+ 1 2)"), "hi")

    def test_a_program_reads_standard_input(self) -> None:
        self.assert_prints(self.inlay("-p", "(read-line)", piped="one\ntwo\n"), '"one"\n')

    def test_e_writes_no_value(self) -> None:
        self.assert_prints(self.inlay("-e", '(display "a") 5'), "a")

    def test_p_writes_the_last_value_on_a_line_of_its_own(self) -> None:
        self.assert_prints(self.inlay("-p", '1 "two"'), '"two"\n')
        self.assert_prints(self.inlay("-p", '(display "a") 5'), "a\n5\n")
        self.assert_prints(self.inlay("-p", '(print "a") 5'), "a\n5\n")

    def test_the_error_port_is_standard_error(self) -> None:
        for option in ["-e", "-p"]:
            done = self.inlay(option, '(display "oh" (current-error-port))')
            self.assertEqual((done.stderr, done.returncode), ("oh", 0))

    def test_pieces_of_code_share_an_interpreter_and_arguments(self) -> None:
        done = self.inlay("-e", "(define x 4)", "-p", "(cons x (command-line))", "a")
        self.assert_prints(done, '(4 "inlay" "a")\n')

    def test_an_uncaught_error_goes_to_standard_error_with_its_place(self) -> None:
        self.save("bad.scm", '(display "before")\n  (car 1)\n(display "after")')
        done = self.inlay("bad.scm")
        self.assert_fails(done, "bad.scm:2:3: car: expected a pair, got 1")
        self.assertIn("(car 1)", done.stderr)
        self.assertEqual(done.stdout, "before")

    def test_a_text_that_cannot_be_read_runs_nothing(self) -> None:
        done = self.inlay(piped="(display 1) (")
        self.assert_fails(done, "<stdin>:1:")
        self.assertEqual(done.stdout, "")

    def test_exit_gives_the_status(self) -> None:
        for code, status in [("(exit)", 0), ("(exit 7)", 7), ("(exit #f)", 1)]:
            self.assert_prints(self.inlay("-p", f"(display 1) {code} 2"), "1", status)

    def test_output_that_is_lost_is_an_error(self) -> None:
        with open(os.devnull, "rb") as unwritable:
            done = subprocess.run([INLAY, "-e", "(display 1)"], stdout=unwritable,
                                  stderr=subprocess.PIPE, text=True)
        self.assert_fails(done, "standard output")

    def test_a_printing_loop_ends_when_nobody_reads(self) -> None:
        unread, pipe = os.pipe()
        os.close(unread)
        self.addCleanup(os.close, pipe)
        for option in ["-e", "-p"]:
            for default_signals in [True, False]:
                done = subprocess.run([INLAY, option, "(while #t (print 1))"], stdout=pipe,
                                      stderr=subprocess.PIPE, text=True, timeout=300,
                                      restore_signals=default_signals)
                self.assert_fails(done, "print: standard output: Broken pipe")

    @unittest.skipUnless(os.path.exists("/dev/full"), "no device that is always full")
    def test_a_full_disk_is_an_error_however_the_script_ends(self) -> None:
        for code in ['(write 1 (open-output-file "/dev/full"))',
                     '(with-output-to-file "/dev/full" (lambda () (write 1) (exit 0)))',
                     '(with-output-to-file "/dev/full" (lambda () (write 1) (emergency-exit)))']:
            self.assert_fails(self.inlay("-e", code), "/dev/full: No space left on device")
        with open("/dev/full", "wb") as full:
            for words in [["-e", "(display 1) (exit)"], ["-p", "1"], ["--version"]]:
                done = subprocess.run([INLAY, *words], stdout=full, stderr=subprocess.PIPE,
                                      text=True)
                self.assert_fails(done, "standard output")
            for option in ["-e", "-p"]:
                command = [INLAY, option, "(write 1 (current-error-port))"]
                self.assertEqual(subprocess.call(command, stderr=full), 1)

    def test_a_program_that_cannot_be_read_is_an_error(self) -> None:
        folder = os.open(self.folder, os.O_RDONLY)
        self.addCleanup(os.close, folder)
        for words in [[INLAY], [INLAY, "-"], [INLAY, "--check", "-"]]:
            done = subprocess.run(words, stdin=folder, capture_output=True, text=True)
            self.assert_fails(done, "cannot read standard input: Is a directory")

    def test_libraries_are_found_in_each_given_folder(self) -> None:
        self.save("one/game/ai.sld", "(define-library (game ai) (import (scheme base))"
                                     " (export depth) (begin (define depth 3)))")
        code = "(import (game ai)) depth"
        self.assert_prints(self.inlay("-I", "none", "-I", "one", "-p", code), "3\n")
        self.assert_prints(self.inlay("-Ione", "-p", code), "3\n")
        self.assert_fails(self.inlay("-p", code), "(game ai)")

    def test_fold_case_folds_names(self) -> None:
        self.assert_prints(self.inlay("--fold-case", "-p", "(CAR '(Ab))"), "ab\n")

    def test_the_command_is_written_with_the_public_api_alone(self) -> None:
        sources = sorted((ROOT / "examples/cli").glob("*.[ch]pp"))
        self.assertTrue(sources)
        for source in sources:
            text = source.read_text(encoding="utf-8")
            self.assertNotRegex(text, r"\bdetail *(::|/)|:: *detail\b", source.name)

    def test_disassemble_lists_procedures_and_still_runs(self) -> None:
        done = self.inlay("--disassemble", "-p", "(define (triple x) (* x 3)) (triple 5)")
        self.assertIn("triple", done.stdout)
        self.assertTrue(done.stdout.endswith("\n15\n"), done.stdout)

    def test_the_sandbox_runs_a_file_that_can_write_none(self) -> None:
        self.save("mod.scm", '(display 1) (close-port (open-output-file "made"))')
        done = self.inlay("--sandbox", "mod.scm")
        self.assert_fails(done, "open-output-file")
        self.assertEqual(done.stdout, "1")
        self.assertFalse((self.folder / "made").exists())
        self.assert_prints(self.inlay("mod.scm"), "1")
        self.assertTrue((self.folder / "made").exists())

    def test_max_steps_stops_an_endless_loop(self) -> None:
        self.assert_fails(self.inlay("--max-steps", "2000", "-e", "(let on () (on))"), "step")
        self.assert_prints(self.inlay("-p", "(+ 1 2)", "--max-steps=100000"), "3\n")

    def test_a_value_too_large_to_print_is_an_error(self) -> None:
        code = "(do ((n 0 (+ n 1)) (x 0 (list x x))) ((= n 60) x))"
        self.assert_fails(self.inlay("--max-steps", "10000", "-p", code), "step limit")

    def test_max_memory_refuses_what_would_pass_it(self) -> None:
        code = "(bytevector-length (make-bytevector 2000000 0))"
        self.assert_fails(self.inlay("--max-memory", "1000000", "-p", code), "memory")
        self.assert_prints(self.inlay("--max-memory", "8M", "-p", code), "2000000\n")

    def test_the_sandbox_names_what_it_withholds(self) -> None:
        self.save("other.scm", "1")
        for code in ['(load "other.scm")', '(include "other.scm")']:
            self.assert_fails(self.inlay("--sandbox", "-e", code), "access::files")
        for code in ["(read-line)", '(get-environment-variable "PATH")', "(command-line)"]:
            self.assert_fails(self.inlay("--sandbox", "-e", code), "access::process")

    def test_no_script_outlives_max_steps_or_max_memory(self) -> None:
        code = "(dynamic-wind list (lambda () (catch (do loop (carry (list cry))))) newline)"
        for option, cause in [("--max-steps", "step limit"), ("--max-memory", "memory limit")]:
            done = self.inlay(option, "300000", "-e", code)
            self.assert_fails(done, cause)
            self.assertEqual(done.stdout, "")

    def test_version_and_help_print_and_succeed(self) -> None:
        self.assert_prints(self.inlay("--version"), f"inlay {VERSION}\n")
        done = self.inlay("--help")
        self.assertEqual((done.stdout[:12], done.returncode), ("usage: inlay", 0))

    def test_bad_usage_names_the_option_and_runs_nothing(self) -> None:
        for words in [["--fast"], ["--sandbox=1"], ["-e"], ["-I"], ["--max-steps", "ten"],
                      ["--max-steps", "-1"], ["--max-steps", "0"], ["--max-steps", "9" * 30],
                      ["--max-memory", ""], ["--max-memory", "99999999999G"]]:
            with self.subTest(words):
                done = self.inlay("-e", "(display 1)", *words)
                self.assert_fails(done, words[0], status=2)
                self.assertEqual(done.stdout, "")

    def test_check_lists_each_mistake_of_each_file_and_runs_nothing(self) -> None:
        self.save("a.scm", '(define (f x) (if))\n(open-output-file "made")\n(f 1 2)')
        self.save("b.scm", "(f 1)")
        done = self.inlay("--check", "a.scm", "b.scm", "absent.scm", "-", piped="(car)")
        self.assertEqual([line.partition(" ")[0] for line in done.stderr.splitlines()],
                         ["a.scm:1:15:", "a.scm:3:1:", "b.scm:1:2:", "absent.scm:1:1:",
                          "<stdin>:1:1:"])
        self.assertEqual((done.stdout, done.returncode), ("", 1))
        self.assertFalse((self.folder / "made").exists())

    def test_check_follows_libraries_includes_and_loads(self) -> None:
        self.save("lib/ai.sld", '(define-library (ai) (import (scheme base)) (export think)'
                                ' (include "think.scm"))')
        self.save("lib/think.scm", "(define (think x) (raise x))\n(think 1)")
        self.save("more.scm", '(define (rest) 1) (load "more.scm")')
        self.save("good.scm", '(import (ai)) (load "more.scm") (think (rest))')
        self.assert_prints(self.inlay("--check", "good.scm", "-I", "lib"), "")
        self.save("lib/think.scm", "(define (think x) x)\n(think)")
        self.assert_fails(self.inlay("-Ilib", "--check", "good.scm"),
                          "lib/think.scm:2:1: think: expected 1 argument, got 0")

    def test_check_passes_the_benchmarks(self) -> None:
        programs = [str(path) for path in ROOT.glob("tests/bench/programs/*.scm")
                    if path.stem not in ("bounces", "distance")]
        self.assert_prints(self.inlay("--check", *programs), "")

    def test_check_needs_a_file(self) -> None:
        self.assert_fails(self.inlay("--check"), "--check", status=2)

    def test_the_manuals_name_every_option(self) -> None:
        options = set(re.findall(r"(?<= )--?[A-Za-z][a-z-]*", self.inlay("--help").stdout))
        for page in ["examples/cli/inlay.1", "docs/command.md"]:
            text = (ROOT / page).read_text(encoding="utf-8").replace("\\-", "-")
            self.assertEqual({option for option in options if option not in text}, set(), page)

    def test_the_repl_writes_values_and_outlives_errors(self) -> None:
        done = self.type_at_terminal("(define x 20)\n(car x)\n(display x)\n(+ x 1)\n")
        self.assert_fails(done, "car: expected a pair, got 20", status=0)
        self.assertEqual(done.stdout, "> > > 20\n> 21\n> \n")

    def test_exit_ends_the_repl(self) -> None:
        self.assert_prints(self.type_at_terminal("(exit 3)\n1\n"), "> ", 3)


if __name__ == "__main__":
    run_tests()
