// The empty folder in which a case runs, as far as the platform has folders.
#pragma once

#if defined(INLAY_NO_FILESYSTEM)

namespace runner {
struct case_folder {};
}  // namespace runner

#elif defined(__wasi__)

#include <sys/stat.h>
#include <unistd.h>

#include <cstdlib>
#include <string>

namespace runner {

// There is no <filesystem> to remove it with. The launcher supplies an empty /tmp, and removes
// that.
class case_folder {
 public:
  case_folder() {
    static int count = 0;
    const std::string path = "/tmp/" + std::to_string(++count);
    if (mkdir(path.c_str(), S_IRWXU) != 0 || chdir(path.c_str()) != 0) std::abort();
  }
  case_folder(const case_folder&) = delete;
  case_folder& operator=(const case_folder&) = delete;
  ~case_folder() {
    if (chdir("/") != 0) std::abort();
  }
};

}  // namespace runner

#else

#include "../support/scratch_folder.hpp"

namespace runner {
using case_folder = scratch_folder;
}  // namespace runner

#endif
