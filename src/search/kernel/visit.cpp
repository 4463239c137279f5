#include "search/kernel/visit.hpp"

#include <algorithm>

#include "model/symmetry.hpp"
#include "support/interrupt.hpp"

namespace dualmem {

Codes encode(const Gadget& gadget) {
  Codes nodes;
  for (const Node node : gadget) nodes += encode(node);
  return nodes;
}

Codes fresh_codes(const Table& table) {
  Codes codes = encode(fresh_nodes(table));
  std::ranges::sort(codes);
  return codes;
}

Gadget decode(CodesView nodes) {
  Gadget gadget;
  gadget.reserve(nodes.size());
  for (const Code node : nodes) {
    gadget.push_back({.symbol = static_cast<Symbol>(node % endpoint_code / 2),
                      .port_zero = node % 2 != 0 ? Side::right : Side::left,
                      .is_endpoint = node >= endpoint_code});
  }
  return gadget;
}

CodedTable::CodedTable(Agent agent)
    : agent_(std::move(agent)),
      inner_(agent_.table.entries().data()),
      of_endpoints_(agent_.endpoints ? agent_.endpoints->entries.entries().data() : nullptr),
      symbols_(agent_.table.symbols()) {}

Visit::Visit(const Agent& agent, const Adversary& adversary, std::size_t max_nodes,
             State first_state)
    : table_(agent),
      adversary_(adversary),
      max_nodes_(static_cast<std::int64_t>(max_nodes)),
      tape_(2 * max_nodes + 1, Code{}),
      origin_(max_nodes_ - static_cast<std::int64_t>(adversary.start)),
      position_(max_nodes_),
      first_(max_nodes_),
      end_(max_nodes_),
      state_(first_state) {}

bool Visit::add_node(std::uint64_t move_limit) {
  if (end_ - first_ == max_nodes_) return false;
  allow_interrupt();
  Code* const tape = tape_.data();
  tape[position_] = encode(adversary_.at(position_ - origin_));
  if (position_ < first_) {
    --first_;
  } else {
    ++end_;
  }
  const std::int64_t first = first_;
  const std::int64_t end = end_;
  std::int64_t position = position_;
  std::uint64_t moves = moves_;
  State state = state_;
  std::int64_t lowest = position;
  std::int64_t highest = position;
  for (; position >= first && position < end && moves < move_limit; ++moves) {
    const CodedTable::Move move = table_.move(state, tape[position]);
    if (move.direction == 0) break;
    lowest = std::min(lowest, position);
    highest = std::max(highest, position);
    tape[position] = move.node;
    state = move.next;
    position += move.direction;
  }
  lowest_ = lowest;
  highest_ = highest;
  position_ = position;
  moves_ = moves;
  state_ = state;
  return position < first || position >= end;
}

}  // namespace dualmem
