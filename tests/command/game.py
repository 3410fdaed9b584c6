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

    def save(self, text: str, when: int) -> None:
        draft = self.script.with_suffix(".new")
        draft.write_text(text, encoding="utf-8")
        os.utime(draft, (when, when))
        draft.replace(self.script)

    def test_a_seed_decides_the_whole_game(self) -> None:
        played = play(PASTURE, 7, 600)
        self.assertEqual(played.splitlines()[-1], "frame 600  sheep 31  born 26  lost 11")
        self.assertEqual(played, play(PASTURE, 7, 600))
        self.assertNotEqual(played, play(PASTURE, 8, 600))

    def test_every_sheep_is_accounted_for(self) -> None:
        played = play(PASTURE, 1, 1000)
        sheep, born, lost = map(int, re.findall(r"\d+", played.splitlines()[-1])[1:])
        self.assertEqual(sheep, 16 + born - lost)
        self.assertEqual(played.count("A wolf takes a sheep"), lost)
        self.assertNotIn("pasture.scm", played)

    def test_a_stuck_or_failing_behaviour_does_not_stop_the_game(self) -> None:
        self.save("""(define (start) (spawn! "a" 0 0 (lambda (self) (while #t #t)))
                                     (spawn! "a" 0 0 car))
                     (define (status) (population "a"))""", 1)
        played = play(self.script, 1, 50)
        self.assertIn("car: expected a pair", played)
        self.assertEqual(played.splitlines()[-1], "frame 50  1")

    def test_saving_reloads_the_script_and_a_bad_save_changes_nothing(self) -> None:
        text = """(define (say) (print "{}"))
                  (define (start) (spawn! "a" 0 0 (lambda (self) (while #t (say) (wait 50)))))"""
        self.save(text.format("old"), 1)
        command = [sys.argv[1], str(self.script), "1", "10000000"]
        with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as game:
            def next_with(*words: str) -> str:
                return next(line for line in game.stdout or () if any(w in line for w in words))
            try:
                next_with("old")
                self.save(text.format("bad") + "\n(car 5)", 2)
                next_with("expected a pair")
                self.assertEqual(next_with("old", "bad"), "old\n")
                self.save(text.format("new"), 3)
                next_with("reloaded")
                self.assertEqual(next_with("old", "new"), "new\n")
            finally:
                game.kill()


if __name__ == "__main__":
    run_tests()
