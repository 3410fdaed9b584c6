#pragma once

#include <cerrno>

#include "inlay/detail/text/concatenate.hpp"
#include "inlay/detail/text/file_writer.hpp"

namespace inlay::detail {

namespace writers {

// How many bytes a pipe that is ready for writing is sure to take without blocking.
#if defined(__APPLE__) || defined(__FreeBSD__)
inline constexpr std::size_t sure_room = 512;
#else
inline constexpr std::size_t sure_room = 4096;
#endif

inline int last_error() { return errno != 0 ? errno : EIO; }

}  // namespace writers

INLAY_INLINE file_writer::~file_writer() {
  if (!owned_) return;
  ledger_.remove(*this);
  if (std::fclose(owned_.release()) != 0)
    ledger_.note_loss(std::move(name_), writers::last_error());
}

INLAY_INLINE std::FILE* file_writer::handle() const {
  if (target_ == target::file) return owned_.get();
  return target_ == target::standard_output ? stdout : stderr;
}

INLAY_INLINE std::string_view file_writer::name() const {
  if (target_ == target::file) return name_;
  return target_ == target::standard_output ? "standard output" : "standard error";
}

INLAY_INLINE bool file_writer::fail() {
  error_ = writers::last_error();
  room_ = 0;
  return false;
}

INLAY_INLINE std::string file_writer::take_problem() {
  if (error_ == 0) return {};
  return concatenate({name(), ": ", file_problem(std::exchange(error_, 0))});
}

INLAY_INLINE bool file_writer::send_buffer() {
  ledger_.remove(*this);
  room_ = 0;
  return std::fflush(handle()) == 0 || fail();
}

INLAY_INLINE bool file_writer::write(meter& work, std::string_view bytes) {
  std::FILE* to = handle();
  while (!bytes.empty() && error_ == 0) {
    if (room_ == 0) {
      if (place_ != 0 && !flush(work)) return false;
      if (!wait_until_ready(work, to, file_mode::write)) return false;
      ledger_.add(*this);
      room_ = writers::sure_room;
      line_buffered_ = file_system::is_line_buffered(to);
    }
    std::string_view piece = bytes.substr(0, room_);
    const std::size_t line_end = line_buffered_ ? piece.find('\n') : std::string_view::npos;
    if (line_end != std::string_view::npos) piece = piece.substr(0, line_end + 1);
    // `fwrite` can report every byte as written even though it flushed its buffer and that failed.
    errno = 0;
    if (std::fwrite(piece.data(), 1, piece.size(), to) != piece.size() ||
        (errno != 0 && std::ferror(to) != 0)) {
      return fail();
    }
    room_ -= piece.size();
    bytes.remove_prefix(piece.size());
    if (line_end != std::string_view::npos || target_ == target::standard_error) send_buffer();
  }
  return error_ == 0;
}

INLAY_INLINE bool file_writer::flush(meter& work) {
  // Another writer to the same pipe may have taken the room.
  if (place_ != 0 && !wait_until_ready(work, handle(), file_mode::write)) return false;
  return send_buffer() && error_ == 0;
}

INLAY_INLINE bool file_writer::close(meter& work) {
  if (!owned_) return true;
  if (!flush(work) && place_ != 0) return false;
  return (std::fclose(owned_.release()) == 0 || fail()) && error_ == 0;
}

INLAY_INLINE void output_ledger::add(file_writer& writer) {
  waiting_.push_back(&writer);
  writer.place_ = waiting_.size();
  due_ = true;
}

INLAY_INLINE void output_ledger::remove(file_writer& writer) {
  if (writer.place_ == 0) return;
  waiting_[writer.place_ - 1] = waiting_.back();
  waiting_.back()->place_ = writer.place_;
  waiting_.pop_back();
  writer.place_ = 0;
}

INLAY_INLINE void output_ledger::note_loss(std::string name, int error) {
  due_ = true;
  if (losses_++ != 0) return;
  first_name_ = std::move(name);
  first_error_ = error;
}

INLAY_INLINE std::string output_ledger::flush_all(meter& work) {
  while (!waiting_.empty()) {
    file_writer& last = *waiting_.back();
    if (last.flush(work)) continue;
    if (last.place_ != 0) return {};
    note_loss(std::string(last.name()), last.error_);
    // A file keeps its problem, so that the script that goes on to close it is told as well.
    if (!last.owned_) last.error_ = 0;
  }
  due_ = false;
  if (losses_ == 0) return {};
  const std::size_t others = std::exchange(losses_, 0) - 1;
  return concatenate({first_name_, ": ", file_problem(first_error_),
                      others == 0 ? std::string() : concatenate({" (and ", others, " more)"})});
}

}  // namespace inlay::detail
