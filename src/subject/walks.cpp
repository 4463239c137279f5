#include "subject/walks.hpp"

#include "census/verdicts.hpp"
#include "model/notation.hpp"
#include "program/tabulate.hpp"
#include "search/adversaries/witness.hpp"
#include "search/adversaries/worst.hpp"
#include "support/error.hpp"
#include "trees/every_memory.hpp"

namespace dualmem {
namespace {

WalkReport walked(const Agent& agent, const Placement& placement, std::string_view adversary,
                  std::uint64_t move_limit) {
  return {{agent}, {{placement, walk(agent, placement, move_limit)}, adversary}};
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
  WalkReport report = walked(agent, placement, "mirror", request.move_limit);
  report.mirror = built;
  return report;
}

}  // namespace

WalkReport run_walk(const Subject& subject, const RunRequest& request, const Progress& progress) {
  require_within("--trace", request.trace_moves, 0, max_trace_moves);
  const Placement placement = given_placement(subject.agent, request.path, request.start);
  const trees::ExploreOptions options{request.move_limit, request.trace_moves, progress};
  WalkReport report = subject.tableless ? walk_tableless(subject, placement, options)
                                        : walked(subject.agent, placement, "", request.move_limit);
  report.trace_moves = request.trace_moves;
  return report;
}

WalkReport worst_walk(const Subject& subject, std::uint64_t nodes, const Progress& progress) {
  const Agent& agent = subject.agent;
  require_within("--nodes", nodes, 1,
                 subject.tableless ? trees::max_verified_path_nodes : max_worst_nodes);
  require_room_for_endpoints(agent, nodes);
  if (subject.tableless) return worst_tableless(subject, nodes, progress);
  return walked(agent, find_worst(agent, nodes, progress), "exhaustive", default_move_limit);
}

WalkReport adversary_walk(const Subject& subject, const AdversaryRequest& request,
                          const Progress& progress) {
  const Agent& agent = subject.agent;
  require_within("--nodes", request.nodes, 1, max_witness_nodes);
  const SlowestOptions options = slowest_options(request.seed, request.effort, request.move_limit);
  require_within("--max-moves", request.move_limit, 1, UINT64_MAX);
  if (request.mirror && request.search) throw InputError("give --mirror or --search, not both");
  if (subject.tableless) require_table(*subject.tableless);
  if (request.mirror) return mirror_walk(agent, request, progress);
  require_room_for_endpoints(agent, request.nodes);
  const AgentVerdict verdict = verdict_of(agent);
  if (!request.search) {
    const std::optional<Placement> certified =
        certified_placement(verdict, request.nodes, request.move_limit, "--mirror needs none");
    if (certified) return walked(agent, *certified, "certificate", request.move_limit);
  }
  return {subject, SlowestSearch(verdict, options).slowest(request.nodes)};
}

SlowestOptions slowest_options(std::uint64_t seed, std::uint64_t effort, std::uint64_t move_limit) {
  require_within("--effort", effort, 1, max_effort);
  return {seed, effort * SlowestOptions().effort, move_limit};
}

void require_within(std::string_view option, std::uint64_t value, std::uint64_t least,
                    std::uint64_t most) {
  if (value >= least && value <= most) return;
  throw InputError("{}: {} is outside the limits, {} to {}", option, value, least, most);
}

void require_room_for_endpoints(const Agent& agent, std::uint64_t nodes) {
  if (!agent.endpoints || nodes >= 2) return;
  throw InputError("--nodes: a path has at least 2 nodes, its two endpoints");
}

Placement given_placement(const Agent& agent, std::string_view path, std::uint64_t start) {
  Placement placement{parse_nodes(path, agent), start};
  if (start < placement.gadget.size()) return placement;
  throw InputError("--start: node {} is not on the gadget, whose nodes are 0 to {}", start,
                   placement.gadget.size() - 1);
}

std::optional<Placement> certified_placement(const AgentVerdict& verdict,
                                             std::optional<std::uint64_t> nodes,
                                             std::uint64_t move_limit, std::string_view way_out) {
  const Agent& agent = verdict.agent;
  std::optional<Placement> example = example_gadget(agent, verdict.proof);
  if (!example && (!agent.is_plain() || verdict.is_linear())) return std::nullopt;
  if (!example) {
    throw LimitReached("{} is undecided, so it has no certified adversary; {}", to_string(agent),
                       way_out);
  }
  if (!nodes) return example;
  if (auto sized = witness(agent, verdict.proof, *nodes, move_limit)) return sized;
  throw InputError("--nodes: the trap of {} needs {} nodes; dualmem worst takes fewer",
                   short_name(agent), example->gadget.size());
}

}  // namespace dualmem
