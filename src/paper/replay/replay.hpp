// Runs a case analysis: the funnel from 4096 tables to none.
//
// A step takes from the funnel every table that meets its hypothesis under some naming, and is
// tried on the assumption that the steps before it are right. It holds if its own argument works
// for each such table under each such naming. The enumeration never helps an argument: it is only
// compared with the conclusions, and lends a gadget to failures that have none of their own.
#pragma once

#include <span>
#include <string_view>

#include "census/verdicts.hpp"
#include "paper/arguments/attempt.hpp"

namespace dualmem::paper {

/// How one step fares in one reading of the proof.
struct Standing {
  TableSet removed;      ///< For a case: the step's tables that meet no earlier case.
  std::size_t left = 0;  ///< In the funnel after it; for a case, of the step's tables.
  TableSet tried;
  std::uint64_t trials = 0;  ///< Pairs of a table and a naming.
  TableSet failing;          ///< The argument fails under some naming.
  TableSet proved;           ///< An accepted certificate came of it under some naming.
  TableSet unproved;         ///< Failing, taken from the funnel, and proved by no other case.
  TableSet disagreeing;      ///< The enumeration does not bear the conclusion out.
  std::size_t looping = 0;   ///< Of the removed tables, by the enumeration.
  std::size_t quadratic = 0;
  std::optional<Trial> example;
  /// For a step with cases, only a table that meets none of them.
  std::optional<Trial> counterexample;

  [[nodiscard]] bool holds() const { return failing.none(); }
  /// The trial that shows how the step fares.
  [[nodiscard]] const std::optional<Trial>& shown() const {
    return holds() ? example : counterexample;
  }
};

struct StepReplay {
  const Step* step = nullptr;
  Standing printed;
  Standing repaired;
  std::vector<StepReplay> cases;

  [[nodiscard]] const Standing& in(Reading reading) const {
    return reading == Reading::printed ? printed : repaired;
  }
  [[nodiscard]] bool passes(Reading reading) const {
    return in(reading).holds() && in(reading).disagreeing.none();
  }
};

using StepSelection = std::vector<const StepReplay*>;

/// Each of the steps, followed by its cases at every depth.
[[nodiscard]] StepSelection with_cases(const StepSelection& steps);

struct Remainder {
  TableSet unclaimed;  ///< No step takes them.
  TableSet unproved;   ///< A step takes them, but no naming gives a certificate.
};

/// Points into the proof, which must outlive it.
struct Replay {
  const Proof* proof = nullptr;
  Reading reading = Reading::repaired;  ///< If printed, nothing named `repaired` is filled in.
  std::vector<StepReplay> steps;
  Remainder printed;
  Remainder repaired;
  bool enumeration_is_complete = false;  ///< Then every conclusion is true, whatever its argument.

  /// As printed, the gap that stays even if every argument is granted. As repaired, none is
  /// granted.
  [[nodiscard]] TableSet uncovered() const {
    return reading == Reading::printed ? printed.unclaimed : repaired.unclaimed | repaired.unproved;
  }
  [[nodiscard]] bool complete() const;
  [[nodiscard]] StepSelection rows() const;
};

inline constexpr std::uint64_t default_work_limit = 1'000'000;

/// `enumeration` has an element for each one-bit table, by table_number. Raises LimitReached if the
/// work passes that of `work_limit` walks.
[[nodiscard]] Replay replay(const Proof& proof, std::span<const AgentVerdict> enumeration,
                            Reading reading = Reading::repaired,
                            std::uint64_t work_limit = default_work_limit);

/// The steps that a word stands for: an id, an algorithm's name, or the first words of several ids,
/// such as `theorem-3`. Raises InputError if there are none.
[[nodiscard]] StepSelection select_steps(const Replay& replay, std::string_view word);

}  // namespace dualmem::paper
