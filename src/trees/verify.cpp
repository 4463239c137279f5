#include "trees/verify.hpp"

#include <algorithm>
#include <map>
#include <mutex>
#include <numeric>
#include <thread>
#include <utility>

#include "support/error.hpp"
#include "support/ordered_map.hpp"
#include "trees/families.hpp"

namespace dualmem::trees {
namespace {

constexpr std::uint64_t max_parts = 4096;
constexpr std::uint64_t min_trees_in_a_part = 16;
constexpr std::uint64_t monitored_moves = 1000;  // Only a run that never ends is longer.
constexpr std::size_t steps_to_rule_out_a_stop = 500'000;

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
  first.stops += second.stops;
  first.stops_at_start += second.stops_at_start;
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

auto chosen_memory(const Tree& tree, const auto& choices) {
  return std::vector(choices.memory.begin(), choices.memory.begin() + tree.size());
}

/// P.9 and P.10 speak of a dirty `parent` that Algorithm 2 never reads, though only of the agent's
/// node and only of whether it is NULL. So two memories cover them: all such fields NULL, and none.
void monitor(const EdgeList& list, const Tree& tree, const Rooting& rooting, const Choices& choices,
             bool set_unread_parents, Verification& result) {
  const Algorithm algorithm = result.algorithm.built_in()->algorithm;
  TreeMemory memory = chosen_memory(tree, choices);
  for (Node node = 0; set_unread_parents && node < tree.size(); ++node) {
    if ((choices.unread[node] & parent_field) != 0) memory[node].parent = 1;
  }
  const Exploration run =
      explore(algorithm, tree, 0, memory, {monitored_moves, monitored_moves + 1});
  const RecordedRun record{tree, rooting, memory, run.trace};
  const Violations violations =
      algorithm == Algorithm::token ? monitor_token(record) : monitor_cleanmem(record);
  for (std::size_t i = 0; i < violations.size(); ++i) {
    std::optional<Witness>& best = result.findings[i].counterexample;
    if (!violations[i] || !beats_shortest(*violations[i], best)) continue;
    TreeMemory shown = chosen_memory(tree, choices);
    const Node node = run.trace[*violations[i]].node;
    shown[node] = memory[node];
    best = Witness{list, spell_memory(tree, shown), *violations[i]};
  }
}

void add_run(const EdgeList& list, const RunResult& run, const auto& spell, Verification& result) {
  const auto index = static_cast<std::size_t>(run.ending);
  ++result.runs[index];
  if (beats_shortest(run.moves, result.shortest[index])) {
    result.shortest[index] = {list, spell(), run.moves};
  }
  if (run.ending != Ending::explored) return;
  if (beats_longest(run.moves, result.longest)) result.longest = {list, spell(), run.moves};
  result.stops += run.terminated ? 1 : 0;
  result.stops_at_start += run.terminated && run.position == 0 ? 1 : 0;
}

void add_tree(Algorithm algorithm, const EdgeList& list, Verification& result) {
  const Tree tree(list);
  const Rooting rooting = result.findings.empty() ? Rooting{} : root_at(tree, 0);
  for_each_run(algorithm, tree, result.dirty, [&](const RunResult& run, const Choices& choices) {
    const auto spell = [&] { return spell_memory(tree, chosen_memory(tree, choices)); };
    add_run(list, run, spell, result);
    if (result.findings.empty()) return;
    monitor(list, tree, rooting, choices, false, result);
    if (algorithm == Algorithm::token && result.dirty) {
      monitor(list, tree, rooting, choices, true, result);
    }
  });
}

void add_tree(program::Memo& memo, bool ends_at_last_node, const EdgeList& list,
              Verification& result) {
  const Tree tree(list);
  const auto visit = [&](const RunResult& run, const ProgramChoices& choices) {
    const auto spell = [&] {
      return spell_memory(memo.program(), tree, chosen_memory(tree, choices));
    };
    add_run(list, run, spell, result);
  };
  for_each_run(memo, tree, result.dirty, ends_at_last_node, visit);
}

/// A memo for each thread.
class Memos {
 public:
  program::Memo& mine(const program::Program& program) {
    const std::scoped_lock lock(mutex_);
    return memos_.try_emplace(std::this_thread::get_id(), program).first->second;
  }

 private:
  std::mutex mutex_;
  std::map<std::thread::id, program::Memo> memos_;
};

Port largest_degree(const EdgeList& list) {
  std::vector<Port> degrees(list.nodes);
  for (const auto& [from, to] : list.edges) {
    ++degrees[from];
    ++degrees[to];
  }
  return std::ranges::max(degrees);
}

bool ends_at_last_node(const VerifyOptions& options, Memos& memos) {
  const program::Program* program = options.algorithm.program();
  if (program == nullptr || options.ends_at_last_node) return options.ends_at_last_node;
  std::vector<Port> degrees(
      std::min(options.nodes - 1, options.max_degree.value_or(options.nodes)));
  std::iota(degrees.begin(), degrees.end(), 1);
  return memos.mine(*program).never_stops(degrees, steps_to_rule_out_a_stop);
}

Verification verify_trees(const VerifyOptions& options, const auto& trees, Memos& memos) {
  Verification nothing{options.algorithm, options.nodes, options.dirty, options.max_degree};
  if (options.monitors) {
    const bool is_token = options.algorithm.is(Algorithm::token);
    for (const Statement& statement : is_token ? token_statements() : cleanmem_statements()) {
      nothing.findings.push_back({statement, std::nullopt});
    }
  }
  const bool ends_early = ends_at_last_node(options, memos);
  const std::uint64_t part_size = std::max(min_trees_in_a_part, trees.size() / max_parts + 1);
  const std::uint64_t count = (trees.size() + part_size - 1) / part_size;
  OrderedMap<Verification> parts(count, threads_for(options.threads), [&](std::size_t number) {
    Verification part = nothing;
    const std::uint64_t end = std::min((number + 1) * part_size, trees.size());
    for (std::uint64_t i = number * part_size; i < end; ++i) {
      const EdgeList list = trees[i];
      if (options.max_degree && largest_degree(list) > *options.max_degree) continue;
      ++part.instances;
      if (const program::Program* program = options.algorithm.program()) {
        add_tree(memos.mine(*program), ends_early, list, part);
      } else {
        add_tree(options.algorithm.built_in()->algorithm, list, part);
      }
    }
    return part;
  });
  Verification result = nothing;
  for (std::uint64_t number = 0; number < count; ++number) {
    if (options.progress) options.progress(number * part_size, trees.size());
    result = merge(std::move(result), parts.next());
  }
  return result;
}

Verification verify_size(VerifyOptions options, Node nodes, Memos& memos) {
  if (nodes != std::exchange(options.nodes, nodes)) options.progress = {};
  if (options.max_degree == 2U && nodes >= 2) return verify_trees(options, AllPaths(nodes), memos);
  return verify_trees(options, AllTrees(nodes), memos);
}

void require_in_limits(const VerifyOptions& options) {
  const bool is_program = options.algorithm.program() != nullptr;
  const auto require_up_to = [&](Node most, std::string_view when) {
    if (options.nodes >= 1 && options.nodes <= most) return;
    throw InputError("{} nodes are outside the limits, 1 to {}{}", options.nodes, most, when);
  };
  if (options.algorithm.is(Algorithm::cleanmem) && options.dirty) {
    require_up_to(max_dirty_cleanmem_nodes, ", for Algorithm 1 on dirty memory");
  }
  if (is_program && options.max_degree == 2U) {
    require_up_to(max_verified_path_nodes, ", for a program on paths");
  } else {
    require_up_to(max_verified_nodes, "");
  }
  if (options.max_degree && *options.max_degree < std::min<Port>(options.nodes - 1, 2)) {
    throw InputError("no tree of {} nodes has degrees of at most {}", options.nodes,
                     *options.max_degree);
  }
  if (options.monitors && (is_program || options.algorithm.is(Algorithm::rotor))) {
    throw InputError("the monitors are for cleanmem and token; {} has none",
                     is_program ? "a program" : "the rotor-router");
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
         longest->moves <= algorithm.move_bound(nodes).value_or(longest->moves);
}

bool Verification::holds() const {
  for (std::size_t i = 0; i < findings.size(); ++i) {
    const bool is_final_reading =
        i + 1 == findings.size() || findings[i + 1].statement.id != findings[i].statement.id;
    if (is_final_reading && findings[i].counterexample) return false;
  }
  return runs_are_correct();
}

bool Verification::is_open() const {
  const std::uint64_t unfinished = runs[static_cast<std::size_t>(Ending::unfinished)];
  return algorithm.program() != nullptr && unfinished != 0 &&
         unfinished + runs[static_cast<std::size_t>(Ending::explored)] == total_runs();
}

Verification verify(const VerifyOptions& options) {
  require_in_limits(options);
  Memos memos;
  Verification result = verify_size(options, options.nodes, memos);
  for (Node nodes = options.nodes - 1; options.monitors && nodes >= 2; --nodes) {
    const Verification smaller = verify_size(options, nodes, memos);
    for (std::size_t i = 0; i < smaller.findings.size(); ++i) {
      if (smaller.findings[i].counterexample) result.findings[i] = smaller.findings[i];
    }
  }
  return result;
}

Verification verify_up_to(const VerifyOptions& options) {
  require_in_limits(options);
  Memos memos;
  for (Node nodes = 1;; ++nodes) {
    Verification result = verify_size(options, nodes, memos);
    if (nodes == options.nodes || !result.holds()) return result;
  }
}

}  // namespace dualmem::trees
