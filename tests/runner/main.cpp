// Runs script cases, whose format cases.hpp gives, through the public API.
//
//   run_scripts [--title WORDS] [--stress] [--quick] [FILE...]
//
// --stress and --quick skip the cases whose title ends in [slow].
// With no file it runs tests/scripts, README.md and docs, from the root of the project. WASI has no
// <filesystem> to list them with, so there the files must be named.
#include <algorithm>
#include <cstdio>
#include <inlay/inlay.hpp>
#include <string>
#include <vector>

#ifndef __wasi__
#include <csignal>
#include <filesystem>
#endif

#include "case_folder.hpp"
#include "cases.hpp"

namespace runner {
namespace {

#ifdef INLAY_NO_FILESYSTEM
constexpr bool has_files = false;
#else
constexpr bool has_files = true;
#endif

#ifdef INLAY_STRESS_COLLECTOR
constexpr bool always_stressed = true;
#else
constexpr bool always_stressed = false;
#endif

struct request {
  std::vector<std::string> files;
  std::string title;
  bool stress = always_stressed;
  bool quick = false;
};

struct totals {
  int passed = 0;
  int failed = 0;
  int skipped = 0;
};

// A crash, or the signal that ends a hang, would otherwise leave no word of which case it was.
const char* volatile running_case = nullptr;

void name_case_on_signals() {
#ifndef __wasi__
  for (const int fatal : {SIGABRT, SIGFPE, SIGILL, SIGINT, SIGSEGV, SIGTERM}) {
    std::signal(fatal, [](int signal) {
      if (running_case != nullptr) {
        std::fputs("\nstopped in ", stderr);
        std::fputs(running_case, stderr);
      }
      std::signal(signal, SIG_DFL);
      std::raise(signal);
    });
  }
#endif
}

outcome evaluate(inlay::interpreter& vm, const step& next) {
  const auto result = vm.try_eval(next.code, "script");
  if (result) return {false, next.expected ? result->repr() : ""};
  const std::string message = result.error().what();
  return {true, message.substr(0, message.find('\n'))};
}

// Every step runs, so that one run shows all that is wrong with the case.
bool holds(const script_case& tested, const std::string& file, bool stress, bool quiet) {
  [[maybe_unused]] const case_folder folder{};
  inlay::options chosen;
  chosen.access = inlay::access::all;
  chosen.library_path = {"."};
  std::string output;
  inlay::interpreter vm(chosen);
  vm.set_output([&output](std::string_view text) { output += text; });
  if (stress) inlay::detail::engine_of(vm).set_stress(true);

  bool all_held = true;
  for (const step& next : tested.steps) {
    output.clear();
    const outcome got = evaluate(vm, next);
    if (satisfies(got, next.expected)) continue;
    all_held = false;
    if (quiet) continue;
    std::printf("%s:%d: %s\n", file.c_str(), next.line, tested.title.c_str());
    std::printf("  expected %s\n", next.expected.value_or("no error").c_str());
    std::printf("  got      %s%s\n", got.failed ? "error: " : "", got.text.c_str());
    if (!output.empty()) std::printf("  printed  %s\n", output.c_str());
    std::fflush(stdout);
  }
  return all_held;
}

// Not by <fstream>, which WASI lacks.
std::string text_of(const std::string& file) {
  std::string text;
  if (std::FILE* in = std::fopen(file.c_str(), "rb")) {
    for (int next = std::getc(in); next != EOF; next = std::getc(in))
      text += static_cast<char>(next);
    std::fclose(in);
  }
  return text;
}

void run_file(const std::string& file, const request& asked, totals& counted) {
  const std::string text = text_of(file);
  if (text.empty()) {
    std::printf("%s: cannot be read, or is empty\n", file.c_str());
    ++counted.failed;
    return;
  }

  const auto parse = file.ends_with(".md") ? parse_markdown : parse_script;
  for (const script_case& next : parse(text)) {
    if (next.title.find(asked.title) == std::string::npos) continue;
    if ((asked.stress || asked.quick) && next.title.ends_with("[slow]")) {
      ++counted.skipped;
      continue;
    }
    const std::string name = file + ':' + std::to_string(next.line) + ": " + next.title + '\n';
    running_case = name.c_str();
    const bool excused = !has_files && uses_files(next);
    int& otherwise = excused ? counted.skipped : counted.failed;
    ++(holds(next, file, asked.stress, excused) ? counted.passed : otherwise);
    running_case = nullptr;
  }
}

std::vector<std::string> all_files() {
  std::vector<std::string> files;
#ifndef __wasi__
  namespace fs = std::filesystem;
  files.emplace_back("README.md");
  for (const auto& [folder, extension] :
       {std::pair{"tests/scripts", ".txt"}, {"docs", ".md"}, {"docs/libraries", ".md"}}) {
    std::error_code absent;
    for (const fs::path& entry : fs::directory_iterator(folder, absent)) {
      if (entry.extension() == extension) files.push_back(entry.generic_string());
    }
  }
  std::sort(files.begin(), files.end());
#endif
  return files;
}

request parse_request(const std::vector<std::string>& words) {
  request asked;
  for (std::size_t i = 0; i < words.size(); ++i) {
    if (words[i] == "--stress") {
      asked.stress = true;
    } else if (words[i] == "--quick") {
      asked.quick = true;
    } else if (words[i] == "--title" && i + 1 < words.size()) {
      asked.title = words[++i];
    } else {
      asked.files.emplace_back(words[i]);
    }
  }
  if (asked.files.empty()) asked.files = all_files();
  return asked;
}

}  // namespace
}  // namespace runner

int main(int argc, char** argv) {
  runner::name_case_on_signals();
  const runner::request asked = runner::parse_request({argv + 1, argv + argc});
  runner::totals counted;
  for (const auto& file : asked.files) runner::run_file(file, asked, counted);

  std::printf("%d passed, %d failed", counted.passed, counted.failed);
  if (counted.skipped > 0) std::printf(", %d skipped", counted.skipped);
  std::printf("\n");
  return counted.failed == 0 && counted.passed + counted.skipped > 0 ? 0 : 1;
}
