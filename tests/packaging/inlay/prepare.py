"""Fill a folder with a fresh single header, and the other headers beside it: prepare.py FOLDER

Some tests include inner headers too. One that the single header always declares becomes another
name for it, and any other keeps its own text. No bodies are put there but the single header's.
"""
import runpy
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[3]
HEADERS = ROOT / "include"


def contents() -> dict[str, str]:
    generator = runpy.run_path(str(ROOT / "single_include/generate.py"))
    declared = generator["always_declared"]()
    texts = {}
    for header in HEADERS.rglob("*.hpp"):
        name = header.relative_to(HEADERS).as_posix()
        guard = generator["guard_of"](name)
        own_text = f"#ifndef {guard}\n#define {guard}\n{header.read_text('utf-8')}#endif\n"
        texts[name] = "#include <inlay/inlay.hpp>\n" + ("" if name in declared else own_text)
    return texts | {f"inlay/{name}": text for name, text in generator["single_headers"]().items()}


if __name__ == "__main__":
    for name, text in contents().items():
        file = Path(sys.argv[1]).parent / name
        if not file.exists() or file.read_text("utf-8") != text:
            file.parent.mkdir(parents=True, exist_ok=True)
            file.write_text(text, "utf-8")
