#include "paper/arguments/drawing.hpp"

#include <algorithm>

namespace dualmem::paper {

Gadget lay_out(const Pattern& pattern, Naming naming, unsigned filling) {
  Gadget gadget;
  for (const DrawnNode& node : pattern) {
    const auto symbol = static_cast<Symbol>(node.symbol ? naming[*node.symbol] : filling % 2);
    if (!node.symbol) filling /= 2;
    gadget.push_back(node_with(symbol, naming[node.right_port], Side::right));
  }
  return gadget;
}

unsigned count_fillings(const Pattern& pattern) {
  return 1U << std::ranges::count(pattern, std::optional<Literal>(), &DrawnNode::symbol);
}

std::optional<std::string> port_fault(const Pattern& pattern, Naming naming) {
  for (std::size_t i = 0; i < pattern.size(); ++i) {
    if (naming[pattern[i].left_port] == naming[pattern[i].right_port]) {
      return fmt::format("Node {} has port {} on both exits, so this is no port labelling.", i,
                         to_string(pattern[i].right_port));
    }
  }
  return std::nullopt;
}

std::vector<std::size_t> named_starts(const Drawing& drawing, Naming naming) {
  std::vector<std::size_t> nodes;
  for (const DrawnStart& start : drawing.starts) {
    if (naming[start.state] == 0) nodes.push_back(start.node);
  }
  return nodes;
}

Placement around_centre(const Adversary& adversary, std::size_t margin) {
  return {adversary.slice(-static_cast<std::int64_t>(margin),
                          static_cast<std::int64_t>(adversary.centre.size() + margin)),
          adversary.start + margin};
}

std::string list_nodes(const std::vector<std::size_t>& nodes) {
  if (nodes.size() == 1) return fmt::format("node {}", nodes.front());
  return fmt::format("nodes {} and {}", fmt::join(nodes.begin(), nodes.end() - 1, ", "),
                     nodes.back());
}

}  // namespace dualmem::paper
