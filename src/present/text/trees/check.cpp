#include "present/text/trees/check.hpp"

#include <fmt/format.h>

#include "present/text/trees/run.hpp"
#include "present/text/walk/walk_text.hpp"

namespace dualmem {
namespace {

using trees::Ending;
using trees::Verification;

std::string verdict(const Verification& result) {
  const std::string scope =
      fmt::format("every rooted port-labelled tree of {}, on {} memory",
                  count_of(result.nodes, "node"), result.dirty ? "every dirty" : "clean");
  const std::string_view title = profile(result.algorithm).title;
  if (!result.runs_are_correct()) {
    return fmt::format("{} FAILS in some runs. Tried: {}.\n", title, scope);
  }
  const bool in_its_model = !result.dirty || profile(result.algorithm).allows_dirty_memory;
  return fmt::format("{} explores {}{}.\nThis is checked for this size{}.\n", title, scope,
                     result.algorithm == trees::Algorithm::rotor ? "" : ", and stops at the start",
                     in_its_model ? "; scripts/prove trees proves it in Coq for all n >= 2"
                                  : " only; larger trees need clean memory");
}

std::string figures(const Verification& result) {
  std::string text =
      fmt::format("\n    trees  {}\n    runs   {}\n", result.instances, result.total_runs());
  if (!result.longest) return text;
  const trees::Witness& shortest = *result.shortest_exploration();
  return text + fmt::format(
                    "    moves  {} to {}\n    bound  {} = {}\n\nFewest moves:\n    {}\n"
                    "Most moves:\n    {}\n",
                    shortest.moves, result.longest->moves, profile(result.algorithm).bound,
                    move_bound(result.algorithm, result.nodes),
                    witness_command(result.algorithm, shortest),
                    witness_command(result.algorithm, *result.longest));
}

std::string failures(const Verification& result) {
  std::string text;
  for (std::size_t index = 0; index < trees::ending_count; ++index) {
    const auto ending = static_cast<Ending>(index);
    if (ending == Ending::explored || !result.shortest[index]) continue;
    text +=
        fmt::format("In {} it {}:\n    {}\n", count_of(result.runs[index], "run"), describe(ending),
                    witness_command(result.algorithm, *result.shortest[index]));
  }
  return text.empty() ? text : "\n" + text;
}

std::string findings(const Verification& result) {
  if (result.findings.empty()) return "";
  std::string table =
      fmt::format("\nThe proof's statements, at every step on 2 to {} nodes:\n\n", result.nodes);
  std::string examples;
  for (const auto& [statement, counterexample] : result.findings) {
    table += fmt::format("    {:9}  {:13}  {:5}  {}\n", statement.id, to_string(statement.reading),
                         counterexample ? "FAILS" : "holds", statement.meaning);
    if (!counterexample) continue;
    examples +=
        fmt::format("{} {} ({}), n = {}, t = {}:\n    {}\n", statement.id,
                    to_string(statement.reading), statement.meaning, counterexample->tree.nodes,
                    counterexample->moves, witness_command(result.algorithm, *counterexample));
  }
  return examples.empty() ? table : table + "\nThe smallest counterexamples:\n\n" + examples;
}

}  // namespace

std::string_view to_string(trees::Reading reading) {
  if (reading == trees::Reading::printed) return "as printed";
  return reading == trees::Reading::repaired ? "as repaired" : "half repaired";
}

std::string witness_command(trees::Algorithm algorithm, const trees::Witness& witness) {
  std::string rows = witness.tree.edges.empty() ? "0\\n" : "";
  for (const auto& [from, to] : witness.tree.edges) rows += fmt::format("{} {}\\n", from, to);
  const std::string settings = spell_memory(trees::Tree(witness.tree), witness.memory);
  return fmt::format(
      "printf '{}' | dualmem explore - --algorithm {} --start 0 --memory clean{} --trace {}", rows,
      profile(algorithm).name, settings.empty() ? "" : " --set " + settings, witness.moves);
}

std::string tree_check_text(const Verification& result) {
  return verdict(result) + figures(result) + failures(result) + findings(result);
}

}  // namespace dualmem
