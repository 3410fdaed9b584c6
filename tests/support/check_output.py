"""Compare output with the "// prints" comments in its source: check_output.py PROGRAM SOURCE..."""
import re
import subprocess
import sys
import unittest
from pathlib import Path

from harness import run_tests


class Output(unittest.TestCase):
    def test_the_program_prints_what_its_comments_say(self) -> None:
        source = "".join(Path(name).read_text(encoding="utf-8") for name in sys.argv[2:])
        printed = subprocess.check_output(sys.argv[1], stdin=subprocess.DEVNULL, encoding="utf-8")
        printed = re.sub(r"^={79}\n(.*\n)\n\Z", r"\1", printed)  # the frame of Catch2's summary
        self.assertEqual(printed.splitlines(), re.findall(r"// prints (.*)", source))


if __name__ == "__main__":
    run_tests()
