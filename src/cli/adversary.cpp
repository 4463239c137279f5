#include <fmt/format.h>

#include <memory>

#include "census/verdicts.hpp"
#include "cli/walk_output.hpp"
#include "model/notation.hpp"
#include "search/witness.hpp"
#include "support/error.hpp"

namespace dualmem::cli {
namespace {

struct Arguments {
  std::string table;
  std::uint64_t nodes = 0;
  std::uint64_t move_limit = 1'000'000'000;
};

ExitCode run(const Arguments& arguments, bool json) {
  const TableVerdict verdict = verdict_of(parse_table(arguments.table));
  const Table& table = verdict.table;
  if (verdict.accepted.verdict == Verdict::undecided) {
    throw LimitReached(to_string(table) + " is undecided, so it has no certified adversary");
  }
  const std::optional<Placement> placement =
      witness(table, verdict.certificate, arguments.nodes, arguments.move_limit);
  if (!placement) {
    throw InputError(
        fmt::format("--nodes: the trap of {} needs {} nodes; dualmem worst takes fewer",
                    to_string(table), std::get<Trap>(verdict.certificate).gadget.size()));
  }
  return print_walk({table, *placement, walk(table, *placement, arguments.move_limit), 0},
                    "the certificate's gadget", json);
}

const Registration registration([] {
  const auto arguments = std::make_shared<Arguments>();
  return Command{
      "adversary",
      "Build the certificate's gadget of a given size, and walk it",
      "dualmem adversary X --nodes 100",
      {table_option(arguments->table),
       {"--nodes", &arguments->nodes, "The size of the gadget", true, 1, max_witness_nodes},
       move_limit_option(arguments->move_limit)},
      [arguments](bool json) { return run(*arguments, json); }};
});

}  // namespace
}  // namespace dualmem::cli
