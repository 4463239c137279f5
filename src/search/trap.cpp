#include "search/trap.hpp"

#include <limits>

#include "search/kernel/frontier.hpp"

namespace dualmem {

std::optional<Trap> find_smallest_trap(const Agent& agent, std::size_t max_nodes,
                                       std::size_t max_walks) {
  Frontier frontier(agent, std::numeric_limits<std::uint32_t>::max());
  while (frontier.nodes() < max_nodes && frontier.children() <= max_walks) {
    if (std::optional<Trap> trap = frontier.advance()) return trap;
  }
  return std::nullopt;
}

}  // namespace dualmem
