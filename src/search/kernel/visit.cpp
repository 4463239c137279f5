#include "search/kernel/visit.hpp"

#include <algorithm>

#include "model/symmetry.hpp"

namespace dualmem {

std::string encode(const Gadget& gadget) {
  std::string nodes;
  for (const Node node : gadget) nodes += encode(node);
  return nodes;
}

std::string fresh_codes(const Table& table) {
  std::string codes = encode(fresh_nodes(table));
  std::ranges::sort(codes);
  return codes;
}

Gadget decode(std::string_view nodes) {
  Gadget gadget;
  gadget.reserve(nodes.size());
  for (const char node : nodes) {
    gadget.push_back({.symbol = static_cast<Symbol>(node % endpoint_code / 2),
                      .port_zero = node % 2 != 0 ? Side::right : Side::left,
                      .is_endpoint = node >= endpoint_code});
  }
  return gadget;
}

CodedTable::CodedTable(const Agent& agent) {
  const auto add_moves = [&](Node node) {
    const Table& table = agent.table_for(node);
    for (State state = 0; state < static_cast<State>(table.states()); ++state) {
      const std::optional<Entry>& entry = table.at(state, node.symbol);
      if (!entry) continue;
      moves_[state][static_cast<unsigned char>(encode(node))] = {
          entry->next, encode(Node{entry->written, node.port_zero, node.is_endpoint}),
          static_cast<std::int16_t>(node.side_of(entry->port) == Side::right ? 1 : -1)};
    }
  };
  std::ranges::for_each(fresh_nodes(agent.table), add_moves);
  std::ranges::for_each(fresh_endpoints(agent), add_moves);
}

Visit::Visit(const Agent& agent, const Adversary& adversary, std::size_t max_nodes,
             State first_state)
    : table_(agent),
      adversary_(adversary),
      max_nodes_(static_cast<std::int64_t>(max_nodes)),
      tape_(2 * max_nodes + 1, '\0'),
      origin_(max_nodes_ - static_cast<std::int64_t>(adversary.start)),
      position_(max_nodes_),
      first_(max_nodes_),
      end_(max_nodes_),
      state_(first_state) {}

bool Visit::add_node(std::uint64_t move_limit) {
  if (end_ - first_ == max_nodes_) return false;
  char* const tape = tape_.data();
  tape[position_] = encode(adversary_.at(position_ - origin_));
  if (position_ < first_) {
    --first_;
  } else {
    ++end_;
  }
  // Locals, because a store through a char pointer may alias any member.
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
