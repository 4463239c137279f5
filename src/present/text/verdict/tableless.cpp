// What `inspect` says of a program without a table.
#include "present/text/verdict/inspect_report.hpp"
#include "present/text/walk/walk_report.hpp"
#include "present/text/walk/walk_text.hpp"

namespace dualmem {

std::string worst_paths_text(std::span<const WalkReport> worst) {
  const WalkReport& last = worst.back();
  const std::string name = short_name(last.agent);
  const std::string size = count_of(last.placement.gadget.size(), "node");
  std::string text = fmt::format(
      "{}\nA program with a token or the port of entry has no table, so no certificate.\n"
      "This is exhaustive up to {}, and not proved for all n.\n\n",
      last.walk.has_failed()
          ? fmt::format("{} FAILS on a path of {}, and on no shorter one.", name, size)
          : fmt::format("{} is undecided. It explores every path of up to {}.", name, size),
      size);
  if (worst.front().walk.is_done()) text += "    nodes  most moves\n";
  for (const WalkReport& each : worst) {
    if (!each.walk.is_done()) break;
    text += fmt::format("{:>9}{:>12}\n", each.placement.gadget.size(), each.walk.moves);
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
  if (last.walk.has_failed()) {
    json["verdict"] = last.walk.outcome == Outcome::loops ? "looping" : "stops";
    json["trap"] = walk_record(last);
  }
  json["exhaustive_up_to"] = last.placement.gadget.size();
  for (const WalkReport& each : worst) json["worst"].push_back(walk_record(each));
  return json;
}

}  // namespace dualmem
