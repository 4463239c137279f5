#include "census/verdicts.hpp"

#include "census/known.hpp"
#include "census/tree.hpp"
#include "search/adversaries/witness.hpp"
#include "search/bounds.hpp"
#include "search/potential/potential.hpp"
#include "search/trap.hpp"

namespace dualmem {
namespace {

/// How far traps with an endpoint are searched for.
constexpr std::size_t nodes_beside_endpoint = 10;
constexpr std::size_t walks_beside_endpoint = std::size_t{1} << 18U;

/// Gives the certificate to each completion of the table that has none.
void assign(const Table& partial, const Certificate& certificate, std::vector<Certificate>& found) {
  for_each_completion(partial, [&](const Table& table) {
    Certificate& own = found[table_number(table)];
    if (!std::holds_alternative<Undecided>(own)) return;
    // A leaf's trap serves all of its tables, but each shows the one that verdict_of finds.
    const auto* trap = std::get_if<Trap>(&certificate);
    own = trap != nullptr ? find_smallest_trap(table, trap->gadget.size()).value() : certificate;
  });
}

}  // namespace

AgentVerdict with_potential(const Table& table, const Certificate& lower, Potentials potentials) {
  AgentVerdict verdict{table};
  verdict.improve({lower});
  if (potentials != Potentials::none) add_known_bounds(verdict);
  if (potentials == Potentials::solved && verdict.trap() == nullptr && !verdict.proof.upper) {
    const PotentialSearch found = find_potential_of_class(table);
    verdict.improve({.upper = found.potential});
    verdict.obstacle = found.obstacle;
  }
  return verdict;
}

AgentVerdict verdict_of(const Agent& agent, Potentials potentials) {
  if (!agent.endpoints) return with_potential(agent.table, decide(agent.table), potentials);
  AgentVerdict verdict{agent};
  add_known_bounds(verdict);
  if (!verdict.proof.upper) {
    const auto trap = find_smallest_trap(agent, nodes_beside_endpoint, walks_beside_endpoint);
    if (trap) verdict.improve({*trap});
  }
  BoundSearch().narrow(verdict);
  // Whatever holds the agent on gadgets also holds it on paths.
  const bool has_both_bounds = verdict.accepted.lower && verdict.accepted.upper;
  if (verdict.trap() == nullptr && !has_both_bounds) verdict.improve({decide(agent.table)});
  return verdict;
}

std::optional<Placement> least_trap(const AgentVerdict& verdict) {
  const Trap* trap = verdict.trap();
  if (trap == nullptr) return std::nullopt;
  return padded(verdict.agent, *trap, nodes_needed(verdict.agent, *trap));
}

bool has_smallest_trap(const AgentVerdict& verdict) {
  const Table& table = verdict.agent.table;
  return !first_reachable_gap(table) &&
         verdict.trap()->gadget.size() <= exhaustive_trap_nodes(table.table_class()) + 1;
}

std::vector<AgentVerdict> one_bit_verdicts(Potentials potentials) {
  std::vector<Certificate> certificates(count_tables(one_bit_class));
  const std::vector<Relabelling> relabellings = all_relabellings(Table(one_bit_class));
  for (const Table& unit : units(one_bit_class)) {
    grow(unit, Strategy::traps_first, [&](const TreeNode& node) {
      if (node.split) return;
      for (const Relabelling& names : relabellings) {
        assign(relabel(node.table, names), relabel(Proof{node.certificate}, names).lower,
               certificates);
      }
    });
  }
  std::vector<AgentVerdict> verdicts;
  for (const Table& table : all_tables(one_bit_class)) {
    verdicts.push_back(with_potential(table, certificates[verdicts.size()], potentials));
  }
  return verdicts;
}

}  // namespace dualmem
