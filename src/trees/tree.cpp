#include "trees/tree.hpp"

#include <algorithm>
#include <boost/pending/disjoint_sets.hpp>
#include <cassert>
#include <numeric>

#include "support/error.hpp"
#include "support/text_input.hpp"
#include "trees/port_graph.hpp"
#include "trees/random.hpp"

namespace dualmem::trees {
namespace {

/// Boost sorts the arcs by counting, which keeps those of each node in their order.
PortGraph number_ports(const EdgeList& list, std::optional<std::uint64_t> seed) {
  auto arcs = large_vector<Edge>(2 * list.edges.size());
  for (std::size_t i = 0; i < list.edges.size(); ++i) {
    const auto [from, to] = list.edges[i];
    arcs[2 * i] = {from, to};
    arcs[2 * i + 1] = {to, from};
  }
  if (seed) {
    Random random(*seed, Random::Purpose::ports);
    for (std::size_t left = arcs.size(); left > 1; --left) {
      std::swap(arcs[left - 1], arcs[random.below(left)]);
    }
  }
  return {{boost::edges_are_unsorted_multi_pass, arcs.begin(), arcs.end(), list.nodes}};
}

/// For a graph with one edge fewer than nodes; null unless it is a tree. The search marks no node,
/// and passes over one arc back at each. So it ends early in a part that is a tree, and overruns in
/// a part with a cycle.
std::shared_ptr<const Levels> find_levels(const PortGraph& graph, Node size) {
  auto nodes = large_vector<Node>(size);
  auto parents = large_vector<Node>(size);
  auto arcs = large_vector<Edge>(2 * std::size_t{size - 1});
  Node found = 1;
  auto arc = arcs.begin();
  for (Node next = 0; next < found; ++next) {
    graph.prefetch(nodes.data(), next, found);
    Node back = next == 0 ? size : nodes[parents[next]];
    for (Port port = 1, degree = graph.degree(nodes[next]); port <= degree; ++port) {
      const Node neighbour = graph.follow(nodes[next], port);
      if (neighbour == back) {
        *arc++ = {next, parents[next]};
        back = size;
        continue;
      }
      if (found == size) return nullptr;
      nodes[found] = neighbour;
      parents[found] = next;
      *arc++ = {next, found++};
    }
  }
  if (found < size) return nullptr;
  assert(arc == arcs.end());
  const auto count = static_cast<std::uint32_t>(arcs.size());
  PortGraph renumbered{{boost::edges_are_sorted, arcs.begin(), arcs.end(), size, count}};
  return std::make_shared<const Levels>(Levels{std::move(nodes), std::move(renumbered)});
}

std::shared_ptr<const Levels> as_levels(const PortGraph& graph, Node size) {
  std::vector<Node> nodes(size);
  std::iota(nodes.begin(), nodes.end(), 0);
  return std::make_shared<const Levels>(Levels{std::move(nodes), graph});
}

std::optional<Edge> repeated_edge(std::vector<Edge> edges) {
  for (auto& [from, to] : edges) {
    if (from > to) std::swap(from, to);
  }
  std::ranges::sort(edges);
  const auto twice = std::ranges::adjacent_find(edges);
  return twice == edges.end() ? std::nullopt : std::optional(*twice);
}

}  // namespace

std::string find_defect(const EdgeList& list, Shape shape) {
  const auto& [size, edges, names] = list;
  const auto name = [&](Node node) {
    return quote(list.names.size() == 0 ? std::to_string(node) : std::string(list.names[node]));
  };
  if (size == 0) return "the graph is empty: a tree has at least one node";
  // A few bytes of sparse6 can declare millions of nodes, which must not cost memory.
  if (names.size() == 0 && size > 2 * edges.size() + 1000) {
    return fmt::format("this is a forest, not connected: {} nodes need {} edges, not {}", size,
                       size - 1, edges.size());
  }
  if (const auto twice = shape == Shape::any_graph ? repeated_edge(edges) : std::nullopt) {
    return fmt::format("the edge from {} to {} is listed twice", name(twice->first),
                       name(twice->second));
  }
  boost::disjoint_sets_with_storage<> parts(size);
  Node count = size;
  for (auto edge = edges.begin(); edge != edges.end(); ++edge) {
    const auto [from, to] = *edge;
    if (from == to) {
      return fmt::format("node {} has a self-loop; {}", name(from),
                         shape == Shape::tree ? "a tree has none" : "the model has none");
    }
    if (parts.find_set(from) == parts.find_set(to)) {
      if (shape == Shape::any_graph) continue;
      const bool is_repeated = std::find(edges.begin(), edge, *edge) != edge ||
                               std::find(edges.begin(), edge, Edge{to, from}) != edge;
      return fmt::format("the edge from {} to {} {}; a tree has none", name(from), name(to),
                         is_repeated ? "is listed twice, which makes a cycle" : "closes a cycle");
    }
    parts.union_set(from, to);
    --count;
  }
  if (count == 1) return "";
  Node apart = 1;
  while (parts.find_set(apart) == parts.find_set(Node{0})) ++apart;
  const bool is_forest = count + edges.size() == size;
  return fmt::format("this is a {} of {} {}: {} is not connected to {}",
                     is_forest ? "forest" : "graph", count, is_forest ? "trees" : "parts", name(0),
                     name(apart));
}

bool merge_directions(EdgeList& list) {
  const std::vector<Edge>& edges = list.edges;
  if (edges.empty() || edges.size() % 2 != 0 || edges.size() + 1 == list.nodes) return false;
  std::vector<std::pair<Edge, std::size_t>> sorted;
  sorted.reserve(edges.size());
  for (const auto& [from, to] : edges) sorted.emplace_back(std::minmax(from, to), sorted.size());
  std::sort(sorted.begin(), sorted.end());
  std::vector<bool> is_later(edges.size());
  for (std::size_t i = 0; i < sorted.size(); i += 2) {
    const auto [from, to] = edges[sorted[i].second];
    if (edges[sorted[i + 1].second] != Edge{to, from}) return false;
    is_later[sorted[i + 1].second] = true;
  }
  std::size_t kept = 0;
  for (std::size_t i = 0; i < edges.size(); ++i) {
    if (!is_later[i]) list.edges[kept++] = edges[i];
  }
  list.edges.resize(kept);
  return true;
}

Tree::Tree(EdgeList list, std::optional<std::uint64_t> port_seed, Shape shape)
    : size_(list.nodes), has_cycle_(list.edges.size() >= size_) {
  if (list.edges.size() + 1 == size_) {
    graph_ = std::make_shared<const PortGraph>(number_ports(list, port_seed));
    levels_ = find_levels(*graph_, size_);
  } else if (shape == Shape::any_graph && find_defect(list, shape).empty()) {
    graph_ = std::make_shared<const PortGraph>(number_ports(list, port_seed));
    levels_ = as_levels(*graph_, size_);
  }
  if (!levels_) throw InputError(find_defect(list, shape));
  names_ = std::move(list.names);
}

Port Tree::degree(Node node) const { return graph_->degree(node); }

Node Tree::follow(Node node, Port port) const { return graph_->follow(node, port); }

std::string Tree::name(Node node) const {
  return names_.size() == 0 ? std::to_string(node) : std::string(names_[node]);
}

Node Tree::node_named(std::string_view name) const {
  const std::uint64_t node =
      names_.size() == 0 ? whole_number(name).value_or(size_) : names_.find(name).value_or(size_);
  if (node < size_) return static_cast<Node>(node);
  throw InputError("unknown node {}; the tree's nodes run from {} to {}", quote(name),
                   quote(this->name(0)), quote(this->name(size_ - 1)));
}

Rooting root_at(const Tree& tree, Node root) {
  const PortGraph& graph = tree.graph();
  const Node size = tree.size();
  Rooting rooting{large_vector(size, root), large_vector(size, root), large_vector(size, null_port),
                  large_vector<Node>(size, 1)};
  auto& [order, parent, parent_port, subtree_size] = rooting;
  for (std::size_t next = 0, found = 1; next < found; ++next) {
    graph.prefetch(order.data(), next, found);
    if (next + lookahead < found) __builtin_prefetch(&parent[order[next + lookahead]]);
    const Node node = order[next];
    for (Port port = 1; port <= graph.degree(node); ++port) {
      const Node neighbour = graph.follow(node, port);
      if (neighbour == parent[node]) {
        parent_port[node] = port;
      } else {
        parent[neighbour] = node;
        order[found++] = neighbour;
      }
    }
  }
  for (std::size_t i = size - 1; i > 0; --i) {
    subtree_size[parent[order[i]]] += subtree_size[order[i]];
  }
  return rooting;
}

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
