#include "present/text/table/potential.hpp"

#include <fmt/format.h>

#include "model/notation.hpp"
#include "present/text/json.hpp"

namespace dualmem {
namespace {

constexpr std::size_t line_width = 92;

std::string term(const Fraction& factor, const std::string& power) {
  return factor == Fraction(1) ? power : to_string(factor) + " " + power;
}

std::string list_weights(const Potential& potential) {
  std::vector<std::string> items;
  std::size_t column = 0;
  for (const auto& [window, weights] : potential.weights) {
    items.push_back(fmt::format("{}:{},{}", window, weights.slope, weights.base));
    column = std::max(column, items.back().size() + 2);
  }
  const std::size_t in_a_line = line_width / column;
  std::string text;
  for (std::size_t i = 0; i < items.size(); ++i) {
    if (i % in_a_line == 0) text += "    ";
    const bool ends_line = (i + 1) % in_a_line == 0 || i + 1 == items.size();
    text += ends_line ? items[i] + "\n" : fmt::format("{:<{}}", items[i], column);
  }
  return text;
}

}  // namespace

std::string to_string(const MoveBound& bound) {
  std::string text = term(bound.square, "m²");
  if (bound.linear != Fraction(0)) text += " + " + term(bound.linear, "m");
  return bound.constant == Fraction(0) ? text : text + " + " + to_string(bound.constant);
}

std::string upper_headline(const TableVerdict& verdict) {
  const Accepted& accepted = verdict.accepted;
  const std::string always = fmt::format(
      "It leaves any m inner nodes in a row within {} moves.\n"
      "So it always reaches an endpoint. To explore, it also needs a rule for those.\n",
      to_string(accepted.bound.value()));
  if (!accepted.lower) return " is undecided, but it has no trap.\n" + always;
  return fmt::format(
      " is quadratic: its worst walk to an endpoint is Θ(n²).\n"
      "The coefficient of n² is at least {} and at most {}{}.\n{}",
      to_string(*accepted.lower), to_string(accepted.upper.value()),
      accepted.lower == accepted.upper ? ": the bounds meet" : "", always);
}

std::string explain_potential(const TableVerdict& verdict) {
  if (!verdict.potential) return "";
  const Potential& potential = *verdict.potential;
  return fmt::format(
      "\nThe upper bound is a potential on windows of {} nodes. ? is a node that the agent has yet "
      "to\n"
      "read, and * the side on which the agent is. WINDOW:f,g holds the credit d·f + g when it "
      "begins\n"
      "d nodes before the last node of the gadget's left half.\n\n{}\n"
      "No move adds credit, and each move in the left half spends at least {}. The right half is "
      "its\n"
      "mirror image. The credit at the start thus limits every walk on m nodes to\n\n    {} "
      "moves.\n",
      potential.window, list_weights(potential), potential.scale,
      to_string(verdict.accepted.bound.value()));
}

Json upper_json(const TableVerdict& verdict) {
  if (!verdict.potential) return nullptr;
  return upper_json(verdict.accepted.bound.value(),
                    to_string(verdict.table) + " " + to_string(*verdict.potential));
}

Json upper_json(const MoveBound& bound, const std::string& line) {
  return {{"coefficient", to_string(bound.square)},
          {"bound",
           {{"square", to_string(bound.square)},
            {"linear", to_string(bound.linear)},
            {"constant", to_string(bound.constant)}}},
          {"certificate", line}};
}

}  // namespace dualmem
