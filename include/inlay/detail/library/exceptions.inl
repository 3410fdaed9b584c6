// Raising and handling exceptions, and error objects.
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
      {"raise", [](machine& vm, word raised) { return vm.raise(raised); }},
      {"raise-continuable", R"scheme(
        (lambda (raised)
          (let ((handlers (%handlers)))
            (when (null? handlers) (raise raised))
            (%set-handlers! (cdr handlers))
            (let ((result (%run-handler (car handlers) raised)))
              (%set-handlers! handlers)
              result))))scheme"},
      {"with-exception-handler", R"scheme(
        (lambda (handler thunk)
          (%expect-procedure 'with-exception-handler 1 handler)
          (%expect-procedure 'with-exception-handler 2 thunk)
          (let ((outer (%handlers)))
            (%set-handlers! (cons handler outer))
            (let ((result (thunk)))
              (%set-handlers! outer)
              result))))scheme"},
      {"%handlers", [](machine& vm) { return vm.handlers(); }},
      {"%set-handlers!", [](machine& vm, word list) { vm.set_handlers(list); }},

      // The machine calls this for whatever `raise` or a built-in has raised.
      {"%call-handler", R"scheme(
        (lambda (raised)
          (let ((handlers (%handlers)))
            (%set-handlers! (cdr handlers))
            (%run-handler (car handlers) raised)
            (%handler-returned raised))))scheme"},
      {"%handler-returned",
       [](machine& vm, arguments raised) {
         return errors::raise(
             vm, condition_kind::error,
             make_string(vm, "an exception handler returned from a raise that cannot continue:"),
             raised);
       }},

      // A guard that declines comes back here. Passing through a run of them must take no stack, as
      // the error may be that there is none left.
      {"%run-handler", R"scheme(
        (lambda (handler raised)
          (if (procedure? handler)
              (handler raised)
              (let ((outer (%handlers)))
                (let next ((catcher handler) (rest outer))
                  (%catch-with catcher raised)
                  (when (and (pair? rest) (not (procedure? (car rest))))
                    (%set-handlers! (cdr rest))
                    (next (car rest) (cdr rest))))
                (let ((result (raise-continuable raised)))
                  (%set-handlers! outer)
                  result)))))scheme"},
      {"%call-catching", control::call_catching, 2, 2},
      {"%catch-with", control::catch_with, 2, 2},
      // Given the result of %call-catching: the pair that %catch-with has sent, or else #f.
      {"%end-catching",
       [](machine& vm, word result) -> word {
         if (result.is<box>()) return result.as<box>().content;
         vm.remove_catcher();
         return false_word;
       }},

      {"error",
       [](machine& vm, word message, arguments irritants) {
         return errors::raise(vm, condition_kind::error, message, irritants);
       }},
      {"assertion-violation",
       [](machine& vm, word who, const string& message, arguments irritants) {
         const string* whole = errors::with_culprit(vm, who, message);
         if (whole == nullptr) return failure;
         return errors::raise(vm, condition_kind::assertion, *whole, irritants);
       }},
      {"assert",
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

      {"error-object?", [](word x) { return x.is<condition>(); }},
      {"error-object-message", [](const condition& error) -> word { return error.message; }},
      {"error-object-irritants", [](const condition& error) -> word { return error.irritants; }},
      {"read-error?", [](word x) { return errors::is_of_kind(x, condition_kind::read); }},
      {"file-error?", [](word x) { return errors::is_of_kind(x, condition_kind::file); }},
      {"assertion-violation?",
       [](word x) {
         return errors::is_of_kind(x, condition_kind::assertion) ||
                errors::is_of_kind(x, condition_kind::conversion);
       }},
  };
  return rows;
}

}  // namespace inlay::detail
