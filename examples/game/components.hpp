// One kind of component for all the entities that have it, packed in an array. Adding or removing
// one moves others, so no pointer to a component can be kept.
#pragma once

#include <cstddef>
#include <cstdint>
#include <unordered_map>
#include <utility>
#include <vector>

enum class entity : std::uint32_t {};

template <class Component>
class components {
 public:
  using row = std::pair<entity, Component>;

  void add(entity owner, Component added) {
    places_[owner] = rows_.size();
    rows_.emplace_back(owner, std::move(added));
  }
  // Null if that entity has none.
  Component* find(entity owner) {
    const auto found = places_.find(owner);
    return found != places_.end() ? &rows_[found->second].second : nullptr;
  }
  // The last one takes its place.
  void remove(entity owner) {
    const auto found = places_.find(owner);
    if (found == places_.end()) return;
    const std::size_t place = found->second;
    std::swap(rows_[place], rows_.back());
    places_[rows_[place].first] = place;
    places_.erase(owner);
    rows_.pop_back();
  }

  auto begin() { return rows_.begin(); }
  auto end() { return rows_.end(); }

 private:
  std::vector<row> rows_;
  std::unordered_map<entity, std::size_t> places_;
};
