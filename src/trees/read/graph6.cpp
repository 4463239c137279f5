// nauty's graph6 and sparse6: six bits to a printable character. nauty's own reader ends the
// process on bad input, so it is not used.
#include <fmt/format.h>

#include <bit>

#include "support/text_input.hpp"
#include "trees/read/lines.hpp"
#include "trees/read/names.hpp"
#include "trees/read/readers.hpp"

namespace dualmem::trees {
namespace {

bool is_digit6(char c) { return c >= '?' && c <= '~'; }

class Bits {
 public:
  explicit Bits(std::string_view digits) : digits_(digits) {}

  [[nodiscard]] std::uint64_t left() const { return 6 * digits_.size() - used_; }
  [[nodiscard]] std::uint64_t read(std::uint64_t count) {
    if (left() < count) throw InputError("the line ends inside its number of nodes");
    std::uint64_t value = 0;
    for (; count > 0; --count, ++used_) {
      const auto digit = static_cast<unsigned>(digits_[used_ / 6] - '?');
      value = value << 1U | (digit >> (5 - used_ % 6) & 1U);
    }
    return value;
  }

 private:
  std::string_view digits_;
  std::uint64_t used_ = 0;
};

std::uint64_t read_size(Bits& bits) {
  constexpr std::uint64_t longer = 63;
  const std::uint64_t first = bits.read(6);
  if (first != longer) return first;
  const std::uint64_t second = bits.read(6);
  return second == longer ? bits.read(36) : second << 12U | bits.read(12);
}

std::uint64_t matrix_digits(std::uint64_t nodes) { return (nodes * (nodes - 1) / 2 + 5) / 6; }

void read_matrix(Bits bits, EdgeList& list) {
  if (bits.left() / 6 != matrix_digits(list.nodes)) {
    throw InputError(fmt::format("graph6 for {} nodes needs {} characters after the size, not {}",
                                 list.nodes, matrix_digits(list.nodes), bits.left() / 6));
  }
  for (Node to = 1; to < list.nodes; ++to) {
    for (Node from = 0; from < to && list.edges.size() < list.nodes; ++from) {
      if (bits.read(1) == 1) list.edges.emplace_back(from, to);
    }
  }
}

void read_sparse(Bits bits, EdgeList& list) {
  if (list.nodes == 0) return;
  const std::uint64_t width = std::bit_width(list.nodes - 1);
  std::uint64_t current = 0;
  while (bits.left() > width && list.edges.size() < list.nodes) {
    current += bits.read(1);
    const std::uint64_t other = bits.read(width);
    if (std::max(current, other) >= list.nodes) break;  // The padding.
    if (other > current) {
      current = other;
    } else {
      list.edges.emplace_back(static_cast<Node>(other), static_cast<Node>(current));
    }
  }
}

std::string_view without_header(std::string_view line) {
  for (const std::string_view header : {">>graph6<<", ">>sparse6<<"}) {
    if (line.starts_with(header)) line.remove_prefix(header.size());
  }
  return line;
}

bool is_word6(std::string_view line) {
  if (line.find_first_of(":;&") == 0) line.remove_prefix(1);
  return !line.empty() && std::all_of(line.begin(), line.end(), is_digit6);
}

}  // namespace

EdgeList parse_graph6(std::string_view line) {
  line = without_header(trim(line));
  if (line.starts_with('&') || line.starts_with(';') || line.starts_with(">>digraph6<<")) {
    throw InputError("digraph6 and incremental sparse6 are not read; write graph6 or sparse6");
  }
  if (!is_word6(line)) throw InputError(quote(line) + " is neither graph6 nor sparse6");
  const bool is_sparse = line.starts_with(':');
  Bits bits(line.substr(is_sparse ? 1 : 0));
  const std::uint64_t nodes = read_size(bits);
  require_node_count(nodes);
  EdgeList list{static_cast<Node>(nodes)};
  if (is_sparse) {
    read_sparse(bits, list);
  } else {
    read_matrix(bits, list);
  }
  return list;
}

bool looks_like_graph6(std::string_view text) {
  Lines lines(text);
  const std::string_view first = trim(lines.next().value_or(""));
  if (first.starts_with(">>") && first.find("6<<") != nowhere) return true;
  if (!is_word6(first)) return false;
  if (const auto second = lines.next()) return is_word6(without_header(trim(*second)));
  if (!is_digit6(first[0]) || first[0] == '~') return true;
  // A lone word is graph6 if its length fits, and otherwise the name of a tree's only node.
  return first.size() == 1 + matrix_digits(static_cast<std::uint64_t>(first[0] - '?'));
}

}  // namespace dualmem::trees
