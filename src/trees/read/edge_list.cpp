// Edge lists and tables of parents. Where a file allows several readings, each is made, and one is
// taken only if no other gives a different tree.
#include <utf8proc.h>

#include <map>
#include <ranges>

#include "support/bytes.hpp"
#include "trees/read/formats.hpp"

namespace dualmem::trees {
namespace {

using Aliases = std::map<std::string, std::string, std::less<>>;  ///< An empty name is no node.

struct Reading {
  Rows rows;
  Columns columns;
  EdgeList list;
  std::vector<std::string> notes;
  std::string fault;      ///< Of the first row that cannot be read.
  std::size_t width = 0;  ///< Of the longest row.
  [[nodiscard]] bool knows(std::string_view name) const { return !!list.names.find(name); }
  [[nodiscard]] bool has(int end, auto test) const {
    return rows.any_name(columns.at[end], nowhere, test);
  }
  [[nodiscard]] bool has_ids() const { return columns.parent && columns.rank >= id_and_parent; }
  [[nodiscard]] bool is_tree() const { return fault.empty() && find_defect(list).empty(); }
};

std::string ambiguity(std::string_view one, std::string_view other) {
  return fmt::format("this is ambiguous: pass {}, or {}", one, other);
}

std::string find_fault(const Row& row, Ends ends, bool may_be_lone) {
  if (row.has_open_quote) return "a quote is not closed";
  if (row.is_cut) return "a separator cuts a name or Newick; quote names, or pass --format csv";
  for (const std::string_view name : ends) {
    if (is_cell_error(name)) return quote(name) + " is a spreadsheet's error, not a name";
  }
  const bool is_root = may_be_lone && ends[1] == "-";
  if (row.fields.size() > 2 && !is_root &&
      is_one_of(ends[1], {"-", "--", "->", "-->", "=>", "<-", "<->", "→", "–", ":", "::", "|", "||",
                          "│", ",", ";"})) {
    return quote(ends[1]) + " is no node; pass --columns 1,3, or put graph { ... } around DOT";
  }
  if (ends[0].empty() && ends[1].empty()) return "the columns for the edge's two ends are empty";
  if (may_be_lone || (!ends[0].empty() && !ends[1].empty())) return {};
  return quote(ends[ends[0].empty()]) + " stands alone: a forest, or a root for --format parents";
}

/// A spreadsheet's last row, such as `Total,4`, unless a node is called so.
bool is_total(const Row& row, Ends ends, const Names& names) {
  const std::string_view word = row[row[0].empty() ? 1 : 0];
  const std::string lower = to_lower(word.substr(0, word.find(':')));
  return (lower.find("total") != nowhere || is_one_of(lower, {"sum", "count"})) &&
         !names.find(word) && (ends[0] == word ? is_number(ends[1]) : ends[0].empty());
}

/// A root may be its own parent, if it has no other.
void drop_own_parent(Reading& reading) {
  std::vector<Edge>& edges = reading.list.edges;
  const auto child = reading.columns.parent == 0 ? &Edge::second : &Edge::first;
  const auto loop = std::ranges::find_if(edges, [](Edge at) { return at.first == at.second; });
  if (loop == edges.end() || std::ranges::count(edges, loop->first, child) > 1) return;
  reading.notes.push_back(quote(reading.list.names[loop->first]) + ", its own parent, is the root");
  edges.erase(loop);
}

Reading read(Rows rows, Columns columns, const Aliases& aliases, const ReadOptions& options) {
  Reading reading{rows, columns, {.names = Names(rows.rest.size() / 2)}};
  auto& [nodes, edges, names] = reading.list;
  const bool has_root_row = columns.parent || options.columns || options.format == "parents";
  edges.reserve(rows.rest.size() / 12);
  std::array<Row, 2> both;  // The next row's names are fetched while this one is read.
  for (bool turn = false, has_next = rows.next(both[0]); has_next; turn = !turn) {
    const Row& row = both[turn];
    has_next = edges.size() < 2 * std::size_t{max_tree_nodes} && rows.next(both[!turn]);
    for (const std::size_t at : columns.at) names.expect(both[!turn][at]);
    Ends ends{row[columns.at[0]], row[columns.at[1]]};
    if (!has_next && !edges.empty() && options.format != "edges" && is_total(row, ends, names)) {
      reading.notes.push_back(on_line(row.line, "a Total row is skipped; --format edges keeps it"));
      break;
    }
    for (std::string_view& end : ends) {
      if (const auto alias = aliases.find(end); alias != aliases.end()) end = alias->second;
    }
    const bool is_lone = ends[0].empty() || ends[1].empty();
    const Node from = names.number(ends[ends[0].empty() ? 1 : 0]);
    if (!is_lone) edges.emplace_back(from, names.number(ends[1]));
    const auto fault = find_fault(row, ends, has_root_row || names.size() + has_next == 1);
    if (!fault.empty() && reading.fault.empty()) reading.fault = on_line(row.line, fault);
    reading.width = std::max(reading.width, row.fields.size());
  }
  nodes = names.size();
  const bool starts_so = options.format == "auto" && edges.size() > 1 && edges[0] == Edge{0, 0};
  if (has_root_row || starts_so) drop_own_parent(reading);
  if (merge_directions(reading.list)) reading.notes.emplace_back(merged_note);
  return reading;
}

/// A row that starts with # or % is a comment, unless the other rows show it to be an edge.
Reading read_marks(const Layout& layout, Columns columns, const ReadOptions& options) {
  Reading plain = read(layout.data, columns, {}, options);
  const Rows start{layout.data.rest, layout.data.separator, true, false, layout.data.line};
  if (layout.data.note_comments() == start.note_comments()) return plain;
  Reading marked = read(start, columns, {}, options);
  const bool is_tree = marked.is_tree();
  if (is_tree && !find_defect(plain.list).empty()) return marked;
  Row row;
  for (Rows rows = layout.data; rows.next(row, true);) {
    const std::string_view other = row[columns.at[1]];
    const bool is_cut = row.ends_in_comment && other.empty();
    if (row.is_comment ? plain.knows(row[columns.at[0]]) : is_cut) return marked;
    if (!row.is_comment || rows.separator == ' ' || row[0].size() < 2 || other.empty()) continue;
    std::string bare(trim_front(row[0].substr(1)));
    std::erase(bare, '"');
    if (plain.knows(bare) && bare != other) continue;  // An edge that was taken out.
    const bool joins = plain.knows(other) || other.starts_with('#');
    if (joins && layout.headers > 0 && row[0][1] != ' ') return marked;
    const bool is_terse = row.line > 1 && row.text.find(' ') == nowhere;
    if (options.format == "edges" || !(joins ? is_tree || layout.headers > 0 : is_terse)) continue;
    plain.fault = on_line(row.line, ambiguity("--format edges if it is a comment", "--format csv"));
  }
  return plain;
}

std::string composed(const std::string& name) {
  if (std::ranges::all_of(name, [](unsigned char c) { return c < 0xCC; })) return name;
  const std::unique_ptr<utf8proc_uint8_t, void (*)(void*)> form(
      utf8proc_NFC(reinterpret_cast<const utf8proc_uint8_t*>(name.c_str())), free);
  return form ? reinterpret_cast<const char*>(form.get()) : throw std::bad_alloc();
}

/// The words that stand for a root's missing parent.
Aliases find_nulls(Reading& reading, const ReadOptions& options) {
  const std::optional<int> parent = reading.columns.parent;
  Aliases aliases;
  for (const std::string_view word :
       {"NULL", "null", "Null", "(null)", "NA",        "N/A", "n/a", "<NA>", "NaN",  "nan", "None",
        "none", "NONE", "nil",  "NIL",    "undefined", "\\N", "-",   "-1",   "-1.0", "0"}) {
    const bool is_sure = options.format == "parents" || (parent && word != "0");
    if (!reading.knows(word) || (!is_sure && options.format == "edges")) continue;
    if (word == "0" && !reading.has_ids() && reading.has(parent == 0 ? 1 : 0, is_number)) continue;
    const auto is_word = [&](std::string_view name) { return name == word; };
    if (parent ? reading.has(1 - *parent, is_word)
               : reading.has(0, is_word) && reading.has(1, is_word))
      continue;
    if (is_sure) aliases.emplace(word, "");
    const std::string node = "--format edges if " + quote(word) + " is a node";
    if (!is_sure) reading.fault = ambiguity(node, "--format parents if it stands for no parent");
  }
  return aliases;
}

/// Those words, pandas' 1.0 for the parent 1, and an accent as a character of its own.
Aliases find_aliases(Reading& reading, const ReadOptions& options) {
  Aliases aliases = find_nulls(reading, options);
  const std::optional<int> parent = reading.columns.parent;
  const auto is_float = [](auto name) { return name.ends_with(".0") && is_number(name); };
  const bool is_split = reading.list.edges.size() + 1 < reading.list.nodes;
  const bool may_merge =
      (is_split || reading.has_ids()) && (!parent || reading.has(*parent, is_float));
  const bool has_floats = may_merge && reading.has(0, is_float) != reading.has(1, is_float);
  if (!has_floats && is_plain_ascii(reading.rows.rest)) return aliases;
  for (Node node = 0; node < reading.list.nodes; ++node) {
    const std::string_view name = reading.list.names[node];
    if (has_floats && is_float(name)) aliases.emplace(name, name.substr(0, name.size() - 2));
    const std::string form = composed(std::string(name));
    if (form != name && reading.knows(form)) aliases.emplace(name, form);
  }
  return aliases;
}

Reading read_columns(const Layout& layout, const ReadOptions& options) {
  const auto flag = [](auto at) { return fmt::format("--columns {},{}", at[0] + 1, at[1] + 1); };
  const int best = std::ranges::min(layout.choices, {}, &Columns::rank).rank;
  std::vector<Reading> all;
  std::size_t chosen = nowhere;
  for (const Columns& columns : layout.choices) {
    Reading& reading = all.emplace_back(read_marks(layout, columns, options));
    if (const Aliases aliases = find_aliases(reading, options); !aliases.empty()) {
      const Reading old = std::exchange(reading, read(reading.rows, columns, aliases, options));
      if (!old.fault.empty()) reading.fault = old.fault;
      const auto& [from, to] = *aliases.begin();
      const std::string meaning = to.empty() ? "no parent" : quote(to) + ", and others likewise";
      reading.notes.push_back(quote(from) + " is read as " + meaning);
    }
    if (columns.rank != best || (chosen != nowhere && !reading.is_tree())) continue;
    if (chosen == nowhere || (layout.headers > 0 && !all[chosen].is_tree())) {
      chosen = all.size() - 1;
    } else if (all[chosen].list.edges != reading.list.edges && all[chosen].is_tree()) {
      throw InputError(ambiguity(flag(all[chosen].columns.at), flag(columns.at)));
    }
  }
  // If the columns of names give the same tree as those of ids, the left ones name its nodes.
  if (chosen > 0 && all[0].list.edges == all[chosen].list.edges && all[0].is_tree()) chosen = 0;
  return std::move(all[chosen]);
}

/// Programming contests put the number of nodes, and often that of edges, above the edges.
void skip_counts(Reading& reading, const ReadOptions& options) {
  Rows below = reading.rows;
  Row row;
  const std::size_t edges = reading.list.edges.size();
  if (!below.next(row) || row.has_dictionary || edges == 0) return;
  const bool is_swapped =
      edges > 2 && whole_number(row[0]) == edges - 1 && whole_number(row[1]) == edges;
  const std::uint64_t count = whole_number(row[is_swapped ? 1 : 0]).value_or(0);
  const bool is_short = row.fields.size() == 2 || !below.any_name(2, 2, is_any);
  const bool has_both = is_short && (is_swapped || whole_number(row[1]) == edges - 1);
  const bool is_no_name = count > edges + (reading.knows("0") ? 0 : 1);
  if (count < 2) return;
  if (has_both ? count != edges && !is_no_name : row.fields.size() > 1 || count - edges > 1) return;
  Reading rest = read_columns({below}, options);
  if (has_both && (!rest.is_tree() || (count != edges && !reading.is_tree()))) return;
  if (reading.is_tree() || is_swapped) {
    if (reading.knows("1") && reading.knows(std::to_string(count + 1))) return;  // Past the count.
    const auto skip = fmt::format("--skip-lines {0} if line {0} counts nodes and edges", row.line);
    throw InputError(ambiguity(skip, "--format edges if it is an edge"));
  }
  reading = std::move(rest);
  reading.notes.push_back(fmt::format("line {} is skipped as a line of counts", row.line));
}

/// A leaf that begins a later row with the only word among numbers may be a total in any language.
void doubt_total(Reading& reading) {
  const auto& [nodes, edges, names] = reading.list;
  auto words = std::views::iota(Node{0}, nodes) |
               std::views::filter([&](Node node) { return !is_number(reading.list.names[node]); });
  const Node word = std::ranges::distance(words) == 1 ? words.front() : 0;
  if (word < 2 || std::ranges::count(edges, word, &Edge::first) != 1) return;
  if (std::ranges::count(edges, word, &Edge::second) > 0 || !reading.is_tree()) return;
  reading.fault = quote(names[word]) + " may begin a total; delete its row, or pass --format edges";
}

/// ` # ` belongs to a name. If it starts a comment instead, that may give another tree.
void doubt_hash(Reading& reading, const ReadOptions& options) {
  Rows rows = reading.rows;
  if (rows.separator == ' ' || rows.rest.find(" # ") == nowhere) return;
  rows.ends_at_hash = true;
  const Reading other = read_columns({.data = rows, .choices = {reading.columns}}, options);
  if (!other.is_tree() || other.list.edges == reading.list.edges) return;
  reading.fault = ambiguity("--format edges if \" # \" starts a comment", "--format csv");
}

}  // namespace

Tree read_table(Rows start, std::string_view format, const ReadOptions& options) {
  start.find_separator();
  if (format == "adjacency") {
    start.note_comments(options.note);
    return Tree(parse_adjacency(start), options.port_seed);
  }
  const Layout layout = find_layout(start, options);
  Reading reading = read_columns(layout, options);
  const auto [a, b] = reading.columns.at;
  const bool is_open = format == "auto" && !options.columns;
  if (is_open && layout.headers == 0 && !options.skip_lines) skip_counts(reading, options);
  if (format == "auto") doubt_total(reading);
  if (format == "auto" || format == "parents") doubt_hash(reading, options);
  const std::string heading = std::to_string(layout.heading_line);
  if (heading != "0") options.note("the edges start after the title or header on line " + heading);
  reading.rows.note_comments(options.note);
  std::ranges::for_each(reading.notes, options.note);
  const bool is_wide = reading.width > 2;
  if (is_wide) options.note(fmt::format("only columns {} and {} are read", a + 1, b + 1));
  std::optional<Tree> tree;
  try {
    if (reading.fault.empty()) tree.emplace(std::move(reading.list), options.port_seed);
  } catch (const InputError& error) {
    reading.fault = error.what();
  }
  const bool is_sure = !is_open || (tree && !is_wide) || reading.width <= layout.headers || b > 1;
  std::string other = is_sure ? "" : other_list(reading.rows, tree.has_value());
  if (tree && other.empty()) return *std::move(tree);
  if (heading != "0" && !other.empty()) other = "--skip-lines " + heading + " " + other;
  if (tree) throw InputError(ambiguity("--format edges if a row is one edge", other));
  if (!other.empty()) throw InputError("as an edge list, " + reading.fault + "; pass " + other);
  if (is_wide && !options.columns) reading.fault += "; --columns A,B reads other columns";
  if (!reading.columns.parent && reading.fault.find("self-loop") != nowhere) {
    reading.fault += "; with --format parents, the root may be its own parent";
  }
  if (Row row; heading == "0" && start.next(row) && !start.mentions({a, b}, {row[a], row[b]})) {
    reading.fault += fmt::format("; if line {0} is a header, pass --skip-lines {0}", row.line);
  }
  throw InputError(reading.fault);
}

}  // namespace dualmem::trees
