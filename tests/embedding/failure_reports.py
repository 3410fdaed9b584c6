"""Check what Catch2 prints for the failing case of fixtures.cpp: failure_reports.py PROGRAM"""
import subprocess
import sys
import unittest

from harness import run_tests


class Reports(unittest.TestCase):
    def assert_reported(self, *reports: str) -> None:
        run = subprocess.run([sys.argv[1], "[failing]"], capture_output=True, encoding="utf-8")
        self.assertNotEqual(run.returncode, 0)
        printed = " ".join(run.stdout.split()).replace(": explicitly with message:", "")
        for report in reports:
            self.assertIn(report, printed)

    def test_a_failure_in_a_script_is_at_its_own_line(self) -> None:
        self.assert_reported(
            'sums.scm:3: FAILED sums: (test-equal "two" 3 (+ 1 1)) expected: 3 got: 2',
            'sums.scm:4: FAILED sums: (test-assert (error "broken:" "badly")) '
            'raised: broken: "badly"',
            "sums.scm:5: FAILED sums: (test-assert #t) passed, but was expected to fail",
            "sums.scm:6: FAILED expected 9 tests in the group sums, got 4",
            "sums.scm:7: FAILED sums.scm:7:16: car: expected a pair, got 1",
            "empty.scm:1: FAILED the script ran no test",
            "assertions: 10 | 1 passed | 9 failed")

    def test_a_failed_assertion_shows_what_came_instead(self) -> None:
        self.assert_reported(
            '"(list 1 2)" evaluates to 3 it gave (1 2)',
            'raises an error of kind read that says "words" it raised <eval>:1:1: car: expected',
            '(a "b") == (1)')


if __name__ == "__main__":
    run_tests()
