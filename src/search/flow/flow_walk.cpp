#include "search/flow/flow_walk.hpp"

#include <algorithm>

#include "search/flow/flow.hpp"
#include "search/schedule.hpp"

namespace dualmem {
namespace {

/// The edges of one side, from the middle out.
struct Edges {
  std::vector<std::int64_t> sums;
  std::vector<std::size_t> memories;

  void cross(const Flow& flow, std::int64_t edge, bool is_outward, State state) {
    const auto at = static_cast<std::size_t>(edge);
    const Crossing& crossing = (is_outward ? flow.outward : flow.inward)[memories[at]][state];
    sums[at] += crossing.weight;
    memories[at] = crossing.memory;
  }
};

}  // namespace

std::optional<Flow> flow_of(const Table& table) {
  const Certificate own = decide(table);
  if (const auto* flow = std::get_if<Flow>(&own)) return *flow;
  for (const std::size_t block : {1U, 2U, 3U}) {
    const Certificate found =
        Flows{.block = block, .choices = 512, .tries = 64, .corrections = 100}(table);
    if (const auto* flow = std::get_if<Flow>(&found)) return *flow;
  }
  return std::nullopt;
}

Placement lay_both_sides(const Table& table, const Flow& flow, std::size_t blocks,
                         std::uint64_t move_limit) {
  const std::size_t block = flow.picks[0].size();
  const std::size_t half = blocks * block;
  Placement laid{Gadget(2 * half), half};
  Configuration now = initial_configuration(laid);
  std::vector<bool> is_laid(2 * blocks);
  const auto lay = [&](std::size_t number, State state) {
    if (is_laid[number]) return;
    is_laid[number] = true;
    for (std::size_t i = 0; i < block; ++i) {
      const bool is_left = number < blocks;
      Node node = flow.picks[state][is_left ? block - 1 - i : i];
      if (is_left) node.port_zero = opposite(node.port_zero);
      now.gadget[number * block + i] = laid.gadget[number * block + i] = node;
    }
  };
  for (std::uint64_t moves = 0; moves < move_limit && now.on_gadget(); ++moves) {
    lay(static_cast<std::size_t>(now.position) / block, now.state);
    if (!step(table, now)) break;
  }
  for (std::size_t number = 0; number < 2 * blocks; ++number) lay(number, 0);
  return laid;
}

FlowSums sum_weights(const Flow& flow, const std::vector<Configuration>& trace) {
  const std::int64_t block = std::ssize(flow.picks[0]);
  const std::int64_t middle = trace.front().position;
  const auto edges = static_cast<std::size_t>(middle / block + 1);
  Edges left{std::vector<std::int64_t>(edges), std::vector<std::size_t>(edges)};
  Edges right = left;
  // The agent starts as if it had just crossed the middle.
  right.cross(flow, 0, true, 0);
  for (std::size_t time = 1; time < trace.size(); ++time) {
    const std::int64_t from = trace[time - 1].position;
    const std::int64_t to = trace[time].position;
    const std::int64_t offset = std::max(from, to) - middle;
    if (offset % block != 0) continue;
    if (offset >= 0) right.cross(flow, offset / block, to > from, trace[time].state);
    if (offset <= 0) left.cross(flow, -offset / block, to < from, trace[time].state);
  }
  return {left.sums, right.sums};
}

}  // namespace dualmem
