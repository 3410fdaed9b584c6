// C++ callables as script procedures, and script procedures as std::function. A host function is
// called only once all its arguments have converted, and no exception passes from it to the engine.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <tuple>
#include <type_traits>
#include <utility>
#include <variant>

#include "inlay/detail/convert/containers.hpp"
#include "inlay/detail/convert/fields.hpp"
#include "inlay/detail/convert/objects.hpp"
#include "inlay/detail/convert/parameters.hpp"
#include "inlay/detail/convert/signature.hpp"
#include "inlay/host_owned.hpp"
#include "inlay/overload.hpp"

namespace inlay::detail::hosting {

class host_function {
 public:
  host_function(std::uint32_t least, std::uint32_t greatest) : fewest(least), most(greatest) {}
  host_function(const host_function&) = delete;
  host_function& operator=(const host_function&) = delete;
  virtual ~host_function() = default;

  // Returns `absent`, having done nothing, if an argument does not fit.
  virtual word run(crossing& over, arguments given) = 0;

  std::uint32_t fewest;
  std::uint32_t most;
};

using function_pointer = std::unique_ptr<host_function>;

// A procedure with the crossing's `function_name`.
INLAY_INLINE word write_function(crossing& over, function_pointer function);
// One function that tries `earlier`, if there is one, and then `later`.
INLAY_INLINE function_pointer either(function_pointer earlier, function_pointer later);
// Makes `function` a further candidate of a procedure that `write_function` made.
INLAY_INLINE void add_candidate(word procedure, function_pointer function);
INLAY_INLINE word list_to_values(crossing& over, word list);

// Results -----------------------------------------------------------------------------------------

template <class T>
inline constexpr bool may_suspend = std::is_same_v<T, suspend>;
template <class T>
inline constexpr bool may_suspend<std::optional<T>> = may_suspend<T>;
template <class T>
inline constexpr bool may_suspend<result<T>> = may_suspend<T>;
template <class... Choices>
inline constexpr bool may_suspend<std::variant<Choices...>> = (may_suspend<Choices> || ...);

template <class T>
inline constexpr bool is_tuple = false;
template <class... Items>
inline constexpr bool is_tuple<std::tuple<Items...>> = true;

template <tenure How, class Result>
INLAY_ALWAYS_INLINE word deliver(crossing& over, Result&& made) {
  using type = std::remove_cvref_t<Result>;
  if constexpr (std::is_lvalue_reference_v<Result> && How == tenure::member) {
    if (!over.self_is_in_place()) return failure;
  }
  if constexpr (is_result<type>) {
    if (!made) return over.pass_on(made.error());
    if constexpr (std::is_void_v<typename type::value_type>) {
      return unspecified;
    } else {
      return deliver<How>(over, *std::forward<Result>(made));
    }
  } else if constexpr (std::is_same_v<type, error>) {
    return over.pass_on(made);
  } else if constexpr (std::is_same_v<type, suspend>) {
    return conversion<type>::begin(over, std::forward<Result>(made));
  } else if constexpr (may_suspend<type> && is_optional<type>) {
    return made ? deliver<How>(over, *std::forward<Result>(made)) : false_word;
  } else if constexpr (may_suspend<type>) {
    return std::visit(
        [&]<class Held>(Held&& held) { return deliver<How>(over, std::forward<Held>(held)); },
        std::forward<Result>(made));
  } else if constexpr (is_tuple<type>) {
    return list_to_values(over, to_word<How>(over, std::forward<Result>(made)));
  } else if constexpr (std::is_lvalue_reference_v<Result> && !immediate<type>) {
    over.read_only_copies = is_of_member(How);
    return reference_to_word<How>(over, made);
  } else {
    return to_word<How>(over, std::forward<Result>(made));
  }
}

// Functions ---------------------------------------------------------------------------------------

template <class Function, tenure How, class... Arguments>
class bound_function final : public host_function {
  static constexpr arity counts = arity(std::initializer_list<demand>{Arguments::need...});
  static_assert(counts.well_ordered || can_cross<Function>,
                "inlay: interpreter& must be the first parameter, and inlay::rest the last");

 public:
  template <class Given>
  bound_function(std::in_place_t /*tag*/, Given&& given)
      : host_function(counts.fewest, counts.most), function_(std::forward<Given>(given)) {}

  word run(crossing& over, arguments given) override {
    return run_with(over, given, Arguments()...);
  }

 private:
  INLAY_ALWAYS_INLINE word run_with(crossing& over, [[maybe_unused]] arguments given,
                                    Arguments&&... held) {
    [[maybe_unused]] std::size_t index = 0;
    constexpr bool may_run_scripts = !(Arguments::is_plain && ...);
    if constexpr (may_run_scripts) over.may_run_scripts = true;
    if (!(held.take(over, given, Arguments::need >= demand::supplied ? 0 : index++) && ...)) {
      return absent;
    }
    over.quiet = false;
    if constexpr (may_run_scripts) {
      if (over.vm.borrowed != nullptr && !over.objects_are_in_place()) return failure;
    }
    over.returning = true;
    if constexpr (How == tenure::member) over.self = given[0];
    if constexpr (std::is_void_v<decltype(call(held.get()...))>) {
      call(held.get()...);
      return unspecified;
    } else {
      return deliver<How>(over, call(held.get()...));
    }
  }

  template <class... Given>
  INLAY_ALWAYS_INLINE decltype(auto) call(Given&&... given) {
    if constexpr (std::is_member_pointer_v<Function>) {
      return std::invoke(function_, std::forward<Given>(given)...);
    } else {
      return function_(std::forward<Given>(given)...);
    }
  }

  Function function_;
};

// `Class` is void, or the class of which it is a method.
template <class Function, class Signature, class Class, bool HostOwned>
struct binder;

template <class Parameter, class Class>
concept names_object = std::is_lvalue_reference_v<Parameter> &&
    (std::is_same_v<std::remove_cvref_t<Parameter>, Class> ||
     (complete<Class> && std::is_base_of_v<std::remove_cvref_t<Parameter>, Class>));

template <class Parameter, class Class>
struct method_argument : argument<Parameter> {};
template <class Parameter, class Class>
requires names_object<Parameter, Class>
struct method_argument<Parameter, Class>
    : object_argument<std::conditional_t<std::is_const_v<std::remove_reference_t<Parameter>>,
                                         const Class, Class>> {
};

template <class Function, class Result, class... Parameters, class Class, bool HostOwned>
struct binder<Function, Result(Parameters...), Class, HostOwned> {
  static constexpr bool has_object = (names_object<Parameters, Class> || ...);
  static constexpr tenure how = HostOwned    ? tenure::host
                                : has_object ? tenure::member
                                             : tenure::unknown;
  using type = bound_function<Function, how, method_argument<Parameters, Class>...>;
};

// A member function that is defined by itself is still a method of its class.
template <class Function, class Class>
struct class_of {
  using type = Class;
};
template <class Member, class Owner>
struct class_of<Member Owner::*, void> {
  using type = Owner;
};

template <class T>
inline constexpr bool is_wrapped_function = false;
template <class... Functions>
inline constexpr bool is_wrapped_function<overload_set<Functions...>> = true;
template <class Function>
inline constexpr bool is_wrapped_function<host_owned_result<Function>> = true;

template <class Class = void, bool HostOwned = false, class Given>
function_pointer bind_function(Given&& given) {
  using type = std::decay_t<Given>;
  if constexpr (has_signature<type>) {
    using bound = typename binder<type, typename signature<type>::type,
                                  typename class_of<type, Class>::type, HostOwned>::type;
    host_function* made = new bound(std::in_place, std::forward<Given>(given));
    return function_pointer(made);
  } else if constexpr (!is_wrapped_function<type>) {
    static_assert(can_cross<type>,
                  "inlay: this is not a function with one signature; wrap it in a lambda that "
                  "names the types of its parameters");
    return nullptr;
  } else if constexpr (requires { given.function; }) {
    return bind_function<Class, true>(std::forward<Given>(given).function);
  } else {
    const auto bind_all = []<class... Each>(Each&&... each) {
      function_pointer all;
      ((all = either(std::move(all), bind_function<Class, HostOwned>(std::forward<Each>(each)))),
       ...);
      return all;
    };
    return std::apply(bind_all, std::forward<Given>(given).candidates);
  }
}

template <class T>
inline constexpr bool is_bound_member = false;
template <class Member, class Object>
inline constexpr bool is_bound_member<bound_member<Member, Object>> = true;

template <class Member, class Given>
auto bind_member(Member member, Given&& given) {
  using type = std::decay_t<Given>;
  const type& original = given;
  bound_member<Member, type> made{member, std::forward<Given>(given)};
  if (is_sliced(made.object, original)) made.sliced = &key_of<type>;
  return made;
}

template <class T>
struct function_writing {
  static constexpr bool is_function = true;

  template <tenure, class Given>
  static word write(crossing& over, Given&& given) {
    if constexpr (!std::is_constructible_v<std::decay_t<T>, Given>) {
      static_assert(can_cross<T>, "inlay: this function cannot be copied; pass it by std::move");
      return failure;
    } else {
      if constexpr (std::is_scalar_v<T> || requires(T & own) { own.swap(own), own == nullptr; }) {
        if (given == nullptr) return false_word;
      }
      if constexpr (is_bound_member<T>) {
        if (given.sliced != nullptr) return refuse_sliced(over, *given.sliced);
      } else if constexpr (std::is_polymorphic_v<T>) {
        const T& original = given;
        T copy(std::forward<Given>(given));
        if (is_sliced(copy, original)) return refuse_sliced(over, key_of<T>);
        return write_function(over, bind_function(std::move(copy)));
      }
      return write_function(over, bind_function(std::forward<Given>(given)));
    }
  }
  // For std::ref of one.
  template <class Holder>
  static word write_holding(crossing& over, Holder holder) {
    using bound =
        typename binder<Holder, typename signature<std::decay_t<T>>::type, void, false>::type;
    host_function* made = new bound(std::in_place, holder);
    return write_function(over, function_pointer(made));
  }
};

template <class T>
requires((has_signature<std::decay_t<T>> || is_wrapped_function<T>)&&!has_fields<T>)  //
    struct conversion<T> : function_writing<T> {
  static std::optional<T> read(crossing& /*over*/, word /*given*/) {
    static_assert(can_cross<T>, "inlay: a procedure cannot become this type; take std::function");
    return std::nullopt;
  }
};

}  // namespace inlay::detail::hosting
