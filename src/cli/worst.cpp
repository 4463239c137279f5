#include "search/adversaries/worst.hpp"

#include <memory>

#include "cli/console.hpp"
#include "cli/table_input.hpp"
#include "cli/tableless.hpp"
#include "cli/walk_output.hpp"

namespace dualmem::cli {
namespace {

struct Arguments {
  std::string table;
  std::optional<std::string> endpoints;
  std::uint64_t nodes = 0;
};

ExitCode run(const Arguments& arguments, bool json) {
  if (const auto given = read_tableless(arguments.table, arguments.endpoints)) {
    return print_worst(*given, arguments.nodes, json);
  }
  const Agent agent = read_agent(arguments.table, arguments.endpoints);
  require_room_for_endpoints(agent, arguments.nodes);
  const Placement placement =
      find_worst(agent, arguments.nodes, ProgressLine("searching").callback());
  return print_walk({agent, placement, walk(agent, placement), 0}, "the worst", json);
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
