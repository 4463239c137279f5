// One round of the mirror-and-cut adversary: a walk, the walk after a mirror, and after a cut.
#pragma once

#include <string>
#include <vector>

#include "search/adversaries/mirror.hpp"

namespace dualmem {

/// The steps to draw from are found with these limits, under which every crossing has its letter.
inline constexpr std::size_t max_mirror_figure_nodes = 9;
inline constexpr std::uint64_t max_mirror_figure_moves = 60;

/// Draws a late mirror, if possible one that a cut follows. There must be a mirror.
[[nodiscard]] std::string mirror_svg(const Table& table, const std::vector<MirrorStep>& steps);

}  // namespace dualmem
