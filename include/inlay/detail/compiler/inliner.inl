#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>
#include <utility>

#include "inlay/detail/compiler/inliner.hpp"
#include "inlay/detail/compiler/loops.hpp"
#include "inlay/detail/text/concatenate.hpp"

namespace inlay::detail {

namespace inlining {

// Sizes count nodes, variables and constants.
inline constexpr std::size_t largest_procedure = 100;
inline constexpr std::size_t largest_lambda = 1000;
inline constexpr std::size_t most_growth = 1500;
inline constexpr std::size_t deepest_nesting = 4;
inline constexpr std::size_t most_arguments = 8;

// Whether code is in tail position in the procedure that it was written in. Inside a block that
// depends on the analysis, which comes later.
enum class tailness : std::uint8_t { no, yes, unknown };

struct replacement {
  word original;
  tree next;
};

// Where the code that is being rewritten comes from.
struct setting {
  bool is_inlined = false;
  // For a copy of another function's code, which needs variables of its own.
  short_list<replacement>* renamed = nullptr;
  // What the positions of its nodes become: those of an inlined_call, or for a built-in's twin all
  // the same place. With neither, they stay.
  const inlined_call* call = nullptr;
  position fixed;
  std::size_t depth = 0;
};

class inliner {
 public:
  inliner(machine& vm, const function& target, assumptions& assumed, bool procedures_too)
      : vm_(vm), target_(target), assumed_(assumed), procedures_too_(procedures_too) {}

  tree run() {
    const tree body = target_.tree.as<node>()[lambda_part::body];
    // A top-level form runs once, so only its loops are worth the work.
    repeats_ = !target_.has(function::top_level);
    const tree made = rewrite(body, {}, repeats_ ? tailness::yes : tailness::no);
    return too_deep_ ? body : made;
  }

  // A twin that `run` had to do without.
  function* unread_twin() const { return unread_twin_; }

 private:
  static tailness tailness_of(const node& form, std::size_t index, tailness whole) {
    const bool is_last = index + 1 == form.size();
    switch (form.kind()) {
      case node_kind::conditional: return index % 2 == 1 || is_last ? whole : tailness::no;
      case node_kind::all_of:
      case node_kind::any_of:
      case node_kind::sequence:
      case node_kind::let:
      case node_kind::let_in_turn:
      case node_kind::letrec: return is_last ? whole : tailness::no;
      case node_kind::unpack: return index == 1 ? whole : tailness::no;
      case node_kind::lambda: return whole;
      case node_kind::block: return whole == tailness::no ? whole : tailness::unknown;
      case node_kind::exit: return tailness::unknown;
      default: return tailness::no;
    }
  }

  // Inlined code has no exits, so there an `unknown` call is a tail call.
  position position_for(const node& form, const setting& in, tailness tail = tailness::no) {
    if (in.fixed.known()) return in.fixed;
    if (in.call == nullptr) return form.where();
    const bool leaves = tail != tailness::no && form.kind() == node_kind::call;
    // A macro may have brought it from another text.
    if (!leaves && form.origin == in.call->text) return {*in.call, form.where().offset};
    auto& own = vm_.make<inlined_call>(in.call->name, form.origin, in.call->caller_origin,
                                       in.call->caller_offset);
    own.flags = in.call->flags;
    if (leaves) own.mark_as(inlined_call::leaving);
    return {own, form.where().offset};
  }

  tree rename(word name, const setting& in) {
    if (in.renamed == nullptr) return name;
    for (const replacement& each : *in.renamed) {
      if (each.original == name) return each.next;
    }
    auto& made = vm_.make<variable>(name.as<variable>().name);
    made.flags = name.as<variable>().flags;
    in.renamed->push_back({name, made});
    return made;
  }

  tree rewrite(tree code, const setting& in, tailness tail) {
    if (code.is<variable>()) return rename(code, in);
    const node* form = code.try_as<node>();
    if (form == nullptr || form->kind() == node_kind::lambda) return code;
    too_deep_ = too_deep_ || vm_.stack_is_low();
    if (too_deep_) return code;
    if (form->kind() == node_kind::call && tail != tailness::unknown) {
      if (const tree opened = open_call(*form, in, tail); opened != absent) return opened;
    }
    return rewrite_parts(*form, in, tail);
  }

  // `form` is a lambda only if it is a loop.
  INLAY_NEVER_INLINE tree rewrite_parts(const node& form, const setting& in, tailness tail) {
    const position where = position_for(form, in, tail);
    const node* loop = form.kind() == node_kind::letrec ? loop_of(vm_, form) : nullptr;
    const bool repeated = std::exchange(
        repeats_, repeats_ || form.kind() == node_kind::repeat || form.kind() == node_kind::lambda);
    node* copy = in.is_inlined ? &copy_of(form, where) : nullptr;
    for (std::size_t index = 0; index < form.size(); ++index) {
      const tree next = loop != nullptr && form[index] == word(*loop)
                            ? rewrite_parts(*loop, in, tail)
                            : rewrite(form[index], in, tailness_of(form, index, tail));
      if (next == form[index]) continue;
      if (copy == nullptr) copy = &copy_of(form, where);
      (*copy)[index].initialize(next);
    }
    repeats_ = repeated;
    return copy != nullptr ? *copy : form;
  }

  node& copy_of(const node& form, position where) {
    node& made = make_node(vm_, form.kind(), where, as_words(form.operands()));
    made.flags = form.flags;
    return made;
  }

  // These return `absent` if the call must stay a call. It is not `unknown` in tailness.

  INLAY_NEVER_INLINE tree open_call(const node& call, const setting& in, tailness tail) {
    if (in.fixed.known()) {
      const node* lambda = as_node(rewrite(call[0], in, tailness::no), node_kind::lambda);
      return lambda != nullptr ? open_argument(*lambda, call, in, tail) : absent;
    }
    cell* global = assumed_.steady_global(call[0]);
    if (global == nullptr || !global->value.is<closure>() || in.depth == deepest_nesting ||
        call.size() > most_arguments + 1) {
      return absent;
    }
    const function& callee = global->value.as<closure>().target();
    if (!callee.has(function::built_in)) return open_procedure(*global, call, in, tail);
    bool has_lambda = false;
    for (const tree each : call.operands()) {
      const node* lambda = as_node(each, node_kind::lambda);
      if (lambda != nullptr && !suits_opening(*lambda)) return absent;
      has_lambda = has_lambda || lambda != nullptr;
    }
    if (!has_lambda || !callee.name.is<symbol>()) return absent;
    const std::string_view name = callee.name.as<symbol>().name();
    // A library may have its own procedure of the same name.
    if (vm_.built_in(name) != assumed_.procedure_of(call[0])) return absent;
    if (name == "call-with-values") return open_values_call(call, in, tail);
    const word twin = vm_.built_in(concatenate({"%inlined-", name, "/", call.size() - 1}));
    return twin != absent ? open_twin(twin.as<closure>().target(), call, in, tail) : absent;
  }

  // The size of `code`, or more than `most` if it has a node that is not `allowed`.
  INLAY_NEVER_INLINE std::size_t size_of(tree code, std::size_t most,
                                         bool (*allowed)(const node& form, word own), word own) {
    std::size_t size = 0;
    const bool suits = every_subtree(code, [&](tree each) {
      return ++size <= most && (!each.is<node>() || allowed(each.as<node>(), own));
    });
    vm_.owe(size / 8);
    return suits ? size : most + 1;
  }

  bool suits_opening(const node& lambda) {
    const auto allowed = [](const node& form, word /*own*/) {
      return form.kind() != node_kind::exit;
    };
    return lambda.function_flags() == 0 &&
           size_of(lambda, largest_lambda, allowed, absent) <= largest_lambda;
  }

  // A loop would dwarf the cost of the call. An unbound name needs its own frame for the advice.
  static bool suits_copying(const node& form, word procedure) {
    switch (form.kind()) {
      case node_kind::global:
      case node_kind::assign_global:
        return form[0].as<cell>().value != absent && form[0].as<cell>().value != procedure;
      case node_kind::lambda:
      case node_kind::letrec:
      case node_kind::block:
      case node_kind::repeat: return false;
      default: return true;
    }
  }

  setting inside(const node& lambda, position called_at, const setting& from, tailness tail) {
    auto& call = vm_.make<inlined_call>(lambda[lambda_part::name], lambda.origin, called_at.origin,
                                        called_at.offset);
    if (tail == tailness::yes) call.mark_as(inlined_call::replaces_caller);
    return {true, nullptr, &call, {}, from.depth + 1};
  }

  // Adds a binding of `parameter` to `parts`, unless the constant `value` can stand for it.
  tree bind(word parameter, tree value, const setting& in, word_list& parts) {
    if (is_constant(value) && parameter.as<variable>().flags == 0) {
      in.renamed->push_back({parameter, value});
      return value;
    }
    parts.append({rename(parameter, in), value});
    return parts[parts.size() - 2];
  }

  tree finish_let(word_list& parts, tree body, position where) {
    if (parts.empty()) return body;
    parts.push_back(body);
    return make_node(vm_, node_kind::let, where, parts);
  }

  INLAY_NEVER_INLINE tree open_procedure(cell& global, const node& call, const setting& in,
                                         tailness tail) {
    const function& callee = global.value.as<closure>().target();
    const node& lambda = callee.tree.as<node>();
    if (!procedures_too_ || !repeats_ || &callee == &target_ || !callee.accepts(call.size() - 1) ||
        (callee.flags & ~function::has_rest) != 0 || !captures_of(callee).empty() ||
        lambda[lambda_part::self].is<variable>()) {
      return absent;
    }
    const std::size_t size =
        size_of(lambda[lambda_part::body], largest_procedure, suits_copying, global.value);
    if (size > largest_procedure || growth_ + size > most_growth) return absent;
    growth_ += size;
    assumed_.note_inlining(global);

    const position where = position_for(call, in);
    short_list<replacement> renamed;
    setting within = inside(lambda, where, in, tail);
    within.renamed = &renamed;
    word_list parts;
    word_list plain_call = {rewrite(call[0], in, tailness::no)};
    for (std::size_t index = 0; index + 1 < call.size(); ++index) {
      const word parameter = index < callee.required ? word(lambda.parameters()[index])
                                                     : vm_.make<variable>(false_word);
      plain_call.push_back(
          bind(parameter, rewrite(call[index + 1], in, tailness::no), within, parts));
    }
    word_list rest_parts;
    if (callee.has(function::has_rest)) {
      word_list listing = {vm_.built_in("list")};
      listing.append(std::span<const word>(plain_call).subspan(callee.required + 1U));
      const tree rest =
          listing.size() > 1 ? word(make_node(vm_, node_kind::call, where, listing)) : empty_list;
      bind(lambda.last(), rest, within, rest_parts);
    }
    const tree body = rewrite(lambda[lambda_part::body], within, tailness::yes);
    const word_list both = {
        finish_let(rest_parts, body, where),
        make_node(vm_, node_kind::call, position_for(call, in, tail), plain_call)};
    return finish_let(parts, make_node(vm_, node_kind::inlined, where, both), where);
  }

  // How many arguments the twin gives its `parameter`, or `absent` if it never calls it.
  static word count_given(const node& twin, word parameter) {
    word count = absent;
    every_subtree(twin, [&](tree each) {
      const node* call = as_node(each, node_kind::call);
      if (call != nullptr && (*call)[0] == parameter) count = word::fixnum(call->size() - 1);
      return count == absent;
    });
    return count;
  }

  INLAY_NEVER_INLINE tree open_twin(function& twin, const node& call, const setting& in,
                                    tailness tail) {
    if (!twin.tree.is<node>()) {
      unread_twin_ = &twin;
      return absent;
    }
    const node& source = twin.tree.as<node>();
    for (std::size_t index = 0; index + 1 < call.size(); ++index) {
      const node* lambda = as_node(call[index + 1], node_kind::lambda);
      const word taken = lambda != nullptr ? word::fixnum(lambda->parameters().size()) : absent;
      if (taken != count_given(source, source.parameters()[index])) return absent;
    }
    short_list<replacement> renamed;
    const setting within = {true, &renamed, nullptr, position_for(call, in), in.depth};
    if (!within.fixed.known()) return absent;
    word_list parts;
    for (std::size_t index = 0; index + 1 < call.size(); ++index) {
      const tree given = rewrite(call[index + 1], in, tailness::no);
      if (as_node(given, node_kind::lambda) != nullptr) {
        renamed.push_back({source.parameters()[index], given});
      } else {
        bind(source.parameters()[index], given, within, parts);
      }
    }
    return finish_let(parts, rewrite(source[lambda_part::body], within, tail), within.fixed);
  }

  // A lambda is inlined in one place only, so it keeps its variables.
  tree open_lambda(const node& lambda, position called_at, const setting& from, tailness tail) {
    return rewrite(lambda[lambda_part::body], inside(lambda, called_at, from, tail), tailness::yes);
  }

  tree open_argument(const node& lambda, const node& call, const setting& in, tailness tail) {
    word_list parts;
    for (std::size_t index = 0; index + 1 < call.size(); ++index)
      parts.append({lambda.parameters()[index], rewrite(call[index + 1], in, tailness::no)});
    return finish_let(parts, open_lambda(lambda, in.fixed, in, tail), in.fixed);
  }

  INLAY_NEVER_INLINE tree open_values_call(const node& call, const setting& in, tailness tail) {
    if (call.size() != 3) return absent;
    const node* producer = as_node(call[1], node_kind::lambda);
    const node* consumer = as_node(call[2], node_kind::lambda);
    if (producer == nullptr || consumer == nullptr || !producer->parameters().empty() ||
        consumer->parameters().size() > most_received) {
      return absent;
    }
    // Only an error message ever looks at this.
    auto& blamed = vm_.make<function>((*consumer)[lambda_part::name], *consumer);
    take_shape(blamed, *consumer);
    const position where = position_for(call, in);
    const word all = vm_.make<variable>(false_word);
    const word_list receiving = {open_lambda(*producer, where, in, tailness::no),
                                 word::fixnum(blamed.required), vm_.make<closure>(blamed)};
    word_list parts = {all, make_node(vm_, node_kind::receive, where, receiving)};
    for (std::size_t index = 0; const word each : consumer->parameters()) {
      parts.append({each, make_node(vm_, node_kind::received, where,
                                    word_list{all, word::fixnum(index++)})});
    }
    parts.push_back(open_lambda(*consumer, where, in, tail));
    return make_node(vm_, node_kind::let_in_turn, where, parts);
  }

  machine& vm_;
  const function& target_;
  assumptions& assumed_;
  bool procedures_too_;
  bool repeats_ = false;  // the code at hand may run many times
  bool too_deep_ = false;
  std::size_t growth_ = 0;
  function* unread_twin_ = nullptr;
};

}  // namespace inlining

INLAY_INLINE tree inline_calls(machine& vm, const function& target, assumptions& assumed,
                               bool procedures_too) {
  for (;;) {
    inlining::inliner pass(vm, target, assumed, procedures_too);
    const tree body = pass.run();
    if (pass.unread_twin() == nullptr) return body;
    if (!vm.expand_built_in(*pass.unread_twin())) return failure;
  }
}

}  // namespace inlay::detail
