#include "search/flow/flow_graph.hpp"

#include <algorithm>
#include <limits>

#include "search/kernel/numbering.hpp"

namespace dualmem {
namespace {

constexpr std::size_t max_block = 6;
constexpr std::size_t usual_arcs = 64;
constexpr std::size_t max_situations = 20'000;
/// A visit that takes longer is taken to be a loop, for which there is a trap instead.
constexpr unsigned max_visit = 2'000;

enum : std::uint8_t { inner, outer, not_entered };

struct Situation {
  std::array<Code, max_block> nodes{};
  std::uint8_t inner_memory = 0;
  std::uint8_t outer_memory = 0;
  std::uint8_t side = inner;

  [[nodiscard]] std::uint64_t hash() const {
    std::uint64_t sum = (inner_memory * 256U + outer_memory) * 2 + side;
    for (const Code node : nodes) sum = sum * 31 + node;
    return sum;
  }
  friend bool operator==(const Situation&, const Situation&) = default;
};

/// A visit crosses two edges. Crossings are numbered by direction, memory and state.
struct Arc {
  std::uint32_t from, to;
  std::array<std::uint16_t, 2> crossings;
  std::array<std::int16_t, 2> signs;
};

class Graph {
 public:
  Graph(const Table& table, const CodedTable& coded, std::size_t block, unsigned max_memories)
      : coded_(coded), states_(table.states()), block_(static_cast<int>(block)) {
    // The memories are the lists of up to so many states, the shorter ones first.
    while (memories_ + full_ * states_ <= max_memories) {
      full_ *= states_;
      memories_ += full_;
    }
    happens_.resize(std::size_t{memories_} * states_);
    situations_.number({.side = not_entered});
    arcs_.reserve(usual_arcs);
    entered_.reserve(usual_arcs);
  }

  /// False if a visit reads an undefined entry or the situations are too many.
  bool build(CodesView picks) {
    for (unsigned state = 0; state < states_; ++state) {
      Situation fresh;
      picks.copy(fresh.nodes.data(), block_, std::size_t{state} * block_);
      if (!visit(0, fresh, state)) return false;
    }
    for (std::size_t arcs = 0; arcs != arcs_.size();) {
      arcs = arcs_.size();
      for (std::uint32_t i = 1; i < situations_.size(); ++i) {
        if (!visit_again(i) || situations_.size() > max_situations) return false;
        if (arcs_.size() > max_small_names * (max_situations + 1)) return false;
      }
    }
    return true;
  }

  /// Changes the weights until they serve, or `corrections` times.
  bool correct(unsigned corrections) {
    weights_.assign(2 * happens_.size(), 0);
    std::vector<std::int64_t> saved;  // Weights that recur will never serve (Brent's method).
    for (unsigned made = 0; const std::optional<std::uint32_t> end = find_fault(); ++made) {
      if (made == corrections || weights_ == saved) return false;
      if ((made & (made - 1)) == 0) saved = weights_;
      std::uint32_t at = *end;
      do {
        const Arc& arc = arcs_[parents_[at]];
        for (const int i : {0, 1}) weights_[arc.crossings[i]] += arc.signs[i];
        at = arc.from;
      } while (at != 0 && at != *end);
    }
    return true;
  }

  [[nodiscard]] Flow flow(CodesView picks) const {
    Flow found;
    for (; !picks.empty(); picks.remove_prefix(block_)) {
      found.picks.push_back(decode(picks.substr(0, block_)));
    }
    for (unsigned memory = 0; memory < memories_; ++memory) {
      found.outward.emplace_back();
      found.inward.emplace_back();
      for (unsigned state = 0; state < states_; ++state) {
        const unsigned i = memory * states_ + state;
        found.outward.back().push_back({weights_[happens_.size() + i], after(memory, state)});
        found.inward.back().push_back({weights_[i], after(memory, state), happens_[i] != 0});
      }
    }
    return found;
  }

 private:
  [[nodiscard]] unsigned after(unsigned memory, unsigned state) const {
    const unsigned longer = memory * states_ + state + 1;
    const unsigned first_full = memories_ - full_;
    return longer < memories_ ? longer : first_full + (longer - memories_) % full_;
  }

  bool visit_again(std::uint32_t i) {
    const Situation from = situations_[i];
    entered_.resize(std::size_t{situations_.size()} * states_);
    for (unsigned state = 0; state < states_; ++state) {
      const bool can_return =
          from.side == inner || happens_[from.outer_memory * states_ + state] != 0;
      if (!can_return || entered_[i * states_ + state]) continue;
      entered_[i * states_ + state] = true;
      if (!visit(i, from, state)) return false;
    }
    return true;
  }

  void cross(Situation& now, bool outward, unsigned state, Arc& arc, int step) {
    const unsigned memory = now.side == inner ? now.inner_memory : now.outer_memory;
    const unsigned crossing = memory * states_ + state;
    if (!outward) happens_[crossing] = 1;
    arc.crossings[step] = static_cast<std::uint16_t>(crossing + (outward ? happens_.size() : 0));
    arc.signs[step] = now.side == inner ? 1 : -1;
    if (now.side == inner) now.inner_memory = static_cast<std::uint8_t>(after(memory, state));
    if (now.side == outer) now.outer_memory = static_cast<std::uint8_t>(after(memory, state));
  }

  bool visit(std::uint32_t from, Situation now, unsigned state) {
    Arc arc{.from = from};
    cross(now, now.side == inner, state, arc, 0);
    int position = now.side == inner ? 0 : block_ - 1;
    for (unsigned moves = 0; position >= 0 && position < block_; ++moves) {
      const CodedTable::Move move = coded_.move(static_cast<State>(state), now.nodes[position]);
      if (move.direction == 0 || moves == max_visit) return false;
      now.nodes[position] = move.node;
      state = move.next;
      position += move.direction;
    }
    now.side = position < 0 ? inner : outer;
    cross(now, now.side == outer, state, arc, 1);
    arc.to = situations_.number(now);
    arcs_.push_back(arc);
    return true;
  }

  /// A situation on a cycle of parents, if those of `from` lead to one.
  [[nodiscard]] std::optional<std::uint32_t> cycle_behind(std::uint32_t from) const {
    for (std::size_t i = 0; i < situations_.size() && from != 0; ++i) {
      from = arcs_[parents_[from]].from;
    }
    return from == 0 ? std::nullopt : std::optional(from);
  }

  /// Bellman and Ford. The parents of the result are a path that is not positive, or a negative
  /// cycle. It stops at the first fault, which Boost's search can only do by an exception.
  std::optional<std::uint32_t> find_fault() {
    constexpr std::int64_t unreached = std::numeric_limits<std::int64_t>::max() / 2;
    least_.assign(situations_.size(), unreached);
    parents_.resize(situations_.size());
    least_[0] = 0;
    for (;;) {
      std::uint32_t changed = 0;
      for (std::uint32_t i = 0; i < arcs_.size(); ++i) {
        const Arc& arc = arcs_[i];  // An earlier arc leads to its beginning.
        const std::int64_t sum = least_[arc.from] + arc.signs[0] * weights_[arc.crossings[0]] +
                                 arc.signs[1] * weights_[arc.crossings[1]];
        if (sum >= least_[arc.to]) continue;
        changed = arc.to;
        least_[changed] = sum;
        parents_[changed] = i;
        if (sum < 1 && situations_[changed].side == outer) {
          return cycle_behind(changed).value_or(changed);
        }
      }
      if (changed == 0) return std::nullopt;
      if (const auto on_cycle = cycle_behind(changed)) return on_cycle;
    }
  }

  const CodedTable& coded_;
  unsigned states_;
  int block_;
  unsigned memories_ = 1;
  unsigned full_ = 1;                ///< How many of the memories are full histories.
  std::vector<char> happens_;        ///< For each inward crossing.
  Numbering<Situation> situations_;  ///< The first stands for a block not yet entered.
  std::vector<char> entered_;        ///< For each of them and each state.
  std::vector<Arc> arcs_;
  std::vector<std::int64_t> weights_, least_;
  std::vector<std::uint32_t> parents_;
};

}  // namespace

std::optional<Flow> find_weights(const Table& table, const CodedTable& coded, CodesView picks,
                                 unsigned memories, unsigned corrections) {
  assert(picks.size() <= max_block * table.states());
  Graph graph(table, coded, picks.size() / table.states(), memories);
  if (!graph.build(picks) || !graph.correct(corrections)) return std::nullopt;
  return graph.flow(picks);
}

}  // namespace dualmem
