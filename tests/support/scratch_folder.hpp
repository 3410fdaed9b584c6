// An empty folder that is the current one for as long as this lives.
#pragma once

#include <filesystem>
#include <fstream>
#include <random>
#include <string>

class scratch_folder {
 public:
  scratch_folder() {
    std::random_device random;
    do {
      path_ = std::filesystem::temp_directory_path() / ("inlay-case-" + std::to_string(random()));
    } while (!std::filesystem::create_directory(path_));
    std::filesystem::current_path(path_);
  }
  scratch_folder(const scratch_folder&) = delete;
  scratch_folder& operator=(const scratch_folder&) = delete;
  ~scratch_folder() {
    std::filesystem::current_path(home_);
    std::filesystem::remove_all(path_);
  }

  // Makes a file, and any folders that lead to it. `name` is UTF-8.
  void write(const std::string& name, const std::string& bytes) const {
    const std::filesystem::path file = path_ / std::u8string(name.begin(), name.end());
    std::filesystem::create_directories(file.parent_path());
    std::ofstream(file, std::ios::binary) << bytes;
  }

 private:
  std::filesystem::path home_ = std::filesystem::current_path();
  std::filesystem::path path_;
};
