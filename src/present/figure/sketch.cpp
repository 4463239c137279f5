#include "present/figure/sketch.hpp"

#include <algorithm>
#include <numeric>

#include "present/text/walk/walk_text.hpp"
#include "support/error.hpp"
#include "support/text_input.hpp"

namespace dualmem {
namespace {

using Place = Sketch::Place;

constexpr std::uint64_t most_rows = 96;
constexpr std::uint64_t stretches_in_row = 5;

/// A place on the line between its neighbours is left out.
void extend(std::vector<Place>& route, Place next) {
  if (!route.empty() && route.back().time == next.time) return;
  if (route.size() >= 2) {
    const Place first = route[route.size() - 2];
    const Place middle = route.back();
    const auto since = [&](Place place) {
      return static_cast<std::int64_t>(place.time - first.time);
    };
    if ((middle.node - first.node) * since(next) == (next.node - first.node) * since(middle)) {
      route.pop_back();
    }
  }
  route.push_back(next);
}

/// As shares of what a node's sum can be at most.
std::vector<double> column_means(const std::vector<std::int64_t>& sums,
                                 const std::vector<std::size_t>& columns, std::int64_t most) {
  std::vector<double> means(columns.size() - 1);
  for (std::size_t i = 0; i < means.size(); ++i) {
    const auto first = sums.begin() + static_cast<std::ptrdiff_t>(columns[i]);
    const auto last = sums.begin() + static_cast<std::ptrdiff_t>(columns[i + 1]);
    means[i] = std::accumulate(first, last, 0.0) / static_cast<double>((last - first) * most);
  }
  return means;
}

/// The first variable that tells two symbols apart.
std::string telling_variable(const Agent& agent) {
  const Legend::Values first = values_of(agent, Node{});
  for (std::size_t i = 0; i < first.size(); ++i) {
    for (unsigned symbol = 1; symbol < agent.table.symbols(); ++symbol) {
      if (values_of(agent, Node{static_cast<Symbol>(symbol)})[i].value != first[i].value)
        return first[i].variable;
    }
  }
  return first.empty() ? "" : first[0].variable;
}

}  // namespace

Shading shade_by(const Agent& agent, const std::optional<std::string>& variable) {
  Shading shading{.variable = variable ? *variable : telling_variable(agent)};
  std::vector<std::string>& values = shading.values;
  const auto level_of = [&](Node node) {
    for (const auto& [name, value] : values_of(agent, node)) {
      if (name != shading.variable) continue;
      if (std::ranges::count(values, value) == 0) values.push_back(value);
      return static_cast<int>(std::ranges::find(values, value) - values.begin());
    }
    return 0;
  };
  for (unsigned i = 0; i < agent.table.symbols(); ++i) {
    const auto symbol = static_cast<Symbol>(i);
    shading.inner_levels.push_back(level_of({symbol}));
    shading.endpoint_levels.push_back(level_of({symbol, Side::left, true}));
  }
  if (variable && values.empty()) {
    throw InputError("--shade: a node has no variable {}; it holds {}", quote(*variable),
                     quote(to_string(values_of(agent, Node{}))));
  }
  return shading;
}

Sketch sketch_walk(const Agent& agent, const Placement& placement, std::uint64_t moves,
                   const Shading& shading) {
  const std::size_t nodes = placement.gadget.size();
  Sketch sketch{.is_detailed = nodes <= max_detailed_nodes && moves <= max_detailed_moves};
  const std::size_t columns = std::min(nodes, max_detailed_nodes);
  const std::uint64_t rows = sketch.is_detailed ? moves + 1 : std::min(moves + 1, most_rows);
  for (std::size_t i = 0; i <= columns; ++i) sketch.columns.push_back(i * nodes / columns);
  for (std::uint64_t i = 0; i <= rows; ++i) sketch.times.push_back(i * (moves + 1) / rows);
  const auto level_of = [&](Node node) -> std::int64_t {
    return (node.is_endpoint ? shading.endpoint_levels : shading.inner_levels)[node.symbol];
  };
  const std::int64_t darkest = std::max<std::int64_t>(1, std::ssize(shading.values) - 1);

  Configuration now = initial_configuration(placement);
  extend(sketch.route, {0, now.position});
  std::vector<std::int64_t> sums(nodes);  // Of each node's level over the times of a row.
  for (std::uint64_t row = 0, time = 0; row < rows; ++row) {
    const std::uint64_t end = sketch.times[row + 1];
    const auto duration = static_cast<std::int64_t>(end - time);
    for (std::size_t i = 0; i < nodes; ++i) sums[i] = level_of(now.gadget[i]) * duration;
    const std::uint64_t stretch = (end - time + stretches_in_row - 1) / stretches_in_row;
    while (time < end) {
      Place left{time, now.position};
      Place right = left;
      for (const std::uint64_t stop = std::min(end, time + stretch); time < stop; ++time) {
        if (now.position < left.node) left = {time, now.position};
        if (now.position > right.node) right = {time, now.position};
        if (time == moves) continue;
        const auto here = static_cast<std::size_t>(now.position);
        const std::int64_t before = level_of(now.gadget[here]);
        step(agent, now);
        sums[here] +=
            (level_of(now.gadget[here]) - before) * static_cast<std::int64_t>(end - time - 1);
      }
      if (right.time < left.time) std::swap(left, right);
      extend(sketch.route, left);
      extend(sketch.route, right);
    }
    sketch.shades.push_back(column_means(sums, sketch.columns, duration * darkest));
  }
  extend(sketch.route, {moves, now.position});
  return sketch;
}

}  // namespace dualmem
