// Generated trees. Their nodes go by their numbers, from 0.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "trees/tree.hpp"

namespace dualmem::trees {

[[nodiscard]] std::vector<std::string> family_names();

/// Node 0 is an end of the `path`, the centre of the `star`, the top of the `binary` heap and an
/// end of the spine of the `caterpillar`. Only `random`, a uniform labelled tree, uses the seed.
/// The `cycle` alone is no tree.
[[nodiscard]] EdgeList generate_tree(std::string_view family, Node nodes, std::uint64_t seed);

/// The rooted port-labelled trees of a size, each once, numbered so that threads can share them.
class AllTrees {
 public:
  explicit AllTrees(Node nodes);

  [[nodiscard]] std::uint64_t size() const { return forests_.back(); }
  /// The root is node 0, and the order of the edges gives the ports.
  [[nodiscard]] EdgeList operator[](std::uint64_t index) const;

 private:
  void hang_forest(Node parent, Node nodes, std::uint64_t index, EdgeList& list) const;

  std::vector<std::uint64_t> forests_;  ///< Ways to hang k nodes from consecutive ports of a node.
};

/// The path in which port 1 of inner node i leads left if `leads_left[i]`. Nodes are numbered from
/// `start` to the right, and then on from the left end. Each edge names its left node first.
[[nodiscard]] EdgeList labelled_path(const std::vector<bool>& leads_left, Node start);

/// Those of AllTrees that are paths, of 2 nodes or more.
class AllPaths {
 public:
  explicit AllPaths(Node nodes) : nodes_(nodes) {}

  [[nodiscard]] std::uint64_t size() const { return (std::uint64_t{nodes_} << nodes_) / 8; }
  [[nodiscard]] EdgeList operator[](std::uint64_t index) const;

 private:
  Node nodes_;
};

}  // namespace dualmem::trees
