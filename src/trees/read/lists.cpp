// Adjacency lists and arrays of parents. Both can pass for edge lists, so neither is read unasked.
#include "trees/read/formats.hpp"

namespace dualmem::trees {
namespace {

/// One bit each for whole numbers, other numbers and words.
unsigned kind_of(std::string_view name) {
  if (whole_number(name)) return 1;
  return name.empty() || is_number(name.substr(0, name.find_first_of("eE ", 1))) ? 2 : 4;
}

}  // namespace

/// No node may head two rows, and further fields must be of the names' kind. Rows of equal length
/// must list each node's children, and numbers in them must be just those of the nodes.
bool looks_like_adjacency(Rows start, const Names& ends) {
  Names heads(start.rest.size() / 2);
  std::array<unsigned, 2> kinds{};
  std::uint64_t largest = 0;
  std::size_t width = 0;
  bool is_ragged = false;
  bool names_node = false;
  Row row;
  for (Rows rows = start; rows.next(row); width = row.fields.size()) {
    if (const Node count = heads.size(); heads.number(row[0]) != count) return false;
    is_ragged = is_ragged || (width != 0 && width != row.fields.size()) || row[0].ends_with(':');
    for (std::size_t at = 0; at < row.fields.size() && !row[at].starts_with('#'); ++at) {
      kinds[at < 2 ? 0 : 1] |= kind_of(row[at]);
      names_node |= kinds[1] == 4 && !is_one_of(row[at], {row[0], row[1]}) && ends.find(row[at]);
      largest = std::max(largest, whole_number(row[at]).value_or(0));
    }
  }
  if (kinds[1] == 0 || (kinds[1] & ~kinds[0]) != 0) return false;
  const EdgeList list = parse_adjacency(start);
  if (names_node || (is_ragged && list.nodes == heads.size() + 1)) return true;
  std::vector<bool> is_child(list.nodes);
  for (const Edge& edge : list.edges) is_child[edge.second] = true;
  const bool is_rooted = std::count(is_child.begin(), is_child.end(), false) == 1;
  const bool fits = is_ragged || (is_rooted && (kinds[0] != 1 || largest <= list.nodes));
  return fits && find_defect(list).empty();
}

EdgeList parse_adjacency(Rows& rows) {
  EdgeList list{.names = Names(rows.rest.size() / 2)};
  const auto bare = [](auto name) { return name.substr(0, name.find_last_not_of(":,") + 1); };
  for (Row row; rows.next(row);) {
    if (row.has_open_quote) throw InputError(on_line(row.line, "a quote is not closed"));
    const Node node = list.names.number(bare(row[0]));
    for (std::size_t at = 1; at < row.fields.size(); ++at) {
      if (!row[at].empty()) list.edges.emplace_back(node, list.names.number(bare(row[at])));
    }
    require_at_most(list.edges.size(), 2 * std::size_t{max_tree_nodes}, "edges");
  }
  list.nodes = list.names.size();
  merge_directions(list);
  return list;
}

/// Nodes count from 1 if the root's parent is 0, as in nauty, and from 0 if it is -1.
EdgeList parse_parent_array(const Row& row) {
  const Node first = std::ranges::count(row.fields, "-1") == 0 ? 1 : 0;
  EdgeList list{static_cast<Node>(row.fields.size())};
  for (const std::string_view entry : row.fields) {
    const Node node = list.names.number(std::to_string(first + list.names.size()));
    if (entry == (first == 1 ? "0" : "-1")) continue;
    const std::uint64_t parent = whole_number(entry).value_or(nowhere) - first;
    if (parent >= list.nodes) throw InputError(quote(entry) + " is not the number of a node");
    list.edges.emplace_back(static_cast<Node>(parent), node);
  }
  return list;
}

bool looks_like_parent_array(Rows rows) {
  Row row;
  const auto is_node = [&](std::string_view entry) {
    return entry == "-1" || whole_number(entry).value_or(nowhere) <= row.fields.size();
  };
  return rows.next(row) && std::ranges::all_of(row.fields, is_node) && !rows.next(row);
}

}  // namespace dualmem::trees
