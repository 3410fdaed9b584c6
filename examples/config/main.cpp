// A server's settings in three layers: defaults, the overrides of one environment, and values that
// are computed from both. Run it from where it was compiled, or name the folder of .scm files.
#include <cstdint>
#include <filesystem>
#include <inlay/inlay.hpp>
#include <iostream>
#include <optional>
#include <string>
#include <vector>

namespace {

enum class level { debug, info, warning };
INLAY_ENUM(level, debug, info, warning)

struct listener {
  std::string host;
  std::uint16_t port = 80;
};
INLAY_FIELDS(listener, host, port)
INLAY_REQUIRED(listener, host)

struct database_settings {
  std::string host;
  int pool_size = 1;
  double timeout = 2.5;
};
INLAY_FIELDS(database_settings, host, pool_size, timeout)

struct settings {
  std::string name;
  level log_level = level::info;
  int workers = 1;
  std::optional<std::string> certificate;
  database_settings database;
  std::vector<listener> listeners;
};
INLAY_FIELDS(settings, name, log_level, workers, certificate, database, listeners)
INLAY_REQUIRED(settings, name)

settings load(inlay::interpreter& vm, const std::filesystem::path& folder,
              const std::string& environment) {
  const inlay::environment config = vm.globals().child();
  config.eval_file(folder / "defaults.scm");
  config.eval_file(folder / (environment + ".scm"));
  config.eval_file(folder / "computed.scm");
  return config.as<settings>();
}

void show(const std::filesystem::path& folder) {
  // A mistaken loop in a config ends in an error, and no config can touch a file.
  inlay::interpreter vm({.limits = {.steps = 1'000'000, .memory = 8 << 20}});

  const settings development = load(vm, folder, "development");
  std::cout << development.workers << " worker at " << development.listeners[0].host << '\n';
  // prints 1 worker at www.localhost

  const std::string text = vm.write(load(vm, folder, "production"));
  std::cout << text;
  // prints ((name . "shop")
  // prints  (log-level . warning)
  // prints  (workers . 15)
  // prints  (certificate . "/etc/ssl/shop.example.com.pem")
  // prints  (database (host . "db.internal") (pool-size . 32) (timeout . 2.5))
  // prints  (listeners
  // prints   ((host . "www.shop.example.com") (port . 8080))
  // prints   ((host . "api.shop.example.com") (port . 8081))))

  const auto saved = vm.read(text, "saved.scm").as<settings>();
  std::cout << saved.database.pool_size << '\n';  // prints 32

  const inlay::value typed = vm.read(R"(((name "shop") (listeners ((prot 443)))))", "typed.scm");
  const std::string report = typed.try_convert<settings>().error().what();
  std::cout << report.substr(0, report.find('\n')) << '\n';
  // prints typed.scm:1:29: listeners[0]: unknown key prot; did you mean port?
}

}  // namespace

int main(int count, char** arguments) try {
  show(count > 1 ? arguments[1] : std::filesystem::path(__FILE__).parent_path());
} catch (const std::exception& failed) {
  std::cerr << failed.what() << '\n';
  return 1;
}
