// An upper bound. Every window of consecutive nodes holds credit that grows with its depth, and
// every move spends some. docs/proofs/upper-bounds.md has the argument for gadgets, and
// docs/proofs/whole-algorithms.md that for paths.
#pragma once

#include <optional>
#include <vector>

#include "model/gadget.hpp"

namespace dualmem {

/// Which marks a potential keeps.
enum class Marks : std::uint8_t { none, stamps, turns, traces, passes };

/// What a node or the agent shows of the walk so far. It has no effect on the walk.
struct Mark {
  std::optional<Entry> stamp;   ///< The agent's latest move from the endpoint.
  std::optional<State> reader;  ///< The state in which the agent last read the node and went left.
  std::optional<bool> turned;   ///< Whether the agent turned at its latest move from the node.
  std::uint8_t passes = 0;      ///< How often it has gone through the node; 2 stands for more too.

  friend auto operator<=>(const Mark&, const Mark&) = default;
};

struct Cell {
  std::optional<Node> node;  ///< None for an inner node from which the agent has yet to move.
  bool is_near = false;      ///< It lies between the cut and the endpoint.
  Mark mark;

  [[nodiscard]] bool is_endpoint() const { return node && node->is_endpoint; }
  friend auto operator<=>(const Cell&, const Cell&) = default;
};

struct Window {
  std::vector<Cell> cells;  ///< Only the last can be the endpoint.
  /// How many cells lie to the left of the agent, which is on its way to the node that it faces.
  std::size_t gap = 0;
  /// These three keep their defaults unless the agent is between two of the cells.
  State state = 0;
  Side facing = Side::right;
  Mark mark;

  [[nodiscard]] bool holds_agent() const { return gap > 0 && gap < cells.size(); }
  [[nodiscard]] bool has_endpoint() const { return cells.back().is_endpoint(); }
  friend auto operator<=>(const Window&, const Window&) = default;
};

/// At depth d a window holds d * slope + base. On a path of m edges with k near nodes, it also
/// holds m * reserve + k * toll.
struct Weights {
  std::int64_t slope = 0;
  std::int64_t base = 0;
  std::int64_t reserve = 0;
  std::int64_t toll = 0;
};

struct Credit {
  Window window;
  Weights weights;
};

/// How closely the walks are followed. On gadgets the only choice is Marks::passes.
struct Scheme {
  Marks marks = Marks::none;
  std::optional<Side> cut;  ///< Where port 0 of the near nodes leads.
  bool has_two_legs = false;

  [[nodiscard]] bool has_stamps() const { return marks == Marks::stamps || marks == Marks::traces; }
  friend auto operator<=>(const Scheme&, const Scheme&) = default;
};

struct Potential {
  std::size_t width = 0;   ///< Nodes in a window.
  std::int64_t scale = 1;  ///< The credit that a move costs.
  Scheme scheme;
  std::vector<Credit> first_leg;  ///< With two legs, these pay for the walk to the endpoint.
  std::vector<Credit> credits;
};

}  // namespace dualmem
