// Debian has no C++ library for musl. Its static libc++, built for glibc, links with musl once it
// has these functions, which are glibc's alone: checked forms of standard ones, and two that take a
// locale, which is always "C".
#include <cstdarg>
#include <cstddef>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <cwchar>

namespace glibc {

using std::size_t;

int print(std::FILE* to, int level, const char* format, ...) asm("__fprintf_chk");
int print_list(std::FILE* to, int level, const char* format, va_list items) asm("__vfprintf_chk");
int print_new(char** to, int level, const char* format, va_list items) asm("__vasprintf_chk");
int print_within(char* to, size_t most, int level, size_t room, const char* format,
                 va_list items) asm("__vsnprintf_chk");
void* move_bytes(void* to, const void* from, size_t count, size_t room) asm("__memmove_chk");
wchar_t* copy_wide(wchar_t* to, const wchar_t* from, size_t count,
                   size_t room) asm("__wmemcpy_chk");
wchar_t* move_wide(wchar_t* to, const wchar_t* from, size_t count,
                   size_t room) asm("__wmemmove_chk");
long long parse_signed(const char* text, char** end, int radix, void* locale) asm("strtoll_l");
unsigned long long parse_unsigned(const char* text, char** end, int radix,
                                  void* locale) asm("strtoull_l");

int print(std::FILE* to, int level, const char* format, ...) {
  va_list items;
  va_start(items, format);
  const int count = print_list(to, level, format, items);
  va_end(items);
  return count;
}
int print_list(std::FILE* to, int /*level*/, const char* format, va_list items) {
  return std::vfprintf(to, format, items);
}
int print_new(char** to, int /*level*/, const char* format, va_list items) {
  return vasprintf(to, format, items);
}
int print_within(char* to, size_t most, int /*level*/, size_t /*room*/, const char* format,
                 va_list items) {
  return std::vsnprintf(to, most, format, items);
}
void* move_bytes(void* to, const void* from, size_t count, size_t /*room*/) {
  return std::memmove(to, from, count);
}
wchar_t* copy_wide(wchar_t* to, const wchar_t* from, size_t count, size_t /*room*/) {
  return std::wmemcpy(to, from, count);
}
wchar_t* move_wide(wchar_t* to, const wchar_t* from, size_t count, size_t /*room*/) {
  return std::wmemmove(to, from, count);
}
long long parse_signed(const char* text, char** end, int radix, void* /*locale*/) {
  return std::strtoll(text, end, radix);
}
unsigned long long parse_unsigned(const char* text, char** end, int radix, void* /*locale*/) {
  return std::strtoull(text, end, radix);
}

}  // namespace glibc
