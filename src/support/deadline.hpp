// The time after which no further search begins. Each search bounds its own work.
#pragma once

#include <algorithm>
#include <chrono>
#include <optional>
#include <utility>

#include "support/progress.hpp"

namespace dualmem {

class Deadline {
 public:
  /// One that never passes.
  Deadline() = default;
  /// `progress` is told the share of the time that has gone, whenever anyone asks.
  explicit Deadline(std::chrono::seconds allowed, Progress progress = {})
      : allowed_(allowed), progress_(std::move(progress)) {}

  [[nodiscard]] bool has_passed() const {
    if (!allowed_) return false;
    const Clock::duration gone = std::min(Clock::now() - began_, *allowed_);
    if (progress_) progress_(gone.count(), allowed_->count());
    return gone == *allowed_;
  }
  /// None if it never passes.
  [[nodiscard]] std::optional<double> seconds_left() const {
    if (!allowed_) return std::nullopt;
    return std::max(std::chrono::duration<double>(began_ + *allowed_ - Clock::now()).count(), 0.0);
  }

 private:
  using Clock = std::chrono::steady_clock;

  Clock::time_point began_ = Clock::now();
  std::optional<Clock::duration> allowed_;
  Progress progress_;
};

}  // namespace dualmem
