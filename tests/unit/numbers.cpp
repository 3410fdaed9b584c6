// What scripts cannot see of the number layer: its conversions for hosts, and how it stops.

#include <catch2/catch.hpp>
#include <cstdint>
#include <functional>
#include <limits>
#include <set>
#include <string>
#include <vector>

#include "inlay/detail/number/bits.hpp"
#include "inlay/detail/number/elementary.hpp"
#include "inlay/detail/number/notation.hpp"

namespace inlay::detail {

TEST_CASE("64-bit integers convert both ways, and only within their range") {
  using limits = std::numeric_limits<std::int64_t>;
  heap memory;
  for (const std::int64_t n : {(limits::min)(), word::smallest_fixnum - 1, word::smallest_fixnum,
                               word::largest_fixnum, word::largest_fixnum + 1, (limits::max)()}) {
    const word made = make_integer(memory, n);
    CHECK(made.is_fixnum() == word::fits_fixnum(n));
    CHECK(to_int64(made) == n);
    CHECK(to_uint64(made).has_value() == (n >= 0));
    CHECK(eqv(made, parse_number(memory, std::to_string(n))));
  }
  CHECK(to_uint64(make_integer(memory, ~std::uint64_t{0})) == ~std::uint64_t{0});
  CHECK_FALSE(to_uint64(parse_number(memory, "18446744073709551616")));
  for (const char* text : {"9223372036854775808", "-9223372036854775809", "1.0", "1/2", "x"}) {
    CHECK_FALSE(to_int64(parse_number(memory, text)));
  }
}

TEST_CASE("numbers that are eqv hash alike, and others seldom do") {
  heap memory;
  const std::vector<std::string> texts = {"1",      "1.0",     "1/2",     "2/3",     "1+2i",  "2+i",
                                          "#e1e30", "#e-1e30", "#e1e900", "#e2e900", "+nan.0"};
  std::set<std::uint32_t> hashes;
  for (const std::string& text : texts) {
    CHECK(hash_number(parse_number(memory, text)) == hash_number(parse_number(memory, text)));
    hashes.insert(hash_number(parse_number(memory, text)));
  }
  CHECK(hashes.size() == texts.size());
  CHECK(hash_number(word::from_bits(0xFFF8'0000'0000'0000)) ==
        hash_number(word::flonum(not_a_number)));
}

TEST_CASE("a huge result is refused before any work, even with no memory limit") {
  heap memory;
  const auto refused = [&](word result) {
    const bool at_once = memory.stopped() == stop_reason::memory && memory.steps_spent() < 100;
    memory.restart_meter(0);
    return result == failure && at_once;
  };
  CHECK(refused(parse_number(memory, "#e1e999999999")));
  CHECK(refused(parse_number(memory, "#e1e-999999999")));
  CHECK(refused(integers::shift_left(memory, integers::one, std::uint64_t{1} << 40)));
  for (const char* base : {"3", "2/3", "1+i", "3/5+4/5i"}) {
    for (const char* exponent : {"10000000000", "#e-1e30"}) {
      CHECK(refused(
          tower::power(memory, parse_number(memory, base), parse_number(memory, exponent))));
    }
  }
  memory.set_memory_limit(1 << 20);
  CHECK(refused(parse_number(memory, "#e1e9999999")));
}

TEST_CASE("wherever the steps run out, a calculation fails and never gives a wrong number") {
  heap memory;
  const word a = integers::power(memory, word::fixnum(3), word::fixnum(9000));
  const word b = integers::power(memory, word::fixnum(-7), word::fixnum(2501));
  const word ratio = tower::make_ratio(memory, a, b);
  const word z = tower::make_rectangular(memory, ratio, b);
  const word tiny = tower::make_ratio(memory, integers::one, b);
  const std::vector<std::function<word()>> calculations = {
      [&] { return integers::multiply(memory, a, b); },
      [&] { return integers::floor_divide(memory, a, b).remainder; },
      [&] { return integers::lcm(memory, a, b); },
      [&] { return integers::bitwise_xor(memory, a, b); },
      [&] { return tower::to_integer(memory, ratio, integers::rounding::nearest); },
      [&] { return tower::add(memory, ratio, tiny); },
      [&] { return tower::divide(memory, a, z); },
      [&] { return tower::sqrt(memory, tower::multiply(memory, z, z)); },
      [&] { return tower::power(memory, z, word::fixnum(-2)); },
      [&] { return tower::rationalize(memory, ratio, tiny); },
      [&] {
        std::string text;
        return print_number(memory, z, text) ? parse_number(memory, text) : failure;
      },
  };
  for (const auto& calculate : calculations) {
    memory.restart_meter(0);
    const word expected = calculate();
    const std::uint64_t needed = memory.steps_spent();
    REQUIRE(is_number(expected));
    for (std::uint64_t limit = 1; limit < needed; limit += 1 + limit / 3) {
      memory.restart_meter(limit);
      CHECK(calculate() == failure);
      // It stops soon after the limit, and not at the end of its work.
      CHECK(memory.steps_spent() < limit + 1000);
    }
    memory.restart_meter(needed);
    CHECK(eqv(calculate(), expected));
  }
}

}  // namespace inlay::detail
