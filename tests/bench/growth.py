#!/usr/bin/env python3
"""Times each job at its usual size and at ten times that: growth.py INLAY

A job whose cost is in proportion to its size has a ratio near 10, and one that is quadratic near
100. The time is the processor's, less that of an empty program, and the best of three runs.
"""
import resource
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Callable

WORST_RATIO = 25  # a larger job misses the cache more often


def each(count: int, pattern: str) -> str:
    return " ".join(pattern.replace("@", str(index)) for index in range(count))


JOBS: dict[str, tuple[int, Callable[[int], str]]] = {
    "global definitions": (10000, lambda n: each(n, "(define (f@ x) (+ x @)) (f@ 1)")),
    "local definitions": (2000, lambda n: "(let () " + each(
        n, "(define (f@ x) (if (pair? x) (f0 (cdr x)) @)) (define v@ (f@ 1))") + " 1)"),
    "let* bindings": (2000, lambda n: "(let* ((a 0) " + each(n, "(v@ (+ a @))") + ") a)"),
    "record types": (1000, lambda n: each(n, "(define-record-type t@ (m@ x) p@ (x x@))")),
    "cond clauses": (10000, lambda n: "(define (f x) (cond " + each(n, "((= x @) 'a@)")
                     + ")) (f 0)"),
    "a data file": (50000, lambda n: "(length '(" + each(n, '(item@ "é@" @.5 #(1 2))') + "))"),
    "read from a port": (50000, lambda n: f"""
        (define port (open-input-string "{each(n, "(é@ @.5)")}"))
        (until (eof-object? (read port)))"""),
    "strings outside ASCII": (500000, lambda n: f"""
        (define text (make-string {n} #\\λ))
        (define port (open-output-string))
        (dotimes (i {n}) (string-set! text i (string-ref text (- {n} i 1)))
                         (write-string (substring text i (+ i 1)) port))
        (string-upcase (get-output-string port))"""),
    "structured keys": (50000, lambda n: f"""
        (define table (make-hash-table))
        (define (key i) (list 'at (make-list 8 0) (vector (quotient i 100) (remainder i 100))))
        (dotimes (i {n}) (hash-table-set! table (key i) i))
        (dotimes (i {n}) (hash-table-ref table (key i)))"""),
    "call/cc in deep recursion": (100000, lambda n: f"""
        (define (dive n) (if (= n 0) 0 (+ (call/cc (lambda (k) (k 1))) (dive (- n 1))
                                          (call/cc (lambda (k) 1)))))
        (dive {n})"""),
    "a macro that counts": (20000, lambda n: f"""
        (define-syntax count (syntax-rules () ((_ () all) 'all)
                                              ((_ (x y ...) all) (count (y ...) (x . all)))))
        (count ({each(n, "@")}) ())"""),
    "a macro that nests": (300, lambda n: f"""
        (define-syntax any (syntax-rules () ((_) #f)
                                            ((_ x y ...) (let ((t x)) (if t t (any y ...))))))
        (define (f a) (any {each(n, "(= a @)")}))
        (dotimes (i 20) ((eval (procedure-body f)) -1))"""),
}


def seconds(inlay: str, text: str) -> float:
    def used() -> float:
        usage = resource.getrusage(resource.RUSAGE_CHILDREN)
        return usage.ru_utime + usage.ru_stime

    with tempfile.TemporaryDirectory() as folder:
        program = Path(folder) / "job.scm"
        program.write_text(text, encoding="utf-8")
        times = []
        for _ in range(3):
            before = used()
            subprocess.run([inlay, program], check=True)
            times.append(used() - before)
        return min(times)


def main(inlay: str) -> int:
    start_up = seconds(inlay, "")
    worst = 0.0
    print("| Job | Size | Time (ms) | At ten times (ms) | Ratio |\n|---|--:|--:|--:|--:|")
    for name, (size, text) in JOBS.items():
        small, large = (seconds(inlay, text(n)) - start_up for n in (size, 10 * size))
        worst = max(worst, large / small)
        print(f"| {name} | {size:,} | {small * 1000:.1f} | {large * 1000:.0f} "
              f"| {large / small:.1f} |", flush=True)
    return int(worst > WORST_RATIO)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1]) if len(sys.argv) == 2 else __doc__)
