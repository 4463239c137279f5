#include <algorithm>
#include <memory>

#include "cli/command.hpp"
#include "cli/console.hpp"
#include "present/text/paper/paper_report.hpp"
#include "support/error.hpp"
#include "support/text_input.hpp"

namespace dualmem::cli {
namespace {

struct Arguments {
  std::vector<std::string> steps;
  std::optional<std::string> proof_file;
  bool as_printed = false;
  bool print_proof = false;
};

ExitCode print_proof(const Arguments& arguments, bool json) {
  if (!arguments.steps.empty() || arguments.proof_file || arguments.as_printed) {
    throw InputError("--print-proof goes with no step, --proof or --as-printed");
  }
  print(json ? json_line({{"proof", paper::paper_proof_text()}})
             : std::string(paper::paper_proof_text()));
  return ExitCode::proved;
}

paper::Proof read_proof(const std::string& path) {
  // UTF-32 takes four bytes for each that the parser counts.
  return paper::parse_proof(read_text(path, 4 * paper::max_proof_bytes),
                            path == "-" ? "standard input" : path);
}

/// In the order of the words, but without the steps that another one shows among its cases.
StepSelection select_each_once(const paper::Replay& replay, const std::vector<std::string>& words) {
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

ExitCode run(const Arguments& arguments, bool json) {
  if (arguments.print_proof) return print_proof(arguments, json);
  const std::optional<paper::Proof> edited =
      arguments.proof_file ? std::optional(read_proof(*arguments.proof_file)) : std::nullopt;
  const auto reading = arguments.as_printed ? paper::Reading::printed : paper::Reading::repaired;
  const paper::Replay replay =
      paper::replay(edited ? *edited : paper::paper_proof(), one_bit_verdicts(), reading);
  if (arguments.steps.empty()) {
    print(json ? json_line(replay_json(replay)) : funnel_text(replay));
    return replay.complete() ? ExitCode::proved : ExitCode::rejected;
  }
  const StepSelection steps = select_each_once(replay, arguments.steps);
  print(json ? json_line(replay_json(replay, steps)) : steps_text(replay, steps));
  const auto passes = [reading](const paper::StepReplay* step) { return step->passes(reading); };
  return std::all_of(steps.begin(), steps.end(), passes) ? ExitCode::proved : ExitCode::rejected;
}

const Registration registration([] {
  const auto arguments = std::make_shared<Arguments>();
  return Command{
      "paper",
      "Replay the paper's case analysis, or some steps or named cases",
      "dualmem paper X Y Z R",
      {{"STEP", &arguments->steps, "Steps such as lemma-6, or the cases X, Y, Z, R and Q"},
       {"--as-printed", &arguments->as_printed, "Leave the repairs out"},
       {"--proof", &arguments->proof_file, "Replay this proof file instead; - is standard input"},
       {"--print-proof", &arguments->print_proof, "Print the built-in proof file, to edit a copy"}},
      [arguments](bool json) { return run(*arguments, json); }};
});

}  // namespace
}  // namespace dualmem::cli
