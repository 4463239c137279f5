#include "present/text/walk/walk_report.hpp"

#include <fmt/format.h>

#include "model/notation.hpp"
#include "present/text/json.hpp"
#include "present/text/trees/paths.hpp"
#include "present/text/walk/mirror_report.hpp"
#include "present/text/walk/named_walk.hpp"
#include "present/text/walk/walk_text.hpp"

namespace dualmem {
namespace {

std::string_view whose(std::string_view adversary) {
  if (adversary.empty()) return "this";
  if (adversary == "certificate") return "the certificate's";
  if (adversary == "exhaustive") return "the worst";
  return adversary == "mirror" ? "the mirror-and-cut" : "the slowest found";
}

std::string trace_text(const WalkReport& report) {
  const std::uint64_t shown = std::min(report.trace_moves, report.result.moves);
  std::string text = report.tableless
                         ? tableless_trace_text(report)
                         : draw_trace(report.agent, initial_configuration(report.placement), shown);
  if (shown == report.result.moves) return text;
  return text + fmt::format("    ... {} more; --trace N shows the first N.\n",
                            report.result.moves - shown);
}

Json trace_json(const WalkReport& report) {
  if (report.tableless) return tableless_trace_json(report);
  const Agent& agent = report.agent;
  Json trace;
  Configuration now = initial_configuration(report.placement);
  for (std::uint64_t time = 0;; ++time) {
    Json& moment = trace.emplace_back(Json::object());
    moment["node"] = now.position;
    moment["state"] = state_name(now.state);
    moment["symbol"] = now.on_gadget() ? Json(now.node().symbol) : Json();
    if (agent.legend) {
      moment["agent"] = values_json(values_of(agent, now.state));
      moment["memory"] = values_json(values_of(agent, now.node()));
    }
    if (time == std::min(report.trace_moves, report.result.moves)) return trace;
    step(agent, now);
  }
}

}  // namespace

Json values_json(const Legend::Values& values) {
  Json json = Json::object();
  for (const auto& [variable, value] : values) json[variable] = value;
  return json;
}

std::string walk_text(const WalkReport& report) {
  constexpr std::size_t widest_drawing = 14;
  const Agent& agent = report.agent;
  const Placement& placement = report.placement;
  std::string text = fmt::format(
      "On {} {} of {}, {} {}.\n\n", whose(report.adversary), agent.endpoints ? "path" : "gadget",
      count_of(placement.gadget.size(), "node"), short_name(agent), describe(report.result));
  if (report.mirror) text += mirror_text(*report.mirror, report.result);
  if (placement.gadget.size() <= widest_drawing || !agent.is_plain()) {
    text += draw_gadget(agent, placement) + "\n";
  }
  if (report.trace_moves != 0) return text + trace_text(report);
  text += "Repeat it:\n    " + run_command(agent, placement) + "\n";
  if (!report.tableless || report.adversary.empty()) return text;
  return text + "\nThis is exhaustive for this size, and not proved for all n.\n";
}

Json walk_record(const WalkReport& report) {
  const Agent& agent = report.agent;
  const Walk& result = report.result;
  Json json;
  json["table"] = to_string(agent.table);
  json["path"] = to_string(report.placement.gadget);
  json["start"] = report.placement.start;
  json["nodes"] = report.placement.gadget.size();
  json["outcome"] = to_string(result.outcome);
  json["moves"] = result.is_done() ? Json(result.moves) : Json();
  json["moves_made"] = result.moves;
  json["cycle_length"] = result.outcome == Outcome::loops ? Json(result.cycle_length) : Json();
  json["trace"] = report.trace_moves != 0 ? trace_json(report) : Json();
  if (agent.endpoints) json["endpoints"] = to_string(*agent.endpoints);
  name_memory(json, agent.table.table_class());
  if (!report.adversary.empty()) json["adversary"] = report.adversary;
  if (agent.legend) json["program"] = agent.legend->name;
  if (report.mirror) {
    json["guarantee"] = report.mirror->guarantee.moves;
    json["mirrors"] = report.mirror->mirrors;
    json["cuts"] = report.mirror->cuts;
  }
  if (report.tableless) {
    json["table"] = json["endpoints"] = nullptr;
    json["command"] = run_command(agent, report.placement);
    if (!report.adversary.empty()) json["exhaustive"] = true;
  }
  return json;
}

}  // namespace dualmem
