#include "line_input.hpp"

#include <cstdio>

#include "terminal.hpp"

#ifdef INLAY_WITH_LIBEDIT
#include <histedit.h>
#include <langinfo.h>

#include <algorithm>
#include <clocale>
#include <cstdlib>
#include <utility>
#endif

namespace cli {
namespace {

class plain_input final : public line_input {
 public:
  std::string read(const std::string& prompt) override {
    std::fputs(prompt.c_str(), stdout);
    std::fflush(stdout);
    std::clearerr(stdin);
    return read_through('\n');
  }
};

#ifdef INLAY_WITH_LIBEDIT

// Empty if there is to be none.
std::string history_path() {
  if (const char* chosen = std::getenv("INLAY_HISTORY")) return chosen;
  const char* home = std::getenv("HOME");
  return home != nullptr ? std::string(home) + "/.inlay_history" : "";
}

// Scripts are UTF-8, and in any other locale libedit would drop or recode what is not ASCII.
void use_utf8() {
  std::setlocale(LC_CTYPE, "");
  if (std::string_view(nl_langinfo(CODESET)) != "UTF-8") std::setlocale(LC_CTYPE, "C.UTF-8");
}

// It never ends inside a character.
std::string common_start(const std::vector<std::string>& sorted) {
  const std::string& first = sorted.front();
  auto end =
      std::mismatch(first.begin(), first.end(), sorted.back().begin(), sorted.back().end()).first;
  while (end != first.end() && (static_cast<unsigned char>(*end) & 0xC0U) == 0x80) --end;
  return {first.begin(), end};
}

bool ends_in_string(std::string_view line) {
  bool inside = false;
  for (std::size_t index = 0; index < line.size(); ++index) {
    if (line[index] == '"') inside = !inside;
    if (line[index] == '\\') ++index;
  }
  return inside;
}

std::string in_columns(const std::vector<std::string>& names) {
  std::size_t width = 0;
  for (const std::string& name : names) width = (std::max)(width, name.size() + 2);
  const std::size_t across = (std::max)(output_columns() / width, std::size_t{1});
  const std::size_t down = (names.size() + across - 1) / across;
  std::string text;
  for (std::size_t row = 0; row < down; ++row) {
    for (std::size_t index = row; index < names.size(); index += down) {
      text += names[index];
      if (index + down < names.size()) text.append(width - names[index].size(), ' ');
    }
    text += '\n';
  }
  return text;
}

class edited_input final : public line_input {
 public:
  explicit edited_input(completer complete) : complete_(std::move(complete)) {
    constexpr int entries_kept = 1000;
    history(history_, &event_, H_SETSIZE, entries_kept);
    history(history_, &event_, H_SETUNIQUE, 1);
    if (!path_.empty()) history(history_, &event_, H_LOAD, path_.c_str());
    el_set(editor_, EL_CLIENTDATA, this);
    el_set(editor_, EL_EDITOR, "emacs");
    el_set(editor_, EL_SIGNAL, 1);
    el_set(
        editor_, EL_PROMPT, +[](EditLine* editor) { return of(editor).prompt_.data(); });
    el_set(editor_, EL_HIST, history, history_);
    el_set(
        editor_, EL_ADDFN, "complete-name", "Complete the name before the cursor",
        +[](EditLine* editor, int /*key*/) { return of(editor).complete_name(); });
    el_set(editor_, EL_BIND, "^I", "complete-name", nullptr);
    el_set(editor_, EL_BIND, "^R", "em-inc-search-prev", nullptr);
    el_set(editor_, EL_BIND, "^W", "ed-delete-prev-word", nullptr);
    el_set(editor_, EL_BIND, "\\e[3~", "ed-delete-next-char", nullptr);
    el_source(editor_, nullptr);
  }
  edited_input(const edited_input&) = delete;
  edited_input& operator=(const edited_input&) = delete;
  ~edited_input() override {
    el_end(editor_);
    history_end(history_);
  }

  std::string read(const std::string& prompt) override {
    prompt_ = prompt;
    // libedit would take over the terminal only after the prompt, and mangle a key that came first.
    el_set(editor_, EL_PREP_TERM, 1);
    int length = 0;
    const char* line = el_gets(editor_, &length);
    return line != nullptr && length > 0 ? line : "";
  }

  void remember(const std::string& entry) override {
    history(history_, &event_, H_ENTER, entry.c_str());
    if (!path_.empty()) history(history_, &event_, H_SAVE, path_.c_str());
  }

 private:
  static edited_input& of(EditLine* editor) {
    void* self = nullptr;
    el_get(editor, EL_CLIENTDATA, &self);
    return *static_cast<edited_input*>(self);
  }

  unsigned char complete_name() {
    const LineInfo* state = el_line(editor_);
    const std::string line(state->buffer, state->cursor);
    const std::size_t start = line.find_last_of(" \t\n()[]'`\",@") + 1;
    const std::size_t typed = line.size() - start;
    const bool pasted = keys_are_waiting();
    if (ends_in_string(line)) return insert("\t");
    // With no name to complete, the key indents.
    if (typed == 0 && line != ",") return insert(pasted ? "\t" : "  ");

    const std::vector<std::string> names = complete_(line, start);
    // Keys that are typed ahead arrive together too, but a pasted tab is seldom between the start
    // of a name and a space.
    if (names.empty() || (pasted && (names.size() > 1 || next_key() != ' '))) return insert("\t");
    const std::string common = common_start(names);
    if (common.size() > typed) return insert(common.substr(typed));
    if (names.size() == 1) return insert(" ");
    std::fputs(('\n' + in_columns(names)).c_str(), stdout);
    return CC_REDISPLAY;
  }

  // It leaves the key to be read.
  wchar_t next_key() {
    std::wstring key(1, L'\0');
    if (el_wgetc(editor_, key.data()) == 1) el_wpush(editor_, key.c_str());
    return key[0];
  }

  unsigned char insert(const std::string& text) {
    return el_insertstr(editor_, text.c_str()) == 0 ? CC_REFRESH : CC_ERROR;
  }

  completer complete_;
  std::string path_ = history_path();
  std::string prompt_;
  HistEvent event_{};
  History* history_ = history_init();
  EditLine* editor_ = el_init("inlay", stdin, stdout, stderr);
};

#endif

}  // namespace

std::unique_ptr<line_input> open_line_input([[maybe_unused]] const completer& complete) {
#ifdef INLAY_WITH_LIBEDIT
  if (is_terminal(stdin) && is_terminal(stdout)) {
    use_utf8();
    return std::make_unique<edited_input>(complete);
  }
#endif
  return std::make_unique<plain_input>();
}

}  // namespace cli
