#include <memory>

#include "cli/console.hpp"
#include "cli/table_input.hpp"
#include "cli/walk_output.hpp"

namespace dualmem::cli {
namespace {

struct Arguments {
  std::string table;
  std::optional<std::string> endpoints;
  std::optional<std::string> memory;
  RunRequest request;
};

ExitCode run(const Arguments& arguments, bool json) {
  const Subject subject = read_subject(arguments.table, arguments.endpoints, arguments.memory);
  const WalkReport report =
      run_walk(subject, arguments.request, ProgressLine("nodes visited").callback());
  return print_walk(report, json);
}

const Registration registration([] {
  const auto arguments = std::make_shared<Arguments>();
  return Command{"run",
                 "Walk one gadget or path and show the trace",
                 "dualmem run Q --path 0R0L1R0L --start 0",
                 {table_argument(arguments->table),
                  endpoints_option(arguments->endpoints),
                  memory_option(arguments->memory),
                  {"--path", &arguments->request.path,
                   "Per node, its symbol and the side port 0 leads to, or E for an endpoint", true},
                  {"--start", &arguments->request.start, "The start node, counted from 0"},
                  {.name = "--trace",
                   .value = &arguments->request.trace_moves,
                   .help = "Moves to list",
                   .most = max_trace_moves},
                  move_limit_option(arguments->request.move_limit)},
                 [arguments](bool json) { return run(*arguments, json); }};
});

}  // namespace
}  // namespace dualmem::cli
