#include "search/adversaries/worst.hpp"

#include <bit>

#include "model/notation.hpp"
#include "search/adversaries/witness.hpp"
#include "search/kernel/plain_frontier.hpp"
#include "search/trap.hpp"
#include "support/error.hpp"

namespace dualmem {
namespace {

static_assert(max_worst_nodes == max_packed_nodes);
constexpr std::uint32_t move_limit = 100'000'000;

/// The two choices of ports about double the frontier with each node, so the end can be foreseen.
void refuse_if_too_large(std::size_t children, std::size_t max_walks, std::size_t nodes,
                         std::size_t nodes_to_go) {
  // A frontier of a hundredth of the limit has had its chance to find a small trap.
  if (children < max_walks / 128 || children << (nodes_to_go - 1) <= max_walks) return;
  const auto in_reach = static_cast<std::size_t>(std::bit_width(max_walks / children));
  throw LimitReached("limit reached: {} nodes need more than {} walks in memory; try {} or fewer",
                     nodes, max_walks, nodes - nodes_to_go + in_reach);
}

void refuse_if_undefined(const Agent& agent, const std::optional<UndefinedEntry>& met) {
  if (!met) return;
  const unsigned symbols = agent.table.symbols();
  throw InputError("{}: the worst case depends on entry {}{} of the {}; define it",
                   short_name(agent), state_name(met->number / symbols), met->number % symbols,
                   met->of_rule ? "endpoint rule" : "table");
}

template <typename AnyFrontier>
Placement worst_of(AnyFrontier& frontier, const Agent& agent, std::size_t nodes,
                   std::size_t max_walks, const Progress& progress) {
  const std::size_t inner_nodes = agent.endpoints ? nodes - 2 : nodes;
  while (frontier.nodes() < inner_nodes) {
    refuse_if_too_large(frontier.children(), max_walks, nodes, inner_nodes - frontier.nodes());
    if (const std::optional<Trap> trap = frontier.advance()) return padded(agent, *trap, nodes);
    if (frontier.hit_move_limit()) {
      throw LimitReached("limit reached: {} inner nodes take more than {} moves", frontier.nodes(),
                         move_limit);
    }
    // Each node about doubles the work.
    if (progress) progress(std::uint64_t{1} << frontier.nodes(), std::uint64_t{1} << inner_nodes);
  }
  refuse_if_undefined(agent, frontier.undefined_entry());
  if (agent.endpoints) frontier.keep_those_with_endpoint();
  frontier.keep_slowest(1);
  return padded(agent, frontier.walks().front().placement(), nodes);
}

}  // namespace

Placement find_worst(const Agent& agent, std::size_t nodes, const Progress& progress,
                     std::size_t max_walks) {
  assert(nodes >= (agent.endpoints ? 2 : 1) && nodes <= max_worst_nodes);
  if (const std::optional<unsigned> gap = first_reachable_gap(agent.table);
      gap && !agent.endpoints && !agent.table.stops) {
    refuse_if_undefined(agent, UndefinedEntry{*gap});
  }
  if (const std::optional<Merging> merging = merging_for_search(agent)) {
    return lifted(find_worst(merged(agent, *merging), nodes, progress, max_walks), *merging);
  }
  if (const std::optional<Trap> trap = trap_on_endpoint(agent)) return padded(agent, *trap, nodes);
  return with_frontier(agent, move_limit, [&](auto& frontier) {
    return worst_of(frontier, agent, nodes, max_walks, progress);
  });
}

}  // namespace dualmem
