#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <vector>

#include "inlay/detail/number/notation.hpp"
#include "inlay/detail/number/numeric_vector.hpp"
#include "inlay/detail/text/atoms.hpp"
#include "inlay/detail/text/concatenate.hpp"
#include "inlay/detail/text/printer.hpp"
#include "inlay/detail/text/sharing.hpp"
#include "inlay/detail/text/strings.hpp"
#include "inlay/detail/text/utf8.hpp"

namespace inlay::detail {

// Few values have a cycle, so the first attempt to print keeps no table of what it has seen. It
// remembers only the containers at depths 1, 2, 4, 8 and so on, and compares each new container
// with the latest of those. In a cycle the two must match sooner or later (Brent's method), and the
// value is then printed again with labels.
class printer {
 public:
  enum class outcome : std::uint8_t { done, stopped, found_cycle, too_long };

  printer(heap& memory, print_style style, std::string& out,
          std::vector<print_mark>* marks = nullptr, identity_table* labels = nullptr)
      : memory_(memory),
        out_(out),
        marks_(marks),
        labels_(labels),
        quoting_(style != print_style::display),
        as_typed_(style == print_style::as_typed),
        watching_(labels == nullptr && style != print_style::write_simple && !as_typed_) {}

  // Makes `run` give up soon after the text has grown to `bytes` bytes.
  void cut_at(std::size_t bytes) { cut_ = bytes; }

  outcome run(word value) {
    if (proceed()) begin(value, 1);
    while (!open_.empty() && proceed()) {
      if (open_.back().container.is<pair>()) {
        continue_list();
      } else {
        continue_parts();
      }
    }
    return outcome_;
  }

 private:
  struct visit {
    word container;  // in a list, the pair that has been reached
    std::uint64_t depth;
    std::size_t next_part;
  };
  static constexpr std::size_t characters_per_step = 8;

  bool end_with(outcome why) {
    if (outcome_ == outcome::done) outcome_ = why;
    return false;
  }

  void mark(print_mark::kind what) {
    if (marks_ != nullptr) marks_->push_back({out_.size(), what});
  }
  void open_with(std::string_view opening) {
    out_ += opening;
    mark(print_mark::kind::open);
  }
  void add_gap() {
    mark(print_mark::kind::gap);
    out_ += ' ';
  }
  void close_with(char closing) {
    out_ += closing;
    mark(print_mark::kind::close);
  }

  // Called before each small piece of output.
  bool proceed(std::uint64_t steps = 1) {
    if (out_.size() >= cut_) return end_with(outcome::too_long);
    if (!memory_.spend(steps)) return end_with(outcome::stopped);
    const std::size_t marked = marks_ != nullptr ? marks_->size() * sizeof(print_mark) : 0;
    if (const std::size_t held = out_.size() + open_.size() * sizeof(visit) + marked;
        held >= granted_) {
      granted_ = held + held / 4;
      if (!memory_.request(granted_)) return end_with(outcome::stopped);
    }
    return outcome_ == outcome::done;
  }

  void watch(word container, std::uint64_t depth) {
    if (!watching_) return;
    if (container == landmarks_[static_cast<std::size_t>(std::bit_width(depth - 1))]) {
      end_with(outcome::found_cycle);
    }
    if (std::has_single_bit(depth)) {
      landmarks_[static_cast<std::size_t>(std::bit_width(depth))] = container;
    }
  }

  // #t if `container` needs a label that has not been printed yet, or the label's number if it has.
  // Any other result means that it needs no label.
  word label_of(word container) const {
    return labels_ != nullptr ? labels_->find(container) : absent;
  }
  static bool is_label(word label) { return label == true_word || label.is_fixnum(); }

  void begin(word value, std::uint64_t depth) {
    if (!value.is<pair>() && !value.is<vector>() && !value.is<record>() && !value.is<condition>() &&
        !value.is<multiple_values>()) {
      print_atom(value);
      return;
    }
    const word label = label_of(value);
    if (label.is_fixnum()) {
      out_ += concatenate({"#", label.as_index(), "#"});
      return;
    }
    if (label == true_word) {
      out_ += concatenate({"#", label_count_, "="});
      labels_->put(memory_, value, word::fixnum(label_count_++));
    }
    watch(value, depth);
    open_.push_back({value, depth, 0});
    if (value.is<pair>()) open_with("(");
    if (value.is<vector>()) open_with("#(");
    if (value.is<condition>() || value.is<record>()) open_with("#<");
    if (value.is<condition>()) out_ += "error";
    if (value.is<record>()) print_type_name(value.as<record>().descriptor);
  }

  void continue_list() {
    visit& top = open_.back();
    const std::size_t part = top.next_part++;
    const word rest = cdr(top.container);
    if (part == 0) {
      begin(car(top.container), top.depth + 1);
    } else if (part == 2 || rest == empty_list) {
      close_with(')');
      open_.pop_back();
    } else if (rest.is<pair>() && !is_label(label_of(rest))) {
      add_gap();
      top = {rest, top.depth + 1, 0};
      watch(rest, top.depth);
    } else {
      out_ += " . ";
      begin(rest, top.depth + 1);
    }
  }

  void continue_parts() {
    const visit top = open_.back();
    ++open_.back().next_part;
    const std::span<const slot> parts = printed_parts(top.container);
    const bool named = top.container.is<record>() || top.container.is<condition>();
    if (top.next_part == parts.size()) {
      if (named) close_with('>');
      if (top.container.is<vector>()) close_with(')');
      open_.pop_back();
      return;
    }
    const word part = parts[top.next_part];
    if (top.container.is<condition>() && part == empty_list) return;
    if (named || top.next_part > 0) add_gap();
    if (const record* instance = top.container.try_as<record>()) {
      const auto& type = instance->descriptor.as<record_type>();
      print_atom(type.field_names.as<vector>()[top.next_part]);
      out_ += ": ";
    }
    begin(part, top.depth + 1);
  }

  void print_atom(word value) {
    while (value.has_tag(tag::object) && value.as<object>().type == object_type::alias) {
      if (!proceed()) return;
      value = *trailing<slot>(&value.as<object>());
    }
    if (is_number(value)) {
      if (!print_number(memory_, value, out_)) end_with(outcome::stopped);
    } else if (value.is<string>()) {
      print_string(value.as<string>());
    } else if (value.is<symbol>()) {
      print_symbol(value.as<symbol>().name());
    } else if (value.is_character()) {
      (quoting_ ? append_character_literal : append_utf8)(out_, value.as_character());
    } else if (const std::optional<packed_numbers> items = packed_numbers::of(value)) {
      print_numbers(*items);
    } else if (value.is_pointer()) {
      print_opaque(value);
    } else {
      out_ += constant_spelling(value);
    }
  }

  void print_string(const string& text) {
    if (!quoting_ && !text.is_wide()) return print_plain(text.narrow_text());
    if (quoting_) out_ += '"';
    for (std::size_t index = 0; index < text.size(); ++index) {
      if (index % characters_per_step == 0 && !proceed()) return;
      if (quoting_) {
        append_escaped(out_, text[index], '"');
      } else {
        append_utf8(out_, text[index]);
      }
    }
    if (quoting_) out_ += '"';
  }

  void print_plain(std::string_view text) {
    constexpr std::size_t piece = 1024;
    for (std::size_t start = 0; start < text.size(); start += piece) {
      const std::string_view part = text.substr(start, piece);
      if (!proceed(text_steps(part.size()))) return;
      out_ += part;
    }
  }

  void print_symbol(std::string_view name) {
    const std::string_view shown = name.substr(0, cut_);
    if (!quoting_ || (as_typed_ ? reads_without_bars(memory_, shown) : !needs_bars(shown))) {
      return print_plain(name);
    }
    out_ += '|';
    for (std::size_t offset = 0; offset < name.size() && proceed();) {
      const decoded_character next = decode_utf8(name, offset);
      append_escaped(out_, next.code, '|');
      offset += next.length;
    }
    out_ += '|';
  }

  void print_numbers(const packed_numbers& items) {
    open_with(concatenate({"#", format_of(items.type).tag, "("}));
    for (std::size_t index = 0; index < items.size && proceed(); ++index) {
      if (index > 0) add_gap();
      print_atom(items.at(memory_, index));
    }
    close_with(')');
  }

  // By custom a record type is named <point>, and one pair of brackets is enough.
  void print_type_name(word type) {
    const std::string_view name = type.as<record_type>().name.as<symbol>().name();
    const bool bracketed = name.size() > 2 && name.front() == '<' && name.back() == '>';
    print_plain(bracketed ? name.substr(1, name.size() - 2) : name);
  }

  void print_opaque(word value) {
    if (const foreign* host = value.try_as<foreign>(); host != nullptr && host->kind->print) {
      return print_plain(repair_utf8(host->kind->print(value)));
    }
    out_ += "#<";
    out_ += repair_utf8(opaque_kind(value));
    if (value.is<record_type>()) {
      out_ += ' ';
      print_type_name(value);
    } else if (const word name = procedure_name(value); name.is<symbol>()) {
      out_ += ' ';
      print_plain(name.as<symbol>().name());
    }
    out_ += '>';
  }

  heap& memory_;
  std::string& out_;
  std::vector<print_mark>* marks_;
  identity_table* labels_;
  bool quoting_;
  bool as_typed_;
  bool watching_;
  outcome outcome_ = outcome::done;
  std::size_t cut_ = std::string::npos;
  std::size_t granted_ = page_size;
  std::size_t label_count_ = 0;
  std::vector<visit> open_;
  std::array<word, 65> landmarks_;  // by the bit width of the depth
};

INLAY_INLINE bool print(heap& memory, word value, print_style style, std::string& out,
                        std::vector<print_mark>* marks) {
  if (style != print_style::write_shared) {
    const std::size_t start = out.size();
    const printer::outcome first = printer(memory, style, out, marks).run(value);
    if (first != printer::outcome::found_cycle) return first == printer::outcome::done;
    out.resize(start);
    if (marks != nullptr) marks->clear();
  }
  identity_table* labels = find_sharing(memory, value, style != print_style::write_shared);
  return labels != nullptr &&
         printer(memory, style, out, marks, labels).run(value) == printer::outcome::done;
}

INLAY_INLINE std::string describe(heap& memory, word value) {
  constexpr std::size_t most_characters = 80;
  constexpr std::uint64_t most_steps = 20'000;
  // A scratch heap brings a separate meter, which bounds the work of printing a huge number.
  heap scratch;
  scratch.restart_meter(most_steps);
  scratch.set_memory_limit(std::size_t{1} << 20);

  std::string text;
  printer brief(scratch, print_style::as_typed, text);
  brief.cut_at((most_characters + 1) * longest_utf8);
  const bool stopped = brief.run(value) == printer::outcome::stopped;
  memory.owe((std::min)(scratch.steps_spent(), most_steps));
  if (stopped && is_number(value)) return "#<a number too long to show>";
  if (!stopped && skip_characters(text, most_characters) == text.size()) return text;
  text.resize(skip_characters(text, most_characters - 3));
  return concatenate({text, "..."});
}

}  // namespace inlay::detail
