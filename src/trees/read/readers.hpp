// Trees from users' files, as docs/reference/tree-files.md describes them. The format is decided
// first and then read strictly. Any bytes are safe: they give trees, InputError or LimitReached.
#pragma once

#include <array>
#include <functional>

#include "trees/tree.hpp"

namespace dualmem::trees {

inline constexpr std::size_t max_tree_file_bytes = std::size_t{512} << 20U;
inline constexpr std::size_t max_graph_edges = max_tree_nodes - 1;
/// For GraphML and DOT: the size, the nodes and edges together, and the nesting.
inline constexpr std::size_t max_markup_bytes = std::size_t{32} << 20U;
inline constexpr std::size_t max_markup_items = 1'000'000;
inline constexpr std::size_t max_markup_depth = 100;

/// "graph6" takes sparse6 too.
inline constexpr std::array format_names{"auto",      "edges",        "csv",    "parents",
                                         "adjacency", "parent-array", "newick", "graphml",
                                         "dot",       "graph6"};

using Note = std::function<void(const std::string&)>;

struct ReadOptions {
  std::string format = "auto";
  std::optional<std::uint64_t> skip_lines = {};  ///< Of an edge list, in place of a heading.
  std::optional<std::string> columns = {};       ///< "A,B": headers, or positions from 1.
  std::optional<std::uint64_t> port_seed = {};
  Shape shape = Shape::tree;
  Note note = [](const std::string&) {};  ///< Hears what is skipped or assumed.
};

struct ReadTree {
  Tree tree;
  std::size_t line = 0;  ///< In a stream of several trees; otherwise 0.
};

/// Calls `visit` with each tree of the file. `name` is for messages and for its ending, `.g6`.
void read_trees(std::string bytes, std::string_view name, const ReadOptions& options,
                const std::function<void(const ReadTree&)>& visit);

}  // namespace dualmem::trees
