// While a loan lasts, scripts may use an object that the host owns. Afterwards any use is an error.
#pragma once

#include <utility>

#include "inlay/value.hpp"

namespace inlay {

class loan {
 public:
  loan() = default;
  loan(loan&& other) noexcept : lent_(std::exchange(other.lent_, {})) {}
  loan& operator=(loan&& other) noexcept {
    if (this != &other) {
      end();
      lent_ = std::exchange(other.lent_, {});
    }
    return *this;
  }
  ~loan() { end(); }

  // What to give scripts.
  inlay::value value() const { return lent_; }
  void end() noexcept;

 private:
  friend class basic_environment<default_traits>;

  static result<loan> begin(detail::hosting::host& vm, detail::hosting::object_reference object);

  inlay::value lent_;
};

template <>
struct detail::hosting::conversion<loan> : write_only<loan> {
  template <tenure>
  static word write(crossing& over, const loan& given) {
    return to_word(over, given.value());
  }
};

}  // namespace inlay

#ifndef INLAY_SEPARATE_COMPILATION
#include "inlay/detail/host/loan.inl"
#endif
