#include <array>

#include "atlas/atlas.hpp"
#include "atlas/files.hpp"
#include "model/notation.hpp"
#include "present/text/paper/paper_report.hpp"
#include "present/text/verdict/inspect_report.hpp"

namespace dualmem {
namespace {

Json placement_json(const Placement& placement) {
  return {{"path", to_string(placement.gadget)}, {"start", placement.start}};
}

Json walks_json(const std::vector<CountedWalk>& walks) {
  Json list = Json::array();
  for (const auto& [placement, moves] : walks)
    list.emplace_back(placement_json(placement))["moves"] = moves;
  return list;
}

Json induction_json(const Bouncer& bouncer, const std::vector<PhaseStep>& phase) {
  Json steps = Json::array();
  for (const PhaseStep& step : phase) {
    steps.push_back({{"moves", step.shift ? step.shift->moves : step.single_moves},
                     {"shift", step.shift.has_value()},
                     {"left", to_string(step.left)},
                     {"right", to_string(step.right)},
                     {"facing", to_string(step.facing)},
                     {"state", step.state}});
  }
  return {{"first_moves", bouncer.first_moves},
          {"side", to_string(bouncer.side)},
          {"state", bouncer.state},
          {"slope", bouncer.slope},
          {"offset", bouncer.offset},
          {"steps", steps}};
}

/// What `dualmem inspect --json` prints, without the nulls, and with what the pictures need.
Json table_json(const Exhibit& exhibit) {
  const Json inspected = inspect_record(exhibit.verdict);
  Json json = Json::object();
  for (const auto& [key, value] : inspected.items()) {
    if (!value.is_null()) json[key] = value;
  }
  json["worst"] = walks_json(exhibit.slowest);
  if (const auto* bouncer = std::get_if<Bouncer>(&exhibit.verdict.proof.lower)) {
    json["induction"] = induction_json(*bouncer, exhibit.phase);
  }
  return json;
}

Json whole_json(const Atlas& atlas) {
  Json json;
  for (const auto& [summary, example, algorithms] : atlas.whole_kinds) {
    Json& kind = json["kinds"].emplace_back();
    kind["verdict"] = to_string(summary.verdict);
    kind["lower"] = summary.lower ? Json(to_string(*summary.lower)) : Json();
    kind["upper"] = summary.upper ? Json(to_string(*summary.upper)) : Json();
    kind["algorithms"] = algorithms;
    kind["example"] = to_string(example);
  }
  for (const auto& [table, kinds] : atlas.kinds_by_rule) {
    std::string digits;
    for (const std::size_t kind : kinds)
      digits += std::string_view("0123456789abcdefghijklmnopqrstuvwxyz").at(kind);
    json["tables"][to_string(table)] = digits;
  }
  return json;
}

Json mirror_json(const MirrorRun& run) {
  constexpr std::array kinds{"start", "mirror", "cut", "trim"};
  Json json;
  json["table"] = to_string(run.table);
  json["nodes"] = run.nodes;
  for (const MirrorStep& step : run.steps) {
    Json& item = json["steps"].emplace_back(placement_json(step.placement));
    item["kind"] = kinds[static_cast<std::size_t>(step.kind)];
    item["first"] = step.first;
    item["end"] = step.end;
  }
  return json;
}

}  // namespace

Json atlas_data(const Atlas& atlas) {
  Json tables = Json::array();
  for (const Exhibit& exhibit : atlas.tables) tables.push_back(table_json(exhibit));
  const Json counter{{"record", table_json(atlas.counter)},
                     {"adversary", to_string(atlas.counter_adversary)},
                     {"walks", walks_json(atlas.counter_walks)}};
  Json data{{"tables", std::move(tables)},
            {"paper", replay_json(atlas.replay)},
            {"counter", counter},
            {"classes", Json::array()},
            {"trees", ""}};
  data["whole"] = whole_json(atlas);
  for (const MirrorRun& run : atlas.mirrors) data["mirrors"].push_back(mirror_json(run));
  for (const AgentVerdict& flow : atlas.flows) {
    Json& item = data["flows"].emplace_back();
    item["table"] = to_string(flow.agent);
    item["certificate"] = proof_lines(flow.agent, flow.proof);
    item["coefficient"] = to_string(flow.accepted.lower.value_or(0));
  }
  for (const auto& [name, text] : embedded::atlas_results()) {
    if (name == "results/trees.csv") {
      data["trees"] = text;
    } else if (Json census = Json::parse(text); census.contains("class_tables")) {
      census["file"] = name;
      data["classes"].push_back(std::move(census));
    }
  }
  return data;
}

}  // namespace dualmem
