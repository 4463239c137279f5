#include "census/verdicts.hpp"

#include <array>

#include "census/known.hpp"
#include "census/tree.hpp"
#include "search/adversaries/beam.hpp"
#include "search/adversaries/witness.hpp"
#include "search/bounds.hpp"
#include "search/large.hpp"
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

void add_potential(AgentVerdict& verdict, Potentials potentials, const Deadline& deadline) {
  if (potentials != Potentials::none) add_known_bounds(verdict);
  if (!verdict.is_final() && !verdict.accepted.lower) {
    verdict.improve({.upper = find_flat_potential(verdict.agent, deadline)});
  }
  if (potentials == Potentials::solved && verdict.trap() == nullptr && !verdict.proof.upper) {
    const PotentialSearch found = find_potential_of_class(verdict.agent.table, deadline);
    verdict.improve({.upper = found.potential});
    verdict.obstacle = found.obstacle;
  }
}

void search_small(AgentVerdict& verdict, const Deadline& deadline) {
  const Agent& agent = verdict.agent;
  if (agent.endpoints) add_known_bounds(verdict);
  if (!verdict.proof.upper && (agent.endpoints || agent.table.stops)) {
    const auto trap = find_smallest_trap(agent, nodes_beside_endpoint, walks_beside_endpoint);
    if (trap) verdict.improve({*trap});
  }
  if (agent.endpoints) BoundSearch(deadline).narrow(verdict);
  // Whatever holds the agent on gadgets also holds it on paths.
  const bool has_both_bounds = verdict.accepted.lower && verdict.accepted.upper;
  if (!verdict.is_final() && !has_both_bounds) {
    verdict.improve({decide(agent.table, Strategy::traps_first, deadline)});
  }
  verdict.tried = {"every search for traps, bouncers, returns and flows that a census has"};
}

/// A lower bound below the rotor-router's 1/2 mostly shows only that the first search was short.
void seek_slower_bouncer(AgentVerdict& verdict) {
  constexpr std::uint32_t ideal = plain_slowness * 5 / 4;
  // clang-format off
  const std::array beams{
      Beam{.nodes = 8, .width = 4096, .bouncer_nodes = 96, .guesses = {
           .centres = 1024, .max_period = 6, .moves = 1000, .wanted = 100, .ideal = ideal},
           .wants_slowest = true},
      Beam{.nodes = 12, .width = 4096, .bouncer_nodes = 256, .guesses = {
           .centres = 2048, .max_period = 10, .moves = 1000, .wanted = 200, .ideal = ideal},
           .wants_slowest = true}};
  // clang-format on
  for (const Beam& beam : beams) {
    if (verdict.is_final() || !verdict.accepted.lower || verdict.accepted.lower >= Fraction(1, 2))
      return;
    verdict.improve({beam(verdict.agent.table)});
  }
}

AgentVerdict search(const Agent& agent, Potentials potentials, const Deadline& deadline) {
  AgentVerdict verdict{agent};
  if (agent.table.table_class().is_small()) {
    search_small(verdict, deadline);
  } else {
    search_large(verdict, deadline);
    if (agent.endpoints) BoundSearch(deadline).narrow(verdict);
  }
  if (!agent.endpoints) add_potential(verdict, potentials, deadline);
  if (potentials == Potentials::solved && agent.is_plain() && !agent.endpoints) {
    seek_slower_bouncer(verdict);
  }
  verdict.is_out_of_time = !verdict.is_final() && deadline.has_passed();
  return verdict;
}

}  // namespace

AgentVerdict with_potential(const Table& table, const Certificate& lower, Potentials potentials) {
  AgentVerdict verdict{table};
  verdict.improve({lower});
  add_potential(verdict, potentials, {});
  return verdict;
}

AgentVerdict verdict_of(const Agent& agent, Potentials potentials, const Deadline& deadline) {
  if (agent.is_plain()) return search(agent, potentials, {});
  const std::optional<Merging> merging = find_merging(agent);
  if (!merging) return search(agent, potentials, deadline);
  AgentVerdict verdict = search(merged(agent, *merging), potentials, deadline);
  verdict.agent = agent;
  verdict.proof.merging = merging;
  verdict.accepted = accept(agent, verdict.proof);
  return verdict;
}

std::optional<Placement> least_trap(const AgentVerdict& verdict) {
  const Trap* trap = verdict.trap();
  if (trap == nullptr) return std::nullopt;
  return witness(verdict.agent, verdict.proof, nodes_needed(verdict.agent, *trap), 0);
}

bool has_smallest_trap(const AgentVerdict& verdict) {
  const Table& table = verdict.agent.table;
  return verdict.agent.is_plain() && !first_reachable_gap(table) &&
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
