"""The REPL, through a pseudo-terminal: repl.py INLAY [libedit]"""
import fcntl
import os
import pty
import re
import select
import struct
import subprocess
import sys
import tempfile
import termios
import time
import unittest
from pathlib import Path

from harness import run_tests

INLAY = str(Path(sys.argv[1]).resolve())
PATIENCE = 120  # seconds; only a hang comes near it
CTRL_C, CTRL_D, UP = "\x03", "\x04", "\x1b[A"

needs_editor = unittest.skipUnless("libedit" in sys.argv[2:], "plain input")


class Terminal:
    """The command on a terminal of its own, 40 columns wide."""

    def __init__(self, variables: dict[str, str]) -> None:
        self.keyboard, screen = pty.openpty()
        fcntl.ioctl(screen, termios.TIOCSWINSZ, struct.pack("4H", 24, 40, 0, 0))
        self.process = subprocess.Popen(
            [INLAY], stdin=screen, stdout=screen, stderr=screen, env={**os.environ, **variables},
            start_new_session=True, preexec_fn=lambda: fcntl.ioctl(0, termios.TIOCSCTTY, 0))
        os.close(screen)
        self.type("")

    def type(self, keys: str, until: str = "\n> ") -> str:
        """Returns what then appears, which must come to end in `until`."""
        os.write(self.keyboard, keys.encode())
        shown = b""
        while not shown.endswith(until.encode()):
            if not select.select([self.keyboard], [], [], PATIENCE)[0]:
                raise AssertionError(f"expected {until!r} after {shown!r}")
            shown += os.read(self.keyboard, 1).replace(b"\r", b"")
        return shown.decode()

    def enter(self, line: str) -> str:
        """Returns the answer, without the echo before it and the prompt after it."""
        self.type(line + "\n", until="\n")
        shown = self.type("", until="> ")
        while not ("\n" + shown).endswith("\n> "):
            shown += self.type("", until="> ")
        return shown.removesuffix("> ").rstrip("\n")

    def wait_until_reading(self) -> None:
        """A signal that comes between the prompt and the read does not end the read."""
        while Path(f"/proc/{self.process.pid}/stat").read_text().split()[2] != "S":
            time.sleep(0.01)

    def close(self) -> None:
        self.process.kill()
        self.process.wait()
        os.close(self.keyboard)


class Repl(unittest.TestCase):
    def setUp(self) -> None:
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.history = str(Path(scratch.name) / "history")
        self.repl = self.start()

    def start(self, **variables: str) -> Terminal:
        terminal = Terminal({"TERM": "xterm", "NO_COLOR": "1", "INLAY_HISTORY": self.history,
                             "EDITRC": os.devnull, **variables})
        self.addCleanup(terminal.close)
        return terminal

    def test_an_entry_goes_on_until_it_is_complete(self) -> None:
        self.repl.type('(string-length "a\n', until="\n  ")
        self.assertEqual(self.repl.enter('λ")'), "3")

    def test_a_stray_parenthesis_is_an_error_at_once(self) -> None:
        self.assertIn("<repl>:1:2: unexpected )", self.repl.enter("1)"))

    def test_no_value_shows_nothing_and_several_get_a_line_each(self) -> None:
        self.assertEqual(self.repl.enter("(define x 1)"), "")
        self.assertEqual(self.repl.enter('(values x "b")'), '1\n"b"')

    def test_a_long_value_fits_the_terminal(self) -> None:
        shown = self.repl.enter("(make-list 3 (iota 9))")
        self.assertEqual(shown, "(" + "\n ".join(["(0 1 2 3 4 5 6 7 8)"] * 3) + ")")

    def test_ctrl_c_stops_running_code_and_keeps_definitions(self) -> None:
        self.repl.enter("(define kept 7)")
        self.repl.type("(begin (print 12 34) (while #t))\n", until="1234\n")
        self.assertIn("interrupted", self.repl.type(CTRL_C))
        self.assertEqual(self.repl.enter("kept"), "7")

    def test_ctrl_c_in_a_read_is_an_interrupt_that_no_script_can_catch(self) -> None:
        self.repl.type("(guard (e (#t 'caught)) (print 12 34) (read-line))\n", until="1234\n")
        shown = self.repl.type(CTRL_C)
        self.assertIn("interrupted", shown)
        self.assertNotIn("\ncaught", shown)
        self.repl.type("(begin (print 12 34) (read-line))\n", until="1234\n")
        self.assertIn('"next"', self.repl.type("next\n"))

    def test_a_pasted_tab_is_kept(self) -> None:
        self.repl.enter("(define dragon-count 3)")
        for code, value in [("(+ 1\t2)", "3"), ("(if\t#t\t\t1\t2)", "1"),
                            ("(let ((drag\t5)) drag)", "5"), ('"\tdrag\t x"', r'"\tdrag\t x"')]:
            self.assertEqual(self.repl.enter(code), value)

    def test_ctrl_c_drops_an_unfinished_entry(self) -> None:
        self.repl.type("(list 1\n", until="\n  ")
        self.repl.wait_until_reading()
        self.repl.type(CTRL_C)
        self.assertEqual(self.repl.enter("(+ 1 2)"), "3")

    def test_ctrl_d_and_quit_leave_with_success(self) -> None:
        for terminal, keys in [(self.repl, CTRL_D), (self.start(), ",quit\n")]:
            terminal.type(keys, until="\n")
            self.assertEqual(terminal.process.wait(PATIENCE), 0)

    def test_colour_needs_a_terminal_that_wants_it(self) -> None:
        colourful = self.start(NO_COLOR="")
        self.assertEqual(colourful.enter("5"), "\x1b[36m5\x1b[0m")
        self.assertIn("\x1b[31m<repl>:1:1: car:", colourful.enter("(car 5)"))
        self.assertNotIn("\x1b", self.repl.enter("(car 5)"))
        self.assertEqual(self.start(NO_COLOR="", TERM="dumb").enter("5"), "5")

    def test_help_shows_a_name_or_the_commands(self) -> None:
        self.assertEqual(self.repl.enter(",help when").splitlines(),
                         ["(when test expression ...)",
                          "Runs the expressions if the test is true."])
        self.assertEqual(self.repl.enter(",h vector-ref").splitlines(),
                         ["(vector-ref vector index)", "The element at index, counting from 0."])
        self.assertEqual(self.repl.enter(",help zork"), "nothing is named zork")
        self.assertIn(",disassemble CODE", self.repl.enter(",help"))

    def test_a_wrong_command_says_what_is_right(self) -> None:
        self.assertEqual(self.repl.enter(",zap"), "there is no command ,zap; try ,help")
        self.assertEqual(self.repl.enter(","), "there is no command ,; try ,help")
        self.assertEqual(self.repl.enter(",time"), "usage: ,time CODE")

    def test_time_runs_code_and_measures_it(self) -> None:
        self.assertRegex(self.repl.enter(",time (+ 1 2)"), r"^3\n; [0-9.]+ ms, \d+ steps$")

    def test_expand_shows_scheme_and_keeps_variables_apart(self) -> None:
        self.repl.type("(define-syntax or2 (syntax-rules ()\n", until="\n  ")
        self.repl.enter("((_ a b) (let ((t a)) (if t t b)))))")
        for code, expanded in [
            ("(or2 'x t)", "(let ((t.1 'x)) (if t.1 t.1 t))"),
            ("(define (f . a) (when a 1 2))", "(define f (lambda a (if a (begin 1 2))))"),
            ("(while 1 (break 2))", "(call/cc (lambda (break) (while 1 (break 2))))"),
        ]:
            self.assertEqual(re.sub(r"\s+", " ", self.repl.enter(",expand " + code)), expanded)
        self.assertEqual(self.repl.enter(",e (define (f) (when a (aim) (run)))"),
                         "(define f\n  (lambda ()\n    (if a (begin (aim) (run)))))")
        self.assertEqual(self.repl.enter("(defined? f)"), "#f")
        self.assertIn("usage: (if", self.repl.enter(",expand (list (if))"))

    def test_disassemble_lists_a_procedure_or_code_and_runs_neither(self) -> None:
        self.repl.enter("(define (twice x) (* x 2))")
        self.assertRegex(self.repl.enter(",disassemble twice"), r"^twice:\n +0 +\w+")
        self.assertRegex(self.repl.enter(",disassemble (exit 3)"), r"^top level:\n")
        self.assertIn("primitive", self.repl.enter(",disassemble car"))

    @needs_editor
    def test_tab_completes_a_name_or_lists_the_choices(self) -> None:
        self.repl.enter("(define dragon-count 3)")
        self.assertEqual(self.repl.enter("(+ drag\t 1)"), "4")
        self.assertRegex(self.repl.type("char-up\t", until="> char-up"),
                         r"\nchar-upcase +char-upper-case\?\n")

    @needs_editor
    def test_tab_completes_a_command(self) -> None:
        self.repl.type(",dis\t", until="assemble")
        self.assertIn("primitive", self.repl.enter(" car"))

    @needs_editor
    def test_the_history_has_whole_entries_and_outlives_the_process(self) -> None:
        self.repl.type("(* 6\n", until="\n  ")
        self.repl.enter("7)")
        for terminal in [self.repl, self.start()]:
            self.assertRegex(terminal.type(UP + "\n"), r"\n42\n> $")


if __name__ == "__main__":
    run_tests()
