// The answers of `explore`, one run on one tree, and of `trees`: one algorithm on all trees of a
// size, or all three on all sizes up to it.
#pragma once

#include "present/text/json.hpp"
#include "present/text/prose.hpp"
#include "trees/verify.hpp"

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

[[nodiscard]] std::string tree_check_text(const trees::Verification& result);
/// `asked_nodes` is more than the result's if a program has failed on a smaller tree.
[[nodiscard]] std::string tree_check_json(const trees::Verification& result,
                                          trees::Node asked_nodes);

/// Every algorithm, in the order of `profiles`, on 1 node, then on 2, and so on.
using TreeResults = std::span<const trees::Verification>;

/// Markdown that also reads well in a terminal.
[[nodiscard]] std::string tree_results_text(TreeResults results);
[[nodiscard]] std::string tree_results_csv(TreeResults results);
[[nodiscard]] std::string tree_results_svg(TreeResults results);
[[nodiscard]] std::string tree_results_json(TreeResults results);

}  // namespace dualmem
