// The three ways of not accepting, and the bounds on the checker's work.
#pragma once

#include <cstdint>
#include <string>

#include "check/check.hpp"

namespace dualmem::check {

[[noreturn]] inline void reject(const std::string& cause) {
  throw Failure(Status::rejected, cause);
}

[[noreturn]] inline void malformed(const std::string& cause) {
  throw Failure(Status::unreadable, cause);
}

[[noreturn]] inline void past_limit(const std::string& what, std::uint64_t limit) {
  throw Failure(Status::incomplete,
                "limit reached: more than " + std::to_string(limit) + " " + what);
}

/// Every loop that a certificate controls spends from this, so that no leaf runs without bound.
class Budget {
 public:
  void spend() {
    if (++steps_ > max_steps) past_limit("steps for one leaf", max_steps);
  }

 private:
  static constexpr std::uint64_t max_steps = 1U << 25U;
  std::uint64_t steps_ = 0;
};

}  // namespace dualmem::check
