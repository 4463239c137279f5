#include "subject/compare.hpp"

#include <fmt/format.h>

#include <filesystem>
#include <memory>

#include "cli/console.hpp"
#include "cli/table_input.hpp"
#include "cli/walk_output.hpp"
#include "present/text/comparison.hpp"
#include "program/lua/load.hpp"
#include "support/error.hpp"
#include "support/escape.hpp"
#include "support/file_output.hpp"
#include "support/ordered_map.hpp"
#include "support/text_input.hpp"

namespace dualmem::cli {
namespace {

struct Arguments {
  std::vector<std::string> algorithms;
  std::optional<std::string> endpoints;
  std::optional<std::string> memory;
  std::string nodes;
  bool csv = false;
  bool latex = false;
  std::optional<std::string> plot;
  std::uint64_t seed = SlowestOptions().seed;
  std::uint64_t effort = 1;
  std::uint64_t move_limit = SlowestOptions().move_limit;
  std::uint64_t threads = 0;
};

std::vector<Contender> read_contenders(const Arguments& arguments) {
  std::vector<Contender> contenders;
  for (const std::string& argument : arguments.algorithms) {
    if (program::is_program_file(argument)) {
      contenders.push_back({argument, read_subject(argument, {}, arguments.memory)});
      continue;
    }
    read_agents(argument, {}, arguments.memory, [&](const ListedTable& listed) {
      if (!listed.agent) throw InputError(listed.error);
      if (contenders.size() == max_compared_points) {
        throw InputError(fmt::format("more than the limit of {} algorithms", max_compared_points));
      }
      contenders.push_back(contender_of(argument, {*listed.agent}, arguments.endpoints));
    });
  }
  return contenders;
}

ExitCode run(const Arguments& arguments, bool json) {
  if ((arguments.csv && arguments.latex) || (json && (arguments.csv || arguments.latex))) {
    throw InputError("give only one of --json, --csv and --latex");
  }
  const std::string ending =
      to_lower(std::filesystem::path(arguments.plot.value_or(".")).extension().string());
  if (arguments.plot && ending != ".svg" && ending != ".tex" && ending != ".tikz") {
    throw InputError(
        fmt::format("--plot: {} does not end in .svg, .tex or .tikz", quote(*arguments.plot)));
  }
  const std::vector<std::size_t> sizes = parse_sizes(arguments.nodes);
  const std::vector<Contender> contenders = read_contenders(arguments);
  if (arguments.plot && contenders.size() > max_plot_pens) {
    throw InputError(fmt::format("--plot tells {} algorithms apart, and these are {}",
                                 max_plot_pens, contenders.size()));
  }
  const Comparison result = compare(
      contenders, sizes,
      {.seed = arguments.seed,
       .effort = arguments.effort * SlowestOptions().effort,
       .move_limit = arguments.move_limit},
      arguments.threads != 0 ? static_cast<unsigned>(arguments.threads) : available_threads(),
      ProgressLine("comparing").callback());
  if (json) {
    for (const Json& record : comparison_records(result)) print(json_line(record));
  } else if (arguments.csv) {
    print(comparison_csv(result));
  } else {
    print(arguments.latex ? comparison_latex(result) : comparison_text(result));
  }
  flush_output();  // The numbers are not lost if the plot cannot be written.
  if (arguments.plot) {
    write_file(*arguments.plot, (ending == ".svg" ? plot_svg : plot_tikz)(comparison_plot(result)));
  }
  for (const Curve& curve : result.curves) {
    if (curve.points.size() == sizes.size()) continue;
    note(fmt::format("{} has no table, so its points are exact ones only, and end before {} nodes",
                     one_line(curve.name), sizes[curve.points.size()]));
  }
  return result.is_complete() ? ExitCode::proved : ExitCode::incomplete;
}

const Registration registration([] {
  const auto arguments = std::make_shared<Arguments>();
  Option endpoints = endpoints_option(arguments->endpoints);
  endpoints.help = "A rule such as A0A1_B0B1 for the tables that have none";
  return Command{
      "compare",
      "Tabulate and plot the worst case of algorithms against n",
      "dualmem compare rotor X --nodes 2..8,100",
      {{"TABLE", &arguments->algorithms, "Tables, TABLE/RULE, programs, files of tables, or -",
        true},
       {.name = "--nodes",
        .value = &arguments->nodes,
        .help = "Sizes and ranges, such as 2..12,100 or 10..100+10 or 16..4096x2",
        .required = true,
        .placeholder = "SIZES"},
       endpoints,
       memory_option(arguments->memory),
       {"--csv", &arguments->csv, "Print a row for each point, with the keys of the JSON"},
       {"--latex", &arguments->latex, "Print a LaTeX table"},
       {.name = "--plot",
        .value = &arguments->plot,
        .help = "Also draw the points and the proved bounds in this .svg or .tex",
        .placeholder = "FILE"},
       seed_option(arguments->seed),
       effort_option(arguments->effort),
       move_limit_option(arguments->move_limit),
       {"--threads", &arguments->threads, "Threads to use; 0 for all cores", false, 0, 1024}},
      [arguments](bool json) { return run(*arguments, json); }};
});

}  // namespace
}  // namespace dualmem::cli
