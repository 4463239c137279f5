// Whole algorithms: tables with a rule for the endpoints. docs/proofs/whole-algorithms.md says why
// the rules for traps, bouncers and potentials carry over, and why one endpoint is enough.
#pragma once

#include <deque>

#include "check/rules/agent.hpp"

namespace dualmem::check {

/// Checks one claim, which then holds for every completion of the table and of the rule.
[[nodiscard]] Finding check_whole_claim(const Agent& agent, Line line);

/// A trap or a lower bound together with a potential.
[[nodiscard]] Finding together(const Finding& lower, const Finding& upper);

/// Coverage. The class is small enough to keep, for each algorithm, the best that is proved of it.
class WholeClass {
 public:
  explicit WholeClass(const Shard& shard);

  /// Credits the finding to every completion of the agent, under every renaming of the ports, of
  /// the symbols of inner nodes, and of the symbols of endpoints. On clean memory 0 stays 0.
  void add(const Agent& agent, const Finding& finding);
  /// An algorithm with neither a trap nor a potential is undecided. `visit` may be empty.
  [[nodiscard]] Counts count(const std::function<void(std::uint64_t, const Finding&)>& visit) const;

 private:
  struct Best {
    const Finding* lower = nullptr;  ///< A trap is the best.
    const Finding* upper = nullptr;
  };

  unsigned states_, symbols_;
  std::uint64_t rules_;
  std::deque<Finding> findings_;
  std::vector<Best> best_;
};

}  // namespace dualmem::check
