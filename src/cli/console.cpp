#include "cli/console.hpp"

#include <unistd.h>

#include <atomic>
#include <cerrno>
#include <cmath>
#include <cstdio>
#include <cstring>
#include <utility>

#include "support/error.hpp"

namespace dualmem::cli {
namespace {

using namespace std::chrono_literals;

constexpr const char* wipe_line = "\r\x1b[K";

std::atomic<bool> pipe_is_closed = false;

[[noreturn]] void fail_output() {
  if (errno == EPIPE) pipe_is_closed = true;
  throw OutputError("standard output: cannot write: {}", std::strerror(errno));
}

std::string spell_duration(double seconds) {
  if (seconds < 100) return fmt::format("{:.0f} s", std::ceil(seconds));
  if (seconds < 6000) return fmt::format("{:.0f} min", seconds / 60);
  return fmt::format("{:.1f} h", seconds / 3600);
}

}  // namespace

void print(std::string_view text) {
  if (std::fwrite(text.data(), 1, text.size(), stdout) != text.size()) fail_output();
}

void flush_output() {
  if (std::fflush(stdout) != 0) fail_output();
}

bool output_is_closed() { return pipe_is_closed; }

void note(std::string_view text, std::string_view more) {
  std::fprintf(stderr, "dualmem: %.*s%.*s\n", static_cast<int>(text.size()), text.data(),
               static_cast<int>(more.size()), more.data());
}

ProgressLine::~ProgressLine() {
  if (shown_) std::fputs(wipe_line, stderr);
}

Progress ProgressLine::callback() {
  if (::isatty(STDERR_FILENO) == 0) return {};
  return [this](std::uint64_t done, std::uint64_t total) { show(done, total); };
}

void ProgressLine::make_way() {
  static const bool shares_terminal = ::isatty(STDOUT_FILENO) != 0;
  if (shares_terminal && std::exchange(shown_, false)) std::fputs(wipe_line, stderr);
}

void ProgressLine::show(std::uint64_t done, std::uint64_t total) {
  const Clock::time_point now = Clock::now();
  if (!started_) {  // Resumed work does not start at zero.
    started_ = true;
    began_ = now;
    earlier_ = later_ = {now, done};
    next_update_ = now + 500ms;
  }
  if (now - began_ > 2 * (later_.time - began_)) earlier_ = std::exchange(later_, {now, done});
  if (now < next_update_ || done <= earlier_.done || done > total) return;
  next_update_ = now + 200ms;
  const double seconds_a_part = std::chrono::duration<double>(now - earlier_.time).count() /
                                static_cast<double>(done - earlier_.done);
  const std::string line =
      fmt::format("{}{}: {:.1f}%, about {} left", wipe_line, label_,
                  100.0 * static_cast<double>(done) / static_cast<double>(total),
                  spell_duration(seconds_a_part * static_cast<double>(total - done)));
  std::fputs(line.c_str(), stderr);
  shown_ = true;
}

}  // namespace dualmem::cli
