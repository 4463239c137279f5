#include "trees/paths.hpp"

#include <fmt/format.h>

#include "support/error.hpp"
#include "trees/families.hpp"
#include "trees/verify.hpp"

namespace dualmem::trees {
namespace {

constexpr std::uint64_t runs_for_a_size = 1'000'000;
constexpr std::uint64_t max_runs = 1'000'000'000;

/// The witness is a labelled_path.
Placement placement_of(const program::Program& program, const Witness& witness) {
  const Tree tree(witness.tree);
  const Node nodes = tree.size();
  ProgramMemory memory(nodes);
  set_memory(program, tree, witness.settings, memory);
  Node right_end = 1;
  while (tree.degree(right_end) != 1) ++right_end;
  Gadget path;
  for (Node before = right_end; path.size() < nodes; before = (before + 1) % nodes) {
    const Node node = (before + 1) % nodes;
    path.push_back({static_cast<Symbol>(memory[node]),
                    tree.follow(node, 1) == before ? Side::left : Side::right});
  }
  return {as_path(std::move(path)), nodes - 1 - right_end};
}

Verification verify_paths(const program::Program& program, const Agent& names, Node nodes,
                          const Progress& progress) {
  return verify({.algorithm = program,
                 .nodes = nodes,
                 .dirty = names.table.table_class().memory == Memory::dirty,
                 .progress = progress,
                 .max_degree = 2,
                 .ends_at_last_node = true});
}

/// The runs grow by about the same factor with each node, so short paths foretell their number.
void refuse_if_too_many(const program::Program& program, const Agent& names, Node nodes) {
  Node size = 1;
  double runs = 1;
  double growth = 1;
  while (++size < nodes) {
    const bool is_measured = runs * growth < runs_for_a_size / 10.0;
    if (is_measured) {
      growth = static_cast<double>(verify_paths(program, names, size, {}).total_runs()) / runs;
    }
    runs *= growth;
    if (runs * growth <= max_runs) continue;
    throw LimitReached(
        fmt::format("limit reached: {} nodes need more than about {} runs; try {} or fewer", nodes,
                    max_runs, size));
  }
}

PathWalk worst_of(const Verification& all, const Agent& names) {
  const program::Program& program = *all.algorithm.program();
  if (all.is_open()) {
    throw LimitReached(fmt::format("{}: a walk on {} nodes is longer than the limit of {} moves",
                                   program.name(), all.nodes, max_verified_moves));
  }
  std::optional<Witness> worst = all.longest;
  for (const Ending failure : {Ending::stops_early, Ending::loops}) {
    if (const auto& witness = all.shortest[static_cast<std::size_t>(failure)]) worst = witness;
  }
  return walk_path(program, names, placement_of(program, *worst));
}

Outcome outcome_of(Ending ending) {
  if (ending == Ending::explored) return Outcome::explores;
  if (ending == Ending::loops) return Outcome::loops;
  return ending == Ending::stops_early ? Outcome::stops_early : Outcome::unfinished;
}

}  // namespace

PathWalk walk_path(const program::Program& program, const Agent& names, const Placement& placement,
                   ExploreOptions options) {
  std::vector<bool> leads_left;
  ProgramMemory memory;
  for (const dualmem::Node node : placement.gadget) {
    leads_left.push_back(node.port_zero == Side::left);
    memory.push_back(node.symbol % program.node(node.is_endpoint ? 1 : 2).codes());
  }
  program::Memo memo(program);
  options.ends_at_last_node = true;
  Exploration run = explore(memo, Tree(labelled_path(leads_left, 0)),
                            static_cast<Node>(placement.start), memory, options);
  return {names,
          placement,
          {outcome_of(run.ending), run.moves, run.period},
          std::move(run.program_trace)};
}

PathWalk worst_path(const program::Program& program, const Agent& names, Node nodes,
                    const Progress& progress) {
  refuse_if_too_many(program, names, nodes);
  return worst_of(verify_paths(program, names, nodes, progress), names);
}

std::vector<PathWalk> worst_paths(const program::Program& program, const Agent& names,
                                  const Deadline& deadline, std::size_t most_nodes) {
  std::vector<PathWalk> worst;
  std::uint64_t runs_before = 1;
  for (Node nodes = 2; nodes <= max_verified_path_nodes && nodes <= most_nodes; ++nodes) {
    const Verification all = verify_paths(program, names, nodes, {});
    if (all.is_open() && !worst.empty()) break;
    worst.push_back(worst_of(all, names));
    const std::uint64_t runs = all.total_runs();
    const bool next_is_large = runs / runs_before > runs_for_a_size / runs;
    if (!all.holds() || next_is_large || deadline.has_passed()) break;
    runs_before = runs;
  }
  return worst;
}

}  // namespace dualmem::trees
