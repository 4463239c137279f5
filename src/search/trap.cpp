#include "search/trap.hpp"

#include <limits>

#include "search/kernel/plain_frontier.hpp"

namespace dualmem {

std::optional<Trap> find_smallest_trap(const Agent& agent, std::size_t max_nodes,
                                       std::size_t max_walks) {
  std::optional<Trap> trap = trap_on_endpoint(agent);
  with_frontier(agent, std::numeric_limits<std::uint32_t>::max(), [&](auto& frontier) {
    while (!trap && frontier.nodes() < max_nodes && frontier.children() <= max_walks) {
      trap = frontier.advance();
    }
  });
  return trap;
}

std::optional<Trap> trap_on_endpoint(const Agent& agent) {
  if (!agent.table.stops) return std::nullopt;
  for (const Node endpoint : fresh_endpoints(agent)) {
    if (!agent.table_for(endpoint).at(0, endpoint.symbol)) return Trap{{endpoint}};
  }
  return std::nullopt;
}

}  // namespace dualmem
