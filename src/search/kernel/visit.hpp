// The walk on an endless adversary, from one fresh node to the next.
#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "model/agent.hpp"

namespace dualmem {

/// A node as one character: twice the symbol, plus 1 if port 0 leads right, plus endpoint_code.
using Code = char16_t;
using Codes = std::u16string;
using CodesView = std::u16string_view;
inline constexpr unsigned endpoint_code = 2 * max_symbols;

[[nodiscard]] constexpr Code encode(Node node) {
  return static_cast<Code>(2 * node.symbol + (node.port_zero == Side::right ? 1 : 0) +
                           (node.is_endpoint ? endpoint_code : 0));
}
[[nodiscard]] Codes encode(const Gadget& gadget);
/// The codes of fresh_nodes, in order.
[[nodiscard]] Codes fresh_codes(const Table& table);
[[nodiscard]] Gadget decode(CodesView nodes);

/// An agent that acts on coded nodes. Making one takes time for each entry.
class CodedTable {
 public:
  struct Move {
    State next = 0;
    Code node = 0;
    int direction = 0;  ///< 1 for right, -1 for left, 0 if the entry is undefined.
  };

  CodedTable(const Table& table);
  CodedTable(const Agent& agent);

  [[nodiscard]] Move move(State state, Code node) const {
    if (node >= endpoint_code) [[unlikely]] {
      return moves_[(states_ + state) * kinds_ + node - endpoint_code];
    }
    return moves_[state * kinds_ + node];
  }

 private:
  void add_rows(const Table& table, unsigned flag);

  std::size_t states_, kinds_;
  std::vector<Move> moves_;  ///< A row for each state, and then one for each on an endpoint.
};

/// Between calls the agent has just stepped off the nodes that it has visited.
class Visit {
 public:
  Visit(const CodedTable& table, const Adversary& adversary, std::size_t max_nodes,
        State first_state = 0);
  Visit(CodedTable&&, const Adversary&, std::size_t, State = 0) = delete;

  /// Enters the fresh node and walks until the next one. False, which ends the visit, if that takes
  /// more than `max_nodes` nodes, more than `move_limit` moves in all, or an undefined entry.
  bool add_node(std::uint64_t move_limit);

  [[nodiscard]] std::uint64_t moves() const { return moves_; }
  [[nodiscard]] State state() const { return state_; }
  [[nodiscard]] Side side() const { return position_ < first_ ? Side::left : Side::right; }
  /// The positions on the adversary of the first visited node, and of the one after the last.
  [[nodiscard]] std::int64_t first() const { return first_ - origin_; }
  [[nodiscard]] std::int64_t end() const { return end_ - origin_; }
  /// The lowest and the highest position that the last call has touched.
  [[nodiscard]] std::pair<std::int64_t, std::int64_t> sweep() const {
    return {lowest_ - origin_, highest_ - origin_};
  }
  [[nodiscard]] CodesView nodes() const {
    return {tape_.data() + first_, static_cast<std::size_t>(end_ - first_)};
  }

 private:
  const CodedTable& table_;
  const Adversary& adversary_;
  std::int64_t max_nodes_;
  Codes tape_;
  std::int64_t origin_, position_, first_, end_;  ///< Places in tape_.
  std::int64_t lowest_ = 0, highest_ = 0;
  State state_;
  std::uint64_t moves_ = 0;
};

}  // namespace dualmem
