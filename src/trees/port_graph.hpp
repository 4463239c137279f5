// The Boost graph behind a Tree. It is slow to compile, so only inner loops include it.
#pragma once

#include <boost/graph/compressed_sparse_row_graph.hpp>

#include "trees/tree.hpp"

namespace dualmem::trees {

/// Every edge is a pair of arcs, and port p of a node is its p-th arc.
struct PortGraph {
  boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, boost::no_property,
                                     boost::no_property, Node, std::uint32_t>
      arcs;

  /// Boost's sort is stable, so each node's arcs keep their order.
  PortGraph(const std::vector<Edge>& list, Node nodes)
      : arcs(boost::edges_are_unsorted_multi_pass, list.begin(), list.end(), nodes) {}

  [[nodiscard]] Port degree(Node node) const { return out_degree(node, arcs); }
  [[nodiscard]] Node follow(Node node, Port port) const {
    return adjacent_vertices(node, arcs).first[port - 1];
  }
};

}  // namespace dualmem::trees
