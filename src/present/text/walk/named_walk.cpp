#include "present/text/walk/named_walk.hpp"

#include <fmt/format.h>

#include "model/notation.hpp"

namespace dualmem {
namespace {

/// A program counts its ports from 1.
unsigned port_number(const Agent& agent, Port port) { return port + (agent.legend ? 1U : 0U); }

std::string or_nothing(const Legend::Values& values) {
  return values.empty() ? "nothing" : to_string(values);
}

std::string changes(std::string_view owner, const Legend::Values& before,
                    const Legend::Values& after) {
  std::string text;
  for (std::size_t i = 0; i < after.size(); ++i) {
    if (after[i].value == before[i].value) continue;
    text += fmt::format("  {}.{}={}", owner, after[i].variable, after[i].value);
  }
  return text;
}

}  // namespace

Legend::Values values_of(const Agent& agent, State state) {
  if (!agent.legend) return {{"state", state_name(state)}};
  return agent.legend->states.at(state);
}

Legend::Values values_of(const Agent& agent, Node node) {
  if (!agent.legend) return {{"symbol", std::to_string(node.symbol)}};
  const auto& names = node.is_endpoint ? agent.legend->endpoint_symbols : agent.legend->symbols;
  return names.at(node.symbol % names.size());
}

std::string list_nodes(const Agent& agent, const Placement& placement) {
  constexpr std::size_t most_lines = 20;
  const Gadget& nodes = placement.gadget;
  std::string text = fmt::format("    {:<12} {:<13} holds at first\n", "node",
                                 fmt::format("port {} leads", port_number(agent, 0)));
  std::size_t first = 0;
  for (std::size_t line = 0; line < most_lines && first < nodes.size(); ++line) {
    std::size_t last = first;
    while (last + 1 < nodes.size() && nodes[last + 1] == nodes[first]) ++last;
    const std::string run =
        first == last ? std::to_string(first) : fmt::format("{}-{}", first, last);
    text += fmt::format("    {:<12} {:<13} {}\n", run, to_string(nodes[first].port_zero),
                        or_nothing(values_of(agent, nodes[first])));
    first = last + 1;
  }
  if (first < nodes.size()) text += fmt::format("    ... and {} more\n", nodes.size() - first);
  return text + fmt::format("    The agent starts on node {}, and holds {}.\n", placement.start,
                            or_nothing(values_of(agent, State{0})));
}

std::string list_moves(const Agent& agent, Configuration now, std::uint64_t moves) {
  std::string text = "      move  from  port    to  changes\n";
  for (std::uint64_t time = 1; time <= moves && now.on_gadget(); ++time) {
    const std::int64_t from = now.position;
    const Node node = now.node();
    const State state = now.state;
    if (!step(agent, now)) break;
    const Port port = agent.table_for(node).at(state, node.symbol)->port;
    const Node written = now.gadget[static_cast<std::size_t>(from)];
    text += fmt::format("{:>10}{:>6}{:>6}{:>6}{}{}\n", time, from, port_number(agent, port),
                        now.position,
                        changes("a", values_of(agent, state), values_of(agent, now.state)),
                        changes("v", values_of(agent, node), values_of(agent, written)));
  }
  return text;
}

}  // namespace dualmem
