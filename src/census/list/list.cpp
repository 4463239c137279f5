#include "census/list/list.hpp"

#include <algorithm>
#include <deque>
#include <span>

#include "census/census.hpp"
#include "census/list/case_tables.hpp"
#include "census/list/fast_agents.hpp"
#include "census/stored.hpp"
#include "census/verdicts.hpp"
#include "census/whole/census.hpp"
#include "model/notation.hpp"
#include "support/error.hpp"
#include "support/ordered_map.hpp"

namespace dualmem {
namespace {

constexpr const char* whole_needs_no_file =
    "whole algorithms are listed from the built-in certificate: give --endpoints without --from";

/// Entries that are left open in each part of a pattern's tree.
constexpr std::size_t open_entries_in_a_part = 3;

std::vector<unsigned> open_entries(const Table& table) {
  std::vector<unsigned> open;
  for (unsigned i = 0; i < table.size(); ++i) {
    if (!table[i]) open.push_back(i);
  }
  return open;
}

/// The pattern with these of its entries defined, in the way that has this number.
Table filled_in(Table pattern, std::span<const unsigned> entries, std::uint64_t number) {
  const std::vector<Entry> values = entry_values(pattern.table_class());
  for (std::size_t i = entries.size(); i-- > 0; number /= values.size()) {
    pattern[entries[i]] = values[number % values.size()];
  }
  return pattern;
}

void require_class(TableClass found, TableClass asked) {
  if (found == asked) return;
  if (found.memory != asked.memory) {
    throw InputError("these tables are for {} memory, not {}", to_string(found.memory),
                     to_string(asked.memory));
  }
  throw InputError("these tables are of the class {}, not {}", to_string(found), to_string(asked));
}

bool fails(const Accepted& found) {
  return found.verdict == Verdict::looping || found.verdict == Verdict::stops;
}

/// Then a table's trap or lower bound rules out all its whole algorithms, and few are left.
bool asks_for_fast_ones(const Query& query) { return query.below == Fraction(0); }

Doubts with_doubts_of(const Accepted& found, Doubts doubts) {
  doubts.has_undecided |= found.verdict == Verdict::undecided;
  doubts.has_unbounded |= found.verdict == Verdict::quadratic && !found.upper;
  doubts.has_unknown_coefficient |= found.lower != found.upper && !found.constant();
  return doubts;
}

class Lister {
 public:
  Lister(const Query& query, const ListVisitor& visit, const Progress& progress)
      : query_(query), visit_(visit), progress_(progress) {}

  Doubts run() {
    if (!query_.stored.empty()) {
      read_stored();
      return doubts_;
    }
    const Agent& pattern =
        pattern_for(query_.matching ? query_.matching->table.table_class()
                                    : enumerable_class(query_.states != 0 ? query_.states : 2,
                                                       query_.symbols != 0 ? query_.symbols : 2,
                                                       query_.memory.value_or(Memory::dirty)));
    const std::size_t open = open_entries(pattern.table).size();
    if (open > max_class_entries) {
      throw InputError("--matching has {} open entries, and the limit is {}", open,
                       max_class_entries);
    }
    if (query_.whole && pattern.table.table_class().is_one_bit()) {
      try_each_whole();
    } else if (open == pattern.table.size() && open > max_entries_tried) {
      static_cast<void>(take_census(plan(), progress_, observers()));
    } else {
      grow_pattern();
    }
    return doubts_;
  }

 private:
  const Agent& pattern_for(TableClass found) {
    if (pattern_) {
      require_class(found, pattern_->table.table_class());
      return *pattern_;
    }
    const TableClass asked{query_.states != 0 ? query_.states : found.states,
                           query_.symbols != 0 ? query_.symbols : found.symbols,
                           query_.memory.value_or(found.memory)};
    require_class(found, asked);
    if (query_.matching) require_class(found, query_.matching->table.table_class());
    if (query_.whole && !found.is_one_bit() && !asks_for_fast_ones(query_)) {
      throw InputError(
          "whole algorithms are listed for 2 states and 2 symbols only; for others, --below 0 "
          "lists those that may be faster than quadratic");
    }
    Agent& pattern = pattern_.emplace(query_.matching.value_or(Table(found)));
    if (query_.whole && !pattern.endpoints) pattern.endpoints = {Table(found)};
    if (query_.up_to_symmetry) relabellings_ = all_relabellings(pattern);
    return pattern;
  }

  [[nodiscard]] bool is_first(const Agent& agent) const {
    return std::ranges::none_of(relabellings_, [&](const Relabelling& names) {
      const Agent other = relabel(agent, names);
      return other < agent && completes(other, *pattern_);
    });
  }

  [[nodiscard]] bool is_wanted(const Accepted& found) const {
    const auto& [least, most] = query_.coefficient;
    return query_.verdict.value_or(found.verdict) == found.verdict && found.lower >= least &&
           (!most || (found.upper && found.upper <= most)) &&
           (!query_.below || (!fails(found) && found.lower < query_.below));
  }

  /// Only which tables are undecided does not depend on a search for small traps.
  [[nodiscard]] Plan plan() const {
    return {.table_class = pattern_->table.table_class(),
            .traps_first = query_.traps_first,
            .upper_bounds = query_.coefficient.most.has_value(),
            .threads = query_.threads,
            .least = query_.verdict == Verdict::undecided || query_.whole
                         ? Strategy::quick
                         : Strategy::traps_then_quick};
  }

  using Leaves = std::vector<std::pair<Table, Accepted>>;

  /// A complete table is decided as `inspect` does it.
  [[nodiscard]] Leaves leaves_below(const Table& root) const {
    const Potentials potentials = query_.coefficient.most ? Potentials::solved : Potentials::known;
    if (is_complete(root)) {
      return is_first(root) ? Leaves{{root, verdict_of(root, potentials).accepted}} : Leaves{};
    }
    Leaves leaves;
    const auto keep = [&](const TreeNode& node) {
      if (node.split) return;
      leaves.emplace_back(node.table,
                          with_potential(node.table, node.certificate, potentials).accepted);
    };
    grow(root, plan().strategy(), keep, Children::all);
    return leaves;
  }

  void grow_pattern() {
    const Table& pattern = pattern_->table;
    std::vector<unsigned> entries = open_entries(pattern);
    if (entries.size() > max_entries_tried) entries.resize(entries.size() - open_entries_in_a_part);
    const std::uint64_t count =
        count_completions(pattern) / count_completions(filled_in(pattern, entries, 0));
    OrderedMap<Leaves> parts(count, query_.threads, [&](std::size_t number) {
      return leaves_below(filled_in(pattern, entries, number));
    });
    for (std::uint64_t done = 0; done < count; ++done) {
      if (progress_) progress_(done, count);
      for (const auto& [table, found] : parts.next()) take(table, found);
    }
  }

  /// All completions of the table match the pattern, and share this verdict.
  void take(const Table& partial, const Accepted& found) {
    if (query_.whole) return take_fast_ones({partial, pattern_->endpoints}, found);
    doubts_ = with_doubts_of(found, doubts_);
    if (!is_wanted(found)) return;
    for_each_completion(partial, [&](const Table& table) {
      if (is_first(table)) visit_(table, found);
    });
  }

  void take_fast_ones(const Agent& partial, const Accepted& of_table) {
    if (fails(of_table) || of_table.lower) return;
    if (is_complete(partial.table) && !is_first(partial)) return;
    for_each_fast_agent(partial, [&](const Agent& fast, const Accepted& found) {
      doubts_ = with_doubts_of(found, doubts_);
      if (!is_wanted(found)) return;
      for_each_completion(fast.table, [&](const Table& table) {
        const auto take_rule = [&](const Table& rule) {
          const Agent agent(table, EndpointRule{rule});
          if (is_first(agent)) visit_(agent, found);
        };
        for_each_completion(fast.endpoints.value().entries, take_rule, 1);
      });
    });
  }

  void try_each_whole() {
    for_each_whole_one_bit(
        [&](const Agent& agent, const Accepted& found) {
          if (!completes(agent, *pattern_)) return;
          doubts_ = with_doubts_of(found, doubts_);
          if (is_wanted(found) && is_first(agent)) visit_(agent, found);
        },
        pattern_->table.table_class().memory);
  }

  void read_stored() {
    check::Options options = observers();
    options.on_algorithm = [](std::uint64_t /*number*/, const check::Finding& /*finding*/) {
      throw InputError(whole_needs_no_file);
    };
    const check::Coverage coverage = check_stored(query_.stored, options).second;
    doubts_.missing_shards = coverage.missing.size();
    doubts_.lacks_upper_bounds = query_.coefficient.most && coverage.counts.never_loops == 0 &&
                                 coverage.counts.looping < coverage.counts.tables();
  }

  /// The checker tells of the cases as it reads, and of their leaves once those have passed.
  check::Options observers() {
    return {.threads = query_.threads,
            .progress = progress_,
            .on_leaf = [this](const check::AcceptedLeaf& leaf) { take_leaf(leaf); },
            .on_case = [this](const check::Case& node) { waiting_.push_back(node); }};
  }

  void take_leaf(const check::AcceptedLeaf& leaf) {
    for (std::uint64_t weight = 0; weight < leaf.weight; waiting_.pop_front()) {
      const check::Case& node = waiting_.at(0);
      weight += node.weight;
      take_case(node, to_accepted(leaf.finding));
    }
  }

  void take_case(const check::Case& node, const Accepted& found) {
    const Table& pattern = pattern_for(table_of(node).table_class()).table;
    const bool adds_nothing = query_.whole
                                  ? fails(found) || found.lower
                                  : !is_wanted(found) && with_doubts_of(found, doubts_) == doubts_;
    if (adds_nothing) return;
    for (const Table& partial : case_tables_.of(node)) {
      if (const std::optional<Table> allowed = merged(partial, pattern)) take(*allowed, found);
    }
  }

  const Query& query_;
  const ListVisitor& visit_;
  const Progress& progress_;
  std::optional<Agent> pattern_;           ///< Set as soon as the class is known.
  std::vector<Relabelling> relabellings_;  ///< Empty unless the list is up to symmetry.
  std::deque<check::Case> waiting_;
  CaseTables case_tables_;
  Doubts doubts_;
};

void refuse_misfits(const Query& query) {
  if (query.whole && !query.stored.empty() && !asks_for_fast_ones(query))
    throw InputError(whole_needs_no_file);
  if (query.whole && query.verdict == Verdict::quadratic) {
    throw InputError("a whole algorithm's verdict is explores, looping or undecided");
  }
  if (!query.whole && query.verdict == Verdict::explores) {
    throw InputError("only a whole algorithm explores; add --endpoints");
  }
}

}  // namespace

CostRank cost_rank(const Accepted& found) {
  return {fails(found), !found.upper, found.upper, found.lower, found.constant()};
}

Doubts list_matches(Query query, const ListVisitor& visit, const Progress& progress) {
  query.whole |= query.matching && query.matching->endpoints;
  refuse_misfits(query);
  return Lister(query, visit, progress).run();
}

}  // namespace dualmem
