"""Aubrey Jaffer's R4RS test, read from Debian's scm package: r4rs.py INLAY"""
import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

from harness import run_tests

INLAY = str(Path(sys.argv[1]).resolve())
SUITE = Path("/usr/share/doc/scm/examples/r4rstest.scm")

# The suite keeps its failures in `errs`, newest first, as (section (got expected call)).
DRIVER = """
(load "r4rstest.scm") (test-cont) (test-sc4) (test-delay)
(define (operator-name operator)
  (cond ((assq operator (list (list eqv? 'eqv?) (list equal? 'equal?) (list / '/))) => cadr)
        (else operator)))
(print "failures:")
(for (failure in (reverse errs))
  (let-values (((got expected call) (apply values (cadr failure))))
    (print (car failure) " " (operator-name (car call)) " gave " got ", not " expected)))
"""

# R7RS tells 0.0 from -0.0, and a complex number with an inexact zero part from a real one.
WHERE_R7RS_DIFFERS = [
    *["(6 2) eqv? gave #f, not #t", "(6 2) equal? gave #f, not #t"] * 2,
    *["(6 5 5) / gave 0.25+0.0i, not 0.25"] * 2,
]


class R4rs(unittest.TestCase):
    def test_only_the_checks_that_contradict_r7rs_fail(self) -> None:
        with tempfile.TemporaryDirectory() as folder:
            shutil.copy(SUITE, folder)
            done = subprocess.run([INLAY, "--fold-case", "-e", DRIVER], cwd=folder, text=True,
                                  stdin=subprocess.DEVNULL, capture_output=True, errors="replace")
        self.assertEqual((done.stderr, done.returncode), ("", 0))
        log, _, failures = done.stdout.rpartition("failures:\n")
        self.assertEqual(failures.splitlines(), WHERE_R7RS_DIFFERS)
        for optional_part in ["inexact numbers", "bignums"]:
            self.assertIn(";testing " + optional_part, log)


if __name__ == "__main__":
    run_tests()
