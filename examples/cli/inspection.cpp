#include "inspection.hpp"

#include <inlay/console.hpp>
#include <inlay/detail/compiler/compiler.hpp>
#include <inlay/detail/console/dry_run.hpp>
#include <inlay/detail/console/metered.hpp>
#include <inlay/detail/text/indenting.hpp>
#include <inlay/detail/text/printer.hpp>
#include <inlay/detail/vm/disassembler.hpp>
#include <vector>

#include "layout.hpp"
#include "terminal.hpp"
#include "unparser.hpp"

namespace cli {
namespace {

using namespace inlay::detail;

// What `write(engine, top level, text)` appends to the text, but for the last newline.
template <class Write>
inlay::result<std::string> lines_from(const inlay::environment& scope, Write write) {
  std::string text;
  const inlay::result<void> outcome =
      hosting::run_metered(scope, [&](runtime& vm, top_level& where) { write(vm, where, text); });
  if (!outcome) return outcome.error();
  if (text.ends_with('\n')) text.pop_back();
  return text;
}

void add_datum(heap& memory, word datum, std::string& text) {
  std::string lines;
  if (print_indented(memory, datum, output_columns() - 1, lines)) text.append(lines) += '\n';
}

// Calls `show(engine, function, body, text)` for each top-level form that leaves something to run.
template <class Show>
inlay::result<std::string> show_forms(const inlay::environment& scope, std::string_view code,
                                      Show show) {
  return lines_from(scope, [&](runtime& vm, top_level& where, std::string& text) {
    std::vector<fault> faults;
    dry_run run(vm, where, {code, entry_name}, faults);
    for (function* form = run.next(); form != nullptr && faults.empty(); form = run.next()) {
      const tree body = form->tree.as<node>()[lambda_part::body];
      if (body != unspecified) show(vm, *form, body, text);
    }
    if (!faults.empty()) vm.raise_again(faults.front());
  });
}

void add_listing(runtime& vm, function& first, std::string& text) {
  compile_nested(vm, first, vm.settings.optimize,
                 [&](const function& each) { text += disassemble(vm, each); });
}

void add_procedure_listing(runtime& vm, word procedure, std::string& text) {
  if (const case_lambda* choice = procedure.try_as<case_lambda>()) {
    for (const word clause : choice->clauses())
      add_listing(vm, clause.as<closure>().target(), text);
  } else if (procedure.is<closure>() && !procedure.as<closure>().target().has(function::built_in)) {
    add_listing(vm, procedure.as<closure>().target(), text);
  } else {
    text += describe(vm, procedure) + " is a primitive, with no bytecode to list\n";
  }
}

}  // namespace

inlay::result<std::string> pretty(const inlay::environment& scope, const inlay::value& shown) {
  const word given = hosting::internals::word_of(shown);
  return lines_from(scope, [&](runtime& vm, top_level& /*where*/, std::string& text) {
    if (const auto* several = given.try_as<multiple_values>()) {
      for (const word each : several->items()) add_datum(vm, each, text);
    } else if (given != unspecified) {
      add_datum(vm, given, text);
    }
  });
}

inlay::result<std::string> expansion(const inlay::environment& scope, std::string_view code) {
  return show_forms(scope, code, [](runtime& vm, function& /*form*/, tree body, std::string& text) {
    text.append(lay_out(vm, unparse(vm, body), output_columns() - 1)) += '\n';
  });
}

inlay::result<std::string> bytecode(const inlay::environment& scope, std::string_view code) {
  return show_forms(scope, code, [](runtime& vm, function& form, tree body, std::string& text) {
    const node* name = as_node(body, node_kind::global);
    const word named = name != nullptr ? word((*name)[0].as<cell>().value) : absent;
    if (is_procedure(named)) {
      add_procedure_listing(vm, named, text);
    } else {
      add_listing(vm, form, text);
    }
  });
}

}  // namespace cli
