// The answer of `dualmem paper STEP`: the paper's claim beside what the machine finds.
#include <algorithm>

#include "present/text/paper/text.hpp"

namespace dualmem {
namespace {

using paper::Reading;
using paper::StepReplay;
using paper::Trial;

std::string labelled_list(std::string_view label, const std::vector<std::string>& items) {
  std::string text;
  for (const std::string& item : items) text += labelled(text.empty() ? label : "", item);
  return text;
}

std::string argument_text(const paper::Argument& argument) {
  std::string text = labelled("Argument", method_summary(argument.method)) +
                     labelled_list("Where", clause_texts(argument.let));
  const std::vector<paper::Drawing> drawings = method_drawings(argument.method);
  for (const paper::Drawing& drawing : drawings) {
    std::string line = to_string(drawing.nodes);
    for (const paper::DrawnStart& start : drawing.starts) {
      line += fmt::format(", from node {} in state {}", start.node, to_string(start.state));
    }
    text += labelled("Gadget", line);
  }
  if (drawings.empty()) return text;
  return text +
         labelled("",
                  "A node p'(v)p has port p' to the left, symbol v, and port p to the right; "
                  "* in place of v is either symbol.");
}

std::string table_text(const Trial& trial) {
  const std::optional<std::string_view> name = name_of(trial.table);
  std::string text = labelled("Table", fmt::format("{}{} with {}", to_string(trial.table),
                                                   name ? fmt::format(" ({})", *name) : "",
                                                   to_string(shown_naming(trial))));
  for (const EntrySpelling& entry : spell_entries(trial)) {
    text += fmt::format("{:18}{:<25}{}\n", "", entry.paper, entry.ours);
  }
  return text;
}

std::string count_text(const paper::MoveCount& count) {
  std::string sizes = "    n          ";
  std::string claimed = "    claimed    ";
  std::string walked = "    walked     ";
  for (std::size_t n = least_count_shown; n <= most_count_shown; ++n) {
    sizes += fmt::format(" {:>5}", n);
    claimed += fmt::format(" {:>5}", to_string(count.claimed.at(static_cast<std::int64_t>(n))));
    walked += fmt::format(" {:>5}", count.walked[n - 1]);
  }
  return labelled("Blocks", fmt::format("{} ...", joined(count.blocks, " "))) +
         fmt::format("{}\n{}\n{}\n", sizes, claimed, walked) +
         labelled("",
                  "This n includes the node that the last move enters, so it is greater by one "
                  "than the n of dualmem inspect, which counts the moves to leave n nodes.");
}

std::string walk_picture(const Table& table, const Placement& placement) {
  constexpr std::uint64_t most_moves = 40;
  const Walk result = walk(table, placement);
  return "\n" + draw_gadget(table, placement) + "\n" +
         draw_trace(table, placement, std::min(result.moves, most_moves)) +
         fmt::format("{}    The agent {}.\n", result.moves > most_moves ? "       ...\n" : "",
                     describe(result));
}

std::string trial_text(const Trial& trial) {
  std::string text = table_text(trial) + labelled("Found", trial.finding);
  if (const Adversary* adversary = adversary_of(trial.proved.certificate)) {
    text += labelled("Adversary", fmt::format("{}, from node {} of the centre",
                                              to_string(*adversary), adversary->start));
  }
  text += labelled("Certificate", certificate_words(trial).value_or(""));
  if (trial.count) text += count_text(*trial.count);
  if (!trial.placement) return text;
  return text + run_lines("Walk", trial) + walk_picture(trial.table, *trial.placement);
}

std::string reading_text(const StepReplay& replay, Reading reading) {
  const paper::Standing& standing = replay.in(reading);
  const std::optional<Trial>& shown = standing.shown();
  return argument_text(replay.step->argument(reading)) + labelled("Result", tally(standing)) +
         (shown ? trial_text(*shown) : "");
}

/// Whether the conclusion stands, and then what became of the argument.
std::string verdict(const paper::Replay& whole, const StepSelection& steps) {
  const auto hold = [&steps](Reading reading) {
    return std::ranges::all_of(steps,
                               [&](const StepReplay* step) { return step->in(reading).holds(); });
  };
  const auto agrees = [&](const StepReplay* step) {
    return step->in(whole.reading).disagreeing.none();
  };
  if (!std::ranges::all_of(steps, agrees)) return "the argument and the enumeration DISAGREE.";
  if (hold(whole.reading)) {
    if (hold(Reading::printed)) return "the conclusion stands, and the argument holds as printed.";
    const std::string mended = faults(steps, whole.reading);
    if (mended.empty()) return "the conclusion stands, once the earlier steps are repaired.";
    return fmt::format("the conclusion stands. The printed argument has {}, which we repair.",
                       mended);
  }
  if (whole.reading == Reading::repaired) {
    return fmt::format(
        "the conclusion is not shown here. The argument {} as printed and fails as repaired.",
        hold(Reading::printed) ? "holds" : "fails");
  }
  return whole.enumeration_is_complete
             ? "the conclusion stands by the enumeration, but the argument fails as printed."
             : "the argument fails as printed.";
}

std::string headline(const paper::Replay& whole, const StepReplay& replay) {
  const std::string remark = lower_order_remark(replay);
  return paragraph(fmt::format("{} ({}): {}{}{}", replay.step->title, replay.step->id,
                               verdict(whole, {&replay}), remark.empty() ? "" : " ", remark),
                   "", page_width);
}

std::string step_text(const paper::Replay& whole, const StepReplay& replay) {
  const Reading reading = whole.reading;
  const paper::Step& step = *replay.step;
  const paper::Standing& standing = replay.in(reading);
  std::string text =
      "\n" + labelled("The paper", step.claim) + labelled("Note", step.note) +
      labelled_list("Hypothesis", clause_texts(step.when)) +
      labelled_list("Properties", clause_texts(step.observes)) +
      labelled("Removes", fmt::format("{}; by the enumeration {} looping and {} quadratic.",
                                      count_of(standing.removed.count(), "table"), standing.looping,
                                      standing.quadratic)) +
      table_list("Tables on which the step and the enumeration DISAGREE", standing.disagreeing);
  if (!replay.cases.empty()) {
    text += "\n" + step_table({&replay}, reading, Cases::all);
    if (standing.counterexample) text += "\n" + trial_text(*standing.counterexample);
    for (const StepReplay& subcase : replay.cases) {
      text += "\n" + headline(whole, subcase) + step_text(whole, subcase);
    }
    return text;
  }
  text += "\n  As printed\n" + reading_text(replay, Reading::printed);
  if (reading == Reading::printed) return text;
  if (step.repair) {
    text += "\n  As repaired\n" + labelled("Our repair", step.repair->why);
  } else if (replay.printed.failing != replay.repaired.failing) {
    text += "\n  After the earlier repairs\n";
  } else {
    return text;
  }
  return text + reading_text(replay, reading);
}

}  // namespace

std::string steps_text(const paper::Replay& replay, const StepSelection& steps) {
  const bool is_one = steps.size() == 1;
  std::string text =
      is_one
          ? headline(replay, *steps.front())
          : paragraph(fmt::format("For these {} steps, {}", steps.size(), verdict(replay, steps)),
                      "", page_width);
  if (!faults(steps, replay.reading).empty()) text += paragraph(fault_meanings, "", page_width);
  text += "The key to the notation is at the foot.\n";
  if (!is_one) text += "\n" + step_table(steps, replay.reading, Cases::all);
  for (const StepReplay* step : steps) {
    text += (is_one ? "" : "\n" + headline(replay, *step)) + step_text(replay, *step);
  }
  return text + key_to(text);
}

}  // namespace dualmem
