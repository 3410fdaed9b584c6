"""Check that each link of the manual leads to a file, and to a heading that the file has."""
import re
import unittest
from pathlib import Path

from harness import ROOT, run_tests


def prose_of(page: Path) -> str:
    return re.sub(r"^ *```.*?^ *```", "", page.read_text("utf-8"), flags=re.M | re.S)


def anchors_of(page: Path) -> set[str]:
    return {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-")
            for heading in re.findall(r"^#+ (.*)", prose_of(page), re.M)}


class Links(unittest.TestCase):
    def test_every_link_leads_somewhere(self) -> None:
        broken = []
        for page in [ROOT / "README.md", *ROOT.glob("docs/*.md")]:
            for name, anchor in re.findall(r"\]\(([\w./-]*)(?:#([\w-]+))?\)", prose_of(page)):
                target = page.parent / name if name else page
                if not target.exists() or anchor and anchor not in anchors_of(target):
                    broken.append(f"{page.name}: {name}#{anchor}")
        self.assertEqual(broken, [])


if __name__ == "__main__":
    run_tests()
