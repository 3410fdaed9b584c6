"""Each way of getting inlay into a project: routes.py BUILD_FOLDER VERSION ENGINE COMPILER...

The projects of consumers/ are built in a scratch folder, from a git repository made there of the
working tree. The one that copies the single header compiles all of it. The others differ only in
how they find the headers, so they link ENGINE, a library of the engine already compiled.
"""
import json
import os
import shlex
import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

from harness import ROOT, run_tests

BUILD, VERSION, ENGINE, *COMPILER = sys.argv[1:]
WARNINGS = ["-Wall", "-Wextra", "-Wpedantic", "-Wshadow", "-Wconversion", "-Werror"]
CONSUMERS = ROOT / "tests/packaging/consumers"

scratch = tempfile.TemporaryDirectory(prefix="inlay-routes-")
REPOSITORY = Path(scratch.name) / "inlay"
ARCHIVE = Path(scratch.name) / f"release/meson-dist/inlay-{VERSION}.tar.gz"
PREFIX = Path(scratch.name) / "prefix"

# The last word of COMPILER is the compiler itself; any before it start ccache.
ENVIRONMENT = {name: text for name, text in os.environ.items() if not name.startswith("GIT_")} | {
    "CXX": COMPILER[-1],
    "CXXFLAGS": shlex.join([*WARNINGS, "-DINLAY_SEPARATE_COMPILATION"]),
    "LDFLAGS": shlex.join(["-Wl,--whole-archive", os.path.abspath(ENGINE),
                           "-Wl,--no-whole-archive"]),
    "GIT_CONFIG_GLOBAL": os.devnull,
}


def run(folder: Path, *command: str | Path, **variables: str) -> str:
    """Runs a command that must succeed without a warning, and returns what it printed."""
    done = subprocess.run(command, cwd=folder, env=ENVIRONMENT | variables, encoding="utf-8",
                          stdout=subprocess.PIPE, stderr=subprocess.STDOUT, check=False)
    if done.returncode != 0 or "warning" in done.stdout.lower():
        raise AssertionError(f"{shlex.join(map(str, command))}\n{done.stdout}")
    return done.stdout


def files_in(folder: Path) -> dict[Path, bytes]:
    return {file.relative_to(folder): file.read_bytes()
            for file in folder.rglob("*") if file.is_file()}


def target_names(build: Path) -> set[str]:
    targets = json.loads((build / "meson-info/intro-targets.json").read_text(encoding="utf-8"))
    return {target["name"] for target in targets}


def setUpModule() -> None:
    """Makes the repository, an archive of that, and an installation of the archive's headers."""
    unittest.addModuleCleanup(scratch.cleanup)
    top = Path(scratch.name)
    shutil.copytree(ROOT, REPOSITORY, ignore=lambda folder, names: [
        name for name in names if name in (".git", ".cache")
        or Path(folder) == ROOT and name.startswith("build")
        or Path(folder, name, "meson-private").exists()])
    run(REPOSITORY, sys.executable, "single_include/generate.py")
    run(REPOSITORY, "git", "init", "--initial-branch=main")
    run(REPOSITORY, "git", "add", ".")
    run(REPOSITORY, "git", "-c", "user.name=inlay", "-c", "user.email=", "commit", "-qm", "Release")

    run(REPOSITORY, "meson", "setup", top / "release", LDFLAGS="")
    run(top / "release", "meson", "dist", "--no-tests", "--formats=gztar")
    run(top, "tar", "-xf", ARCHIVE)
    run(top / f"inlay-{VERSION}", "meson", "setup", top / "headers", f"--prefix={PREFIX}",
        "-Dcommand=disabled", LDFLAGS="")
    run(top / "headers", "meson", "install")


class Routes(unittest.TestCase):
    def setUp(self) -> None:
        self.folder = Path(tempfile.mkdtemp(dir=scratch.name))
        shutil.copy(CONSUMERS / "main.cpp", self.folder)

    def start(self, consumer: str) -> None:
        shutil.copytree(CONSUMERS / consumer, self.folder, dirs_exist_ok=True)

    def check_host(self, program: str) -> None:
        self.assertEqual(run(self.folder, self.folder / program), f"inlay {VERSION}: (2 4 6)\n")

    def check_cmake(self, consumer: str, *settings: str) -> None:
        self.start(consumer)
        run(self.folder, "cmake", "-G", "Ninja", "-B", "build", *settings)
        run(self.folder, "ninja", "-C", "build")
        self.check_host("build/host")

    def check_subproject(self, wrap: str) -> None:
        self.start("meson")
        (self.folder / "subprojects").mkdir(exist_ok=True)
        (self.folder / "subprojects/inlay.wrap").write_text(
            f"{wrap}\n[provide]\ndependency_names = inlay\n", encoding="utf-8")
        run(self.folder, "meson", "setup", "build", "--force-fallback-for=inlay")
        self.assertEqual(target_names(self.folder / "build"), {"host"})
        run(self.folder, "meson", "install", "-C", "build", "--destdir", self.folder / "staged")
        self.assertEqual(files_in(self.folder / "staged"), {})
        self.check_host("build/host")

    def test_the_single_header_is_enough_when_copied(self) -> None:
        shutil.copy(REPOSITORY / "single_include/inlay/inlay.hpp", self.folder / "inlay.hpp")
        main = self.folder / "main.cpp"
        main.write_text(main.read_text().replace("<inlay/inlay.hpp>", '"inlay.hpp"'))
        run(self.folder, COMPILER[-1], "-std=c++20", *WARNINGS, "main.cpp", "-o", "host")
        self.check_host("host")

    def test_pkg_config_finds_an_installation(self) -> None:
        self.start("pkg_config")
        found = {"PKG_CONFIG_PATH": str(PREFIX / "share/pkgconfig")}
        self.assertEqual(run(self.folder, "pkg-config", "--modversion", "inlay", **found).strip(),
                         VERSION)
        run(self.folder, "make", **found)
        self.check_host("host")

    def test_cmake_finds_an_installation_that_was_moved(self) -> None:
        moved = PREFIX.rename(self.folder / "moved")
        self.addCleanup(moved.rename, PREFIX)
        self.check_cmake("cmake_package", f"-DCMAKE_PREFIX_PATH={moved}",
                         f"-DINLAY_WANTED={VERSION}")

    def test_cmake_refuses_an_installation_that_is_too_old(self) -> None:
        with self.assertRaisesRegex(AssertionError, f"version: {VERSION}"):
            self.check_cmake("cmake_package", f"-DCMAKE_PREFIX_PATH={PREFIX}", "-DINLAY_WANTED=999")

    def test_cmake_fetches_it_from_git(self) -> None:
        self.check_cmake("cmake_fetch", f"-DINLAY_URL={REPOSITORY.as_uri()}")

    def test_it_is_a_meson_subproject_from_git(self) -> None:
        self.check_subproject(f"[wrap-git]\nurl = {REPOSITORY.as_uri()}\nrevision = main")

    def test_it_is_a_meson_subproject_from_the_archive(self) -> None:
        (self.folder / "subprojects/packagefiles").mkdir(parents=True)
        shutil.copy(ARCHIVE, self.folder / "subprojects/packagefiles")
        self.check_subproject(
            f"[wrap-file]\ndirectory = inlay-{VERSION}\nsource_filename = {ARCHIVE.name}")

    def test_a_plain_build_makes_only_the_command(self) -> None:
        release = ARCHIVE.parents[1]
        self.assertEqual(target_names(release) - {"engine", "command", "command_parts"}, {"inlay"})
        log = (release / "meson-logs/meson-log.txt").read_text(encoding="utf-8")
        self.assertNotRegex(log, "(?i)dependency catch2|program python")

    def test_installing_gives_the_headers_the_command_and_its_man_page(self) -> None:
        run(self.folder, "meson", "install", "-C", BUILD, "--no-rebuild", "--destdir", self.folder)
        [command] = self.folder.glob("**/bin/inlay")
        prefix = command.parents[1]
        self.assertEqual(run(self.folder, command, "--version"), f"inlay {VERSION}\n")
        self.assertIn(".TH INLAY 1", (prefix / "share/man/man1/inlay.1").read_text("utf-8"))
        self.assertEqual(files_in(prefix / "include"), files_in(ROOT / "include"))


if __name__ == "__main__":
    run_tests()
