#include "search/flow/flow.hpp"

#include <algorithm>

#include "search/flow/flow_graph.hpp"

namespace dualmem {
namespace {

/// The walk on blocks that are laid as the agent first enters them. Picks are the coded blocks of
/// all states, one after another.
class BlockWalk {
 public:
  /// It is to visit at most `nodes` nodes, and at most `reach` on either side of the middle edge.
  BlockWalk(const CodedTable& table, std::size_t block, std::size_t nodes, std::size_t reach)
      : table_(table),
        block_(static_cast<std::int64_t>(block)),
        nodes_(static_cast<std::int64_t>(nodes)),
        reach_(static_cast<std::int64_t>(reach)),
        laid_(2 * (nodes + block), Code{}),
        tape_(laid_) {}

  /// The moves until the agent goes further than that; 0 if it reads an undefined entry.
  std::uint64_t run(CodesView picks, State state, std::uint64_t move_limit) {
    std::int64_t position = first_ = end_ = start();
    for (std::uint64_t moves = 0;; ++moves) {
      if (position < first_ || position >= end_) {
        if (end_ - first_ == nodes_ || depth(position) == reach_) return moves;
        lay(picks.substr(state * static_cast<std::size_t>(block_)), position);
      }
      if (moves == move_limit) return moves;
      Code& node = tape_[static_cast<std::size_t>(position)];
      const CodedTable::Move move = table_.move(state, node);
      if (move.direction == 0) return 0;
      node = move.node;
      state = move.next;
      position += move.direction;
    }
  }

  /// Lays this block wherever the agent has not been, as far as its reach.
  void lay_rest(CodesView pick) {
    while (depth(first_ - 1) < reach_) lay(pick, first_ - 1);
    while (depth(end_) < reach_) lay(pick, end_);
  }

  [[nodiscard]] Placement placement() const {
    return {
        decode(laid_.substr(static_cast<std::size_t>(first_), static_cast<std::size_t>(nodes_))),
        static_cast<std::size_t>(start() - first_)};
  }

 private:
  [[nodiscard]] std::int64_t start() const { return nodes_ + block_; }
  /// The number of nodes between this one and the middle edge, which is just left of the start.
  [[nodiscard]] std::int64_t depth(std::int64_t position) const {
    return position < start() ? start() - 1 - position : position - start();
  }

  /// Counts the node as visited, and lays its block if it is the first of one.
  void lay(CodesView pick, std::int64_t position) {
    const bool is_left = position < first_;
    first_ = std::min(first_, position);
    end_ = std::max(end_, position + 1);
    if (depth(position) % block_ != 0) return;
    for (std::int64_t i = 0; i < block_; ++i) {
      const auto at = static_cast<std::size_t>(is_left ? position - i : position + i);
      const Code node = pick[static_cast<std::size_t>(i)];
      tape_[at] = laid_[at] = is_left ? static_cast<Code>(node ^ 1) : node;  // Ports are mirrored.
    }
  }

  const CodedTable& table_;
  std::int64_t block_, nodes_, reach_;
  std::int64_t first_ = 0, end_ = 0;  ///< The visited nodes.
  Codes laid_, tape_;
};

/// Counts through state A's block, and then through what the other states add to its symbols. So
/// the choices that ignore the state come first, and all blocks of a choice share their ports.
bool advance(Codes& offsets, std::size_t block, std::size_t kinds) {
  for (std::size_t i = 0; i < offsets.size(); ++i) {
    offsets[i] = static_cast<Code>(offsets[i] + (i < block ? 1 : 2));
    if (offsets[i] < kinds) return true;
    offsets[i] = 0;
  }
  return false;
}

Codes encode(const std::vector<Gadget>& picks) {
  Codes coded;
  for (const Gadget& pick : picks) coded += encode(pick);
  return coded;
}

}  // namespace

Certificate Flows::operator()(const Table& table) const {
  const CodedTable coded(table);
  const Codes fresh = fresh_codes(table);
  const std::size_t nodes = 16 + 4 * block;
  const std::uint64_t slow = nodes * nodes / 5;
  BlockWalk walk(coded, block, nodes, nodes);
  Codes offsets(table.states() * block, Code{});
  Codes picks = offsets;
  std::size_t tried = 0;
  for (std::size_t choice = 0; choice < choices && tried < tries; ++choice) {
    for (std::size_t i = 0; i < picks.size(); ++i) {
      const int node = offsets[i % block] + (i < block ? 0 : offsets[i]);
      picks[i] = fresh[static_cast<std::size_t>(node) % fresh.size()];
    }
    // A flow would hold the agent whatever its start state.
    State start = 0;
    while (start < table.states() && walk.run(picks, start, slow) == slow) ++start;
    if (start == table.states()) {
      ++tried;
      if (auto flow = find_weights(table, coded, picks, memories, corrections)) return *flow;
    }
    if (!advance(offsets, block, fresh.size())) break;
  }
  return Undecided{};
}

Placement lay_blocks(const Table& table, const std::vector<Gadget>& picks, std::size_t nodes,
                     std::uint64_t move_limit) {
  const CodedTable coded(table);
  BlockWalk walk(coded, picks[0].size(), nodes, nodes);
  walk.run(encode(picks), 0, move_limit);
  return walk.placement();
}

Placement lay_both_sides(const Table& table, const Flow& flow, std::size_t blocks,
                         std::uint64_t move_limit) {
  const CodedTable coded(table);
  const std::size_t block = flow.picks[0].size();
  BlockWalk walk(coded, block, 2 * blocks * block, blocks * block);
  walk.run(encode(flow.picks), 0, move_limit - 1);  // The last move is made from where this ends.
  walk.lay_rest(encode(flow.picks[0]));
  return walk.placement();
}

}  // namespace dualmem
