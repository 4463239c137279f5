// Takes the arguments' traps and adversaries through the checker, and keeps the work of a replay
// within a limit.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>

#include "certificate/accept.hpp"

namespace dualmem::paper {

/// A certificate and what the checker made of it.
struct Certified {
  Certificate certificate;
  Accepted accepted;
};

class Certifier {
 public:
  explicit Certifier(std::uint64_t work_limit) : limit_(work_limit) {}

  /// A unit is about one walk on a small gadget. Raises LimitReached past the limit.
  void spend(std::uint64_t units);

  /// A trap, if the agent loops here.
  [[nodiscard]] std::optional<Certified> trap(const Table& table, const Placement& placement);

  /// A trap near the adversary's centre, or else a bouncer on this adversary.
  [[nodiscard]] const std::optional<Certified>& hold(const Table& table,
                                                     const Adversary& adversary);

 private:
  std::uint64_t limit_;
  std::uint64_t spent_ = 0;
  std::map<std::string, std::optional<Certified>> held_;
};

}  // namespace dualmem::paper
