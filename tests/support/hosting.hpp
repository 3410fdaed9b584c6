// What the tests of the public API share.
#pragma once

#include <catch2/catch.hpp>
#include <string>
#include <string_view>

#include "inlay/inlay.hpp"

// An interpreter that collects at every safe point, so that a missing root shows at once.
struct stressed {
  stressed() { inlay::detail::engine_of(vm).set_stress(true); }

  // The last value of `code` as `write` prints it, or else the message of its error.
  std::string run(std::string_view code) const {
    const inlay::result<inlay::value> outcome = vm.try_eval(code, "test.scm");
    return outcome ? outcome->repr() : outcome.error().message();
  }

  // Why the value of `code` is no T.
  template <class T>
  std::string refusal(std::string_view code) const {
    return vm.eval(code, "test.scm").try_convert<T>().error().message();
  }

  // Checks that `data` reaches a script as `printed`, and comes back equal.
  template <class T>
  void round_trip(const T& data, std::string_view printed) const {
    const inlay::value made = vm.make(data);
    CHECK(made.repr() == std::string(printed));
    CHECK((made.as<T>() == data));
  }

  inlay::interpreter vm;
};

// The error that `body` throws.
template <class Body>
inlay::error error_of(Body body) {
  try {
    body();
  } catch (const inlay::error& thrown) {
    return thrown;
  }
  FAIL("nothing was thrown");
  return inlay::error("");
}

inline std::string first_line(const inlay::error& failed) {
  const std::string whole = failed.what();
  return whole.substr(0, whole.find('\n'));
}
