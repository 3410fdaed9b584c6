// An environment is a top level: the variables and keywords that a text is evaluated among. A copy
// is another handle to the same one.
#pragma once

#include <array>
#include <concepts>
#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

#include "inlay/binding.hpp"
#include "inlay/class_builder.hpp"
#include "inlay/coroutine.hpp"
#include "inlay/loan.hpp"
#include "inlay/tracked.hpp"
#include "inlay/value.hpp"
#include "inlay/weak_value.hpp"

namespace inlay {
namespace detail {
struct script_text;
}
namespace detail::hosting {

// What errors call a text that was given no name.
inline constexpr std::string_view unnamed_code = "<eval>";
inline constexpr std::string_view unnamed_data = "<data>";

}  // namespace detail::hosting

template <>
class basic_environment<default_traits> {
 public:
  // An empty one, of which any use is an error.
  basic_environment() = default;

  // Runs each form of `text`, and returns the value of the last. Errors call the text `name`.
  value eval(std::string_view text, std::string_view name = detail::hosting::unnamed_code) const;
  result<value> try_eval(std::string_view text,
                         std::string_view name = detail::hosting::unnamed_code) const;
  // The host has chosen the file, so `options::access` does not apply.
  value eval_file(const detail::hosting::path_text& path) const;
  result<value> try_eval_file(const detail::hosting::path_text& path) const;
  // Runs a file again: `defvar` state and unchanged record types stay, and the file's own constants
  // may change. If it fails, every top-level binding is as it was.
  value reload(const detail::hosting::path_text& path) const;
  result<value> try_reload(const detail::hosting::path_text& path) const;

  // A text that can be run many times, each time in a new child of this environment. `parameters`
  // name the variables that `script::instantiate` gives values. These need script.hpp.
  script compile(std::string_view text, std::string_view name = detail::hosting::unnamed_code,
                 const std::vector<std::string>& parameters = {}) const;
  result<script> try_compile(std::string_view text,
                             std::string_view name = detail::hosting::unnamed_code,
                             const std::vector<std::string>& parameters = {}) const;
  script compile_file(const detail::hosting::path_text& path,
                      const std::vector<std::string>& parameters = {}) const;
  result<script> try_compile_file(const detail::hosting::path_text& path,
                                  const std::vector<std::string>& parameters = {}) const;

  // A coroutine that will call `procedure` when it is first resumed. An lvalue is copied.
  template <class Procedure, class... Arguments>
  coroutine spawn(Procedure&& procedure, Arguments&&... given) const {
    return try_start(std::forward<Procedure>(procedure), std::forward<Arguments>(given)...).value();
  }
  template <class Procedure, class... Arguments>
  result<coroutine> try_spawn(Procedure&& procedure, Arguments&&... given) const {
    return detail::hosting::attempt<coroutine>([&] {
      return try_start(std::forward<Procedure>(procedure), std::forward<Arguments>(given)...);
    });
  }

  // The one datum that a text holds. Nothing is evaluated, and errors in converting it point into
  // the text.
  value read(std::string_view text, std::string_view name = detail::hosting::unnamed_data) const;
  result<value> try_read(std::string_view text,
                         std::string_view name = detail::hosting::unnamed_data) const;
  value read_file(const detail::hosting::path_text& path) const;
  result<value> try_read_file(const detail::hosting::path_text& path) const;

  // Indented text from which `read(text).as<T>()` gives the same data.
  template <class T>
  std::string write(const T& data, std::size_t width = detail::hosting::default_width) const {
    return try_write(data, width).value();
  }
  template <class T>
  result<std::string> try_write(const T& data,
                                std::size_t width = detail::hosting::default_width) const {
    return detail::hosting::attempt<std::string>([&]() -> result<std::string> {
      if (scope_.owner() == nullptr) return detail::hosting::ownerless_error();
      detail::hosting::crossing over(engine());
      over.as_text = true;
      const detail::hosting::counted writing(over.vm.texts_being_written);
      return text_of(over, detail::hosting::to_word(over, data), width);
    });
  }

  binding operator[](std::string_view name) const;
  // True if `name` is a keyword or has a value.
  bool contains(std::string_view name) const;
  // What is defined in this very environment, in order: not what it inherits or imports.
  std::vector<std::string> names() const;
  // One that reads this one's bindings, and cannot change them.
  environment child() const;

  // Fills an INLAY_FIELDS struct from the variables that are named after its members.
  template <class T>
  T as() const {
    return itself().as<T>();
  }
  template <class T>
  std::optional<T> try_as() const {
    return itself().try_as<T>();
  }
  template <class T>
  result<T> try_convert() const {
    return itself().try_convert<T>();
  }

  template <class T>
  value make(T&& given) const {
    return try_make_named({}, std::forward<T>(given)).value();
  }
  template <class T>
  result<value> try_make(T&& given) const {
    return detail::hosting::attempt<value>(
        [&] { return try_make_named({}, std::forward<T>(given)); });
  }
  template <class... Items>
  value list(Items&&... items) const {
    return try_make_list(std::forward<Items>(items)...).value();
  }
  template <class... Items>
  result<value> try_list(Items&&... items) const {
    return detail::hosting::attempt<value>(
        [&] { return try_make_list(std::forward<Items>(items)...); });
  }

  // Defines a variable as any data, function or object. An lvalue is copied.
  template <class T>
  void define(std::string_view name, T&& given, std::string_view doc = {}) const {
    install(name, try_make_named(name, std::forward<T>(given)), doc).value();
  }
  template <class T>
  result<void> try_define(std::string_view name, T&& given, std::string_view doc = {}) const {
    return detail::hosting::attempt<void>(
        [&] { return install(name, try_make_named(name, std::forward<T>(given)), doc); });
  }
  // Defines a member function of one object, which is a copy, a smart pointer, or else a pointer
  // or std::ref to one that outlives the interpreter.
  template <detail::hosting::function_type Member, class Class, detail::hosting::not_text Object>
  void define(std::string_view name, Member Class::*member, Object&& object,
              std::string_view doc = {}) const {
    define(name, detail::hosting::bind_member(member, std::forward<Object>(object)), doc);
  }
  template <detail::hosting::function_type Member, class Class, detail::hosting::not_text Object>
  result<void> try_define(std::string_view name, Member Class::*member, Object&& object,
                          std::string_view doc = {}) const {
    return detail::hosting::attempt<void>([&] {
      return try_define(name, detail::hosting::bind_member(member, std::forward<Object>(object)),
                        doc);
    });
  }

  // Adds a special form. `expand` is given each use of it, once, and returns the code to compile
  // instead. Syntax errors quote `usage`.
  template <class Expand>
  void define_syntax(std::string_view name, Expand&& expand, std::string_view usage = {}) const {
    install_syntax(name, try_make_named(name, std::forward<Expand>(expand)), usage).value();
  }
  template <class Expand>
  result<void> try_define_syntax(std::string_view name, Expand&& expand,
                                 std::string_view usage = {}) const {
    return detail::hosting::attempt<void>([&] {
      return install_syntax(name, try_make_named(name, std::forward<Expand>(expand)), usage);
    });
  }

  // Registers a class, and defines its predicate. `Bases` are as for `class_builder::base`.
  template <class T, class... Bases>
  class_builder<T> define_class(std::string_view name, std::string_view doc = {}) const {
    return try_define_class<T, Bases...>(name, doc).value();
  }
  template <class T, class... Bases>
  result<class_builder<T>> try_define_class(std::string_view name,
                                            std::string_view doc = {}) const {
    return class_builder<T>::template begin<Bases...>(itself(), name, doc);
  }

  // The environment of a library such as "(game audio)", which exports all that is defined there.
  environment define_library(std::string_view name, std::string_view doc = {}) const;
  template <std::invocable<environment&> Fill>
  environment define_library(std::string_view name, Fill&& fill, std::string_view doc = {}) const {
    environment library = define_library(name, doc);
    std::forward<Fill>(fill)(library);
    return library;
  }

  // Lets scripts use an object of the host's until the loan ends.
  template <class T>
  [[nodiscard]] loan lend(T& object) const {
    return try_lend(object).value();
  }
  template <class T>
  result<loan> try_lend(T& object) const {
    if constexpr (std::is_pointer_v<T>) {
      if (object == nullptr) return error("cannot lend a null pointer", error_kind::conversion);
      return try_lend(*object);
    } else {
      if (scope_.owner() == nullptr) return detail::hosting::ownerless_error();
      return loan::begin(engine(), detail::hosting::refer_to(object));
    }
  }

 private:
  friend struct detail::hosting::internals;

  basic_environment(detail::heap& memory, detail::word scope) : scope_(memory, scope) {}

  template <class T>
  result<value> try_make_named(std::string_view name, T&& given) const {
    if (scope_.owner() == nullptr) return detail::hosting::ownerless_error();
    detail::hosting::crossing over(engine(), name);
    return finish(over, detail::hosting::to_word(over, std::forward<T>(given)));
  }
  // Converts all that is `given`, and returns what `use(crossing, words)` makes of it.
  template <class T, class Use, class... Given>
  result<T> with_words(Use use, Given&&... given) const {
    if (scope_.owner() == nullptr) return detail::hosting::ownerless_error();
    detail::hosting::crossing over(engine());
    std::array<detail::word, sizeof...(Given)> words;
    if (!detail::hosting::write_arguments<detail::hosting::tenure::unknown>(
            over, words.data(), std::forward<Given>(given)...)) {
      return over.to_error();
    }
    return use(over, words);
  }
  template <class... Items>
  result<value> try_make_list(Items&&... items) const {
    return with_words<value>(finish_list, std::forward<Items>(items)...);
  }
  template <class... Call>
  result<coroutine> try_start(Call&&... call) const {
    return with_words<coroutine>(detail::hosting::conversion<coroutine>::start,
                                 std::forward<Call>(call)...);
  }
  static result<value> finish_list(detail::hosting::crossing& over,
                                   std::span<const detail::word> items);
  static result<value> finish(detail::hosting::crossing& over, detail::word made);
  static result<std::string> text_of(detail::hosting::crossing& over, detail::word made,
                                     std::size_t width);
  result<void> install(std::string_view name, const result<value>& made,
                       std::string_view doc) const;
  result<void> install_syntax(std::string_view name, const result<value>& expand,
                              std::string_view usage) const;
  result<script> compile_script(const detail::script_text& text,
                                const std::vector<std::string>& parameters) const;
  value itself() const;
  detail::hosting::host& engine() const;
  detail::top_level& scope() const;

  detail::root scope_;
};

// The same, with the results that belong to other traits.
template <class Traits>
class basic_environment : public environment {
  using traits_value = basic_value<Traits>;

 public:
  basic_environment() = default;
  // NOLINTNEXTLINE(google-explicit-constructor)
  basic_environment(const environment& plain) : environment(plain) {}

  traits_value eval(std::string_view text,
                    std::string_view name = detail::hosting::unnamed_code) const {
    return environment::eval(text, name);
  }
  result<traits_value> try_eval(std::string_view text,
                                std::string_view name = detail::hosting::unnamed_code) const {
    return environment::try_eval(text, name);
  }
  traits_value eval_file(const detail::hosting::path_text& path) const {
    return environment::eval_file(path);
  }
  result<traits_value> try_eval_file(const detail::hosting::path_text& path) const {
    return environment::try_eval_file(path);
  }
  traits_value reload(const detail::hosting::path_text& path) const {
    return environment::reload(path);
  }
  result<traits_value> try_reload(const detail::hosting::path_text& path) const {
    return environment::try_reload(path);
  }
  basic_environment child() const { return environment::child(); }

  template <class T>
  traits_value make(T&& given) const {
    return environment::make(std::forward<T>(given));
  }
  template <class... Items>
  traits_value list(Items&&... items) const {
    return environment::list(std::forward<Items>(items)...);
  }
};

}  // namespace inlay

#include "inlay/detail/host/environment_conversion.inl"

#ifndef INLAY_SEPARATE_COMPILATION
#include "inlay/detail/host/data_text.inl"
#include "inlay/detail/host/environment.inl"
#endif
