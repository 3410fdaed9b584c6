// A script is a text that is compiled once and run many times, say once for each entity. Each run
// is an instance: an environment with variables of its own, whose code is shared with all the
// others. A copy is another handle to the same script.
#pragma once

#include <array>
#include <cstddef>
#include <span>
#include <string_view>
#include <utility>

#include "inlay/environment.hpp"

namespace inlay {

class script {
 public:
  // An empty one, of which any use is an error.
  script() = default;

  // Runs the text in a new instance, with one argument for each of the script's parameters. An
  // lvalue is copied.
  template <class... Arguments>
  environment instantiate(Arguments&&... given) const {
    return try_start(std::forward<Arguments>(given)...).value();
  }
  template <class... Arguments>
  result<environment> try_instantiate(Arguments&&... given) const {
    return detail::hosting::attempt<environment>(
        [&] { return try_start(std::forward<Arguments>(given)...); });
  }

  // Compiles the script's file again, and runs it in every instance by the rules of
  // `environment::reload`. If that fails anywhere, the variables of all instances are as they were.
  void reload() const { try_reload().value(); }
  result<void> try_reload() const;
  // The same with a new text.
  void reload(std::string_view text) const { try_reload(text).value(); }
  result<void> try_reload(std::string_view text) const;

 private:
  friend class basic_environment<default_traits>;

  script(detail::heap& memory, detail::word shared) : shared_(memory, shared) {}

  template <class... Arguments>
  result<environment> try_start(Arguments&&... given) const {
    namespace hosting = detail::hosting;
    if (shared_.owner() == nullptr) return hosting::ownerless_error();
    hosting::crossing over(*hosting::host::of(shared_));
    std::array<detail::word, sizeof...(Arguments)> words;
    if (!hosting::write_arguments<hosting::tenure::unknown>(over, words.data(),
                                                            std::forward<Arguments>(given)...)) {
      return over.to_error();
    }
    return start(words);
  }
  result<environment> start(std::span<const detail::word> given) const;

  detail::root shared_;
};

}  // namespace inlay

#ifndef INLAY_SEPARATE_COMPILATION
#include "inlay/detail/host/script.inl"
#endif
