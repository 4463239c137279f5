// Standard output for answers, standard error for notes and progress, and the exit code.
#pragma once

#include <chrono>
#include <cstdint>
#include <string>
#include <string_view>

#include "support/progress.hpp"

namespace dualmem::cli {

enum class ExitCode : int { proved = 0, rejected = 1, bad_input = 2, incomplete = 3 };

/// Raises OutputError on a closed pipe or a full disk.
void print(std::string_view text);
void flush_output();
/// Whether a write has failed because nobody reads the pipe any more.
[[nodiscard]] bool output_is_closed();

/// One line on standard error, after the program's name. It allocates nothing.
void note(std::string_view text, std::string_view more = "");

/// Names the cause of the exception that is being handled, without allocating. If the reader of
/// standard output has gone, the program dies quietly of SIGPIPE instead, as other Unix tools do.
[[nodiscard]] ExitCode report_failure();

/// A line on standard error with the share done and the time left at the latest pace. It appears
/// only on a terminal, only once the work has taken half a second, and is wiped at the end.
class ProgressLine {
 public:
  explicit ProgressLine(std::string label) : label_(std::move(label)) {}
  ~ProgressLine();
  ProgressLine(const ProgressLine&) = delete;
  ProgressLine& operator=(const ProgressLine&) = delete;

  [[nodiscard]] Progress callback();
  /// Wipes the line if answers go to the terminal too. It comes back with the next update.
  void make_way();

 private:
  using Clock = std::chrono::steady_clock;
  struct Moment {
    Clock::time_point time;
    std::uint64_t done = 0;
  };
  void show(std::uint64_t done, std::uint64_t total);

  std::string label_;
  Clock::time_point began_;
  Clock::time_point next_update_;
  /// The pace is measured from the earlier one. Both move on whenever the time has doubled.
  Moment earlier_, later_;
  bool started_ = false;
  bool shown_ = false;
};

}  // namespace dualmem::cli
