#include "present/text/trees/trees_report.hpp"
#include "support/escape.hpp"

namespace dualmem {
namespace {

using trees::Ending;
using trees::Verification;
using trees::Witness;

std::string_view to_string(trees::Reading reading) {
  if (reading == trees::Reading::printed) return "as printed";
  return reading == trees::Reading::repaired ? "as repaired" : "half repaired";
}

/// A shell line that repeats a witness with its trace.
std::string witness_command(const trees::Explorer& algorithm, const Witness& witness) {
  std::string rows = witness.tree.edges.empty() ? "0\\n" : "";
  for (const auto& [from, to] : witness.tree.edges) rows += fmt::format("{} {}\\n", from, to);
  const std::string settings =
      algorithm.program() != nullptr ? escape_shell(witness.settings) : witness.settings;
  return fmt::format(
      "printf '{}' | dualmem explore - --algorithm {} --start 0 --memory clean{} --trace {}", rows,
      escape_shell(algorithm.name()), witness.settings.empty() ? "" : " --set " + settings,
      std::min(witness.moves, trees::max_traced_moment));
}

std::string scope(const Verification& result) {
  const bool has_smaller = result.algorithm.program() != nullptr && result.nodes > 1;
  return fmt::format(
      "every rooted port-labelled tree of {}{}{}, on {} memory", has_smaller ? "up to " : "",
      count_of(result.nodes, "node"),
      result.max_degree ? fmt::format(" and degree at most {}", *result.max_degree) : "",
      result.dirty ? "every dirty" : "clean");
}

std::string program_verdict(const Verification& result) {
  const std::string_view name = result.algorithm.name();
  if (result.is_open()) {
    return fmt::format(
        "{} is undecided: some runs neither explore nor repeat in {} moves.\nTried: {}.\n", name,
        trees::max_verified_moves, scope(result));
  }
  if (!result.holds()) {
    return fmt::format("{} FAILS on a tree of {}, and on no smaller one.\nTried: {}.\n", name,
                       count_of(result.nodes, "node"), scope(result));
  }
  const std::string_view end = result.stops_at_start == result.total_runs() ? "stops at the start"
                               : result.stops == result.total_runs()        ? "stops"
                               : result.stops != 0                          ? "stops in some runs"
                                                                            : "is not seen to stop";
  return fmt::format(
      "{} explores {}.\nOn {} it {}. This is checked for these sizes, and not proved for all n.\n",
      name, scope(result), count_of(result.nodes, "node"), end);
}

std::string verdict(const Verification& result) {
  if (result.algorithm.program() != nullptr) return program_verdict(result);
  const std::string_view title = result.algorithm.title();
  if (!result.runs_are_correct()) {
    return fmt::format("{} FAILS in some runs. Tried: {}.\n", title, scope(result));
  }
  const bool in_its_model = !result.dirty || result.algorithm.allows_dirty_memory();
  return fmt::format("{} explores {}{}.\nThis is checked for this size{}.\n", title, scope(result),
                     result.algorithm.is(trees::Algorithm::rotor) ? "" : ", and stops at the start",
                     in_its_model ? "; scripts/prove trees proves it in Coq for all n >= 2"
                                  : " only; larger trees need clean memory");
}

std::string figures(const Verification& result) {
  const trees::Profile* const built_in = result.algorithm.built_in();
  std::string text = built_in != nullptr ? "\n" : fmt::format("\n    nodes  {}\n", result.nodes);
  text += fmt::format("    trees  {}\n    runs   {}\n", result.instances, result.total_runs());
  if (!result.longest || (built_in == nullptr && !result.holds())) return text;
  const Witness& shortest = *result.shortest_exploration();
  text += fmt::format("    moves  {} to {}\n", shortest.moves, result.longest->moves);
  if (built_in != nullptr) {
    text += fmt::format("    bound  {} = {}\n", built_in->bound,
                        move_bound(built_in->algorithm, result.nodes));
  }
  return text + fmt::format("\nFewest moves:\n    {}\nMost moves:\n    {}\n",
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

Json witness_json(const trees::Explorer& algorithm, const std::optional<Witness>& witness) {
  if (!witness) return nullptr;
  return {{"nodes", witness->tree.nodes},
          {"edges", witness->tree.edges},
          {"set", witness->settings},
          {"moves", witness->moves},
          {"command", witness_command(algorithm, *witness)}};
}

Json check_json(const Verification& result) {
  const auto moves = [](const std::optional<Witness>& run) {
    return run ? Json(run->moves) : Json();
  };
  Json json{{"algorithm", result.algorithm.name()},
            {"nodes", result.nodes},
            {"memory", result.dirty ? "dirty" : "clean"},
            {"holds", result.holds()},
            {"instances", result.instances},
            {"runs", result.total_runs()},
            {"min_moves", moves(result.shortest_exploration())},
            {"max_moves", moves(result.longest)},
            {"bound", or_null(result.algorithm.move_bound(result.nodes))},
            {"min_witness", witness_json(result.algorithm, result.shortest_exploration())},
            {"max_witness", witness_json(result.algorithm, result.longest)},
            {"failures", Json::array()},
            {"monitors", nullptr}};
  if (result.max_degree) json["max_degree"] = *result.max_degree;
  for (std::size_t index = 0; index < trees::ending_count; ++index) {
    const auto ending = static_cast<Ending>(index);
    if (ending == Ending::explored || result.runs[index] == 0) continue;
    json["failures"].push_back(
        {{"outcome", to_string(ending)},
         {"runs", result.runs[index]},
         {"witness", witness_json(result.algorithm, result.shortest[index])}});
  }
  for (const auto& [statement, counterexample] : result.findings) {
    json["monitors"].push_back(
        {{"id", statement.id},
         {"reading", to_string(statement.reading)},
         {"meaning", statement.meaning},
         {"holds", !counterexample},
         {"counterexample", witness_json(result.algorithm, counterexample)}});
  }
  return json;
}

}  // namespace

std::string tree_check_text(const Verification& result) {
  return verdict(result) + figures(result) + failures(result) + findings(result);
}

std::string tree_check_json(const Verification& result, trees::Node asked_nodes) {
  Json json = check_json(result);
  if (result.algorithm.program() != nullptr) {
    json["nodes"] = asked_nodes;
    json["checked_nodes"] = result.nodes;
    json["stops"] = result.stops;
    json["stops_at_start"] = result.stops_at_start;
    if (result.is_open()) json["holds"] = nullptr;
  }
  return json_line(json);
}

std::string tree_results_json(TreeResults results) {
  Json json{{"nodes", results.back().nodes},
            {"instances", results.back().instances},
            {"min_moves", nullptr},
            {"max_moves", nullptr},
            {"results", mapped(results, check_json)}};
  return json_line(json);
}

}  // namespace dualmem
