#include "search/adversaries/worst.hpp"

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
  std::uint64_t nodes = 0;
};

ExitCode run(const Arguments& arguments, bool json) {
  const Subject subject = read_subject(arguments.table, arguments.endpoints, arguments.memory);
  const WalkReport report =
      worst_walk(subject, arguments.nodes, ProgressLine("searching").callback());
  return print_walk(report, json);
}

const Registration registration([] {
  const auto arguments = std::make_shared<Arguments>();
  return Command{
      "worst",
      "Find the exact worst gadget or path of a given size",
      "dualmem worst X --nodes 10",
      {table_argument(arguments->table),
       endpoints_option(arguments->endpoints),
       memory_option(arguments->memory),
       {"--nodes", &arguments->nodes, "The size of the gadget, or of the path with its endpoints",
        true, 1, max_worst_nodes}},
      [arguments](bool json) { return run(*arguments, json); }};
});

}  // namespace
}  // namespace dualmem::cli
