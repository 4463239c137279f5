#include <array>
#include <map>

#include "atlas/atlas.hpp"
#include "atlas/files.hpp"
#include "census/known.hpp"
#include "present/text/census/census_report.hpp"
#include "present/text/paper/paper_report.hpp"
#include "present/text/verdict/inspect_report.hpp"
#include "search/adversaries/mirror.hpp"
#include "search/adversaries/worst.hpp"
#include "search/bouncer/phase.hpp"
#include "search/flow/flow_walk.hpp"

namespace dualmem {
namespace {

/// Each further node about triples the time that the search takes.
constexpr std::size_t most_worst_nodes = 9;

/// The slowest gadgets of 1, 2, ... nodes. Relabellings share those of the first of them.
using WorstGadgets = std::map<Table, std::vector<Placement>>;

Json placement_json(const Placement& placement) {
  return {{"path", to_string(placement.gadget)}, {"start", placement.start}};
}

/// As far as none is a trap.
Json worst_json(const Table& table, const Trap* trap, WorstGadgets& known) {
  const Relabelling to_first = relabelling_to_first(table);
  const Table first = relabel(table, to_first);
  std::vector<Placement>& found = known[first];
  while (found.size() < (trap != nullptr ? trap->gadget.size() - 1 : most_worst_nodes)) {
    found.push_back(find_worst(first, found.size() + 1));
  }
  Json list = Json::array();
  for (const Placement& slowest : found) {
    const Placement own{relabel(slowest.gadget, inverse(to_first)), slowest.start};
    list.emplace_back(placement_json(own))["moves"] = walk(table, own).moves;
  }
  return list;
}

Json induction_json(const Table& table, const Bouncer& bouncer) {
  Json steps = Json::array();
  for (const PhaseStep& step : explain_phase(table, bouncer)) {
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
Json table_json(const AgentVerdict& verdict, WorstGadgets& known) {
  const Json inspected = inspect_record(verdict);
  Json json = Json::object();
  for (const auto& [key, value] : inspected.items()) {
    if (!value.is_null()) json[key] = value;
  }
  json["worst"] = worst_json(verdict.agent.table, verdict.trap(), known);
  if (const auto* bouncer = std::get_if<Bouncer>(&verdict.proof.lower)) {
    json["induction"] = induction_json(verdict.agent.table, *bouncer);
  }
  return json;
}

Json mirror_json(const Table& table) {
  constexpr std::array kinds{"start", "mirror", "cut", "trim"};
  const MirrorOptions options{.nodes = 8, .keep_steps = true};
  Json json{{"table", to_string(table)}, {"nodes", options.nodes}};
  for (const MirrorStep& step : mirror_and_cut(table, options).steps) {
    Json& item = json["steps"].emplace_back(placement_json(step.placement));
    item["kind"] = kinds[static_cast<std::size_t>(step.kind)];
    item["first"] = step.first;
    item["end"] = step.end;
  }
  return json;
}

}  // namespace

Json atlas_data() {
  constexpr const char* counter = "A10B01_C11A00_A00A00";
  const std::vector<AgentVerdict> verdicts = one_bit_verdicts();
  const WholeCensus whole = accept_whole_census(one_bit_class, one_bit_certificate(true));
  Json data{{"paper", replay_json(paper::replay(paper::paper_proof(), verdicts))},
            {"whole", whole_census_json(whole, true)},
            {"results", Json::object()}};
  for (const auto& [name, text] : embedded::atlas_results()) data["results"][name] = text;
  for (const char* name : {"Y", "X", "rotor", counter}) {
    data["mirrors"].push_back(mirror_json(parse_table(name)));
  }
  for (const char* name : {"rotor", "A10A20B20B31_B10A31A01B01", "A10A21B00B10_A00B21B31A31"}) {
    const Table table = parse_table(name);
    const Proof flow{flow_of(table).value()};
    data["flows"].push_back(inspect_record({table, flow, accept(table, flow)}, false));
  }
  WorstGadgets known;
  data["counter"] = table_json(verdict_of(parse_table(counter)), known);
  for (const AgentVerdict& verdict : verdicts) data["tables"].push_back(table_json(verdict, known));
  return data;
}

}  // namespace dualmem
