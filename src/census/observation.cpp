#include "census/observation.hpp"

namespace dualmem {
namespace {

constexpr SlowestOptions glance{.effort = 50'000, .move_limit = 1'000'000};
constexpr SlowestOptions longer_look{.effort = 5'000'000, .move_limit = 20'000'000};

bool is_far_above(const std::vector<SlowWalk>& walks, const Fraction& coefficient) {
  const SlowWalk& last = walks.back();
  if (!last.walk.is_done()) return true;
  const auto moves = static_cast<std::int64_t>(last.walk.moves);
  const auto moves_before = static_cast<std::int64_t>(walks.at(walks.size() - 2).walk.moves);
  const std::int64_t nodes = std::ssize(last.placement.gadget);
  // Twice the nodes make a quadratic walk 4 times as long.
  return moves > 6 * moves_before && Fraction(moves, nodes * nodes) > 8 * coefficient;
}

}  // namespace

Observation observe(const AgentVerdict& verdict) {
  const Agent& agent = verdict.agent;
  if (verdict.trap() != nullptr || verdict.accepted.upper ||
      (is_partial(agent) && !agent.table.stops)) {
    return {};
  }
  SlowestSearch search(verdict, agent.is_plain() ? glance : longer_look);
  const std::size_t most_nodes = agent.is_plain() ? 128 : 1024;
  Observation seen;
  for (std::size_t nodes = 32; nodes <= most_nodes; nodes *= 2) {
    seen.walks.push_back(search.slowest(nodes));
    if (!seen.walks.back().walk.is_done()) break;
  }
  seen.is_far_above = verdict.accepted.lower && is_far_above(seen.walks, *verdict.accepted.lower);
  return seen;
}

}  // namespace dualmem
