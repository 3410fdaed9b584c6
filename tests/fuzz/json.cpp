// Any text is read as JSON or refused. A port and a generator agree on which, and what json-write
// makes of a value reads back as an equal value.
#include "inlay/detail/text/json.hpp"

#include "inlay/detail/text/utf8.hpp"
#include "target.hpp"

const std::string_view alphabet = "[[[]]]{}\"\"\"\",,:\\u0011-.e \n\xce\xbb";

namespace {

constexpr std::string_view checker = R"scheme(
  (import (srfi 180) (inlay json))
  (define (outcome thunk) (guard (e ((json-error? e) 'refused)) (thunk)))
  (define (characters text) (let ((port (open-input-string text))) (lambda () (read-char port))))
  (define (all-records next)
    (let ((x (outcome next))) (if (eof-object? x) '() (cons x (all-records next)))))
  (define (both-agree? read text)
    (equal? (read (open-input-string text)) (read (characters text))))
  (lambda (text limit)
    (let* ((value (outcome (lambda () (string->json text))))
           (written (outcome (lambda () (json->string value)))))
      (and (or (eq? written 'refused) (equal? value (string->json written)))
           (equal? value (outcome (lambda () (json-read-document (characters text)))))
           (parameterize ((json-number-of-character-limit limit) (json-nesting-depth-limit 4))
             (both-agree? (lambda (from) (outcome (lambda () (json-read from)))) text))
           (both-agree? (lambda (from) (all-records (json-lines-read from))) text)
           (both-agree? (lambda (from) (all-records (json-sequence-read from))) text))))
)scheme";

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace inlay::detail;
  const std::string text = repair_utf8(fuzz::text_of(data, size));
  heap memory;
  memory.restart_meter(0);
  json_reader reader(memory, text, {});
  const bool refused = reader.read_document() == failure;
  fuzz::require(refused == reader.error().has_value(), "a refusal has a reason", text);
  fuzz::require(!refused || reader.error()->offset <= text.size(), "an error is in its text", text);

  static inlay::interpreter vm = fuzz::confined(10'000'000);
  static const inlay::value check = vm.eval(checker);
  const inlay::result<inlay::value> agreed = check.try_call(text, size * 3 / 4);
  fuzz::require(agreed && agreed->as<bool>(), "every way to read and write agrees",
                agreed ? text : text + "\n" + agreed.error().what());
  return 0;
}
