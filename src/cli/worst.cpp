#include "search/adversaries/worst.hpp"

#include <fmt/format.h>

#include <memory>

#include "cli/endpoints_option.hpp"
#include "cli/table_input.hpp"
#include "cli/walk_output.hpp"
#include "model/notation.hpp"
#include "search/whole/paths.hpp"
#include "support/error.hpp"

namespace dualmem::cli {
namespace {

struct Arguments {
  std::string table;
  std::optional<std::string> endpoints;
  std::uint64_t nodes = 0;
};

static_assert(max_worst_nodes <= max_worst_path_nodes);

Placement search(const Agent& agent, std::size_t nodes) {
  ProgressLine progress("searching");
  if (agent.endpoints) {
    require_two_endpoints(nodes);
    return find_worst_path(agent, nodes, progress.callback());
  }
  if (const std::optional<unsigned> gap = first_reachable_gap(agent.table)) {
    throw InputError(fmt::format("table {}, entry {}: the worst gadget depends on it; define it",
                                 to_string(agent.table), *gap + 1));
  }
  return find_worst(agent.table, nodes, progress.callback());
}

ExitCode run(const Arguments& arguments, bool json) {
  const Agent agent = read_agent(arguments.table, arguments.endpoints);
  const Placement placement = search(agent, arguments.nodes);
  return print_walk({agent, placement, walk(agent, placement), 0},
                    agent.endpoints ? "the worst path" : "the worst gadget", json);
}

const Registration registration([] {
  const auto arguments = std::make_shared<Arguments>();
  return Command{
      "worst",
      "Find the exact worst gadget or path of a given size",
      "dualmem worst X --nodes 10",
      {table_argument(arguments->table),
       endpoints_option(arguments->endpoints),
       {"--nodes", &arguments->nodes, "The size of the gadget, or of the path with its endpoints",
        true, 1, max_worst_nodes}},
      [arguments](bool json) { return run(*arguments, json); }};
});

}  // namespace
}  // namespace dualmem::cli
