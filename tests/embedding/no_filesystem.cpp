// The API under INLAY_NO_FILESYSTEM.
#define INLAY_NO_FILESYSTEM
#include "inlay/inlay.hpp"

#if defined(_GLIBCXX_FILESYSTEM) || defined(S_IFDIR) || defined(POLLIN)
#error "a header for files was included"
#endif

#include "checklist.hpp"

int main() {
  inlay::interpreter vm({
      .access = inlay::access::all,
      .library_path = {"."},
      .load_library = [](const std::string& name) -> std::optional<std::string> {
        if (name != "(rules)") return std::nullopt;
        return "(define-library (rules) (import (inlay)) (export lives) (begin (define lives 3)))";
      },
  });
  checklist list;
  const auto expect_refusal = [&](const char* what, const inlay::result<inlay::value>& outcome) {
    const bool named =
        !outcome && outcome.error().message().find("INLAY_NO_FILESYSTEM") != std::string::npos;
    list.expect(what, named ? "refused" : "not refused by name", "refused");
  };
  for (const char* code :
       {R"((open-input-file "a"))", R"((open-binary-output-file "a"))", R"((file-exists? "a"))",
        R"((delete-file "a"))", R"((load "a"))", R"((include "a"))", "(import (a))"}) {
    expect_refusal(code, vm.try_eval(code));
  }
  expect_refusal("eval_file", vm.try_eval_file("a"));
  expect_refusal("read_file", vm.try_read_file("a"));
  expect_refusal("reload", vm.try_reload("a"));

  std::string printed;
  vm.set_output([&](std::string_view text) { printed += text; });
  vm.eval(R"((import (rules)) (write (list lives (read (open-input-string "x")))))");
  list.expect("libraries, string ports and the sink work", printed, "(3 x)");
  return list.finish();
}
