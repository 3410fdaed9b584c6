// Any pattern is compiled or refused, and its matches are the same with the matcher's memo as
// without. The first line of an input is the pattern, and the rest is the text. The pattern is
// tried in the usual notation, and then read as a sequence of SREs.
#include "inlay/detail/text/strings.hpp"
#include "target.hpp"

const std::string_view alphabet = "aaab((()))[]|**+?{2,}^$.\\\\wb=!<:\n\n\xce\xbb";

namespace {

// An error in `pattern-of` is a refusal. `slow` never matches, but does so much work that the memo
// starts.
constexpr std::string_view checks = R"scheme(
  (import (srfi 115) (inlay regexp))
  (define slow '(: bos (= 10 (or "" "")) (neg-look-ahead)))
  (define (read-sre line) (regexp (read (open-input-string (string-append "(: " line ")")))))
  (define (matches pattern text)
    (define (note from match text all)
      (assert (<= from (regexp-match-submatch-start match 0) (regexp-match-submatch-end match 0)))
      (cons (cons from (regexp-match->list match)) all))
    (list (regexp-matches? pattern text) (regexp-fold pattern note '() text)))
  (define (check-with pattern-of line text)
    (let ((pattern (guard (raised ((error-object? raised) #f)) (pattern-of line))))
      (when pattern
        (let ((slowed (guard (raised ((error-object? raised) pattern)) (rx (or ,slow ,pattern)))))
          (assert (equal? (matches pattern text) (matches slowed text))))
        (assert (string=? (regexp-replace-all pattern text 0) text))
        (assert (string=? (apply string-append (regexp-partition pattern text)) text)))))
  (lambda (line text) (check-with string->regexp line text) (check-with read-sre line text)))scheme";

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  // One interpreter serves every input, since compiling the library would take most of the time.
  static inlay::interpreter vm = fuzz::confined(100'000);
  static const inlay::value check = vm.eval(checks);
  // This turns bad bytes into U+FFFD.
  const std::string repaired = inlay::detail::to_utf8(
      inlay::detail::make_string(inlay::detail::engine_of(vm), fuzz::text_of(data, size)));
  const std::string_view input = repaired;
  const std::size_t line_end = input.find('\n');
  const std::string_view text =
      line_end == std::string_view::npos ? "aab ab\naλ" : input.substr(line_end + 1);
  const auto outcome = check.try_call(input.substr(0, line_end), text);
  fuzz::require(outcome || outcome.error().kind() == inlay::error_kind::limit,
                outcome ? "" : outcome.error().what(), input);
  return 0;
}
