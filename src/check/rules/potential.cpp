// A potential: every window of consecutive nodes holds credit, no move raises the total, and each
// move from one of the gadget's first k nodes spends some. docs/upper-bounds.md has the argument.
#include <algorithm>

#include "check/rules/rules.hpp"
#include "check/rules/windows.hpp"

namespace dualmem::check {
namespace {

/// The move from the middle node, which is `node`. It changes the scene's windows and no others.
void check_move(const Table& table, Windows& windows, const Scene& before, Node node) {
  unsigned state = before.state;
  const unsigned side = table.move(state, node);
  const std::vector<Weights> losses =
      windows.losses(before, windows.moved(before, node, state, side));
  for (const Weights& loss : losses) {
    if (loss.base < 0) windows.reject_move(before, "gains credit near depth 0");
  }
  if (losses.back().slope < 0) windows.reject_move(before, "gains credit at great depth");
  if (losses.back().base < windows.scale) windows.reject_move(before, "is not paid for");
}

}  // namespace

UpperBound check_on_gadgets(const Table& table, Windows& windows) {
  // At first every node is fresh, and the agent comes from the left in state A.
  const std::size_t width = windows.width;
  Weights most;
  for (std::size_t gap = 0; gap <= width; ++gap) {
    const Weights& first = windows.need({.cells = std::vector<Cell>(width), .gap = gap});
    most.slope = std::max(most.slope, first.slope);
    most.base = std::max(most.base, first.base);
  }

  const std::string no_mark;
  windows.for_each_scene(table, no_mark, plain_cells(table), no_endpoints, [&](const Scene& scene) {
    for (const Node node : possible_nodes(table, scene.cells[windows.middle()])) {
      check_move(table, windows, scene, node);
    }
  });
  windows.require_all_needed();

  // (slope * (m + c)^2 / 4 + base * (m + c + 1)) / scale, multiplied out.
  const std::int64_t c = 2 * static_cast<std::int64_t>(width) - 3;
  const std::int64_t below = 4 * windows.scale;
  return {.square = {most.slope, below},
          .linear = {2 * c * most.slope + 4 * most.base, below},
          .constant = {c * c * most.slope + 4 * (c + 1) * most.base, below}};
}

UpperBound check_potential(const Table& table, Line& line) {
  Windows windows(line);
  windows.read(line, weights_on_gadgets);
  line.finish();
  return check_on_gadgets(table, windows);
}

}  // namespace dualmem::check
