// The model around an algorithm: it shows the agent its node, carries out the step, and says when
// the run has ended. Single runs and the exhaustive search share it, as do the built-in algorithms
// and programs, whose differences are in their rules.
#pragma once

#include <cstdint>
#include <optional>

#include "program/memo.hpp"
#include "trees/explore.hpp"
#include "trees/explorer.hpp"
#include "trees/loop_watch.hpp"
#include "trees/port_graph.hpp"

namespace dualmem::trees {

template <typename Contents, typename FieldSet>
struct Cell {
  Contents memory = {};
  FieldSet unchosen = 0;  ///< In the exhaustive search, the fields that have no value yet.
  bool entered = false;   ///< The observer's record, which the agent cannot read.

  [[nodiscard]] bool holds_same(const Cell& other) const {
    return memory == other.memory && unchosen == other.unchosen;
  }
};

template <Algorithm algorithm>
struct BuiltInRules {
  using Contents = NodeMemory;
  using FieldSet = Fields;
  using AgentState = State;
  static constexpr bool has_token = algorithm == Algorithm::token;
  static constexpr bool ends_at_last_node = algorithm == Algorithm::rotor;
  static constexpr bool must_stop_at_start = true;

  [[nodiscard]] static bool stops(const Step<NodeMemory>& step) {
    return step.state == State::terminated;
  }
  [[nodiscard]] static Port entry(Node, Port) { return null_port; }
};

struct ProgramRules {
  using Contents = program::Code;
  using FieldSet = program::VariableSet;
  using AgentState = program::Code;
  program::Memo* memo;
  const EntryPorts* entries;  ///< Null unless the model has the port of entry.
  bool ends_at_last_node;
  bool has_token = memo->program().model().token;
  static constexpr bool must_stop_at_start = false;

  [[nodiscard]] static bool stops(const Step<Contents, AgentState>& step) {
    return step.move == null_port;
  }
  [[nodiscard]] Port entry(Node from, Port port) const {
    return entries != nullptr ? entries->after(from, port) : null_port;
  }
};

template <typename Rules>
using CellOf = Cell<typename Rules::Contents, typename Rules::FieldSet>;

/// `Cells` is a vector, or an array where worlds are copied often.
template <typename Rules, typename Cells, template <typename, typename> typename Watch>
struct World {
  using AgentState = typename Rules::AgentState;

  Rules rules;
  Cells cells;
  Node size;
  Node start;
  std::uint64_t move_limit;

  Whereabouts<AgentState> agent{start, start, null_port, {}, rules.has_token};
  std::uint64_t moves = 0;
  Node visited = 0;
  Node newest = start;  ///< The node that was found last, and when.
  std::uint64_t newest_after = 0;
  bool terminated = false;
  Watch<AgentState, Cells> watch = {};

  [[nodiscard]] const CellOf<Rules>& cell() const { return cells[agent.node]; }

  [[nodiscard]] Token token() const {
    if (!rules.has_token) return Token::elsewhere;
    if (agent.holds_token) return Token::held;
    return agent.token_node == agent.node ? Token::here : Token::elsewhere;
  }

  [[nodiscard]] program::Situation situation(const PortGraph& graph) const {
    return {agent.state, cell().memory, graph.degree(agent.node),
            agent.entry, token(),       cell().unchosen};
  }

  /// Counts the agent's node. True if that ends the run, as the last node does for the rotor.
  [[nodiscard]] bool arrive() {
    if (cell().entered) return false;
    cells[agent.node].entered = true;
    newest = agent.node;
    newest_after = moves;
    return ++visited == size && rules.ends_at_last_node;
  }

  [[nodiscard, gnu::always_inline]] std::optional<Ending> carry_out(
      const Step<typename Rules::Contents, AgentState>& step, const PortGraph& graph,
      typename Rules::FieldSet unchosen = 0) {
    const bool changed = step.memory != cell().memory || step.token != token();
    watch.note(agent.node, cell(), CellOf<Rules>{step.memory, unchosen});
    cells[agent.node].memory = step.memory;
    cells[agent.node].unchosen = unchosen;
    agent.state = step.state;
    agent.holds_token = step.token == Token::held;
    if (Rules::stops(step)) {
      terminated = true;
      if (visited < size) return Ending::stops_early;
      return agent.node == start ? Ending::explored : Ending::stops_elsewhere;
    }
    if (step.move == null_port || step.move > graph.degree(agent.node)) return Ending::no_such_port;
    if (moves == move_limit) return Ending::unfinished;
    agent.entry = rules.entry(agent.node, step.move);
    agent.node = graph.follow(agent.node, step.move);
    ++moves;
    if (agent.holds_token) agent.token_node = agent.node;
    if (watch.repeats(agent, cells, changed)) return Ending::loops;
    return std::nullopt;
  }

  /// Without an `ending`, the run has ended at the last node. A program that has visited every node
  /// has explored, whatever it does then, and unless it stops, its later moves do not count.
  [[nodiscard]] RunResult result(std::optional<Ending> ending) const {
    if (!ending || (!Rules::must_stop_at_start && visited == size)) {
      if (!terminated) return {Ending::explored, newest_after, visited, newest, false};
      ending = Ending::explored;
    }
    const std::uint64_t period = ending == Ending::loops ? watch.period() : 0;
    return {*ending, moves, visited, agent.node, terminated, period};
  }
};

/// Calls `action` with the algorithm's rules, so that each gets an inner loop of its own.
template <typename Action>
auto with_rules(Algorithm algorithm, Action action) {
  if (algorithm == Algorithm::cleanmem) return action(BuiltInRules<Algorithm::cleanmem>{});
  if (algorithm == Algorithm::token) return action(BuiltInRules<Algorithm::token>{});
  return action(BuiltInRules<Algorithm::rotor>{});
}

/// The same for a program on this graph.
template <typename Action>
auto with_rules(program::Memo& memo, const PortGraph& graph, bool ends_at_last_node,
                Action action) {
  if (!memo.program().model().entry) return action(ProgramRules{&memo, nullptr, ends_at_last_node});
  const EntryPorts entries(graph);
  return action(ProgramRules{&memo, &entries, ends_at_last_node});
}

}  // namespace dualmem::trees
