// Programs on paths, without a table: what is left for those with a token or the port of entry.
// Every result is exact for its size, and says nothing of other sizes.
#include "subject/walks.hpp"
#include "support/error.hpp"
#include "trees/families.hpp"
#include "trees/verify.hpp"

namespace dualmem {
namespace {

using trees::Ending;
using trees::Verification;

constexpr std::uint64_t runs_for_a_size = 1'000'000;
constexpr std::uint64_t max_runs = 1'000'000'000;

/// The witness is a labelled_path.
Placement placement_of(const program::Program& program, const trees::Witness& witness) {
  const trees::Tree tree(witness.tree);
  const trees::Node nodes = tree.size();
  trees::ProgramMemory memory(nodes);
  set_memory(program, tree, witness.settings, memory);
  trees::Node right_end = 1;
  while (tree.degree(right_end) != 1) ++right_end;
  Gadget path;
  for (trees::Node before = right_end; path.size() < nodes; before = (before + 1) % nodes) {
    const trees::Node node = (before + 1) % nodes;
    path.push_back({static_cast<Symbol>(memory[node]),
                    tree.follow(node, 1) == before ? Side::left : Side::right});
  }
  return {as_path(std::move(path)), nodes - 1 - right_end};
}

Verification verify_paths(const Subject& subject, trees::Node nodes, const Progress& progress) {
  return trees::verify({.algorithm = *subject.tableless,
                        .nodes = nodes,
                        .dirty = !subject.agent.table.table_class().is_clean(),
                        .progress = progress,
                        .max_degree = 2,
                        .ends_at_last_node = true});
}

/// The runs grow by about the same factor with each node, so short paths foretell their number.
void refuse_if_too_many(const Subject& subject, trees::Node nodes) {
  trees::Node size = 1;
  double runs = 1;
  double growth = 1;
  while (++size < nodes) {
    const bool is_measured = runs * growth < runs_for_a_size / 10.0;
    if (is_measured) {
      growth = static_cast<double>(verify_paths(subject, size, {}).total_runs()) / runs;
    }
    runs *= growth;
    if (runs * growth <= max_runs) continue;
    throw LimitReached("limit reached: {} nodes need more than about {} runs; try {} or fewer",
                       nodes, max_runs, size);
  }
}

WalkReport worst_of(const Verification& all, const Subject& subject) {
  const program::Program& program = *subject.tableless;
  if (all.is_open()) {
    throw LimitReached("{}: a walk on {} nodes is longer than the limit of {} moves",
                       program.name(), all.nodes, trees::max_verified_moves);
  }
  std::optional<trees::Witness> worst = all.longest;
  for (const Ending failure : {Ending::stops_early, Ending::loops}) {
    if (const auto& witness = all.shortest[static_cast<std::size_t>(failure)]) worst = witness;
  }
  WalkReport report = walk_tableless(subject, placement_of(program, *worst));
  report.adversary = "exhaustive";
  return report;
}

Outcome outcome_of(Ending ending) {
  if (ending == Ending::explored) return Outcome::explores;
  if (ending == Ending::loops) return Outcome::loops;
  return ending == Ending::stops_early ? Outcome::stops_early : Outcome::unfinished;
}

}  // namespace

WalkReport walk_tableless(const Subject& subject, const Placement& placement,
                          trees::ExploreOptions options) {
  const program::Program& program = subject.tableless.value();
  std::vector<bool> leads_left;
  trees::ProgramMemory memory;
  for (const Node node : placement.gadget) {
    leads_left.push_back(node.port_zero == Side::left);
    memory.push_back(node.symbol % program.node(node.is_endpoint ? 1 : 2).codes());
  }
  program::Memo memo(program);
  options.ends_at_last_node = true;
  trees::Exploration run = explore(memo, trees::Tree(trees::labelled_path(leads_left, 0)),
                                   static_cast<trees::Node>(placement.start), memory, options);
  const Walk result{outcome_of(run.ending), run.moves, run.period};
  return {subject, {{placement, result}}, std::move(run.program_trace)};
}

WalkReport worst_tableless(const Subject& subject, trees::Node nodes, const Progress& progress) {
  refuse_if_too_many(subject, nodes);
  return worst_of(verify_paths(subject, nodes, progress), subject);
}

std::vector<WalkReport> worst_walks(const Subject& subject, const Deadline& deadline,
                                    std::size_t most_nodes) {
  std::vector<WalkReport> worst;
  std::uint64_t runs_before = 1;
  for (trees::Node nodes = 2; nodes <= trees::max_verified_path_nodes && nodes <= most_nodes;
       ++nodes) {
    const Verification all = verify_paths(subject, nodes, {});
    if (all.is_open() && !worst.empty()) break;
    worst.push_back(worst_of(all, subject));
    const std::uint64_t runs = all.total_runs();
    const bool next_is_large = runs / runs_before > runs_for_a_size / runs;
    if (!all.holds() || next_is_large || deadline.has_passed()) break;
    runs_before = runs;
  }
  return worst;
}

}  // namespace dualmem
