// The page replays a recording of each walk. So it needs no table, which may be huge or not exist.
#include <map>

#include "atlas/atlas.hpp"
#include "atlas/files.hpp"
#include "model/table_list.hpp"
#include "present/text/comparison.hpp"
#include "present/text/walk/walk_text.hpp"
#include "program/lua/load.hpp"
#include "subject/walks.hpp"
#include "support/escape.hpp"
#include "support/ordered_map.hpp"

namespace dualmem {
namespace {

constexpr std::size_t most_recorded_nodes = 64;
constexpr SlowestOptions quick_search{.effort = 3'000'000, .move_limit = 20'000'000};

/// Numbers each set of values when it first occurs.
struct Glossary {
  bool has_token;
  Json entries;
  std::map<Json, std::size_t> numbers;

  std::size_t number(Legend::Values values, bool holds_token = false) {
    if (has_token) values.push_back({"token", holds_token ? "true" : "false"});
    const auto [known, is_new] = numbers.emplace(values_json(values), numbers.size());
    if (is_new) entries.push_back(known->first);
    return known->second;
  }
};

/// What the agent and the nodes hold at first; then for each move their new values, and the port.
Json recording(const Subject& subject, const SlowWalk& slowest, Glossary& names) {
  const Agent& agent = subject.agent;
  const std::uint64_t count = std::min(slowest.walk.moves, max_trace_moves);
  Json json{{"agent", names.number(values_of(agent, State{0}), true)},
            {"cycle_length", slowest.walk.cycle_length}};
  Configuration now = initial_configuration(slowest.placement);
  for (const Node node : now.gadget) json["nodes"].push_back(names.number(values_of(agent, node)));
  Json& moves = json["moves"] = Json::array();
  if (const auto& program = subject.tableless) {
    const WalkReport walked = walk_tableless(subject, slowest.placement, {count, count});
    for (const trees::ProgramMoment& moment : std::span(walked.moments).first(count)) {
      const program::Action& action = moment.action;
      const Legend::Values written = program->node(moment.situation.degree).describe(action.node);
      moves.push_back({names.number(program->agent().describe(action.agent),
                                    action.token == program::Token::held),
                       names.number(written, action.token == program::Token::here),
                       action.port - 1});
    }
  }
  for (; moves.size() < count; step(agent, now)) {
    Node node = now.node();
    const Entry entry = agent.table_for(node).at(now.state, node.symbol).value();
    node.symbol = entry.written;
    moves.push_back({names.number(values_of(agent, entry.next)),
                     names.number(values_of(agent, node)), entry.port});
  }
  return json;
}

/// Its points are those of `dualmem compare --json`, up to the first walk that does not explore.
Json program_json(const Subject& subject, const Curve& curve) {
  Glossary names{subject.tableless && subject.tableless->model().token};
  names.number(values_of(subject.agent, Node{}));  // The page leaves these values unshaded.
  const Json records = comparison_records({{}, {curve}});
  Json points;
  for (const SlowWalk& slowest : curve.points) {
    Json& point = points.emplace_back(records[points.size()]);
    point.erase("algorithm");
    if (point["nodes"] <= most_recorded_nodes)
      point["recording"] = recording(subject, slowest, names);
    if (!slowest.walk.is_done()) break;
  }
  const std::optional<Quadratic>& bound = curve.proved.bound;
  return {{"name", one_line(curve.name)},
          {"argument", escape_shell(curve.name)},
          {"is_program", subject.agent.legend != nullptr},
          {"has_table", !subject.tableless},
          {"verdict", to_string(curve.proved.verdict)},
          {"bound", bound ? Json(to_string(*bound, "m", "m²")) : Json()},
          {"points", points},
          {"values", names.entries}};
}

}  // namespace

Json atlas_programs(std::vector<Contender> programs, const Progress& progress) {
  std::vector<std::string> keys;
  while (keys.size() < programs.size()) keys.push_back(std::to_string(keys.size() + 1));
#ifdef DUALMEM_HAS_LUA
  const auto fuel =
      program::parse_program(std::string(embedded::fuel_agent()), "examples/agents/fuel.lua");
  programs.push_back({fuel.name(), subject_of(fuel)});
  keys.emplace_back("fuel");
#endif
  for (const char* whole : {"B11A20A00_B11A01A00/A0A0A0_A0A0A0+clean", "rotor/A0A1_B0B1"}) {
    programs.push_back({whole, {listed_agent(whole).agent.value()}});
  }
  keys.insert(keys.end(), {"clean", "rotor"});
  const Comparison costs = compare(programs, parse_sizes("2..20,32..1024x2"), quick_search,
                                   available_threads(), progress);
  Json json;
  for (std::size_t i = 0; i < keys.size(); ++i)
    json[keys[i]] = program_json(programs[i].subject, costs.curves[i]);
  return json;
}

}  // namespace dualmem
