// What the adversary chooses: each node's first symbol and the side that its port 0 leads to.
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "model/table.hpp"

namespace dualmem {

enum class Side : std::uint8_t { left, right };

[[nodiscard]] constexpr Side opposite(Side side) {
  return side == Side::left ? Side::right : Side::left;
}

struct Node {
  Symbol symbol = 0;
  Side port_zero = Side::right;

  [[nodiscard]] constexpr Side side_of(Port port) const {
    return static_cast<Side>(static_cast<unsigned>(port_zero) ^ port);
  }
  friend auto operator<=>(const Node&, const Node&) = default;
};

/// Consecutive nodes of degree 2, from left to right.
using Gadget = std::vector<Node>;

/// A gadget and the node on which the agent starts.
struct Placement {
  Gadget gadget;
  std::size_t start = 0;

  friend bool operator==(const Placement&, const Placement&) = default;
};

/// The endless path `... left left centre right right ...`. No word is empty.
struct Adversary {
  Gadget left;
  Gadget centre;
  Gadget right;
  std::size_t start = 0;  ///< A node of the centre.

  /// Position 0 is the centre's first node.
  [[nodiscard]] Node at(std::int64_t position) const {
    if (position < 0) {
      return left[left.size() - 1 - static_cast<std::size_t>(-position - 1) % left.size()];
    }
    const auto index = static_cast<std::size_t>(position);
    return index < centre.size() ? centre[index] : right[(index - centre.size()) % right.size()];
  }

  /// The nodes from position `first` up to, but without, position `end`.
  [[nodiscard]] Gadget slice(std::int64_t first, std::int64_t end) const {
    Gadget gadget;
    for (std::int64_t position = first; position < end; ++position) gadget.push_back(at(position));
    return gadget;
  }

  friend bool operator==(const Adversary&, const Adversary&) = default;
};

}  // namespace dualmem
