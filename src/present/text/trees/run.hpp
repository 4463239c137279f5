// The answer of `explore`: one run on one tree.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "trees/explore.hpp"
#include "trees/explorer.hpp"

namespace dualmem {

struct TreeRunReport {
  const trees::Explorer& algorithm;
  const trees::Tree& tree;
  trees::Node start;
  std::string_view memory;  ///< "clean", "dirty", "worst" or "preset".
  std::size_t line;  ///< In a stream of trees, where each gets one line of text; otherwise 0.
  const trees::Exploration& run;
};

[[nodiscard]] std::string tree_run_text(const TreeRunReport& report);
[[nodiscard]] std::string tree_run_json(const TreeRunReport& report);

/// A program's first values, and then a row for each moment with what it changes.
[[nodiscard]] std::string program_trace_text(const program::Program& program,
                                             const trees::Tree& tree,
                                             const std::vector<trees::ProgramMoment>& trace);

/// "loops for ever", and the like.
[[nodiscard]] std::string_view describe(trees::Ending ending);

/// The paper's name for what the agent does at a moment: its state, with RR split in two.
[[nodiscard]] std::string_view action_name(const trees::Explorer& algorithm,
                                           const trees::Moment& moment);

}  // namespace dualmem
