#include "present/text/trees/paths.hpp"

#include <fmt/format.h>

#include "model/notation.hpp"
#include "present/text/trees/run.hpp"
#include "present/text/walk/walk_report.hpp"
#include "present/text/walk/walk_text.hpp"
#include "trees/families.hpp"

namespace dualmem {
namespace {

using trees::PathWalk;

Json record_of(const PathWalk& run) {
  Json json = walk_record({run.names, run.placement, run.walk});
  json["table"] = json["endpoints"] = nullptr;
  json["command"] = run_command(run.names, run.placement);
  return json;
}

/// The agent and its node on each arrival, up to the one after the last move that is recorded.
Json trace_json(const program::Program& program, const PathWalk& run) {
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
  for (const trees::ProgramMoment& moment : run.trace) {
    if (moment.action.port == program::no_port) break;
    agent = moment.action.agent;
    now.gadget[moment.node].symbol = static_cast<Symbol>(moment.action.node);
    now.position += now.node().side_of(moment.action.port - 1) == Side::right ? 1 : -1;
    arrive();
  }
  return trace;
}

}  // namespace

std::string path_run_text(const program::Program& program, const PathWalk& run) {
  std::string text = walk_text({run.names, run.placement, run.walk}, "this");
  if (run.trace.empty()) return text;
  const trees::Tree path(trees::generate_tree("path", run.placement.gadget.size(), 0));
  text += program_trace_text(program, path, run.trace);
  if (run.trace.size() >= run.walk.moves) return text;
  return text + fmt::format("    ... {} more; --trace N shows the first N.\n",
                            run.walk.moves - run.trace.size());
}

Json path_run_record(const program::Program& program, const PathWalk& run) {
  Json json = record_of(run);
  if (!run.trace.empty()) json["trace"] = trace_json(program, run);
  return json;
}

std::string worst_path_text(const PathWalk& worst) {
  return walk_text({worst.names, worst.placement, worst.walk}, "the worst") +
         "\nThis is exhaustive for this size, and not proved for all n.\n";
}

Json worst_path_record(const PathWalk& worst) {
  Json json = record_of(worst);
  json["exhaustive"] = true;
  return json;
}

std::string worst_paths_text(std::span<const PathWalk> worst) {
  const PathWalk& last = worst.back();
  const std::string name = short_name(last.names);
  const std::string size = count_of(last.placement.gadget.size(), "node");
  std::string text = fmt::format(
      "{}\nA program with a token or the port of entry has no table, so no certificate.\n"
      "This is exhaustive up to {}, and not proved for all n.\n\n",
      last.walk.has_failed()
          ? fmt::format("{} FAILS on a path of {}, and on no shorter one.", name, size)
          : fmt::format("{} is undecided. It explores every path of up to {}.", name, size),
      size);
  if (worst.front().walk.is_done()) text += "    nodes  most moves\n";
  for (const PathWalk& each : worst) {
    if (!each.walk.is_done()) break;
    text += fmt::format("{:>9}{:>12}\n", each.placement.gadget.size(), each.walk.moves);
  }
  return text + "\n" + walk_text({last.names, last.placement, last.walk}, "the worst");
}

Json worst_paths_record(std::span<const PathWalk> worst) {
  const PathWalk& last = worst.back();
  Json json;
  for (const char* key : {"table", "endpoints", "name", "verdict", "trap", "lower", "upper",
                          "why_no_upper", "program", "merged", "certificate"}) {
    json[key] = nullptr;
  }
  json["program"] = last.names.legend->name;
  json["verdict"] = "undecided";
  if (last.walk.has_failed()) {
    json["verdict"] = last.walk.outcome == Outcome::loops ? "looping" : "stops";
    json["trap"] = record_of(last);
  }
  json["exhaustive_up_to"] = last.placement.gadget.size();
  for (const PathWalk& each : worst) json["worst"].push_back(worst_path_record(each));
  return json;
}

}  // namespace dualmem
