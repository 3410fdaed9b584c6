// A binding is a variable of an environment, as `vm["name"]` gives it. It has all the members of a
// value, which value.hpp lists.
#pragma once

#include <concepts>
#include <string_view>
#include <type_traits>
#include <utility>

#include "inlay/value.hpp"

namespace inlay {

// A live handle to a variable: every use reads what the variable holds at the time.
class binding : public detail::hosting::handle {
 public:
  binding() = default;
  binding(const binding&) = default;
  ~binding() = default;

  // Defines the variable.
  template <class T>
  requires(!std::same_as<std::remove_cvref_t<T>, binding>) binding& operator=(T&& given) {
    detail::hosting::crossing over(engine(), name());
    assign(over, detail::hosting::to_word(over, std::forward<T>(given)));
    return *this;
  }
  // `vm["a"] = vm["b"]` defines `a`, while a binding that is kept turns to the other variable, as
  // an element of a container must.
  binding& operator=(const binding& other) &&;
  binding& operator=(const binding& other) & = default;

 private:
  friend struct detail::hosting::internals;

  binding(detail::heap& memory, detail::cell& named) : handle(memory, named) {}
  std::string_view name() const;
  void assign(detail::hosting::crossing& over, detail::word made) const;
};

namespace detail::hosting {

inline binding internals::make_binding(heap& memory, cell& variable) { return {memory, variable}; }

template <>
struct conversion<binding> : write_only<binding> {
  template <tenure>
  static word write(crossing& over, const binding& given) {
    return write_handle(over, given);
  }
};

}  // namespace detail::hosting
}  // namespace inlay

#ifndef INLAY_SEPARATE_COMPILATION
#include "inlay/detail/host/binding.inl"
#endif
