#include "certificate/accept.hpp"

#include "support/error.hpp"

namespace dualmem {
namespace {

std::optional<Quadratic> to_bound(const std::optional<check::UpperBound>& bound) {
  if (!bound) return std::nullopt;
  return Quadratic{*to_fraction(bound->square), *to_fraction(bound->linear),
                   *to_fraction(bound->constant)};
}

}  // namespace

std::optional<Fraction> to_fraction(const std::optional<check::Ratio>& ratio) {
  return ratio ? std::optional(Fraction(ratio->top, ratio->bottom)) : std::nullopt;
}

std::string to_string(Verdict verdict) { return check::verdict_word(verdict); }

Accepted to_accepted(const check::Finding& finding) {
  return {finding.verdict, to_fraction(finding.lower), to_fraction(finding.upper),
          to_bound(finding.bound)};
}

Accepted accept(const Agent& agent, const Proof& proof) {
  try {
    Accepted found = to_accepted(check::check_leaf(proof_lines(agent, proof)));
    // A lower bound does not tell whether a whole algorithm explores.
    if (agent.endpoints && found.verdict == Verdict::quadratic) found.verdict = Verdict::undecided;
    return found;
  } catch (const check::Failure& failure) {
    if (failure.status == check::Status::incomplete) raise(failure);
    throw Rejection("the checker rejects " + leaf_line(agent, proof.lower) +
                    (proof.upper ? " or its potential: " : ": ") + failure.what());
  }
}

std::optional<Accepted> try_to_accept(const Agent& agent, const Proof& proof) {
  try {
    return accept(agent, proof);
  } catch (const Rejection&) {
    return std::nullopt;
  }
}

void AgentVerdict::improve(const Proof& other) { improve(other, accept(agent, other)); }

void AgentVerdict::improve(const Proof& other, const Accepted& found) {
  if (trap() != nullptr || is_linear()) return;
  if (std::holds_alternative<Trap>(other.lower) || found.lower > accepted.lower) {
    proof.lower = other.lower;
    accepted.lower = found.lower;
  }
  if (found.upper && (!accepted.upper || found.upper < accepted.upper)) {
    proof.upper = other.upper;
    accepted.upper = found.upper;
    accepted.bound = found.bound;
  }
  if (found.verdict != Verdict::undecided) accepted.verdict = found.verdict;
  assert(trap() == nullptr || !accepted.upper);
}

void raise(const check::Failure& failure) {
  if (failure.status == check::Status::incomplete) throw LimitReached(failure.what());
  if (failure.status == check::Status::unreadable) throw InputError(failure.what());
  throw Rejection(failure.what());
}

}  // namespace dualmem
