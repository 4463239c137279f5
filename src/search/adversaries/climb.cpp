#include "search/adversaries/climb.hpp"

#include <algorithm>
#include <bit>
#include <random>

#include "model/symmetry.hpp"

namespace dualmem {
namespace {

/// Up to this size a climb begins from nothing.
constexpr std::size_t first_size = 16;
/// Smaller paths have fewer ways to be slow.
constexpr std::uint64_t trials_for_each_node = 2000;

/// Runs grow in proportion, but single nodes stay single while anything else can grow.
Placement stretched(const Placement& from, std::size_t nodes) {
  const Gadget& old = from.gadget;
  std::vector<std::size_t> in_runs;
  for (std::size_t i = 1; i < old.size(); ++i) {
    if (old[i] == old[i - 1]) in_runs.push_back(i);
  }
  if (in_runs.empty()) in_runs.push_back(old.size() / 2);
  std::vector<std::size_t> copies(old.size(), 1);
  const std::size_t added = nodes - old.size();
  for (std::size_t i = 0; i < added; ++i) ++copies[in_runs[i * in_runs.size() / added]];
  Placement longer;
  for (std::size_t i = 0; i < old.size(); ++i) {
    if (i == from.start) longer.start = longer.gadget.size();
    longer.gadget.insert(longer.gadget.end(), copies[i], old[i]);
  }
  return longer;
}

/// A pattern with a period keeps it, and the start keeps its place among the ends.
Placement with_middles_repeated(const Placement& from, std::size_t nodes) {
  Placement longer = from;
  while (longer.gadget.size() < nodes) {
    constexpr std::size_t period = 12;  // A multiple of all short ones.
    const std::size_t size = longer.gadget.size();
    const bool on_left = longer.start * from.gadget.size() < from.start * size;
    const std::size_t first = on_left ? 1 : std::min(longer.start + 1, size - 2);
    const std::size_t room =
        std::max<std::size_t>((on_left ? longer.start : size - 1), first + 1) - first;
    const std::size_t count = std::min({period, room, nodes - size});
    const auto at = longer.gadget.begin() + static_cast<std::ptrdiff_t>(first + (room - count) / 2);
    const Gadget word(at, at + static_cast<std::ptrdiff_t>(count));
    longer.gadget.insert(at, word.begin(), word.end());
    if (on_left) longer.start += count;
  }
  return longer;
}

class Mutations {
 public:
  Mutations(const Agent& agent, std::uint64_t seed)
      : agent_(agent), fresh_(fresh_nodes(agent.table)), random_(seed) {}

  Placement random_path(std::size_t nodes) {
    Placement path{Gadget(nodes, any_node()), below(nodes)};
    std::fill_n(path.gadget.begin(), path.start, any_node());
    return finished(std::move(path));
  }

  Placement changed(Placement path) {
    do {
      change(path);
    } while (below(3) == 0);
    return finished(std::move(path));
  }

 private:
  /// The standard's distributions differ from one library to the next.
  std::size_t below(std::size_t count) { return random_() % count; }
  /// From 1 to `most`, with each order of magnitude as likely as any other.
  std::size_t any_length(std::size_t most) {
    return 1 + below(std::min(most, std::size_t{1} << below(std::bit_width(most) + 1)));
  }
  Node any_node() { return fresh_[below(fresh_.size())]; }

  /// Much happens near the ends and the start.
  std::size_t any_place(const Placement& path) {
    const std::size_t size = path.gadget.size();
    const std::size_t distance = any_length(size) - 1;
    const std::array places{below(size), distance, size - 1 - distance,
                            (path.start + distance) % size, (path.start + size - distance) % size};
    return places.at(below(places.size()));
  }

  void change(Placement& path) {
    Gadget& nodes = path.gadget;
    const std::size_t at = any_place(path);
    const Node old = nodes[at];
    const std::size_t kind = below(8);
    if (kind == 0) {
      path.start = at;
    } else if (kind <= 2) {
      // The whole run of this node.
      const Node node = any_node();
      std::size_t first = at;
      while (first > 0 && nodes[first - 1] == old) --first;
      for (; first < nodes.size() && nodes[first] == old; ++first) nodes[first] = node;
    } else {
      // A new run from here on: of any node, of this one, or of two in turn.
      const Node node = kind <= 4 ? old : any_node();
      const Node second = kind == 7 ? any_node() : node;
      const bool leads_right = below(2) == 0;
      const std::size_t length = any_length(leads_right ? nodes.size() - at : at + 1) + 1;
      for (std::size_t i = 0, place = at; i < length && place < nodes.size(); ++i) {
        nodes[place] = i % 2 == 0 ? node : second;
        place = leads_right ? place + 1 : place - 1;
      }
    }
  }

  [[nodiscard]] Placement finished(Placement path) const {
    for (Node& node : path.gadget) node.is_endpoint = false;
    if (agent_.endpoints) path.gadget = as_path(std::move(path.gadget));
    return path;
  }

  const Agent& agent_;
  Gadget fresh_;
  std::mt19937_64 random_;
};

}  // namespace

bool WalkedPlacement::is_slower_than(const WalkedPlacement& other) const {
  const auto rank = [](const Walk& result) {
    if (result.has_failed()) return UINT64_MAX;
    if (result.outcome == Outcome::unfinished) return result.moves + 1;
    return result.is_done() ? result.moves : 0;
  };
  return rank(walk) > rank(other.walk);
}

const WalkedPlacement& Climber::slowest(std::size_t nodes) {
  if (const auto known = found_.find(nodes); known != found_.end()) return known->second;
  WalkedPlacement best;
  std::uint64_t spent = 0;
  std::uint64_t trials = 0;
  const auto consider = [&](Placement placement) {
    Configuration now = initial_configuration(placement);
    WalkedPlacement tried{std::move(placement), walk_on(agent_, now, move_limit_)};
    spent += tried.walk.moves + nodes;
    if (trials++ == 0 || !best.is_slower_than(tried)) best = std::move(tried);
  };
  const auto can_improve = [&](std::uint64_t share) {
    const bool is_open = best.walk.is_done() || best.walk.outcome == Outcome::undefined_entry;
    return is_open && spent < effort_ / share && trials < trials_for_each_node * nodes / share;
  };
  Mutations mutations(agent_, seed_ + nodes);
  if (nodes <= first_size) {
    consider(mutations.random_path(nodes));
  } else {
    const WalkedPlacement& smaller = slowest(std::bit_floor(nodes - 1));
    consider(stretched(smaller.placement, nodes));
    if (can_improve(1)) consider(with_middles_repeated(smaller.placement, nodes));
  }
  while (can_improve(8)) consider(mutations.random_path(nodes));
  while (can_improve(1)) consider(mutations.changed(best.placement));
  if (best.walk.has_failed()) best.walk = walk(agent_, best.placement);
  return found_[nodes] = std::move(best);
}

}  // namespace dualmem
