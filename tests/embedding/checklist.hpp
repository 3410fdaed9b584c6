// For the test programs that cannot use Catch2.
#pragma once

#include <iostream>
#include <string_view>

class checklist {
 public:
  void expect(std::string_view claim, std::string_view got, std::string_view wanted) {
    ++(got == wanted ? passed_ : failed_);
    if (got != wanted) std::cout << claim << "\nexpected:\n" << wanted << "\ngot:\n" << got << '\n';
  }

  // Prints the closing line, and returns the exit status.
  int finish() const {
    std::cout << passed_ << " passed, " << failed_ << " failed\n";
    return failed_ == 0 ? 0 : 1;
  }

 private:
  int passed_ = 0;
  int failed_ = 0;
};
