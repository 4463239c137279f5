#include "search/worst.hpp"

#include <fmt/format.h>

#include <memory>

#include "cli/walk_output.hpp"
#include "model/notation.hpp"
#include "support/error.hpp"

namespace dualmem::cli {
namespace {

struct Arguments {
  std::string table;
  std::uint64_t nodes = 0;
};

Placement search(const Table& table, std::size_t nodes) {
  ProgressLine progress("searching");
  return find_worst(table, nodes, progress.callback());
}

ExitCode run(const Arguments& arguments, bool json) {
  const Table table = parse_table(arguments.table);
  if (const std::optional<unsigned> gap = first_reachable_gap(table)) {
    throw InputError(fmt::format("table {}, entry {}: the worst gadget depends on it; define it",
                                 to_string(table), *gap + 1));
  }
  const Placement placement = search(table, arguments.nodes);
  return print_walk({table, placement, walk(table, placement), 0}, "the worst gadget", json);
}

const Registration registration([] {
  const auto arguments = std::make_shared<Arguments>();
  return Command{
      "worst",
      "Find the exact worst gadget of a given size",
      "dualmem worst X --nodes 10",
      {table_option(arguments->table),
       {"--nodes", &arguments->nodes, "The size of the gadget", true, 1, max_worst_nodes}},
      [arguments](bool json) { return run(*arguments, json); }};
});

}  // namespace
}  // namespace dualmem::cli
