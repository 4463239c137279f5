#include "present/text/walk/walk_report.hpp"

#include "present/text/trees/trees_report.hpp"
#include "present/text/walk/walk_text.hpp"
#include "trees/families.hpp"

namespace dualmem {
namespace {

std::string_view whose(std::string_view adversary) {
  if (adversary.empty()) return "this";
  if (adversary == "certificate") return "the certificate's";
  if (adversary == "exhaustive") return "the worst";
  return adversary == "mirror" ? "the mirror-and-cut" : "the slowest found";
}

std::string guaranteed(const MirrorGuarantee& guarantee) {
  if (guarantee.length == 0) {
    return fmt::format("nothing on gadgets of fewer than {} nodes", 8 * guarantee.states);
  }
  return fmt::format("{} for every agent with at most {} states (L·N/4, as 8·{}^{} ≤ N = {})",
                     count_of(guarantee.moves, "move"), guarantee.states, guarantee.states,
                     guarantee.length, guarantee.nodes);
}

std::string real(const Walk& result) {
  if (result.has_failed()) return "no end; the gadget is a trap";
  if (result.outcome != Outcome::unfinished) return count_of(result.moves, "move");
  return fmt::format("more than {}; the walk passes --max-moves, so the goal is met",
                     count_of(result.moves, "move"));
}

/// What the theorem guarantees for the walk of `adversary --mirror`.
std::string mirror_text(const MirrorResult& mirror, const Walk& result) {
  return fmt::format(
      "Guaranteed: {}.\nReal:       {}.\nBuilt with {} and {}, and replayed on the plain "
      "simulator.\n\n",
      guaranteed(mirror.guarantee), real(result), count_of(mirror.mirrors, "mirror"),
      count_of(mirror.cuts, "cut"));
}

std::string tableless_trace_text(const WalkReport& run) {
  const trees::Tree path(trees::generate_tree("path", run.placement.gadget.size(), 0));
  return program_trace_text(run.tableless.value(), path, run.moments);
}

std::string trace_text(const WalkReport& report) {
  const std::uint64_t shown = std::min(report.trace_moves, report.walk.moves);
  std::string text = report.tableless ? tableless_trace_text(report)
                                      : draw_trace(report.agent, report.placement, shown);
  if (shown == report.walk.moves) return text;
  return text +
         fmt::format("    ... {} more; --trace N shows the first N.\n", report.walk.moves - shown);
}

/// The agent and its node on each arrival.
Json trace_json(const WalkReport& report) {
  const Agent& agent = report.agent;
  Json trace;
  Configuration now = initial_configuration(report.placement);
  program::Code state = 0;  // That of a program without a table may be too large for a State.
  for (std::uint64_t time = 0;; ++time) {
    Json& moment = trace.emplace_back(Json::object());
    moment["node"] = now.position;
    moment["state"] = state_name(state);
    moment["symbol"] = now.on_gadget() ? Json(now.node().symbol) : Json();
    if (agent.legend) {
      moment["agent"] = values_json(report.tableless ? report.tableless->agent().describe(state)
                                                     : values_of(agent, now.state));
      moment["memory"] = values_json(values_of(agent, now.node()));
    }
    if (time == std::min(report.trace_moves, report.walk.moves)) return trace;
    if (report.tableless) {
      const program::Action& action = report.moments.at(time).action;
      state = action.agent;
      now.gadget[now.position].symbol = static_cast<Symbol>(action.node);
      now.position += now.node().side_of(action.port - 1) == Side::right ? 1 : -1;
    } else {
      step(agent, now);
      state = now.state;
    }
  }
}

}  // namespace

std::string walk_text(const WalkReport& report) {
  constexpr std::size_t widest_drawing = 14;
  const Agent& agent = report.agent;
  const Placement& placement = report.placement;
  std::string text = fmt::format(
      "On {} {} of {}, {} {}.\n\n", whose(report.adversary), agent.endpoints ? "path" : "gadget",
      count_of(placement.gadget.size(), "node"), short_name(agent), describe(report.walk));
  if (report.mirror) text += mirror_text(*report.mirror, report.walk);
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
  const Walk& result = report.walk;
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
