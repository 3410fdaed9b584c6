// What an interpreter knows about one of the host's classes, with the class's type erased.
#pragma once

#include <cstddef>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "inlay/detail/convert/host.hpp"

namespace inlay::detail::hosting {

class holder_search;
struct operation_table;

// That `derived` has been declared to derive from `base`.
struct base_link {
  class_record* base;
  class_record* derived;
  void* (*to_base)(void* derived);
  // Null if the object is not of the derived class. It is empty if that cannot be found out.
  std::function<void*(void* base)> to_derived;
  bool by_type;  // `to_derived` goes by the object's dynamic type alone
  bool is_virtual;
};

// Classes that are joined by links along which an object's own class cannot be found. Handles to
// one object then have different classes and addresses, and must still hash alike.
struct class_family {
  std::vector<class_record*> members;
  bool irregular = false;  // no choice of `identity_offset`s suits every link
};

struct class_record : foreign_class {
  host* vm = nullptr;
  const type_key* key = nullptr;
  std::string script_name;

  std::vector<std::shared_ptr<const base_link>> bases;
  std::vector<const base_link*> derived;
  // These two are set for a class with virtual functions. The first differs with an object's own
  // class, and the second finds the start of that object.
  const void* (*dynamic_type)(const void* object) = nullptr;
  const void* (*whole_object)(const void* object) = nullptr;
  // For each dynamic type that has been seen, the link to follow down, or null.
  mutable std::vector<std::pair<const void*, const base_link*>> known_types;
  // An address less this is the same for all the parts of one object that are of the family.
  std::ptrdiff_t identity_offset = 0;
  std::shared_ptr<class_family> family;

  std::function<std::string(const void*)> printer;
  std::function<bool(const void*, const void*)> equality;
  std::function<std::size_t(const void*)> chosen_hash;
  std::size_t (*standard_hash)(const void*) = nullptr;  // only while `equality` is operator==

  std::vector<std::function<void(holder_search&, const void*)>> holder_finders;
  std::vector<std::shared_ptr<const std::string>> member_names;  // for paths in errors
  std::shared_ptr<operation_table> operations;
  bool embeds_objects = false;  // a script's own objects lie in its heap
};

INLAY_INLINE class_record& register_class(host& vm, const type_key& key, std::string_view name);
INLAY_INLINE void add_base(base_link added);

// Nothing unless `wanted` is the class or one of its bases. A null address stays null.
INLAY_INLINE std::optional<void*> address_as(const class_record& record, const type_key& wanted,
                                             void* address);
// Changes `record` and `address` to those of the most derived class that the links lead to.
INLAY_INLINE void find_most_derived(const class_record*& record, void*& address);

// The first of the class and its bases, depth first, of which `wanted` is true. Null if none.
template <class Predicate>
const class_record* find_among_bases(const class_record& record, const Predicate& wanted) {
  if (wanted(record)) return &record;
  for (const auto& link : record.bases) {
    if (const class_record* found = find_among_bases(*link->base, wanted)) return found;
  }
  return nullptr;
}

}  // namespace inlay::detail::hosting
