// What the commands that end in one walk share.
#pragma once

#include "cli/command.hpp"
#include "subject/walks.hpp"

namespace dualmem::cli {

[[nodiscard]] Option move_limit_option(std::uint64_t& limit);
[[nodiscard]] Option seed_option(std::uint64_t& seed);
/// A multiple of the usual effort.
[[nodiscard]] Option effort_option(std::uint64_t& effort);

[[nodiscard]] ExitCode print_walk(const WalkReport& report, bool json);

}  // namespace dualmem::cli
