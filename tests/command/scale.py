"""Programs that run long or deep: scale.py INLAY"""
import sys
import unittest

from harness import measure, run_tests

INLAY = sys.argv[1]


class Scale(unittest.TestCase):
    def test_a_hundred_million_allocating_tail_calls_take_under_20_megabytes(self) -> None:
        run = measure([INLAY, "-p", """
            (define (ping n last) (if (= n 100000000) (car last) (pong (+ n 1) (cons n n))))
            (define (pong n last) (ping (+ n 1) (list n (car last))))
            (ping 0 #f)"""])
        self.assertEqual(run.output, "99999999\n")
        self.assertLess(run.peak_kilobytes * 1024, 20_000_000)

    def test_recursion_goes_a_million_calls_deep(self) -> None:
        run = measure([INLAY, "-p", """
            (define (count-down n) (if (= n 0) '() (cons n (count-down (- n 1)))))
            (define (sum items) (if (null? items) 0 (+ (car items) (sum (cdr items)))))
            (sum (count-down 1000000))"""])
        self.assertEqual(run.output, "500000500000\n")


if __name__ == "__main__":
    run_tests()
