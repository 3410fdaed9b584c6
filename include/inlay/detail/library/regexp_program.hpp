// A compiled regular expression. scm/built_ins/regexp_compiler.scm writes the instructions, and
// regexp_matcher.hpp runs them. No script can make or change a program, so the matcher trusts it.
#pragma once

#include <algorithm>
#include <cstdint>
#include <string_view>

#include "inlay/detail/memory/data.hpp"

namespace inlay::detail::regexps {

// An instruction goes on to the next unless it says otherwise. `a` and `b` are its operands.
//
// A repeat ends when a pass of it matches nothing. To tell, the matcher counts how many of the
// passes that it is inside have taken no character yet. That count is called `idle`.
enum class operation : std::uint8_t {
  take,       // takes a character of the set that has `b` edges, from edge `a` on
  take_back,  // the same, leftwards
  span,       // takes all it can of the set of the next instruction, and skips that instruction
  split,      // goes to `a`, and if that fails to `b`
  jump,       // goes to `a`
  join,       // where paths meet; its marks in the memo start at `a`, as do those of a span
  look_join,  // the same inside a look-around, where marks come in pairs: tried, and succeeded
  save,       // stores the position in slot `a`
  enter,      // starts a pass that may match nothing
  leave,      // ends it, and goes to `a` if it did match nothing
  look,       // tests the look-around that follows, negated if `b`, and goes to `a`
  look_end,
  text_start,
  text_end,
  line_start,
  line_end,
  word_start,  // in these three, a word is made of ASCII if `a`
  word_end,
  no_word_edge,
  match,
  replay,  // these come last: if slot `a` is set, the look-around at `b` fills its submatches
};

// In the order of `operation`.
inline constexpr std::string_view operation_names[] = {
    "take", "take-back", "span",  "split", "jump",     "join",  "look-join",
    "save", "enter",     "leave", "look",  "look-end", "bos",   "eos",
    "bol",  "eol",       "bow",   "eow",   "nwb",      "match", "replay"};

// A set of characters that is exact within ASCII, and has one answer for all the rest.
struct rough_set {
  std::uint64_t ascii[2];
  bool others;

  bool has_ascii(char32_t code) const { return (ascii[code / 64] >> code % 64 & 1) != 0; }
  bool has(char32_t code) const { return code < 128 ? has_ascii(code) : others; }
  bool meets(const rough_set& other) const {
    return ((ascii[0] & other.ascii[0]) | (ascii[1] & other.ascii[1])) != 0 ||
           (others && other.others);
  }
  rough_set with(const rough_set& more) const {
    return {{ascii[0] | more.ascii[0], ascii[1] | more.ascii[1]}, others || more.others};
  }
};

struct instruction {
  rough_set first;  // going on from here must fail if the next character is not one of these
  std::uint32_t a;
  std::uint32_t b;
  operation does;
  bool gives_back;  // for a span: what follows it may want one of its characters
};

// It is the content of a bytevector, where its instructions follow it, and then the edges of its
// sets. An edge is a code point at which a set turns on or off.
struct alignas(instruction) program {
  std::uint32_t size;        // in instructions
  std::uint32_t slot_count;  // two for each submatch, and then one for each replay
  std::uint32_t memo_bytes;  // for each position of the text
  int lead;                  // the one ASCII character that can start a match, or -1

  instruction* code() const { return trailing<instruction>(this); }
  char32_t* edges() const { return reinterpret_cast<char32_t*>(code() + size); }

  // Whether `code` is in the set of a `take` or `take_back`.
  bool in_set(const instruction& taking, char32_t code) const {
    const char32_t* set = edges() + taking.a;
    return (std::upper_bound(set, set + taking.b, code) - set) % 2 == 1;
  }
};

}  // namespace inlay::detail::regexps
