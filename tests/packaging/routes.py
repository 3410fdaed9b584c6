"""Each way of getting inlay into a project: routes.py BUILD VERSION ENGINE CATCH_MAIN COMPILER...

The projects of consumers/ are built in a scratch folder, from a git repository made there of the
working tree. Compiling the engine is slow, so only two tests do it: the one that copies the single
header, and the tutorial, with inlay::compiled. The others link ENGINE, a library of the engine
already compiled, and read the commands by which their route would compile it.
"""
import json
import os
import re
import shlex
import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

import tutorial
from harness import ROOT, run_tests

BUILD, VERSION, ENGINE, CATCH_MAIN, *COMPILER = sys.argv[1:]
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
# For a host that gets the engine and the macro from its route alone.
UNAIDED = {"CXXFLAGS": shlex.join([*WARNINGS, "-O0"]), "LDFLAGS": ""}

HOST_FLAGS = ["-fsanitize=undefined", "-fno-exceptions", "-D_GLIBCXX_DEBUG",
              "-DINLAY_NO_FILESYSTEM"]
DEBUG_HOST = {"CXXFLAGS": shlex.join([*HOST_FLAGS, "-Og"]), "LDFLAGS": "-fsanitize=undefined"}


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


def commands_for(build: Path, target: str) -> dict[Path, list[str]]:
    """The words that compile each source file on which a target depends."""
    commands = map(shlex.split, run(build, "ninja", "-t", "commands", target).splitlines())
    return {build / words[-1]: words for words in commands if words[-2:-1] == ["-c"]}


def last_flag(words: list[str], start: str) -> str:
    return [word for word in words if word.startswith(start)][-1]


def listed_bodies(headers: Path) -> list[str]:
    lists = [f"inlay/detail/{name}.inl" for name in ("engine", "convert/bodies", "bodies")]
    text = "".join((headers / name).read_text("utf-8") for name in lists)
    return sorted(set(re.findall(r'#include "(.*\.inl)"', text)) - set(lists))


def bodies_in(units: list[Path]) -> list[str]:
    text = "".join(unit.read_text("utf-8") for unit in units)
    return sorted(re.findall(r"#include <(.*\.inl)>", text))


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
        self.assertEqual(list(self.folder.glob("build/**/*inlay_compiled.a")), [])

    def check_engine_commands(self, standard: str) -> list[Path]:
        """Checks how a DEBUG_HOST would compile the engine, and returns the engine's files."""
        build = self.folder / "build"
        self.assertEqual([file.name for file in commands_for(build, "all")], ["main.cpp"])
        units = commands_for(build, "quick_host")
        self.assertTrue(len(units) > 1)
        for file, words in units.items():
            self.assertLessEqual({*HOST_FLAGS, "-DINLAY_SEPARATE_COMPILATION"}, set(words))
            self.assertRegex(last_flag(words, "-std="), standard)
            self.assertEqual(last_flag(words, "-O"), "-Og" if file.name == "main.cpp" else "-O2")
            self.assertEqual("-fPIC" in words, file.name != "main.cpp")
        return [file for file in units if file.name != "main.cpp"]

    def configure_debug_cmake(self, consumer: str, *settings: str) -> list[Path]:
        self.start(consumer)
        run(self.folder, "cmake", "-G", "Ninja", "-B", "build", "-DCMAKE_BUILD_TYPE=Debug",
            "-DCMAKE_CXX_STANDARD=23", *settings, **DEBUG_HOST)
        return self.check_engine_commands("2b|23")

    def check_units(self, units: list[Path], headers: Path = ROOT / "include") -> None:
        self.assertGreater(len(units), 4)
        self.assertEqual(bodies_in(units), listed_bodies(headers))

    def install_build(self) -> Path:
        """Installs the build under test, and returns the prefix."""
        run(self.folder, "meson", "install", "-C", BUILD, "--no-rebuild", "--destdir", self.folder)
        [command] = self.folder.glob("**/bin/inlay")
        return command.parents[1]

    def check_subproject(self, wrap: str) -> None:
        self.start("meson")
        (self.folder / "subprojects").mkdir(exist_ok=True)
        (self.folder / "subprojects/inlay.wrap").write_text(
            f"{wrap}\n[provide]\ndependency_names = inlay, inlay-compiled\n", encoding="utf-8")
        run(self.folder, "meson", "setup", "build", "--force-fallback-for=inlay")
        self.assertEqual(target_names(self.folder / "build"),
                         {"host", "quick_host", "inlay-compiled"})
        run(self.folder, "meson", "install", "-C", "build", "--destdir", self.folder / "staged")
        self.assertEqual(files_in(self.folder / "staged"), {})
        self.check_host("build/host")
        self.assertEqual([file.name for file in self.folder.glob("build/**/*.o")], ["main.cpp.o"])

        shutil.rmtree(self.folder / "build")
        run(self.folder, "meson", "setup", "build", "--force-fallback-for=inlay",
            "-Dcpp_std=gnu++20", **DEBUG_HOST)
        self.check_units(self.check_engine_commands("gnu"))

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
        self.assertEqual(target_names(release) - {"engine", "command", "command_parts"},
                         {"inlay", "inlay-compiled"})
        log = (release / "meson-logs/meson-log.txt").read_text(encoding="utf-8")
        self.assertNotRegex(log, "(?i)dependency catch2|program python")

    def test_installing_gives_the_headers_the_command_and_its_man_page(self) -> None:
        prefix = self.install_build()
        command = prefix / "bin/inlay"
        self.assertEqual(run(self.folder, command, "--version"), f"inlay {VERSION}\n")
        self.assertIn(".TH INLAY 1", (prefix / "share/man/man1/inlay.1").read_text("utf-8"))
        self.assertEqual(files_in(prefix / "include"), files_in(ROOT / "include"))

    def test_cmake_compiles_a_fetched_engine_with_the_flags_of_its_host(self) -> None:
        self.check_units(
            self.configure_debug_cmake("cmake_fetch", f"-DINLAY_URL={REPOSITORY.as_uri()}"))

    def test_cmake_compiles_an_installed_engine_with_the_flags_of_its_host(self) -> None:
        self.check_units(
            self.configure_debug_cmake("cmake_package", f"-DCMAKE_PREFIX_PATH={PREFIX}"))

    def test_cmake_compiles_the_engine_from_a_lone_copy_of_single_include(self) -> None:
        copy = shutil.copytree(REPOSITORY / "single_include", self.folder / "copy/single_include")
        units = self.configure_debug_cmake(
            "cmake_fetch", "-DINLAY_URL=unused", f"-DFETCHCONTENT_SOURCE_DIR_INLAY={copy.parent}")
        self.assertGreater(len(units), 4)
        header = (copy / "inlay/inlay.hpp").read_text("utf-8")
        text = "".join(unit.read_text("utf-8") for unit in units)
        self.assertEqual(text.count("#define INLAY_IMPLEMENTATION\n"), len(units))
        self.assertCountEqual(re.findall(r"INLAY_DETAIL_BODY_\w+", text),
                              re.findall(r"INLAY_DETAIL_BODY_\w+", header))

    def test_a_new_body_joins_the_compiled_engine(self) -> None:
        copy = shutil.copytree(REPOSITORY, self.folder / "copy")
        self.configure_debug_cmake(
            "cmake_fetch", "-DINLAY_URL=unused", f"-DFETCHCONTENT_SOURCE_DIR_INLAY={copy}")
        with (copy / "include/inlay/detail/engine.inl").open("a", encoding="utf-8") as bodies:
            bodies.write('#include "inlay/detail/new_layer/new_body.inl"\n')
        run(self.folder, "ninja", "-C", "build", "build.ninja")
        self.check_units(self.check_engine_commands("2b|23"), copy / "include")

    def test_meson_compiles_the_installed_sources_with_the_flags_of_its_host(self) -> None:
        self.start("meson_sources")
        run(self.folder, "meson", "setup", "build", **DEBUG_HOST,
            PKG_CONFIG_PATH=str(PREFIX / "share/pkgconfig"))
        self.check_units(self.check_engine_commands("20"))

    def test_pkg_config_and_meson_find_the_installed_library(self) -> None:
        found = UNAIDED | {"PKG_CONFIG_PATH": str(self.install_build() / "share/pkgconfig"),
                           "PKG_CONFIG_SYSROOT_DIR": str(self.folder)}
        self.start("pkg_config")
        run(self.folder, "make", "quick_host", **found)
        self.check_host("quick_host")
        self.start("meson")
        run(self.folder, "meson", "setup", "build", **found)
        run(self.folder, "ninja", "-C", "build", "quick_host")
        self.check_host("build/quick_host")

    def test_the_tutorial_runs_and_its_engine_serves_further_targets(self) -> None:
        project = self.folder / "tutorial"
        project.mkdir()
        (project / "inlay").symlink_to(REPOSITORY)
        tutorial.follow(ROOT / "docs/tutorial.md", project,
                        ENVIRONMENT | UNAIDED | {"CMAKE_GENERATOR": "Ninja"})

        shutil.copytree(CONSUMERS / "extras", project / "extras")
        with (project / "CMakeLists.txt").open("a", encoding="utf-8") as build_file:
            build_file.write("add_subdirectory(extras)\n")
        run(project, "cmake", "-B", "build", f"-DCATCH_MAIN={os.path.abspath(CATCH_MAIN)}")
        self.assertNotIn("inlay_compiled", run(project, "ninja", "-C", "build"))
        self.assertIn("2 passed, 0 failed", run(project, "build/extras/opt_in"))


if __name__ == "__main__":
    run_tests()
