#include <oneapi/tbb/concurrent_map.h>

#include <memory>
#include <utility>

#include "census/verdicts.hpp"
#include "cli/console.hpp"
#include "cli/table_input.hpp"
#include "model/notation.hpp"
#include "present/text/json.hpp"
#include "present/text/trees/paths.hpp"
#include "present/text/verdict/inspect_report.hpp"
#include "program/lua/load.hpp"
#include "support/error.hpp"
#include "support/ordered_map.hpp"

namespace dualmem::cli {
namespace {

struct Arguments {
  std::vector<std::string> tables;
  std::optional<std::string> endpoints;
  std::optional<std::string> memory;
  bool proof = false;
  bool leaf = false;
  std::uint64_t seconds = default_search_seconds;
  bool upper_bounds = false;
  bool no_relabellings = false;
};

/// The text for standard output, or else an error, and the exit code that it calls for.
struct Answer {
  std::string text;
  std::string error;
  ExitCode code = ExitCode::proved;
};

/// Answers batch after batch. Bad input and limits are noted, and spoil only the exit code.
class Inspector {
 public:
  Inspector(const Arguments& arguments, bool json) : arguments_(arguments), json_(json) {}

  void take(const ListedTable& listed) { batch_.push_back(listed); }

  void take(const Subject& subject) {
    if (!subject.tableless) return take(ListedTable{.agent = subject.agent});
    answer_batch();
    if (arguments_.leaf) throw InputError("--leaf: " + short_name(subject.agent) + " has no table");
    const std::vector<WalkReport> worst = worst_walks(
        subject,
        Deadline(std::chrono::seconds(arguments_.seconds), ProgressLine("searching").callback()));
    show({.text = json_ ? json_line(worst_paths_record(worst)) : worst_paths_text(worst),
          .code = worst.back().result.has_failed() ? ExitCode::proved : ExitCode::incomplete});
  }

  void answer_batch() {
    const std::vector<ListedTable> batch = std::exchange(batch_, {});
    if (batch.size() == 1) {
      const Answer only = answer(batch[0], ProgressLine("searching").callback());
      return show(only);
    }
    OrderedMap<Answer> answers(batch.size(), batch.empty() ? 1 : available_threads(),
                               [&](std::size_t i) { return answer(batch[i], {}); });
    for (std::size_t i = 0; i < batch.size(); ++i) show(answers.next());
  }

  [[nodiscard]] ExitCode exit_code() const { return code_; }

 private:
  Answer answer(const ListedTable& listed, const Progress& progress) {
    if (!listed.agent) return {.error = listed.error, .code = ExitCode::bad_input};
    const Agent& agent = *listed.agent;
    if (agent.endpoints || !agent.table.table_class().is_one_bit()) return decide(agent, progress);
    if (const auto known = one_bit_answers_.find(agent.table); known != one_bit_answers_.end()) {
      return known->second;
    }
    return one_bit_answers_.emplace(agent.table, decide(agent, progress)).first->second;
  }

  [[nodiscard]] std::string present(const AgentVerdict& found) const {
    if (arguments_.leaf && !json_) return proof_lines(found.agent, found.proof) + '\n';
    const Observation seen = observe(found);
    return json_ ? json_line(inspect_record(found, !arguments_.no_relabellings, seen))
                 : inspect_text(found, arguments_.proof, seen);
  }

  [[nodiscard]] Answer decide(const Agent& agent, const Progress& progress) const {
    try {
      const AgentVerdict found =
          verdict_of(agent, arguments_.upper_bounds ? Potentials::solved : Potentials::known,
                     Deadline(std::chrono::seconds(arguments_.seconds), progress));
      const bool is_open = found.accepted.verdict == Verdict::undecided;
      return {.text = present(found), .code = is_open ? ExitCode::incomplete : ExitCode::proved};
    } catch (const LimitReached& error) {
      return {.error = short_name(agent) + ": " + error.what(), .code = ExitCode::incomplete};
    }
  }

  void show(const Answer& answer) {
    if (answer.error.empty()) {
      if (std::exchange(has_answered_, true) && !json_) print("\n");
      print(answer.text);
    } else {
      flush_output();
      note(answer.error);
    }
    if (answer.code != ExitCode::proved && code_ != ExitCode::bad_input) code_ = answer.code;
  }

  const Arguments& arguments_;
  bool json_;
  std::vector<ListedTable> batch_;
  /// There are so few that a long list repeats them.
  tbb::concurrent_map<Table, Answer> one_bit_answers_;
  bool has_answered_ = false;
  ExitCode code_ = ExitCode::proved;
};

ExitCode run(const Arguments& arguments, bool json) {
  Inspector inspector(arguments, json);
  const auto take = [&](const ListedTable& listed) { inspector.take(listed); };
  for (const std::string& argument : arguments.tables) {
    try {
      if (program::is_program_file(argument)) {
        inspector.take(read_subject(argument, arguments.endpoints, arguments.memory));
      } else {
        read_agents(argument, arguments.endpoints, arguments.memory, take,
                    [&] { inspector.answer_batch(); });
      }
    } catch (const InputError& error) {
      take(ListedTable{.error = error.what()});
    }
  }
  inspector.answer_batch();
  return inspector.exit_code();
}

const Registration registration([] {
  const auto arguments = std::make_shared<Arguments>();
  return Command{
      "inspect",
      "Give a table's verdict, and the adversary or trap behind it",
      "dualmem inspect X",
      {{"TABLE", &arguments->tables, "Tables, their names, files of tables, programs, or -", true},
       endpoints_option(arguments->endpoints),
       memory_option(arguments->memory),
       {"--proof", &arguments->proof, "Explain the whole proof, and how to check it again"},
       {"--leaf", &arguments->leaf, "Print only the certificate, for dualmem-check --leaf -"},
       {"--seconds", &arguments->seconds,
        "For a program or a large table: begin no further search after so long", false, 1,
        1'000'000},
       {"--upper-bounds", &arguments->upper_bounds,
        "Ask the solver for an upper bound, and search longer for a lower one of 1/2 n²"},
       {"--no-relabellings", &arguments->no_relabellings,
        "Leave that key out of the JSON; with 8 symbols it takes 4 MB a table"}},
      [arguments](bool json) { return run(*arguments, json); }};
});

}  // namespace
}  // namespace dualmem::cli
