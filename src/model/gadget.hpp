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
  bool is_endpoint = false;  ///< Then it has port 0 only, which leads inward.

  [[nodiscard]] constexpr Side side_of(Port port) const {
    return static_cast<Side>(static_cast<unsigned>(port_zero) ^ port);
  }
  friend auto operator<=>(const Node&, const Node&) = default;
};

/// Consecutive nodes from left to right. With an endpoint at each end they are a path.
using Gadget = std::vector<Node>;

/// Makes endpoints of the first and the last of at least two nodes.
[[nodiscard]] inline Gadget as_path(Gadget nodes) {
  assert(nodes.size() >= 2);
  nodes.front() = {nodes.front().symbol, Side::right, true};
  nodes.back() = {nodes.back().symbol, Side::left, true};
  return nodes;
}

/// The agent walks on it as on the original, with left and right exchanged.
[[nodiscard]] inline Gadget mirror_image(const Gadget& gadget) {
  Gadget image(gadget.rbegin(), gadget.rend());
  for (Node& node : image) node.port_zero = opposite(node.port_zero);
  return image;
}

/// A gadget and the node on which the agent starts.
struct Placement {
  Gadget gadget;
  std::size_t start = 0;

  friend bool operator==(const Placement&, const Placement&) = default;
};

/// The endless path `... left left centre right right ...`. No word is empty. If the centre ends
/// in an endpoint, the right word is never entered.
struct Adversary {
  Gadget left;
  Gadget centre;
  Gadget right;
  std::size_t start = 0;  ///< A node of the centre.

  [[nodiscard]] bool has_endpoint() const { return centre.back().is_endpoint; }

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
