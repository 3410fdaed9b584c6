#include <inlay/console.hpp>
#include <string>

std::string first_completion(const std::string& prefix) {
  const inlay::interpreter vm;
  return inlay::console(vm.globals()).completions(prefix).at(0);
}
