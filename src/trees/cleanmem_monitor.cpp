// Claim 1. The agent first enters a node v at t_s, first returns to its parent at t_r, and returns
// again at t_f. The claim's O(n_v) is checked with the constant that the runs show.
#include <array>

#include "trees/monitors.hpp"

namespace dualmem::trees {
namespace {

enum Part : std::uint8_t { first_return, comes_back, second_return, subtree_done };

constexpr std::array<Statement, 4> statements{{
    {"C.1", Reading::printed, "the first return to the parent is in state Exploring"},
    {"C.2", Reading::printed, "the next move goes back, in state ReturnFromParent"},
    {"C.3", Reading::printed, "the second return is in state Completed"},
    {"C.4", Reading::printed, "by then the subtree is visited, in under 4 moves a node"},
}};

struct Stay {
  std::optional<std::size_t> entered;  ///< t_s, if the claim's hypothesis held then.
  unsigned returns = 0;
};

}  // namespace

std::vector<Statement> cleanmem_statements() { return {statements.begin(), statements.end()}; }

Violations monitor_cleanmem(const RecordedRun& run) {
  Violations violations(statements.size());
  const auto require = [&](Part part, std::size_t t, bool holds) {
    if (!holds && !violations[part]) violations[part] = t;
  };
  const std::span<const Moment> trace = run.trace;
  std::vector<Stay> stays(run.tree.size());
  Visits visits(run.rooting);
  visits.add(trace.front().node);
  for (std::size_t t = 1; t < trace.size(); ++t) {
    const Moment& now = trace[t];
    if (!visits.has(now.node) && now.state == State::exploring) stays[now.node].entered = t;
    visits.add(now.node);

    const Node v = trace[t - 1].node;
    Stay& stay = stays[v];
    if (!stay.entered || run.rooting.parent[v] != now.node) continue;
    ++stay.returns;
    if (stay.returns == 1) {
      require(first_return, t, now.state == State::exploring);
      require(comes_back, t,
              t + 1 < trace.size() && trace[t + 1].node == v &&
                  trace[t + 1].state == State::return_from_parent);
    } else if (stay.returns == 2) {
      require(second_return, t, now.state == State::completed);
      require(subtree_done, t,
              visits.has_subtree(v) &&
                  t - *stay.entered < std::size_t{4} * run.rooting.subtree_size[v]);
    }
  }
  for (const Stay& stay : stays) {  // A return that never comes breaks the claim too.
    if (!stay.entered) continue;
    require(first_return, trace.size() - 1, stay.returns >= 1);
    require(second_return, trace.size() - 1, stay.returns >= 2);
  }
  return violations;
}

}  // namespace dualmem::trees
