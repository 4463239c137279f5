// The JSON of `explore` and `trees`, together because the JSON library is slow to compile.
#include "present/text/json.hpp"
#include "present/text/trees/check.hpp"
#include "present/text/trees/run.hpp"
#include "present/text/walk/walk_report.hpp"

namespace dualmem {
namespace {

using trees::Verification;
using trees::Witness;

Json port_json(trees::Port port) { return port == trees::null_port ? Json() : Json(port); }

Json moment_json(const TreeRunReport& report, const trees::Moment& moment) {
  const trees::Fields fields = report.algorithm.built_in()->fields;
  const trees::NodeMemory& v = moment.step.memory;
  const auto if_used = [&](trees::Fields field, const Json& value) {
    return (fields & field) != 0 ? value : Json();
  };
  const bool has_token = report.algorithm.is(trees::Algorithm::token);
  return {{"node", report.tree.name(moment.node)},
          {"action", action_name(report.algorithm, moment)},
          {"last", v.last},
          {"parent", if_used(trees::parent_field, port_json(v.parent))},
          {"root", if_used(trees::root_field, v.root)},
          {"visited", if_used(trees::visited_field, v.visited)},
          {"token", has_token ? Json(report.tree.name(moment.token_node)) : Json()},
          {"port", port_json(moment.step.move)}};
}

Json moment_json(const TreeRunReport& report, const trees::ProgramMoment& moment) {
  const program::Program& program = *report.algorithm.program();
  const auto& [node, before, after, token_node] = moment;
  const program::Variables& variables = program.node(before.degree);
  return {{"node", report.tree.name(node)},
          {"entry", port_json(before.entry)},
          {"found", values_json(variables.describe(before.node))},
          {"agent", values_json(program.agent().describe(after.agent))},
          {"memory", values_json(variables.describe(after.node))},
          {"token", program.model().token ? Json(report.tree.name(token_node)) : Json()},
          {"port", port_json(after.port)}};
}

Json witness_json(const trees::Explorer& algorithm, const std::optional<Witness>& witness) {
  if (!witness) return nullptr;
  Json edges = Json::array();
  for (const auto& [from, to] : witness->tree.edges) edges.push_back(Json::array({from, to}));
  return {{"nodes", witness->tree.nodes},
          {"edges", edges},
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
    const auto ending = static_cast<trees::Ending>(index);
    if (ending == trees::Ending::explored || result.runs[index] == 0) continue;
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

std::string tree_run_json(const TreeRunReport& report) {
  const trees::Exploration& run = report.run;
  const trees::MemoryBits bits = report.algorithm.memory_bits(report.tree);
  Json json{
      {"algorithm", report.algorithm.name()},
      {"line", report.line != 0 ? Json(report.line) : Json()},
      {"nodes", report.tree.size()},
      {"start", report.tree.name(report.start)},
      {"memory", report.memory},
      {"outcome", to_string(run.ending)},
      {"visited", run.visited},
      {"moves", run.moves},
      {"bound", or_null(report.algorithm.move_bound(report.tree))},
      {"stopped_at", run.terminated ? Json(report.tree.name(run.position)) : Json()},
      {"position", report.tree.name(run.position)},
      {"bits",
       {{"agent", bits.agent}, {"largest_node", bits.largest_node}, {"all_nodes", bits.all_nodes}}},
      {"trace", nullptr}};
  for (const auto& moment : run.trace) json["trace"].push_back(moment_json(report, moment));
  for (const auto& moment : run.program_trace) json["trace"].push_back(moment_json(report, moment));
  return json_line(json);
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
            {"results", Json::array()}};
  for (const Verification& result : results) json["results"].push_back(check_json(result));
  return json_line(json);
}

}  // namespace dualmem
