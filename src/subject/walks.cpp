#include "subject/walks.hpp"

#include <fmt/format.h>

#include "census/verdicts.hpp"
#include "model/notation.hpp"
#include "search/adversaries/witness.hpp"
#include "search/adversaries/worst.hpp"
#include "support/error.hpp"
#include "trees/every_memory.hpp"

namespace dualmem {
namespace {

WalkReport report_of(const Subject& subject, trees::PathWalk walked, std::string_view adversary) {
  return {.agent = subject.agent,
          .placement = std::move(walked.placement),
          .result = walked.walk,
          .adversary = adversary,
          .tableless = subject.tableless,
          .moments = std::move(walked.trace)};
}

WalkReport report_of(const Agent& agent, const ChosenPlacement& chosen, std::uint64_t move_limit) {
  return {.agent = agent,
          .placement = chosen.placement,
          .result = walk(agent, chosen.placement, move_limit),
          .adversary = chosen.adversary};
}

/// The gadget next to the left endpoint of a path of so many nodes.
Placement within_path(Placement placement, std::size_t nodes) {
  placement.gadget.insert(placement.gadget.begin(), Node{});
  placement.gadget.resize(nodes);
  return {as_path(placement.gadget), placement.start + 1};
}

WalkReport mirror_walk(const Agent& agent, const AdversaryRequest& request,
                       const Progress& progress) {
  if (agent.endpoints && request.nodes < 3) {
    throw InputError("--nodes: a gadget between two endpoints needs 3 nodes or more");
  }
  const MirrorResult built =
      mirror_and_cut(agent.table, {.nodes = request.nodes - (agent.endpoints ? 2 : 0),
                                   .wanted_moves = request.move_limit,
                                   .progress = progress});
  const Placement placement =
      agent.endpoints ? within_path(built.placement, request.nodes) : built.placement;
  WalkReport report = report_of(agent, {placement, "mirror"}, request.move_limit);
  report.mirror = built;
  return report;
}

}  // namespace

WalkReport run_walk(const Subject& subject, const RunRequest& request, const Progress& progress) {
  require_within("--trace", request.trace_moves, 0, max_trace_moves);
  const Placement placement = given_placement(subject.agent, request.path, request.start);
  const trees::ExploreOptions options{request.move_limit, request.trace_moves, progress};
  WalkReport report =
      subject.tableless
          ? report_of(subject,
                      trees::walk_path(*subject.tableless, subject.agent, placement, options), "")
          : report_of(subject.agent, {placement, ""}, request.move_limit);
  report.trace_moves = request.trace_moves;
  return report;
}

WalkReport worst_walk(const Subject& subject, std::uint64_t nodes, const Progress& progress) {
  const Agent& agent = subject.agent;
  require_within("--nodes", nodes, 1,
                 subject.tableless ? trees::max_verified_path_nodes : max_worst_nodes);
  require_room_for_endpoints(agent, nodes);
  if (subject.tableless) {
    return report_of(subject, trees::worst_path(*subject.tableless, agent, nodes, progress),
                     "exhaustive");
  }
  return report_of(agent, {find_worst(agent, nodes, progress), "exhaustive"}, default_move_limit);
}

std::vector<WalkReport> worst_walks(const Subject& subject, const Deadline& deadline) {
  std::vector<WalkReport> reports;
  for (trees::PathWalk& worst :
       trees::worst_paths(subject.tableless.value(), subject.agent, deadline)) {
    reports.push_back(report_of(subject, std::move(worst), "exhaustive"));
  }
  return reports;
}

WalkReport adversary_walk(const Subject& subject, const AdversaryRequest& request,
                          const Progress& progress) {
  const Agent& agent = subject.agent;
  require_within("--nodes", request.nodes, 1, max_witness_nodes);
  require_within("--effort", request.effort, 1, max_effort);
  require_within("--max-moves", request.move_limit, 1, UINT64_MAX);
  if (request.mirror && request.search) throw InputError("give --mirror or --search, not both");
  if (subject.tableless) {
    throw InputError(short_name(agent) +
                     ": a program with a token or the port of entry has no table; run, worst, "
                     "inspect, explore and trees take it");
  }
  if (request.mirror) return mirror_walk(agent, request, progress);
  const SlowestOptions options{.seed = request.seed,
                               .effort = request.effort * SlowestOptions().effort,
                               .move_limit = request.move_limit};
  if (!request.search) {
    return report_of(agent, slow_placement(agent, request.nodes, options, "--mirror needs none"),
                     request.move_limit);
  }
  require_room_for_endpoints(agent, request.nodes);
  const SlowWalk found = SlowestSearch(verdict_of(agent), options).slowest(request.nodes);
  return {agent, found.placement, found.walk, 0, found.adversary};
}

void require_within(std::string_view option, std::uint64_t value, std::uint64_t least,
                    std::uint64_t most) {
  if (value >= least && value <= most) return;
  throw InputError(
      fmt::format("{}: {} is outside the limits, {} to {}", option, value, least, most));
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
  if (!example && (!agent.is_plain() || verdict.is_linear())) {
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

}  // namespace dualmem
