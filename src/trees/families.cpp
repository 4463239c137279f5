#include "trees/families.hpp"

#include <deque>

#include "support/error.hpp"
#include "support/text_input.hpp"
#include "trees/large_vector.hpp"
#include "trees/random.hpp"

namespace dualmem::trees {
namespace {

template <typename ParentOf>
EdgeList from_parents(Node nodes, ParentOf parent_of) {
  EdgeList list{nodes};
  list.edges.reserve(nodes);
  for (Node node = 1; node < nodes; ++node) list.edges.emplace_back(parent_of(node), node);
  return list;
}

/// Decodes a random Prüfer sequence in linear time.
EdgeList random_tree(Node nodes, std::uint64_t seed) {
  EdgeList list{nodes};
  if (nodes < 2) return list;
  Random random(seed, Random::Purpose::shape);
  auto sequence = large_vector<Node>(nodes - 2);
  auto uses_left = large_vector<Node>(nodes);
  for (Node& node : sequence) node = random.below(nodes);
  for (const Node node : sequence) ++uses_left[node];
  Node unscanned = 0;
  const auto next_leaf = [&] {
    while (uses_left[unscanned] != 0) ++unscanned;
    return unscanned++;
  };
  list.edges = large_vector<Edge>(nodes - 1);
  Node leaf = next_leaf();
  for (std::size_t i = 0; i < sequence.size(); ++i) {
    if (i + lookahead < sequence.size()) __builtin_prefetch(&uses_left[sequence[i + lookahead]]);
    const Node node = sequence[i];
    list.edges[i] = {leaf, node};
    leaf = --uses_left[node] == 0 && node < unscanned ? node : next_leaf();
  }
  list.edges.back() = {leaf, nodes - 1};
  return list;
}

}  // namespace

std::vector<std::string> family_names() {
  return {"path", "star", "binary", "caterpillar", "random", "cycle"};
}

EdgeList generate_tree(std::string_view family, Node nodes, std::uint64_t seed) {
  if (family == "path") return from_parents(nodes, [](Node node) { return node - 1; });
  if (family == "star") return from_parents(nodes, [](Node) { return Node{0}; });
  if (family == "binary") return from_parents(nodes, [](Node node) { return (node - 1) / 2; });
  if (family == "caterpillar") {  // Even nodes are the spine, and each has the next node as a leg.
    return from_parents(nodes, [](Node node) { return node - 2 + node % 2; });
  }
  if (family == "random") return random_tree(nodes, seed);
  if (family == "cycle") {
    if (nodes < 3) throw InputError("a cycle has at least 3 nodes");
    EdgeList list = generate_tree("path", nodes, seed);
    list.edges.emplace_back(nodes - 1, 0);
    return list;
  }
  throw InputError(quote(family) + " is not a family of trees");
}

// A forest that hangs from a node is its first child and three smaller forests: on the child's
// ports before the one to its parent, on its ports after that one, and on the node's later ports.
AllTrees::AllTrees(Node nodes) : forests_(nodes) {
  forests_.at(0) = 1;
  for (Node total = 1; total < nodes; ++total) {
    for (Node before = 0; before < total; ++before) {
      for (Node after = 0; before + after < total; ++after) {
        forests_[total] +=
            forests_[before] * forests_[after] * forests_[total - 1 - before - after];
      }
    }
  }
}

EdgeList AllTrees::operator[](std::uint64_t index) const {
  EdgeList list{1};
  list.edges.reserve(forests_.size());
  hang_forest(0, static_cast<Node>(forests_.size() - 1), index, list);
  return list;
}

void AllTrees::hang_forest(Node parent, Node nodes, std::uint64_t index, EdgeList& list) const {
  for (Node before = 0; before < nodes; ++before) {
    for (Node after = 0; before + after < nodes; ++after) {
      const Node later = nodes - 1 - before - after;
      const std::uint64_t children = forests_[before] * forests_[after];
      if (index >= children * forests_[later]) {
        index -= children * forests_[later];
        continue;
      }
      const Node child = list.nodes++;
      hang_forest(child, before, index % forests_[before], list);
      list.edges.emplace_back(parent, child);
      hang_forest(child, after, index % children / forests_[before], list);
      hang_forest(parent, later, index / children, list);
      return;
    }
  }
}

EdgeList labelled_path(const std::vector<bool>& leads_left, Node start) {
  const auto nodes = static_cast<Node>(leads_left.size());
  std::deque<Edge> edges;
  for (Node left = 0; left + 1 < nodes; ++left) {
    const Edge edge{(left + nodes - start) % nodes, (left + 1 + nodes - start) % nodes};
    edges.insert(leads_left[left] ? edges.end() : edges.begin(), edge);
  }
  return {nodes, {edges.begin(), edges.end()}};
}

// Of a path and its mirror image, the one is listed that starts at the left end, or whose start has
// port 1 on the left. So the left end has 2^(n-2) labellings, and each inner start half as many.
EdgeList AllPaths::operator[](std::uint64_t index) const {
  const std::uint64_t from_end = std::uint64_t{1} << (nodes_ - 2);
  const auto start = static_cast<Node>(index < from_end ? 0 : 2 * index / from_end - 1);
  std::vector<bool> leads_left(nodes_, true);
  for (Node node = 1; node + 1 < nodes_; ++node) {
    if (node == start) continue;
    leads_left[node] = index % 2 == 0;
    index /= 2;
  }
  return labelled_path(leads_left, start);
}

}  // namespace dualmem::trees
