#include "trees/explore.hpp"

#include <algorithm>
#include <array>
#include <set>

#include "trees/world.hpp"

namespace dualmem::trees {
namespace {

constexpr std::uint64_t moves_between_reports = 1U << 22U;

constexpr std::size_t steps_to_rule_out_a_stop = 50'000;

/// These two record the moment if there is a `run`.
template <Algorithm algorithm>
[[gnu::always_inline]] inline Step<NodeMemory> act(BuiltInRules<algorithm>, const auto& world,
                                                   const Levels& levels, Exploration* run) {
  const auto& [node, token_node, entry, state, holds_token] = world.agent;
  const Step<NodeMemory> step =
      transition<algorithm>(state, world.cell().memory, levels.graph.degree(node), world.token());
  if (run != nullptr) {
    run->trace.push_back(
        {levels.nodes[node], state, world.token(), step, levels.nodes[token_node]});
  }
  return step;
}

Step<program::Code, program::Code> act(const ProgramRules& rules, const auto& world,
                                       const Levels& levels, Exploration* run) {
  const program::Situation situation = world.situation(levels.graph);
  const program::Action& action = rules.memo->step(situation);
  if (run != nullptr) {
    run->program_trace.push_back(
        {levels.nodes[world.agent.node], situation, action, levels.nodes[world.agent.token_node]});
  }
  return {action.agent, action.node, action.token, action.port};
}

template <template <typename, typename> typename Watch, typename Rules>
Exploration run(Rules rules, const Tree& tree, Node start,
                const std::vector<typename Rules::Contents>& memory,
                const ExploreOptions& options) {
  const Levels& levels = tree.levels();
  const std::vector<Node>& nodes = levels.nodes;
  auto cells = large_vector<CellOf<Rules>>(tree.size());
  for (Node place = 0; place < tree.size(); ++place) {
    if (place + 2 * lookahead < nodes.size()) {
      __builtin_prefetch(&memory[nodes[place + 2 * lookahead]]);
    }
    cells[place].memory = memory[nodes[place]];
  }
  const auto first = static_cast<Node>(std::ranges::find(nodes, start) - nodes.begin());
  World<Rules, decltype(cells), Watch> world{rules, std::move(cells), tree.size(), first,
                                             options.move_limit};
  Exploration result{};
  std::optional<Ending> ending;
  while (!ending && !world.arrive()) {
    Exploration* const record = world.moves < options.trace_moments ? &result : nullptr;
    ending = world.carry_out(act(rules, world, levels, record), levels.graph);
    if (world.moves % moves_between_reports == 0 && options.progress) {
      options.progress(world.visited, world.size);
    }
  }
  static_cast<RunResult&>(result) = world.result(ending);
  result.position = nodes[result.position];
  return result;
}

std::vector<Port> degrees_of(const Tree& tree) {
  std::set<Port> degrees;
  for (Node node = 0; node < tree.size(); ++node) degrees.insert(tree.degree(node));
  return {degrees.begin(), degrees.end()};
}

}  // namespace

std::string_view to_string(Ending ending) {
  constexpr std::array<std::string_view, ending_count> names{
      "explored", "loops", "no-such-port", "stops-early", "stops-elsewhere", "unfinished"};
  return names.at(static_cast<std::size_t>(ending));
}

Exploration explore(Algorithm algorithm, const Tree& tree, Node start, const TreeMemory& memory,
                    const ExploreOptions& options) {
  return with_rules(algorithm, [&](auto rules) {
    return tree.has_cycle() ? run<FullWatch>(rules, tree, start, memory, options)
                            : run<IdleWatch>(rules, tree, start, memory, options);
  });
}

Exploration explore(program::Memo& memo, const Tree& tree, Node start, const ProgramMemory& memory,
                    const ExploreOptions& options) {
  const bool ends_at_last_node = options.ends_at_last_node || tree.size() == 1 ||
                                 memo.never_stops(degrees_of(tree), steps_to_rule_out_a_stop);
  Exploration result = with_rules(memo, tree.levels().graph, ends_at_last_node, [&](auto rules) {
    return run<FullWatch>(rules, tree, start, memory, options);
  });
  const std::uint64_t moments = result.moves + (result.terminated ? 1 : 0);
  if (result.program_trace.size() > moments) result.program_trace.resize(moments);
  return result;
}

}  // namespace dualmem::trees
