// The parsers. Each takes text as decode_text() gives it.
#pragma once

#include <forward_list>

#include "support/text_view.hpp"
#include "trees/read/readers.hpp"

namespace dualmem::trees {

using Ends = std::array<std::string_view, 2>;
inline constexpr auto is_any = [](std::string_view) { return true; };

struct Row {
  std::size_t line = 0;
  std::string_view text;                 ///< Its first line.
  std::vector<std::string_view> fields;  ///< Trimmed and unquoted; the last one is not empty.
  std::forward_list<std::string> unquoted;
  std::string_view trailing_comment;
  bool is_comment = false;
  bool has_dictionary = false;  ///< NetworkX's `{'weight': 2}` follows the fields.
  bool has_open_quote = false;
  bool is_cut = false;  ///< A separator has split a name, as in `f(a,b)` or `'New York' 1`.
  std::string_view operator[](std::size_t at) const { return at < fields.size() ? fields[at] : ""; }
};

/// A copy reads on from the same place.
struct Rows {
  std::string_view rest;
  char separator = ' ';       ///< A space stands for any run of white space.
  bool allows_marks = false;  ///< A name may start with `#` or `%`.
  bool ends_at_hash = false;  ///< ` # ` starts a comment even where names may hold spaces.
  std::size_t line = 0;
  std::size_t comments = 0;      ///< In the rows so far.
  std::size_t last_comment = 0;  ///< Its line.

  std::string_view take_line();
  /// Excel's `sep=`, or what splits most of the first rows.
  void find_separator();
  /// False at the end. Rows with no text in any field are passed over.
  bool next(Row& row, bool or_comment = false);
  void note_comments(const Note& note) const;
  [[nodiscard]] bool any_name(std::size_t a, std::size_t b, const auto& test) const {
    Row row;
    for (Rows rows = *this; rows.next(row);) {
      if ((!row[a].empty() && test(row[a])) || (!row[b].empty() && test(row[b]))) return true;
    }
    return false;
  }
  [[nodiscard]] bool mentions(std::array<std::size_t, 2> at, Ends ends) const {
    return any_name(at[0], at[1], [&](auto name) { return name == ends[0] || name == ends[1]; });
  }
};

struct Columns {
  std::array<std::size_t, 2> at = {0, 1};  ///< Of an edge's ends.
  std::optional<int> parent;               ///< 0 or 1, if a header says so.
  int rank = 0;                            ///< How well the headers fit; less is better.
};

inline constexpr int id_and_parent = 2;  ///< The rank of a table with a row for each node.
inline constexpr const char* merged_note = "each edge is listed in both directions, and read once";

struct Layout {
  Rows data;                            ///< Below any title and header.
  std::size_t headers = 0;              ///< How many the header has, if there is one.
  std::vector<Columns> choices = {{}};  ///< From left to right; never empty.
};

[[nodiscard]] Layout find_layout(const Rows& start, const ReadOptions& options);
[[nodiscard]] bool looks_like_adjacency(Rows start, const Names& ends);
[[nodiscard]] bool looks_like_parent_array(Rows rows);
[[nodiscard]] bool looks_like_newick(std::string_view text);
[[nodiscard]] bool looks_like_dot(std::string_view text);
[[nodiscard]] bool looks_like_graph6(Rows rows);

[[nodiscard]] EdgeList parse_table(Rows start, const ReadOptions& options);
[[nodiscard]] EdgeList parse_adjacency(Rows& rows);
[[nodiscard]] EdgeList parse_parent_array(const Row& row);
[[nodiscard]] EdgeList parse_graphml(std::string_view text, const Note& note);
[[nodiscard]] EdgeList parse_dot(std::string_view text, const Note& note, Shape shape);
/// One line of graph6 or sparse6. For a tree, edges past the n-th are left out: n edges already
/// hold a cycle.
[[nodiscard]] EdgeList parse_graph6(std::string_view line, Shape shape);
/// Takes one tree from the front of `rest`.
[[nodiscard]] EdgeList take_newick(std::string_view& rest);

}  // namespace dualmem::trees
