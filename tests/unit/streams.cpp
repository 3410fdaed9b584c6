// Ports on pipes and devices: failed writes, signals, and input that arrives in pieces.
#include <fcntl.h>
#include <pthread.h>
#include <unistd.h>

#include <atomic>
#include <catch2/catch.hpp>
#include <chrono>
#include <csignal>
#include <cstdio>
#include <inlay/inlay.hpp>
#include <string>
#include <thread>

#include "../support/hosting.hpp"

namespace stream_tests {

using Catch::Contains;

struct with_access {
  inlay::interpreter vm{inlay::options{.access = inlay::access::all}};
};

class os_pipe {
 public:
  os_pipe() { REQUIRE(pipe(ends_) == 0); }
  os_pipe(const os_pipe&) = delete;
  os_pipe& operator=(const os_pipe&) = delete;
  ~os_pipe() {
    close(ends_[0]);
    end_writing();
  }

  int reading() const { return ends_[0]; }
  int writing() const { return ends_[1]; }
  void send(const std::string& bytes) const {
    if (write(writing(), bytes.data(), bytes.size()) < 0) std::abort();
  }
  void end_writing() { close(std::exchange(ends_[1], -1)); }

 private:
  int ends_[2] = {};
};

std::string quoted_path(int descriptor) { return "\"/dev/fd/" + std::to_string(descriptor) + "\""; }

// Puts a descriptor in the place of a standard stream's for as long as this lives.
class redirection {
 public:
  redirection(std::FILE* stream, int descriptor) : stream_(stream), saved_(dup(fileno(stream))) {
    std::fflush(stdout);
    dup2(descriptor, fileno(stream));
  }
  redirection(const redirection&) = delete;
  redirection& operator=(const redirection&) = delete;
  ~redirection() {
    dup2(saved_, fileno(stream_));
    close(saved_);
    std::clearerr(stream_);
  }

 private:
  std::FILE* stream_;
  int saved_;
};

// Signals the thread that made it, with a handler that does not ask for calls to be restarted.
class pesterer {
 public:
  pesterer() {
    struct sigaction action {};
    action.sa_handler = [](int /*signal*/) {};
    sigaction(SIGUSR1, &action, nullptr);
  }
  void pester() const {
    for (int sent = 0; sent < 3; ++sent) {
      std::this_thread::sleep_for(std::chrono::milliseconds(1));
      pthread_kill(victim_, SIGUSR1);
    }
  }

 private:
  pthread_t victim_ = pthread_self();
};

TEST_CASE_METHOD(with_access, "The call that wrote to a full disk fails, however it ends") {
  vm.define("collect", [&] { vm.collect(); });
  vm.eval(R"((define (full) (open-output-file "/dev/full")) (define kept (full)))");
  const std::string body =
      GENERATE("(write 1 kept)", "(write 1 (full)) (collect) (collect)", "(write 1 kept) (exit)",
               "(write 1 kept) (car 1)", "(catch (write 1 kept) (car 1))");
  INFO(body);
  const inlay::value procedure = vm.eval("(lambda () " + body + ")");
  const int route = GENERATE(0, 1, 2);
  const inlay::error failed = error_of([&] {
    if (route == 0) vm.eval(body);
    if (route == 1) procedure();
    if (route == 2) vm.spawn(procedure).resume();
  });
  CHECK(failed.kind() == inlay::error_kind::runtime);
  CHECK_THAT(failed.message(), Contains("output was lost: /dev/full: No space left on device"));
  CHECK(vm.eval("1").as<int>() == 1);
}

TEST_CASE_METHOD(with_access, "A port whose output was lost does not close as if all were well") {
  CHECK_FALSE(vm.try_eval(R"((define out (open-output-file "/dev/full")) (write 1 out))"));
  CHECK(vm.eval("(guard (e (#t (file-error? e))) (close-port out))").as<bool>());
}

TEST_CASE_METHOD(with_access, "Standard output that is full fails the call that printed") {
  const int full = open("/dev/full", O_WRONLY);
  const char* code =
      GENERATE("(display 1)", "(while #t (print 1))", "(write 1) (flush-output-port)");
  const auto outcome = [&] {
    const redirection output(stdout, full);
    return vm.try_eval(code);
  }();
  close(full);
  REQUIRE_FALSE(outcome);
  CHECK_THAT(outcome.error().message(), Contains("standard output: No space left on device"));
  CHECK(vm.try_eval("1"));
}

TEST_CASE_METHOD(with_access, "Signals lose no input") {
  os_pipe input;
  const std::string code = GENERATE(
      "(read)", R"((read (open-input-file "/dev/stdin")))", R"((load "/dev/stdin"))",
      R"((string->number (utf8->string (read-bytevector 9 (open-binary-input-file "/dev/stdin")))))");
  const pesterer signals;
  const redirection standard(stdin, input.reading());
  std::thread writer([&] {
    for (const char* piece : {"12", "34", "5"}) {
      signals.pester();
      input.send(piece);
    }
    input.end_writing();
  });
  const auto outcome = vm.try_eval(code);
  writer.join();
  CHECK(outcome.value().repr() == "12345");
}

TEST_CASE_METHOD(with_access, "Signals lose no output") {
  os_pipe output;
  const std::string port = GENERATE("(current-output-port)", "(open-output-file \"/dev/stdout\")");
  const pesterer signals;
  std::string received;
  std::thread reader([&] {
    std::string room(30000, ' ');
    for (ssize_t count = 1; count > 0;) {
      signals.pester();
      count = read(output.reading(), room.data(), room.size());
      if (count > 0) received.append(room, 0, static_cast<std::size_t>(count));
    }
  });
  const auto outcome = [&] {
    const redirection standard(stdout, output.writing());
    return vm.try_eval("(define out " + port + R"()
      (write-string (make-string 100000 #\a) out)
      (dotimes (n 50000) (write n out))
      (close-port out))");
  }();
  output.end_writing();
  reader.join();
  std::string expected(100000, 'a');
  for (int n = 0; n < 50000; ++n) expected += std::to_string(n);
  CHECK(outcome);
  CHECK((received == expected));
}

TEST_CASE_METHOD(with_access, "An interrupt ends a wait for a pipe, and no script can catch it") {
  const os_pipe idle;
  const bool reads = GENERATE(true, false);
  const std::string wait =
      reads
          ? "(read-line (open-input-file " + quoted_path(idle.reading()) + "))"
          : "(write (make-string 1000000) (open-output-file " + quoted_path(idle.writing()) + "))";
  std::atomic<bool> ended = false;
  std::thread interrupter([&] {
    for (; !ended; vm.interrupt()) std::this_thread::sleep_for(std::chrono::milliseconds(50));
  });
  const auto outcome = vm.try_eval("(catch " + wait + ")");
  ended = true;
  interrupter.join();
  REQUIRE_FALSE(outcome);
  CHECK(outcome.error().kind() == inlay::error_kind::interrupt);
}

TEST_CASE_METHOD(with_access, "A character is ready exactly when reading it would not wait") {
  os_pipe input;
  const redirection standard(stdin, input.reading());
  const bool named = GENERATE(false, true);
  vm.eval(named ? "(define in (open-input-file \"/dev/stdin\"))"
                : "(define in (current-input-port))");
  const auto ready_after = [&](const std::string& bytes) {
    input.send(bytes);
    return vm
        .eval(
            "(do loop with '() (if (char-ready? in) (carry (cons (read-char in) cry))"
            " (break (list->string (reverse cry)))))")
        .as<std::string>();
  };
  CHECK(ready_after("").empty());
  SECTION("in UTF-8") {
    CHECK(ready_after("a") == "a");
    CHECK(ready_after("one\ntwo\nthr") == "one\ntwo\nthr");
    CHECK(ready_after("e\xE6\xBC") == "e");
    CHECK(ready_after("\xA2") == "\xE6\xBC\xA2");
  }
  SECTION("after a byte-order mark") {
    CHECK(ready_after("\xEF\xBB\xBF").empty());
    CHECK(ready_after("a") == "a");
  }
  SECTION("in UTF-16") {
    CHECK(ready_after("\xFF\xFE\x3D\xD8").empty());
    CHECK(ready_after("\x01\xDE\x61") == "\xF0\x9F\x98\x81");
    CHECK(ready_after(std::string(1, '\0')) == "a");
  }
  input.end_writing();
  CHECK(vm.eval("(list (char-ready? in) (read-char in))").repr() == "(#t #<eof>)");
}

TEST_CASE_METHOD(with_access, "A byte is ready exactly when reading it would not wait") {
  const os_pipe input;
  vm.eval("(define in (open-binary-input-file " + quoted_path(input.reading()) + "))");
  CHECK_FALSE(vm.eval("(u8-ready? in)").as<bool>());
  input.send("ab");
  CHECK(vm.eval("(let* ((a (read-u8 in)) (more (u8-ready? in)) (b (read-u8 in)))"
                "  (list a more b (u8-ready? in)))")
            .repr() == "(97 #t 98 #f)");
}

TEST_CASE_METHOD(with_access, "The lines that a script has not read are left for the host") {
  const os_pipe input;
  const redirection standard(stdin, input.reading());
  input.send("one\n2");
  CHECK(vm.eval("(read-line)").as<std::string>() == "one");
  CHECK(std::getchar() == '2');
}

}  // namespace stream_tests
