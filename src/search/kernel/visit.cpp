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

CodedTable::CodedTable(const Table& table)
    : states_(table.states()), kinds_(std::size_t{2} * table.symbols()) {
  add_rows(table, 0);
}

CodedTable::CodedTable(const Agent& agent) : CodedTable(agent.table) {
  if (agent.endpoints) add_rows(agent.endpoints->entries, endpoint_code);
}

void CodedTable::add_rows(const Table& table, unsigned flag) {
  std::size_t place = moves_.size();
  moves_.resize(place + states_ * kinds_);
  for (const std::optional<Entry>& entry : table.entries()) {
    for (unsigned side = 0; side < 2; ++side, ++place) {
      if (!entry) continue;
      moves_[place] = {entry->next, static_cast<Code>(flag + 2U * entry->written + side),
                       side == entry->port ? -1 : 1};
    }
  }
}

Visit::Visit(const CodedTable& table, const Adversary& adversary, std::size_t max_nodes,
             State first_state)
    : table_(table),
      adversary_(adversary),
      max_nodes_(static_cast<std::int64_t>(max_nodes)),
      tape_(2 * max_nodes + 3, Code{}),
      origin_(max_nodes_ + 1 - static_cast<std::int64_t>(adversary.start)),
      position_(max_nodes_ + 1),
      first_(max_nodes_ + 1),
      end_(max_nodes_ + 1),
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
  Code node = tape[position];
  for (; position >= first && position < end && moves < move_limit; ++moves) {
    const CodedTable::Move move = table_.move(state, node);
    if (move.direction == 0) break;
    lowest = std::min(lowest, position);
    highest = std::max(highest, position);
    // Both neighbours are read while the move is being looked up, which nearly halves its time.
    const Code left = tape[position - 1];
    const Code right = tape[position + 1];
    tape[position] = move.node;
    node = move.direction > 0 ? right : left;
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
