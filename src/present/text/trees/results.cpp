// Moves against n for the three algorithms, as a table and as a plot.
#include "present/figure/plot.hpp"
#include "present/text/trees/trees_report.hpp"

namespace dualmem {
namespace {

using trees::Verification;

std::string spell_moves(const std::optional<trees::Witness>& witness) {
  return witness ? std::to_string(witness->moves) : "";
}

std::string spell_range(const Verification& result) {
  if (!result.holds()) return "FAILS";
  const std::string least = spell_moves(result.shortest_exploration());
  const std::string most = spell_moves(result.longest);
  return least == most ? most : least + " to " + most;
}

std::string caveat(TreeResults results) {
  return fmt::format("Checked up to n = {}; bounds proved in Coq for all n.", results.back().nodes);
}

}  // namespace

std::string tree_results_text(TreeResults results) {
  std::string text = fmt::format(
      "# Moves to explore a tree of n nodes\n\n{}\n\n"
      "The fewest and the most moves over every rooted port-labelled tree: on clean memory for\n"
      "Algorithm 1, and on every dirty memory for the others. Algorithms 1 and 2 count until they\n"
      "stop at the start; the rotor-router until it enters the last unvisited node.\n\n"
      "|  n |     Trees | Algorithm 1 (cleanmem) | Algorithm 2 (token) | Rotor-router |\n"
      "| -: | --------: | ---------------------: | ------------------: | -----------: |\n",
      caveat(results));
  for (std::size_t i = 0; i < results.size(); i += trees::profiles.size()) {
    text += fmt::format("| {:2} | {:9} | {:>22} | {:>19} | {:>12} |\n", results[i].nodes,
                        results[i].instances, spell_range(results[i]), spell_range(results[i + 1]),
                        spell_range(results[i + 2]));
  }
  return text;
}

std::string tree_results_csv(TreeResults results) {
  std::string csv = "algorithm,nodes,memory,instances,runs,min_moves,max_moves,status\n";
  for (const Verification& result : results) {
    csv += fmt::format("{},{},{},{},{},{},{},{}\n", result.algorithm.name(), result.nodes,
                       result.dirty ? "dirty" : "clean", result.instances, result.total_runs(),
                       spell_moves(result.shortest_exploration()), spell_moves(result.longest),
                       result.holds() ? "checked" : "fails");
  }
  return csv;
}

std::string tree_results_svg(TreeResults results) {
  Plot plot{"Most moves to explore a tree of n nodes",
            "Over every rooted port-labelled tree. " + caveat(results), "nodes, n", "moves"};
  for (const trees::Profile& each : trees::profiles) {
    Series series{
        fmt::format("{}, {} memory{}", each.title, each.allows_dirty_memory ? "dirty" : "clean",
                    each.algorithm == trees::Algorithm::token ? " and a token" : ""),
        plot.series.size()};
    for (const Verification& result : results) {
      if (!result.algorithm.is(each.algorithm) || !result.holds()) continue;
      series.points.push_back(
          {static_cast<double>(result.nodes), static_cast<double>(result.longest->moves)});
    }
    plot.series.insert(plot.series.begin(), std::move(series));  // The top curve comes first.
  }
  return plot_svg(plot);
}

}  // namespace dualmem
