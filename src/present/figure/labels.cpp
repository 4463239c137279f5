#include "present/figure/labels.hpp"

#include "support/escape.hpp"

namespace dualmem {
namespace {

std::string label(const Figure& figure, paper::Sort sort, unsigned value) {
  if (figure.naming) return to_string(figure.naming->literal_for(sort, value));
  if (sort == paper::Sort::port && figure.agent.legend) ++value;
  return sort == paper::Sort::state ? state_name(value) : std::to_string(value);
}

LabelledGadget label_placement(const Figure& figure) {
  LabelledGadget nodes;
  for (const Node node : figure.placement.gadget) {
    const auto port = [&](Side side) {
      return label(figure, paper::Sort::port, node.port_zero == side ? 0 : 1);
    };
    nodes.push_back({"", symbol_label(figure, node.symbol), port(Side::left), port(Side::right)});
  }
  if (figure.agent.endpoints) nodes.front().left_port = nodes.back().right_port = "";
  nodes[figure.placement.start].start_states = state_label(figure, 0);
  return nodes;
}

LabelledGadget label_drawing(const paper::Drawing& drawing) {
  LabelledGadget nodes;
  for (const auto& [left, symbol, right] : drawing.nodes) {
    nodes.push_back({"", symbol ? to_string(*symbol) : "*", to_string(left), to_string(right)});
  }
  for (const auto& [state, node] : drawing.starts) {
    std::string& states = nodes[node].start_states;
    states += (states.empty() ? "" : ",") + to_string(state);
  }
  return nodes;
}

}  // namespace

std::string state_label(const Figure& figure, State state) {
  return label(figure, paper::Sort::state, state);
}

std::string symbol_label(const Figure& figure, Symbol symbol) {
  return label(figure, paper::Sort::symbol, symbol);
}

std::string own_name(const Figure& figure, State state) {
  return figure.agent.legend ? one_line(to_string(values_of(figure.agent, state))) : "";
}

std::string own_name(const Figure& figure, Node node) {
  return figure.agent.legend ? one_line(to_string(values_of(figure.agent, node))) : "";
}

std::vector<LabelledEntry> label_entries(const Figure& figure, bool of_endpoints) {
  const Agent& agent = figure.agent;
  const Table& table = of_endpoints && agent.endpoints ? agent.endpoints->entries : agent.table;
  std::vector<LabelledEntry> boxes(table.size());
  for (unsigned i = 0; i < table.size(); ++i) {
    const auto state = static_cast<State>(i / table.symbols());
    const auto symbol = static_cast<Symbol>(i % table.symbols());
    boxes[i].name = fmt::format("{}{}{}", of_endpoints ? "end" : "", state_name(state), symbol);
    boxes[i].text =
        state_label(figure, state) + (figure.naming ? "," : "") + symbol_label(figure, symbol);
    if (const std::optional<Entry>& entry = table[i]) {
      boxes[i].target = table.index(entry->next, entry->written);
      if (!of_endpoints) boxes[i].port = label(figure, paper::Sort::port, entry->port);
    }
  }
  return boxes;
}

std::vector<LabelledGadget> label_gadgets(const Figure& figure) {
  std::vector<LabelledGadget> gadgets;
  if (figure.drawings.empty()) gadgets.push_back(label_placement(figure));
  for (const paper::Drawing& drawing : figure.drawings) gadgets.push_back(label_drawing(drawing));
  for (std::size_t number = 0; number < gadgets.size(); ++number) {
    LabelledGadget& nodes = gadgets[number];
    const std::string prefix = number == 0 ? "" : fmt::format("g{}", number);
    for (std::size_t i = 0; i < nodes.size(); ++i) nodes[i].name = fmt::format("{}n{}", prefix, i);
    nodes.insert(nodes.begin(), {.name = prefix + "left"});
    nodes.push_back({.name = prefix + "right"});
  }
  return gadgets;
}

}  // namespace dualmem
