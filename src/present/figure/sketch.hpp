// What a space-time picture shows of a walk, gathered in one pass. A short walk is kept move for
// move. Of any other only a grid of fixed size is kept, however long it is.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "model/walk.hpp"

namespace dualmem {

/// Past these, single nodes and moves fit neither a page nor TeX's dimensions and memory.
inline constexpr std::size_t max_detailed_nodes = 64;
inline constexpr std::uint64_t max_detailed_moves = 9'999;

/// A node is shaded by its symbol, or by one variable of a program.
struct Shading {
  std::string variable;
  std::vector<std::string> values;  ///< From white to the darkest.
  std::vector<int> inner_levels;    ///< For each symbol, its place among the values.
  std::vector<int> endpoint_levels;
};

/// By default by the first variable that has several values. Raises InputError.
[[nodiscard]] Shading shade_by(const Agent& agent, const std::optional<std::string>& variable);

struct Sketch {
  struct Place {
    std::uint64_t time = 0;
    std::int64_t node = 0;
  };

  bool is_detailed = true;
  /// The agent's first and last place and its turns; without detail, the outermost turns of each
  /// stretch of time.
  std::vector<Place> route;
  std::vector<std::size_t> columns;  ///< The first node of each, and then the number of nodes.
  std::vector<std::uint64_t> times;  ///< The first time of each row, and then one past the last.
  std::vector<std::vector<double>> shades;  ///< The mean from 0 to 1, by row and column.
};

/// The walk must last for so many moves.
[[nodiscard]] Sketch sketch_walk(const Agent& agent, const Placement& placement,
                                 std::uint64_t moves, const Shading& shading);

}  // namespace dualmem
