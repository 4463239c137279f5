// Trees from users' files. Every reader takes text as decode_text() gives it, yet is safe on any
// bytes: it raises InputError or LimitReached, and needs memory in proportion to its input.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "trees/tree.hpp"

namespace dualmem::trees {

inline constexpr std::size_t max_tree_file_bytes = std::size_t{512} << 20U;
/// For GraphML and DOT, which Boost holds in memory many times over.
inline constexpr std::size_t max_markup_bytes = std::size_t{32} << 20U;
/// Nodes and edges of GraphML; in DOT, names and groups outside attribute lists.
inline constexpr std::size_t max_markup_items = 500'000;
inline constexpr std::size_t max_markup_depth = 100;

/// "auto", and then the formats. "graph6" takes sparse6 too.
[[nodiscard]] std::vector<std::string> format_names();

struct ReadOptions {
  std::string format = "auto";
  std::optional<std::uint64_t> skip_lines = {};  ///< Of an edge list, in place of a guess.
  std::optional<std::uint64_t> port_seed = {};
};

struct ReadTree {
  Tree tree;
  std::size_t line = 0;           ///< In a stream of several trees; otherwise 0.
  std::size_t skipped_lines = 0;  ///< Lines that were guessed to be a title or a header.
};

/// Calls `visit` with each tree of the text. `name` is for messages and for its ending, `.g6`.
void read_trees(std::string_view text, std::string_view name, const ReadOptions& options,
                const std::function<void(const ReadTree&)>& visit);

struct EdgeTable {
  EdgeList list;
  std::size_t skipped_lines = 0;
  std::size_t stray_line = 0;  ///< The first row, if it is joined to no other: perhaps a heading.
};

[[nodiscard]] EdgeTable parse_edge_list(std::string_view text,
                                        std::optional<std::uint64_t> skip_lines = std::nullopt);
[[nodiscard]] EdgeList parse_graphml(std::string_view text);
[[nodiscard]] EdgeList parse_dot(std::string_view text);
/// One line of graph6 or sparse6. Edges past the n-th are left out: n edges already hold a cycle.
[[nodiscard]] EdgeList parse_graph6(std::string_view line);

/// Raises LimitReached above max_markup_bytes.
void require_markup_size(std::string_view text);
/// Raises LimitReached above max_markup_items.
void require_markup_items(std::size_t items);

[[nodiscard]] bool looks_like_dot(std::string_view text);
[[nodiscard]] bool looks_like_graph6(std::string_view text);

}  // namespace dualmem::trees
