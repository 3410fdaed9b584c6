// Writing to files and to the standard streams, so that no failure goes unnoticed.
//
// The C library throws its buffer away when a signal cuts a write short. A writer therefore does
// its waiting beforehand, and then hands over no more than the system will take without waiting.
#pragma once

#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "inlay/detail/text/files.hpp"

namespace inlay::detail {

class output_ledger;

class file_writer {
 public:
  enum class target : std::uint8_t { file, standard_output, standard_error };

  file_writer(output_ledger& ledger, target standard) : ledger_(ledger), target_(standard) {}
  file_writer(output_ledger& ledger, file_handle opened, std::string name)
      : ledger_(ledger), owned_(std::move(opened)), name_(std::move(name)) {}
  file_writer(const file_writer&) = delete;
  file_writer& operator=(const file_writer&) = delete;
  // It closes its file, and tells the ledger if that fails.
  INLAY_COLD ~file_writer();

  // If these return false, either `take_problem` says why, or an interrupt has stopped the meter.
  [[nodiscard]] bool write(meter& work, std::string_view bytes);
  [[nodiscard]] bool flush(meter& work);
  // Unless it is interrupted, the file is closed afterwards, and only `close` may be called again.
  [[nodiscard]] bool close(meter& work);

  // What went wrong, with the name of the file. Empty if nothing did.
  std::string take_problem();

 private:
  friend class output_ledger;

  std::FILE* handle() const;
  std::string_view name() const;
  bool send_buffer();
  INLAY_COLD bool fail();

  output_ledger& ledger_;
  file_handle owned_;
  std::string name_;
  std::size_t room_ = 0;   // how many more bytes the system is sure to take
  std::size_t place_ = 0;  // from 1, in the ledger's list; 0 if nothing is waiting to be sent
  int error_ = 0;          // a value of `errno`
  target target_ = target::file;
  bool line_buffered_ = false;
};

// Keeps track of which of an interpreter's writers have bytes waiting to be sent. It must outlive
// those writers.
class output_ledger {
 public:
  // True if `flush_all` may have something to do.
  bool is_due() const { return due_; }
  // Flushes every writer. If any output was lost since the last call, it returns a message that
  // names the file.
  std::string flush_all(meter& work);

  file_writer standard_output{*this, file_writer::target::standard_output};
  file_writer standard_error{*this, file_writer::target::standard_error};

 private:
  friend class file_writer;

  void add(file_writer& writer);
  void remove(file_writer& writer);
  INLAY_COLD void note_loss(std::string name, int error);

  bool due_ = false;
  int first_error_ = 0;
  std::size_t losses_ = 0;
  std::string first_name_;
  std::vector<file_writer*> waiting_;
};

}  // namespace inlay::detail
