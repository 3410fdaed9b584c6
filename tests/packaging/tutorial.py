"""Do what the tutorial tells its reader to do, and check that the reader sees what it shows.

- A block whose paragraph ends in "`name`:" is the whole text of that file.
- A `sh` block is commands, which must succeed without a warning.
- A `console` block is a transcript. "$ " starts a program, and "> " is its prompt, after which
  stands what the reader types. A program that is left at its prompt goes on in the next block.
"""
import re
import shlex
import subprocess
from pathlib import Path

BLOCK = re.compile(r"(?:`([^`\n]+)`:\n\n)?^```(\w*)\n(.*?)^```", re.M | re.S)
PROMPT = "> "


class Terminal:
    def __init__(self, folder: Path, environment: dict[str, str]) -> None:
        self.folder = folder
        self.environment = environment
        self.program: subprocess.Popen[str] | None = None

    def run(self, commands: str) -> None:
        done = subprocess.run(["sh", "-ec", commands], cwd=self.folder, env=self.environment,
                              encoding="utf-8", stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
        if done.returncode != 0 or "warning" in done.stdout.lower():
            raise AssertionError(commands + done.stdout)

    def replay(self, transcript: str) -> None:
        seen = ""
        for line in transcript.splitlines(keepends=True):
            if line.startswith("$ "):
                self.start(line.removeprefix("$ "))
                seen += line + self.output()
            elif line.startswith(PROMPT):
                assert self.program and self.program.stdin, f"no program reads {line}"
                print(line.removeprefix(PROMPT), end="", file=self.program.stdin, flush=True)
                seen += line + self.output()
        if seen != transcript:
            raise AssertionError(f"the tutorial shows\n{transcript}but a reader sees\n{seen}")

    def start(self, command: str) -> None:
        assert self.program is None, f"a program is still running before {command}"
        self.program = subprocess.Popen(
            shlex.split(command), cwd=self.folder, env=self.environment, encoding="utf-8",
            stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.STDOUT)

    def output(self) -> str:
        """What the program prints before it prompts or ends."""
        assert self.program and self.program.stdout
        text = ""
        while character := self.program.stdout.read(1):
            text += character
            if text.rpartition("\n")[2] == PROMPT:
                return text.removesuffix(PROMPT)
        assert self.close() == 0, f"the program failed after\n{text}"
        return text

    def close(self) -> int:
        """Ends the program's input, and returns its exit status."""
        program, self.program = self.program, None
        if program is None:
            return 0
        program.communicate()
        return program.returncode


def follow(page: Path, folder: Path, environment: dict[str, str]) -> None:
    terminal = Terminal(folder, environment)
    blocks = BLOCK.findall(page.read_text("utf-8"))
    assert any(language == "console" for _, language, _ in blocks), "the page shows no output"
    try:
        for name, language, text in blocks:
            if language == "sh":
                terminal.run(text)
            elif language == "console":
                terminal.replay(text)
            else:
                assert name, f"this block is neither run nor saved:\n{text}"
                (folder / name).write_text(text, "utf-8")
    finally:
        terminal.close()
