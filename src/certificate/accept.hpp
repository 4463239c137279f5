// The gate between the untrusted search and anything that is shown.
#pragma once

#include <string>

#include "certificate/spelling.hpp"
#include "check/check.hpp"

namespace dualmem {

using Verdict = check::Verdict;

/// `looping`, `quadratic`, `linear`, `explores`, `stops` or `undecided`.
[[nodiscard]] std::string to_string(Verdict verdict);

[[nodiscard]] std::optional<Fraction> to_fraction(const std::optional<check::Ratio>& ratio);

/// What the checker has proved, with the coefficients of n^2.
struct Accepted {
  Verdict verdict = Verdict::undecided;
  std::optional<Fraction> lower;
  std::optional<Fraction> upper;
  /// With `upper`, which is its first coefficient: the most moves to leave a gadget of m nodes, or
  /// for a whole algorithm to explore a path of m edges.
  std::optional<Quadratic> bound;

  /// Of the verdict `linear`: at most so many moves for each node, and O(1) more.
  [[nodiscard]] std::optional<Fraction> constant() const {
    return verdict == Verdict::linear ? std::optional(bound.value().linear) : std::nullopt;
  }
};

[[nodiscard]] Accepted to_accepted(const check::Finding& finding);

/// Hands a proof to the checker. Raises Rejection or LimitReached unless that accepts it.
[[nodiscard]] Accepted accept(const Agent& agent, const Proof& proof);
/// The same for a guess: none in place of Rejection.
[[nodiscard]] std::optional<Accepted> try_to_accept(const Agent& agent, const Proof& proof);

/// An agent with the best proof known, and what the checker has made of that. It holds for every
/// completion of the agent.
struct AgentVerdict {
  Agent agent;
  Proof proof;
  Accepted accepted;
  std::string obstacle;  ///< Why there is no potential, if one was sought.
  /// For a program or a large table, the searches that were made: "all traps of up to 3 nodes".
  std::vector<std::string> tried;
  bool is_out_of_time = false;  ///< Some were left out.

  /// Has the checker accept another proof, and takes over those parts of it that are better.
  void improve(const Proof& other);
  /// The same for one that it has accepted already.
  void improve(const Proof& other, const Accepted& found);

  [[nodiscard]] const Trap* trap() const { return std::get_if<Trap>(&proof.lower); }
  [[nodiscard]] bool is_linear() const { return accepted.verdict == Verdict::linear; }
  /// Nothing could improve the verdict or a coefficient of n^2.
  [[nodiscard]] bool is_final() const {
    return trap() != nullptr || is_linear() || (accepted.lower && accepted.lower == accepted.upper);
  }
};

/// Raises the error of support/error.hpp that has the same exit code.
[[noreturn]] void raise(const check::Failure& failure);

}  // namespace dualmem
