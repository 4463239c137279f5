#include "cli/walk_output.hpp"

#include <fmt/format.h>

#include "census/verdicts.hpp"
#include "cli/console.hpp"
#include "model/notation.hpp"
#include "present/text/verdict/certificate_text.hpp"
#include "search/adversaries/witness.hpp"
#include "support/error.hpp"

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
          .most = 1000};
}

void require_room_for_endpoints(const Agent& agent, std::uint64_t nodes) {
  if (!agent.endpoints || nodes >= 2) return;
  throw InputError("--nodes: a path has at least 2 nodes, its two endpoints");
}

Placement given_placement(const Agent& agent, std::string_view path, std::uint64_t start) {
  Placement placement{parse_nodes(path, agent), start};
  if (start < placement.gadget.size()) return placement;
  throw InputError(fmt::format("--start: node {} is not on the gadget, whose nodes are 0 to {}",
                               start, placement.gadget.size() - 1));
}

ChosenPlacement slow_placement(const Agent& agent, std::optional<std::uint64_t> nodes,
                               const SlowestOptions& options, std::string_view way_out) {
  constexpr std::uint64_t usual_nodes = 16;
  if (nodes) require_room_for_endpoints(agent, *nodes);
  const AgentVerdict verdict = verdict_of(agent);
  const std::optional<Placement> example = example_gadget(agent, verdict.proof);
  if (!example && !agent.is_plain()) {
    const SlowWalk found = SlowestSearch(verdict, options).slowest(nodes.value_or(usual_nodes));
    return {found.placement, found.adversary};
  }
  if (!example) {
    throw LimitReached(fmt::format("{} is undecided, so it has no certified adversary; {}",
                                   to_string(agent), way_out));
  }
  if (!nodes) return {*example};
  if (const auto sized = witness(agent, verdict.proof, *nodes, options.move_limit)) return {*sized};
  throw InputError(fmt::format("--nodes: the trap of {} needs {} nodes; dualmem worst takes fewer",
                               short_name(agent), example->gadget.size()));
}

ExitCode print_walk(const WalkReport& report, std::string_view which, bool json) {
  print(json ? json_line(walk_record(report)) : walk_text(report, which));
  const Outcome outcome = report.result.outcome;
  const bool is_open = outcome == Outcome::unfinished || outcome == Outcome::undefined_entry;
  return is_open ? ExitCode::incomplete : ExitCode::proved;
}

}  // namespace dualmem::cli
