// The text layer on a bare heap: what scripts cannot see of it.
#include <catch2/catch.hpp>
#include <string>
#include <string_view>

#include "inlay/detail/text/decoding.hpp"
#include "inlay/detail/text/location.hpp"
#include "inlay/detail/text/printer.hpp"
#include "inlay/detail/text/reader.hpp"
#include "inlay/detail/text/strings.hpp"
#include "inlay/detail/text/utf8.hpp"

namespace text_tests {

namespace engine = inlay::detail;
using engine::word;
using namespace std::string_view_literals;

struct bare_heap {
  engine::heap memory;

  bare_heap() { memory.restart_meter(0); }

  engine::read_result read(std::string_view text) {
    return engine::read_source(memory, memory.make_source("test", text), false);
  }
  word datum(std::string_view text) { return engine::car(read(text).forms); }
  engine::text_error error_in(std::string_view text) {
    return read(text).error.value_or(engine::text_error{"no error", 999});
  }
  std::string excerpt(std::string_view text, std::size_t offset) {
    return engine::excerpt({memory.make_source("test", text), static_cast<std::uint32_t>(offset)});
  }
  // A few pairs that print as 2^60 of them.
  word doubling_tree() {
    word tree = engine::empty_list;
    for (int level = 0; level < 60; ++level) tree = memory.cons(tree, tree);
    return tree;
  }
};

TEST_CASE("Every scalar value survives a trip through UTF-8") {
  std::size_t wrong = 0;
  for (char32_t code = 0; code <= 0x10FFFF; ++code) {
    if (!engine::is_scalar_value(code)) continue;
    std::string bytes;
    engine::append_utf8(bytes, code);
    const engine::decoded_character back = engine::decode_utf8(bytes);
    if (!back.valid() || back.code != code || back.length != bytes.size()) ++wrong;
  }
  CHECK(wrong == 0);
}

TEST_CASE("Overlong forms, surrogates and cut characters are not UTF-8") {
  const std::string bad = GENERATE("\x80", "\xC0\x80", "\xE0\x9F\xBF", "\xF0\x8F\xBF\xBF",
                                   "\xED\xA0\x80", "\xF4\x90\x80\x80", "\xE2\x82", "\xC3(", "\xFF");
  CHECK(engine::find_invalid_utf8("0123456789\xC3\xA9" + bad) == 12U);
  CHECK_FALSE(engine::find_invalid_utf8(engine::repair_utf8(bad)));
}

TEST_CASE_METHOD(bare_heap, "A bad byte becomes the replacement character in a string") {
  CHECK(engine::to_utf8(engine::make_string(memory, "a\xFFz")) == "a\xEF\xBF\xBDz");
}

TEST_CASE_METHOD(bare_heap, "Narrow and wide strings of the same text are equal and hash alike") {
  const std::string_view text = "the quick brown fox jumps";
  for (std::size_t length = 0; length <= text.size(); ++length) {
    const engine::string& narrow = engine::make_string(memory, text.substr(0, length));
    engine::string& wide = *memory.try_make_string(length, true);
    for (std::size_t at = 0; at < length; ++at) engine::store_character(wide, at, narrow[at]);
    CHECK(engine::strings_equal(narrow, wide));
    CHECK(engine::hash_string(narrow) == engine::hash_string(wide));
  }
}

TEST_CASE_METHOD(bare_heap, "Every pair of a source knows where it stood") {
  const word forms = read(" a\n(b  'c)").forms;
  const word list = engine::cadr(forms);
  const word quotation = engine::cadr(list);
  CHECK(engine::position_of_car(forms).offset == 1);
  CHECK(engine::position_of(list).offset == 3);
  CHECK(engine::position_of_car(list).offset == 4);
  CHECK(engine::position_of_car(engine::cdr(list)).offset == 7);
  CHECK(engine::position_of(quotation).offset == 7);
  CHECK(engine::position_of_car(engine::cdr(quotation)).offset == 8);
}

TEST_CASE_METHOD(bare_heap, "What is left unclosed is reported where it opened, as unfinished") {
  const std::string rest = GENERATE("(b (c)\n", "[", "#(", "\"b\n)", "|b", "#| b", "'", "#;");
  const engine::text_error error = error_in("(a) " + rest);
  CHECK(error.offset == 4);
  CHECK(error.unfinished);
}

TEST_CASE_METHOD(bare_heap, "A fault that more text cannot mend is not unfinished") {
  const std::string text = GENERATE("(a))", "(a ]", "(a #q");
  const engine::text_error error = error_in(text);
  CHECK(error.offset == 3);
  CHECK_FALSE(error.unfinished);
}

TEST_CASE_METHOD(bare_heap, "The reader says whether it ever folded case") {
  CHECK_FALSE(read("A").folded);
  CHECK(read("#!fold-case A #!no-fold-case").folded);
}

TEST_CASE_METHOD(bare_heap,
                 "An excerpt puts its caret under the character, past tabs and accents") {
  CHECK(excerpt("a\n\t\xC3\xA9 b\nc", 6) == "    2 | \t\xC3\xA9 b\n      | \t  ^");
  CHECK(excerpt("\x1B[2J", 4) == "    1 |  [2J\n      |     ^");
  const engine::line_and_column place = engine::locate("a\n\t\xC3\xA9 b\nc", 6);
  CHECK(place.line == 2);
  CHECK(place.column == 4);
}

TEST_CASE_METHOD(bare_heap, "A long line is cut to a window around the caret") {
  const std::string line = std::string(500, 'a') + "X" + std::string(500, 'b');
  CHECK(excerpt(line, 500) ==
        "    1 | ..." + line.substr(450, 100) + "...\n      | " + std::string(53, ' ') + "^");
}

TEST_CASE("A decoding error points into the text as it is after its line ends are changed") {
  const engine::decoded_text decoded = engine::decode_text("a\r\nb\r\n\xE9");
  CHECK(decoded.text == "a\nb\n\xEF\xBF\xBD");
  CHECK(decoded.error.value_or(engine::text_error{}).offset == 4);
}

TEST_CASE("Broken UTF-16, unmarked UTF-16 and UTF-32 are refused") {
  const std::string_view bytes = GENERATE("\xFF\xFE(\0\0\xD8"sv, "\xFF\xFE(\0)"sv, "(\0)\0"sv,
                                          "\0(\0)"sv, "\xFF\xFE\0\0(\0\0\0"sv);
  const engine::decoded_text decoded = engine::decode_text(bytes);
  CHECK(decoded.error);
  CHECK_FALSE(engine::find_invalid_utf8(decoded.text));
}

TEST_CASE_METHOD(bare_heap, "Printing shared structure that explodes ends at either limit") {
  const bool by_steps = GENERATE(true, false);
  memory.restart_meter(by_steps ? 10'000 : 0);
  memory.set_memory_limit(by_steps ? 0 : 100'000);
  std::string out;
  CHECK_FALSE(engine::print(memory, doubling_tree(), engine::print_style::write, out));
  CHECK(memory.stopped() == (by_steps ? engine::stop_reason::steps : engine::stop_reason::memory));
  CHECK(out.size() < 100'000);
}

TEST_CASE_METHOD(bare_heap, "Reading ends at either limit") {
  const bool by_steps = GENERATE(true, false);
  memory.restart_meter(by_steps ? 10'000 : 0);
  memory.set_memory_limit(by_steps ? 0 : 1'000'000);
  CHECK(read(std::string(200'000, '(')).forms == engine::failure);
}

TEST_CASE_METHOD(bare_heap, "A description is short whatever the value, even after a stop") {
  const word ring = datum("#0=(1 . #0#)");
  const word number = datum("#e1e200000");
  const word text = engine::make_string(memory, std::string(1000, 'a'));
  memory.stop(engine::stop_reason::steps);
  CHECK(engine::describe(memory, doubling_tree()).size() == 80);
  CHECK(engine::describe(memory, ring).size() == 80);
  CHECK(engine::describe(memory, number) == "#<a number too long to show>");
  CHECK(engine::describe(memory, text) == '"' + std::string(76, 'a') + "...");
}

}  // namespace text_tests
