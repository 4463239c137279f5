// What the commands that end in one walk share.
#pragma once

#include <fmt/format.h>

#include <string_view>

#include "cli/command.hpp"
#include "cli/console.hpp"
#include "present/text/walk/walk_report.hpp"
#include "support/error.hpp"

namespace dualmem::cli {

[[nodiscard]] inline Option table_option(std::string& table) {
  return {.name = "TABLE",
          .value = &table,
          .help = "A table such as A10B00_B11A01, or X, Y, Z, R, Q or rotor",
          .required = true};
}

[[nodiscard]] inline Option move_limit_option(std::uint64_t& limit) {
  return {
      .name = "--max-moves", .value = &limit, .help = "Give up after so many moves", .least = 1};
}

inline void require_two_endpoints(std::uint64_t nodes) {
  if (nodes < 2) throw InputError("--nodes: a path has at least 2 nodes, its endpoints");
}

inline void require_start_on_gadget(const Placement& placement) {
  if (placement.start < placement.gadget.size()) return;
  throw InputError(fmt::format("--start: node {} is not on the gadget, whose nodes are 0 to {}",
                               placement.start, placement.gadget.size() - 1));
}

[[nodiscard]] inline ExitCode print_walk(const WalkReport& report, std::string_view subject,
                                         bool json) {
  print(json ? walk_json(report) : walk_text(report, subject));
  const Outcome outcome = report.result.outcome;
  const bool is_open = outcome == Outcome::unfinished || outcome == Outcome::undefined_entry;
  return is_open ? ExitCode::incomplete : ExitCode::proved;
}

}  // namespace dualmem::cli
