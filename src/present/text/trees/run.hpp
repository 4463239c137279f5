// The answer of `explore`: one run on one tree.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "trees/explore.hpp"

namespace dualmem {

struct TreeRunReport {
  trees::Algorithm algorithm;
  const trees::Tree& tree;
  trees::Node start;
  std::string_view memory;  ///< "clean", "dirty", "worst" or "preset".
  std::size_t line;  ///< In a stream of trees, where each gets one line of text; otherwise 0.
  const trees::Exploration& run;
};

[[nodiscard]] std::string tree_run_text(const TreeRunReport& report);
[[nodiscard]] std::string tree_run_json(const TreeRunReport& report);

/// "loops for ever", and the like.
[[nodiscard]] std::string_view describe(trees::Ending ending);

/// The paper's name for what the agent does at a moment: its state, with RR split in two.
[[nodiscard]] std::string_view action_name(trees::Algorithm algorithm, const trees::Moment& moment);

}  // namespace dualmem
