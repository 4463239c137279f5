#include <map>
#include <memory>
#include <utility>

#include "census/verdicts.hpp"
#include "census/whole/verdict.hpp"
#include "cli/console.hpp"
#include "cli/endpoints_option.hpp"
#include "cli/table_input.hpp"
#include "present/text/table/inspect_report.hpp"
#include "present/text/whole/verdict_report.hpp"
#include "support/error.hpp"

namespace dualmem::cli {
namespace {

struct Arguments {
  std::vector<std::string> tables;
  std::optional<std::string> endpoints;
  bool proof = false;
  bool upper_bounds = false;
};

/// Answers table after table. Bad input and limits are noted, and spoil only the exit code.
class Inspector {
 public:
  Inspector(const Arguments& arguments, bool json) : arguments_(arguments), json_(json) {}

  void take(const ListedTable& listed) {
    if (!listed.agent) return fail(listed.error, ExitCode::bad_input);
    try {
      answer(*listed.agent);
    } catch (const LimitReached& error) {
      fail(to_string(*listed.agent) + ": " + error.what(), ExitCode::incomplete);
    }
  }

  void fail(std::string_view message, ExitCode code) {
    flush_output();
    note(message);
    worsen(code);
  }

  [[nodiscard]] ExitCode exit_code() const { return code_; }

 private:
  struct Answer {
    Verdict verdict;
    std::string text;
  };

  void answer(const Agent& agent) {
    if (agent.endpoints) return show(answer_whole(agent));
    if (agent.table.table_class() != one_bit_class) return show(answer_table(agent.table));
    auto known = one_bit_answers_.find(agent.table);
    if (known == one_bit_answers_.end()) {
      known = one_bit_answers_.emplace(agent.table, answer_table(agent.table)).first;
    }
    show(known->second);
  }

  [[nodiscard]] Answer answer_table(const Table& table) const {
    const TableVerdict found =
        verdict_of(table, arguments_.upper_bounds ? Potentials::solved : Potentials::known);
    return {found.accepted.verdict,
            json_ ? inspect_json(found) : inspect_text(found, arguments_.proof)};
  }

  [[nodiscard]] Answer answer_whole(const Agent& agent) const {
    const WholeVerdict found = whole_verdict(agent);
    return {found.verdict, json_ ? whole_json(found) : whole_text(found, arguments_.proof)};
  }

  void show(const Answer& answer) {
    if (std::exchange(has_answered_, true) && !json_) print("\n");
    print(answer.text);
    if (answer.verdict == Verdict::undecided) worsen(ExitCode::incomplete);
  }

  void worsen(ExitCode code) {
    if (code_ != ExitCode::bad_input) code_ = code;
  }

  const Arguments& arguments_;
  bool json_;
  std::map<Table, Answer> one_bit_answers_;  ///< There are so few that a long list repeats them.
  bool has_answered_ = false;
  ExitCode code_ = ExitCode::proved;
};

ExitCode run(const Arguments& arguments, bool json) {
  Inspector inspector(arguments, json);
  for (const std::string& argument : arguments.tables) {
    try {
      read_agents(argument, arguments.endpoints,
                  [&](const ListedTable& listed) { inspector.take(listed); });
    } catch (const InputError& error) {
      inspector.fail(error.what(), ExitCode::bad_input);
    }
  }
  return inspector.exit_code();
}

const Registration registration([] {
  const auto arguments = std::make_shared<Arguments>();
  return Command{
      "inspect",
      "Give a table's verdict, and the adversary or trap behind it",
      "dualmem inspect X",
      {{"TABLE", &arguments->tables, "Tables, their names, files of tables, or -", true},
       endpoints_option(arguments->endpoints),
       {"--proof", &arguments->proof, "Explain the whole proof, and how to check it again"},
       {"--upper-bounds", &arguments->upper_bounds,
        "Ask Z3 for an upper bound; one-bit tables have theirs anyway"}},
      [arguments](bool json) { return run(*arguments, json); }};
});

}  // namespace
}  // namespace dualmem::cli
