#include "census/list/list.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <deque>

#include "census/census.hpp"
#include "census/list/case_tables.hpp"
#include "census/stored.hpp"
#include "census/verdicts.hpp"
#include "census/whole/census.hpp"
#include "model/notation.hpp"
#include "support/error.hpp"

namespace dualmem {
namespace {

constexpr const char* whole_needs_no_file =
    "whole algorithms are listed from the built-in certificate: give --endpoints without --from";

unsigned open_entries(const Table& table) {
  unsigned open = 0;
  for (unsigned i = 0; i < table.size(); ++i) open += table[i] ? 0 : 1;
  return open;
}

void require_class(TableClass found, TableClass asked) {
  if (found == asked) return;
  throw InputError(
      fmt::format("these tables are of the class {}, not {}", to_string(found), to_string(asked)));
}

Doubts with_doubts_of(const Accepted& found, Doubts doubts) {
  doubts.has_undecided |= found.verdict == Verdict::undecided;
  doubts.has_unbounded |= found.verdict == Verdict::quadratic && !found.upper;
  doubts.has_unknown_coefficient |= found.lower != found.upper;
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
                                                       query_.symbols != 0 ? query_.symbols : 2));
    if (query_.whole) {
      try_each_whole();
    } else if (open_entries(pattern.table) <= max_entries_tried) {
      try_each();
    } else {
      take_census_of(pattern.table.table_class());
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
                           query_.symbols != 0 ? query_.symbols : found.symbols};
    require_class(found, asked);
    if (query_.matching) require_class(found, query_.matching->table.table_class());
    if (query_.whole && found != one_bit_class) {
      throw InputError("whole algorithms are listed for 2 states and 2 symbols only");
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
    const std::optional<Fraction>& asked = query_.coefficient;
    return query_.verdict.value_or(found.verdict) == found.verdict &&
           (!asked || (found.lower == asked && found.upper == asked));
  }

  void try_each() {
    const std::uint64_t total = count_completions(pattern_->table);
    std::uint64_t done = 0;
    for_each_completion(pattern_->table, [&](const Table& table) {
      if (progress_) progress_(done++, total);
      if (!is_first(table)) return;
      const Potentials potentials = query_.coefficient ? Potentials::solved : Potentials::known;
      const Accepted found = verdict_of(table, potentials).accepted;
      doubts_ = with_doubts_of(found, doubts_);
      if (is_wanted(found)) visit_(table, found);
    });
  }

  void try_each_whole() {
    for_each_whole_one_bit([&](const Agent& agent, const Accepted& found) {
      if (!completes(agent, *pattern_)) return;
      doubts_ = with_doubts_of(found, doubts_);
      if (is_wanted(found) && is_first(agent)) visit_(agent, found);
    });
  }

  void take_census_of(TableClass table_class) {
    if (table_class.entries() > max_class_entries) {
      throw InputError(
          fmt::format("the class {} is too large for a census, so the limit is {} open entries",
                      to_string(table_class), max_entries_tried));
    }
    const Plan plan{.table_class = table_class,
                    .traps_first = query_.traps_first,
                    .upper_bounds = query_.coefficient.has_value(),
                    .threads = query_.threads};
    static_cast<void>(take_census(plan, progress_, observers()));
  }

  void read_stored() {
    check::Options options = observers();
    options.on_algorithm = [](std::uint64_t /*number*/, const check::Finding& /*finding*/) {
      throw InputError(whole_needs_no_file);
    };
    doubts_.missing_shards = check_stored(query_.stored, options).second.missing.size();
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
    const Table& pattern = pattern_for({node.table.states, node.table.symbols}).table;
    const bool wanted = is_wanted(found);
    const Doubts doubts = with_doubts_of(found, doubts_);
    if (!wanted && doubts == doubts_) return;
    for (const Table& partial : case_tables_.of(node)) {
      const std::optional<Table> allowed = merged(partial, pattern);
      if (!allowed) continue;
      doubts_ = doubts;
      if (!wanted) return;
      for_each_completion(*allowed, [&](const Table& table) {
        if (is_first(table)) visit_(table, found);
      });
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
  if (query.whole && !query.stored.empty()) throw InputError(whole_needs_no_file);
  if (query.whole && query.verdict == Verdict::quadratic) {
    throw InputError("a whole algorithm's verdict is explores, looping or undecided");
  }
  if (!query.whole && query.verdict == Verdict::explores) {
    throw InputError("only a whole algorithm explores; add --endpoints");
  }
}

}  // namespace

Doubts list_matches(Query query, const ListVisitor& visit, const Progress& progress) {
  query.whole |= query.matching && query.matching->endpoints;
  refuse_misfits(query);
  return Lister(query, visit, progress).run();
}

}  // namespace dualmem
