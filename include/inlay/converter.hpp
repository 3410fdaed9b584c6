// How a type of the host's own becomes script data, and back.
#pragma once

namespace inlay {
namespace detail::hosting {

struct no_converter {};

}  // namespace detail::hosting

// A host specialises it for a type of its own, with either or both of
//
//   static inlay::result<T> from(const inlay::value&);
//   static inlay::value to(inlay::environment&, const T&);
template <class T>
struct converter : detail::hosting::no_converter {};

}  // namespace inlay
