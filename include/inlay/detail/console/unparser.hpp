// The compiler's tree, as Scheme for a person to read.
#pragma once

#include <map>
#include <set>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "inlay/detail/compiler/tree.hpp"
#include "inlay/detail/memory/list.hpp"
#include "inlay/detail/vm/cell.hpp"

namespace inlay::detail {

class unparser {
 public:
  unparser(heap& memory, tree whole) : memory_(memory) {
    for (const char* keyword : {"and", "begin", "call/cc", "cond", "define", "else", "if", "lambda",
                                "let", "let*", "letrec*", "or", "quote", "set!", "while"}) {
      taken_.insert(keyword);
    }
    every_subtree(whole, [&](tree part) {
      if (const word name = name_of_constant(part); name.is<symbol>())
        taken_.emplace(name.as<symbol>().name());
      if (const node* leaving = as_node(part, node_kind::exit))
        used_labels_.insert(&(*leaving)[0].as<variable>());
      return true;
    });
  }

  word expression(tree code) {
    constexpr int deepest = 200;
    if (code.is<variable>()) return name_of(code.as<variable>());
    if (!code.is<node>()) return constant(code);
    if (depth_ == deepest) return memory_.intern("...");
    ++depth_;
    const word made = compound(code.as<node>());
    --depth_;
    return made;
  }

 private:
  // A cell or a procedure in a tree is shown as its name.
  static word name_of_constant(word value) {
    return value.is<cell>() ? word(value.as<cell>().name) : procedure_name(value);
  }

  word form(std::string_view keyword, word rest) {
    return memory_.cons(memory_.intern(keyword), rest);
  }

  word expressions(std::span<const slot> parts, word tail = empty_list) {
    list_builder all(memory_);
    for (const tree each : parts) all.add(expression(each));
    return all.finish(tail);
  }

  // The forms of a body, with no `begin` among them.
  word body(tree code) {
    const word whole = expression(code);
    return is_form(whole, "begin") ? cdr(whole) : memory_.list({whole});
  }
  bool is_form(word datum, std::string_view keyword) {
    return datum.is<pair>() && car(datum) == word(memory_.intern(keyword));
  }

  word constant(word value) {
    if (const word name = name_of_constant(value); name.is<symbol>()) return name;
    if (value == absent) return unspecified;
    const bool needs_quote = value.is<symbol>() || value.is<pair>() || value == empty_list;
    return needs_quote ? form("quote", memory_.list({value})) : value;
  }

  word name_of(const variable& local, std::string_view if_unnamed = "tmp") {
    word& known = names_[&local];
    if (known.is<symbol>()) return known;
    const std::string stem(local.name.is<symbol>() ? local.name.as<symbol>().name() : if_unnamed);
    std::string name = stem;
    while (!taken_.insert(name).second) name = stem + '.' + std::to_string(++namesakes_[stem]);
    return known = memory_.intern(name);
  }

  word compound(const node& code) {
    const std::span<const slot> parts = code.operands();
    switch (code.kind()) {
      case node_kind::global:
      case node_kind::box_of: return expression(parts[0]);
      case node_kind::assign_global:
      case node_kind::assign: return form("set!", expressions(parts.first(2)));
      case node_kind::conditional: return conditional(parts);
      case node_kind::all_of: return form("and", expressions(parts));
      case node_kind::any_of: return form("or", expressions(parts));
      case node_kind::sequence: return sequence(parts);
      case node_kind::let: return bindings("let", parts);
      case node_kind::let_in_turn: return bindings("let*", parts);
      case node_kind::letrec: return bindings("letrec*", parts);
      case node_kind::unpack:
        return form("apply", memory_.list({lambda(expressions(parts.subspan(2)), parts[1]),
                                           expression(parts[0])}));
      case node_kind::lambda: return lambda(formals(code), parts[lambda_part::body]);
      case node_kind::call: return call(parts);
      case node_kind::block:
        if (!used_labels_.contains(&parts[0].as<variable>())) return expression(parts[1]);
        return form("call/cc", memory_.list({lambda(expressions(parts.first(1)), parts[1])}));
      case node_kind::exit: return expressions(parts);
      case node_kind::repeat: return form("while", expressions(parts.first(1), body(parts[1])));
      case node_kind::receive: return form("%receive", expressions(parts));
      case node_kind::received: return form("%received", expressions(parts));
      case node_kind::inlined: return expression(parts[1]);
      case node_kind::next: return form("%next!", expressions(parts));
    }
    return unspecified;
  }

  word conditional(std::span<const slot> parts) {
    const bool has_else = parts.back() != unspecified;
    if (parts.size() == 3) return form("if", expressions(parts.first(has_else ? 3 : 2)));
    list_builder clauses(memory_);
    for (; parts.size() > 1; parts = parts.subspan(2)) {
      const word test = expression(parts[0]);
      clauses.add(memory_.cons(test, body(parts[1])));
    }
    if (has_else) clauses.add(form("else", body(parts[0])));
    return form("cond", clauses.finish());
  }

  word sequence(std::span<const slot> parts) {
    std::vector<word> steps;
    for (const tree each : parts) {
      for (const word step : elements(body(each))) steps.push_back(step);
    }
    // A definition or a loop has no value anyway.
    const word last_effect = steps.size() > 1 ? steps[steps.size() - 2] : unspecified;
    if (steps.back() == unspecified &&
        (is_form(last_effect, "define") || is_form(last_effect, "while")))
      steps.pop_back();
    return steps.size() == 1 ? steps[0] : form("begin", memory_.list_of(steps));
  }

  word bindings(std::string_view keyword, std::span<const slot> parts) {
    list_builder pairs(memory_);
    for (; parts.size() > 1; parts = parts.subspan(2)) {
      const variable* bound = parts[0].try_as<variable>();
      if (bound != nullptr && bound->has(variable::label)) {
        // Its value is made from the keyword that uses it, and its block will bind it.
        name_of(*bound, parts[1].as<node>().last().as<symbol>().name());
        continue;
      }
      const word name = bound != nullptr ? name_of(*bound) : word(memory_.intern("_"));
      pairs.add(memory_.list({name, expression(parts[1])}));
    }
    const word all = pairs.finish();
    return all == empty_list ? expression(parts[0])
                             : form(keyword, memory_.cons(all, body(parts[0])));
  }

  word formals(const node& code) {
    const std::span<const slot> all = code.parameters();
    if ((code.function_flags() & function::has_rest) == 0) return expressions(all);
    return expressions(all.first(all.size() - 1), expression(all.back()));
  }

  word lambda(word parameters, tree code) {
    return form("lambda", memory_.cons(parameters, body(code)));
  }

  word call(std::span<const slot> parts) {
    const word callee = procedure_name(parts[0]);
    const std::string_view name = callee.is<symbol>() ? callee.as<symbol>().name() : "";
    if (name == "%define") return form("define", expressions(parts.subspan(1)));
    if (name != "%make-case-lambda") return expressions(parts);
    list_builder clauses(memory_);
    for (const word each : elements(expressions(parts.subspan(3))))
      clauses.add(each.is<pair>() ? cdr(each) : each);
    return form("case-lambda", clauses.finish());
  }

  heap& memory_;
  std::map<const variable*, word> names_;
  std::set<std::string> taken_;
  std::map<std::string, int> namesakes_;
  std::set<const variable*> used_labels_;
  int depth_ = 0;
};

// No two variables share a name in the result: a second `x` is `x.1`. Code that is nested too
// deeply to read becomes `...`. It never collects.
inline word unparse(heap& memory, tree code) { return unparser(memory, code).expression(code); }

}  // namespace inlay::detail
