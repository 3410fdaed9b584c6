// A host function that returns a pointer or reference to an object of the host's.
#pragma once

#include <type_traits>
#include <utility>

namespace inlay {
namespace detail::hosting {

template <class Function>
struct host_owned_result {
  Function function;
};

}  // namespace detail::hosting

// The host promises that whatever `function` returns a pointer or reference to outlives the
// interpreter.
template <class Function>
auto host_owned(Function&& function) {
  return detail::hosting::host_owned_result<std::decay_t<Function>>{
      std::forward<Function>(function)};
}

}  // namespace inlay
