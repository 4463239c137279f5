// The answer of `dualmem paper`: the verdict on the proof, its funnel, and each failure.
#include <fmt/format.h>

#include "model/notation.hpp"
#include "present/text/paper/text.hpp"
#include "present/text/paper/words.hpp"
#include "present/text/walk/walk_text.hpp"

namespace dualmem {
namespace {

using paper::Reading;
using paper::StepReplay;

/// The steps and cases at which something fails, in one of the two readings.
void collect_failures(const std::vector<StepReplay>& steps, StepSelection& failures) {
  for (const StepReplay& replay : steps) {
    if (replay.printed.counterexample || replay.repaired.counterexample)
      failures.push_back(&replay);
    collect_failures(replay.cases, failures);
  }
}

std::string count_failures(const StepSelection& failures, Reading reading) {
  std::size_t count = 0;
  for (const StepReplay* replay : failures) count += replay->in(reading).counterexample ? 1 : 0;
  return count_of(count, "step") + (count == 1 ? " fails" : " fail");
}

std::string headline(const paper::Replay& replay, const StepSelection& failures) {
  const std::string& title = replay.proof->title;
  std::string text = fmt::format(
      "{}, the proof{} is {}", replay.reading == Reading::printed ? "As printed" : "As repaired",
      title.empty() ? "" : " of " + title, replay.complete() ? "complete" : "not complete");
  if (replay.complete()) {
    text += fmt::format(": it disposes of all {} tables.\n", paper::table_count);
  } else {
    text += fmt::format(": {}, with {} uncovered.\n", count_failures(failures, replay.reading),
                        count_of(replay.uncovered().count(), "table"));
  }
  if (replay.reading == Reading::printed) return text;
  text += fmt::format("As printed, {}, with {} uncovered.\n",
                      count_failures(failures, Reading::printed),
                      count_of(replay.printed.unclaimed.count(), "table"));
  std::size_t gaps = 0;
  std::size_t slips = 0;
  for (const StepReplay* failure : failures) {
    if (const auto fault = fault_of(*failure, replay.reading)) ++(*fault == "gap" ? gaps : slips);
  }
  if (gaps + slips == 0) return text;
  return text + fmt::format(
                    "The repairs fill {} with a new gadget, and mend {} of a label, a reference or "
                    "a count.\n",
                    count_of(gaps, "gap"), count_of(slips, "slip"));
}

std::string failure_text(std::string_view label, const paper::Standing& standing) {
  if (!standing.counterexample) return "";
  const paper::Trial& trial = *standing.counterexample;
  return labelled(label, tally(standing)) +
         labelled("", fmt::format("Take {} with {}.", to_string(trial.table),
                                  to_string(shown_naming(trial)))) +
         labelled("", trial.finding) + run_lines("", trial);
}

std::string failure_entry(const StepReplay& replay, Reading reading) {
  const paper::Step& step = *replay.step;
  const std::optional<std::string> fault = fault_of(replay, reading);
  std::string text =
      fmt::format("\n{} ({}){}\n", step.title, step.id, fault ? ": a " + *fault : "") +
      labelled("The paper", step.claim) + failure_text("As printed", replay.printed);
  if (reading == Reading::printed) return text;
  if (step.repair) {
    text +=
        labelled("Our repair",
                 step.repair->why + (replay.repaired.holds() ? " " + tally(replay.repaired) : ""));
  }
  if (step.repair || replay.repaired.failing != replay.printed.failing) {
    text += failure_text("As repaired", replay.repaired);
  }
  return text;
}

}  // namespace

std::string funnel_text(const paper::Replay& replay) {
  StepSelection failures;
  collect_failures(replay.steps, failures);
  paper::TableSet disagreeing;
  for (const StepReplay& row : replay.steps) disagreeing |= row.in(replay.reading).disagreeing;

  std::string text =
      headline(replay, failures) + "\n" + step_table(replay.rows(), replay.reading, false) +
      "\n    `looping` and `quadratic` are the enumeration's verdicts on the tables removed.\n";
  if (disagreeing.none()) text += "    Every conclusion that a step reaches agrees with them.\n";
  text += table_list("Tables on which a step and the enumeration DISAGREE", disagreeing);
  for (const StepReplay* failure : failures) text += failure_entry(*failure, replay.reading);
  if (replay.reading == Reading::printed || replay.printed.unclaimed != replay.uncovered()) {
    text += table_list("Tables that no printed step covers", replay.printed.unclaimed);
  }
  if (replay.reading == Reading::repaired) {
    text += table_list("Tables that the repaired proof leaves uncovered", replay.uncovered());
  }
  if (replay.proof != &paper::paper_proof()) return text;
  return text +
         "\nSee a step or a named case in full:\n    dualmem paper lemma-6\n    dualmem paper X\n";
}

}  // namespace dualmem
