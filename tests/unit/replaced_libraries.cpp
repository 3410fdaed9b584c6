// A user's library that has the name of a built-in one.
#include <optional>
#include <string>
#include <vector>

#include "../support/hosting.hpp"
#include "../support/scratch_folder.hpp"
#include "inlay/console.hpp"

namespace replaced_library_tests {

std::string own(const std::string& name) {
  return "(define-library " + name +
         " (import (scheme base) (scheme write)) (export own) (begin (define own 1) (display 1)))";
}

TEST_CASE("The user's library is the one that loads, by whichever way it is supplied") {
  const auto [name, file] = GENERATE(table<std::string, std::string>({
      {"(srfi 14)", "srfi/14.sld"},
      {"(scheme list)", "scheme/list.sld"},
  }));
  const std::string way = GENERATE("path", "loader", "beside", "script", "host");
  const bool is_loaded = GENERATE(false, true);
  INFO(name << " by " << way << (is_loaded ? ", after the built-in one" : ""));
  const scratch_folder folder;
  folder.write("game/main.scm", "(import " + name + " (scheme charset)) (list own (char-set? 1))");
  inlay::options chosen{.access = inlay::access::files, .library_path = {"lib"}};
  bool is_offered = false;
  chosen.load_library = [&, wanted = name](const std::string& asked) {
    return is_offered && asked == wanted ? std::optional(own(asked)) : std::nullopt;
  };
  inlay::interpreter vm(chosen);
  vm.set_output([](std::string_view /*text*/) {});
  if (is_loaded) vm.globals().child().eval("(import " + name + ")");

  is_offered = way == "loader";
  if (way == "path") folder.write("lib/" + file, own(name));
  if (way == "beside") folder.write("game/" + file, own(name));
  if (way == "script") vm.eval(own(name));
  if (way == "host") vm.define_library(name).define("own", 1);
  CHECK(inlay::console(vm.globals()).check_file("game/main.scm").empty());
  CHECK(vm.eval_file("game/main.scm").repr() == "(1 #f)");
  CHECK(vm.eval("(eval 'own (environment '" + name + "))") == 1);
}

TEST_CASE("A file beside the importer wins, though another file has imported the built-in one") {
  const scratch_folder folder;
  folder.write("a/main.scm", "(import (inlay math)) (sign 5)");
  folder.write("b/main.scm", "(import (inlay math)) own");
  folder.write("b/inlay/math.sld", own("(inlay math)"));
  inlay::interpreter vm({.access = inlay::access::files});
  vm.set_output([](std::string_view /*text*/) {});
  CHECK(vm.eval_file("a/main.scm") == 1);
  CHECK(vm.eval_file("b/main.scm") == 1);
}

TEST_CASE("The host is asked once about a library that yields, and never about the others") {
  std::vector<std::string> asked;
  const inlay::interpreter vm({.load_library = [&](const std::string& name) {
    asked.push_back(name);
    return std::optional<std::string>();
  }});
  vm.eval("(cond-expand ((library (srfi 4)) 1)) (catch pi)");
  vm.eval("(import (srfi 9) (scheme base) (scheme charset) (srfi 1) (srfi 9)) (import (srfi 9))");
  CHECK(asked == std::vector<std::string>{"(srfi 9)", "(scheme charset)"});
}

TEST_CASE("A replacement that fails is reported, and the built-in library is not used instead") {
  const inlay::interpreter vm({.load_library = [](const std::string& name) -> std::string {
    if (name == "(srfi 2)") throw std::runtime_error("the pack is damaged");
    return name == "(srfi 14)" ? "1" : "(define-library " + name + " (export))";
  }});
  CHECK(vm.try_eval("(import (srfi 2))").error().message() == "the pack is damaged");
  CHECK_THAT(vm.try_eval("(import (srfi 14))").error().message(),
             Catch::EndsWith("does not define that library"));
}

TEST_CASE("Help on a name that needs an import runs no library of the user's") {
  inlay::interpreter vm({.load_library = own});
  std::string output;
  vm.set_output([&](std::string_view text) { output += text; });
  CHECK_THAT(inlay::console(vm.globals()).help("clamp"), Catch::StartsWith("(clamp x low high)"));
  CHECK(output.empty());
}

TEST_CASE("One mod's replacement is not another's") {
  inlay::interpreter vm;
  vm.set_output([](std::string_view /*text*/) {});
  CHECK(vm.globals().child().eval(own("(inlay math)") + "(import (inlay math)) own") == 1);
  CHECK(vm.globals().child().eval("(import (inlay math)) (sign -5)") == -1);
}

TEST_CASE("SRFI 98 needs the access that its procedures need") {
  CHECK_THAT(inlay::interpreter()
                 .try_eval("(import (srfi 98)) (get-environment-variables)")
                 .error()
                 .message(),
             Catch::EndsWith("the host has not granted inlay::access::process"));
}

}  // namespace replaced_library_tests
