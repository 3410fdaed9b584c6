// A script means the same however an editor saved it, and by whichever route it is read.
#include <catch2/catch.hpp>
#include <filesystem>
#include <inlay/inlay.hpp>
#include <string>

#include "../support/scratch_folder.hpp"

namespace saved_file_tests {

using Catch::Contains;
using text = std::u32string;

text replaced(const text& original, char32_t from, const text& to) {
  text changed;
  for (const char32_t each : original) changed += each == from ? to : text(1, each);
  return changed;
}

std::string as_utf8(const text& characters) {
  const std::u8string bytes = std::filesystem::path(characters).u8string();
  return {bytes.begin(), bytes.end()};
}

std::string as_utf16(const text& characters, bool big_endian) {
  std::string bytes;
  for (const char16_t unit : std::filesystem::path(U'\uFEFF' + characters).u16string()) {
    bytes += static_cast<char>(big_endian ? unit >> 8 : unit & 0xFF);
    bytes += static_cast<char>(big_endian ? unit & 0xFF : unit >> 8);
  }
  return bytes;
}

using saver = std::string (*)(const text& clean);

struct way_of_saving {
  const char* name;
  saver save;
};

constexpr way_of_saving ways[] = {
    {"clean", [](const text& t) { return as_utf8(t); }},
    {"UTF-8 with a mark", [](const text& t) { return as_utf8(U'\uFEFF' + t); }},
    {"UTF-16, little end first", [](const text& t) { return as_utf16(t, false); }},
    {"UTF-16, big end first", [](const text& t) { return as_utf16(t, true); }},
    {"CRLF", [](const text& t) { return as_utf8(replaced(t, '\n', U"\r\n")); }},
    {"CR", [](const text& t) { return as_utf8(replaced(t, '\n', U"\r")); }},
    {"UTF-16 and CRLF", [](const text& t) { return as_utf16(replaced(t, '\n', U"\r\n"), false); }},
    {"a #! line", [](const text& t) { return as_utf8(U"#!/usr/bin/env inlay\n" + t); }},
    {"a mark and a #! line", [](const text& t) { return as_utf8(U"\uFEFF#! /bin/inlay\r\n" + t); }},
    {"no final newline", [](const text& t) { return as_utf8(t.substr(0, t.size() - 1)); }},
    {"form feeds", [](const text& t) { return as_utf8(replaced(t, ' ', U"\f")); }},
    {"no-break spaces", [](const text& t) { return as_utf8(replaced(t, ' ', U"\u00A0")); }},
};

struct every_route {
  scratch_folder folder;
  inlay::interpreter vm{inlay::options{.access = inlay::access::files, .library_path = {"."}}};

  // Saves `body`, which defines `answer`, and has the interpreter read it.
  inlay::result<inlay::value> read(const text& body, saver save) {
    const std::string script = as_utf8(U"d\u00E9j\u00E0 vu.scm");
    const text library = U"(define-library (d\u00E9j\u00E0) (export answer) (import (scheme base))";
    folder.write(script, save(body));
    folder.write(as_utf8(U"d\u00E9j\u00E0.sld"), save(library + U" (begin " + body + U"))\n"));

    const std::string route = GENERATE("eval_file", "reload", "load", "include", "import");
    UNSCOPED_INFO(route);
    if (route == "eval_file") return vm.try_eval_file(script);
    if (route == "reload") return vm.try_reload(script);
    if (route == "import") return vm.try_eval(as_utf8(U"(import (d\u00E9j\u00E0))"));
    return vm.try_eval("(" + route + " \"" + script + "\")");
  }
};

TEST_CASE_METHOD(every_route, "Each way of saving a file gives the same result") {
  const way_of_saving way = GENERATE(from_range(std::begin(ways), std::end(ways)));
  INFO(way.name);
  const auto result =
      read(U"; a comment\n(define answer \"caf\u00E9\n\U0001F600\\\n!\") ; end\n", way.save);
  REQUIRE(result.has_value());
  CHECK(vm["answer"].as<std::string>() == as_utf8(U"caf\u00E9\n\U0001F600!"));
}

TEST_CASE_METHOD(every_route, "Each way of saving data gives the same datum") {
  const way_of_saving way = GENERATE(from_range(std::begin(ways), std::end(ways)));
  INFO(way.name);
  folder.write("data.scm", way.save(U"; a comment\n((name \"caf\u00E9\")\n (port 80))\n"));
  CHECK(vm.read_file("data.scm").repr() == as_utf8(U"((name \"caf\u00E9\") (port 80))"));
}

TEST_CASE_METHOD(every_route, "A legacy code page is refused, with the line of its first accent") {
  const auto as_latin1 = [](const text& t) {
    std::string bytes;
    for (const char32_t each : replaced(t, '\n', U"\r\n")) {
      bytes += each == U'\u00E8' ? "\xE8" : as_utf8(text(1, each));
    }
    return bytes;
  };
  const auto result = read(U"(define answer\n\n\"cr\u00E8me\")\n", as_latin1);
  REQUIRE_FALSE(result.has_value());
  CHECK_THAT(result.error().what(), Contains("not UTF-8"));
  CHECK(result.error().location().line == 3);
  CHECK(result.error().kind() == inlay::error_kind::read);
}

TEST_CASE_METHOD(every_route, "Typographic quotes get a message about the quotes") {
  const auto result = read(U"(define answer\n  \u201Chello\u201D)\n", as_utf8);
  REQUIRE_FALSE(result.has_value());
  CHECK_THAT(result.error().what(), Contains(":2:3: ") && Contains("straight quotes"));
}

}  // namespace saved_file_tests
