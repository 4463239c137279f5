// Port-labelled trees and, on request, connected graphs. Nothing here recurses, so depth is no
// limit.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "trees/algorithms.hpp"
#include "trees/names.hpp"

namespace dualmem::trees {

using Edge = std::pair<Node, Node>;

/// A graph as it was read or generated, not yet known to be a tree.
struct EdgeList {
  Node nodes = 0;
  std::vector<Edge> edges;
  Names names;  ///< One per node, or none if nodes go by their numbers.
};

/// Any graph must still be connected, with no self-loop and no edge twice.
enum class Shape : std::uint8_t { tree, any_graph };

/// Why the graph is not of that shape, or an empty string.
[[nodiscard]] std::string find_defect(const EdgeList& list, Shape shape = Shape::tree);

/// If every edge is listed once in each direction, drops the later of each two and returns true.
bool merge_directions(EdgeList& list);

struct PortGraph;
struct Levels;

class Tree {
 public:
  /// Each node numbers its ports in the order of its edges in the list, or, given a seed, in a
  /// random order. What is not of the shape raises InputError, which names the defect.
  explicit Tree(EdgeList list, std::optional<std::uint64_t> port_seed = std::nullopt,
                Shape shape = Shape::tree);

  [[nodiscard]] Node size() const { return size_; }
  [[nodiscard]] bool has_cycle() const { return has_cycle_; }
  [[nodiscard]] Port degree(Node node) const;
  [[nodiscard]] Node follow(Node node, Port port) const;

  [[nodiscard]] std::string name(Node node) const;
  /// An unknown name raises InputError.
  [[nodiscard]] Node node_named(std::string_view name) const;

  /// For inner loops, which include trees/port_graph.hpp.
  [[nodiscard]] const PortGraph& graph() const { return *graph_; }
  [[nodiscard]] const Levels& levels() const { return *levels_; }

 private:
  Node size_;
  bool has_cycle_;
  Names names_;
  std::shared_ptr<const PortGraph> graph_;
  std::shared_ptr<const Levels> levels_;
};

/// A tree as seen from one of its nodes. The agent never has this view.
struct Rooting {
  std::vector<Node> order;        ///< The root first, and every node after its parent.
  std::vector<Node> parent;       ///< The root is its own parent.
  std::vector<Port> parent_port;  ///< null_port at the root.
  std::vector<Node> subtree_size;
};

[[nodiscard]] Rooting root_at(const Tree& tree, Node root);

}  // namespace dualmem::trees
