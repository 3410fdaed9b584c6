// The arguments of a host function that remain.
#pragma once

#include <vector>

#include "inlay/detail/forward.hpp"

namespace inlay {

// As a last parameter, it takes all the arguments that remain.
template <class T = value>
struct rest : std::vector<T> {
  using std::vector<T>::vector;
};

}  // namespace inlay
