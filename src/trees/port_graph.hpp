// The Boost graph behind a Tree. It is slow to compile, so only inner loops include it.
#pragma once

#include <boost/graph/compressed_sparse_row_graph.hpp>

#include "trees/large_vector.hpp"
#include "trees/tree.hpp"

namespace dualmem::trees {

/// Every edge is a pair of arcs, and port p of a node is its p-th arc.
struct PortGraph {
  using Arcs =
      boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, boost::no_property,
                                         boost::no_property, Node, std::uint32_t>;
  Arcs arcs;

  [[nodiscard]] Port degree(Node node) const { return out_degree(node, arcs); }
  [[nodiscard]] Node follow(Node node, Port port) const {
    return adjacent_vertices(node, arcs).first[port - 1];
  }

  /// The arcs are numbered from 0.
  [[nodiscard]] std::size_t arc(Node node, Port port) const {
    return out_edges(node, arcs).first->idx + port - 1;
  }

  /// For a search that is at `next` in its queue. Always inlined, as GCC drops calls to a function
  /// that does nothing but prefetch.
  [[gnu::always_inline]] void prefetch(const Node* queue, std::size_t next, std::size_t end) const {
    if (next + lookahead >= end) return;
    __builtin_prefetch(std::to_address(adjacent_vertices(queue[next + lookahead], arcs).first));
  }
};

/// The port by which each move enters its node. No edge may be repeated.
class EntryPorts {
 public:
  explicit EntryPorts(const PortGraph& graph);
  [[nodiscard]] Port after(Node from, Port port) const { return ports_[graph_.arc(from, port)]; }

 private:
  const PortGraph& graph_;
  std::vector<Port> ports_;
};

/// The same tree with the same ports, renumbered breadth first from node 0. Neighbours then lie
/// close together in memory, so a walk misses the cache no more often on a large tree than on a
/// small one. Finding this order misses it too, but can prefetch, which a walk cannot. A graph
/// with a cycle keeps its numbers.
struct Levels {
  std::vector<Node> nodes;  ///< Their numbers in the Tree.
  PortGraph graph;
};

}  // namespace dualmem::trees
