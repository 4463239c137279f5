#include "trees/explore.hpp"

#include <array>

#include "trees/world.hpp"

namespace dualmem::trees {
namespace {

constexpr std::uint64_t moves_between_reports = 1U << 22U;

template <Algorithm algorithm>
Exploration run(const Tree& tree, Node start, const TreeMemory& memory,
                const ExploreOptions& options) {
  std::vector<Cell> cells(tree.size());
  for (Node node = 0; node < tree.size(); ++node) cells[node].memory = memory[node];
  World<algorithm, Cell*> world{cells.data(), tree.size(), start, options.move_limit};
  const PortGraph& graph = tree.graph();
  std::vector<Moment> trace;
  std::optional<Ending> ending;
  while (!ending && !world.arrive()) {
    const Step<NodeMemory> step = transition<algorithm>(world.state, cells[world.node].memory,
                                                        graph.degree(world.node), world.token());
    if (world.moves < options.trace_moments) {
      trace.push_back({world.node, world.state, world.token(), step, world.token_node});
    }
    ending = world.carry_out(step, graph);
    if (world.moves % moves_between_reports == 0 && options.progress) {
      options.progress(world.visited, world.size);
    }
  }
  return {ending.value_or(Ending::explored), world.moves,     world.visited, world.node,
          world.state == State::terminated,  std::move(trace)};
}

}  // namespace

std::string_view to_string(Ending ending) {
  constexpr std::array<std::string_view, ending_count> names{
      "explored", "loops", "no-such-port", "stops-early", "stops-elsewhere", "unfinished"};
  return names.at(static_cast<std::size_t>(ending));
}

Exploration explore(Algorithm algorithm, const Tree& tree, Node start, const TreeMemory& memory,
                    const ExploreOptions& options) {
  return with_algorithm(
      algorithm, [&]<Algorithm chosen>() { return run<chosen>(tree, start, memory, options); });
}

}  // namespace dualmem::trees
