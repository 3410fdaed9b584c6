// The matcher backtracks, but its time is linear in the text. If a search has done much more work
// than the text is long, it starts a memo, with a mark for each place where paths meet at each
// position. It never goes on from a marked place, since that has failed before. Most searches need
// no memo.
//
// The memo serves all the matches of one call, so finding every match is linear too.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <cstring>

#include "inlay/detail/library/regexp_program.hpp"
#include "inlay/detail/library/scratch_stack.hpp"
#include "inlay/detail/text/unicode.hpp"

namespace inlay::detail::regexps {

enum class outcome : std::uint8_t { matched, failed, stopped };

// What a slot holds until a position is saved in it.
inline constexpr word unset = word::fixnum(-1);

// It holds heap objects without roots, so it must not be kept across a safe point.
class matcher {
 public:
  // It sees only the text from `start` up to `end`.
  matcher(heap& memory, const program& pattern, const string& text, std::size_t start,
          std::size_t end)
      : memory_(memory),
        pattern_(pattern),
        narrow_(text.narrow_data()),
        wide_(text.is_wide() ? text.wide_data() : nullptr),
        start_(start),
        end_(end),
        stack_(memory) {}
  matcher(const matcher&) = delete;
  matcher& operator=(const matcher&) = delete;
  ~matcher() { memory_.owe(unpaid_ / work_per_step); }

  // Matches all of the text. `slots` must be unset, and belong to an object that is new.
  outcome match_all(slot* places) {
    slots_ = places;
    least_end_ = end_;
    return attempt(start_);
  }

  // Finds the first match from `at` on. If `must_advance`, an empty one at `at` does not count.
  outcome search(slot* places, std::size_t at, bool must_advance) {
    slots_ = places;
    least_end_ = must_advance ? at + 1 : at;
    // The marks that the last match left here, on its way to success, do not mean failure.
    if (memo_ != nullptr) std::memset(memo_row(at), 0, pattern_.memo_bytes);
    unpaid_ += pattern_.slot_count + (memo_ != nullptr ? pattern_.memo_bytes / 16 : 0);
    if (pattern_.code()->does == operation::text_start) return attempt(at);
    for (;; ++at) {
      at = next_candidate(at);
      const outcome result = attempt(at);
      if (result != outcome::failed || at == end_) return result;
    }
  }

  // True if so little work has been done, up to `at`, that a new matcher could take over there and
  // the total would still be linear.
  bool can_hand_over(std::size_t from, std::size_t at) const {
    return memo_ == nullptr && work_ + unpaid_ <= 4 * patience * (at - from);
  }

 private:
  // Work is counted in instructions run and characters scanned.
  static constexpr std::size_t work_per_step = 4;
  static constexpr std::size_t work_per_payment = 2048;
  static constexpr std::uint64_t patience = 16;  // the work for each character that starts a memo

  // Something to do on failure. The instruction at `pc` says what.
  struct frame {
    std::uint32_t pc;
    std::uint32_t at;
    std::uint32_t idle;
    std::int32_t other;  // what a `save` overwrote, or where a `span` began
  };

  struct state {
    std::uint32_t pc;
    std::size_t at;
    std::uint32_t idle = 0;
    std::uint32_t looks = 0;  // how many look-arounds are being tested
  };

  char32_t character(std::size_t at) const {
    return wide_ != nullptr ? wide_[at] : static_cast<char32_t>(narrow_[at]);
  }
  bool takes(const instruction& taking, char32_t code) const {
    return code < 128 ? taking.first.has_ascii(code) : pattern_.in_set(taking, code);
  }
  bool may_go_on(const instruction& next, std::size_t at) const {
    return at == end_ || next.first.has(character(at));
  }

  // A scan goes no further than this before it pays.
  std::size_t scan_limit(std::size_t at) const { return (std::min)(end_, at + work_per_payment); }

  // Passes over characters that cannot start a match.
  std::size_t next_candidate(std::size_t from) {
    const rough_set first = pattern_.code()->first;
    const std::size_t limit = scan_limit(from);
    std::size_t at = from;
    if (wide_ != nullptr) {
      while (at < limit && !first.has(wide_[at])) ++at;
    } else if (pattern_.lead >= 0) {
      const auto* found =
          static_cast<const char*>(std::memchr(narrow_ + at, pattern_.lead, limit - at));
      at = found != nullptr ? static_cast<std::size_t>(found - narrow_) : limit;
    } else {
      while (at < limit && !first.has_ascii(static_cast<char32_t>(narrow_[at]))) ++at;
    }
    unpaid_ += at - from;
    return at;
  }

  // Pays for the work so far, and starts the memo once that costs less than the work has.
  INLAY_NEVER_INLINE bool pay() {
    const std::size_t steps = unpaid_ / work_per_step;
    work_ += unpaid_;
    unpaid_ = 0;
    if (!memory_.spend(steps)) return false;
    const std::uint64_t positions = end_ - start_ + 1;
    const std::uint64_t bytes = positions * pattern_.memo_bytes;
    if (memo_ != nullptr || bytes == 0 || work_ < patience * positions + bytes / 8) return true;
    const bytevector* room = memory_.try_make_bytevector(bytes);
    if (room == nullptr) return false;
    memo_ = room->bytes().data();
    std::memset(memo_, 0, room->size());
    return true;
  }

  std::uint8_t* memo_row(std::size_t at) const {
    return memo_ + (at - start_) * pattern_.memo_bytes;
  }
  bool is_marked(std::size_t at, std::uint32_t which) const {
    return (memo_row(at)[which / 8] >> which % 8 & 1) != 0;
  }
  // False if it was marked already.
  bool mark(std::size_t at, std::uint32_t which) {
    if (is_marked(at, which)) return false;
    memo_row(at)[which / 8] |= static_cast<std::uint8_t>(1U << which % 8);
    return true;
  }

  bool push(state now, std::int64_t other = 0) {
    return stack_.push(
        {now.pc, static_cast<std::uint32_t>(now.at), now.idle, static_cast<std::int32_t>(other)});
  }

  bool is_word_character(std::size_t at, bool only_ascii) const {
    const char32_t code = character(at);
    return (code < 128 || !only_ascii) &&
           (code == '_' || is_alphabetic(code) || digit_value(code).has_value());
  }

  bool is_at(const instruction& anchor, std::size_t at) const {
    if (anchor.does == operation::line_start || anchor.does == operation::line_end) {
      const char32_t before = at > start_ ? character(at - 1) : U'\0';
      const char32_t after = at < end_ ? character(at) : U'\0';
      if (before == '\r' && after == '\n') return false;
      return anchor.does == operation::line_start ? at == start_ || before == '\n' || before == '\r'
                                                  : at == end_ || after == '\n' || after == '\r';
    }
    const bool before = at > start_ && is_word_character(at - 1, anchor.a != 0);
    const bool after = at < end_ && is_word_character(at, anchor.a != 0);
    if (anchor.does == operation::no_word_edge) return before == after;
    return before != after && after == (anchor.does == operation::word_start);
  }

  // Moves `at` past the characters of a span. False if the script must stop.
  INLAY_ALWAYS_INLINE bool scan(const instruction& span, std::size_t& at) {
    const instruction& set = (&span)[1];
    for (;;) {
      const std::size_t limit = scan_limit(at);
      std::size_t next = at;
      if (memo_ == nullptr && wide_ == nullptr) {
        while (next < limit && set.first.has_ascii(static_cast<char32_t>(narrow_[next]))) ++next;
      } else {
        while (next < limit && takes(set, character(next)) &&
               (memo_ == nullptr || mark(next + 1, span.a))) {
          ++next;
        }
      }
      unpaid_ += next - at;
      at = next;
      if (next < limit || next == end_) return true;
      if (!pay()) return false;
    }
  }

  // Ends the innermost look-around, whose pattern has matched, and returns to where it began. Every
  // join on the way is marked as leading to success. False if there was none, as in a replay.
  INLAY_ALWAYS_INLINE bool close_look(state& now) {
    for (; !stack_.empty(); stack_.pop()) {
      const frame& top = stack_.top();
      const instruction& pusher = pattern_.code()[top.pc];
      if (pusher.does == operation::look_join) mark(top.at, pusher.a + 2 * top.idle + 1);
      if (pusher.does == operation::look) {
        now = {top.pc, top.at, top.idle, now.looks - 1};
        stack_.pop();
        return true;
      }
    }
    return false;
  }

  // Goes back to the latest choice that is left. False if there is none.
  INLAY_ALWAYS_INLINE bool backtrack(state& now) {
    const instruction* code = pattern_.code();
    while (!stack_.empty()) {
      frame& top = stack_.top();
      const instruction& pusher = code[top.pc];
      if (pusher.does == operation::span) {
        const auto began = static_cast<std::size_t>(top.other);
        const std::size_t limit = top.at - (std::min)(top.at - began, work_per_payment);
        std::size_t at = top.at - 1;
        while (at > limit && !code[top.pc + 2].first.has(character(at))) --at;
        unpaid_ += top.at - at;
        now = {top.pc + 2, at, at == began ? top.idle : 0, now.looks};
        top.at = static_cast<std::uint32_t>(at);
        if (at == began) stack_.pop();
        return true;
      }
      const frame last = top;
      stack_.pop();
      if (pusher.does == operation::save) slots_[pusher.a].initialize(word::fixnum(last.other));
      if (pusher.does == operation::look) --now.looks;
      if (pusher.does == operation::split || (pusher.does == operation::look && pusher.b != 0)) {
        now = {pusher.does == operation::split ? pusher.b : pusher.a, last.at, last.idle,
               now.looks};
        return true;
      }
    }
    return false;
  }

  // In each case, `continue` goes on and `break` fails.
  outcome run(std::uint32_t first_pc, std::size_t from) {
    const instruction* code = pattern_.code();
    for (state now{first_pc, from};;) {
      if (++unpaid_ >= work_per_payment && !pay()) return outcome::stopped;
      const instruction& next = code[now.pc];
      switch (next.does) {
        case operation::take:
          if (now.at == end_ || !takes(next, character(now.at))) break;
          now = {now.pc + 1, now.at + 1, 0, now.looks};
          continue;
        case operation::take_back:
          if (now.at == start_ || !pattern_.in_set(next, character(now.at - 1))) break;
          now = {now.pc + 1, now.at - 1, 0, now.looks};
          continue;
        case operation::span: {
          const std::size_t began = now.at;
          if (memo_ != nullptr && !mark(began, next.a + now.idle)) break;
          if (!scan(next, now.at)) return outcome::stopped;
          if (now.at > began) {
            if (next.gives_back && !push(now, static_cast<std::int64_t>(began))) {
              return outcome::stopped;
            }
            now.idle = 0;
          }
          now.pc += 2;
          continue;
        }
        case operation::split:
          if (!may_go_on(code[next.a], now.at)) {
            now.pc = next.b;
            continue;
          }
          if (may_go_on(code[next.b], now.at) && !push(now)) return outcome::stopped;
          now.pc = next.a;
          continue;
        case operation::jump: now.pc = next.a; continue;
        case operation::join:
          if (memo_ != nullptr && !mark(now.at, next.a + now.idle)) break;
          ++now.pc;
          continue;
        case operation::save:
          // The submatches of a look-around are left to its replay.
          if (now.looks == 0) {
            if (!push(now, slots_[next.a].as_fixnum())) return outcome::stopped;
            slots_[next.a].initialize(word::fixnum(now.at));
          }
          ++now.pc;
          continue;
        case operation::enter:
          ++now.idle;
          ++now.pc;
          continue;
        case operation::leave:
          now.pc = now.idle > 0 ? next.a : now.pc + 1;
          if (now.idle > 0) --now.idle;
          continue;
        case operation::look:
          if (!push(now)) return outcome::stopped;
          now = {now.pc + 1, now.at, 0, now.looks + 1};
          continue;
        case operation::look_join: {
          const std::uint32_t tried = next.a + 2 * now.idle;
          const bool is_new = memo_ == nullptr || mark(now.at, tried);
          if (!is_new && !is_marked(now.at, tried + 1)) break;
          // A replay must follow a path even if it is known to succeed.
          if (is_new || now.looks == 0) {
            if (memo_ != nullptr && !push(now)) return outcome::stopped;
            ++now.pc;
            continue;
          }
          [[fallthrough]];
        }
        case operation::look_end:
          if (!close_look(now)) return outcome::matched;
          if (code[now.pc].b != 0) break;
          now.pc = code[now.pc].a;
          continue;
        case operation::text_start:
        case operation::text_end:
          if (now.at != (next.does == operation::text_start ? start_ : end_)) break;
          ++now.pc;
          continue;
        case operation::match:
          if (now.at < least_end_) break;
          slots_[1].initialize(word::fixnum(now.at));
          while (!stack_.empty()) stack_.pop();
          return outcome::matched;
        default:
          if (!is_at(next, now.at)) break;
          ++now.pc;
          continue;
      }
      if (!backtrack(now)) return outcome::failed;
    }
  }

  // Looks for a match that starts at `at`. If it fails, the slots are as they were.
  outcome attempt(std::size_t at) {
    const outcome result = run(0, at);
    if (result != outcome::matched) return result;
    slots_[0].initialize(word::fixnum(at));
    for (const instruction* last = pattern_.code() + pattern_.size - 1;
         last->does == operation::replay; --last) {
      if (slots_[last->a] == unset) continue;
      const auto passed_at = static_cast<std::size_t>(slots_[last->a].as_index());
      if (run(last->b, passed_at) == outcome::stopped) return outcome::stopped;
    }
    return result;
  }

  heap& memory_;
  const program& pattern_;
  const char* narrow_;
  const char32_t* wide_;  // null if the text is narrow
  std::size_t start_;
  std::size_t end_;
  std::size_t least_end_ = 0;  // no match may end before this
  slot* slots_ = nullptr;
  std::uint8_t* memo_ = nullptr;
  std::size_t unpaid_ = 0;
  std::uint64_t work_ = 0;
  scratch_stack<frame> stack_;
};

}  // namespace inlay::detail::regexps
