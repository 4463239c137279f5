// What is written in a figure: A, 0 and 1, or under a naming the paper's a, v' and p. A
// program's ports count from 1, and its own names stand beside the letters and numbers.
#pragma once

#include "present/figure/figure.hpp"

namespace dualmem {

[[nodiscard]] std::string state_label(const Figure& figure, State state);
[[nodiscard]] std::string symbol_label(const Figure& figure, Symbol symbol);

/// `phase=tip`. Empty unless the agent is a program.
[[nodiscard]] std::string own_name(const Figure& figure, State state);
[[nodiscard]] std::string own_name(const Figure& figure, Node node);

/// A box of a transition diagram, with its arrow.
struct LabelledEntry {
  std::string name;
  std::string text;
  std::optional<std::size_t> target;  ///< None for an undefined entry.
  std::string port;                   ///< Empty on an endpoint.
};

/// In the order of the entries: of the table, or else of its endpoint rule.
[[nodiscard]] std::vector<LabelledEntry> label_entries(const Figure& figure, bool of_endpoints);

struct LabelledNode {
  std::string name;
  std::string symbol;
  std::string left_port;  ///< Empty on the outer side of an endpoint.
  std::string right_port;
  std::string start_states;  ///< Empty unless the agent starts here.
};

/// Its first and last item have only a name: they stand for the places off the gadget.
using LabelledGadget = std::vector<LabelledNode>;

/// The figure's drawings, or else its placement.
[[nodiscard]] std::vector<LabelledGadget> label_gadgets(const Figure& figure);

}  // namespace dualmem
