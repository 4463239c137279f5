#include "paper/replay/step_check.hpp"

namespace dualmem::paper {
namespace {

/// A looping table is at least quadratic too, but a trap rules out the verdict `quadratic`.
bool bears_out(const Accepted& enumerated, const Accepted& concluded) {
  if (concluded.verdict == Verdict::looping) return enumerated.verdict == Verdict::looping;
  if (concluded.lower && enumerated.upper) return *concluded.lower <= *enumerated.upper;
  return enumerated.verdict != Verdict::undecided;
}

Trial failure(std::size_t number, Naming naming, std::string finding) {
  return {.table = one_bit_table(number), .naming = naming, .finding = std::move(finding)};
}

/// The tables for which the clause holds whatever values its further variables take.
TableSet tables_always_meeting(const Clause& clause, Naming naming) {
  TableSet tables = ~TableSet();
  for (const Naming full : extensions(naming, variables_of(Hypothesis{clause}))) {
    tables &= tables_meeting(clause, full);
  }
  return tables;
}

}  // namespace

void StepCheck::admit(const Step& step) {
  earlier_.insert({step.id, {&step, tables_meeting_somehow(step.when)}});
}

Trial StepCheck::run(const Method& method, std::size_t number, Naming naming) {
  certifier_.spend(1);
  Trial trial{.table = one_bit_table(number), .naming = naming};
  std::visit(
      [&]<typename Kind>(const Kind& argument) {
        if constexpr (std::is_same_v<Kind, Unargued>) {
          trial.finding = "No argument is given for this table.";
        } else if constexpr (std::is_same_v<Kind, Follows>) {
          attempt(argument, earlier_, trial);
        } else if constexpr (std::is_same_v<Kind, SameAs>) {
          attempt(argument, earlier_, trial, certifier_);
        } else {
          attempt(argument, trial, certifier_);
        }
      },
      method);
  return trial;
}

Trial StepCheck::with_walk(Trial trial) const {
  if (trial.placement) return trial;
  const Certificate& certificate = enumeration_[table_number(trial.table)].proof.lower;
  if (const auto* trap = std::get_if<Trap>(&certificate)) {
    trial.placement = *trap;
  } else if (const auto* bouncer = std::get_if<Bouncer>(&certificate)) {
    trial.placement = around_centre(bouncer->adversary, 2);
  } else {
    trial.placement = Placement{Gadget(2), 0};
    return trial;
  }
  trial.finding += " The walk shown is on the enumeration's gadget for it.";
  return trial;
}

void StepCheck::record(Trial trial, std::size_t number, Standing& standing,
                       std::map<std::size_t, Trial>& failures) const {
  ++standing.trials;
  standing.tried.set(number);
  // A wrong move count fails its step, but the certificate still disposes of the table.
  if (trial.proved.accepted.verdict != Verdict::undecided) standing.proved.set(number);
  if (!trial.works) {
    standing.failing.set(number);
    if (!standing.counterexample) standing.counterexample = trial;
    failures.try_emplace(number, std::move(trial));
    return;
  }
  if (!bears_out(enumeration_[number].accepted, trial.proved.accepted)) {
    standing.disagreeing.set(number);
  }
  if (!standing.example) standing.example = std::move(trial);
}

Standing StepCheck::argument(const Step& step, const Argument& argument, const TableSet& remaining,
                             const std::optional<Trial>& refuted) {
  const TableSet scope = step.standalone || only_refers(argument) ? ~TableSet() : remaining;
  Standing standing;
  std::map<std::size_t, Trial> failures;
  std::optional<Trial> answer;
  const auto fail = [&](const TableSet& tables, Naming naming, const std::string& finding) {
    for (const std::size_t number : members(tables)) {
      certifier_.spend(1);
      record(failure(number, naming, finding), number, standing, failures);
    }
  };
  for (const Naming naming : extensions({}, variables_of(step.when))) {
    certifier_.spend(step.when.size() + 8 * (step.observes.size() + argument.let.size()));
    TableSet tables = scope & tables_meeting(step.when, naming);
    for (const Clause& clause : step.observes) {
      const TableSet meeting = tables_always_meeting(clause, naming);
      fail(tables & ~meeting, naming, "The property " + clause.text + " does not hold.");
      tables &= meeting;
    }
    TableSet undefined = tables;
    for (const Naming full : extensions(naming, variables_of(argument.let))) {
      const TableSet defined = tables & tables_meeting(argument.let, full);
      undefined &= ~defined;
      for (const std::size_t number : members(defined)) {
        Trial trial = run(argument.method, number, full);
        if (!answer && trial.works && refuted && trial.table == refuted->table) answer = trial;
        record(std::move(trial), number, standing, failures);
      }
    }
    fail(undefined, naming, "No values meet the step's `let`.");
  }
  if (answer) standing.example = std::move(answer);
  if (!standing.counterexample) return standing;
  // A table that no other naming rescues makes the more telling counterexample.
  const std::vector<std::size_t> lost = members(standing.failing & ~standing.proved);
  if (!lost.empty() && standing.proved[table_number(standing.counterexample->table)]) {
    standing.counterexample = failures.at(lost.front());
  }
  standing.counterexample = with_walk(*standing.counterexample);
  return standing;
}

Standing StepCheck::cases(const Step& step, const TableSet& remaining) {
  Standing standing;
  for (const Naming naming : extensions({}, variables_of(step.when))) {
    TableSet missed = remaining & tables_meeting(step.when, naming);
    for (const Step& subcase : step.cases) {
      certifier_.spend(subcase.when.size());
      missed &= ~tables_meeting_somehow(subcase.when, naming);
    }
    standing.failing |= missed;
    if (missed.any() && !standing.counterexample) {
      standing.counterexample = with_walk(
          failure(members(missed).front(), naming, "The table meets none of the step's cases."));
    }
  }
  standing.tried = standing.failing;
  return standing;
}

}  // namespace dualmem::paper
