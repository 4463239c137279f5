// The walk on an endless adversary, from one fresh node to the next.
#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>

#include "model/agent.hpp"

namespace dualmem {

inline constexpr int endpoint_code = 2 * max_symbols;

/// A node as one byte: twice the symbol, plus 1 if port 0 leads right, plus endpoint_code for one.
[[nodiscard]] constexpr char encode(Node node) {
  return static_cast<char>(2 * node.symbol + (node.port_zero == Side::right ? 1 : 0) +
                           (node.is_endpoint ? endpoint_code : 0));
}
[[nodiscard]] std::string encode(const Gadget& gadget);
/// The codes of fresh_nodes, in order.
[[nodiscard]] std::string fresh_codes(const Table& table);
[[nodiscard]] Gadget decode(std::string_view nodes);

/// An agent that acts on coded nodes with a single lookup.
class CodedTable {
 public:
  struct alignas(4) Move {
    State next = 0;
    char node = 0;
    std::int16_t direction = 0;  ///< 1 for right, -1 for left, 0 if the entry is undefined.
  };

  explicit CodedTable(const Agent& agent);
  [[nodiscard]] Move move(State state, char node) const {
    return moves_[state][static_cast<unsigned char>(node)];
  }

 private:
  std::array<std::array<Move, 2 * std::size_t{endpoint_code}>, max_states> moves_{};
};

/// Between calls the agent has just stepped off the nodes that it has visited.
class Visit {
 public:
  Visit(const Agent& agent, const Adversary& adversary, std::size_t max_nodes,
        State first_state = 0);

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
  [[nodiscard]] std::string_view nodes() const {
    return {tape_.data() + first_, static_cast<std::size_t>(end_ - first_)};
  }

 private:
  CodedTable table_;
  const Adversary& adversary_;
  std::int64_t max_nodes_;
  std::string tape_;
  std::int64_t origin_, position_, first_, end_;  ///< Places in tape_.
  std::int64_t lowest_ = 0, highest_ = 0;
  State state_;
  std::uint64_t moves_ = 0;
};

}  // namespace dualmem
