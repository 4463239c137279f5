// The answers of `trees`: one algorithm on all trees of a size, or all three on all sizes up to it.
#pragma once

#include <span>
#include <string>
#include <string_view>

#include "trees/verify.hpp"

namespace dualmem {

[[nodiscard]] std::string tree_check_text(const trees::Verification& result);
/// `asked_nodes` is more than the result's if a program has failed on a smaller tree.
[[nodiscard]] std::string tree_check_json(const trees::Verification& result,
                                          trees::Node asked_nodes);

/// A shell line that repeats a witness with its trace.
[[nodiscard]] std::string witness_command(const trees::Explorer& algorithm,
                                          const trees::Witness& witness);

[[nodiscard]] std::string_view to_string(trees::Reading reading);

/// Every algorithm, in the order of `profiles`, on 1 node, then on 2, and so on.
using TreeResults = std::span<const trees::Verification>;

/// Markdown that also reads well in a terminal.
[[nodiscard]] std::string tree_results_text(TreeResults results);
[[nodiscard]] std::string tree_results_csv(TreeResults results);
[[nodiscard]] std::string tree_results_svg(TreeResults results);
[[nodiscard]] std::string tree_results_json(TreeResults results);

}  // namespace dualmem
