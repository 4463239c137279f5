// Edge lists: a row names the two ends of an edge, and further columns are ignored. A row with one
// name is the only node of its tree, or the root in a table with a `parent` column.
//
// Dropping a row that is really an edge could turn a forest into a tree, so the first rows count as
// a title or a header only on evidence: their words name no node further down, and either they are
// well-known column names or every later name is a number. Anything else is read as an edge.
#include <fmt/format.h>

#include <array>

#include "support/text_input.hpp"
#include "trees/read/names.hpp"
#include "trees/read/readers.hpp"
#include "trees/read/rows.hpp"

namespace dualmem::trees {
namespace {

constexpr std::size_t most_heading_rows = 5;

using Columns = std::array<std::size_t, 2>;

struct Layout {
  Rows data;
  Columns columns = {0, 1};
  std::size_t skipped_lines = 0;
  bool has_header = false;
  bool has_parent_column = false;
};

std::string_view field(const Row& row, std::size_t column) {
  return column < row.fields.size() ? row.fields[column] : std::string_view();
}

bool is_number(std::string_view name) { return name.find_first_not_of("-0123456789.") == nowhere; }

/// "Source ID" and "node_1" count as "source" and "node".
bool is_one_of(std::string_view heading, std::initializer_list<std::string_view> words) {
  const std::string lower = to_lower(heading);
  const std::string_view word = std::string_view(lower).substr(0, lower.find_first_of(" _12"));
  return std::find(words.begin(), words.end(), word) != words.end();
}

std::optional<Columns> named_columns(const Row& row) {
  std::vector<std::size_t> ends;
  std::vector<std::size_t> nodes;
  for (std::size_t column = 0; column < row.fields.size(); ++column) {
    const std::string& heading = row.fields[column];
    if (is_one_of(heading, {"source", "target", "from", "to", "parent", "child", "src", "dst",
                            "dest", "destination", "head", "tail"})) {
      ends.push_back(column);
    } else if (is_one_of(heading, {"node", "vertex", "id", "name"})) {
      nodes.push_back(column);
    }
  }
  ends.insert(ends.end(), nodes.begin(), nodes.end());
  if (ends.size() < 2) return std::nullopt;
  return Columns{std::min(ends[0], ends[1]), std::max(ends[0], ends[1])};
}

template <typename Test>
bool any_name(Rows rows, Columns columns, Test test) {
  for (Row row; rows.next(row);) {
    for (const std::size_t column : columns) {
      if (!field(row, column).empty() && test(field(row, column))) return true;
    }
  }
  return false;
}

bool is_mentioned(const Row& row, const Rows& later, Columns columns) {
  return any_name(later, columns, [&](std::string_view name) {
    return name == field(row, columns[0]) || name == field(row, columns[1]);
  });
}

/// "node1 node2" is an edge where the other names are "node3" and the like.
bool is_header(const Row& row, const Rows& later, Columns columns) {
  const auto stem = [](std::string_view name) {
    return name.substr(0, name.find_first_of("0123456789"));
  };
  const std::string_view first = field(row, columns[0]);
  return !row.has_dictionary && !is_mentioned(row, later, columns) &&
         !any_name(later, columns,
                   [&](std::string_view name) { return stem(name) == stem(first); });
}

Layout find_layout(const Rows& start) {
  Layout layout{start};
  Rows later = start;
  Row row;
  for (std::size_t count = 0; count < most_heading_rows && later.next(row); ++count) {
    if (row.has_dictionary || (is_number(field(row, 0)) && is_number(field(row, 1)))) break;
    if (const auto columns = named_columns(row); columns && is_header(row, later, *columns)) {
      const auto is_parent = [&](std::size_t column) {
        return is_one_of(row.fields[column], {"parent"});
      };
      return {later, *columns, row.line, true,
              std::any_of(columns->begin(), columns->end(), is_parent)};
    }
    if (!any_name(later, layout.columns, [](std::string_view) { return true; }) ||
        is_mentioned(row, later, layout.columns)) {
      break;
    }
    const bool is_phrase = count == 0 && row.fields.size() == 1 && later.separator() != ' ' &&
                           row.fields[0].find(' ') != nowhere;
    const auto is_word = [](std::string_view name) { return !is_number(name); };
    if (is_phrase || !any_name(later, layout.columns, is_word)) {
      layout = {later, layout.columns, row.line};
    }
  }
  return layout;
}

void require_plain_row(const Row& row, const Layout& layout) {
  if (row.has_open_quote) fail_on_line(row.line, "a quote is not closed on this line");
  if (row.has_dictionary && row.fields.size() > 2 && layout.data.separator() == ' ') {
    fail_on_line(row.line, fmt::format("{} words stand for an edge's two ends; if names hold "
                                       "spaces, quote them or separate them with commas",
                                       row.fields.size()));
  }
  for (const std::size_t column : layout.columns) {
    if (starts_with_cell_error(field(row, column))) {
      fail_on_line(row.line, quote(field(row, column)) + " is a spreadsheet's error, not a name");
    }
  }
  const std::string_view middle = field(row, 1);
  if (row.fields.size() > 2 && (middle == "--" || middle == "->" || middle == "-")) {
    fail_on_line(row.line, "write an edge as its two names, without " + quote(middle) +
                               "; DOT needs graph { ... } around its edges");
  }
}

}  // namespace

EdgeTable parse_edge_list(std::string_view text, std::optional<std::uint64_t> skip_lines) {
  const Rows rows(text, skip_lines.value_or(0));
  Layout layout = skip_lines ? Layout{rows} : find_layout(rows);
  EdgeTable table{.skipped_lines = layout.skipped_lines};
  std::vector<Edge>& edges = table.list.edges;
  NameTable names;
  Node first_row_nodes = 0;
  std::optional<std::pair<std::size_t, std::string>> lone;  // The first row with one name.
  // More edges than the most nodes hold a cycle, which the Tree will name.
  for (Row row; edges.size() <= max_tree_nodes && layout.data.next(row);) {
    require_plain_row(row, layout);
    std::array<Node, 2> ends{};
    std::size_t count = 0;
    for (const std::size_t column : layout.columns) {
      if (!field(row, column).empty()) ends[count++] = names.number(field(row, column));
    }
    if (count == 0) fail_on_line(row.line, "the columns for the edge's two ends are empty");
    if (count == 2) edges.emplace_back(ends[0], ends[1]);
    if (count == 1 && !lone) {
      lone.emplace(
          row.line,
          quote(std::string(field(row, layout.columns[0])).append(field(row, layout.columns[1]))));
    }
    if (first_row_nodes == 0) {
      first_row_nodes = names.size();
      table.stray_line = row.line;
    } else if (std::min(ends[0], ends[count - 1]) < first_row_nodes) {
      table.stray_line = 0;
    }
  }
  if (names.size() == first_row_nodes || layout.has_header) table.stray_line = 0;
  if (lone && !edges.empty() && !layout.has_parent_column && lone->first != table.stray_line) {
    fail_on_line(
        lone->first,
        lone->second +
            " stands alone: an edge has two ends, and a node without an edge would make a forest");
  }
  if (names.size() == 0 && layout.skipped_lines != 0) {
    fail_on_line(layout.skipped_lines,
                 "the list is empty below this header; if it is an edge, pass --skip-lines 0");
  }
  table.list.nodes = names.size();
  table.list.names = std::move(names).release();
  return table;
}

}  // namespace dualmem::trees
