#include "trees/tree.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <boost/pending/disjoint_sets.hpp>

#include "support/error.hpp"
#include "support/text_input.hpp"
#include "trees/port_graph.hpp"
#include "trees/random.hpp"

namespace dualmem::trees {

Tree::Tree(EdgeList list, std::optional<std::uint64_t> port_seed)
    : size_(list.nodes), names_(std::move(list.names)) {
  require_tree(list.edges);
  std::vector<Edge> arcs;
  arcs.reserve(2 * list.edges.size());
  for (const auto& [from, to] : list.edges) {
    arcs.emplace_back(from, to);
    arcs.emplace_back(to, from);
  }
  list.edges = std::vector<Edge>();
  if (port_seed) {
    Random random(*port_seed, Random::Purpose::ports);
    for (std::size_t left = arcs.size(); left > 1; --left) {
      std::swap(arcs[left - 1], arcs[random.below(left)]);
    }
  }
  graph_ = std::make_shared<const PortGraph>(arcs, size_);
}

void Tree::require_tree(const std::vector<Edge>& edges) const {
  if (size_ == 0) throw InputError("the graph is empty: a tree has at least one node");
  // A few bytes of sparse6 can declare millions of nodes, which must not cost memory.
  if (names_.empty() && size_ > 2 * edges.size() + 1000) {
    throw InputError(fmt::format("this is a forest, not connected: {} nodes need {} edges, not {}",
                                 size_, size_ - 1, edges.size()));
  }
  boost::disjoint_sets_with_storage<> parts(size_);
  for (auto edge = edges.begin(); edge != edges.end(); ++edge) {
    const auto [from, to] = *edge;
    if (from == to) {
      throw InputError(fmt::format("node {} has a self-loop; a tree has none", quote(name(from))));
    }
    if (parts.find_set(from) == parts.find_set(to)) {
      const bool is_repeated = std::find(edges.begin(), edge, *edge) != edge ||
                               std::find(edges.begin(), edge, Edge{to, from}) != edge;
      throw InputError(fmt::format(
          "the edge from {} to {} {}; a tree has none", quote(name(from)), quote(name(to)),
          is_repeated ? "is listed twice, which makes a cycle" : "closes a cycle"));
    }
    parts.union_set(from, to);
  }
  if (edges.size() + 1 == size_) return;
  Node apart = 1;
  while (parts.find_set(apart) == parts.find_set(Node{0})) ++apart;
  throw InputError(fmt::format("this is a forest of {} trees: {} is not connected to {}",
                               size_ - edges.size(), quote(name(0)), quote(name(apart))));
}

Port Tree::degree(Node node) const { return graph_->degree(node); }

Node Tree::follow(Node node, Port port) const { return graph_->follow(node, port); }

std::string Tree::name(Node node) const {
  return names_.empty() ? std::to_string(node) : names_[node];
}

Node Tree::node_named(std::string_view name) const {
  const std::uint64_t node =
      names_.empty() ? whole_number(name).value_or(size_)
                     : static_cast<std::uint64_t>(std::find(names_.begin(), names_.end(), name) -
                                                  names_.begin());
  if (node < size_) return static_cast<Node>(node);
  throw InputError(fmt::format("unknown node {}; the tree's nodes run from {} to {}", quote(name),
                               quote(this->name(0)), quote(this->name(size_ - 1))));
}

Rooting root_at(const Tree& tree, Node root) {
  Rooting rooting{{root},
                  std::vector<Node>(tree.size(), root),
                  std::vector<Port>(tree.size(), null_port),
                  std::vector<Node>(tree.size(), 1)};
  auto& [order, parent, parent_port, subtree_size] = rooting;
  order.reserve(tree.size());
  for (std::size_t next = 0; next < order.size(); ++next) {
    const Node node = order[next];
    for (Port port = 1; port <= tree.degree(node); ++port) {
      const Node neighbour = tree.follow(node, port);
      if (neighbour == parent[node]) {
        parent_port[node] = port;
      } else {
        parent[neighbour] = node;
        order.push_back(neighbour);
      }
    }
  }
  for (std::size_t i = order.size() - 1; i > 0; --i) {
    subtree_size[parent[order[i]]] += subtree_size[order[i]];
  }
  return rooting;
}

}  // namespace dualmem::trees
