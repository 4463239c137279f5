// nauty's graph6 and sparse6: six bits to a printable character. nauty's own reader ends the
// process on bad input, so it is not used.
#include <bit>

#include "trees/read/formats.hpp"

namespace dualmem::trees {
namespace {

struct Bits {
  std::string_view digits;
  std::uint64_t used = 0;
  [[nodiscard]] std::uint64_t left() const { return 6 * digits.size() - used; }
  [[nodiscard]] std::uint64_t read(std::uint64_t count) {
    if (left() < count) throw InputError("the line ends inside its number of nodes");
    std::uint64_t value = 0;
    for (; count > 0; --count, ++used) {
      const auto digit = static_cast<unsigned>(digits[used / 6] - '?');
      value = value << 1U | (digit >> (5 - used % 6) & 1U);
    }
    return value;
  }
};

std::uint64_t matrix_digits(std::uint64_t nodes) { return (nodes * (nodes - 1) / 2 + 5) / 6; }

void read_matrix(Bits bits, std::size_t most_edges, EdgeList& list) {
  if (bits.left() / 6 != matrix_digits(list.nodes)) {
    throw InputError("graph6 for {} nodes needs {} characters after the size, not {}", list.nodes,
                     matrix_digits(list.nodes), bits.left() / 6);
  }
  for (Node to = 1; to < list.nodes; ++to) {
    for (Node from = 0; from < to && list.edges.size() < most_edges; ++from) {
      if (bits.read(1) == 1) list.edges.emplace_back(from, to);
    }
  }
}

void read_sparse(Bits bits, std::size_t most_edges, EdgeList& list) {
  const std::uint64_t width = std::bit_width(list.nodes - 1);
  std::uint64_t current = 0;
  while (bits.left() > width && list.edges.size() < most_edges) {
    current += bits.read(1);
    const std::uint64_t other = bits.read(width);
    if (std::max(current, other) >= list.nodes) break;  // The padding.
    if (other <= current) list.edges.emplace_back(other, current);
    current = std::max(current, other);
  }
}

std::string_view without_header(std::string_view line) {
  const bool has_header = line.starts_with(">>graph6<<") || line.starts_with(">>sparse6<<");
  return line.substr(has_header ? line.find('<') + 2 : 0);
}

bool is_word6(std::string_view line) {
  if (line.find_first_of(":;&") == 0) line.remove_prefix(1);
  return !line.empty() && std::ranges::all_of(line, [](char c) { return c >= '?' && c <= '~'; });
}

}  // namespace

EdgeList parse_graph6(std::string_view line, Shape shape) {
  line = without_header(trim(line));
  if (!is_word6(line) || line[0] == '&' || line[0] == ';') {
    throw InputError(quote(line) + " is neither graph6 nor sparse6; digraph6 is not read");
  }
  const bool is_sparse = line.starts_with(':');
  Bits bits{line.substr(is_sparse ? 1 : 0)};
  bits.used = bits.digits.starts_with("~~") ? 12 : bits.digits[0] == '~' ? 6 : 0;
  const std::uint64_t nodes = bits.read(bits.used == 0 ? 6 : 3 * bits.used);  // After ~ or ~~.
  require_at_most(nodes, max_tree_nodes, "nodes");
  EdgeList list{static_cast<Node>(nodes)};
  const std::size_t most_edges = shape == Shape::tree ? nodes : max_graph_edges + 1;
  (is_sparse ? read_sparse : read_matrix)(bits, most_edges, list);
  return list;
}

bool looks_like_graph6(Rows rows) {
  Row row;
  const std::string_view first = rows.next(row) ? trim(row.text) : "";
  if (first.starts_with(">>") && first.find("6<<") != nowhere) return true;
  if (!is_word6(first)) return false;
  const bool fits = first[0] < '?' || first[0] == '~' ||
                    first.size() == 1 + matrix_digits(static_cast<std::uint64_t>(first[0] - '?'));
  // Otherwise a lone word names a tree's only node, and `a|b` is an edge.
  if (!rows.next(row)) return fits;
  return is_word6(without_header(trim(row.text))) && (fits || first.find('|') == nowhere);
}

}  // namespace dualmem::trees
