// Two ways to notice that a configuration has recurred, both by Brent's method. A watch hears of
// every change to a cell, and then of the agent after its move.
#pragma once

#include <cstdint>

#include "trees/tree.hpp"

namespace dualmem::trees {

/// All of a configuration that is not in the cells.
template <typename AgentState>
struct Whereabouts {
  Node node;
  Node token_node;
  Port entry = null_port;  ///< Unless the model has it, always null_port.
  AgentState state = {};
  bool holds_token = false;

  friend bool operator==(const Whereabouts&, const Whereabouts&) = default;
};

/// It watches the agent alone, and starts again whenever the memory or the token changes. That
/// costs nearly nothing, and finds the loops that the built-in algorithms have on trees.
template <typename AgentState, typename Cells>
class IdleWatch {
 public:
  void note(Node, const auto&, const auto&) {}

  [[nodiscard]] bool repeats(const Whereabouts<AgentState>& now, const Cells&, bool world_changed) {
    if (!world_changed && now.node == node_ && now.state == state_) return true;
    if (world_changed || ++age_ == span_) {
      span_ = world_changed ? 1 : 2 * span_;
      age_ = 0;
      node_ = now.node;
      state_ = now.state;
    }
    return false;
  }
  [[nodiscard]] std::uint64_t period() const { return age_ + 1; }

 private:
  Node node_ = 0;
  AgentState state_ = AgentState::terminated;
  std::uint64_t age_ = 0;
  std::uint64_t span_ = 1;
};

/// It keeps a copy of the cells and counts those that differ from it, so it finds every loop.
template <typename AgentState, typename Cells>
class FullWatch {
 public:
  void note(Node node, const auto& before, const auto& after) {
    if (span_ == 0) return;
    differing_ += cells_[node].holds_same(before) ? 1 : 0;
    differing_ -= cells_[node].holds_same(after) ? 1 : 0;
  }

  [[nodiscard]] bool repeats(const Whereabouts<AgentState>& now, const Cells& cells, bool) {
    if (differing_ == 0 && span_ != 0 && now == agent_) return true;
    if (++age_ >= span_) {
      span_ = 2 * age_;
      age_ = 0;
      differing_ = 0;
      agent_ = now;
      cells_ = cells;
    }
    return false;
  }
  [[nodiscard]] std::uint64_t period() const { return age_ + 1; }

 private:
  Cells cells_ = {};
  Whereabouts<AgentState> agent_ = {};
  Node differing_ = 0;
  std::uint64_t age_ = 0;
  std::uint64_t span_ = 0;  ///< 0 until there is a copy.
};

}  // namespace dualmem::trees
