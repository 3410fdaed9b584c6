// Times the programs that it is given with the step checks, under a limit, and with them compiled
// out.
#include <algorithm>
#include <cmath>
#include <cstdio>
#include <ctime>
#include <limits>
#include <span>

#include "inlay/inlay.hpp"

namespace {

constexpr int runs = 3;

struct unmetered : inlay::default_traits {
  static constexpr bool metered = false;
};

template <class Traits>
double processor_seconds(const char* path) {
  inlay::basic_interpreter<Traits> vm(inlay::options{.limits = {.steps = 1'000'000'000'000}});
  vm.set_output([](std::string_view /*text*/) {});
  const std::clock_t start = std::clock();
  vm.eval_file(path);
  return static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
}

}  // namespace

int main(int count, char** given) {
  double log_sum = 0;
  for (const char* path : std::span(given + 1, given + count)) {
    double with = std::numeric_limits<double>::infinity();
    double without = with;
    for (int run = 0; run < runs; ++run) {
      with = (std::min)(with, processor_seconds<inlay::default_traits>(path));
      without = (std::min)(without, processor_seconds<unmetered>(path));
    }
    log_sum += std::log(with / without);
  }
  std::printf("With step checks against without, geometric mean: %.3f\n",
              std::exp(log_sum / (count - 1)));
}
