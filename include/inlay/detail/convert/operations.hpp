// Arithmetic on the host's objects. A built-in such as `+` comes here once it has met an operand
// that is no number, so arithmetic on numbers pays nothing.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>
#include <type_traits>
#include <vector>

#include "inlay/detail/convert/function.hpp"

namespace inlay::detail::hosting {

// One overload.
struct operation {
  // What a parameter can take. Most overloads are ruled out by this alone.
  enum class takes : std::uint8_t { anything, number, object };

  function_pointer function;
  std::array<takes, 2> operands;

  bool accepts(std::size_t index, bool is_object) const {
    return operands[index] != (is_object ? takes::number : takes::object);
  }
};

struct operation_table {
  std::array<std::vector<operation>, operation_names.size()> overloads;
  // By whether each of two operands is an object: the overload that suits them, if just one does.
  host_function* only[operation_names.size()][2][2] = {};

  void add(arithmetic wanted, operation added);
};

template <class Parameter, class T = std::remove_cvref_t<Parameter>>
inline constexpr operation::takes operand_kind =
    always_object<T>                               ? operation::takes::object
    : std::is_arithmetic_v<T> && !has_converter<T> ? operation::takes::number
                                                   : operation::takes::anything;

template <class Signature>
struct operation_signature;

template <class Result, class... Parameters>
struct operation_signature<Result(Parameters...)> {
  static_assert(!may_suspend<std::remove_cvref_t<Result>> || can_cross<Result>,
                "inlay: an operation cannot suspend");

  static constexpr std::array<operation::takes, 2> operands() {
    if constexpr (sizeof...(Parameters) <= 2 &&
                  !(is_interpreter<std::remove_cvref_t<Parameters>> || ...)) {
      return {operand_kind<Parameters>...};
    } else {
      return {};
    }
  }
};

template <class Class, class Function>
operation make_operation(Function&& function) {
  using type = std::decay_t<Function>;
  operation made{bind_function<Class>(std::forward<Function>(function)), {}};
  if constexpr (has_signature<type>) {
    made.operands = operation_signature<typename signature<type>::type>::operands();
  }
  return made;
}

INLAY_INLINE result<void> add_operation(class_record& record, std::string_view name,
                                        operation added);

}  // namespace inlay::detail::hosting
