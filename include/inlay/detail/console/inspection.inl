// The members of console.hpp that show values, expansions and bytecode.
#pragma once

#include <memory>
#include <string>
#include <utility>
#include <vector>

#include "inlay/detail/console/compiling.hpp"
#include "inlay/detail/console/disassembler.hpp"
#include "inlay/detail/console/dry_run.hpp"
#include "inlay/detail/console/layout.hpp"
#include "inlay/detail/console/metered.hpp"
#include "inlay/detail/console/unparser.hpp"
#include "inlay/detail/text/indenting.hpp"
#include "inlay/detail/text/printer.hpp"

namespace inlay {
namespace detail::hosting::inspection {

// The lines that `write(engine, top level, text)` appends to the text, without the last newline.
template <class Write>
result<std::string> lines_from(const environment& scope, Write write) {
  std::string text;
  const result<void> outcome =
      run_metered(scope, [&](runtime& vm, top_level& where) { write(vm, where, text); });
  if (!outcome) return outcome.error();
  if (text.ends_with('\n')) text.pop_back();
  return text;
}

// Calls `show(engine, function, body, text)` for each top-level form that leaves something to run.
template <class Show>
result<std::string> show_forms(const environment& scope, const named_text& forms, Show show) {
  return lines_from(scope, [&](runtime& vm, top_level& where, std::string& text) {
    std::vector<fault> faults;
    dry_run run(vm, where, forms, faults);
    for (function* form = run.next(); form != nullptr && faults.empty(); form = run.next()) {
      const tree body = form->tree.as<node>()[lambda_part::body];
      if (body != unspecified) show(vm, *form, body, text);
    }
    if (!faults.empty()) vm.raise_again(faults.front());
  });
}

inline void add_datum(heap& memory, word datum, std::size_t width, std::string& text) {
  std::string lines;
  if (print_indented(memory, datum, width, lines)) text.append(lines) += '\n';
}

inline void add_listing(runtime& vm, function& first, std::string& text) {
  compile_nested(vm, first, vm.settings.optimize,
                 [&](const function& each) { text += disassemble(vm, each); });
}

inline void add_procedure_listing(runtime& vm, word procedure, std::string& text) {
  if (const case_lambda* choice = procedure.try_as<case_lambda>()) {
    const root kept(vm, procedure);
    for (const word clause : choice->clauses())
      add_listing(vm, clause.as<closure>().target(), text);
  } else if (procedure.is<closure>() && !procedure.as<closure>().target().has(function::built_in)) {
    add_listing(vm, procedure.as<closure>().target(), text);
  } else {
    text += describe(vm, procedure) + " is a primitive, with no bytecode to list\n";
  }
}

// The work of `runtime_settings::after_form`. It holds a share of `sink`, which may replace itself.
// NOLINTNEXTLINE(performance-unnecessary-value-param)
inline bool send_listing(host& vm, function& form, const output_sink& sink) {
  std::string text;
  add_listing(vm, form, text);
  // An inner function that cannot be compiled is an error only if the script calls it.
  vm.fail_to_host();
  sink(text);
  return !vm.failing();
}

}  // namespace detail::hosting::inspection

inline result<std::string> console::try_show(const value& shown, std::size_t width) const {
  namespace inspection = detail::hosting::inspection;
  const result<value> own = scope_.try_make(shown);  // fails for another interpreter's value
  if (!own) return own.error();
  const detail::word given = detail::hosting::internals::word_of(*own);
  return inspection::lines_from(
      scope_, [&](detail::heap& memory, detail::top_level& /*where*/, std::string& text) {
        if (const auto* several = given.try_as<detail::multiple_values>()) {
          for (const detail::word each : several->items())
            inspection::add_datum(memory, each, width, text);
        } else if (given != detail::unspecified) {
          inspection::add_datum(memory, given, width, text);
        }
      });
}

inline result<std::string> console::try_expand(std::string_view text, std::string_view name,
                                               std::size_t width) const {
  return detail::hosting::inspection::show_forms(
      scope_, {text, name},
      [&](detail::heap& memory, detail::function& /*form*/, detail::tree body, std::string& out) {
        out.append(detail::lay_out(memory, detail::unparse(memory, body), width)) += '\n';
      });
}

inline result<std::string> console::try_disassemble(std::string_view text,
                                                    std::string_view name) const {
  namespace inspection = detail::hosting::inspection;
  return inspection::show_forms(
      scope_, {text, name},
      [](detail::runtime& vm, detail::function& form, detail::tree body, std::string& out) {
        const detail::node* global = as_node(body, detail::node_kind::global);
        const detail::word named = global != nullptr
                                       ? detail::word((*global)[0].as<detail::cell>().value)
                                       : detail::absent;
        if (is_procedure(named)) {
          inspection::add_procedure_listing(vm, named, out);
        } else {
          inspection::add_listing(vm, form, out);
        }
      });
}

inline std::string console::show(const value& shown, std::size_t width) const {
  return try_show(shown, width).value();
}
inline std::string console::expand(std::string_view text, std::string_view name,
                                   std::size_t width) const {
  return try_expand(text, name, width).value();
}
inline std::string console::disassemble(std::string_view text, std::string_view name) const {
  return try_disassemble(text, name).value();
}

inline void console::set_disassembly_output(std::function<void(std::string_view)> sink) const {
  detail::hosting::host& vm = detail::hosting::internals::host_of(scope_);
  vm.settings.after_form = nullptr;
  if (!sink) return;
  vm.settings.after_form = [&vm, safe = vm.shielded(std::move(sink))](detail::function& form) {
    return detail::hosting::inspection::send_listing(vm, form, safe);
  };
}

}  // namespace inlay
