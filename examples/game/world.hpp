// The pasture and its animals. Nothing here knows about scripts.
#pragma once

#include <algorithm>
#include <cmath>
#include <optional>
#include <string>
#include <vector>

#include "components.hpp"

struct vec2 {
  float length() const { return std::sqrt(x * x + y * y); }
  friend vec2 operator+(vec2 a, vec2 b) { return {a.x + b.x, a.y + b.y}; }
  friend vec2 operator-(vec2 a, vec2 b) { return {a.x - b.x, a.y - b.y}; }
  friend vec2 operator*(vec2 a, float k) { return {a.x * k, a.y * k}; }

  float x = 0;
  float y = 0;
};

struct body {
  std::string kind;
  vec2 position;
};

struct look {
  char glyph = '?';
  int colour = 37;  // an ANSI code
};

class world {
 public:
  static constexpr int width = 60;
  static constexpr int height = 18;

  components<body> bodies;
  components<look> looks;

  entity add(std::string kind, vec2 position) {
    const entity made{++count_};
    bodies.add(made, {std::move(kind), position});
    looks.add(made, {});
    return made;
  }
  void remove(entity gone) {
    bodies.remove(gone);
    looks.remove(gone);
  }

  // Empty if there is no other animal of that kind within `range`.
  std::optional<entity> nearest(const body& from, const std::string& kind, float range) {
    std::optional<entity> best;
    for (const auto& [id, each] : bodies) {
      const float distance = (each.position - from.position).length();
      if (&each == &from || each.kind != kind || distance >= range) continue;
      best = id;
      range = distance;
    }
    return best;
  }
  long count(const std::string& kind) {
    return std::count_if(bodies.begin(), bodies.end(),
                         [&](const auto& each) { return each.second.kind == kind; });
  }

  // True if there was grass to eat.
  bool graze(vec2 where) {
    int& bare = bare_for_[place(where)];
    if (bare > 0) return false;
    bare = frames_to_regrow;
    return true;
  }

  void end_frame() {
    for (auto& [id, each] : bodies) each.position = fenced_in(each.position);
    for (int& bare : bare_for_) bare = std::max(bare - 1, 0);
  }

  std::string picture(bool in_colour) {
    const auto paint = [&](char glyph, int colour) {
      return in_colour ? "\033[" + std::to_string(colour) + "m" + glyph : std::string(1, glyph);
    };
    std::vector<std::string> cells;
    for (const int bare : bare_for_) {
      cells.push_back(bare == 0 ? paint('"', 32)
                                : paint(bare < frames_to_regrow / 2 ? ',' : '.', 33));
    }
    for (const auto& [id, each] : looks) {
      cells[place(bodies.find(id)->position)] = paint(each.glyph, each.colour);
    }
    std::string text;
    for (std::size_t at = 0; at < cells.size(); ++at) {
      text += cells[at] + ((at + 1) % width == 0 ? "\n" : "");
    }
    return in_colour ? text + "\033[0m" : text;
  }

 private:
  static constexpr int frames_to_regrow = 300;

  // A script may have given any number, even a NaN.
  static vec2 fenced_in(vec2 where) {
    return {std::fmin(std::fmax(where.x, 0.0F), float{width - 1}),
            std::fmin(std::fmax(where.y, 0.0F), float{height - 1})};
  }
  static std::size_t place(vec2 where) {
    where = fenced_in(where);
    return static_cast<std::size_t>(std::lround(where.y) * width + std::lround(where.x));
  }

  std::uint32_t count_ = 0;
  std::vector<int> bare_for_ = std::vector<int>(std::size_t{width} * height);
};
