// Several host functions under one name.
#pragma once

#include <tuple>
#include <type_traits>
#include <utility>

namespace inlay {
namespace detail::hosting {

template <class... Functions>
struct overload_set {
  std::tuple<Functions...> candidates;
};

}  // namespace detail::hosting

// One procedure, which calls the first of `candidates` that every argument fits without loss.
template <class... Functions>
auto overload(Functions&&... candidates) {
  return detail::hosting::overload_set<std::decay_t<Functions>...>{
      {std::forward<Functions>(candidates)...}};
}

}  // namespace inlay
