// The digits that inlay finds itself, where a standard library has no to_chars for doubles.
#include "inlay/detail/number/scientific.hpp"

#include <catch2/catch.hpp>
#include <cmath>
#include <cstdint>
#include <cstdlib>
#include <limits>
#include <random>
#include <string>

namespace {

namespace notation = inlay::detail::notation;

template <class Real>
std::string by_arithmetic(Real x) {
  notation::scientific_text text{};
  return {text.data(), notation::write_scientific_by_arithmetic(x, text)};
}

#if INLAY_HAS_FLOATING_TO_CHARS
// Compares the two ways on `x` and its neighbours, and returns the first difference.
template <class Real>
std::string difference_around(Real x) {
  using limits = std::numeric_limits<Real>;
  for (const Real each : {std::nextafter(x, Real{0}), x, std::nextafter(x, limits::infinity())}) {
    if (!std::isfinite(each) || each == 0) continue;
    notation::scientific_text text{};
    const std::string standard(text.data(), notation::write_scientific(each, text));
    if (const std::string own = by_arithmetic(each); own != standard)
      return own + " for " + standard;
  }
  return "";
}
#endif

}  // namespace

TEST_CASE("the fallback prints the shortest digits at the ends of the range and at ties") {
  CHECK(by_arithmetic(1.0) == "1e+00");
  CHECK(by_arithmetic(0.1 + 0.2) == "3.0000000000000004e-01");
  CHECK(by_arithmetic(0.1F) == "1e-01");
  CHECK(by_arithmetic(1e23) == "1e+23");
  CHECK(by_arithmetic(5e-324) == "5e-324");
  CHECK(by_arithmetic(0x1p-25) == "2.9802322387695312e-08");
  CHECK(by_arithmetic(std::numeric_limits<double>::max()) == "1.7976931348623157e+308");
}

#if INLAY_HAS_FLOATING_TO_CHARS
TEMPLATE_TEST_CASE("the fallback prints what to_chars does", "", double, float) {
  using limits = std::numeric_limits<TestType>;
  constexpr int least = limits::min_exponent - limits::digits;
  std::string differences;
  const auto compare = [&](double x) {
    if (x <= limits::max() && differences.empty()) {
      differences = difference_around(static_cast<TestType>(x));
    }
  };

  for (int exponent = least; exponent < limits::max_exponent; ++exponent) {
    compare(std::ldexp(1.0, exponent));
  }
  for (int count = 1; count < 1000; ++count) compare(std::ldexp(count, least));

  std::mt19937_64 random(12);
  const auto between = [&](int low, int high) {
    return low + static_cast<int>(random() % static_cast<unsigned>(high - low + 1));
  };
  const auto of_any_width = [&] { return random() >> between(0, 63); };
  for (int round = 0; round < 8'000; ++round) {
    compare(std::ldexp(static_cast<double>(random()), between(least, limits::max_exponent) - 64));
    // Few bits give exact ties, and few digits give decimals at the very end of a number's range.
    compare(std::ldexp(static_cast<double>(of_any_width()), between(-40, 40)));
    const int reach = round % 2 == 0 ? 25 : limits::max_exponent10 + 16;
    const std::string text =
        std::to_string(of_any_width()) + 'e' + std::to_string(between(-reach, reach));
    compare(std::strtod(text.c_str(), nullptr));
  }
  CAPTURE(differences);
  CHECK(differences.empty());
}
#endif
