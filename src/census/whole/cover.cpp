#include "census/whole/cover.hpp"

#include <algorithm>

#include "model/walk.hpp"
#include "search/bounds.hpp"
#include "search/trap.hpp"

namespace dualmem {
namespace {

constexpr std::size_t gadget_trap_nodes = 8;
constexpr std::size_t nodes_beside_endpoint = 3;
/// On clean memory the agent must write a trap's symbols itself, which takes more room.
constexpr std::size_t clean_nodes_beside_endpoint = 10;

/// Blanks one entry after another, and keeps each blank with which `holds` is true.
Table blanked(Table entries, const std::function<bool(const Table&)>& holds) {
  for (unsigned i = entries.size(); i-- > 0;) {
    if (!entries[i]) continue;
    Table fewer = entries;
    fewer[i].reset();
    if (holds(fewer)) entries = fewer;
  }
  return entries;
}

class Cover {
 public:
  explicit Cover(const Table& table) : table_(table) {
    for (const EndpointRule& rule : all_endpoint_rules(table.table_class())) {
      verdicts_.push_back({{table, rule}});
    }
  }

  std::string lines(const std::function<void()>& on_rule) {
    for (const AgentVerdict& known : verdicts_) seek_trap(known, nodes_beside_endpoint);
    for (const AgentVerdict& known : verdicts_) {
      if (table_.table_class().is_clean()) seek_trap(known, clean_nodes_beside_endpoint);
      AgentVerdict found = known;
      search_.narrow(found);
      if (found.accepted.lower != known.accepted.lower) add_lower(found.agent, found.proof.lower);
      if (found.accepted.upper != known.accepted.upper) add_upper(found);
      on_rule();
    }
    return std::move(lines_);
  }

 private:
  [[nodiscard]] Agent with_rule(const Table& entries) const {
    return {table_, EndpointRule{entries}};
  }

  [[nodiscard]] Table entries_needed(const Agent& agent, const Proof& proof) const {
    return blanked(agent.endpoints->entries, [&](const Table& fewer) {
      return try_to_accept(with_rule(fewer), proof).has_value();
    });
  }

  void seek_trap(const AgentVerdict& known, std::size_t nodes) {
    if (known.is_final() || known.proof.upper) return;
    if (const auto trap = find_smallest_trap(known.agent, nodes)) add_lower(known.agent, *trap);
  }

  void add_lower(const Agent& agent, const Certificate& lower) {
    const Agent pattern = with_rule(entries_needed(agent, {lower}));
    lines_ += leaf_line(pattern, lower) + "\n";
    credit(pattern, {lower});
  }

  /// Whether some completion of the pattern is known to have no such bound.
  [[nodiscard]] bool is_refuted(const Agent& pattern, const std::optional<Fraction>& upper) const {
    return std::ranges::any_of(verdicts_, [&](const AgentVerdict& known) {
      const bool is_slower = known.trap() != nullptr || known.accepted.lower > upper;
      return is_slower && completes(known.agent, pattern);
    });
  }

  void add_upper(const AgentVerdict& found) {
    Potential potential = found.proof.upper.value();
    std::optional<Fraction> upper = found.accepted.upper;
    // Under fewer entries the agent has more moves, so the potential is solved anew.
    const auto has_as_good_a_bound = [&](const Table& fewer) {
      if (is_refuted(with_rule(fewer), upper)) return false;
      const AgentVerdict& wider = search_.by_potential(with_rule(fewer), potential.scheme);
      if (!wider.proof.upper || wider.accepted.upper > upper) return false;
      potential = *wider.proof.upper;
      upper = wider.accepted.upper;
      return true;
    };
    Table entries = entries_needed(found.agent, {.upper = potential});
    // With marks, or the wide windows of a flat potential, that costs more than it saves.
    if (potential.scheme.marks == Marks::none && !found.is_linear()) {
      entries = blanked(entries, has_as_good_a_bound);
    }
    lines_ += potential_line(with_rule(entries), potential) + "\n";
    credit(with_rule(entries), {.upper = potential});
  }

  /// As the checker does, credits a line to every renaming of the endpoints' symbols.
  void credit(const Agent& pattern, const Proof& proof) {
    const Accepted accepted = accept(pattern, proof);
    for (const Relabelling& names :
         all_relabellings(Table({1, table_.symbols(), table_.table_class().memory}))) {
      if (names.swaps_ports) continue;
      const Relabelling of_endpoints{.endpoint_symbols = names.symbols};
      const Agent renamed = relabel(pattern, of_endpoints);
      const Proof renamed_proof = relabel(proof, of_endpoints);
      for (AgentVerdict& known : verdicts_) {
        if (completes(known.agent, renamed)) known.improve(renamed_proof, accepted);
      }
    }
  }

  Table table_;
  BoundSearch search_;
  std::vector<AgentVerdict> verdicts_;  ///< For each rule, by the lines so far.
  std::string lines_;
};

}  // namespace

std::string cover_endpoint_rules(const Table& table, const std::function<void()>& on_rule) {
  return Cover(table).lines(on_rule);
}

std::optional<std::string> cover_by_trap(const Table& table) {
  const std::optional<Trap> trap = find_smallest_trap(table, gadget_trap_nodes);
  if (!trap) return std::nullopt;
  const auto holds = [&](const Table& fewer) {
    return walk(fewer, *trap).outcome == Outcome::loops;
  };
  return leaf_line(blanked(table, holds), *trap) + "\n";
}

}  // namespace dualmem
