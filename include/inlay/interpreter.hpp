// An interpreter owns an engine, and stands for its global environment. The engine stays where it
// is when the interpreter moves, so handles stay valid. Two interpreters share nothing.
#pragma once

#include <chrono>
#include <cstddef>
#include <functional>
#include <memory>
#include <string_view>
#include <utility>

#include "inlay/detail/host/allocator_source.hpp"
#include "inlay/environment.hpp"
#include "inlay/script.hpp"

namespace inlay {
namespace detail::hosting {

INLAY_INLINE result<value> read_json(const environment& scope, std::string_view text,
                                     std::string_view name);
INLAY_INLINE result<value> read_json_file(const environment& scope, const path_text& path);

}  // namespace detail::hosting

template <class Traits>
class basic_interpreter : private basic_environment<Traits> {
  using top = basic_environment<Traits>;

 public:
  using traits_type = Traits;
  using allocator_type = typename Traits::allocator;
  using context_type = typename Traits::context;

  basic_interpreter() : basic_interpreter(options{}) {}
  // The context is made in place, so it need not be movable.
  explicit basic_interpreter(const options& chosen) { start(new state(chosen, allocator_type())); }
  basic_interpreter(const options& chosen, context_type first_context,
                    allocator_type allocator = allocator_type()) {
    start(new state(chosen, std::move(allocator), std::forward<context_type>(first_context)));
  }

  // Any use of the one that is moved from is an error.
  basic_interpreter(basic_interpreter&& other) noexcept { take(other); }
  basic_interpreter& operator=(basic_interpreter&& other) noexcept {
    if (this != &other) take(other);
    return *this;
  }
  ~basic_interpreter() = default;

  using top::as;
  using top::compile;
  using top::compile_file;
  using top::contains;
  using top::define;
  using top::define_class;
  using top::define_library;
  using top::define_syntax;
  using top::eval;
  using top::eval_file;
  using top::lend;
  using top::list;
  using top::make;
  using top::names;
  using top::read;
  using top::read_file;
  using top::reload;
  using top::spawn;
  using top::try_as;
  using top::try_compile;
  using top::try_compile_file;
  using top::try_convert;
  using top::try_define;
  using top::try_define_class;
  using top::try_define_syntax;
  using top::try_eval;
  using top::try_eval_file;
  using top::try_lend;
  using top::try_list;
  using top::try_make;
  using top::try_read;
  using top::try_read_file;
  using top::try_reload;
  using top::try_spawn;
  using top::try_write;
  using top::write;
  using top::operator[];

  // The one JSON value in the text. It and its parts convert to C++ types by JSON's rules.
  value read_json(std::string_view text,
                  std::string_view name = detail::hosting::unnamed_data) const {
    return try_read_json(text, name).value();
  }
  result<value> try_read_json(std::string_view text,
                              std::string_view name = detail::hosting::unnamed_data) const {
    return detail::hosting::read_json(*this, text, name);
  }
  value read_json_file(const detail::hosting::path_text& path) const {
    return try_read_json_file(path).value();
  }
  result<value> try_read_json_file(const detail::hosting::path_text& path) const {
    return detail::hosting::read_json_file(*this, path);
  }

  basic_environment<Traits>& globals() const { return live().globals; }
  context_type& context() { return live().context; }
  const context_type& context() const { return live().context; }
  allocator_type get_allocator() const { return live().source.allocator(); }

  // Where scripts print. An empty function restores the process's standard output and error.
  void set_output(std::function<void(std::string_view)> sink) {
    engine().set_output(std::move(sink));
  }
  // Parts the error port from the sink above.
  void set_error_output(std::function<void(std::string_view)> sink) {
    engine().set_error_output(std::move(sink));
  }

  // Stops the script that is running, if one is. Any thread may call it, or a signal handler.
  void interrupt() const noexcept {
    if (state_) state_->engine.interrupt();
  }

  void collect() { engine().collect(); }
  // Collects for about that long, and returns true if that ended a cycle.
  template <class Count, class Period>
  bool collect_step(std::chrono::duration<Count, Period> budget) {
    return engine().collect_for(std::chrono::duration_cast<std::chrono::nanoseconds>(budget));
  }
  // Bytes of live data, and of garbage not yet found.
  std::size_t memory_used() const { return engine().bytes_used(); }

 private:
  friend struct detail::hosting::internals;

  // In this order, so that the destructors of host objects may still use the context.
  struct state {
    template <class... Context>
    state(const options& chosen, allocator_type allocator, Context&&... first_context)
        : source(std::move(allocator)),
          context(std::forward<Context>(first_context)...),
          engine(source, &detail::dispatch<Traits::metered>, chosen,
                 detail::hosting::key_of<basic_interpreter>),
          globals(detail::hosting::global_environment(engine)) {}

    detail::hosting::allocator_source<allocator_type> source;
    context_type context;
    detail::hosting::host engine;
    basic_environment<Traits> globals;
  };

  void start(state* made) noexcept {
    state_.reset(made);
    top::operator=(made != nullptr ? made->globals : top());
    if (made != nullptr) made->engine.owner = this;
  }
  void take(basic_interpreter& other) noexcept {
    start(other.state_.release());
    other.start(nullptr);
  }
  state& live() const {
    if (!state_) detail::hosting::throw_error(detail::hosting::ownerless_error());
    return *state_;
  }
  detail::hosting::host& engine() const { return live().engine; }

  std::unique_ptr<state> state_;
};

namespace detail {

// For inlay's own tests.
template <class Traits>
runtime& engine_of(const basic_interpreter<Traits>& vm) {
  return hosting::internals::host_of(vm);
}

}  // namespace detail
}  // namespace inlay
