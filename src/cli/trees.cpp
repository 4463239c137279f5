#include "cli/options.hpp"
#include "present/text/trees/trees_report.hpp"

namespace dualmem::cli {
namespace {

struct Trees : Command {
  const Number& size = add_number(
      "--nodes", "The size of the trees; above 12 only for a program with --max-degree 2",
      {.required = true, .least = 1, .most = trees::max_verified_path_nodes});
  const Text& given =
      add_text("--algorithm", "Without it, a table of all three on every size up to --nodes",
               {.choices = trees::algorithm_names(), .or_program = true});
  const Number& max_degree =
      add_number("--max-degree", "Leave out the trees with a larger degree; 2 leaves the paths",
                 {.least = 1, .most = trees::max_tree_nodes});
  const Text& memory = add_text("--memory", "By default as the algorithm's model says",
                                {.choices = {"clean", "dirty"}});
  const bool& monitors = add_flag(
      "--monitors", "Check Claim 1 or P.1 to P.10 at every step, on every size up to --nodes");
  const Text& out = add_text("--out", "A folder for the table: trees.csv, trees.md and trees.svg");
  const Number& threads = add_threads_or_zero(*this);

  trees::Verification check(const trees::Explorer& algorithm, std::uint64_t nodes) const {
    ProgressLine progress(fmt::format("{} on {} nodes", algorithm.name(), nodes));
    const trees::VerifyOptions task{
        .algorithm = algorithm,
        .nodes = static_cast<trees::Node>(nodes),
        .dirty = memory ? memory == "dirty" : algorithm.allows_dirty_memory(),
        .monitors = monitors,
        .threads = static_cast<unsigned>(*threads),
        .progress = progress.callback(),
        .max_degree = max_degree};
    return algorithm.program() != nullptr ? verify_up_to(task) : verify(task);
  }

  ExitCode compare_algorithms() const {
    if (monitors || memory) {
      throw InputError("--monitors and --memory need an --algorithm");
    }
    if (max_degree) throw InputError("--max-degree needs an --algorithm");
    require_within("--nodes", *size, 1, trees::max_verified_nodes);
    std::vector<trees::Verification> results;
    for (std::uint64_t nodes = 1; nodes <= *size; ++nodes) {
      for (const trees::Profile& each : trees::profiles) {
        results.push_back(check(each.algorithm, nodes));
      }
    }
    print(json ? tree_results_json(results) : tree_results_text(results));
    if (out) {
      const std::filesystem::path folder = *out;
      write_file(folder / "trees.csv", tree_results_csv(results));
      write_file(folder / "trees.md", tree_results_text(results));
      write_file(folder / "trees.svg", tree_results_svg(results));
    }
    const bool holds = std::ranges::all_of(results, &trees::Verification::holds);
    return holds ? ExitCode::proved : ExitCode::rejected;
  }

  ExitCode run() const override {
    if (!given) return compare_algorithms();
    if (out) throw InputError("--out compares all three algorithms; drop --algorithm");
    const trees::Verification result = check(read_explorer(*given), *size);
    print(json ? tree_check_json(result, *size) : tree_check_text(result));
    if (result.is_open()) return ExitCode::incomplete;
    return result.holds() ? ExitCode::proved : ExitCode::rejected;
  }
};

Registration<Trees> command(
    "trees", "Check an algorithm on every rooted port-labelled tree and every dirty memory",
    "dualmem trees --nodes 7 --algorithm token --monitors");

}  // namespace
}  // namespace dualmem::cli
