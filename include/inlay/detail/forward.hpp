// The public types refer to each other, so all are declared here first.
//
// A plain `value` or `environment` is an ordinary class, and those of other traits derive from it,
// so whatever is written for the plain one serves them all.
#pragma once

namespace inlay {

struct default_traits;
struct options;

class error;
template <class T>
class result;

template <class Traits>
class basic_value;
template <>
class basic_value<default_traits>;
using value = basic_value<default_traits>;

template <class Traits>
class basic_environment;
template <>
class basic_environment<default_traits>;
using environment = basic_environment<default_traits>;

template <class Traits>
class basic_interpreter;
using interpreter = basic_interpreter<default_traits>;

class binding;
class coroutine;
class loan;
class script;
class suspend;
template <class T>
class class_builder;

// What joins the public types to the engine.
namespace detail::hosting {

using inlay::binding;
using inlay::environment;
using inlay::error;
using inlay::result;
using inlay::value;

// The friend of the public types, through which the rest of inlay sees inside them.
struct internals;
struct error_internals;

// For a static_assert that fails once it is reached, and shows T in the compiler's message.
template <class T>
inline constexpr bool can_cross = false;

}  // namespace detail::hosting
}  // namespace inlay
