// Edge lists and tables of parents. Where a file allows several readings, each is made, and one is
// taken only if no other gives a different tree.
#include <utf8proc.h>

#include <map>

#include "support/bytes.hpp"
#include "trees/read/formats.hpp"

namespace dualmem::trees {
namespace {

using Aliases = std::map<std::string, std::string, std::less<>>;  ///< An empty name is no node.

struct Reading {
  Layout layout;
  Columns columns;
  EdgeList list;
  Shape shape;
  Rows end;
  std::vector<std::string> notes;
  std::string fault;      ///< Of the first row that cannot be read.
  std::size_t width = 0;  ///< Of the longest row.
  [[nodiscard]] bool knows(std::string_view name) const { return !!list.names.find(name); }
  [[nodiscard]] bool has(int side, auto test) const {
    return layout.data.any_name(columns.at[side], nowhere, test);
  }
  [[nodiscard]] bool has_ids() const { return columns.parent && columns.rank >= id_and_parent; }
  [[nodiscard]] bool fits() const { return fault.empty() && find_defect(list, shape).empty(); }
};

std::string ambiguity(std::string_view one, std::string_view other) {
  return fmt::format("this is ambiguous: pass {}, or {}", one, other);
}

/// Takes the other reading if only that gives a tree. Two different trees raise the `doubt`.
void weigh(Reading& reading, Reading other, const std::string& doubt) {
  const bool fits = reading.fits();
  if (!other.fits() || (fits && reading.list.edges == other.list.edges)) return;
  if (fits) throw InputError(doubt);
  reading = std::move(other);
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
  return quote(ends[ends[0].empty()]) +
         " stands alone: a forest, a root for --format parents, or a leaf for --format adjacency";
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

Reading read(Layout layout, Columns columns, const Aliases& aliases, const ReadOptions& options) {
  Rows rows = layout.data;
  Reading reading{
      std::move(layout), columns, {.names = Names(rows.rest.size() / 2)}, options.shape};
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
  reading.end = rows;
  const bool starts_so = options.format == "auto" && edges.size() > 1 && edges[0] == Edge{0, 0};
  if (has_root_row || starts_so) drop_own_parent(reading);
  if (merge_directions(reading.list)) reading.notes.emplace_back(merged_note);
  return reading;
}

/// Not prose between spaces, and not an edge that was taken out.
bool may_be_edge(std::string_view first, std::string_view other, const Reading& plain) {
  if (plain.end.separator == ' ' || first.size() < 2 || other.empty()) return false;
  std::string bare(trim_front(first.substr(1)));
  std::erase(bare, '"');
  return !plain.knows(bare) || bare == other;
}

/// A row that starts with # or % is a comment, unless the other rows show it to be an edge.
Reading read_marks(Layout layout, Columns columns, const ReadOptions& options) {
  Reading plain = read(layout, columns, {}, options);
  if (plain.end.comments == layout.data.comments) return plain;
  layout.data.allows_marks = true;
  layout.data.ends_at_hash = false;
  const auto marked = [&] { return read(layout, columns, {}, options); };
  if (!find_defect(plain.list, options.shape).empty() && marked().fits()) return marked();
  std::size_t doubtful = 0;  // The line of a comment that may be an edge.
  bool needs_tree = true;    // The doubt holds only if the marks then give a tree.
  const char sign = layout.data.separator == ' ' ? '#' : layout.data.separator;
  Row row;
  for (Rows rows = plain.layout.data; rows.line < plain.end.last_comment && rows.next(row, true);) {
    const std::string_view other = row[columns.at[1]];
    const bool takes_end = other.empty() && row.trailing_comment.find(sign) != nowhere;
    if (row.is_comment ? plain.knows(row[columns.at[0]]) : takes_end) return marked();
    if (!row.is_comment || !may_be_edge(row[0], other, plain)) continue;
    const bool joins = plain.knows(other) || other.starts_with('#');
    if (joins && layout.headers > 0 && row[0][1] != ' ') return marked();
    const bool is_terse = row.line > 1 && row.text.find(' ') == nowhere;
    if ((joins || is_terse) && options.format != "edges") doubtful = row.line;
    needs_tree &= joins ? layout.headers == 0 : !is_terse;
  }
  if (doubtful == 0 || (needs_tree && !marked().fits())) return plain;
  plain.fault = on_line(doubtful, ambiguity("--format edges if it is a comment", "--format csv"));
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
    if (word == "0" && !reading.has_ids() && (parent != 1 || reading.has(0, is_number))) continue;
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
  if (!has_floats && is_plain_ascii(reading.layout.data.rest)) return aliases;
  for (Node node = 0; node < reading.list.nodes; ++node) {
    const std::string_view name = reading.list.names[node];
    if (has_floats && is_float(name)) aliases.emplace(name, name.substr(0, name.size() - 2));
    const std::string form = composed(std::string(name));
    if (form != name && reading.knows(form)) aliases.emplace(name, form);
  }
  return aliases;
}

Reading read_names(const Layout& layout, Columns columns, const ReadOptions& options) {
  Reading written = read_marks(layout, columns, options);
  const Aliases aliases = find_aliases(written, options);
  if (aliases.empty()) return written;
  Reading reading = read(written.layout, columns, aliases, options);
  if (!written.fault.empty()) reading.fault = written.fault;
  const auto& [from, to] = *aliases.begin();
  reading.notes.push_back(quote(from) + " is read as " + (to.empty() ? "no parent" : quote(to)));
  return reading;
}

/// Without a header, columns other than the first two can only raise a doubt.
Reading read_columns(const Layout& layout, const ReadOptions& options) {
  const auto flag = [](auto at) { return fmt::format("--columns {},{}", at[0] + 1, at[1] + 1); };
  const auto best = std::ranges::min_element(layout.choices, {}, &Columns::rank);
  Reading reading = read_names(layout, *best, options);
  for (auto other = best + 1; other != layout.choices.end(); ++other) {
    if (other->rank != best->rank || (layout.headers == 0 && !reading.fits())) continue;
    const std::string doubt = ambiguity(flag(reading.columns.at), flag(other->at));
    weigh(reading, read_names(layout, *other, options), doubt);
  }
  if (reading.columns.at == layout.choices[0].at) return reading;
  // If the columns of names give the same tree as those of ids, the left ones name its nodes.
  Reading left = read_names(layout, layout.choices[0], options);
  return std::move(left.list.edges == reading.list.edges && left.fits() ? left : reading);
}

/// Programming contests put the number of nodes, and often that of edges, above the edges.
Reading read_layout(Rows start, const ReadOptions& options) {
  start.find_separator();
  const Layout layout = find_layout(start, options);
  Reading reading = read_columns(layout, options);
  if (options.format != "auto" || options.columns || options.skip_lines) return reading;
  Rows below = reading.layout.data;
  Row row;
  const std::uint64_t count = below.next(row) ? whole_number(row[0]).value_or(0) : 0;
  const std::size_t edges = reading.list.edges.size();
  if (layout.headers > 0 || row.has_dictionary || count < 2 || edges == 0) return reading;
  if (row.fields.size() == 1 && count - edges <= 1) return read_columns({below}, options);
  const bool is_short = row.fields.size() == 2 || !below.any_name(2, 2, is_any);
  if (!is_short || whole_number(row[1]) != edges - 1) return reading;
  const bool is_no_name = count > edges + (reading.knows("0") ? 0 : 1) && reading.fits();
  const bool is_past = reading.knows("1") && reading.knows(std::to_string(count + 1));
  if ((count != edges && !is_no_name) || (is_past && reading.fits())) return reading;
  const auto skip = fmt::format("--skip-lines {0} if line {0} counts nodes and edges", row.line);
  weigh(reading, read_columns({below}, options), ambiguity(skip, "--format edges"));
  return reading;
}

}  // namespace

EdgeList parse_table(Rows start, const ReadOptions& options) {
  Reading reading = read_layout(start, options);
  const auto is_numbered = [](std::string_view name) {  // `Lot # 7` is never cut.
    return name.substr(0, name.find_last_not_of("0123456789") + 1).ends_with(" # ");
  };
  if (is_one_of(options.format, {"auto", "parents"}) && reading.end.separator != ' ' &&
      start.rest.find(" # ") != nowhere && !reading.has(0, is_numbered) &&
      !reading.has(1, is_numbered)) {
    start.ends_at_hash = true;
    const auto doubt = ambiguity("--format edges if \" # \" starts a comment", "--format csv");
    weigh(reading, read_layout(start, options), doubt);
  }
  const auto& [rows, headers, choices] = reading.layout;
  const auto [a, b] = reading.columns.at;
  if (rows.line > 0) options.note(fmt::format("the edges start after line {}", rows.line));
  reading.end.note_comments(options.note);
  std::ranges::for_each(reading.notes, options.note);
  if (reading.width > 2) options.note(fmt::format("only columns {} and {} are read", a + 1, b + 1));
  if (!reading.fault.empty()) throw InputError(reading.fault);
  const std::string skip = rows.line > 0 ? fmt::format("--skip-lines {} ", rows.line) : "";
  const std::string lists = skip + "--format adjacency or --format parent-array";
  const bool is_wide = reading.width > std::max<std::size_t>(headers, 2) && b == 1;
  if (reading.list.edges.size() + 1 != reading.list.nodes && !reading.fits()) {
    throw InputError(
        find_defect(reading.list, options.shape) + "; if the file is misread, try " +
        (is_wide ? lists + ", " : "") +
        "--skip-lines 1 for a header, --columns A,B, --format parents or --format edges");
  }
  if (is_wide && options.format == "auto" && !options.columns &&
      (looks_like_adjacency(rows, reading.list.names) || looks_like_parent_array(rows))) {
    throw InputError(ambiguity("--format edges if a row is one edge", lists));
  }
  return std::move(reading.list);
}

}  // namespace dualmem::trees
