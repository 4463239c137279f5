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

/// Each side of the start grows by copies of its middle, so a short period survives.
Placement with_period_kept(Placement path, std::size_t nodes) {
  constexpr std::size_t period = 12;  // A multiple of all short ones.
  const std::size_t old_start = path.start;
  const std::size_t old_nodes = path.gadget.size();
  while (path.gadget.size() < nodes) {
    const std::size_t size = path.gadget.size();
    const bool grows_left = path.start * old_nodes < old_start * size;
    const std::size_t middle = grows_left ? path.start / 2 : (path.start + size) / 2;
    const std::size_t count = std::min(period, nodes - size);
    const std::size_t first = std::min(middle - std::min(middle, count / 2), size - count);
    const auto at = path.gadget.begin() + static_cast<std::ptrdiff_t>(first);
    const Gadget word(at, at + static_cast<std::ptrdiff_t>(count));
    path.gadget.insert(at, word.begin(), word.end());
    if (first < path.start) path.start += count;
  }
  return path;
}

/// The moves that a path may be expected to take after three more steps like this one.
std::uint64_t promise(std::uint64_t moves_before, std::uint64_t moves) {
  constexpr std::uint64_t steps = 16;  // The factor counts in 16ths, and is at most 5.
  const std::uint64_t factor = std::min(steps * moves / (moves_before + 1), 5 * steps);
  return moves * factor * factor * factor;
}

class Mutations {
 public:
  Mutations(const Table& table, std::uint64_t seed) : fresh_(fresh_nodes(table)), random_(seed) {}

  Placement two_runs(std::size_t nodes) {
    Placement path{Gadget(nodes, any_node()), below(nodes)};
    std::fill_n(path.gadget.begin(), path.start, any_node());
    return path;
  }

  Placement changed(Placement path) {
    do {
      change(path);
    } while (below(3) == 0);
    return path;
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

/// The trials on one size.
class Climber::Ascent {
 public:
  Ascent(const Climber& climber, std::size_t nodes) : climber_(climber), nodes_(nodes) {}

  /// A path that is as slow as the best takes its place.
  WalkedPlacement consider(Placement placement) {
    for (Node& node : placement.gadget) node.is_endpoint = false;
    if (climber_.agent_.endpoints) placement.gadget = as_path(std::move(placement.gadget));
    Configuration now = initial_configuration(placement);
    WalkedPlacement tried{std::move(placement),
                          walk_on(climber_.agent_, now, climber_.move_limit_)};
    moves_ += tried.walk.moves + nodes_;
    if (trials_++ == 0 || !best.is_slower_than(tried)) best = tried;
    return tried;
  }

  /// Nothing is slower than a walk that fails, or passes the limit.
  [[nodiscard]] bool can_improve() const {
    return trials_ == 0 || best.walk.is_done() || best.walk.outcome == Outcome::undefined_entry;
  }
  /// Whether to go on, if this stage may use one of so many parts of the effort.
  [[nodiscard]] bool goes_on(std::uint64_t parts) const {
    return can_improve() && moves_ <= climber_.effort_ / parts &&
           trials_ <= trials_for_each_node * nodes_ / parts;
  }

  WalkedPlacement best;

 private:
  const Climber& climber_;
  std::size_t nodes_;
  std::uint64_t moves_ = 0;
  std::uint64_t trials_ = 0;
};

const Climber::Level& Climber::level(std::size_t nodes) {
  if (const auto known = levels_.find(nodes); known != levels_.end()) return known->second;
  Ascent ascent(*this, nodes);
  Mutations mutations(agent_.table, seed_ + nodes);
  std::multimap<std::uint64_t, WalkedPlacement, std::greater<>> by_promise;
  if (nodes <= first_size) {
    while (ascent.goes_on(8)) by_promise.emplace(0, ascent.consider(mutations.two_runs(nodes)));
  } else {
    const Level& smaller = level(std::bit_floor(nodes - 1));
    for (const WalkedPlacement& before : smaller.two_runs) {
      if (!ascent.goes_on(3)) break;
      WalkedPlacement after = ascent.consider(stretched(before.placement, nodes));
      by_promise.emplace(promise(before.walk.moves, after.walk.moves), std::move(after));
    }
    if (ascent.can_improve()) ascent.consider(stretched(smaller.best.placement, nodes));
    if (ascent.goes_on(1)) ascent.consider(with_period_kept(smaller.best.placement, nodes));
  }
  while (ascent.goes_on(1)) ascent.consider(mutations.changed(ascent.best.placement));

  Level& found = levels_[nodes] = {.best = ascent.best};
  if (found.best.walk.has_failed()) found.best.walk = walk(agent_, found.best.placement);
  for (auto& [rank, path] : by_promise) found.two_runs.push_back(std::move(path));
  return found;
}

}  // namespace dualmem
