#include <fmt/format.h>

#include <algorithm>
#include <filesystem>
#include <memory>

#include "cli/command.hpp"
#include "cli/console.hpp"
#include "cli/explorer_input.hpp"
#include "present/text/trees/check.hpp"
#include "support/error.hpp"
#include "support/file_output.hpp"

namespace dualmem::cli {
namespace {

struct Arguments {
  std::uint64_t nodes = 0;
  std::optional<std::string> algorithm;
  std::optional<std::string> memory;
  std::optional<std::uint64_t> max_degree;
  bool monitors = false;
  std::optional<std::string> out;
  std::uint64_t threads = 0;
};

trees::Verification check(const Arguments& arguments, const trees::Explorer& algorithm,
                          std::uint64_t nodes) {
  ProgressLine progress(fmt::format("{} on {} nodes", algorithm.name(), nodes));
  const trees::VerifyOptions options{
      .algorithm = algorithm,
      .nodes = static_cast<trees::Node>(nodes),
      .dirty = arguments.memory ? arguments.memory == "dirty" : algorithm.allows_dirty_memory(),
      .monitors = arguments.monitors,
      .threads = static_cast<unsigned>(arguments.threads),
      .progress = progress.callback(),
      .max_degree = arguments.max_degree};
  return algorithm.program() != nullptr ? verify_up_to(options) : verify(options);
}

ExitCode compare_algorithms(const Arguments& arguments, bool json) {
  if (arguments.monitors || arguments.memory) {
    throw InputError("--monitors and --memory need an --algorithm");
  }
  if (arguments.max_degree) throw InputError("--max-degree needs an --algorithm");
  if (arguments.nodes > trees::max_verified_nodes) {
    throw InputError(fmt::format("--nodes: {} is outside the limits, 1 to {}", arguments.nodes,
                                 trees::max_verified_nodes));
  }
  std::vector<trees::Verification> results;
  for (std::uint64_t nodes = 1; nodes <= arguments.nodes; ++nodes) {
    for (const trees::Profile& each : trees::profiles) {
      results.push_back(check(arguments, each.algorithm, nodes));
    }
  }
  print(json ? tree_results_json(results) : tree_results_text(results));
  if (arguments.out) {
    const std::filesystem::path folder = *arguments.out;
    write_file(folder / "trees.csv", tree_results_csv(results));
    write_file(folder / "trees.md", tree_results_text(results));
    write_file(folder / "trees.svg", tree_results_svg(results));
  }
  const bool holds = std::all_of(results.begin(), results.end(),
                                 [](const trees::Verification& result) { return result.holds(); });
  return holds ? ExitCode::proved : ExitCode::rejected;
}

ExitCode run(const Arguments& arguments, bool json) {
  if (!arguments.algorithm) return compare_algorithms(arguments, json);
  if (arguments.out) throw InputError("--out compares all three algorithms; drop --algorithm");
  const trees::Verification result =
      check(arguments, read_explorer(*arguments.algorithm), arguments.nodes);
  print(json ? tree_check_json(result, arguments.nodes) : tree_check_text(result));
  if (result.is_open()) return ExitCode::incomplete;
  return result.holds() ? ExitCode::proved : ExitCode::rejected;
}

const Registration registration([] {
  const auto arguments = std::make_shared<Arguments>();
  return Command{
      "trees",
      "Check an algorithm on every rooted port-labelled tree and every dirty memory",
      "dualmem trees --nodes 7 --algorithm token --monitors",
      {{.name = "--nodes",
        .value = &arguments->nodes,
        .help = "The size of the trees; above 12 only for a program with --max-degree 2",
        .required = true,
        .least = 1,
        .most = trees::max_verified_path_nodes},
       {.name = "--algorithm",
        .value = &arguments->algorithm,
        .help = "Without it, a table of all three on every size up to --nodes",
        .choices = trees::algorithm_names(),
        .or_program = true},
       {.name = "--max-degree",
        .value = &arguments->max_degree,
        .help = "Leave out the trees with a larger degree; 2 leaves the paths",
        .least = 1,
        .most = trees::max_tree_nodes},
       {.name = "--memory",
        .value = &arguments->memory,
        .help = "By default as the algorithm's model says",
        .choices = {"clean", "dirty"}},
       {"--monitors", &arguments->monitors,
        "Check Claim 1 or P.1 to P.10 at every step, on every size up to --nodes"},
       {"--out", &arguments->out, "A folder for the table: trees.csv, trees.md and trees.svg"},
       {.name = "--threads",
        .value = &arguments->threads,
        .help = "Threads to use; 0 for all cores",
        .most = 1024}},
      [arguments](bool json) { return run(*arguments, json); }};
});

}  // namespace
}  // namespace dualmem::cli
