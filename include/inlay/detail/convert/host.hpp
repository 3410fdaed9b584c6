// A host is the engine as an interpreter has it: a runtime, and what the registration layer keeps.
// Every heap that a public handle points into is one.
#pragma once

#include <chrono>
#include <functional>
#include <memory>
#include <string>
#include <string_view>

#include "inlay/detail/convert/type_key.hpp"
#include "inlay/detail/evaluator/runtime.hpp"
#include "inlay/options.hpp"
#include "inlay/result.hpp"

namespace inlay::detail::hosting {

struct class_record;
class borrowing_note;
class crossing;
using output_sink = std::function<void(std::string_view)>;

class host final : public runtime {
 public:
  host(memory_source& from, dispatcher loop, const options& chosen, const type_key& owner_type);
  ~host() override;

  // Null if the handle is empty or its interpreter is gone.
  static host* of(const root& handle) { return static_cast<host*>(handle.owner()); }

  // The basic_interpreter, wherever it has moved to.
  void* owner = nullptr;
  const type_key& owner_key;
  // How many conversions are under way inside one another.
  unsigned conversion_depth = 0;
  // By `write`. Meanwhile a float gets its fewest digits, from a host's converter too.
  unsigned texts_being_written = 0;

  // The objects that running host functions are using, if those could move.
  borrowing_note* borrowed = nullptr;
  // As `use_view`, for a request that has no argument but the view, outside a built-in.
  word (*view_for_host)(crossing& over, word view, view_request request) = nullptr;

  // The first also takes the error port, until the second is called.
  void set_output(output_sink sink);
  void set_error_output(output_sink sink);

  // A safe point for a host that makes data and runs no script. Passing the memory limit is left
  // for a script to find, so that the host can still define what frees the memory.
  void collect_if_due() {
    if (!safe_point() && !running()) clear_stop();
  }
  // True if that ended a cycle.
  bool collect_for(std::chrono::nanoseconds budget);

  // The error for what has just returned `failure`.
  error last_error() const;
  [[noreturn]] void throw_last_error() const;
  // The same, for what raised and ran no script.
  error raised_error();
  // Raises into the script what host code has thrown or returned. It returns `failure`.
  word pass_on(const error& failed, const std::exception_ptr& thrown = {});
  // What `pass_on` would raise.
  word raised_for(const error& failed, const std::exception_ptr& thrown = {});
  // Only inside a catch block.
  word pass_on_exception();
  word make_error_object(condition_kind kind, std::string_view message, std::exception_ptr cause);
  // True if the running script is on its way out, so that nothing more can be raised in it.
  bool leaving() const { return running() && (unwinding() || stopped() != stop_reason::none); }

  // As `define`, for a value that comes from no text.
  result<void> define_for_host(cell& variable, word given);
  result<void> define_named(top_level& where, std::string_view name, word given,
                            std::string_view doc);
  // The symbol for a name that the host gave, which may not be UTF-8.
  symbol& name_from(std::string_view name);

  // Null if the class was never registered.
  class_record* find_class(const type_key& key) {
    if (&key == latest_key_) return latest_class_;
    return search_classes(key);
  }
  // Its record, which is made if need be. A base may have one and yet never be registered.
  class_record& add_class(const type_key& key);

  void document(std::string_view name, std::string_view text);
  // Empty if the host gave none.
  std::string_view documentation(std::string_view name) const;

  // The same sink, made safe for the engine to call: what it throws becomes the script's error.
  output_sink shielded(output_sink sink);

 private:
  struct registry;

  static error error_for(const fault& failed);
  registry& registered();
  class_record* known_class(const type_key& key);
  class_record* search_classes(const type_key& key);

  std::unique_ptr<registry> registry_;    // made on first need, since start-up is to do little
  const type_key* latest_key_ = nullptr;  // of the class that was last found
  class_record* latest_class_ = nullptr;
  bool own_error_output_ = false;
};

}  // namespace inlay::detail::hosting
