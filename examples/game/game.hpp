// Joins the world to its scripts. The main script sets the scene. Each kind of animal has a script
// beside it, and each animal an instance of that, whose `live` runs as a coroutine.
#pragma once

#include <cstdint>
#include <filesystem>
#include <inlay/inlay.hpp>
#include <list>
#include <map>
#include <random>

#include "world.hpp"

class game {
 public:
  game(const std::filesystem::path& script, unsigned seed) : main_script_(script), random_(seed) {
    define_api();
    vm_.eval_file(script);
    vm_["start"]();
  }

  void run_frame() {
    ++frame_;
    if (main_script_.was_saved()) tell(vm_.try_reload(main_script_.path));
    for (auto& [name, each] : kinds_) {
      if (each.file.was_saved()) tell(each.script.try_reload());
    }
    for (actor& each : actors_) {
      if (is_alive(each) && each.due <= frame_) act(each);
    }
    actors_.remove_if([this](const actor& each) { return !is_alive(each); });
    world_.end_frame();
  }
  void use_spare_time() { vm_.collect_step(std::chrono::microseconds(500)); }

  std::string picture(bool in_colour) { return world_.picture(in_colour); }
  std::string status() const {
    const auto text = vm_["status"].try_call().and_then(&inlay::value::try_str);
    return "frame " + std::to_string(frame_) + "  " + (text ? *text : text.error().message());
  }
  // What has been printed, reloaded or gone wrong since the last call.
  std::string take_news() { return std::exchange(news_, {}); }

 private:
  struct watched_file {
    explicit watched_file(std::filesystem::path watched) : path(std::move(watched)) { was_saved(); }

    // Since the last call.
    bool was_saved() {
      std::error_code missing;  // as it is for a moment while some editors save
      const auto now = std::filesystem::last_write_time(path, missing);
      return !missing && now != std::exchange(saved_at, now);
    }

    std::filesystem::path path;
    std::filesystem::file_time_type saved_at;
  };
  struct kind {
    watched_file file;
    inlay::script script;
  };
  struct actor {
    entity id;
    inlay::environment instance;
    inlay::coroutine behaviour;
    std::int64_t due = 0;
  };

  void define_api() {
    vm_.set_output([this](std::string_view text) { news_ += text; });
    vm_.define("width", world::width);
    vm_.define("height", world::height);
    vm_.define_class<vec2>("vec2")
        .constructor<float, float>()
        .field("x", &vec2::x)
        .field("y", &vec2::y)
        .operation("+", [](vec2 a, vec2 b) { return a + b; })
        .operation("-", [](vec2 a, vec2 b) { return a - b; })
        .operation("*", [](vec2 a, float k) { return a * k; })
        .operation("abs", &vec2::length);
    vm_.define_class<body>("body").field("position", &body::position);
    vm_.define_class<look>("look").field("glyph", &look::glyph).field("colour", &look::colour);
    vm_.define("body-of", [this](entity id) {
      return inlay::tracked([this, id] { return world_.bodies.find(id); });
    });
    vm_.define("look-of", [this](entity id) {
      return inlay::tracked([this, id] { return world_.looks.find(id); });
    });
    vm_.define("nearest", &world::nearest, &world_);
    vm_.define("population", &world::count, &world_);
    vm_.define("graze!", &world::graze, &world_);
    vm_.define("remove!", &world::remove, &world_);
    vm_.define("spawn!", &game::spawn, this);
    vm_.define("random",
               [this](std::uint16_t below) { return below == 0 ? 0 : random_() % below; });
    vm_.define("wait", [](int frames) { return inlay::suspend(frames); });
  }

  // A "wolf" runs wolf.scm, which is compiled when the first one is spawned.
  const inlay::script& script_for(const std::string& name) {
    if (!kinds_.contains(name)) {
      const std::filesystem::path leaf = std::filesystem::path(name + ".scm").filename();
      const watched_file file(main_script_.path.parent_path() / leaf);
      kinds_.emplace(name, kind{file, vm_.compile_file(file.path, {"self"})});
    }
    return kinds_.at(name).script;
  }

  inlay::result<void> spawn(const std::string& name, vec2 position) {
    const inlay::script& script = script_for(name);
    const entity id = world_.add(name, position);
    const inlay::result<inlay::environment> instance = script.try_instantiate(id);
    const inlay::result<inlay::coroutine> behaviour = instance.and_then(
        [&](const inlay::environment& own) { return vm_.try_spawn(own["live"]); });
    if (!behaviour) {
      world_.remove(id);
      return behaviour.error();
    }
    actors_.push_back({id, *instance, *behaviour, frame_ + 1});
    return {};
  }

  bool is_alive(const actor& each) { return world_.bodies.find(each.id) != nullptr; }

  // A behaviour that loops without waiting is paused, and one that fails costs only its animal.
  void act(actor& each) {
    const auto step = each.behaviour.try_resume_for(10'000);
    if (!step) news_ += step.error().what() + std::string("\n");
    if (each.behaviour.done()) {
      world_.remove(each.id);
    } else if (step->has_value()) {
      each.due = frame_ + step->value().try_as<int>().value_or(1);
    }
  }

  template <class T>
  void tell(const inlay::result<T>& outcome) {
    news_ += outcome ? "reloaded" : outcome.error().what();
    news_ += '\n';
  }

  watched_file main_script_;
  std::mt19937 random_;
  std::int64_t frame_ = 0;
  std::string news_;
  world world_;
  inlay::interpreter vm_{inlay::options{.limits = {.steps = 10'000'000, .memory = 64 << 20}}};
  std::map<std::string, kind> kinds_;
  std::list<actor> actors_;  // a list, since a behaviour may spawn while they are being run
};
