#include "search/worst.hpp"

#include <fmt/format.h>

#include "search/frontier.hpp"
#include "support/error.hpp"

namespace dualmem {
namespace {

static_assert(max_worst_nodes == max_packed_nodes);
/// About 1 GB.
constexpr std::size_t max_walks = std::size_t{1} << 24U;
constexpr std::uint32_t move_limit = 100'000'000;

}  // namespace

Placement find_worst(const Table& table, std::size_t nodes, const Progress& progress) {
  Frontier frontier(table, move_limit);
  while (frontier.nodes() < nodes) {
    if (frontier.walks().size() * 2 * table.symbols() > max_walks) {
      throw LimitReached(fmt::format(
          "limit reached: {} nodes need more than {} walks in memory; this table can go up to {}",
          nodes, max_walks, frontier.nodes()));
    }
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
