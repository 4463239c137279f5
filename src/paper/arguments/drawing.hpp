// From the paper's drawings to the model's gadgets and adversaries.
#pragma once

#include <cstddef>
#include <optional>

#include "model/notation.hpp"
#include "paper/proof.hpp"
#include "support/lists.hpp"

namespace dualmem::paper {

/// The node on which `port` leads to `side`.
[[nodiscard]] constexpr Node node_with(Symbol symbol, Port port, Side side) {
  return {symbol, port == 0 ? side : opposite(side)};
}

/// Bit i of `filling` is the symbol of the i-th wildcard. Only the ports to the right are read.
[[nodiscard]] Gadget lay_out(const Pattern& pattern, Naming naming, unsigned filling = 0);
[[nodiscard]] unsigned count_fillings(const Pattern& pattern);

/// Why the pattern is no gadget, if some node has one port on both exits.
[[nodiscard]] std::optional<std::string> port_fault(const Pattern& pattern, Naming naming);

/// The nodes that the drawing names for the state in which the agent starts.
[[nodiscard]] std::vector<std::size_t> named_starts(const Drawing& drawing, Naming naming);

/// The centre with `margin` more nodes on each side.
[[nodiscard]] Placement around_centre(const Adversary& adversary, std::size_t margin);

/// "node 1", "nodes 1 and 2".
[[nodiscard]] std::string list_nodes(const std::vector<std::size_t>& nodes);

}  // namespace dualmem::paper
