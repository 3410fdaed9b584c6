"""Fill a folder with a fresh single header, and nothing else of inlay: prepare.py FOLDER

Some unit tests include inner headers. Each of those becomes another name for the single one.
"""
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[3]
HEADERS = ROOT / "include/inlay"

if __name__ == "__main__":
    folder = Path(sys.argv[1])
    subprocess.run([sys.executable, ROOT / "single_include/generate.py", folder / "inlay.hpp"],
                   check=True)
    for header in HEADERS.rglob("*.hpp"):
        stand_in = folder / header.relative_to(HEADERS)
        if not stand_in.exists():
            stand_in.parent.mkdir(parents=True, exist_ok=True)
            stand_in.write_text("#include <inlay/inlay.hpp>\n", encoding="utf-8")
