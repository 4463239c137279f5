// The answer of `dualmem paper`: the verdict on the proof, its funnel, and each failure.
#include "present/text/paper/text.hpp"

namespace dualmem {
namespace {

using paper::Reading;
using paper::StepReplay;

std::string headline(const paper::Replay& replay) {
  const std::string& title = replay.proof->title;
  const StepSelection rows = replay.rows();
  std::string text = fmt::format("{}, the proof{} is ",
                                 replay.reading == Reading::printed ? "As printed" : "As repaired",
                                 title.empty() ? "" : " of " + title);
  if (replay.complete()) {
    text += fmt::format("complete, so the claim stands for all {} tables.\n", paper::table_count);
  } else {
    text += fmt::format("not complete: {}, with {} uncovered.\n", failures(rows, replay.reading),
                        count_of(replay.uncovered().count(), "table"));
    if (replay.enumeration_is_complete) {
      text +=
          "The claim itself stands: by the enumeration, every table loops or needs Ω(n²) moves.\n";
    }
  }
  if (replay.reading == Reading::printed) return text;
  text += fmt::format("As printed, {}, with {} uncovered.\n", failures(rows, Reading::printed),
                      count_of(replay.printed.unclaimed.count(), "table"));
  const std::string mended = faults(rows, replay.reading);
  if (mended.empty()) return text;
  return text +
         paragraph(fmt::format("Our repairs mend {}. {}", mended, fault_meanings), "", page_width);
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
      labelled("The paper", step.claim) + labelled("In short", lower_order_remark(replay)) +
      failure_text("As printed", replay.printed);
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
  paper::TableSet disagreeing;
  for (const StepReplay& row : replay.steps) disagreeing |= row.in(replay.reading).disagreeing;

  std::string text =
      headline(replay) + "\n" + step_table(replay.rows(), replay.reading, Cases::failing) +
      "\n    A mark is about the step's argument, not its conclusion. The key is at the foot.\n";
  if (disagreeing.none())
    text += "    Every conclusion that a step reaches agrees with the enumeration.\n";
  text += table_list("Tables on which a step and the enumeration DISAGREE", disagreeing);
  for (const StepReplay* step : paper::with_cases(replay.rows())) {
    if (step->printed.counterexample || step->repaired.counterexample) {
      text += failure_entry(*step, replay.reading);
    }
  }
  if (replay.reading == Reading::printed || replay.printed.unclaimed != replay.uncovered()) {
    text += table_list("Tables that no printed step covers", replay.printed.unclaimed);
  }
  if (replay.reading == Reading::repaired) {
    text += table_list("Tables that the repaired proof leaves uncovered", replay.uncovered());
  }
  text += key_to(text);
  if (replay.proof != &paper::paper_proof()) return text;
  return text +
         "\nSee steps or named cases in full:\n    dualmem paper lemma-6\n    dualmem paper X Y Z "
         "R\n";
}

}  // namespace dualmem
