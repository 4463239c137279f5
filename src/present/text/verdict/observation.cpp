#include "present/text/verdict/observation.hpp"

#include <fmt/format.h>

#include "model/notation.hpp"
#include "present/text/walk/walk_text.hpp"

namespace dualmem {
namespace {

std::string moves_of(const Walk& result) {
  if (result.has_failed()) return "never ends";
  return (result.is_done() ? "" : "over ") + std::to_string(result.moves);
}

}  // namespace

std::string observation_text(const AgentVerdict& verdict, const Observation& seen) {
  const bool is_open = verdict.accepted.verdict == Verdict::undecided;
  if (seen.walks.empty() || (!is_open && !seen.is_far_above)) return "";
  std::string text = seen.is_far_above
                         ? "\nWarning: it looks far slower than this bound. Observed, not proved:\n"
                         : "\nThe slowest walks of a quick look. Observed, not proved:\n";
  text += fmt::format("{:>10}{:>16}  found by\n", "nodes", "moves");
  for (const SlowWalk& found : seen.walks) {
    text += fmt::format("{:>10}{:>16}  {}\n", found.placement.gadget.size(), moves_of(found.walk),
                        found.adversary);
  }
  const SlowWalk& last = seen.walks.back();
  if (last.walk.has_failed()) {
    return text + "Replay it:\n    " + run_command(verdict.agent, last.placement) + "\n";
  }
  const std::string how = last.adversary == "mirror" ? "--mirror" : "--search";
  return text + "See more:\n    " + command_line("adversary", verdict.agent, how + " --nodes 100") +
         "\n";
}

Json observation_record(const Observation& seen) {
  if (seen.walks.empty()) return nullptr;
  Json json{{"proved", false}, {"far_above_bound", seen.is_far_above}};
  for (const SlowWalk& found : seen.walks) {
    json["walks"].push_back({{"nodes", found.placement.gadget.size()},
                             {"outcome", to_string(found.walk.outcome)},
                             {"moves", found.walk.is_done() ? Json(found.walk.moves) : Json()},
                             {"moves_made", found.walk.moves},
                             {"adversary", found.adversary},
                             {"path", to_string(found.placement.gadget)},
                             {"start", found.placement.start}});
  }
  return json;
}

}  // namespace dualmem
