// A flow at work, for pictures: the gadget that it lays, and what its weights add up to.
#pragma once

#include <optional>
#include <vector>

#include "certificate/certificate.hpp"
#include "model/walk.hpp"

namespace dualmem {

/// The table's own certificate if that is a flow, and otherwise one without memory, if any is
/// found.
[[nodiscard]] std::optional<Flow> flow_of(const Table& table);

/// So many blocks on each side of the middle edge, with the agent just to the right of it. Blocks
/// that it has not entered after `move_limit` moves are those of state A.
[[nodiscard]] Placement lay_both_sides(const Table& table, const Flow& flow, std::size_t blocks,
                                       std::uint64_t move_limit);

/// For each side, the sums on the edges between its blocks, from the middle out. Both sides count
/// the middle edge, each in its own directions.
struct FlowSums {
  std::vector<std::int64_t> left, right;
};

/// At the end of a trace on the gadget of lay_both_sides.
[[nodiscard]] FlowSums sum_weights(const Flow& flow, const std::vector<Configuration>& trace);

}  // namespace dualmem
