// A potential: every window of consecutive nodes holds credit, no move raises the total, and each
// move from one of the gadget's first k nodes spends some. docs/proofs/upper-bounds.md has the
// argument. If the potential is flat, with every slope 0, each move spends some of the whole
// gadget's credit.
#include <algorithm>

#include "check/rules/rules.hpp"
#include "check/rules/windows.hpp"

namespace dualmem::check {
namespace {

/// The scene after the move from the middle node, which is `node`.
Scene after_move(const Table& table, const Windows& windows, const Scene& before, Node node,
                 bool counts_passes) {
  unsigned state = before.state;
  const unsigned side = table.move(state, node);
  Scene after = windows.moved(before, node, state, side);
  std::string& mark = after.cells[windows.middle()].mark;
  if (counts_passes) mark = count_pass(before, side, mark);
  return after;
}

/// A move changes the scene's windows and no others.
void check_move(Windows& windows, const Scene& before, const Scene& after, bool is_flat) {
  const std::vector<Weights> losses = windows.losses(before, after);
  for (const Weights& loss : losses) {
    if (loss.base < 0 && !is_flat) windows.reject_move(before, "gains credit near depth 0");
  }
  if (losses.back().slope < 0) windows.reject_move(before, "gains credit at great depth");
  if (losses.back().base < windows.scale) windows.reject_move(before, "is not paid for");
}

}  // namespace

UpperBound check_on_gadgets(const Table& table, Windows& windows, bool counts_passes) {
  // At first every node is fresh, and the agent comes from the left in state A.
  const std::size_t width = windows.width;
  Weights most;
  for (std::size_t gap = 0; gap <= width; ++gap) {
    const Weights& first = windows.need({.cells = std::vector<Cell>(width), .gap = gap});
    most.slope = std::max(most.slope, first.slope);
    most.base = std::max(most.base, first.base);
  }

  std::vector<Cell> cells(1);
  for (const Node node : inner_nodes(table.symbols)) {
    for (const std::string& mark : pass_marks) {
      if (mark.empty() || counts_passes) cells.push_back({.node = node, .mark = mark});
    }
  }
  const bool is_flat = windows.is_flat();
  const std::string no_mark;
  windows.for_each_scene(table, no_mark, cells, no_endpoints, [&](const Scene& scene) {
    for (const Node node : possible_nodes(table, scene.cells[windows.middle()])) {
      check_move(windows, scene, after_move(table, windows, scene, node, counts_passes), is_flat);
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
  const bool counts_passes = line.take("MARKS");
  if (counts_passes) line.keyword("PASSES");
  windows.read(line, weights_on_gadgets);
  line.finish();
  return check_on_gadgets(table, windows, counts_passes);
}

}  // namespace dualmem::check
