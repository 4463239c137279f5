#include "trees/verify.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>
#include <utility>

#include "support/error.hpp"
#include "support/ordered_map.hpp"
#include "trees/families.hpp"

namespace dualmem::trees {
namespace {

constexpr std::uint64_t max_parts = 4096;
constexpr std::uint64_t min_trees_in_a_part = 16;
constexpr std::uint64_t monitored_moves = 1000;  // Only a run that never ends is longer.

// A tie keeps the run found first, which makes witnesses independent of the threads.
bool beats_shortest(std::uint64_t moves, const std::optional<Witness>& best) {
  return !best || moves < best->moves;
}
bool beats_longest(std::uint64_t moves, const std::optional<Witness>& best) {
  return !best || moves > best->moves;
}

void keep_shortest(std::optional<Witness>& best, const std::optional<Witness>& other) {
  if (other && beats_shortest(other->moves, best)) best = other;
}

Verification merge(Verification first, const Verification& second) {
  first.instances += second.instances;
  for (std::size_t ending = 0; ending < ending_count; ++ending) {
    first.runs[ending] += second.runs[ending];
    keep_shortest(first.shortest[ending], second.shortest[ending]);
  }
  if (second.longest && beats_longest(second.longest->moves, first.longest)) {
    first.longest = second.longest;
  }
  for (std::size_t i = 0; i < first.findings.size(); ++i) {
    keep_shortest(first.findings[i].counterexample, second.findings[i].counterexample);
  }
  return first;
}

TreeMemory chosen_memory(const Tree& tree, const Choices& choices) {
  return {choices.memory.begin(), choices.memory.begin() + tree.size()};
}

/// P.9 and P.10 speak of a dirty `parent` that Algorithm 2 never reads, though only of the agent's
/// node and only of whether it is NULL. So two memories cover them: all such fields NULL, and none.
void monitor(const EdgeList& list, const Tree& tree, const Rooting& rooting, const Choices& choices,
             bool set_unread_parents, Verification& result) {
  TreeMemory memory = chosen_memory(tree, choices);
  for (Node node = 0; set_unread_parents && node < tree.size(); ++node) {
    if ((choices.unread[node] & parent_field) != 0) memory[node].parent = 1;
  }
  const Exploration run =
      explore(result.algorithm, tree, 0, memory, {monitored_moves, monitored_moves + 1});
  const RecordedRun record{tree, rooting, memory, run.trace};
  const Violations violations =
      result.algorithm == Algorithm::token ? monitor_token(record) : monitor_cleanmem(record);
  for (std::size_t i = 0; i < violations.size(); ++i) {
    std::optional<Witness>& best = result.findings[i].counterexample;
    if (!violations[i] || !beats_shortest(*violations[i], best)) continue;
    best = Witness{list, chosen_memory(tree, choices), *violations[i]};
    const Node node = run.trace[*violations[i]].node;
    best->memory[node] = memory[node];
  }
}

void add_tree(const EdgeList& list, Verification& result) {
  const Tree tree(list);
  const Rooting rooting = result.findings.empty() ? Rooting{} : root_at(tree, 0);
  ++result.instances;
  const auto add_run = [&](Ending ending, std::uint64_t moves, const Choices& choices) {
    const auto witness = [&] { return Witness{list, chosen_memory(tree, choices), moves}; };
    const auto index = static_cast<std::size_t>(ending);
    ++result.runs[index];
    if (beats_shortest(moves, result.shortest[index])) result.shortest[index] = witness();
    if (ending == Ending::explored && beats_longest(moves, result.longest)) {
      result.longest = witness();
    }
    if (result.findings.empty()) return;
    monitor(list, tree, rooting, choices, false, result);
    if (result.algorithm == Algorithm::token && result.dirty) {
      monitor(list, tree, rooting, choices, true, result);
    }
  };
  for_each_run(result.algorithm, tree, result.dirty, add_run);
}

Verification verify_size(const VerifyOptions& options, Node nodes, const Progress& progress) {
  Verification nothing{options.algorithm, nodes, options.dirty};
  if (options.monitors) {
    const bool is_token = options.algorithm == Algorithm::token;
    for (const Statement& statement : is_token ? token_statements() : cleanmem_statements()) {
      nothing.findings.push_back({statement, std::nullopt});
    }
  }
  const AllTrees trees(nodes);
  const std::uint64_t part_size = std::max(min_trees_in_a_part, trees.size() / max_parts + 1);
  const std::uint64_t count = (trees.size() + part_size - 1) / part_size;
  const unsigned threads = options.threads == 0 ? available_threads() : options.threads;
  OrderedMap<Verification> parts(count, threads, [&](std::size_t number) {
    Verification part = nothing;
    const std::uint64_t end = std::min((number + 1) * part_size, trees.size());
    for (std::uint64_t i = number * part_size; i < end; ++i) add_tree(trees[i], part);
    return part;
  });
  Verification result = nothing;
  for (std::uint64_t number = 0; number < count; ++number) {
    if (progress) progress(number * part_size, trees.size());
    result = merge(std::move(result), parts.next());
  }
  return result;
}

void require_in_limits(const VerifyOptions& options) {
  const bool is_slow = options.algorithm == Algorithm::cleanmem && options.dirty;
  const Node most = is_slow ? max_dirty_cleanmem_nodes : max_verified_nodes;
  if (options.nodes < 1 || options.nodes > most) {
    throw InputError(fmt::format("{} nodes are outside the limits, 1 to {}{}", options.nodes, most,
                                 is_slow ? ", for Algorithm 1 on dirty memory" : ""));
  }
  if (options.monitors && options.algorithm == Algorithm::rotor) {
    throw InputError("the monitors are for cleanmem and token; the rotor-router has none");
  }
  if (options.monitors && options.nodes < 2) throw InputError("the monitors need 2 nodes or more");
}

}  // namespace

std::uint64_t Verification::total_runs() const {
  return std::accumulate(runs.begin(), runs.end(), std::uint64_t{0});
}

const std::optional<Witness>& Verification::shortest_exploration() const {
  return shortest[static_cast<std::size_t>(Ending::explored)];
}

bool Verification::runs_are_correct() const {
  return runs[static_cast<std::size_t>(Ending::explored)] == total_runs() && longest &&
         longest->moves <= move_bound(algorithm, nodes);
}

bool Verification::holds() const {
  for (std::size_t i = 0; i < findings.size(); ++i) {
    const bool is_final_reading =
        i + 1 == findings.size() || findings[i + 1].statement.id != findings[i].statement.id;
    if (is_final_reading && findings[i].counterexample) return false;
  }
  return runs_are_correct();
}

Verification verify(const VerifyOptions& options) {
  require_in_limits(options);
  Verification result = verify_size(options, options.nodes, options.progress);
  for (Node nodes = options.nodes - 1; options.monitors && nodes >= 2; --nodes) {
    const Verification smaller = verify_size(options, nodes, {});
    for (std::size_t i = 0; i < smaller.findings.size(); ++i) {
      if (smaller.findings[i].counterexample) result.findings[i] = smaller.findings[i];
    }
  }
  return result;
}

}  // namespace dualmem::trees
