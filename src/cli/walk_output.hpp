// What the commands that end in one walk share.
#pragma once

#include <string_view>

#include "cli/command.hpp"
#include "present/text/walk/walk_report.hpp"

namespace dualmem::cli {

[[nodiscard]] Option move_limit_option(std::uint64_t& limit);

/// These three raise InputError, and name the option at fault.
void require_room_for_endpoints(const Agent& agent, std::uint64_t nodes);
[[nodiscard]] Placement given_placement(const Agent& agent, std::string_view path,
                                        std::uint64_t start);
/// The gadget or path of the agent's certificate; without `nodes`, a small one. Raises
/// LimitReached, and adds the `way_out`, if there is no certificate.
[[nodiscard]] Placement certified_placement(const Agent& agent, std::optional<std::uint64_t> nodes,
                                            std::uint64_t move_limit, std::string_view way_out);

/// `which` comes before the word gadget or path: "the worst".
[[nodiscard]] ExitCode print_walk(const WalkReport& report, std::string_view which, bool json);

}  // namespace dualmem::cli
