// A flow at work, for pictures: what its weights add up to.
#pragma once

#include <optional>
#include <vector>

#include "model/walk.hpp"
#include "search/flow/flow.hpp"

namespace dualmem {

/// The table's own certificate if that is a flow, and otherwise one without memory, if any is
/// found.
[[nodiscard]] std::optional<Flow> flow_of(const Table& table);

/// For each side, the sums on the edges between its blocks, from the middle out. Both sides count
/// the middle edge, each in its own directions.
struct FlowSums {
  std::vector<std::int64_t> left, right;
};

/// At the end of a trace on the gadget of lay_both_sides.
[[nodiscard]] FlowSums sum_weights(const Flow& flow, const std::vector<Configuration>& trace);

}  // namespace dualmem
