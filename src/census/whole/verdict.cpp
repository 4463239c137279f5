#include "census/whole/verdict.hpp"

#include "census/whole/known.hpp"
#include "model/walk.hpp"
#include "search/adversaries/witness.hpp"
#include "search/schedule.hpp"

namespace dualmem {
namespace {

constexpr std::size_t path_trap_nodes = 12;

/// Whatever holds the agent on gadgets also holds it on paths.
void fall_back_on_table(const Agent& agent, Claims& claims, Certificate& used) {
  const Certificate certificate = decide(agent.table);
  if (std::holds_alternative<Undecided>(certificate)) return;
  const std::string line = leaf_line(agent.table, certificate);
  const Claim claim = accept_claim(agent, line.substr(line.find(' ') + 1));
  claims.add(claim);
  if (claims.lower->text == claim.text) used = certificate;
}

}  // namespace

WholeVerdict whole_verdict(const Agent& agent) {
  WholeVerdict verdict{agent};
  Claims claims = known_bounds(agent);
  std::optional<PathTrap> trap;
  if (!claims.upper) trap = find_path_trap(agent, path_trap_nodes);
  if (trap) claims.add(accept_claim(agent, *trap));
  BoundSearch(agent.table).narrow(agent.endpoints.value(), claims);
  if (!claims.loops() && !(claims.lower && claims.upper)) {
    fall_back_on_table(agent, claims, verdict.on_gadgets);
    if (const Trap* found = std::get_if<Trap>(&verdict.on_gadgets)) trap = {*found};
  }
  if (trap) verdict.trap = trap->on_path(trap->least_path_nodes());
  if (claims.loops()) verdict.verdict = Verdict::looping;
  if (claims.lower) {
    verdict.lower = claims.lower->accepted.lower;
    verdict.lower_claim = claims.lower->text;
  }
  if (claims.upper) {
    verdict.verdict = Verdict::explores;
    verdict.upper = claims.upper->accepted.upper;
    verdict.bound = claims.upper->accepted.bound;
    verdict.upper_claim = claims.upper->text;
  }
  return verdict;
}

std::string certificate_lines(const WholeVerdict& verdict) {
  const std::string name = to_string(verdict.agent) + " ";
  if (verdict.lower_claim.empty())
    return name + (verdict.upper ? verdict.upper_claim : "undecided");
  return name + verdict.lower_claim + (verdict.upper ? "\n" + name + verdict.upper_claim : "");
}

std::optional<Placement> witness_path(const WholeVerdict& verdict, std::size_t nodes) {
  if (verdict.trap) {
    // The left endpoint is never visited, so it may give way to more nodes.
    const Gadget& path = verdict.trap->gadget;
    return PathTrap{{{path.begin() + 1, path.end()}, verdict.trap->start - 1}, true}.on_path(nodes);
  }
  if (!verdict.lower) return std::nullopt;
  if (std::holds_alternative<Undecided>(verdict.on_gadgets)) {
    return slow_path(verdict.agent.table, verdict.lower_claim, nodes);
  }
  if (nodes == 2) return Placement{as_path(Gadget(2)), 0};
  const std::optional<Placement> gadget =
      witness(verdict.agent.table, verdict.on_gadgets, nodes - 2, default_move_limit);
  return gadget ? PathTrap{*gadget}.on_path(nodes) : std::nullopt;
}

}  // namespace dualmem
