// Sheep, wolves and a dog, whose behaviour changes as soon as one of their scripts is saved.
#include <charconv>
#include <csignal>
#include <iostream>
#include <thread>

#include "game.hpp"

namespace {

volatile std::sig_atomic_t stopping = 0;

void watch(game& playing) {
  std::signal(SIGINT, [](int) { stopping = 1; });
  std::cout << "\033[?1049h\033[?25l";  // the alternate screen, with no cursor
  std::string news = "Edit a script and save it. Ctrl-C quits.";
  while (stopping == 0) {
    const auto next = std::chrono::steady_clock::now() + std::chrono::milliseconds(50);
    playing.run_frame();
    if (const std::string fresh = playing.take_news(); !fresh.empty()) news = fresh;
    std::cout << "\033[H" + playing.picture(true) + "\033[J" + playing.status() + "\n" + news
              << std::flush;
    playing.use_spare_time();
    std::this_thread::sleep_until(next);
  }
  std::cout << "\033[?25h\033[?1049l";
}

void run_unseen(game& playing, unsigned frames) {
  for (unsigned frame = 0; frame < frames; ++frame) {
    playing.run_frame();
    std::cout << playing.take_news() << std::flush;
  }
  std::cout << playing.picture(false) << playing.status() << '\n';
}

bool read_number(std::string_view text, unsigned& number) {
  const auto [end, problem] = std::from_chars(text.data(), text.data() + text.size(), number);
  return problem == std::errc() && end == text.data() + text.size();
}

}  // namespace

int main(int count, char** arguments) try {
  unsigned seed = std::random_device()();
  unsigned frames = 0;
  if (count < 2 || count > 4 || (count > 2 && !read_number(arguments[2], seed)) ||
      (count > 3 && !read_number(arguments[3], frames))) {
    std::cerr << "usage: game SCRIPT [SEED [FRAMES]]\n"
                 "With FRAMES it runs that many without a screen, and prints the last.\n";
    return 2;
  }
  game playing(arguments[1], seed);
  if (count > 3) {
    run_unseen(playing, frames);
  } else {
    watch(playing);
  }
} catch (const std::exception& failed) {
  std::cerr << failed.what() << '\n';
  return 1;
}
