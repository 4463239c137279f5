// Dropping a row that is really an edge could turn a forest into a tree, so the first rows count as
// a title or a header only on evidence: their words name no node further down, and they are known
// headers, or every later name is a number.
#include "trees/read/formats.hpp"

namespace dualmem::trees {
namespace {

constexpr int no_pair = 20;
constexpr std::array<std::string_view, 11> no_ends{
    "#", "id", "index", "idx", "unnamed: 0", "row", "edge", "edge_id", "weight", "length", "type"};

/// `parentId` and `Parent ID` are the role "parent" and the rest "id".
struct Header {
  std::string_view role;
  std::string rest;
  [[nodiscard]] bool is_node() const { return is_one_of(role, {"node", "vertex", "id", "name"}); }
  /// 0 if the column identifies a node, 1 if it names one, 2 if it may only describe one.
  [[nodiscard]] int grade() const {
    if (is_one_of(rest, {"", "id", "node", "nodeid", "vertex", "vertexid", "1", "2"})) return 0;
    return is_one_of(rest, {"name", "nodename", "label", "s"}) ? 1 : 2;
  }
};

Header parse_header(std::string_view text) {
  std::string whole = to_lower(text);
  std::erase_if(whole, [](unsigned char c) { return c < 0x80 && std::isalnum(c) == 0; });
  for (const std::string_view role :
       {"source", "target", "from", "to", "parent", "child", "src", "dst", "destination", "dest",
        "head", "tail", "node", "vertex", "id", "name"}) {
    if (!whole.starts_with(role) && !whole.ends_with(role)) continue;
    const bool leads = whole.starts_with(role);
    Header header{role, whole.substr(leads ? role.size() : 0, whole.size() - role.size())};
    const bool is_word = text.find_first_of(" _.12") == role.size() ||
                         text.find_first_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ", 1) == role.size();
    if (header.grade() < 2 || (leads && is_word)) return header;
  }
  return {"", whole};
}

/// From partners that identify nodes, at 0, down to a parent with just any column.
int rank(const Header& a, const Header& b) {
  const int grade = std::max(a.grade(), b.grade());
  const bool are_partners = is_one_of(fmt::format("{} {}", a.role, b.role),
                                      {"source target", "from to", "parent child", "src dst"});
  if (are_partners && (grade < 2 || a.rest == b.rest)) return grade < 2 ? grade : 3;
  if (a.is_node() && a.role == b.role && a.rest == "1" && b.rest == "2") return 1;
  if (a.role == "parent" && b.is_node() && grade < 2) return id_and_parent;
  if (a.role == "parent" && b.role.empty()) return a.rest == b.rest && grade > 0 ? 3 : no_pair - 1;
  if (a.role.empty() || b.role.empty() || (a.role == b.role && !a.is_node())) return no_pair;
  return 4 + grade + (a.is_node() ? 3 : 0) + (b.is_node() ? 3 : 0);
}

/// The two columns that --columns names, or else the pairs whose headers fit best.
std::vector<Columns> named_columns(const Row& row, const Row& wanted) {
  std::vector<Header> headers(std::min<std::size_t>(row.fields.size(), 256));
  for (std::size_t at = 0; at < headers.size(); ++at) headers[at] = parse_header(row[at]);
  const auto is = [&](std::size_t at, int end) { return to_lower(row[at]) == wanted[end]; };
  std::vector<Columns> pairs;
  int best = no_pair - 1;
  for (std::size_t a = 0; a < headers.size(); ++a) {
    for (std::size_t b = a + 1; b < headers.size(); ++b) {
      int fit = std::min(rank(headers[a], headers[b]), rank(headers[b], headers[a]));
      const bool has_key = a == 0 && headers[a].role.empty() && headers[a].rest.ends_with("id");
      if (has_key && headers[b].role == "parent" && headers[b].rest == "id") fit = id_and_parent;
      if (!wanted[0].empty()) fit = (is(a, 0) && is(b, 1)) || (is(b, 0) && is(a, 1)) ? 0 : no_pair;
      pairs.push_back({{a, b}, {}, fit});
      if (headers[a].role == "parent") pairs.back().parent = 0;
      if (headers[b].role == "parent") pairs.back().parent = 1;
      best = std::min(best, fit);
    }
  }
  std::erase_if(pairs, [&](const Columns& pair) { return pair.rank > std::max(best, 1); });
  pairs.resize(std::min<std::size_t>(pairs.size(), 8));
  return pairs;
}

bool starts_with_index(Rows rows) {
  Row row;
  const auto first = rows.next(row) ? whole_number(row[0]) : std::nullopt;
  return first && (!rows.next(row) || whole_number(row[0]) > first);
}

/// The first two columns whose headers are not those of an index or an attribute, if any is.
std::vector<Columns> other_columns(const Row& row, const Rows& below) {
  std::vector<std::size_t> left;
  for (std::size_t at = row[0].empty() ? 1 : 0; at < row.fields.size(); ++at) {
    if (std::ranges::count(no_ends, to_lower(row[at])) == 0) left.push_back(at);
  }
  const bool is_plain = left.size() < 2 || left.size() == row.fields.size() ||
                        (left[1] == 1 && below.separator == ' ');
  if (is_plain || below.mentions({0, 1}, {row[0], row[1]})) return {};
  const Columns ends{{left[0], left[1]}};
  return to_lower(row[0]) == "id" ? std::vector{Columns(), ends} : std::vector{ends};
}

/// The choices if `row` is the header of the rows below, and otherwise none.
std::vector<Columns> header_columns(const Row& row, const Rows& below, const Row& wanted) {
  std::vector<Columns> choices = named_columns(row, wanted);
  // pandas writes an empty header over its index, and R none over its row names.
  Row next;
  Rows(below).next(next);
  const bool lacks_one = row.fields.size() > 1 && next.fields.size() == row.fields.size() + 1;
  const bool is_from_r = lacks_one && row.text[0] == '"' && next.text[0] == '"';
  const bool has_r_names = is_from_r ? !is_number(row[0]) : row[0] == "V1" && row[1] == "V2";
  if (choices.empty() && wanted[0].empty()) choices = other_columns(row, below);
  if (choices.empty() && wanted[0].empty() && has_r_names && next.line > 0) choices = {{}};
  if (choices.empty() || row.has_dictionary) return {};
  if (is_from_r || (lacks_one && starts_with_index(below))) {
    // Unless R's quotes stand around numbers, the column without a header may also be the last.
    const std::vector<Columns> unshifted = choices;
    for (Columns& columns : choices) columns.at = {columns.at[0] + 1, columns.at[1] + 1};
    if (is_from_r && whole_number(next[0])) return choices;
    choices.insert(choices.begin(), unshifted.begin(), unshifted.end());
  }
  if (!wanted[0].empty() || row[0].empty()) return choices;
  // "node1 node2" is an edge where the other names are "node3" and the like.
  const std::array names{row[choices[0].at[0]], row[choices[0].at[1]]};
  const std::string_view stem = names[0].substr(0, names[0].find_first_of("0123456789"));
  const auto recurs = [&](std::string_view name) {
    if (name == names[0] || name == names[1]) return true;
    return stem != names[0] && name.starts_with(stem) && whole_number(name.substr(stem.size()));
  };
  if (below.any_name(choices[0].at[0], choices[0].at[1], recurs)) choices.clear();
  return choices;
}

Layout find_heading(const Rows& start, const Row& wanted) {
  Layout layout{start};
  Rows below = start;
  Row row;
  for (int count = 0; count < 5 && below.next(row); ++count) {
    const std::vector<Columns> choices = header_columns(row, below, wanted);
    if (!choices.empty()) return {below, row.fields.size(), choices};
    if (row.has_dictionary || (is_number(row[0]) && is_number(row[1]))) break;
    if (below.separator != ' ' && whole_number(row[0])) break;
    if (below.mentions({0, 1}, {row[0], row[1]}) || !below.any_name(0, 1, is_any)) break;
    const bool is_phrase = count == 0 && row.fields.size() == 1 && below.separator != ' ' &&
                           row[0].find(' ') != nowhere && row.trailing_comment.empty();
    if (is_phrase || !below.any_name(0, 1, std::not_fn(is_number))) layout.data = below;
  }
  return layout;
}

}  // namespace

Layout find_layout(const Rows& start, const ReadOptions& options) {
  Row wanted;
  const std::string lower = to_lower(options.columns.value_or(""));
  Rows{lower, ',', true}.next(wanted);
  const std::uint64_t from = whole_number(wanted[0]).value_or(0);
  const std::uint64_t to = whole_number(wanted[1]).value_or(0);
  if (options.columns && (wanted.fields.size() != 2 || from == 0 || to == 0 || from == to)) {
    Layout layout = find_heading(start, wanted);
    if (layout.headers > 0 && wanted.fields.size() == 2 && !wanted[0].empty()) return layout;
    throw InputError("--columns " + quote(*options.columns) +
                     " is neither two headers of this file nor two positions from 1, as in 2,3");
  }
  Layout layout = options.skip_lines ? Layout{start} : find_heading(start, {});
  const Columns given{{std::min(from, to) - 1, std::max(from, to) - 1}};
  const auto known = std::ranges::find(layout.choices, given.at, &Columns::at);
  if (options.columns) layout.choices = {known == layout.choices.end() ? given : *known};
  Rows below = layout.data;
  Row row;
  if (options.columns || layout.headers > 0 || options.format != "auto") return layout;
  if (!below.next(row) || row[2].empty() || is_number(row[1])) return layout;
  // An index may stand before the ends, or a relation between them.
  if (!is_number(row[2]) && starts_with_index(layout.data)) layout.choices.push_back({{1, 2}});
  const auto differs = [&](auto name) { return name != row[1]; };
  if (!below.any_name(1, nowhere, differs)) layout.choices.push_back({{0, 2}});
  return layout;
}

}  // namespace dualmem::trees
