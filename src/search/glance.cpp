#include "search/glance.hpp"

#include <algorithm>

#include "search/bouncer/bouncer.hpp"

namespace dualmem {
namespace {

constexpr std::uint32_t move_limit = 1'000;

PackedWalk pack(const Trap& trap) {
  PackedWalk walk{.at = Bits{2} << trap.start};
  for (std::size_t i = 0; i < trap.gadget.size(); ++i) walk.add_node(Bits{2} << i, trap.gadget[i]);
  return walk;
}

template <typename Item>
void add(RecentLanes<Item>& recent, const Item& item) {
  if (std::find(recent.items.begin(), recent.items.end(), item) != recent.items.end()) return;
  const unsigned lane = recent.added++ % Lanes::capacity;
  recent.lanes.size = std::min(recent.added, Lanes::capacity);
  recent.items.resize(recent.lanes.size);
  recent.items[lane] = item;
  recent.lanes.set(lane, pack(item));
}

}  // namespace

void Recent::remember(const Certificate& certificate) {
  const auto* trap = std::get_if<Trap>(&certificate);
  if (trap != nullptr && trap->gadget.size() <= max_packed_nodes) add(traps, *trap);
  if (const auto* bouncer = std::get_if<Bouncer>(&certificate))
    add(adversaries, bouncer->adversary);
}

Frontier& Attempt::frontier() {
  if (!frontier_) frontier_ = std::make_unique<Frontier>(table, move_limit);
  return *frontier_;
}

std::optional<unsigned> Attempt::entry_to_split() {
  const std::optional<unsigned> gap = first_reachable_gap(table);
  const auto& demand = frontier().demand();
  const auto* const most = std::max_element(demand.begin(), demand.end());
  return gap && *most > 0 ? static_cast<unsigned>(most - demand.begin()) : gap;
}

Certificate RecentTraps::operator()(Attempt& attempt) const {
  const PackedTable& packed = attempt.packed;
  Lanes lanes = attempt.recent.traps.lanes;
  run_lanes(packed, lanes, moves);
  for (;;) {
    // The shortest gadget that is still held has the shortest line and the shortest walk.
    std::uint64_t best = UINT64_MAX;
    for (unsigned lane = 0; lane < lanes.size; ++lane) {
      const std::uint64_t rank = std::uint64_t{lanes.nodes[lane]} * Lanes::capacity + lane;
      best = std::min(best, lanes.moves[lane] == moves ? rank : UINT64_MAX);
    }
    if (best == UINT64_MAX) return Undecided{};
    const auto lane = static_cast<unsigned>(best % Lanes::capacity);
    PackedWalk walk = lanes[lane];
    if (finish_walk(packed, walk, move_limit)) return attempt.recent.traps.items[lane];
    lanes.moves[lane] = 0;
  }
}

Certificate SmallTraps::operator()(Attempt& attempt) const {
  while (attempt.frontier().nodes() < nodes) {
    if (std::optional<Trap> trap = attempt.frontier().advance()) return *std::move(trap);
  }
  return Undecided{};
}

Certificate RecentAdversaries::operator()(Attempt& attempt) const {
  const PackedTable& packed = attempt.packed;
  Lanes lanes = attempt.recent.adversaries.lanes;
  run_lanes(packed, lanes, moves);
  std::vector<std::pair<std::uint32_t, unsigned>> ranks;
  for (unsigned lane = 0; lane < lanes.size; ++lane) {
    const std::uint32_t score = slowness(packed, lanes[lane], 0);
    if (score >= 2 * least_slowness) ranks.emplace_back(distance(score, plain_slowness), lane);
  }
  std::sort(ranks.begin(), ranks.end());
  ranks.resize(std::min(ranks.size(), tries));
  for (const auto& [rank, lane] : ranks) {
    const Adversary& adversary = attempt.recent.adversaries.items[lane];
    if (auto bouncer = prove_bouncer(attempt.table, adversary, bouncer_nodes)) {
      return *std::move(bouncer);
    }
  }
  return Undecided{};
}

Certificate FewGuesses::operator()(Attempt& attempt) const {
  Frontier& frontier = attempt.frontier();
  while (frontier.nodes() < nodes) {
    frontier.keep_slowest(width);
    if (std::optional<Trap> trap = frontier.advance()) return *std::move(trap);
  }
  frontier.keep_slowest(guesses.centres);
  for (const Adversary& adversary : slow_adversaries(frontier, guesses)) {
    if (auto bouncer = prove_bouncer(attempt.table, adversary, bouncer_nodes)) {
      return *std::move(bouncer);
    }
  }
  return Undecided{};
}

}  // namespace dualmem
