// INLAY_ENUM and INLAY_FIELDS at the ends of their range, and the floats that `write` stores.
#include <cmath>
#include <limits>
#include <random>
#include <variant>
#include <vector>

#include "../support/hosting.hpp"

#define EIGHT(p) p##0, p##1, p##2, p##3, p##4, p##5, p##6, p##7
#define SIXTY_FOUR(p)                                                                        \
  EIGHT(p##0), EIGHT(p##1), EIGHT(p##2), EIGHT(p##3), EIGHT(p##4), EIGHT(p##5), EIGHT(p##6), \
      EIGHT(p##7)
#define ALL_KEYS                                                                            \
  SIXTY_FOUR(a), SIXTY_FOUR(b), SIXTY_FOUR(c), SIXTY_FOUR(d), SIXTY_FOUR(e), SIXTY_FOUR(f), \
      SIXTY_FOUR(g), SIXTY_FOUR(h)

namespace {

enum class many_keys { ALL_KEYS };
INLAY_ENUM(many_keys, ALL_KEYS)

enum class few_keys { EIGHT(a), EIGHT(b), EIGHT(c), EIGHT(d), last };
INLAY_ENUM(few_keys, EIGHT(a), EIGHT(b), EIGHT(c), EIGHT(d), last, )

struct no_members {};
INLAY_FIELDS(no_members)

TEST_CASE_METHOD(stressed, "INLAY_ENUM takes 512 names") {
  round_trip(many_keys::a00, "a00");
  round_trip(many_keys::e40, "e40");
  round_trip(many_keys::h77, "h77");
}

TEST_CASE_METHOD(stressed, "A list of names may be empty, or end in a comma") {
  round_trip(few_keys::d7, "d7");
  round_trip(few_keys::last, "last");
  CHECK(vm.make(no_members()).repr() == "()");
}

struct float_pair {
  float x, y;
};

}  // namespace

template <>
struct inlay::converter<float_pair> {
  static inlay::value to(inlay::environment& env, const float_pair& p) {
    return env.list(p.x, p.y);
  }
};

namespace {

TEST_CASE_METHOD(stressed, "write gives a float the fewest digits that read back") {
  CHECK(vm.write(std::vector{0.1F, -2.5F, 1e-7F}) == "(0.1 -2.5 1.0e-7)\n");
  CHECK(vm.write(float_pair{0.1F, 0.3F}) == "(0.1 0.3)\n");
  CHECK(vm.write(std::variant<int, float>(0.1F)) == "0.1\n");
  CHECK(vm.make(0.1F) == double{0.1F});
  CHECK(vm.read("0.10000000149011612").as<float>() == 0.1F);
}

TEST_CASE("Every float reads back from what write gives") {
  const inlay::interpreter vm;
  using range = std::numeric_limits<float>;
  std::vector<float> all = {range::max(), range::lowest(), range::denorm_min(), range::infinity()};
  std::mt19937 random(1);
  while (all.size() < 2000) {
    const auto x = inlay::detail::bit_copy<float>(static_cast<std::uint32_t>(random()));
    if (!std::isnan(x)) all.push_back(x);
  }
  CHECK(vm.read(vm.write(all)).as<std::vector<float>>() == all);

  const std::vector<std::variant<float, double>> mixed = {0.1F, 0.1};
  CHECK((vm.read(vm.write(mixed)).as<decltype(mixed)>() == mixed));
  const std::variant<std::int64_t, float> whole = 1e15F;
  CHECK((vm.read(vm.write(whole)).as<decltype(whole)>() == whole));
}

}  // namespace
