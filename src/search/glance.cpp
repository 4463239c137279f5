#include "search/glance.hpp"

#include <algorithm>

#include "search/bouncer/bouncer.hpp"
#include "search/flow/flow_graph.hpp"

namespace dualmem {
namespace {

constexpr std::uint32_t move_limit = 1'000;

}  // namespace

Frontier& Attempt::new_frontier() {
  frontier_ = std::make_unique<Frontier>(table, move_limit);
  return *frontier_;
}

const CodedTable& Attempt::coded() {
  if (!coded_) coded_.emplace(table);
  return *coded_;
}

std::optional<unsigned> Attempt::entry_to_split() const {
  const std::optional<unsigned> gap = first_reachable_gap(table);
  if (!gap || !frontier_) return gap;
  const auto& demand = frontier_->demand();
  const auto* const most = std::max_element(demand.begin(), demand.end());
  return *most > 0 ? static_cast<unsigned>(most - demand.begin()) : gap;
}

Certificate RecentTraps::operator()(Attempt& attempt) const {
  const RecentLanes<Trap>& traps = attempt.recent.traps;
  for (std::size_t bank = 0; bank < traps.banks().size(); ++bank) {
    const std::optional<unsigned> lane = first_loop(attempt.packed, traps.banks()[bank], moves);
    if (lane) return traps.at(bank, *lane);
  }
  return Undecided{};
}

Certificate PlainFlows::operator()(Attempt& attempt) const {
  constexpr unsigned moves = 48;
  constexpr Bits all = first_nodes(max_packed_nodes);
  constexpr Bits left_half = first_nodes(max_packed_nodes / 2);
  const Table& table = attempt.table;
  const Gadget picks = fresh_nodes(table);
  Lanes lanes;
  for (const Node pick : picks) {
    PackedWalk walk{.at = Bits{2} << max_packed_nodes / 2};
    walk.add_node(all, pick);
    walk.ports ^= left_half;
    for (; walk.row < table.size(); walk.row += table.symbols()) lanes.push(walk);
  }
  run_lanes(attempt.packed, lanes, moves);
  unsigned lane = 0;
  for (const Node pick : picks) {
    bool holds = true;
    for (unsigned state = 0; state < table.states(); ++state) holds &= lanes.moves[lane++] == moves;
    if (!holds) continue;
    const Codes coded_picks(table.states(), encode(pick));
    if (auto flow = find_weights(table, attempt.coded(), coded_picks, memories, corrections)) {
      return *std::move(flow);
    }
  }
  return Undecided{};
}

Certificate SmallTraps::operator()(Attempt& attempt) const {
  Frontier& frontier = attempt.new_frontier();
  while (frontier.nodes() < nodes) {
    if (std::optional<Trap> trap = frontier.advance()) return *std::move(trap);
  }
  return Undecided{};
}

Certificate RecentAdversaries::operator()(Attempt& attempt) const {
  const PackedTable& packed = attempt.packed;
  const RecentLanes<Adversary>& recent = attempt.recent.adversaries;
  std::vector<std::pair<std::uint32_t, const Adversary*>> ranks;
  ranks.reserve(Lanes::capacity);
  for (std::size_t bank = 0; bank < recent.banks().size(); ++bank) {
    Lanes lanes = recent.banks()[bank];
    run_lanes(packed, lanes, moves);
    for (unsigned lane = 0; lane < lanes.size; ++lane) {
      const std::uint32_t score = slowness(packed, lanes[lane], 0);
      if (score >= least) ranks.emplace_back(distance(score, ideal), &recent.at(bank, lane));
    }
  }
  std::ranges::sort(ranks);
  for (const auto& [rank, adversary] : ranks) {
    if (auto bouncer = prove_bouncer(attempt.coded(), *adversary, bouncer_nodes)) {
      return *std::move(bouncer);
    }
  }
  return Undecided{};
}

Certificate FewGuesses::operator()(Attempt& attempt) const {
  Frontier& frontier = attempt.new_frontier();
  while (frontier.nodes() < nodes) {
    frontier.keep_slowest(width);
    if (std::optional<Trap> trap = frontier.advance()) return *std::move(trap);
  }
  frontier.keep_slowest(guesses.centres);
  for (const Adversary& adversary : slow_adversaries(frontier, guesses)) {
    if (auto bouncer = prove_bouncer(attempt.coded(), adversary, bouncer_nodes)) {
      return *std::move(bouncer);
    }
  }
  return Undecided{};
}

}  // namespace dualmem
