#include "trees/port_graph.hpp"

namespace dualmem::trees {

// A node has as many arcs in as out, so the arcs in can be sorted into the places of the arcs out.
EntryPorts::EntryPorts(const PortGraph& graph) : graph_(graph), ports_(num_edges(graph.arcs)) {
  const Node size = num_vertices(graph.arcs);
  std::vector<std::pair<Node, Port>> arcs_in(ports_.size());
  std::vector<Port> found(size);
  for (Node from = 0; from < size; ++from) {
    for (Port port = 1; port <= graph.degree(from); ++port) {
      const Node to = graph.follow(from, port);
      arcs_in[graph.arc(to, ++found[to])] = {from, port};
    }
  }
  std::vector<Port> port_towards(size);
  for (Node to = 0; to < size; ++to) {
    for (Port port = 1; port <= graph.degree(to); ++port) {
      port_towards[graph.follow(to, port)] = port;
    }
    for (Port i = 1; i <= graph.degree(to); ++i) {
      const auto [from, port] = arcs_in[graph.arc(to, i)];
      ports_[graph.arc(from, port)] = port_towards[from];
    }
  }
}

}  // namespace dualmem::trees
