#pragma once

#include <algorithm>
#include <bit>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "inlay/detail/evaluator/code_file.hpp"
#include "inlay/detail/evaluator/libraries.hpp"
#include "inlay/detail/memory/list.hpp"
#include "inlay/detail/text/concatenate.hpp"
#include "inlay/detail/text/files.hpp"
#include "inlay/detail/text/printer.hpp"

namespace inlay::detail {

namespace libraries {

struct found_text {
  std::string bytes;
  std::string name;
};

// The built-in libraries that come before any that `load_library` or a file offers. All others
// yield, so this list must never grow.
inline constexpr std::string_view never_yielding =
    "(scheme base) (scheme case-lambda) (scheme char) (scheme complex) (scheme cxr) (scheme eval) "
    "(scheme file) (scheme inexact) (scheme lazy) (scheme load) (scheme process-context) "
    "(scheme read) (scheme repl) (scheme time) (scheme write) (scheme r5rs) (rnrs control) "
    "(inlay) (inlay coroutine) (srfi 1) (srfi 8) (srfi 27) (srfi 28) (srfi 64) (srfi 69) "
    "(srfi 132) (srfi 151)";

// `name` must be that of a built-in library.
inline bool yields(std::string_view name) {
  return never_yielding.find(name) == std::string_view::npos;
}

inline bool is_built_in(const library& found) {
  return found.inside.as<top_level>().has(top_level::sees_all);
}

// When the host's `load_library` has declined the name of a built-in library, the environment gets
// an entry that says so, in order that the host is asked only once.
inline bool is_declined(word entry) {
  return entry.is<library>() && entry.as<library>().exports == false_word;
}

inline word entry_in(const top_level& owner, const symbol& name) {
  return owner.libraries.is<identity_table>() ? owner.libraries.as<identity_table>().find(name)
                                              : absent;
}

inline bool host_may_have(const runtime& vm, top_level& importer, const symbol& name) {
  return vm.settings.load_library && !is_declined(entry_in(importer.served(), name));
}

// False if only the built-in library of that name will do.
inline bool accepts_users(const runtime& vm, top_level& importer, const symbol& name) {
  return &importer.served() != &vm.built_ins() && yields(name.name());
}

// Calls `visit` with each table of libraries that `importer` can see, the nearest first.
template <class Visitor>
void for_each_table(runtime& vm, top_level& importer, Visitor visit) {
  for (word each = importer.served(); each.is<top_level>(); each = each.as<top_level>().parent) {
    if (const auto* table = each.as<top_level>().libraries.try_as<identity_table>()) visit(*table);
  }
  if (const auto* table = vm.built_ins().libraries.try_as<identity_table>()) visit(*table);
}

INLAY_INLINE const library& make_visible_library(runtime& vm, symbol& name) {
  list_builder exports(vm);
  for_each_visible_name(vm, [&](std::string_view each) {
    exports.add(vm.cons(vm.intern(each), *vm.built_in_cell(vm.intern(each), false)));
  });
  const library& made = vm.make<library>(name, vm.built_ins(), exports.finish());
  add_library(vm, vm.built_ins(), made);
  return made;
}

// "(game ai)" is in "game/ai.sld". Empty for a name that could reach outside the folder.
INLAY_INLINE std::string file_for(std::string_view name) {
  std::string path(name.substr(1, name.size() - 2));
  if (path.find_first_of("/\\:|") != std::string::npos || path.find("..") != std::string::npos)
    return {};
  std::replace(path.begin(), path.end(), ' ', '/');
  return path + ".sld";
}

INLAY_INLINE std::optional<found_text> ask_host(runtime& vm, top_level& importer, symbol& name) {
  vm.owe(name.name().size() / 8);
  if (!host_may_have(vm, importer, name)) return std::nullopt;
  std::optional<std::string> text = vm.settings.load_library(name.name());
  if (!text) return std::nullopt;
  const std::string file = file_for(name.name());
  return found_text{std::move(*text), file.empty() ? std::string(name.name()) : file};
}

struct found_file {
  code_file file;
  std::string path;  // by which to open it
};

INLAY_INLINE std::optional<found_file> find_file(runtime& vm, symbol& name,
                                                 const code_file& importer) {
  const std::string file = file_for(name.name());
  if (file.empty() || vm.failing()) return std::nullopt;
  const std::size_t depth = code_file::parts_in(file);
  const auto exists = [&](const std::string& path) {
    vm.owe(64);
    return file_exists(path);
  };
  // The host chose these folders, so they need no access to files. The importer's own folders do.
  for (const std::string& folder : vm.settings.library_path) {
    const std::string path =
        (folder.empty() || folder.ends_with('/') ? folder : folder + '/') + file;
    if (exists(path)) return found_file{{path, false, true, depth}, path};
  }
  for (const std::size_t parts : {std::size_t{1}, importer.depth}) {
    if (parts == 0) break;
    const code_file near_importer{importer.folder(parts) + file, importer.from_root, false, depth};
    const reached_path found = vm.reach(near_importer);
    if (found.obstacle.empty() && exists(found.path)) return found_file{near_importer, found.path};
  }
  return std::nullopt;
}

// A file such as game/ai.sld that defines (game ai) counts as found in the folder that holds game,
// even if it was run, loaded or checked and not imported.
INLAY_INLINE code_file importing_file(const job& running, position asked_at) {
  code_file importer = code_file::at(asked_at);
  if (importer.depth != 0 || !running.current().has(stretch::declarations)) return importer;
  const std::string file =
      file_for(running.current().subject.as<library>().name.as<symbol>().name());
  const std::size_t depth = code_file::parts_in(file);
  if (importer.folder(depth) + file == importer.name) importer.depth = depth;
  return importer;
}

INLAY_INLINE std::string why_not_found(runtime& vm, symbol& name) {
  const runtime_settings& settings = vm.settings;
  if (!file_system::is_present()) {
    return std::string("; it must come from load_library, since ").append(no_file_system);
  }
  if (!settings.files && settings.library_path.empty() && !settings.load_library) {
    return "; to load one from a file, the host must set library_path or grant "
           "inlay::access::files";
  }
  const std::string obstacle = settings.files ? vm.reach({".", true}).obstacle : "";
  return ", and no " + file_for(name.name()) + " on the library path" +
         (obstacle.empty() ? "" : "; " + obstacle);
}

// "(a) -> (b) -> (a)", if `name` is already on its way in.
INLAY_INLINE std::string cycle_through(const job& running, const symbol& name) {
  short_list<const symbol*> waiting;
  for (word each = running.top; each.is<stretch>(); each = each.as<stretch>().below) {
    const stretch& level = each.as<stretch>();
    if (!level.has(stretch::declarations | stretch::library_body | stretch::loads_library))
      continue;
    const word awaited = level.has(stretch::loads_library) ? car(level.subject)
                                                           : word(level.subject.as<library>().name);
    if (!waiting.empty() && word(*waiting.back()) == awaited) continue;
    waiting.push_back(&awaited.as<symbol>());
    if (waiting.back() != &name) continue;
    std::string chain;
    for (; !waiting.empty(); waiting.pop_back())
      chain.append(waiting.back()->name()).append(" -> ");
    return chain.append(name.name());
  }
  return {};
}

// True if the running code is part of the user's replacement for a built-in library, or of a
// library that the replacement imports.
INLAY_INLINE bool is_being_replaced(runtime& vm, const job* running, const symbol& name) {
  if (running == nullptr || !running->top.is<stretch>() || !yields(name.name())) return false;
  vm.owe(running->current().depth / 16);
  return !cycle_through(*running, name).empty();
}

// Makes the forms of a library's text, which may be `failure`, the next that the job runs.
INLAY_INLINE bool start_text(runtime& vm, job& running, word forms, top_level& served, symbol& name,
                             position asked_at) {
  if (forms == failure) return false;
  running.push(vm, forms, top_level::make(vm, top_level::sees_visible, unspecified, served),
               vm.cons_at(name, empty_list, asked_at, asked_at.offset), stretch::loads_library);
  return true;
}

INLAY_INLINE bool load_built_in(runtime& vm, job& running, const library_text& text, symbol& name,
                                position asked_at) {
  if (entry_in(vm.built_ins(), name) != absent) return true;
  vm.owe(text.declaration.size() / 256);
  bool folded = false;
  const word forms = vm.read_text(text.declaration, text.name, source::built_in, folded);
  return start_text(vm, running, forms, vm.built_ins(), name, asked_at);
}

// True if the declaration of a built-in library exports something under `name`.
INLAY_INLINE bool text_exports(std::string_view text, std::string_view name) {
  const auto separates = [](char each) { return each == ' ' || each == '\n' || each == ')'; };
  const std::size_t start = text.find("(export");
  if (start == std::string_view::npos) return false;
  text = text.substr(start, text.find("(begin", start) - start);
  for (std::size_t at = text.find(name, 1); at != std::string_view::npos;
       at = text.find(name, at + 1)) {
    const std::size_t end = at + name.size();
    if (text.substr(0, at).ends_with("(rename ")) continue;
    if (separates(text[at - 1]) && end < text.size() && separates(text[end])) return true;
  }
  return false;
}

// Of two built-in libraries that export one name, true if `other` is the better to suggest.
INLAY_INLINE bool fits_better(const library_text& other, const library_text& best) {
  const auto rank = [](std::string_view name) {
    if (yields(name)) return 2;
    return name.starts_with("(scheme ") && name != "(scheme r5rs)" ? 0 : 1;
  };
  if (rank(other.name) != rank(best.name)) return rank(other.name) < rank(best.name);
  // The library that a name comes from is better than one that imports it to export it again.
  const std::string_view imports = best.declaration.substr(0, best.declaration.find("(export"));
  return imports.find(other.name) != std::string_view::npos;
}

// Leaves out those that the user is known to have replaced.
INLAY_INLINE std::string_view built_in_exporter(runtime& vm, top_level& importer, symbol& name) {
  const library_text* best = nullptr;
  for (const library_text& each : vm.built_in_catalog().libraries()) {
    vm.owe(16);
    if (!text_exports(each.declaration, name.name())) continue;
    const library* known = find_library(vm, importer, vm.intern(each.name));
    if (known != nullptr && !is_built_in(*known)) continue;
    if (best == nullptr || fits_better(each, *best)) best = &each;
  }
  return best != nullptr ? best->name : "";
}

// The first in the alphabet, since the order of a table depends on addresses.
INLAY_INLINE std::string_view users_exporter(runtime& vm, top_level& importer, const symbol& name) {
  std::string_view best;
  for_each_table(vm, importer, [&](const identity_table& table) {
    table.for_each([&](word library_name, word exporter) {
      if (is_declined(exporter) || is_built_in(exporter.as<library>())) return;
      const std::string_view title = library_name.as<symbol>().name();
      for (const word entry : elements(exports_of(vm, exporter.as<library>()))) {
        vm.owe(1);
        if (car(entry) == word(name) && (best.empty() || title < best)) best = title;
      }
    });
  });
  return best;
}

// Gives a built-in library its procedures and macros, none of which is read until it is first used.
INLAY_COLD INLAY_INLINE void define_rows(runtime& vm, const library& declared) {
  const library_text* text = vm.built_in_catalog().find_library(declared.name.as<symbol>().name());
  if (text == nullptr) return;
  top_level& inside = declared.inside.as<top_level>();
  vm.owe(text->rows.size());
  for (const builtin& row : text->rows) {
    if (row.written_as == builtin::form::note) continue;
    symbol& name = vm.intern(row.name);
    cell* imported = inside.find(vm, name);
    cell& defined = imported != nullptr ? *imported : inside.add(vm, name);
    if (row.written_as == builtin::form::macro) {
      bind_cell(vm, defined, absent, vm.make<macro>(declared, inside, name));
    } else {
      bind_cell(vm, defined, vm.make_unread_procedure(row, name, declared));
    }
  }
}

// The body sees every import, wherever among the declarations that stood.
INLAY_INLINE void start_body(runtime& vm, job& running, library& declared) {
  if (is_built_in(declared)) define_rows(vm, declared);
  word forms = empty_list;
  for (word rest = declared.body; rest.is<pair>();) {
    const word moved = std::exchange(rest, cdr(rest));
    moved.as<pair>().cdr.set(vm, std::exchange(forms, moved));
  }
  declared.body.set(vm, empty_list);
  running.push(vm, forms, declared.inside.as<top_level>(), declared, stretch::library_body);
}

INLAY_INLINE bool resolve_exports(runtime& vm, library& ended) {
  top_level& inside = ended.inside.as<top_level>();
  const bool built_in = is_built_in(ended);
  for (word rest = ended.exports; rest != empty_list; rest = cdr(rest)) {
    pair& entry = car(rest).as<pair>();
    symbol& name = entry.cdr.as<symbol>();
    const bool passed_on = built_in && inside.find(vm, name) == nullptr;
    const cell& exported = vm.variable_named(passed_on ? vm.built_ins() : inside, name);
    if (!exported.is_bound() && !exported.ultimate().has(cell::built_in)) {
      vm.raise_error(condition_kind::syntax,
                     std::string(ended.name.as<symbol>().name()) + " exports " +
                         describe(vm, name) + ", which it neither defines nor imports",
                     position_of_car(rest));
      return false;
    }
    // A mock replaces a built-in's own cell, so an alias must export that very cell.
    entry.cdr.set(vm, built_in ? exported.ultimate() : exported);
  }
  add_library(vm, built_in ? vm.built_ins() : inside.served(), ended);
  return true;
}

}  // namespace libraries

INLAY_INLINE void add_library(heap& memory, top_level& owner, const library& added) {
  if (!owner.libraries.is<identity_table>())
    owner.libraries.set(memory, identity_table::make(memory));
  owner.libraries.as<identity_table>().put(memory, added.name, added);
}

INLAY_INLINE const library* find_library(runtime& vm, top_level& importer, symbol& name) {
  word found = absent;
  libraries::for_each_table(vm, importer, [&](const identity_table& table) {
    if (found == absent && !libraries::is_declined(table.find(name))) found = table.find(name);
  });
  if (found == absent && name.name() == "(inlay)")
    return &libraries::make_visible_library(vm, name);
  return found.try_as<library>();
}

INLAY_INLINE const library* library_to_import(runtime& vm, const job& running, top_level& importer,
                                              symbol& name, position asked_at) {
  const library* found = find_library(vm, importer, name);
  const bool may_yield = found != nullptr && libraries::is_built_in(*found) &&
                         vm.built_in_catalog().find_library(name.name()) != nullptr &&
                         libraries::accepts_users(vm, importer, name);
  if (!may_yield) return found;
  // What lies beside the importing file differs from one import to the next.
  const bool must_look =
      libraries::host_may_have(vm, importer, name) ||
      libraries::is_being_replaced(vm, &running, name) ||
      libraries::find_file(vm, name, libraries::importing_file(running, asked_at));
  return must_look ? nullptr : found;
}

INLAY_INLINE bool library_exists(runtime& vm, const job* running, top_level& importer, symbol& name,
                                 position asked_at) {
  if (vm.built_in_catalog().find_library(name.name()) != nullptr)
    return !libraries::is_being_replaced(vm, running, name);
  const root kept(vm, name);
  return find_library(vm, importer, name) != nullptr || libraries::ask_host(vm, importer, name) ||
         libraries::find_file(vm, name, code_file::at(asked_at));
}

INLAY_INLINE bool load_library(runtime& vm, job& running, top_level& importer, symbol& name,
                               position asked_at) {
  const root kept(vm, name);
  const library_text* listed = vm.built_in_catalog().find_library(name.name());
  if (listed != nullptr && !libraries::accepts_users(vm, importer, name))
    return libraries::load_built_in(vm, running, *listed, name, asked_at);

  const auto refuse = [&](const std::string& cause) {
    if (!vm.failing()) vm.raise_error(condition_kind::syntax, "import: " + cause, asked_at);
    return false;
  };
  vm.owe(running.current().depth / 16);
  const std::string cycle = libraries::cycle_through(running, name);
  if (!cycle.empty()) return refuse("libraries import each other in a cycle: " + cycle);
  top_level& served = importer.served();
  word forms = failure;
  bool folded = vm.settings.fold_case;
  if (const std::optional<libraries::found_text> text = libraries::ask_host(vm, importer, name)) {
    forms = vm.read_text(text->bytes, text->name, 0, folded);
  } else if (const std::optional<libraries::found_file> found =
                 libraries::find_file(vm, name, libraries::importing_file(running, asked_at))) {
    forms = vm.read_code_file(found->file, {found->path}, folded, asked_at);
  } else if (listed != nullptr && !vm.failing()) {
    if (vm.settings.load_library && libraries::entry_in(served, name) == absent)
      add_library(vm, served, vm.make<library>(name, served, false_word));
    return libraries::load_built_in(vm, running, *listed, name, asked_at);
  } else {
    return refuse(std::string("there is no library ").append(name.name()) +
                  libraries::why_not_found(vm, name));
  }
  return libraries::start_text(vm, running, forms, served, name, asked_at);
}

INLAY_INLINE bool finish_stretch(runtime& vm, job& running, const stretch& ended) {
  if (ended.has(stretch::declarations)) {
    libraries::start_body(vm, running, ended.subject.as<library>());
    return true;
  }
  if (ended.has(stretch::library_body))
    return libraries::resolve_exports(vm, ended.subject.as<library>());
  if (!ended.has(stretch::loads_library)) return true;
  symbol& name = car(ended.subject).as<symbol>();
  top_level& within = ended.within.as<top_level>();
  const library* found = find_library(vm, within, name);
  const bool is_users_text = &within.served() != &vm.built_ins();
  if (found != nullptr && libraries::is_built_in(*found) != is_users_text) return true;
  vm.raise_error(condition_kind::syntax,
                 std::string("import: the text that was found for ").append(name.name()) +
                     " does not define that library",
                 position_of(ended.subject));
  return false;
}

INLAY_INLINE word exports_of(runtime& vm, const library& exporter) {
  if (!exporter.has(library::exports_all)) return exporter.exports;
  word all = empty_list;
  exporter.inside.as<top_level>().for_each_cell([&](const cell& global) {
    if (global.is_bound() && !global.follows()) all = vm.cons(vm.cons(global.name, global), all);
  });
  return all;
}

INLAY_INLINE std::string library_that_exports(runtime& vm, top_level& importer, symbol& name) {
  const std::string_view built_in = libraries::built_in_exporter(vm, importer, name);
  if (!built_in.empty() && !libraries::yields(built_in)) return std::string(built_in);
  const std::string_view users = libraries::users_exporter(vm, importer, name);
  if (!users.empty()) return std::string(users);
  return std::string(vm.built_in_cell(name, false) != nullptr ? "(inlay)" : built_in);
}

INLAY_INLINE top_level& runtime::define_host_library(std::string_view name) {
  const library* known = find_library(*this, globals(), intern(name));
  if (known != nullptr && known->has(library::exports_all)) return known->inside.as<top_level>();
  top_level& inside = top_level::make(*this, top_level::sees_visible, unspecified, globals());
  auto& made = make<library>(intern(name), inside, empty_list);
  made.mark_as(library::exports_all);
  add_library(*this, globals(), made);
  return inside;
}

INLAY_INLINE word feature_list(runtime& vm) {
  list_builder all(vm);
  for (const char* each :
       {"r7rs", "inlay", "exact-closed", "exact-complex", "ieee-float", "full-unicode", "ratios",
        "regexp-non-greedy", "regexp-unicode", "regexp-look-around"}) {
    all.add(vm.intern(each));
  }
  // The library (srfi 1) gives the feature srfi-1.
  for (const library_text& each : vm.built_in_catalog().libraries()) {
    if (!each.name.starts_with("(srfi ")) continue;
    std::string feature(each.name.substr(1, each.name.size() - 2));
    feature[feature.find(' ')] = '-';
    all.add(vm.intern(feature));
  }
  all.add(vm.intern(std::endian::native == std::endian::little ? "little-endian" : "big-endian"));
  return all.finish();
}

INLAY_INLINE bool has_feature(runtime& vm, const job* running, const symbol& feature) {
  constexpr std::string_view srfi = "srfi-";
  for (const word each : elements(feature_list(vm))) {
    vm.owe(1);
    if (each != word(feature)) continue;
    if (!feature.name().starts_with(srfi)) return true;
    const std::string name = concatenate({"(srfi ", feature.name().substr(srfi.size()), ")"});
    return !libraries::is_being_replaced(vm, running, vm.intern(name));
  }
  return false;
}

}  // namespace inlay::detail
