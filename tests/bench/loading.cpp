// Times a fresh interpreter, and the loading of a large script and a large data file, beside Lua.
#include <malloc.h>

#include <cstdio>
#include <string>

#include "comparing.hpp"
#include "inlay/inlay.hpp"
#include "lua_state.hpp"

namespace {

std::size_t script_bytes = 0;

// Each text must give `expected`, from a fresh interpreter.
void compare_texts(const char* name, const std::string& scheme, const std::string& lua,
                   int expected, int times = 1) {
  const auto repeated = [times](auto once) {
    return [times, once] {
      long long sum = 0;
      for (int each = 0; each < times; ++each) sum += once();
      return sum;
    };
  };
  compare(name, static_cast<long long>(expected) * times, 1000.0 * times,
          repeated([&] { return inlay::interpreter().eval(scheme).as<int>(); }),
          repeated([&] { return lua_state(lua.c_str()).result(); }));
}

// `model` with each @ replaced by `number`.
std::string numbered(std::string_view model, int number) {
  std::string text;
  for (const char each : model) text += each == '@' ? std::to_string(number) : std::string(1, each);
  return text;
}

void compare_scripts() {
  std::string scheme;
  std::string lua;
  for (int count = 0; scheme.size() < 1'000'000; ++count) {
    scheme += numbered(R"(
(define (update-@ state amount)
  (let ((next (+ (vector-ref state 0) (* amount @))))
    (cond ((> next 1000) (vector-set! state 0 0) "overflow")
          ((< next 0) (vector-set! state 0 (- next)) "underflow")
          (else (vector-set! state 0 next) next)))))",
                       count);
    lua += numbered(R"(
function update_@(state, amount)
  local next = state[1] + amount * @
  if next > 1000 then state[1] = 0; return "overflow"
  elseif next < 0 then state[1] = -next; return "underflow"
  else state[1] = next; return next end
end)",
                    count);
  }
  compare_texts("1 MB script", scheme + "(update-7 (vector 1) 2)",
                lua + "\nreturn update_7({1}, 2)", 15);
}

void compare_data() {
  std::string scheme = "(length '(";
  std::string lua = "return #{";
  int count = 0;
  for (; scheme.size() < 10'000'000; ++count) {
    scheme += numbered(
        "((name . \"item @\") (level . @) (weight . @.5) (tags \"rare\" \"blue\"))\n", count);
    lua += numbered("{name = \"item @\", level = @, weight = @.5, tags = {\"rare\", \"blue\"}},\n",
                    count);
  }
  compare_texts("10 MB of data", scheme + "))", lua + "}", count);
}

template <class T>
struct counting_allocator {
  using value_type = T;

  counting_allocator() = default;
  template <class Other>
  explicit counting_allocator(const counting_allocator<Other>& /*other*/) {}

  T* allocate(std::size_t count) {
    script_bytes += count * sizeof(T);
    return std::allocator<T>().allocate(count);
  }
  void deallocate(T* block, std::size_t count) { std::allocator<T>().deallocate(block, count); }
};

struct counted_traits : inlay::default_traits {
  using allocator = counting_allocator<std::byte>;
};

// What the C library's heap holds for an interpreter, so its own tables count as well as the pages.
void print_footprint() {
  const std::size_t before = mallinfo2().uordblks;
  inlay::basic_interpreter<counted_traits> vm;
  vm.eval("(+ 1 2)");
  std::printf("A fresh interpreter and one eval: %zu bytes, of which %zu are script memory\n",
              mallinfo2().uordblks - before, script_bytes);
}

}  // namespace

int main(int count, char** given) {
  const std::string only = count > 1 ? given[1] : "";
  print_heading("microseconds");
  if (only.empty() || only == "start")
    compare_texts("start and eval", "(+ 1 2)", "return 1 + 2", 3, 1000);
  if (only.empty() || only == "start") print_footprint();
  if (only.empty() || only == "script") compare_scripts();
  if (only.empty() || only == "data") compare_data();
}
