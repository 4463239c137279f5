#include "search/adversaries/slowest.hpp"

#include "search/adversaries/mirror.hpp"
#include "search/adversaries/witness.hpp"
#include "search/adversaries/worst.hpp"
#include "search/kernel/plain_frontier.hpp"
#include "support/error.hpp"

namespace dualmem {

SlowestSearch::SlowestSearch(const AgentVerdict& verdict, const SlowestOptions& options)
    : given_(verdict.agent),
      merging_(verdict.proof.merging),
      agent_(subject_of(given_, verdict.proof)),
      certificate_(verdict.proof.lower),
      has_tight_bounds_(verdict.is_final()),
      options_(options),
      climber_(agent_, options.seed, options.effort, options.move_limit) {}

std::optional<Placement> SlowestSearch::exhaustive(std::size_t nodes) const {
  constexpr std::uint64_t moves_for_a_walk = 32;
  if (nodes > max_worst_nodes) return std::nullopt;
  try {
    return find_worst(agent_, nodes, {}, options_.effort / moves_for_a_walk);
  } catch (const LimitReached&) {
    return std::nullopt;
  }
}

std::optional<Placement> SlowestSearch::by_mirror(std::size_t nodes) const {
  const Table& table = agent_.table;
  const std::size_t inner_nodes = agent_.endpoints ? nodes - 2 : nodes;
  const bool has_gap = first_reachable_gap(table) && !table.stops;
  if (inner_nodes == 0 || has_gap || table.table_class().memory == Memory::clean) return {};
  const MirrorOptions wanted{.nodes = inner_nodes, .wanted_moves = options_.move_limit};
  return padded(agent_, mirror_and_cut(table, wanted).placement, nodes);
}

std::optional<Placement> SlowestSearch::by_beam(std::size_t nodes) const {
  // Each child is copied, and walks about as far as the gadget is long.
  const std::uint64_t children = 4 * fresh_nodes(agent_.table).size() * nodes;
  const std::uint64_t width = options_.effort / (children * (2 * nodes + 100));
  if (width == 0) return std::nullopt;
  PlainFrontier beam(agent_, options_.move_limit, width);
  while (beam.nodes() < (agent_.endpoints ? nodes - 2 : nodes)) {
    if (const std::optional<Trap> trap = beam.advance()) return padded(agent_, *trap, nodes);
    if (beam.walks().empty() || beam.work() > 4 * options_.effort) return std::nullopt;
  }
  beam.keep_slowest(1);
  return padded(agent_, beam.walks().front().placement(), nodes);
}

SlowWalk SlowestSearch::slowest(std::size_t nodes) {
  SlowWalk best;
  const auto take = [&](std::string_view adversary, const WalkedPlacement& found) {
    if (best.adversary.empty() || found.is_slower_than(best)) best = {found, adversary};
  };
  const auto try_out = [&](std::string_view adversary, const std::optional<Placement>& placement) {
    if (placement) take(adversary, {*placement, walk(agent_, *placement, options_.move_limit)});
  };
  const auto is_settled = [&] {
    if (best.adversary.empty()) return false;
    // Where the bounds meet, only O(n) moves are left to gain, and long walks are dear.
    return best.is_exact() || best.walk.outcome == Outcome::unfinished ||
           (has_tight_bounds_ && best.walk.moves > options_.effort / 16);
  };
  try_out("exhaustive", exhaustive(nodes));
  if (!is_settled())
    try_out("certificate", witness(agent_, certificate_, nodes, options_.move_limit));
  if (!is_settled()) try_out("mirror", by_mirror(nodes));
  if (!is_settled()) try_out("beam", by_beam(nodes));
  if (!is_settled()) take("climb", climber_.slowest(nodes));
  if (merging_) {
    best.placement = lifted(best.placement, *merging_);
    // What was merged away may take longer to repeat.
    if (best.walk.has_failed()) best.walk = walk(given_, best.placement, options_.move_limit);
  }
  return best;
}

}  // namespace dualmem
