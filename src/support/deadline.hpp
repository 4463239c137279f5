// The time after which no further search begins. Each search bounds its own work.
#pragma once

#include <algorithm>
#include <chrono>
#include <optional>
#include <utility>

#include "support/interrupt.hpp"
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
    allow_interrupt();
    if (!allowed_) return false;
    const Clock::duration gone = std::min(Clock::now() - began_, *allowed_);
    if (progress_) progress_(gone.count(), allowed_->count());
    return gone == *allowed_;
  }
  [[nodiscard]] bool is_set() const { return allowed_.has_value(); }

 private:
  using Clock = std::chrono::steady_clock;

  Clock::time_point began_ = Clock::now();
  std::optional<Clock::duration> allowed_;
  Progress progress_;
};

}  // namespace dualmem
