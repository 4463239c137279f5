#include <oneapi/tbb/concurrent_map.h>

#include "cli/options.hpp"
#include "present/text/verdict/inspect_report.hpp"

namespace dualmem::cli {
namespace {

struct Inspect : Command {
  const List& tables =
      add_list("TABLE", "Tables, their names, files of tables, programs, or -", {.required = true});
  const Text& endpoints = add_endpoints(*this);
  const Text& memory = add_memory(*this);
  const bool& proof = add_flag("--proof", "Explain the whole proof, and how to check it again");
  const bool& leaf = add_flag("--leaf", "Print only the certificate, for dualmem-check --leaf -");
  const Number& seconds = add_number(
      "--seconds", "For a program or a large table: begin no further search after so long",
      {.least = 1, .most = 1'000'000}, default_search_seconds);
  const bool& upper_bounds =
      add_flag("--upper-bounds",
               "Ask the solver for an upper bound, and search longer for a lower one of 1/2 n²");
  const bool& no_relabellings = add_flag(
      "--no-relabellings", "Leave that key out of the JSON; with 8 symbols it takes 4 MB a table");

  ExitCode run() const override;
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
  explicit Inspector(const Inspect& asked) : asked_(asked) {}

  void take(const ListedSubject& listed) {
    if (!listed.tableless) return batch_.push_back(listed);
    const Subject subject{*listed.agent, listed.tableless};
    answer_batch();
    if (asked_.leaf) throw InputError("--leaf: " + short_name(subject.agent) + " has no table");
    const std::vector<WalkReport> worst = worst_walks(
        subject,
        Deadline(std::chrono::seconds(*asked_.seconds), ProgressLine("searching").callback()));
    show({.text = asked_.json ? json_line(worst_paths_record(worst)) : worst_paths_text(worst),
          .code = worst.back().walk.has_failed() ? ExitCode::proved : ExitCode::incomplete});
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
    if (asked_.leaf && !asked_.json) return proof_lines(found.agent, found.proof) + '\n';
    const Observation seen = observe(found);
    return asked_.json ? json_line(inspect_record(found, !asked_.no_relabellings, seen))
                       : inspect_text(found, asked_.proof, seen);
  }

  [[nodiscard]] Answer decide(const Agent& agent, const Progress& progress) const {
    try {
      const AgentVerdict found =
          verdict_of(agent, asked_.upper_bounds ? Potentials::solved : Potentials::known,
                     Deadline(std::chrono::seconds(*asked_.seconds), progress));
      const bool is_open = found.accepted.verdict == Verdict::undecided;
      return {.text = present(found), .code = is_open ? ExitCode::incomplete : ExitCode::proved};
    } catch (const LimitReached& error) {
      return {.error = short_name(agent) + ": " + error.what(), .code = ExitCode::incomplete};
    }
  }

  void show(const Answer& answer) {
    if (answer.error.empty()) {
      if (std::exchange(has_answered_, true) && !asked_.json) print("\n");
      print(answer.text);
    } else {
      flush_output();
      note(answer.error);
    }
    if (answer.code != ExitCode::proved && code_ != ExitCode::bad_input) code_ = answer.code;
  }

  const Inspect& asked_;
  std::vector<ListedTable> batch_;
  /// There are so few that a long list repeats them.
  tbb::concurrent_map<Table, Answer> one_bit_answers_;
  bool has_answered_ = false;
  ExitCode code_ = ExitCode::proved;
};

ExitCode Inspect::run() const {
  Inspector inspector(*this);
  const auto take = [&](const ListedSubject& listed) { inspector.take(listed); };
  for (const std::string& argument : tables) {
    try {
      read_subjects(argument, endpoints, memory, take, [&] { inspector.answer_batch(); });
    } catch (const InputError& error) {
      take({{.error = error.what()}});
    }
  }
  inspector.answer_batch();
  return inspector.exit_code();
}

Registration<Inspect> command("inspect",
                              "Give a table's verdict, and the adversary or trap behind it",
                              "dualmem inspect X");

}  // namespace
}  // namespace dualmem::cli
