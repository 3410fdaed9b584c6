// Which file a script or a library reaches by a name.
#include <sys/resource.h>

#include <catch2/catch.hpp>
#include <filesystem>
#include <inlay/inlay.hpp>
#include <string>

#include "../support/scratch_folder.hpp"

namespace script_file_tests {

namespace files = std::filesystem;
using Catch::Contains;

std::string shown(const inlay::result<inlay::value>& outcome) {
  return outcome ? outcome->repr() : outcome.error().message();
}

std::string library(const std::string& name, const std::string& declarations) {
  return "(define-library (" + name + ") (import (scheme base)) " + declarations + ")";
}

struct confined {
  scratch_folder folder;
  inlay::interpreter vm{inlay::options{.access = inlay::access::files, .file_root = "mods/castle"}};

  std::string run(const std::string& code) const { return shown(vm.try_eval(code)); }
};

TEST_CASE_METHOD(confined, "Deleting a symbolic link leaves its target") {
  folder.write("mods/castle/inner/target", "1");
  const std::string target = GENERATE("inner/target", "inner", "missing", "link");
  files::create_symlink(target, "mods/castle/link");
  CHECK(run(R"((delete-file "link") 'done)") == "done");
  CHECK_FALSE(files::is_symlink("mods/castle/link"));
  CHECK(files::exists("mods/castle/inner/target"));
}

TEST_CASE_METHOD(confined, "Inside a file_root, a path means what it would without one") {
  folder.write("mods/castle/a/b/deep", "1");
  folder.write("mods/castle/a/x", "'inner");
  folder.write("mods/castle/x", "'outer");
  files::create_directory_symlink("a/b", "mods/castle/link");
  files::create_symlink("new", "mods/castle/dangling");
  CHECK(run(R"((map file-exists? '("dangling" "" "x/" "link/" ".")))") == "(#f #f #f #t #t)");
  CHECK(run(R"((load "link/../x"))") == "inner");
  run(R"((delete-file "link/../x") (close-port (open-output-file "dangling")))");
  CHECK(run(R"((map file-exists? '("a/x" "x" "new")))") == "(#f #t #t)");
}

TEST_CASE_METHOD(confined, "A link outside the file_root cannot be deleted, though it leads in") {
  folder.write("mods/castle/x", "1");
  files::create_symlink("castle/x", "mods/link");
  CHECK_THAT(run(R"((delete-file "../link"))"), Contains("outside the host's file_root"));
  CHECK(files::exists("mods/link"));
}

TEST_CASE_METHOD(confined, "A file that the host runs reaches its neighbours in the file_root") {
  folder.write("mods/castle/main.scm", R"((import (gate)) (list gate (include "sub/a.scm")))");
  folder.write("mods/castle/gate.sld", library("gate", R"((export gate) (include "gate.scm"))"));
  folder.write("mods/castle/gate.scm", "(define gate 1)");
  folder.write("mods/castle/sub/a.scm", R"((include "b.scm"))");
  folder.write("mods/castle/sub/b.scm", "2");
  const std::string start = GENERATE("", "./", "/");
  const std::string main = "mods/castle/main.scm";
  CHECK(shown(vm.try_eval_file(start == "/" ? files::absolute(main).string() : start + main)) ==
        "(1 2)");
}

TEST_CASE_METHOD(confined, "A file that the host runs includes nothing outside the file_root") {
  folder.write("secret.scm", "1");
  folder.write("outer.scm", R"((include "secret.scm"))");
  folder.write("mods/castle/main.scm", R"((include "../../secret.scm"))");
  for (const char* path : {"outer.scm", "mods/castle/main.scm"}) {
    CHECK_THAT(shown(vm.try_eval_file(path)), Contains("outside the host's file_root"));
  }
  folder.write("mods/castle/secret.scm", "2");
  CHECK(shown(vm.try_eval_file("outer.scm")) == "2");
}

TEST_CASE_METHOD(confined, "A file_root that is no folder is named as the fault") {
  const std::string code = GENERATE(R"((load "a"))", R"((file-exists? "a"))", "(import (a))");
  CHECK_THAT(run(code), Contains("file_root, mods/castle, does not exist"));
  folder.write("mods/castle", "");
  CHECK_THAT(run(code), Contains("file_root, mods/castle, is not a folder"));
}

TEST_CASE("A library imports from the folder in which it was found") {
  const scratch_folder folder;
  folder.write("src/main.scm", "(import (game ai)) depth");
  folder.write("src/game/util.sld",
               library("game util", "(export depth) (begin (define depth 3))"));
  folder.write("src/game/parts/imports.scm", "(import (game util))");
  const std::string imports =
      GENERATE("(import (game util))", "(cond-expand ((library (game util)) (import (game util))))",
               R"((include-library-declarations "parts/imports.scm"))");
  folder.write("src/game/ai.sld", library("game ai", "(export depth) " + imports));
  const inlay::options with_files{.access = inlay::access::files};
  CHECK(shown(inlay::interpreter(with_files).try_eval_file("src/main.scm")) == "3");

  folder.write("src/game/run.sld", library("game run", "(import (game util))") + "1");
  CHECK(shown(inlay::interpreter(with_files).try_eval_file("src/game/run.sld")) == "1");
}

struct without_access {
  without_access() {
    folder.write("secret.scm", "(define x 'secret)");
    folder.write("lib/private.scm", "(define x 'private)");
  }
  std::string run(const std::string& declarations, const std::string& code) const {
    folder.write("lib/game/ai.sld", library("game ai", declarations));
    return shown(inlay::interpreter({.library_path = {"lib"}}).try_eval(code));
  }

  scratch_folder folder;
};

TEST_CASE_METHOD(without_access, "A library on the library_path includes files beneath it") {
  folder.write("lib/game/parts/one.scm", R"((include "../../private.scm"))");
  folder.write("lib/game/exports.scm", "(export x)");
  CHECK(run(R"((include-library-declarations "exports.scm") (include "parts/one.scm"))",
            "(import (game ai)) x") == "private");
  CHECK(run(R"((export f) (begin (define (f) (include "../private.scm") x)))",
            "(import (game ai)) (f)") == "private");
}

TEST_CASE_METHOD(without_access, "A library on the library_path includes nothing outside it") {
  files::create_directory("lib/game");
  files::create_symlink("../../secret.scm", "lib/game/link.scm");
  for (const std::string& path : {std::string("../../secret.scm"), std::string("link.scm"),
                                  files::absolute("secret.scm").string()}) {
    CHECK_THAT(run("(include \"" + path + "\")", "(import (game ai))"), Contains("no access"));
  }
}

TEST_CASE_METHOD(without_access, "A script cannot include by way of a library") {
  const std::string helpers = R"((import (scheme eval)) (export given fixed computed) (begin
    (define-syntax given (syntax-rules () ((_ path) (include path))))
    (define-syntax fixed (syntax-rules () ((_) (include "../private.scm"))))
    (define (computed path) (eval (list 'include path) (environment '(scheme base))))))";
  const std::string use = GENERATE(R"((given "../private.scm"))", R"((given "lib/private.scm"))",
                                   "(fixed)", R"((computed "../private.scm"))");
  CHECK_THAT(run(helpers, "(import (game ai)) " + use), Contains("no access"));
}

TEST_CASE_METHOD(without_access, "A script's macro cannot choose what a library includes") {
  const std::string macro = library("hook", R"((export hook) (begin
    (define-syntax hook (syntax-rules () ((_ text) (include "../private.scm"))))))");
  CHECK_THAT(run(R"((import (hook)) (begin (hook "text")))", macro + "(import (game ai))"),
             Contains("no access"));
}

TEST_CASE("Every way of reading a file takes back the handles of ports that were dropped") {
  const scratch_folder folder;
  folder.write("seven.scm", "7");
  folder.write("seven.sld", library("seven", ""));
  inlay::interpreter vm(inlay::options{.access = inlay::access::files});
  const std::string route = GENERATE(R"((load "seven.scm"))", R"((include "seven.scm"))",
                                     "(import (seven)) 7", "eval_file", "reload", "read_file");
  rlimit usual{};
  getrlimit(RLIMIT_NOFILE, &usual);
  const rlimit few{64, usual.rlim_max};
  setrlimit(RLIMIT_NOFILE, &few);
  vm.eval(R"((define ports '())
             (catch (while #t (set! ports (cons (open-input-file "seven.scm") ports))))
             (set! ports #f))");
  const auto outcome = route == "eval_file"   ? vm.try_eval_file("seven.scm")
                       : route == "reload"    ? vm.try_reload("seven.scm")
                       : route == "read_file" ? vm.try_read_file("seven.scm")
                                              : vm.try_eval(route);
  setrlimit(RLIMIT_NOFILE, &usual);
  CHECK(shown(outcome) == "7");
}

}  // namespace script_file_tests
