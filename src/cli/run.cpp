#include <memory>

#include "cli/table_input.hpp"
#include "cli/tableless.hpp"
#include "cli/walk_output.hpp"

namespace dualmem::cli {
namespace {

struct Arguments {
  std::string table;
  std::optional<std::string> endpoints;
  std::string path;
  std::uint64_t start = 0;
  std::uint64_t trace = 60;
  std::uint64_t move_limit = default_move_limit;
};

ExitCode run(const Arguments& arguments, bool json) {
  if (const auto given = read_tableless(arguments.table, arguments.endpoints)) {
    return print_run(*given, given_placement(given->names, arguments.path, arguments.start),
                     arguments.move_limit, arguments.trace, json);
  }
  const Agent agent = read_agent(arguments.table, arguments.endpoints);
  const Placement placement = given_placement(agent, arguments.path, arguments.start);
  return print_walk(
      {agent, placement, walk(agent, placement, arguments.move_limit), arguments.trace}, "this",
      json);
}

const Registration registration([] {
  const auto arguments = std::make_shared<Arguments>();
  return Command{
      "run",
      "Walk one gadget or path and show the trace",
      "dualmem run Q --path 0R0L1R0L --start 0",
      {table_argument(arguments->table),
       endpoints_option(arguments->endpoints),
       {"--path", &arguments->path,
        "Per node, its symbol and the side port 0 leads to, or E for an endpoint", true},
       {"--start", &arguments->start, "The start node, counted from 0"},
       {.name = "--trace", .value = &arguments->trace, .help = "Moves to list", .most = 10'000},
       move_limit_option(arguments->move_limit)},
      [arguments](bool json) { return run(*arguments, json); }};
});

}  // namespace
}  // namespace dualmem::cli
