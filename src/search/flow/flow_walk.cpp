#include "search/flow/flow_walk.hpp"

#include <algorithm>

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
  const Certificate own = table.table_class().is_small() ? decide(table) : Undecided{};
  if (const auto* flow = std::get_if<Flow>(&own)) return *flow;
  for (const std::size_t block : {1U, 2U, 3U}) {
    const Certificate found =
        Flows{.block = block, .choices = 512, .tries = 64, .corrections = 100}(table);
    if (const auto* flow = std::get_if<Flow>(&found)) return *flow;
  }
  return std::nullopt;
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
