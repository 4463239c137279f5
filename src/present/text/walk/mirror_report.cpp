#include "present/text/walk/mirror_report.hpp"

#include <fmt/format.h>

#include "present/text/walk/walk_text.hpp"

namespace dualmem {
namespace {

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

}  // namespace

std::string mirror_text(const MirrorResult& mirror, const Walk& result) {
  return fmt::format(
      "Guaranteed: {}.\nReal:       {}.\nBuilt with {} and {}, and replayed on the plain "
      "simulator.\n\n",
      guaranteed(mirror.guarantee), real(result), count_of(mirror.mirrors, "mirror"),
      count_of(mirror.cuts, "cut"));
}

}  // namespace dualmem
