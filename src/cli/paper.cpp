#include "cli/command.hpp"
#include "present/text/paper/paper_report.hpp"
#include "support/bytes.hpp"

namespace dualmem::cli {
namespace {

paper::Proof read_proof(const std::string& path) {
  // UTF-32 takes four bytes for each that the parser counts.
  return paper::parse_proof(read_text(path, 4 * paper::max_proof_bytes), name_of_input(path));
}

/// In the order of the words, but without the steps that another one shows among its cases.
StepSelection select_each_once(const paper::Replay& replay, const List& words) {
  StepSelection steps;
  for (const std::string& word : words) {
    for (const paper::StepReplay* step : paper::select_steps(replay, word)) {
      if (std::ranges::count(paper::with_cases(steps), step) > 0) continue;
      for (const paper::StepReplay* part : paper::with_cases({step})) std::erase(steps, part);
      steps.push_back(step);
    }
  }
  return steps;
}

struct Paper : Command {
  const List& words = add_list("STEP", "Steps such as lemma-6, or the cases X, Y, Z, R and Q");
  const bool& as_printed = add_flag("--as-printed", "Leave the repairs out");
  const Text& proof_file =
      add_text("--proof", "Replay this proof file instead; - is standard input");
  const bool& prints_proof =
      add_flag("--print-proof", "Print the built-in proof file, to edit a copy");

  ExitCode print_proof() const {
    if (!words.empty() || proof_file || as_printed) {
      throw InputError("--print-proof goes with no step, --proof or --as-printed");
    }
    print(json ? json_line({{"proof", paper::paper_proof_text()}})
               : std::string(paper::paper_proof_text()));
    return ExitCode::proved;
  }

  ExitCode run() const override {
    if (prints_proof) return print_proof();
    const std::optional<paper::Proof> edited =
        proof_file ? std::optional(read_proof(*proof_file)) : std::nullopt;
    const auto reading = as_printed ? paper::Reading::printed : paper::Reading::repaired;
    const paper::Replay replay =
        paper::replay(edited ? *edited : paper::paper_proof(), one_bit_verdicts(), reading);
    if (words.empty()) {
      print(json ? json_line(replay_json(replay)) : funnel_text(replay));
      return replay.complete() ? ExitCode::proved : ExitCode::rejected;
    }
    const StepSelection steps = select_each_once(replay, words);
    print(json ? json_line(replay_json(replay, steps)) : steps_text(replay, steps));
    const auto passes = [reading](const paper::StepReplay* step) { return step->passes(reading); };
    return std::all_of(steps.begin(), steps.end(), passes) ? ExitCode::proved : ExitCode::rejected;
  }
};

Registration<Paper> command("paper",
                            "Replay the paper's case analysis, or some steps or named cases",
                            "dualmem paper X Y Z R");

}  // namespace
}  // namespace dualmem::cli
