#include <fmt/format.h>

#include <algorithm>
#include <memory>

#include "census/verdicts.hpp"
#include "cli/console.hpp"
#include "cli/table_input.hpp"
#include "cli/walk_output.hpp"
#include "present/figure/mirror.hpp"
#include "present/text/walk/mirror_report.hpp"
#include "search/adversaries/witness.hpp"
#include "support/error.hpp"
#include "support/file_output.hpp"
#include "support/text_input.hpp"

namespace dualmem::cli {
namespace {

struct Arguments {
  std::string table;
  std::optional<std::string> endpoints;
  std::uint64_t nodes = 0;
  std::uint64_t move_limit = 1'000'000'000;
  bool mirror = false;
  bool search = false;
  std::uint64_t seed = SlowestOptions().seed;
  std::uint64_t effort = 1;
  std::optional<std::string> figure;
};

void refuse_idle_options(const Arguments& arguments) {
  if (arguments.mirror && arguments.search) throw InputError("give --mirror or --search, not both");
  if (arguments.figure && !arguments.mirror) {
    throw InputError("--figure needs --mirror; dualmem figure draws the certificate's gadget");
  }
  if (arguments.figure && !to_lower(*arguments.figure).ends_with(".svg")) {
    throw InputError(fmt::format("--figure: {} does not end in .svg", quote(*arguments.figure)));
  }
}

MirrorResult mirror_gadget(const Agent& agent, const Arguments& arguments) {
  ProgressLine line("Mirroring and cutting");
  return mirror_and_cut(agent.table, {.nodes = arguments.nodes - (agent.endpoints ? 2 : 0),
                                      .wanted_moves = arguments.move_limit,
                                      .progress = line.callback()});
}

/// The gadget next to the left endpoint of a path of so many nodes.
Placement within_path(Placement placement, std::size_t nodes) {
  placement.gadget.insert(placement.gadget.begin(), Node{});
  placement.gadget.resize(nodes);
  return {as_path(placement.gadget), placement.start + 1};
}

/// The first rounds are the same whatever the size, and only they are small enough to draw.
void draw_round(const Table& table, std::size_t nodes, const std::string& file) {
  const MirrorOptions small{.nodes = std::clamp<std::size_t>(nodes, 3, max_mirror_figure_nodes),
                            .wanted_moves = max_mirror_figure_moves,
                            .keep_steps = true};
  write_file(file, mirror_svg(table, mirror_and_cut(table, small).steps));
}

ExitCode run_mirror(const Agent& agent, const Arguments& arguments, bool json) {
  if (agent.endpoints && arguments.nodes < 3) {
    throw InputError("--nodes: a gadget between two endpoints needs 3 nodes or more");
  }
  if (arguments.figure && !agent.table.table_class().is_small()) {
    throw InputError("--figure has room for tables of at most 16 entries; try dualmem figure walk");
  }
  if (arguments.figure) draw_round(agent.table, arguments.nodes, *arguments.figure);
  const MirrorResult result = mirror_gadget(agent, arguments);
  const Placement placement =
      agent.endpoints ? within_path(result.placement, arguments.nodes) : result.placement;
  const WalkReport report{agent, placement, walk(agent, placement, arguments.move_limit), 0};
  print(json ? mirror_json(report, result) : mirror_text(report, result));
  // Only an endpoint rule can leave an entry open here. A walk past the limit has met the goal.
  return report.result.outcome == Outcome::undefined_entry ? ExitCode::incomplete
                                                           : ExitCode::proved;
}

ChosenPlacement choose(const Agent& agent, const Arguments& arguments) {
  const SlowestOptions options{.seed = arguments.seed,
                               .effort = arguments.effort * SlowestOptions().effort,
                               .move_limit = arguments.move_limit};
  if (!arguments.search) {
    return slow_placement(agent, arguments.nodes, options, "--mirror needs none");
  }
  require_room_for_endpoints(agent, arguments.nodes);
  const SlowWalk found = SlowestSearch(verdict_of(agent), options).slowest(arguments.nodes);
  return {found.placement, found.adversary};
}

std::string whose(std::string_view adversary) {
  if (adversary == "certificate") return "the certificate's";
  if (adversary == "exhaustive") return "the worst";
  return "the slowest found";
}

ExitCode run(const Arguments& arguments, bool json) {
  refuse_idle_options(arguments);
  const Agent agent = read_agent(arguments.table, arguments.endpoints);
  if (arguments.mirror) return run_mirror(agent, arguments, json);
  const ChosenPlacement chosen = choose(agent, arguments);
  const WalkReport report{agent, chosen.placement,
                          walk(agent, chosen.placement, arguments.move_limit), 0, chosen.adversary};
  return print_walk(report, whose(chosen.adversary), json);
}

const Registration registration([] {
  const auto arguments = std::make_shared<Arguments>();
  return Command{
      "adversary",
      "Build a slow gadget or path of a given size, and walk it",
      "dualmem adversary X --nodes 100",
      {table_argument(arguments->table),
       endpoints_option(arguments->endpoints),
       {"--nodes", &arguments->nodes, "The size of the gadget or path; with --mirror, at most",
        true, 1, max_witness_nodes},
       {"--mirror", &arguments->mirror, "Build it by mirrors and cuts, without a certificate"},
       {"--search", &arguments->search, "Try every adversary, and take the slowest walk"},
       seed_option(arguments->seed),
       effort_option(arguments->effort),
       {"--figure", &arguments->figure, "With --mirror, draw one mirror and one cut in this SVG"},
       move_limit_option(arguments->move_limit)},
      [arguments](bool json) { return run(*arguments, json); }};
});

}  // namespace
}  // namespace dualmem::cli
