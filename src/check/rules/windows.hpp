// What both kinds of potential share: a list of windows of consecutive nodes, each with weights.
//
// Windows are never parsed. The checker spells those that it needs and looks them up as text.
#pragma once

#include <functional>
#include <map>
#include <vector>

#include "check/syntax.hpp"

namespace dualmem::check {

/// A node from which the agent has not yet moved. It may turn out to be any inner node that the
/// adversary can lay.
inline constexpr Node fresh = past_nodes;

/// On gadgets no node is near.
struct Cell {
  Node node = fresh;
  bool is_near = false;
  std::string mark;
};

/// Some consecutive nodes, and the agent on its way to the one that it faces.
struct Scene {
  std::vector<Cell> cells;
  std::size_t gap = 0;  ///< How many of the nodes lie to the left of the agent.
  unsigned state = 0;
  unsigned facing = right;
  std::string mark;  ///< The agent's own.

  [[nodiscard]] bool has_endpoint() const {
    return !cells.empty() && is_endpoint(cells.back().node);
  }
};

/// At depth d a window holds d * slope + base. On a path of m edges with k near nodes it holds
/// m * reserve + k * toll more.
struct Weights {
  std::int64_t slope = 0;
  std::int64_t base = 0;
  std::int64_t reserve = 0;
  std::int64_t toll = 0;
};

/// A line gives the first two weights of each window, and on a path perhaps more.
inline constexpr std::size_t weights_on_gadgets = 2;
inline constexpr std::size_t weights_on_paths = 4;
inline const Word no_endpoints;

using SceneVisitor = std::function<void(const Scene&)>;

/// Every inner node that has one of the first so many symbols.
[[nodiscard]] Word inner_nodes(unsigned symbols);
/// Those of the table, and the fresh one.
[[nodiscard]] std::vector<Cell> plain_cells(const Table& table);
/// What an inner cell may turn out to be when the agent reads it.
[[nodiscard]] Word possible_nodes(const Table& table, const Cell& cell);

/// Under `marks passes` a node shows how often the agent has gone through it without turning: not
/// yet, once, or more often.
inline const std::array<std::string, 3> pass_marks{"", "1", "2"};
/// That of the faced node, once the agent has left it by `side`.
[[nodiscard]] inline std::string count_pass(const Scene& before, unsigned side,
                                            const std::string& old_mark) {
  if (side != before.facing) return old_mark;
  return old_mark.empty() ? pass_marks[1] : pass_marks[2];
}

class Windows {
 public:
  /// Reads `window R scale S`.
  explicit Windows(Line& line);
  /// Reads windows up to the end of the line or the word `then`. Each has 2 to `most` weights.
  void read(Line& line, std::size_t most);

  /// Of the scene's window that begins at node `first`. Rejects unless that is listed.
  const Weights& need(const Scene& scene, std::size_t first = 0);
  void require_all_needed() const;
  /// Whether every slope is 0.
  [[nodiscard]] bool is_flat() const;
  /// False only if no listed window holds the cell.
  [[nodiscard]] bool may_show(const Cell& cell);

  /// Extends the scene by `cells` to `size` nodes, or until one of `endpoints` ends it, in every
  /// way that shows at least one window, and listed ones only.
  void extend(Scene scene, std::size_t size, const std::vector<Cell>& cells, const Word& endpoints,
              const SceneVisitor& visit);
  /// Visits the scenes in which an agent with this mark faces the middle node, in any state and
  /// from either side.
  void for_each_scene(const Table& table, const std::string& agent_mark,
                      const std::vector<Cell>& cells, const Word& endpoints,
                      const SceneVisitor& visit);
  /// The only node that all windows of such a scene hold.
  [[nodiscard]] std::size_t middle() const { return width - 1; }
  /// The scene after a move from there.
  [[nodiscard]] Scene moved(Scene scene, Node written, unsigned state, unsigned side) const;
  /// Item t is what the windows 0 to t lose by a move. Its base is their loss of credit if window t
  /// is at depth 0; one node deeper they lose its slope more.
  [[nodiscard]] std::vector<Weights> losses(const Scene& before, const Scene& after);
  [[noreturn]] void reject_move(const Scene& before, const std::string& cause) const;

  std::size_t width = 0;
  std::int64_t scale = 0;  ///< The credit that a move costs.

 private:
  struct Listed {
    Weights weights;
    bool is_needed = false;
  };

  [[nodiscard]] std::string spell(const Scene& scene, std::size_t first) const;

  std::map<std::string, Listed> listed_;
  Budget budget_;
};

/// The rule of rules/potential.cpp. All three coefficients have the denominator 4 * scale.
[[nodiscard]] UpperBound check_on_gadgets(const Table& table, Windows& windows,
                                          bool counts_passes = false);

}  // namespace dualmem::check
