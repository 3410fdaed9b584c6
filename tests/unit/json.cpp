// Structs and other C++ types from JSON, and JSON under the limits.
#include <array>
#include <chrono>
#include <map>
#include <set>

#include "../support/hosting.hpp"
#include "../support/scratch_folder.hpp"

namespace json_tests {

enum class level { debug, warning, very_quiet };
INLAY_ENUM(level, debug, warning, very_quiet)

enum class layer { ground = 1, open_air = 2 };
INLAY_FLAGS(layer, ground, open_air)

struct listener {
  std::string host;
  std::uint16_t port = 80;
};
INLAY_FIELDS(listener, host, port)
INLAY_REQUIRED(listener, host)

struct settings {
  std::string name;
  level log_level = level::debug;
  std::optional<std::string> certificate = "default.pem";
  std::vector<listener> listeners;
  listener admin = {"localhost", 9};
  inlay::value extra;
};
INLAY_FIELDS(settings, name, log_level, certificate, listeners, admin, extra)

struct threshold {
  level least;
};

}  // namespace json_tests

template <>
struct inlay::converter<json_tests::threshold> {
  static result<json_tests::threshold> from(const value& given) {
    return json_tests::threshold{given["at"].as<json_tests::level>()};
  }
};

namespace json_tests {

struct reading : stressed {
  template <class T>
  T as(std::string_view text) const {
    return vm.read_json(text).as<T>();
  }
  template <class T>
  std::string why_not(std::string_view text) const {
    return first_line(vm.read_json(text, "a.json").try_convert<T>().error());
  }
};

TEST_CASE_METHOD(reading, "JSON fills a struct, and can be indexed") {
  const inlay::value json = vm.read_json(R"({
    "name": "shop",
    "log_level": "warning",
    "certificate": null,
    "listeners": [{"host": "example.com", "port": 8080}]
  })",
                                         "shop.json");
  const auto shop = json.as<settings>();
  const int port = json["listeners"][0]["port"].as<int>();
  CHECK(port == 8080);
  CHECK(shop.name == "shop");
  CHECK(shop.log_level == level::warning);
  CHECK(!shop.certificate);
  CHECK(shop.listeners.at(0).host == "example.com");
  CHECK(shop.admin.port == 9);
  CHECK(json["log_level"].as<level>() == level::warning);
  CHECK(!json.try_at("certificate")->as<std::optional<int>>());
  CHECK(json["name"] == "shop");
  CHECK(json.size() == 4);
}

TEST_CASE_METHOD(reading, "a name in JSON has underscores or hyphens") {
  CHECK(as<settings>(R"({"log-level": "very_quiet"})").log_level == level::very_quiet);
  CHECK(as<settings>(R"({"log_level": "very-quiet"})").log_level == level::very_quiet);
  CHECK(as<layer>(R"(["ground", "open_air"])") == layer{3});
  CHECK(as<layer>(R"("open-air")") == layer::open_air);
  CHECK(as<layer>("[]") == layer{});
  CHECK(why_not<layer>("null") == "a.json:1:1: expected an array, got null");
  CHECK(why_not<settings>(R"({"log-level": "debug", "log_level": "debug"})") ==
        "a.json:1:24: repeated key log_level");
}

TEST_CASE_METHOD(reading, "the keys of a JSON object become a map's strings, numbers or enums") {
  CHECK(as<std::map<std::string, int>>(R"({"a_b": 1, "7": 2, "null": 3})") ==
        std::map<std::string, int>{{"a_b", 1}, {"7", 2}, {"null", 3}});
  CHECK(as<std::map<int, bool>>(R"({"-1": true, "80": false})") ==
        std::map<int, bool>{{-1, true}, {80, false}});
  CHECK(as<std::map<level, int>>(R"({"very_quiet": 1})").at(level::very_quiet) == 1);
  CHECK(why_not<std::map<int, int>>(R"({"1": 1, "x": 2})") ==
        R"(a.json:1:10: expected an integer, got "x")");
  CHECK(why_not<std::map<std::uint8_t, int>>(R"({"300": 1})") ==
        "a.json:1:2: expected an integer from 0 to 255, got 300");
  CHECK(why_not<std::map<int, int>>(R"({"1": 1, "1": 2})") == "a.json:1:10: repeated key |1|");
}

TEST_CASE_METHOD(reading, "a JSON array fills any sequence, and an object none") {
  CHECK(as<std::set<int>>("[2, 1]") == std::set{1, 2});
  CHECK(as<std::array<float, 2>>("[1, 0.1]") == std::array{1.0F, 0.1F});
  CHECK(as<std::tuple<int, std::string, char>>(R"([1, "a", "b"])") == std::tuple(1, "a", 'b'));
  CHECK(as<std::pair<level, int>>(R"(["debug", 2])") == std::pair(level::debug, 2));
  CHECK(as<std::vector<int>>("[]").empty());
  CHECK(as<std::map<int, int>>("{}").empty());
  CHECK(why_not<std::vector<int>>("{}") == "a.json:1:1: expected an array, got an object");
  CHECK(why_not<settings>("[]") == "a.json:1:1: expected an object, got an array of 0 elements");
  CHECK(why_not<std::array<int, 2>>(" [1]") ==
        "a.json:1:2: expected an array of 2 elements, got an array of 1 element");
  CHECK(why_not<std::map<std::string, int>>(R"({"a": {"b": 1}})") ==
        "a.json:1:7: a: expected an integer, got an object");
}

TEST_CASE_METHOD(reading, "in JSON only null is an empty optional") {
  using maybe = std::optional<bool>;
  CHECK(as<std::vector<maybe>>("[false, null, true]") == std::vector<maybe>{false, {}, true});
  CHECK(!vm.read_json("[{}]").is<std::vector<maybe>>());
  CHECK(why_not<std::optional<int>>("false") == "a.json:1:1: expected an integer, got false");
  CHECK(!vm.read_json("null").is<inlay::symbol>());
  CHECK(as<std::optional<inlay::symbol>>(R"("null")")->name() == "null");
  using choice = std::variant<std::monostate, double, int, std::vector<int>, listener>;
  std::vector<std::size_t> chosen;
  for (const choice& each : as<std::vector<choice>>(R"([null, 1.5, 1, [], {"host": ""}])")) {
    chosen.push_back(each.index());
  }
  CHECK(chosen == std::vector<std::size_t>{0, 1, 2, 3, 4});
}

TEST_CASE_METHOD(reading, "a JSON number becomes any number that can hold it") {
  CHECK(as<int>("8e1") == 80);
  CHECK(as<std::uint64_t>("18446744073709551615") == ~std::uint64_t{0});
  CHECK(as<double>("123456789012345680000") == 1.2345678901234568e20);
  CHECK(as<std::chrono::milliseconds>("2.5").count() == 2500);
  CHECK(!vm.read_json("1.5").is<int>());
  CHECK(!vm.read_json("1e99").is<float>());
}

TEST_CASE_METHOD(reading, "an error in JSON settings has a position and a path") {
  const std::string text = "{\"name\": \"[,:\\\"\",\r\n \"listeners\": [{\"host\": \"é\"}, ";
  CHECK(why_not<settings>(text + R"({"port": "80"}]})") ==
        R"(a.json:2:40: listeners[1].port: expected an integer, got "80")");
  CHECK(why_not<settings>(text + R"({"prot": 80}]})") ==
        "a.json:2:32: listeners[1]: unknown key prot; did you mean port?");
  CHECK(why_not<settings>(text + "{}]}") == "a.json:2:31: listeners[1]: missing required key host");
  CHECK(why_not<settings>(R"({"log_levl": 1})") ==
        "a.json:1:2: unknown key log_levl; did you mean log_level?");
  CHECK(
      why_not<level>(R"("debgu")") ==
      R"(a.json:1:1: expected one of the strings (debug warning very_quiet), got "debgu"; did you mean debug?)");
}

TEST_CASE_METHOD(reading, "a part of JSON knows where it came from") {
  const inlay::value json = vm.read_json(R"({"a": [0, {"b": true}], "c": 1, "c": 2})", "a.json");
  const inlay::value copy = json["a"][1];
  CHECK(first_line(copy["b"].try_convert<int>().error()) ==
        "a.json:1:17: a[1].b: expected an integer, got true");
  CHECK(first_line(copy.try_at("x").error()) ==
        R"(a.json:1:11: a[1]: expected a key that is present, got "x")");
  CHECK(first_line(copy.try_at(0).error()) ==
        "a.json:1:11: a[1]: expected an array, got an object");
  CHECK(first_line(json.try_at("c").error()) == "a.json:1:1: repeated key c");

  std::vector<std::string> errors;
  for (const inlay::value& each : json["a"]) {
    errors.push_back(first_line(each.try_convert<std::string>().error()));
  }
  CHECK(errors == std::vector<std::string>{"a.json:1:8: a[0]: expected a string, got 0",
                                           "a.json:1:11: a[1]: expected a string, got an object"});
  CHECK(vm.read_json(R"({"7": "debug"})").begin()->as<std::pair<int, level>>() ==
        std::pair(7, level::debug));
}

TEST_CASE_METHOD(reading, "a converter and a value member are given JSON as JSON") {
  CHECK(as<std::vector<threshold>>(R"([{"at": "warning"}])").at(0).least == level::warning);
  CHECK_THAT(why_not<std::vector<threshold>>(R"([{"at": 1}])"),
             Catch::StartsWith("a.json:1:2: [0]: at: expected one of the strings"));
  const inlay::value extra = as<settings>(R"({"extra": ["debug"]})").extra;
  CHECK(extra[0].as<level>() == level::debug);
  CHECK(first_line(extra[0].try_convert<int>().error()) ==
        R"(<data>:1:12: extra[0]: expected an integer, got "debug")");
}

TEST_CASE_METHOD(reading, "JSON can be changed before it is converted") {
  const inlay::value json = vm.read_json(R"({"name": "a", "admin": {"host": "b"}})");
  json["name"] = "c";
  json["admin"].set("port", 7);
  json.set("log_level", level::warning);
  const auto changed = json.as<settings>();
  CHECK(changed.name == "c");
  CHECK(changed.admin.port == 7);
  CHECK(changed.log_level == level::warning);
  json.set("certificate", 5);
  CHECK(first_line(json.try_convert<settings>().error()) ==
        "<data>:1:1: certificate: expected a string, got 5");
}

TEST_CASE_METHOD(reading, "a script sees JSON as plain data, which converts as any other") {
  const inlay::value json = vm.read_json(R"({"a": [null, "debug"]})");
  vm.define("json", json);
  CHECK(run("json") == R"(((a . #(null "debug"))))");
  CHECK(vm.eval("vector?")(json["a"]).as<bool>());
  CHECK(vm.list(json["a"][0]).repr() == "(null)");
  const inlay::weak_value watcher(json["a"]);
  vm.collect();
  CHECK(watcher.lock()->size() == 2);
  CHECK(!vm["json"]["a"][0].is<std::optional<int>>());
  CHECK(!vm["json"]["a"][1].is<level>());
  CHECK(!vm.read(R"(((log_level . debug)))").is<settings>());
}

TEST_CASE_METHOD(reading, "read_json takes exactly one value, in an encoding that it can tell") {
  const auto flaw = [&](std::string_view text) {
    const inlay::error failed = vm.try_read_json(text, "a.json").error();
    CHECK(failed.kind() == inlay::error_kind::read);
    return first_line(failed);
  };
  CHECK(as<int>("\xEF\xBB\xBF 1\r\n") == 1);
  CHECK(as<int>(std::string_view("\xFF\xFE\x37\0", 4)) == 7);
  CHECK(flaw("") == "a.json:1:1: expected a value, got the end of the text");
  CHECK(flaw("{}\n}") == "a.json:2:1: expected the end of the text after one value, got }");
  CHECK_THAT(flaw("[\"\xE9\"]"), Catch::StartsWith("a.json:1:3: the file is not UTF-8"));
  CHECK(flaw(std::string(1'000'000, '[')) ==
        "a.json:1:10001: the nesting is deeper than the limit of 10000");
}

TEST_CASE_METHOD(reading, "read_json_file names the file in its errors") {
  const scratch_folder folder;
  const std::string path = "a.json";
  folder.write(path, "[1, true]");
  CHECK(vm.read_json_file(path)[0].as<int>() == 1);
  CHECK_THAT(first_line(vm.read_json_file(path).try_convert<std::vector<int>>().error()),
             Catch::Contains("a.json:1:5: [1]:"));
  CHECK_THAT(vm.try_read_json_file("no such.json").error().message(),
             Catch::StartsWith("cannot read no such.json"));
}

TEST_CASE("JSON counts against the limits", "[slow]") {
  std::string text = "[";
  for (int count = 0; count < 100'000; ++count) text += R"({"a":"b"},)";
  text += "1]";
  for (const inlay::options& chosen : {inlay::options{.limits = {.steps = 200'000}},
                                       inlay::options{.limits = {.memory = 4 << 20}}}) {
    inlay::interpreter vm(chosen);
    CHECK(vm.try_read_json(text).error().kind() == inlay::error_kind::limit);
    vm.define("text", text);
    vm.eval("(import (inlay json))");
    CHECK(vm.try_eval("(string->json text)").error().kind() == inlay::error_kind::limit);
    CHECK(vm.try_eval(
                "(json->string (fold (lambda (i x) (vector x x)) (make-string 99 #\\a) (iota 40)))")
              .error()
              .kind() == inlay::error_kind::limit);
    CHECK(vm.read_json("[1]").size() == 1);
  }
}

}  // namespace json_tests
