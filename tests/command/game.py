"""Run the example game without a screen: game.py PROGRAM"""
import os
import re
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

from harness import ROOT, run_tests

PASTURE = ROOT / "examples/game/pasture.scm"


def play(script: Path, seed: int, frames: int) -> str:
    return subprocess.check_output([sys.argv[1], script, str(seed), str(frames)], text=True)


class Game(unittest.TestCase):
    def setUp(self) -> None:
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.script = Path(folder.name) / "game.scm"

    def save(self, name: str, text: str, when: int = 1) -> None:
        draft = self.script.with_suffix(".new")
        draft.write_text(text, encoding="utf-8")
        os.utime(draft, (when, when))
        draft.replace(self.script.with_stem(name))

    def test_a_seed_decides_the_whole_game(self) -> None:
        played = play(PASTURE, 7, 600)
        self.assertEqual(played.splitlines()[-1], "frame 600  sheep 32  born 28  lost 12")
        self.assertEqual(played, play(PASTURE, 7, 600))
        self.assertNotEqual(played, play(PASTURE, 8, 600))

    def test_every_sheep_is_accounted_for(self) -> None:
        played = play(PASTURE, 1, 1000)
        sheep, born, lost = map(int, re.findall(r"\d+", played.splitlines()[-1])[1:])
        self.assertEqual(sheep, 16 + born - lost)
        self.assertEqual(played.count("A wolf takes a sheep"), lost)
        self.assertNotIn(".scm", played)

    def test_a_stuck_or_failing_behaviour_does_not_stop_the_game(self) -> None:
        self.save("stuck", "(define (live) (while #t #t))")
        self.save("failing", "(define (live) (car self))")
        self.save("game", """(define (start) (spawn! "stuck" (make-vec2 0 0))
                                             (spawn! "failing" (make-vec2 0 0)))
                             (define (status) (+ (population "stuck") (population "failing")))""")
        played = play(self.script, 1, 50)
        self.assertIn("car: expected a pair", played)
        self.assertEqual(played.splitlines()[-1], "frame 50  1")

    def test_saving_the_main_script_reloads_it_and_a_bad_save_changes_nothing(self) -> None:
        self.save("a", "(define (live) (while #t (say) (wait 50)))")
        self.check_reloading("game", '(define (start) (spawn! "a" (make-vec2 0 0)))')

    def test_saving_a_kind_reloads_its_animals_and_a_bad_save_changes_nothing(self) -> None:
        self.save("game", '(define (start) (spawn! "a" (make-vec2 0 0)))')
        self.check_reloading("a", "(define (live) (while #t (say) (wait 50)))")

    def check_reloading(self, name: str, rest: str) -> None:
        text = '(define (say) (print "{}"))' + rest
        self.save(name, text.format("old"))
        command = [sys.argv[1], str(self.script), "1", "10000000"]
        with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as game:
            def next_with(*words: str) -> str:
                return next(line for line in game.stdout or () if any(w in line for w in words))
            try:
                next_with("old")
                self.save(name, text.format("bad") + "\n(car 5)", 2)
                next_with("expected a pair")
                self.assertEqual(next_with("old", "bad"), "old\n")
                self.save(name, text.format("new"), 3)
                next_with("reloaded")
                self.assertEqual(next_with("old", "new"), "new\n")
            finally:
                game.kill()


if __name__ == "__main__":
    run_tests()
