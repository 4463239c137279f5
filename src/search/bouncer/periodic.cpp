#include "search/bouncer/periodic.hpp"

#include <algorithm>
#include <bit>

namespace dualmem {
namespace {

constexpr Bits all_nodes = first_nodes(max_packed_nodes);

constexpr unsigned middle = max_packed_nodes / 2;

/// They lie side by side, and counting bits is a library call on the plainest x86-64.
unsigned nodes_seen(const PackedWalk& walk) {
  return walk.seen == 0 ? 0 : 32 - std::countl_zero(walk.seen) - std::countr_zero(walk.seen);
}

/// The nodes that one word puts on one side of the centre.
struct Extension {
  std::uint16_t period;
  Bits ports;
  Planes symbols;
};

/// Copies the `period` bits at one end of the centre outwards. The centre is bits low to high - 1.
Bits repeat(Bits bits, unsigned low, unsigned high, unsigned period, Side side) {
  const std::uint64_t mask = (std::uint64_t{1} << period) - 1;
  const std::uint64_t word = bits & mask << (side == Side::left ? low : high - period);
  std::uint64_t copies = word;
  for (unsigned reach = period; reach <= max_packed_nodes; reach *= 2) {
    copies |= side == Side::left ? copies >> reach : copies << reach;
  }
  return static_cast<Bits>(copies ^ word) & all_nodes;
}

void find_extensions(std::vector<Extension>& found, const LazyWalk& centre, unsigned max_period,
                     Side side) {
  found.clear();
  const auto low = static_cast<unsigned>(std::countr_zero(centre.now.nodes));
  const auto high = static_cast<unsigned>(std::bit_width(centre.now.nodes));
  for (unsigned period = 1; period <= std::min(max_period, high - low); ++period) {
    Extension extension{
        static_cast<std::uint16_t>(period), repeat(centre.now.ports, low, high, period, side), {}};
    for (unsigned k = 0; k < extension.symbols.size(); ++k) {
      extension.symbols[k] = repeat(centre.first_symbols[k], low, high, period, side);
    }
    const auto same = [&](const Extension& other) {
      return other.ports == extension.ports && other.symbols == extension.symbols;
    };
    if (std::none_of(found.begin(), found.end(), same)) found.push_back(extension);
  }
}

PackedWalk extended(PackedWalk walk, const Extension& left, const Extension& right) {
  walk.nodes = all_nodes;
  walk.moves = 0;
  walk.ports |= left.ports | right.ports;
  for (unsigned k = 0; k < walk.symbols.size(); ++k) {
    walk.symbols[k] |= left.symbols[k] | right.symbols[k];
  }
  return walk;
}

struct Guess {
  std::uint32_t centre;
  std::uint16_t left_period, right_period;
};

/// Hands to the words as much of the centre as continues them.
Adversary to_adversary(const Placement& placement, const Guess& guess) {
  const Gadget& nodes = placement.gadget;
  std::size_t first = 0;
  std::size_t end = nodes.size();
  const Adversary whole{{nodes.begin(), nodes.begin() + guess.left_period},
                        nodes,
                        {nodes.end() - guess.right_period, nodes.end()}};
  const auto at = [&](std::size_t i, std::int64_t offset) {
    return whole.at(static_cast<std::int64_t>(i) + offset);
  };
  const std::int64_t left = guess.left_period;
  const std::int64_t right = guess.right_period;
  while (first < placement.start && nodes[first] == at(first, -left)) ++first;
  while (end - 1 > placement.start && nodes[end - 1] == at(end - 1, right)) --end;
  const auto from = static_cast<std::int64_t>(first);
  const auto to = static_cast<std::int64_t>(end);
  return {whole.slice(from - left, from), whole.slice(from, to), whole.slice(to, to + right),
          placement.start - first};
}

/// Runs guesses in batches and ranks those that are slow. A batch takes as long as its slowest
/// walk, so a short first run weeds out the many that leave at once.
class Screen {
 public:
  Screen(const PackedTable& table, unsigned nodes_before, const Guesses& guesses)
      : table_(table),
        nodes_before_(nodes_before),
        guesses_(guesses),
        known_(std::size_t{guesses.moves + 1} * 32) {}

  void add(const Guess& guess, const PackedWalk& walk) {
    if (first_.add(guess, walk)) weed();
  }

  std::vector<Guess> best() {
    weed();
    rank();
    const auto wanted = static_cast<std::ptrdiff_t>(std::min(guesses_.wanted, ranks_.size()));
    std::partial_sort(ranks_.begin(), ranks_.begin() + wanted, ranks_.end());
    ranks_.resize(static_cast<std::size_t>(wanted));
    std::vector<Guess> found;
    found.reserve(ranks_.size());
    for (const auto& [distance, index] : ranks_) found.push_back(slow_[index]);
    return found;
  }

 private:
  static constexpr unsigned first_moves = 56;

  struct Batch {
    /// True once it is full.
    bool add(const Guess& guess, const PackedWalk& walk) {
      guesses[lanes.size] = guess;
      lanes.push(walk);
      return lanes.full();
    }
    Lanes lanes;
    std::array<Guess, Lanes::capacity> guesses;
  };

  void weed() {
    Lanes& lanes = first_.lanes;
    run_lanes(table_, lanes, first_moves);
    for (unsigned lane = 0; lane < lanes.size; ++lane) {
      if (lanes.moves[lane] == first_moves && second_.add(first_.guesses[lane], lanes[lane]))
        rank();
    }
    lanes.clear();
  }

  void rank() {
    Lanes& lanes = second_.lanes;
    run_lanes(table_, lanes, guesses_.moves - first_moves);
    for (unsigned lane = 0; lane < lanes.size; ++lane) {
      const PackedWalk walk = lanes[lane];
      // Guesses that took as many moves on as many nodes nearly always behave alike.
      auto known = known_[std::size_t{walk.moves} * 32 + nodes_seen(walk)];
      if (known) continue;
      const std::uint32_t score = slowness(table_, walk, nodes_before_);
      if (score < least_slowness) continue;
      known = true;
      ranks_.emplace_back(distance(score, guesses_.ideal), slow_.size());
      slow_.push_back(second_.guesses[lane]);
    }
    lanes.clear();
  }

  Batch first_, second_;
  const PackedTable& table_;
  unsigned nodes_before_;
  const Guesses& guesses_;
  std::vector<bool> known_;
  std::vector<Guess> slow_;
  /// The distance from the ideal, and the index in slow_.
  std::vector<std::pair<std::uint32_t, std::size_t>> ranks_;
};

}  // namespace

std::uint32_t slowness(const PackedTable& table, const PackedWalk& walk, unsigned nodes_before) {
  const auto seen = nodes_seen(walk);
  if (seen <= nodes_before || (walk.on_gadget() && !table.defines(walk.entry()))) return 0;
  return walk.moves * 256 / (seen * seen - nodes_before * nodes_before);
}

PackedWalk pack(const Adversary& adversary) {
  PackedWalk walk{.at = Bits{1} << middle};
  for (unsigned bit = 1; bit <= max_packed_nodes; ++bit) {
    walk.add_node(Bits{1} << bit,
                  adversary.at(static_cast<std::int64_t>(adversary.start + bit) - middle));
  }
  return walk;
}

std::vector<Adversary> slow_adversaries(const Frontier& frontier, const Guesses& guesses) {
  Screen screen(frontier.table(), frontier.nodes(), guesses);
  std::vector<Extension> lefts;
  std::vector<Extension> rights;
  for (std::uint32_t i = 0; i < std::min(guesses.centres, frontier.walks().size()); ++i) {
    LazyWalk centre = frontier.walks()[i];
    centre.move_right((max_packed_nodes - frontier.nodes()) / 2);
    find_extensions(lefts, centre, guesses.max_period, Side::left);
    find_extensions(rights, centre, guesses.max_period, Side::right);
    for (const Extension& left : lefts) {
      for (const Extension& right : rights) {
        screen.add({i, left.period, right.period}, extended(centre.now, left, right));
      }
    }
  }
  std::vector<Adversary> adversaries;
  for (const Guess& guess : screen.best()) {
    adversaries.push_back(to_adversary(frontier.walks()[guess.centre].placement(), guess));
  }
  return adversaries;
}

}  // namespace dualmem
