#include "present/text/walk/walk_report.hpp"

#include <fmt/format.h>

#include "model/notation.hpp"
#include "present/text/json.hpp"
#include "present/text/walk/named_walk.hpp"
#include "present/text/walk/walk_text.hpp"

namespace dualmem {

Json values_json(const Legend::Values& values) {
  Json json = Json::object();
  for (const auto& [variable, value] : values) json[variable] = value;
  return json;
}

std::string walk_text(const WalkReport& report, std::string_view which) {
  constexpr std::size_t widest_drawing = 14;
  const auto& [agent, placement, result, trace_moves, adversary] = report;
  std::string text =
      fmt::format("On {} {} of {}, {} {}.\n\n", which, agent.endpoints ? "path" : "gadget",
                  count_of(placement.gadget.size(), "node"), short_name(agent), describe(result));
  if (placement.gadget.size() <= widest_drawing || !agent.is_plain()) {
    text += draw_gadget(agent, placement) + "\n";
  }
  if (trace_moves == 0) return text + "Repeat it:\n    " + run_command(agent, placement) + "\n";
  text += draw_trace(agent, initial_configuration(placement), std::min(trace_moves, result.moves));
  if (trace_moves < result.moves) {
    text +=
        fmt::format("    ... {} more; --trace N shows the first N.\n", result.moves - trace_moves);
  }
  return text;
}

Json walk_record(const WalkReport& report) {
  const auto& [agent, placement, result, trace_moves, adversary] = report;
  Json json{{"table", to_string(agent.table)},
            {"path", to_string(placement.gadget)},
            {"start", placement.start},
            {"nodes", placement.gadget.size()},
            {"outcome", to_string(result.outcome)},
            {"moves", result.is_done() ? Json(result.moves) : Json()},
            {"moves_made", result.moves},
            {"cycle_length", result.outcome == Outcome::loops ? Json(result.cycle_length) : Json()},
            {"trace", nullptr}};
  if (agent.endpoints) json["endpoints"] = to_string(*agent.endpoints);
  if (!adversary.empty()) json["adversary"] = adversary;
  if (agent.legend) json["program"] = agent.legend->name;
  Configuration now = initial_configuration(placement);
  for (std::uint64_t time = 0; trace_moves != 0; ++time) {
    json["trace"].push_back({{"node", now.position},
                             {"state", state_name(now.state)},
                             {"symbol", now.on_gadget() ? Json(now.node().symbol) : Json()}});
    if (agent.legend) {
      json["trace"].back()["agent"] = values_json(values_of(agent, now.state));
      json["trace"].back()["memory"] = values_json(values_of(agent, now.node()));
    }
    if (time == std::min(trace_moves, result.moves)) break;
    step(agent, now);
  }
  return json;
}

}  // namespace dualmem
