// The statements of the paper's proofs, checked at every moment of a recorded run.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "trees/explore.hpp"

namespace dualmem::trees {

/// A half repair is there to show that each part of a repair is needed.
enum class Reading : std::uint8_t { printed, half_repaired, repaired };

struct Statement {
  std::string_view id;
  Reading reading;
  std::string_view meaning;
};

/// A run from the root of `rooting`, with every moment recorded.
struct RecordedRun {
  const Tree& tree;
  const Rooting& rooting;
  const TreeMemory& initial;
  std::span<const Moment> trace;
};

/// For each statement, in the order of its list, the first moment at which it is false.
using Violations = std::vector<std::optional<std::size_t>>;

/// Claim 1, in the proof of Theorem 1.
[[nodiscard]] std::vector<Statement> cleanmem_statements();
[[nodiscard]] Violations monitor_cleanmem(const RecordedRun& run);

/// P.1 to P.10, and the count in the proof of Theorem 2.
[[nodiscard]] std::vector<Statement> token_statements();
[[nodiscard]] Violations monitor_token(const RecordedRun& run);

/// Which nodes a run has visited so far, and so which subtrees are explored.
class Visits {
 public:
  explicit Visits(const Rooting& rooting)
      : rooting_(rooting), visited_(rooting.order.size()), missing_(rooting.subtree_size) {}

  void add(Node node) {
    if (visited_[node]) return;
    visited_[node] = true;
    for (; node != rooting_.parent[node]; node = rooting_.parent[node]) --missing_[node];
    --missing_[node];
  }
  [[nodiscard]] bool has(Node node) const { return visited_[node]; }
  [[nodiscard]] bool has_subtree(Node node) const { return missing_[node] == 0; }

 private:
  const Rooting& rooting_;
  std::vector<bool> visited_;
  std::vector<Node> missing_;
};

}  // namespace dualmem::trees
