// A view is a handle to one of the host's containers, which a script changes in place. It keeps no
// iterator and no address: each use finds the container again, and each element that is an object
// or a container is found again by its index or key.
//
// Converting an element may run a script, which may change the container. So a change converts
// first, and only then finds its container.
#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "inlay/detail/convert/cursors.hpp"
#include "inlay/detail/convert/instance.hpp"

namespace inlay::detail::hosting {

// What can be done with one type of container.
class container_access {
 public:
  // `given` are the request's arguments, the view first. The crossing is told why it fails.
  virtual word perform(crossing& over, view_request request, std::span<const word> given) const = 0;
  virtual foreign_shape shape() const = 0;

 protected:
  constexpr explicit container_access(std::size_t bytes) : bytes_(bytes) {}
  ~container_access() = default;

  // Null if it is gone, or is to be changed and must not be.
  static void* find(crossing& over, word view, bool changes);
  // The same for a change that may destroy or move its elements.
  void* find_to_rearrange(crossing& over, word view) const;
  static word refuse(crossing& over, std::string_view cause);

 private:
  std::size_t bytes_;  // of the container's own object
};

class sequence_access : public container_access {
 public:
  word perform(crossing& over, view_request request, std::span<const word> given) const final;
  foreign_shape shape() const final { return foreign_shape::sequence; }

 protected:
  using container_access::container_access;
  ~sequence_access() = default;

  // `at` is an index, or for an insertion also `absent`, which is the end.
  struct change {
    word view;
    word at;
    std::span<const word> items;
    bool inserts;
  };

  virtual std::size_t size(const void* container) const = 0;
  virtual word element(crossing& over, word view, void* container, std::size_t index) const = 0;
  // All at once, for a sequence in which finding an index is slow. `absent` if it cannot be done
  // so.
  virtual word elements_in_order(crossing& over, word view, void* container) const = 0;
  virtual word store(crossing& over, const change& wanted) const = 0;
  virtual word erase(crossing& over, void* container, std::size_t from, std::size_t to) const = 0;

  // For `store`, once the items are converted: the container, and in `index` where they go.
  void* find_for(crossing& over, const change& wanted, std::size_t& index) const;
  static word blame_item(crossing& over, const change& wanted, std::size_t number);

 private:
  word contents(crossing& over, word view) const;
  word act(crossing& over, view_request request, std::span<const word> given) const;
};

class map_access : public container_access {
 public:
  word perform(crossing& over, view_request request, std::span<const word> given) const final;
  foreign_shape shape() const final { return foreign_shape::map; }

 protected:
  using container_access::container_access;
  ~map_access() = default;

  virtual std::size_t size(const void* container) const = 0;
  // `absent` if the key is not there.
  virtual word value_for(crossing& over, word view, word key) const = 0;
  virtual word put(crossing& over, word view, word key, word given) const = 0;
  virtual word erase(crossing& over, word view, word key) const = 0;
  virtual void clear(void* container) const = 0;
  // A list, of keys, values or pairs of the two as `request` says.
  virtual word contents(crossing& over, word view, view_request request) const = 0;

  static word blame_key(crossing& over, word key);

 private:
  word act(crossing& over, view_request request, std::span<const word> given) const;
};

// With no `access` it is a handle to a holder, which is only a step on the way to its content.
INLAY_INLINE word make_view(crossing& over, const container_access* access, word parent,
                            route_pointer way, bool read_only);

INLAY_INLINE word refuse_assignment(crossing& over, const type_key& key);

}  // namespace inlay::detail::hosting
