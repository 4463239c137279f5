#include "cli/walk_output.hpp"

#include "cli/console.hpp"
#include "present/text/walk/walk_report.hpp"

namespace dualmem::cli {

Option move_limit_option(std::uint64_t& limit) {
  return {
      .name = "--max-moves", .value = &limit, .help = "Give up after so many moves", .least = 1};
}

Option seed_option(std::uint64_t& seed) {
  return {.name = "--seed", .value = &seed, .help = "The seed of the hill climbing"};
}

Option effort_option(std::uint64_t& effort) {
  return {.name = "--effort",
          .value = &effort,
          .help = "Search for slow walks so many times longer",
          .least = 1,
          .most = max_effort};
}

ExitCode print_walk(const WalkReport& report, bool json) {
  print(json ? json_line(walk_record(report)) : walk_text(report));
  return report.is_complete() ? ExitCode::proved : ExitCode::incomplete;
}

}  // namespace dualmem::cli
