// Joins the world to its script. Each animal's behaviour is a coroutine, resumed when it is due.
#pragma once

#include <cstdint>
#include <filesystem>
#include <inlay/inlay.hpp>
#include <list>
#include <random>

#include "world.hpp"

class game {
 public:
  game(std::filesystem::path script, unsigned seed) : script_(std::move(script)), random_(seed) {
    define_api();
    saved_at_ = std::filesystem::last_write_time(script_);
    vm_.eval_file(script_);
    vm_["start"]();
  }

  void run_frame() {
    ++frame_;
    reload_if_saved();
    for (actor& each : actors_) {
      if (each.body->alive && each.due <= frame_) act(each);
    }
    actors_.remove_if([](const actor& each) { return !each.body->alive; });
    world_.end_frame();
  }
  void use_spare_time() { vm_.collect_step(std::chrono::microseconds(500)); }

  std::string picture(bool in_colour) const { return world_.picture(in_colour); }
  std::string status() const {
    const auto text = vm_["status"].try_call().and_then(&inlay::value::try_str);
    return "frame " + std::to_string(frame_) + "  " + (text ? *text : text.error().message());
  }
  // What has been printed, reloaded or gone wrong since the last call.
  std::string take_news() { return std::exchange(news_, {}); }

 private:
  struct actor {
    std::shared_ptr<entity> body;
    inlay::coroutine behaviour;
    std::int64_t due = 0;
  };

  void define_api() {
    vm_.set_output([this](std::string_view text) { news_ += text; });
    vm_.define("width", world::width);
    vm_.define("height", world::height);
    vm_.define_class<entity>("entity")
        .property("x", [](const entity& self) { return self.x; })
        .property("y", [](const entity& self) { return self.y; })
        .field("glyph", &entity::glyph)
        .field("colour", &entity::colour)
        .field("alive", &entity::alive);
    vm_.define("distance", &entity::distance_to);
    vm_.define("move!", &world::move);
    vm_.define("nearest", &world::nearest, &world_);
    vm_.define("population", &world::count, &world_);
    vm_.define("graze!", &world::graze, &world_);
    vm_.define("random",
               [this](std::uint16_t below) { return below == 0 ? 0 : random_() % below; });
    vm_.define("wait", [](int frames) { return inlay::suspend(frames); });
    vm_.define("spawn!", [this](std::string kind, int x, int y, const inlay::value& behaviour) {
      const auto body = world_.add({.kind = std::move(kind), .x = x, .y = y});
      actors_.push_back({body, vm_.spawn(behaviour, body), frame_ + 1});
    });
  }

  // A behaviour that loops without waiting is paused, and one that fails costs only its animal.
  void act(actor& each) {
    const auto step = each.behaviour.try_resume_for(10'000);
    if (!step) news_ += step.error().what() + std::string("\n");
    if (each.behaviour.done()) {
      each.body->alive = false;
    } else if (step->has_value()) {
      each.due = frame_ + step->value().try_as<int>().value_or(1);
    }
  }

  void reload_if_saved() {
    std::error_code missing;  // as it is for a moment while some editors save
    const auto saved_at = std::filesystem::last_write_time(script_, missing);
    if (missing || saved_at == std::exchange(saved_at_, saved_at)) return;
    const inlay::result<inlay::value> outcome = vm_.try_reload(script_);
    news_ += outcome ? "reloaded" : outcome.error().what();
    news_ += '\n';
  }

  std::filesystem::path script_;
  std::filesystem::file_time_type saved_at_;
  std::mt19937 random_;
  std::int64_t frame_ = 0;
  std::string news_;
  world world_;
  inlay::interpreter vm_{inlay::options{.limits = {.steps = 10'000'000, .memory = 64 << 20}}};
  std::list<actor> actors_;  // a list, since a behaviour may spawn while they are being run
};
