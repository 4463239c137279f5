// The commands. Each computes as the program does, and has the program's presenters give its keys.
#include <map>

#include "census/list/list.hpp"
#include "model/table_list.hpp"
#include "present/figure/figure.hpp"
#include "present/text/census/census_report.hpp"
#include "present/text/comparison.hpp"
#include "present/text/verdict/inspect_report.hpp"
#include "present/text/walk/walk_report.hpp"
#include "python/bridge.hpp"
#include "search/adversaries/witness.hpp"
#include "support/ordered_map.hpp"

namespace dualmem::python {
namespace {

using Text = std::optional<std::string>;

unsigned threads_of(unsigned asked) {
  require_within("--threads", asked, 0, 1024);
  return threads_for(asked);
}

std::string picture(const Agent& agent, const Placement& placement, std::uint64_t moves) {
  Figure figure{.kind = FigureKind::walk, .agent = agent, .placement = placement};
  add_walk(figure, moves, {});
  return figure_svg(figure);
}

Finished finished(const WalkReport& report) {
  const auto svg = [report]() -> Text {
    if (report.tableless) return std::nullopt;
    return picture(report.agent, report.placement, report.walk.moves);
  };
  return {walk_record(report), [report] { return walk_text(report); }, svg};
}

Finished run(const Algorithm& algorithm, const std::string& path, std::uint64_t start,
             std::uint64_t trace, std::uint64_t max_moves) {
  const RunRequest request{path, start, trace, max_moves};
  return without_gil([&] { return finished(run_walk(algorithm.inside(), request)); });
}

Finished worst(const Algorithm& algorithm, std::uint64_t nodes) {
  return without_gil([&] { return finished(worst_walk(algorithm.inside(), nodes)); });
}

Finished adversary(const Algorithm& algorithm, std::uint64_t nodes, bool mirror, bool search,
                   std::uint64_t seed, std::uint64_t effort, std::uint64_t max_moves) {
  const AdversaryRequest request{nodes, mirror, search, seed, effort, max_moves};
  return without_gil([&] { return finished(adversary_walk(algorithm.inside(), request)); });
}

Finished inspect(const Algorithm& algorithm, bool upper_bounds, bool proof, bool relabellings,
                 unsigned seconds) {
  return without_gil([&]() -> Finished {
    const Subject& subject = algorithm.inside();
    const Deadline deadline{std::chrono::seconds(seconds)};
    if (subject.tableless) {
      const std::vector<WalkReport> walks = worst_walks(subject, deadline);
      return {worst_paths_record(walks), [walks] { return worst_paths_text(walks); }};
    }
    const AgentVerdict found =
        verdict_of(subject.agent, upper_bounds ? Potentials::solved : Potentials::known, deadline);
    const Observation seen = observe(found);
    const auto svg = [found]() -> Text {
      constexpr std::uint64_t most_moves = 1'000'000;
      const std::optional<Placement> example = example_gadget(found.agent, found.proof);
      return example ? Text(picture(found.agent, *example, most_moves)) : std::nullopt;
    };
    return {inspect_record(found, relabellings, seen),
            [found, proof, seen] { return inspect_text(found, proof, seen); }, svg};
  });
}

Finished compare_all(const std::vector<std::pair<std::string, Algorithm>>& algorithms,
                     const std::string& nodes, const Text& endpoints, std::uint64_t seed,
                     std::uint64_t effort, std::uint64_t max_moves, unsigned threads) {
  return without_gil([&]() -> Finished {
    const SlowestOptions options = slowest_options(seed, effort, max_moves);
    const std::vector<Contender> contenders = mapped(algorithms, [&](const auto& given) {
      return contender_of(given.first, given.second.inside(), endpoints);
    });
    const Comparison result = compare(contenders, parse_sizes(nodes), options, threads_of(threads));
    const auto svg = [result]() -> Text {
      if (result.curves.size() > max_plot_pens) return std::nullopt;
      return plot_svg(comparison_plot(result));
    };
    return {comparison_records(result), [result] { return comparison_text(result); }, svg};
  });
}

Finished enumerate(std::uint64_t states, std::uint64_t symbols, bool endpoints, const Text& memory,
                   bool traps_first, bool upper_bounds, const Text& shard, unsigned threads) {
  return without_gil([&]() -> Finished {
    require_within("--states", states, 1, max_small_names);
    require_within("--symbols", symbols, 1, max_small_names);
    Plan plan{
        .table_class = enumerable_class(states, symbols, memory_of(memory).value_or(Memory::dirty)),
        .traps_first = traps_first,
        .upper_bounds = upper_bounds,
        .threads = threads_of(threads)};
    if (shard) plan.shard = parse_shard(*shard, "--shard");
    if (!endpoints) {
      const Census census = take_census(plan);
      return {census_json(plan, census), [plan, census] { return census_text(plan, census); }};
    }
    if (shard) throw InputError("--endpoints: whole algorithms are not sharded");
    const WholeCensus census = take_whole_census(plan.table_class, plan.threads);
    return {whole_census_json(census, false),
            [text = whole_census_text(census, {})] { return text; }};
  });
}

Query query_of(const py::dict& options) {
  Query query{.states = options["states"].cast<unsigned>(),
              .symbols = options["symbols"].cast<unsigned>(),
              .whole = options["endpoints"].cast<bool>(),
              .up_to_symmetry = options["up_to_symmetry"].cast<bool>(),
              .traps_first = options["traps_first"].cast<bool>(),
              .stored = options["stored"].cast<std::vector<std::string>>(),
              .threads = threads_of(options["threads"].cast<unsigned>())};
  const auto text = [&](const char* key) { return options[key].cast<Text>(); };
  query.memory = memory_of(text("memory"));
  if (const Text word = text("verdict")) query.verdict = parse_verdict(*word);
  if (const Text range = text("coefficient")) query.coefficient = parse_range(*range);
  if (const Text below = text("below")) query.below = parse_coefficient("--below", *below);
  if (const Text pattern = text("matching")) query.matching = parse_agent(*pattern);
  return query;
}

/// The lines of `list --json`, and whether the list is complete.
std::pair<std::string, bool> list(const py::dict& options, bool sort) {
  const Query query = query_of(options);
  return without_gil([&] {
    std::map<CostRank, std::string> by_cost;
    const Doubts doubts = list_matches(query, [&](const Agent& agent, const Accepted& found) {
      allow_interrupt();
      by_cost[sort ? cost_rank(found) : CostRank{}] += listed_json(agent, found);
    });
    std::string lines;
    for (const auto& [rank, text] : by_cost) lines += text;
    return std::pair(lines, !doubts.is_incomplete());
  });
}

}  // namespace

void bind_questions(py::module_& module) {
  module.def("run", run);
  module.def("worst", worst);
  module.def("adversary", adversary);
  module.def("inspect", inspect);
  module.def("compare", compare_all);
  module.def("enumerate", enumerate);
  module.def("list_tables", list);
}

}  // namespace dualmem::python
