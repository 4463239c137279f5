#include "search/adversaries/witness.hpp"

#include "search/flow/flow.hpp"
#include "search/kernel/visit.hpp"

namespace dualmem {

Placement first_visited(const Table& table, const Adversary& adversary, std::size_t nodes,
                        std::uint64_t move_limit) {
  Visit visit(table, adversary, nodes);
  while (visit.add_node(move_limit)) {
  }
  const auto size = static_cast<std::int64_t>(nodes);
  const std::int64_t first = visit.first() - (size - (visit.end() - visit.first())) / 2;
  return {adversary.slice(first, first + size),
          static_cast<std::size_t>(static_cast<std::int64_t>(adversary.start) - first)};
}

std::optional<Placement> witness(const Table& table, const Certificate& certificate,
                                 std::size_t nodes, std::uint64_t move_limit) {
  if (const Adversary* adversary = adversary_of(certificate)) {
    return first_visited(table, *adversary, nodes, move_limit);
  }
  if (const auto* flow = std::get_if<Flow>(&certificate)) {
    return lay_blocks(table, flow->picks, nodes, move_limit);
  }
  const auto* trap = std::get_if<Trap>(&certificate);
  if (trap == nullptr || trap->gadget.size() > nodes) return std::nullopt;
  Placement padded = *trap;
  padded.gadget.resize(nodes);
  return padded;
}

}  // namespace dualmem
