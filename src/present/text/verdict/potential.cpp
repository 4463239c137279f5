#include "present/text/verdict/sections.hpp"

#include "search/potential/potential.hpp"

namespace dualmem {
namespace {

/// What the windows hold if the last is at depth d, and each before it one deeper.
Weights total_of(const std::vector<Credit>& credits) {
  Weights total;
  for (const auto& [window, weights] : credits) {
    total.base += total.slope + weights.base;
    total.slope += weights.slope;
    total.reserve += weights.reserve;
    total.toll += weights.toll;
  }
  return total;
}

/// `2d + 3`
std::string credit_text(const Weights& credit) {
  std::string text;
  const auto add = [&](std::int64_t factor, std::string_view variable) {
    if (factor == 0) return;
    if (factor < 0 || !text.empty()) text += factor < 0 ? " - " : " + ";
    if (std::abs(factor) != 1 || variable.empty()) text += std::to_string(std::abs(factor));
    text += variable;
  };
  add(credit.slope, "d");
  add(credit.reserve, "m");
  add(credit.toll, "k");
  add(credit.base, "");
  return text.empty() ? "0" : text;
}

std::string worked_move(const PaidMove& move) {
  std::vector<std::array<std::string, 3>> columns{{"", "before", "after"}};
  for (std::size_t i = 0; i < move.before.size(); ++i) {
    const std::size_t deeper = move.before.size() - 1 - i;
    columns.push_back({deeper == 0 ? "at depth d" : fmt::format("at depth d + {}", deeper),
                       to_string(move.before[i]), to_string(move.after[i])});
  }
  const std::array<std::string, 3> credits{"credit", credit_text(total_of(move.before)),
                                           credit_text(total_of(move.after))};
  std::string text;
  for (std::size_t row = 0; row < credits.size(); ++row) {
    for (const auto& column : columns) {
      const std::size_t width = std::ranges::max(column, {}, &std::string::size).size();
      text += fmt::format("    {:<{}}", column[row], width);
    }
    text += "    " + credits[row] + "\n";
  }
  return text;
}

std::string spent_by(const PaidMove& move) {
  const Weights before = total_of(move.before);
  const Weights after = total_of(move.after);
  return credit_text({before.slope - after.slope, before.base - after.base,
                      before.reserve - after.reserve, before.toll - after.toll});
}

constexpr std::string_view on_gadgets =
    "Its depth d is how far it begins before the last node of the gadget's left half, and the "
    "right half is the mirror image.";
constexpr std::string_view on_paths =
    "Its depth d is how far it ends before the right endpoint, which is 0E or 1E. A third and a "
    "fourth weight count m and k times, for the path's m edges and its k nodes marked +. Marks in "
    "square brackets record the past, and any windows before the word \"then\" pay for the way to "
    "the endpoint.";

constexpr std::string_view if_flat =
    "Here every f is 0, so the depth d plays no part. A node's mark [1] or [2], if there are any, "
    "says that the agent has gone through it once, or more often.";

}  // namespace

std::string explain_potential(const AgentVerdict& verdict) {
  if (!verdict.proof.upper) return "";
  const Potential& potential = *verdict.proof.upper;
  const bool is_whole = verdict.agent.endpoints.has_value();
  const std::string_view where = is_whole ? on_paths : on_gadgets;
  const std::string idea = fmt::format(
      "The upper bound is a potential: every {} nodes in a row are a window, and WINDOW:f,g holds "
      "the credit f·d + g. {} In a window, ? is a node that the agent has yet to read, A> is the "
      "agent about to read the node to its right and <A that to its left, and * is the side on "
      "which it is. A move changes only the windows that hold its node. For example:",
      potential.width, verdict.is_linear() ? if_flat : where);
  const PaidMove move = example_move(verdict.agent, potential);
  const std::string conclusion = fmt::format(
      "So this move spends {}. The checker has tried every move on the {} windows of the line "
      "below: none adds credit, and each {}spends at least {}. The credit at the start thus limits "
      "every walk on m {} to",
      spent_by(move), potential.first_leg.size() + potential.credits.size(),
      is_whole || verdict.is_linear() ? "" : "in the left half ", potential.scale,
      is_whole ? "edges" : "nodes");
  return fmt::format("\n{}\n{}\n{}\n    {} moves.\n", paragraph(idea), worked_move(move),
                     paragraph(conclusion), to_string(verdict.accepted.bound.value(), "m", "m²"));
}

}  // namespace dualmem
