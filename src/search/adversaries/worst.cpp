#include "search/adversaries/worst.hpp"

#include <fmt/format.h>

#include <bit>

#include "model/notation.hpp"
#include "search/adversaries/witness.hpp"
#include "search/kernel/frontier.hpp"
#include "support/error.hpp"

namespace dualmem {
namespace {

static_assert(max_worst_nodes == max_packed_nodes);
/// Up to about 1.5 GB.
constexpr std::size_t max_walks = std::size_t{1} << 24U;
constexpr std::uint32_t move_limit = 100'000'000;

/// A frontier this large has had its chance to find a small trap.
constexpr std::size_t walks_before_forecast = std::size_t{1} << 17U;

/// The two choices of ports about double the frontier with each node, so the end can be foreseen.
void refuse_if_too_large(const Frontier& frontier, std::size_t nodes, std::size_t nodes_to_go) {
  const std::size_t children = frontier.children();
  if (children < walks_before_forecast || children << (nodes_to_go - 1) <= max_walks) return;
  const auto in_reach = static_cast<std::size_t>(std::bit_width(max_walks / children));
  throw LimitReached(
      fmt::format("limit reached: {} nodes need more than {} walks in memory; try {} or fewer",
                  nodes, max_walks, nodes - nodes_to_go + in_reach));
}

void refuse_if_undefined(const Agent& agent, const std::optional<UndefinedEntry>& met) {
  if (!met) return;
  const unsigned symbols = agent.table.symbols();
  throw InputError(fmt::format("{}: the worst case depends on entry {}{} of the {}; define it",
                               to_string(agent), state_letter(met->number / symbols),
                               met->number % symbols, met->of_rule ? "endpoint rule" : "table"));
}

}  // namespace

Placement find_worst(const Agent& agent, std::size_t nodes, const Progress& progress) {
  assert(nodes >= (agent.endpoints ? 2 : 1));
  const std::size_t inner_nodes = agent.endpoints ? nodes - 2 : nodes;
  if (const std::optional<unsigned> gap = first_reachable_gap(agent.table);
      gap && !agent.endpoints) {
    refuse_if_undefined(agent, UndefinedEntry{*gap});
  }
  Frontier frontier(agent, move_limit);
  while (frontier.nodes() < inner_nodes) {
    refuse_if_too_large(frontier, nodes, inner_nodes - frontier.nodes());
    if (const std::optional<Trap> trap = frontier.advance()) return padded(agent, *trap, nodes);
    if (frontier.hit_move_limit()) {
      throw LimitReached(fmt::format("limit reached: {} inner nodes take more than {} moves",
                                     frontier.nodes(), move_limit));
    }
    // Each node about doubles the work.
    if (progress) progress(std::uint64_t{1} << frontier.nodes(), std::uint64_t{1} << inner_nodes);
  }
  refuse_if_undefined(agent, frontier.undefined_entry());
  if (agent.endpoints) frontier.keep_those_with_endpoint();
  frontier.keep_slowest(1);
  return padded(agent, frontier.walks().front().placement(), nodes);
}

}  // namespace dualmem
