// Raising exceptions, and error objects. Handlers are called from scm/built_ins/exceptions.scm.
#pragma once

#include <string>

#include "inlay/detail/library/families.hpp"
#include "inlay/detail/text/concatenate.hpp"
#include "inlay/detail/text/printer.hpp"
#include "inlay/detail/text/strings.hpp"

namespace inlay::detail {

namespace errors {

INLAY_INLINE word raise(machine& vm, condition_kind kind, word message, arguments irritants) {
  auto& made = vm.make<condition>(message, vm.list_of(irritants));
  made.flags = static_cast<std::uint16_t>(kind);
  return vm.raise(made);
}

INLAY_NEVER_INLINE inline std::string text_of(heap& memory, word x) {
  return x.is<string>() ? to_utf8(x.as<string>()) : describe(memory, x);
}

// `who` and `message` are the script's, and may be of any length. Null if refused.
inline const string* with_culprit(heap& memory, word who, const string& message) {
  if (!who.is_true()) return &message;
  std::uint64_t bytes = utf8_length(message, 0, message.size());
  if (const string* name = who.try_as<string>()) bytes += utf8_length(*name, 0, name->size());
  if (!memory.spend(text_steps(bytes)) || !memory.request(bytes, 2)) return nullptr;
  return try_make_string(memory, concatenate({text_of(memory, who), ": ", to_utf8(message)}));
}

inline bool is_of_kind(word x, condition_kind kind) {
  return x.is<condition>() && x.as<condition>().kind() == kind;
}

}  // namespace errors

INLAY_INLINE std::span<const builtin> exception_builtins() {
  static constexpr builtin rows[] = {
      {"raise", "value", "Raises any value as an exception. The handler may not return.",
       [](machine& vm, word raised) { return vm.raise(raised); }},
      {"%handlers", [](machine& vm) { return vm.handlers(); }},
      {"%set-handlers!", [](machine& vm, word list) { vm.set_handlers(list); }},

      {"%handler-returned",
       [](machine& vm, arguments raised) {
         return errors::raise(
             vm, condition_kind::error,
             make_string(vm, "an exception handler returned from a raise that cannot continue:"),
             raised);
       }},

      {"%call-catching", control::call_catching, 2, 2},
      {"%catch-with", control::catch_with, 2, 2},
      // Given the result of %call-catching: the pair that %catch-with has sent, or else #f.
      {"%end-catching",
       [](machine& vm, word result) -> word {
         if (result.is<box>()) return result.as<box>().content;
         vm.remove_catcher();
         return false_word;
       }},

      {"error", "message irritant ...",
       "Raises an error with a message, and any values that explain it.",
       [](machine& vm, word message, arguments irritants) {
         return errors::raise(vm, condition_kind::error, message, irritants);
       }},
      {"assertion-violation", "who message irritant ...",
       "Raises an error that blames the caller of who, which is a name or #f.",
       [](machine& vm, word who, const string& message, arguments irritants) {
         const string* whole = errors::with_culprit(vm, who, message);
         if (whole == nullptr) return failure;
         return errors::raise(vm, condition_kind::assertion, *whole, irritants);
       }},
      {"assert", "test irritant ...",
       "Gives test if it is true, and otherwise raises an assertion violation.",
       [](machine& vm, word holds, arguments irritants) {
         return holds.is_true() ? holds
                                : errors::raise(vm, condition_kind::assertion,
                                                make_string(vm, "assertion failed"), irritants);
       }},
      {"%fail",
       [](machine& vm, word who, word cause) {
         return vm.raise_error(
             condition_kind::assertion,
             concatenate({errors::text_of(vm, who), ": ", errors::text_of(vm, cause)}));
       }},
      {"%wrong-argument",
       [](machine& vm, word who, std::uint64_t number, word expected, word got) {
         const std::string which = number == 0 ? "" : concatenate({"argument ", number, ": "});
         return vm.raise_error(
             condition_kind::assertion,
             concatenate({errors::text_of(vm, who), ": ", which, "expected ",
                          errors::text_of(vm, expected), ", got ", describe(vm, got)}));
       }},

      {"error-object?", "value", "True of an error that error or a built-in has raised.",
       [](word x) { return x.is<condition>(); }},
      {"error-object-message", "error", "The error's message.",
       [](const condition& error) -> word { return error.message; }},
      {"error-object-irritants", "error",
       "The list of the values that came with the error's message.",
       [](const condition& error) -> word { return error.irritants; }},
      {"read-error?", "value", "True of an error for text that could not be read as data.",
       [](word x) { return errors::is_of_kind(x, condition_kind::read); }},
      {"file-error?", "value", "True of an error from using a file.",
       [](word x) { return errors::is_of_kind(x, condition_kind::file); }},
      {"assertion-violation?", "value",
       "True of an error for a failed assertion or a wrong argument.",
       [](word x) {
         return errors::is_of_kind(x, condition_kind::assertion) ||
                errors::is_of_kind(x, condition_kind::conversion);
       }},
  };
  return rows;
}

}  // namespace inlay::detail
