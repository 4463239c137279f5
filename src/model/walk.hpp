// The plain simulator: the definition of the model, against which every fast path is tested.
#pragma once

#include <cstdint>
#include <vector>

#include "model/agent.hpp"

namespace dualmem {

struct Configuration {
  Gadget gadget;
  std::int64_t position = 0;  ///< -1 or the gadget's size once the agent has stepped off.
  State state = 0;

  [[nodiscard]] bool on_gadget() const {
    return position >= 0 && position < static_cast<std::int64_t>(gadget.size());
  }
  [[nodiscard]] Node node() const { return gadget[static_cast<std::size_t>(position)]; }
  friend bool operator==(const Configuration& a, const Configuration& b) {
    return a.position == b.position && a.state == b.state && a.gadget == b.gadget;
  }
};

[[nodiscard]] inline Configuration initial_configuration(const Placement& placement) {
  return {placement.gadget, static_cast<std::int64_t>(placement.start), 0};
}

/// One move from a node of the gadget. False, with nothing changed, if the entry is undefined.
inline bool step(const Table& table, Configuration& now) {
  Node& node = now.gadget[static_cast<std::size_t>(now.position)];
  const std::optional<Entry>& entry = table.at(now.state, node.symbol);
  if (!entry) return false;
  node.symbol = entry->written;
  now.state = entry->next;
  now.position += node.side_of(entry->port) == Side::right ? 1 : -1;
  return true;
}

/// The same, by the endpoint rule on an endpoint.
inline bool step(const Agent& agent, Configuration& now) {
  return step(agent.table_for(now.node()), now);
}

/// A table alone never explores, and a whole algorithm never exits.
enum class Outcome : std::uint8_t {
  loops,
  exits_left,
  exits_right,
  undefined_entry,
  unfinished,
  explores,
  stops_early  ///< On an undefined entry of an agent that stops there.
};

struct Walk {
  Outcome outcome = Outcome::unfinished;
  /// Moves made, the one off the gadget included; for a loop, until a configuration first recurs.
  std::uint64_t moves = 0;
  std::uint64_t cycle_length = 0;  ///< Zero unless the agent loops.

  [[nodiscard]] bool has_left() const {
    return outcome == Outcome::exits_left || outcome == Outcome::exits_right;
  }
  [[nodiscard]] bool is_done() const { return has_left() || outcome == Outcome::explores; }
  /// The agent will never be done.
  [[nodiscard]] bool has_failed() const {
    return outcome == Outcome::loops || outcome == Outcome::stops_early;
  }
};

inline constexpr std::uint64_t default_move_limit = 4'000'000'000;

/// Runs until the agent steps off the gadget, has visited all of the path, or a configuration
/// recurs, by Brent's method.
[[nodiscard]] Walk walk(const Agent& agent, const Configuration& from,
                        std::uint64_t move_limit = default_move_limit);
[[nodiscard]] Walk walk(const Agent& agent, const Placement& placement,
                        std::uint64_t move_limit = default_move_limit);

/// The same in place. Of a loop it gives the cycle, and the moves until that was noticed.
[[nodiscard]] Walk walk_on(const Agent& agent, Configuration& now, std::uint64_t move_limit);

/// The configurations after 0, 1, ... moves: `moves` + 1 of them, or fewer if the walk ends.
[[nodiscard]] std::vector<Configuration> trace(const Agent& agent, Configuration from,
                                               std::uint64_t moves);

}  // namespace dualmem
