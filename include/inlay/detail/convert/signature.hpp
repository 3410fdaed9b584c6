// What any callable takes and returns, as a plain function type.
#pragma once

#include <concepts>
#include <functional>
#include <string_view>
#include <type_traits>
#include <utility>

#include "inlay/detail/convert/type_key.hpp"

namespace inlay::detail::hosting {

// `type` has the object of a member as its first parameter, and `bound` leaves that out.
template <class Function>
struct signature {};

template <class Result, class... Parameters, bool Safe>
struct signature<Result (*)(Parameters...) noexcept(Safe)> {
  using type = Result(Parameters...);
};

template <class Object, class Result, class... Parameters>
struct member_signature {
  using type = Result(Object&, Parameters...);
  using bound = Result(Parameters...);
};

template <class Class, class Result, class... Parameters, bool Safe>
struct signature<Result (Class::*)(Parameters...) noexcept(Safe)>
    : member_signature<Class, Result, Parameters...> {};
template <class Class, class Result, class... Parameters, bool Safe>
struct signature<Result (Class::*)(Parameters...)& noexcept(Safe)>
    : member_signature<Class, Result, Parameters...> {};
template <class Class, class Result, class... Parameters, bool Safe>
struct signature<Result (Class::*)(Parameters...) const noexcept(Safe)>
    : member_signature<const Class, Result, Parameters...> {};
template <class Class, class Result, class... Parameters, bool Safe>
struct signature<Result (Class::*)(Parameters...) const& noexcept(Safe)>
    : member_signature<const Class, Result, Parameters...> {};

template <class Class, class Member>
requires std::is_object_v<Member>
struct signature<Member Class::*> : member_signature<const Class, const Member&> {
};

template <class Function>
requires requires { typename signature<decltype(&Function::operator())>::bound; }
struct signature<Function> {
  using type = typename signature<decltype(&Function::operator())>::bound;
};

template <class Function>
concept has_signature = requires {
  typename signature<Function>::type;
};

template <class T>
concept function_type = std::is_function_v<T>;
// For an overload whose argument could be taken for a doc string.
template <class T>
concept not_text = !std::convertible_to<T, std::string_view>;

// A member function together with its object.
template <class Member, class Object>
struct bound_member {
  Member member;
  Object object;
  const type_key* sliced = nullptr;  // set if `object` is only a part of what the host gave

  template <class... Arguments>
  decltype(auto) operator()(Arguments&&... given) {
    return std::invoke(member, object, std::forward<Arguments>(given)...);
  }
};

template <class Member, class Object>
struct signature<bound_member<Member, Object>> {
  using type = typename signature<Member>::bound;
};

}  // namespace inlay::detail::hosting
