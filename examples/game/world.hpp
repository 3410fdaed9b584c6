// The pasture and its animals. Nothing here knows about scripts.
#pragma once

#include <algorithm>
#include <cstdlib>
#include <memory>
#include <string>
#include <vector>

struct entity {
  int distance_to(const entity& other) const {
    return std::max(std::abs(x - other.x), std::abs(y - other.y));
  }

  std::string kind;
  char glyph = '?';
  int colour = 37;  // an ANSI code
  int x = 0;
  int y = 0;
  bool alive = true;
};

class world {
 public:
  static constexpr int width = 60;
  static constexpr int height = 18;

  std::shared_ptr<entity> add(entity made) {
    move(made, 0, 0);
    return entities_.emplace_back(std::make_shared<entity>(std::move(made)));
  }
  static void move(entity& moved, int right, int down) {
    moved.x = std::clamp(std::clamp(moved.x, 0, width) + std::clamp(right, -1, 1), 0, width - 1);
    moved.y = std::clamp(std::clamp(moved.y, 0, height) + std::clamp(down, -1, 1), 0, height - 1);
  }

  // Null if there is none within `range`.
  std::shared_ptr<entity> nearest(const entity& from, const std::string& kind, int range) const {
    std::shared_ptr<entity> best;
    for (const auto& each : entities_) {
      if (!each->alive || each.get() == &from || each->kind != kind) continue;
      if (from.distance_to(*each) > range) continue;
      best = each;
      range = from.distance_to(*each) - 1;
    }
    return best;
  }
  long count(const std::string& kind) const {
    return std::count_if(entities_.begin(), entities_.end(),
                         [&](const auto& each) { return each->alive && each->kind == kind; });
  }

  // True if there was grass to eat.
  bool graze(const entity& eater) {
    int& bare = bare_for_[place(eater.x, eater.y)];
    if (bare > 0) return false;
    bare = frames_to_regrow;
    return true;
  }

  void end_frame() {
    std::erase_if(entities_, [](const auto& each) { return !each->alive; });
    for (int& bare : bare_for_) bare = std::max(bare - 1, 0);
  }

  std::string picture(bool in_colour) const {
    const auto paint = [&](char glyph, int colour) {
      return in_colour ? "\033[" + std::to_string(colour) + "m" + glyph : std::string(1, glyph);
    };
    std::vector<std::string> cells;
    for (const int bare : bare_for_) {
      cells.push_back(bare == 0 ? paint('"', 32)
                                : paint(bare < frames_to_regrow / 2 ? ',' : '.', 33));
    }
    for (const auto& each : entities_) {
      cells[place(each->x, each->y)] = paint(each->glyph, each->colour);
    }
    std::string text;
    for (std::size_t at = 0; at < cells.size(); ++at) {
      text += cells[at] + ((at + 1) % width == 0 ? "\n" : "");
    }
    return in_colour ? text + "\033[0m" : text;
  }

 private:
  static constexpr int frames_to_regrow = 300;

  static std::size_t place(int x, int y) {
    return static_cast<std::size_t>(y) * width + static_cast<std::size_t>(x);
  }

  std::vector<std::shared_ptr<entity>> entities_;
  std::vector<int> bare_for_ = std::vector<int>(std::size_t{width} * height);
};
