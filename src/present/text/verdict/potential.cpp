#include "present/text/verdict/potential.hpp"

#include <fmt/format.h>

#include "present/text/paragraph.hpp"

namespace dualmem {

std::string explain_potential(const AgentVerdict& verdict) {
  if (!verdict.proof.upper) return "";
  const Potential& potential = *verdict.proof.upper;
  const std::string bound = to_string(verdict.accepted.bound.value(), "m", "m²");
  if (verdict.agent.endpoints) {
    return "\n" +
           paragraph(fmt::format(
               "The upper bound is a potential on windows of {} nodes. The manual's page on whole "
               "algorithms explains it.",
               potential.width));
  }
  return fmt::format(
      "\n{}\n    {} moves.\n",
      paragraph(fmt::format(
          "The upper bound is a potential on windows of {} nodes. ? is a node that the agent has "
          "yet "
          "to read, and * the side on which the agent is. In the line below, WINDOW:f,g holds the "
          "credit d·f + g when it begins d nodes before the last node of the gadget's left half. "
          "No "
          "move adds credit, and each move in the left half spends at least {}. The right half is "
          "its mirror image. The credit at the start thus limits every walk on m nodes to",
          potential.width, potential.scale)),
      bound);
}

}  // namespace dualmem
