#include "present/text/trees/paths.hpp"

#include <fmt/format.h>

#include "model/notation.hpp"
#include "present/text/trees/run.hpp"
#include "present/text/walk/walk_report.hpp"
#include "present/text/walk/walk_text.hpp"
#include "trees/families.hpp"

namespace dualmem {

std::string tableless_trace_text(const WalkReport& run) {
  const trees::Tree path(trees::generate_tree("path", run.placement.gadget.size(), 0));
  return program_trace_text(run.tableless.value(), path, run.moments);
}

Json tableless_trace_json(const WalkReport& run) {
  const program::Program& program = run.tableless.value();
  Json trace;
  Configuration now = initial_configuration(run.placement);
  program::Code agent = 0;
  const auto arrive = [&] {
    const program::Variables& variables = program.node(now.node().is_endpoint ? 1 : 2);
    trace.push_back({{"node", now.position},
                     {"state", state_name(agent)},
                     {"symbol", now.node().symbol},
                     {"agent", values_json(program.agent().describe(agent))},
                     {"memory", values_json(variables.describe(now.node().symbol))}});
  };
  arrive();
  for (const trees::ProgramMoment& moment : run.moments) {
    if (moment.action.port == program::no_port) break;
    agent = moment.action.agent;
    now.gadget[moment.node].symbol = static_cast<Symbol>(moment.action.node);
    now.position += now.node().side_of(moment.action.port - 1) == Side::right ? 1 : -1;
    arrive();
  }
  return trace;
}

std::string worst_paths_text(std::span<const WalkReport> worst) {
  const WalkReport& last = worst.back();
  const std::string name = short_name(last.agent);
  const std::string size = count_of(last.placement.gadget.size(), "node");
  std::string text = fmt::format(
      "{}\nA program with a token or the port of entry has no table, so no certificate.\n"
      "This is exhaustive up to {}, and not proved for all n.\n\n",
      last.result.has_failed()
          ? fmt::format("{} FAILS on a path of {}, and on no shorter one.", name, size)
          : fmt::format("{} is undecided. It explores every path of up to {}.", name, size),
      size);
  if (worst.front().result.is_done()) text += "    nodes  most moves\n";
  for (const WalkReport& each : worst) {
    if (!each.result.is_done()) break;
    text += fmt::format("{:>9}{:>12}\n", each.placement.gadget.size(), each.result.moves);
  }
  return text + "\n" + walk_text(last);
}

Json worst_paths_record(std::span<const WalkReport> worst) {
  const WalkReport& last = worst.back();
  Json json;
  for (const char* key : {"table", "endpoints", "name", "verdict", "trap", "lower", "upper",
                          "why_no_upper", "program", "merged", "certificate"}) {
    json[key] = nullptr;
  }
  json["program"] = last.agent.legend->name;
  json["verdict"] = "undecided";
  if (last.result.has_failed()) {
    json["verdict"] = last.result.outcome == Outcome::loops ? "looping" : "stops";
    json["trap"] = walk_record(last);
  }
  json["exhaustive_up_to"] = last.placement.gadget.size();
  for (const WalkReport& each : worst) json["worst"].push_back(walk_record(each));
  return json;
}

}  // namespace dualmem
