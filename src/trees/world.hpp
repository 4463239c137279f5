// The model around an algorithm: it shows the agent its node, carries out the step, and says when
// the run has ended. Single runs and the exhaustive search share it.
#pragma once

#include <cstdint>
#include <optional>

#include "trees/explore.hpp"
#include "trees/port_graph.hpp"
#include "trees/profile.hpp"

namespace dualmem::trees {

struct Cell {
  NodeMemory memory;
  bool entered = false;  ///< The observer's record, which the agent cannot read.
  Fields unchosen = 0;   ///< In the exhaustive search, the fields that have no value yet.
};

/// Brent's cycle detection on the agent alone. It starts again whenever the memory or the token
/// changes, so a repeat that it reports is a repeat of the whole configuration.
class LoopWatch {
 public:
  [[nodiscard]] bool repeats(Node node, State state, bool world_changed) {
    if (!world_changed && node == node_ && state == state_) return true;
    if (world_changed || ++age_ == span_) {
      span_ = world_changed ? 1 : 2 * span_;
      age_ = 0;
      node_ = node;
      state_ = state;
    }
    return false;
  }

 private:
  Node node_ = 0;
  State state_ = State::terminated;
  std::uint64_t age_ = 0;
  std::uint64_t span_ = 1;
};

/// `Cells` is a vector, or an array where worlds are copied often.
template <Algorithm algorithm, typename Cells>
struct World {
  Cells cells;
  Node size;
  Node start;
  std::uint64_t move_limit;

  Node node = start;
  State state = State::initial;
  bool holds_token = algorithm == Algorithm::token;
  Node token_node = start;
  std::uint64_t moves = 0;
  Node visited = 0;
  LoopWatch watch = {};

  [[nodiscard]] Token token() const {
    if constexpr (algorithm != Algorithm::token) return Token::elsewhere;
    if (holds_token) return Token::held;
    return token_node == node ? Token::here : Token::elsewhere;
  }

  /// Counts the agent's node. True if that ends the run, as the last node does for the rotor.
  [[nodiscard]] bool arrive() {
    visited += cells[node].entered ? 0 : 1;
    cells[node].entered = true;
    return algorithm == Algorithm::rotor && visited == size;
  }

  [[nodiscard]] std::optional<Ending> carry_out(const Step<NodeMemory>& step,
                                                const PortGraph& graph) {
    const bool changed = step.memory != cells[node].memory || step.token != token();
    cells[node].memory = step.memory;
    state = step.state;
    holds_token = step.token == Token::held;
    if (state == State::terminated) {
      if (visited < size) return Ending::stops_early;
      return node == start ? Ending::explored : Ending::stops_elsewhere;
    }
    if (step.move == null_port || step.move > graph.degree(node)) return Ending::no_such_port;
    if (moves == move_limit) return Ending::unfinished;
    node = graph.follow(node, step.move);
    ++moves;
    if (holds_token) token_node = node;
    if (watch.repeats(node, state, changed)) return Ending::loops;
    return std::nullopt;
  }
};

/// Calls `action.operator()<algorithm>()`, so that each algorithm gets an inner loop of its own.
template <typename Action>
auto with_algorithm(Algorithm algorithm, Action action) {
  if (algorithm == Algorithm::cleanmem) return action.template operator()<Algorithm::cleanmem>();
  if (algorithm == Algorithm::token) return action.template operator()<Algorithm::token>();
  return action.template operator()<Algorithm::rotor>();
}

}  // namespace dualmem::trees
