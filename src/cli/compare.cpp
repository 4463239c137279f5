#include "cli/options.hpp"
#include "present/text/comparison.hpp"
#include "support/escape.hpp"

namespace dualmem::cli {
namespace {

struct Compare : Command {
  const List& algorithms =
      add_list("TABLE", "Tables, TABLE/RULE, programs, files of tables, or -", {.required = true});
  const Text& nodes =
      add_text("--nodes", "Sizes and ranges, such as 2..12,100 or 10..100+10 or 16..4096x2",
               {.required = true, .placeholder = "SIZES"});
  const Text& endpoints =
      add_text("--endpoints", "A rule such as A0A1_B0B1 for the tables that have none",
               {.placeholder = "RULE"});
  const Text& memory = add_memory(*this);
  const bool& csv = add_flag("--csv", "Print a row for each point, with the keys of the JSON");
  const bool& latex = add_flag("--latex", "Print a LaTeX table");
  const Text& plot =
      add_text("--plot", "Also draw the points and the proved bounds in this .svg or .tex",
               {.placeholder = "FILE"});
  const Number& seed = add_seed(*this);
  const Number& effort = add_effort(*this);
  const Number& move_limit = add_move_limit(*this, SlowestOptions().move_limit);
  const Number& threads = add_threads_or_zero(*this);

  std::vector<Contender> read_contenders() const {
    std::vector<Contender> contenders;
    for (const std::string& given : algorithms) {
      read_subjects(given, {}, memory, [&](const ListedSubject& listed) {
        if (!listed.agent) throw InputError(listed.error);
        if (contenders.size() == max_compared_points) {
          throw InputError("more than the limit of {} algorithms", max_compared_points);
        }
        contenders.push_back(contender_of(given, {*listed.agent, listed.tableless}, endpoints));
      });
    }
    return contenders;
  }

  ExitCode run() const override {
    if ((csv && latex) || (json && (csv || latex))) {
      throw InputError("give only one of --json, --csv and --latex");
    }
    const std::string ending = ending_of(plot);
    if (plot && ending != ".svg" && ending != ".tex" && ending != ".tikz") {
      throw InputError("--plot: {} does not end in .svg, .tex or .tikz", quote(*plot));
    }
    const std::vector<std::size_t> sizes = parse_sizes(*nodes);
    const std::vector<Contender> contenders = read_contenders();
    if (plot && contenders.size() > max_plot_pens) {
      throw InputError("--plot tells {} algorithms apart, and these are {}", max_plot_pens,
                       contenders.size());
    }
    const Comparison result =
        compare(contenders, sizes, slowest_options(*seed, *effort, *move_limit),
                threads_for(*threads), ProgressLine("comparing").callback());
    if (json) {
      for (const Json& record : comparison_records(result)) print(json_line(record));
    } else if (csv) {
      print(comparison_csv(result));
    } else {
      print(latex ? comparison_latex(result) : comparison_text(result));
    }
    flush_output();  // The numbers are not lost if the plot cannot be written.
    if (plot) {
      write_file(*plot, (ending == ".svg" ? plot_svg : plot_tikz)(comparison_plot(result)));
    }
    for (const Curve& curve : result.curves) {
      if (curve.points.size() == sizes.size()) continue;
      note(
          fmt::format("{} has no table, so its points are exact ones only, and end before {} nodes",
                      one_line(curve.name), sizes[curve.points.size()]));
    }
    return result.is_complete() ? ExitCode::proved : ExitCode::incomplete;
  }
};

Registration<Compare> command("compare", "Tabulate and plot the worst case of algorithms against n",
                              "dualmem compare rotor X --nodes 2..8,100");

}  // namespace
}  // namespace dualmem::cli
