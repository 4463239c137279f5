#include "search/bounds.hpp"

#include <algorithm>

#include "search/potential/potential.hpp"
#include "search/potential/solver.hpp"

namespace dualmem {
namespace {

/// On clean memory the two bounds often cannot be made to meet, so it is enough to have both.
bool is_settled(const AgentVerdict& verdict) {
  const bool has_both_bounds = verdict.accepted.lower && verdict.accepted.upper;
  return verdict.is_final() || (has_both_bounds && verdict.agent.table.table_class().is_clean());
}

}  // namespace

const AgentVerdict& BoundSearch::by_potential(const Agent& agent, const Scheme& scheme) {
  const auto [known, is_new] = solved_.try_emplace({agent, scheme}, AgentVerdict{agent});
  AgentVerdict& verdict = known->second;
  if (!is_new) return verdict;
  try {
    const PotentialSearch found = find_potential(agent, scheme, usual_window, deadline_);
    verdict.improve({.upper = found.potential});
    verdict.obstacle = found.obstacle;
  } catch (const SolverGaveUp& failure) {  // Another scheme may do better.
    verdict.obstacle = failure.what();
  }
  return verdict;
}

void BoundSearch::try_potential(AgentVerdict& verdict, const Scheme& scheme) {
  if (is_settled(verdict) || deadline_.has_passed()) return;
  if (scheme.marks != Marks::none && !verdict.agent.table.table_class().is_small()) return;
  const AgentVerdict& found = by_potential(verdict.agent, scheme);
  verdict.improve(found.proof, found.accepted);
  if (verdict.obstacle.empty()) verdict.obstacle = found.obstacle;
}

void BoundSearch::try_bouncers(AgentVerdict& verdict, Adversaries family) {
  if (is_settled(verdict) || deadline_.has_passed()) return;
  if (verdict.agent.table.symbols() > max_small_names) return;  // The short words are too many.
  verdict.improve({bouncers_.find(verdict.agent, family, verdict.accepted.upper)});
}

void BoundSearch::narrow(AgentVerdict& verdict) {
  // A bound that was made for other rules too is usually the best for this one.
  if (verdict.proof.upper) try_bouncers(verdict, Adversaries::short_words);
  try_potential(verdict, {});
  try_bouncers(verdict, Adversaries::short_words);
  if (!verdict.agent.table.table_class().is_clean() || !verdict.accepted.lower) {
    try_bouncers(verdict, Adversaries::two_legs);
    try_bouncers(verdict, Adversaries::beyond);
  }
  if (!verdict.is_final() && !verdict.accepted.lower) {
    verdict.improve({.upper = find_flat_potential(verdict.agent, deadline_)});
  }
  // Only a cut can match a bouncer that goes beyond another, and nothing else needs one.
  const auto* legs = std::get_if<TwoLegs>(&verdict.proof.lower);
  const bool needs_cut = legs != nullptr && legs->share;
  if (verdict.proof.upper && !needs_cut) try_bouncers(verdict, Adversaries::long_words);
  for (auto scheme = schemes_.begin(); scheme != schemes_.end() && !verdict.is_final(); ++scheme) {
    const bool may_be_tight = scheme->cut.has_value() == needs_cut;
    if (may_be_tight || (!scheme->cut && !verdict.proof.upper)) try_potential(verdict, *scheme);
    if (verdict.is_final()) std::rotate(schemes_.begin(), scheme, scheme + 1);
  }
}

}  // namespace dualmem
