// What the commands that end in one walk share.
#pragma once

#include <string_view>

#include "cli/command.hpp"
#include "present/text/walk/walk_report.hpp"
#include "search/adversaries/slowest.hpp"

namespace dualmem::cli {

[[nodiscard]] Option move_limit_option(std::uint64_t& limit);
[[nodiscard]] Option seed_option(std::uint64_t& seed);
/// A multiple of the usual effort.
[[nodiscard]] Option effort_option(std::uint64_t& effort);

/// These three raise InputError, and name the option at fault.
void require_room_for_endpoints(const Agent& agent, std::uint64_t nodes);
[[nodiscard]] Placement given_placement(const Agent& agent, std::string_view path,
                                        std::uint64_t start);

struct ChosenPlacement {
  Placement placement;
  std::string_view adversary = "certificate";  ///< As in SlowWalk.
};

/// The gadget or path of the agent's certificate; without `nodes`, a small one. For a program or a
/// large table without one, the slowest that the other adversaries find. For any other agent that
/// raises LimitReached, and adds the `way_out`.
[[nodiscard]] ChosenPlacement slow_placement(const Agent& agent, std::optional<std::uint64_t> nodes,
                                             const SlowestOptions& options,
                                             std::string_view way_out);

/// `which` comes before the word gadget or path: "the worst".
[[nodiscard]] ExitCode print_walk(const WalkReport& report, std::string_view which, bool json);

}  // namespace dualmem::cli
