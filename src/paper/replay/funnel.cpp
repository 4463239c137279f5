#include "paper/replay/replay.hpp"

#include <algorithm>
#include <cassert>

#include "paper/replay/step_check.hpp"
#include "support/error.hpp"
#include "support/text_input.hpp"

namespace dualmem::paper {
namespace {

std::vector<StepReplay> outline(const std::vector<Step>& steps) {
  return mapped(steps, [](const Step& step) {
    return StepReplay{.step = &step, .cases = outline(step.cases)};
  });
}

/// One reading's way through the funnel.
class Funnel {
 public:
  Funnel(Reading reading, std::span<const AgentVerdict> enumeration, Certifier& certifier)
      : reading_(reading), enumeration_(enumeration), check_(enumeration, certifier) {}

  Remainder run(std::vector<StepReplay>& rows) {
    Remainder remainder{.unclaimed = ~TableSet()};
    for (StepReplay& row : rows) {
      examine(row, remainder.unclaimed);
      // A case without an argument is a hole in a lemma; a whole step without one is not there.
      const bool is_absent = row.cases.empty() && !is_argued(*row.step);
      TableSet untouched;
      take(row, is_absent ? untouched : remainder.unclaimed);
      standing(row).left = remainder.unclaimed.count();
      const TableSet unproved = standing(row).removed & ~standing(row).proved;
      blame(row, unproved);
      remainder.unproved |= unproved;
    }
    return remainder;
  }

 private:
  Standing& standing(StepReplay& replay) const {
    return reading_ == Reading::printed ? replay.printed : replay.repaired;
  }

  [[nodiscard]] bool is_argued(const Step& step) const {
    return !std::holds_alternative<Unargued>(step.argument(reading_).method);
  }

  /// True if the printed reading has already tried this very argument on these very tables.
  [[nodiscard]] bool is_repeat(const StepReplay& replay, const TableSet& remaining) const {
    const Step& step = *replay.step;
    return reading_ == Reading::repaired && !step.repair && replay.printed.holds() &&
           (step.standalone || only_refers(step.printed) ||
            replay.printed.tried == (remaining & tables_meeting_somehow(step.when)));
  }

  void examine(StepReplay& replay, const TableSet& remaining) {
    const Step& step = *replay.step;
    Standing& whole = standing(replay);
    if (replay.cases.empty()) {
      whole = is_repeat(replay, remaining)
                  ? replay.printed
                  : check_.argument(step, step.argument(reading_), remaining,
                                    replay.printed.counterexample);
      if (is_argued(step)) check_.admit(step);
      return;
    }
    whole = check_.cases(step, remaining);
    for (StepReplay& subcase : replay.cases) {
      examine(subcase, remaining);
      const Standing& part = standing(subcase);
      whole.tried |= part.tried;
      whole.trials += part.trials;
      whole.failing |= part.failing;
      whole.proved |= part.proved;
      whole.disagreeing |= part.disagreeing;
    }
    check_.admit(step);
  }

  void take(StepReplay& replay, TableSet& left) const {
    Standing& whole = standing(replay);
    whole.removed = left & tables_meeting_somehow(replay.step->when);
    left &= ~whole.removed;
    whole.left = left.count();
    whole.looping = whole.quadratic = 0;
    for (const std::size_t number : members(whole.removed)) {
      const Verdict verdict = enumeration_[number].accepted.verdict;
      whole.looping += verdict == Verdict::looping ? 1 : 0;
      whole.quadratic += verdict == Verdict::quadratic ? 1 : 0;
      if (verdict == Verdict::undecided) whole.disagreeing.set(number);
    }
    TableSet unassigned = whole.removed;
    for (StepReplay& subcase : replay.cases) take(subcase, unassigned);
  }

  void blame(StepReplay& replay, const TableSet& unproved) const {
    standing(replay).unproved = unproved & (standing(replay).failing | standing(replay).removed);
    for (StepReplay& subcase : replay.cases) blame(subcase, unproved);
  }

  Reading reading_;
  std::span<const AgentVerdict> enumeration_;
  StepCheck check_;
};

template <typename Predicate>
void collect(const std::vector<StepReplay>& steps, Predicate matches, StepSelection& found) {
  for (const StepReplay& replay : steps) {
    if (matches(*replay.step)) {
      found.push_back(&replay);
    } else {
      collect(replay.cases, matches, found);
    }
  }
}

}  // namespace

bool Replay::complete() const {
  return uncovered().none() && (reading == Reading::repaired || printed.unproved.none()) &&
         std::ranges::all_of(steps, [this](const StepReplay& row) { return row.passes(reading); });
}

StepSelection Replay::rows() const {
  return mapped(steps, [](const StepReplay& row) { return &row; });
}

StepSelection with_cases(const StepSelection& steps) {
  StepSelection all;
  for (const StepReplay* step : steps) {
    all.push_back(step);
    for (const StepReplay& subcase : step->cases) {
      std::ranges::copy(with_cases({&subcase}), std::back_inserter(all));
    }
  }
  return all;
}

Replay replay(const Proof& proof, std::span<const AgentVerdict> enumeration, Reading reading,
              std::uint64_t work_limit) {
  assert(enumeration.size() == table_count);
  Certifier certifier(work_limit);
  Replay result{.proof = &proof, .reading = reading, .steps = outline(proof.steps)};
  result.enumeration_is_complete = std::ranges::none_of(enumeration, [](const AgentVerdict& table) {
    return table.accepted.verdict == Verdict::undecided;
  });
  result.printed = Funnel(Reading::printed, enumeration, certifier).run(result.steps);
  if (reading == Reading::repaired) {
    result.repaired = Funnel(Reading::repaired, enumeration, certifier).run(result.steps);
  }
  return result;
}

StepSelection select_steps(const Replay& replay, std::string_view word) {
  std::string wanted = to_lower(word);
  std::replace(wanted.begin(), wanted.end(), ' ', '-');
  const auto has_id = [&](const Step& step) { return step.id == wanted; };
  const auto belongs = [&](const Step& step) {
    return step.id.starts_with(wanted + "-") ||
           (!step.algorithm.empty() && to_lower(step.algorithm) == to_lower(word));
  };
  StepSelection found;
  collect(replay.steps, has_id, found);
  if (found.empty()) collect(replay.steps, belongs, found);
  if (!found.empty()) return found;

  const auto is_named = [](const Step& step) { return !step.algorithm.empty(); };
  collect(replay.steps, is_named, found);
  auto words = mapped(found, [](const StepReplay* named) { return named->step->algorithm; });
  for (const StepReplay& row : replay.steps) words.push_back(row.step->id);
  throw InputError("{} is neither a step nor a named case; try one of {}", quote(word),
                   joined(words, ", "));
}

}  // namespace dualmem::paper
