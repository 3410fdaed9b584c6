// Setting the engine up from a host's options, and carrying errors between the two.
#pragma once

#include <forward_list>
#include <map>
#include <unordered_map>
#include <utility>

#include "inlay/detail/convert/host.hpp"
#include "inlay/detail/convert/objects.hpp"
#include "inlay/detail/evaluator/value_positions.hpp"
#include "inlay/detail/library/standard_catalog.hpp"
#include "inlay/detail/text/strings.hpp"
#include "inlay/detail/text/utf8.hpp"

namespace inlay::detail::hosting {

struct host::registry {
  std::forward_list<class_record> classes;
  // A class has a key in each shared library. Null remembers one that matches none.
  std::unordered_map<const type_key*, class_record*> by_key;
  std::map<std::string, std::string, std::less<>> documents;
};

inline constexpr foreign_class exception_class{
    .name = "host-exception",
    .destroy = destroy_object<std::exception_ptr>,
};

INLAY_INLINE runtime_settings settings_for(const options& chosen) {
  runtime_settings made;
  made.files = (chosen.access & access::files) != access::none;
  made.process = (chosen.access & access::process) != access::none;
  made.fold_case = chosen.fold_case;
  made.step_limit = chosen.limits.steps;
  made.memory_limit = chosen.limits.memory;
  made.depth_limit = chosen.limits.depth;
  made.stack_limit = chosen.limits.host_stack;
  made.library_path = chosen.library_path;
  made.file_root = chosen.file_root;
  made.command_line = chosen.command_line;
  return made;
}

INLAY_INLINE host::host(memory_source& from, dispatcher loop, const options& chosen,
                        const type_key& owner_type)
    : runtime(from, loop, standard_catalog(), settings_for(chosen)), owner_key(owner_type) {
  if (!chosen.load_library) return;
  settings.load_library = [this, load = chosen.load_library](std::string_view name) {
    const auto ask_host = [&] {
      const host_visit visit(*this);
      return load(std::string(name));
    };
    return guarded(ask_host, [this] {
      pass_on_exception();
      return std::nullopt;
    });
  };
}

// The objects go before the records of their classes.
INLAY_INLINE host::~host() { shut_down(); }

INLAY_INLINE output_sink host::shielded(output_sink sink) {
  if (!sink) return {};
  return [this, shared = std::make_shared<output_sink>(std::move(sink))](std::string_view text) {
    // The sink may replace itself, and this closure with it.
    host& vm = *this;
    const std::shared_ptr<output_sink> alive = shared;  // NOLINT(performance-unnecessary-copy-*)
    const auto tell_host = [&] {
      const host_visit visit(vm);
      (*alive)(text);
    };
    guarded(tell_host, [&vm] { vm.pass_on_exception(); });
  };
}

INLAY_INLINE void host::set_output(output_sink sink) {
  settings.output = shielded(std::move(sink));
  if (!own_error_output_) settings.error_output = settings.output;
}

INLAY_INLINE void host::set_error_output(output_sink sink) {
  settings.error_output = shielded(std::move(sink));
  own_error_output_ = true;
}

INLAY_INLINE bool host::collect_for(std::chrono::nanoseconds budget) {
  constexpr std::size_t work_between_looks = 16 << 10;  // some tens of microseconds at most
  const auto start = std::chrono::steady_clock::now();
  do {
    if (collect_some(work_between_looks)) return true;
  } while (std::chrono::steady_clock::now() - start < budget);
  return false;
}

INLAY_INLINE error host::last_error() const {
  if (also_lost.empty()) return error_for(last_fault());
  fault both = last_fault();
  both.message += std::exchange(also_lost, {});
  return error_for(both);
}

INLAY_INLINE error host::error_for(const fault& failed) {
  const auto* raised =
      failed.payload.owner() != nullptr ? failed.payload.get().try_as<condition>() : nullptr;
  if (raised == nullptr || !raised->cause.is<foreign>()) return error_internals::make_error(failed);
  return error_internals::make_error(
      failed, *static_cast<const std::exception_ptr*>(raised->cause.as<foreign>().payload));
}

INLAY_INLINE void host::throw_last_error() const { throw_error(last_error()); }

INLAY_INLINE error host::raised_error() {
  fail_to_host();
  return last_error();
}

INLAY_INLINE word host::make_error_object(condition_kind kind, std::string_view message,
                                          std::exception_ptr cause) {
  auto& raised = make<condition>(make_string(*this, message), empty_list);
  raised.flags = static_cast<std::uint16_t>(kind);
  if (cause) {
    raised.cause.initialize(
        make_foreign(exception_class, new std::exception_ptr(std::move(cause))));
  }
  return raised;
}

INLAY_INLINE word host::pass_on(const error& failed, const std::exception_ptr& thrown) {
  if (leaving()) return failure;
  const fault& inner = error_internals::fault_of(failed);
  if (inner.payload.owner() == this && inner.kind <= fault_kind::conversion) {
    return raise_again(inner);
  }
  return raise(raised_for(failed, thrown));
}

INLAY_INLINE word host::raised_for(const error& failed, const std::exception_ptr& thrown) {
  const fault& inner = error_internals::fault_of(failed);
  if (inner.payload.owner() == this && inner.kind <= fault_kind::conversion)
    return inner.payload.get();
  // One from another interpreter, or from a conversion, has a position of its own to tell.
  const std::string_view whole = failed.what();
  return make_error_object(
      inner.kind == fault_kind::conversion ? condition_kind::conversion : condition_kind::error,
      inner.place.line == 0 ? inner.message : whole.substr(0, whole.find('\n')),
      failed.cause() ? failed.cause() : thrown);
}

INLAY_INLINE word host::pass_on_exception() {
  return pass_on(current_error(), std::current_exception());
}

INLAY_INLINE result<void> host::define_for_host(cell& variable, word given) {
  if (define(variable, given) == failure) return raised_error();
  forget_value_position(*this, variable);
  return {};
}

INLAY_INLINE result<void> host::define_named(top_level& where, std::string_view name, word given,
                                             std::string_view doc) {
  result<void> outcome = define_for_host(variable_named(where, name_from(name)), given);
  if (outcome) document(name, doc);
  return outcome;
}

INLAY_INLINE symbol& host::name_from(std::string_view name) {
  return find_invalid_utf8(name) ? intern(repair_utf8(name)) : intern(name);
}

INLAY_INLINE host::registry& host::registered() {
  if (!registry_) registry_ = std::make_unique<registry>();
  return *registry_;
}

INLAY_INLINE class_record* host::known_class(const type_key& key) {
  if (!registry_) return nullptr;
  const auto [place, is_new] = registry_->by_key.try_emplace(&key);
  if (is_new) {
    for (class_record& each : registry_->classes) {
      if (each.key->matches(key)) place->second = &each;
    }
  }
  return place->second;
}

INLAY_INLINE class_record* host::search_classes(const type_key& key) {
  class_record* found = known_class(key);
  if (found == nullptr || !found->is_host_class) return nullptr;
  latest_key_ = &key;
  return latest_class_ = found;
}

INLAY_INLINE class_record& host::add_class(const type_key& key) {
  if (class_record* known = known_class(key)) return *known;
  class_record& added = registered().classes.emplace_front();
  added.vm = this;
  added.key = &key;
  registry_->by_key.clear();
  return added;
}

INLAY_INLINE void host::document(std::string_view name, std::string_view text) {
  if (!text.empty() || !documentation(name).empty()) {
    registered().documents[std::string(name)] = text;
  }
}

INLAY_INLINE std::string_view host::documentation(std::string_view name) const {
  if (!registry_) return {};
  const auto found = registry_->documents.find(name);
  return found != registry_->documents.end() ? found->second : std::string_view();
}

}  // namespace inlay::detail::hosting
