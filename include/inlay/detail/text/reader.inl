#pragma once

#include <string>

#include "inlay/detail/memory/identity_table.hpp"
#include "inlay/detail/memory/list.hpp"
#include "inlay/detail/memory/short_list.hpp"
#include "inlay/detail/number/numeric_vector.hpp"
#include "inlay/detail/text/concatenate.hpp"
#include "inlay/detail/text/location.hpp"
#include "inlay/detail/text/reader.hpp"
#include "inlay/detail/text/scanner.hpp"
#include "inlay/detail/text/strings.hpp"

namespace inlay::detail {

// Puts the scanner's tokens together. In #0=(a . #0#), the reference is read before the list that
// it names is complete. So a box stands in for the list, and each slot that gets such a box is
// noted, and mended when the outermost datum ends.
class datum_reader {
 public:
  // `origin` is the source that is being read, or unspecified for plain data.
  datum_reader(heap& memory, scanner& tokens, word origin)
      : memory_(memory), tokens_(tokens), origin_(origin) {}

  // The next datum, `end_of_file` or `failure`.
  word read() {
    while (true) {
      const std::size_t before = tokens_.offset();
      const token next = tokens_.next();
      if (next.kind == token_kind::failed || !pay(tokens_.offset() - before)) return failure;
      if (next.kind == token_kind::end && open_.empty()) return end_of_file;
      start_ = static_cast<std::uint32_t>(tokens_.start());
      word datum = accept(next);
      while (datum != absent && datum != failure) {
        if (open_.empty()) return mend_references() ? datum : failure;
        datum = deliver(datum);
      }
      if (datum == failure) return failure;
    }
  }

  // Where the last complete datum starts.
  std::uint32_t start() const { return start_; }

 private:
  enum class stage : std::uint8_t { elements, after_dot, after_tail };

  // A list, a quote mark or the like that has begun, and whose contents are still being read.
  struct opening {
    token_kind kind;
    stage progress;
    element_type holds;  // if it is a bytevector or a numeric vector
    std::uint32_t start;
    word value;  // the elements so far, the symbol of an abbreviation, or the box of a label
    pair* last;
  };

  static constexpr std::size_t tokens_per_request = 4096;

  // Small objects are never refused, so a long text has to ask now and then whether there is room.
  bool pay(std::size_t bytes) {
    if (!memory_.spend(1 + text_steps(bytes))) return false;
    return ++token_count_ % tokens_per_request != 0 ||
           memory_.request(tokens_per_request + 2 * open_.size(), sizeof(opening));
  }

  INLAY_COLD word fail(std::string message) {
    tokens_.fail(std::move(message), start_);
    return failure;
  }

  // This and `deliver` return the datum that is now complete, `absent` if none is, or `failure`.
  word accept(token next) {
    switch (next.kind) {
      case token_kind::atom:
        if (origin_ != unspecified && next.value.is<string>()) {
          next.value.as<string>().mark_as(string::immutable);
        }
        return next.value;
      case token_kind::close: return close();
      case token_kind::dot: return accept_dot();
      case token_kind::reference: return refer_to(next.value);
      case token_kind::end: return fail_at_end();
      case token_kind::label: return open(next.kind, define_label(next.value));
      case token_kind::abbreviation: return open(next.kind, next.value);
      case token_kind::open_numbers:
        return open(next.kind, empty_list, static_cast<element_type>(next.value.as_index()));
      default: return open(next.kind, empty_list);
    }
  }

  word open(token_kind kind, word value, element_type holds = {}) {
    open_.push_back({kind, stage::elements, holds, start_, value, nullptr});
    return absent;
  }

  word deliver(word datum) {
    opening& top = open_.back();
    switch (top.kind) {
      case token_kind::datum_comment: datum = absent; break;
      case token_kind::abbreviation:
        datum = make_pair(top.value, make_pair(datum, empty_list, start_, start_), top.start,
                          top.start);
        start_ = top.start;
        break;
      case token_kind::label:
        if (datum == top.value) return fail("a datum label cannot stand for nothing but itself");
        top.value.as<box>().content.initialize(datum);
        break;
      default: return add_element(top, datum);
    }
    open_.pop_back();
    return datum;
  }

  word add_element(opening& list, word datum) {
    if (list.progress == stage::after_tail) return fail("expected only one datum after the dot");
    if (list.progress == stage::after_dot) {
      store(list.last->cdr, datum);
      list.progress = stage::after_tail;
      return absent;
    }
    if (list.kind == token_kind::open_numbers && !fits_element(list.holds, datum))
      return refuse_element(list.holds);
    const word added =
        list.kind == token_kind::open_list
            ? make_pair(datum, empty_list, list.last != nullptr ? start_ : list.start, start_)
            : memory_.cons(datum, empty_list);
    if (list.last != nullptr) {
      list.last->cdr.initialize(added);
    } else {
      list.value = added;
    }
    list.last = &added.as<pair>();
    return absent;
  }

  INLAY_COLD word refuse_element(element_type type) {
    if (type == element_type::u8)
      return fail("expected a byte, an exact integer from 0 to 255, in a bytevector");
    return fail(concatenate({"expected ", format_of(type).element, " in ", format_of(type).whole}));
  }

  word make_pair(word first, word rest, std::uint32_t list_start, std::uint32_t car_start) {
    const word made = origin_ == unspecified
                          ? memory_.cons(first, rest)
                          : memory_.cons_at(first, rest, {origin_, list_start}, car_start);
    store(made.as<pair>().car, first);
    return made;
  }

  void store(slot& place, word datum) {
    place.initialize(datum);
    if (labels_ != nullptr && datum.is<box>()) references_.push_back(&place);
  }

  word accept_dot() {
    if (open_.empty() || open_.back().kind != token_kind::open_list ||
        open_.back().last == nullptr || open_.back().progress != stage::elements) {
      return fail("unexpected dot; it belongs before the last element of a list");
    }
    open_.back().progress = stage::after_dot;
    return absent;
  }

  word close() {
    if (open_.empty()) {
      return fail(
          concatenate({"unexpected ", tokens_.spelling(), ": no parenthesis is open here"}));
    }
    const opening top = open_.back();
    if (!is_bracketed(top) || top.progress == stage::after_dot) {
      return fail(concatenate({missing_datum(top), ", got ", tokens_.spelling()}));
    }
    if (tokens_.spelling()[0] != closer_of(top)[0]) {
      const line_and_column opened = locate(tokens_.text(), top.start);
      return fail(concatenate({"expected ", closer_of(top), " to close the list from line ",
                               opened.line, ", got ", tokens_.spelling()}));
    }
    open_.pop_back();
    start_ = top.start;
    if (top.kind == token_kind::open_list) return top.value;
    if (top.kind == token_kind::open_vector) return to_vector(top.value);
    return to_numbers(top.holds, top.value);
  }

  word to_vector(word list) {
    const vector* made = memory_.try_make_vector(shape_of(list).pairs);
    if (made == nullptr) return failure;
    slot* place = made->items().data();
    for (const word item : elements(list)) store(*place++, item);
    return *made;
  }

  word to_numbers(element_type type, word list) {
    const word made = try_make_numbers(memory_, type, shape_of(list).pairs);
    if (made == failure) return failure;
    const packed_numbers places = *packed_numbers::of(made);
    std::size_t index = 0;
    for (const word item : elements(list)) {
      if (!places.store(memory_, index++, item)) return failure;
    }
    return made;
  }

  static bool is_bracketed(const opening& begun) {
    return begun.kind == token_kind::open_list || begun.kind == token_kind::open_vector ||
           begun.kind == token_kind::open_numbers;
  }
  const char* closer_of(const opening& begun) const {
    return tokens_.text()[begun.start] == '[' ? "]" : ")";
  }
  INLAY_COLD static std::string missing_datum(const opening& begun) {
    const auto after = [](std::string_view what) {
      return concatenate({"expected a datum after ", what});
    };
    switch (begun.kind) {
      case token_kind::abbreviation:
        return after(concatenate({"the ", begun.value.as<symbol>().name(), " mark"}));
      case token_kind::datum_comment: return after("#;");
      case token_kind::label: return after("the label");
      default: return after("the dot");
    }
  }

  INLAY_COLD word fail_at_end() {
    const opening& top = open_.back();
    tokens_.fail_unfinished(
        is_bracketed(top)
            ? concatenate({"unclosed parenthesis: expected ", closer_of(top), " to match it"})
            : concatenate({missing_datum(top), ", got the end of the text"}),
        top.start);
    return failure;
  }

  word define_label(word number) {
    if (labels_ == nullptr) labels_ = &identity_table::make(memory_);
    const box& label = memory_.make<box>(absent);
    labels_->put(memory_, number, label);
    return label;
  }

  word refer_to(word number) {
    const word label = labels_ != nullptr ? labels_->find(number) : absent;
    if (label != absent) return resolve(label);
    return fail("no datum has been given the label " + tokens_.brief_spelling());
  }

  // A label may stand for another, as in #1=(#2=#1# #2#).
  word resolve(word datum) {
    while (datum.is<box>() && datum.as<box>().content != absent) {
      if (!memory_.spend()) return failure;
      datum = datum.as<box>().content;
    }
    return datum;
  }

  bool mend_references() {
    for (slot* place : references_) {
      const word datum = resolve(*place);
      if (datum == failure) return false;
      place->initialize(datum);
    }
    references_.truncate(0);
    labels_ = nullptr;
    return true;
  }

  heap& memory_;
  scanner& tokens_;
  word origin_;
  std::uint32_t start_ = 0;
  std::size_t token_count_ = 0;
  short_list<opening> open_;
  identity_table* labels_ = nullptr;
  short_list<slot*> references_;
};

INLAY_INLINE read_result read_source(heap& memory, source& code, bool fold_case) {
  scanner tokens(memory, code.text(), fold_case, nullptr);
  datum_reader reader(memory, tokens, code);
  list_builder forms(memory);
  for (word form = reader.read(); form != end_of_file; form = reader.read()) {
    if (form == failure) {
      return {tokens.error() ? empty_list : failure, tokens.ever_folded(), tokens.error()};
    }
    forms.add_pair(memory.cons_at(form, empty_list, {code, reader.start()}, reader.start()));
  }
  return {forms.finish(), tokens.ever_folded(), std::nullopt};
}

INLAY_INLINE datum_result read_datum(heap& memory, std::string_view text, bool fold_case,
                                     text_supply* more) {
  scanner tokens(memory, text, fold_case, more);
  const word datum = datum_reader(memory, tokens, unspecified).read();
  return {tokens.error() ? end_of_file : datum, tokens.offset(), tokens.folding(), tokens.error()};
}

}  // namespace inlay::detail
