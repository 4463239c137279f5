#include "present/text/walk/walk_report.hpp"

#include <fmt/format.h>

#include "model/notation.hpp"
#include "present/text/json.hpp"
#include "present/text/walk/walk_text.hpp"

namespace dualmem {

std::string walk_text(const WalkReport& report, std::string_view which) {
  constexpr std::size_t widest_drawing = 14;
  const auto& [agent, placement, result, trace_moves] = report;
  std::string text =
      fmt::format("On {} {} of {}, {} {}.\n\n", which, agent.endpoints ? "path" : "gadget",
                  count_of(placement.gadget.size(), "node"), to_string(agent), describe(result));
  if (placement.gadget.size() <= widest_drawing) text += draw_gadget(placement) + "\n";
  if (trace_moves == 0) return text + "Repeat it:\n    " + run_command(agent, placement) + "\n";
  text += draw_trace(agent, initial_configuration(placement), std::min(trace_moves, result.moves));
  if (trace_moves < result.moves) {
    text +=
        fmt::format("    ... {} more; --trace N shows the first N.\n", result.moves - trace_moves);
  }
  return text;
}

Json walk_record(const WalkReport& report) {
  const auto& [agent, placement, result, trace_moves] = report;
  const bool is_done = result.outcome == Outcome::explores ||
                       result.outcome == Outcome::exits_left ||
                       result.outcome == Outcome::exits_right;
  Json json{{"table", to_string(agent.table)},
            {"path", to_string(placement.gadget)},
            {"start", placement.start},
            {"nodes", placement.gadget.size()},
            {"outcome", to_string(result.outcome)},
            {"moves", is_done ? Json(result.moves) : Json()},
            {"moves_made", result.moves},
            {"cycle_length", result.outcome == Outcome::loops ? Json(result.cycle_length) : Json()},
            {"trace", nullptr}};
  if (agent.endpoints) json["endpoints"] = to_string(*agent.endpoints);
  Configuration now = initial_configuration(placement);
  for (std::uint64_t time = 0; trace_moves != 0; ++time) {
    json["trace"].push_back({{"node", now.position},
                             {"state", std::string(1, state_letter(now.state))},
                             {"symbol", now.on_gadget() ? Json(now.node().symbol) : Json()}});
    if (time == std::min(trace_moves, result.moves)) break;
    step(agent, now);
  }
  return json;
}

}  // namespace dualmem
