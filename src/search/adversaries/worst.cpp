#include "search/adversaries/worst.hpp"

#include <fmt/format.h>

#include <bit>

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
void refuse_if_too_large(const Frontier& frontier, unsigned symbols, std::size_t nodes) {
  const std::size_t children = frontier.walks().size() * 2 * symbols;
  if (children < walks_before_forecast || children << (nodes - frontier.nodes() - 1) <= max_walks)
    return;
  throw LimitReached(fmt::format(
      "limit reached: {} nodes need more than {} walks in memory; for this table, try {} or fewer",
      nodes, max_walks,
      frontier.nodes() + static_cast<std::size_t>(std::bit_width(max_walks / children))));
}

}  // namespace

Placement find_worst(const Table& table, std::size_t nodes, const Progress& progress) {
  Frontier frontier(table, move_limit);
  while (frontier.nodes() < nodes) {
    refuse_if_too_large(frontier, table.symbols(), nodes);
    if (std::optional<Trap> trap = frontier.advance()) {
      trap->gadget.resize(nodes);
      return *trap;
    }
    if (frontier.hit_move_limit()) {
      throw LimitReached(fmt::format("limit reached: a gadget of {} nodes takes more than {} moves",
                                     frontier.nodes(), move_limit));
    }
    // Each node about doubles the work.
    if (progress) progress(std::uint64_t{1} << frontier.nodes(), std::uint64_t{1} << nodes);
  }
  frontier.keep_slowest(1);
  return frontier.walks().front().placement();
}

}  // namespace dualmem
