// Rows of text, split into fields as spreadsheets, R and NetworkX write them.
#include "trees/read/formats.hpp"

namespace dualmem::trees {
namespace {

/// Inside double quotes, two of them stand for one, and a line break is text. A field that spans
/// lines must end at its quote, so that a stray quote cannot swallow rows.
std::string take_quoted(Rows& rows, std::string_view& line, Row& row) {
  std::string field;
  take(line, 1);
  while (true) {
    field += take(line, line.find('"'));
    if (line.empty() && !rows.rest.empty() && !row.is_comment) {
      field += '\n';
      line = rows.take_line();
    } else if (line.starts_with("\"\"")) {
      field += take(line, 2)[0];
    } else {
      row.has_open_quote |=
          take(line, 1).empty() || (field.find('\n') != nowhere && !line.empty() &&
                                    line[0] != rows.separator && leading_space(line) == 0);
      return field;
    }
  }
}

/// Where an unquoted field ends. NetworkX writes a tuple as `(0, 1)`, which is one name.
std::size_t field_end(const Rows& rows, std::string_view line) {
  const bool is_tuple = line.starts_with('(') && line.substr(0, 1000).find(')') != nowhere;
  std::size_t at = 0;
  for (int depth = 0; at < line.size() && (depth > 0 || line[at] != rows.separator); ++at) {
    if (is_tuple) depth += line[at] == '(' ? 1 : line[at] == ')' && depth > 0 ? -1 : 0;
    if (static_cast<signed char>(line[at]) > ' ' || depth > 0) continue;
    const bool is_cut = rows.ends_at_hash && line.substr(at + 1).starts_with("# ");
    if (leading_space(line.substr(at)) != 0 && (rows.separator == ' ' || is_cut)) break;
  }
  return at;
}

/// A separator has ended the field inside brackets or single quotes.
bool is_unclosed(std::string_view field, std::string_view after) {
  const bool opens = field.starts_with('\'') && !field.ends_with('\'');
  if (opens && (after.find("' ") != nowhere || after.ends_with('\''))) return after[0] == ' ';
  if (field.size() < 3 || field.find('(') == nowhere) return false;
  return std::ranges::count(field, '(') > std::ranges::count(field, ')');
}

bool starts_comment(const Rows& rows, std::string_view text) {
  if (text.starts_with("```")) return true;  // Markdown's fence.
  if (text.empty() || (text[0] != '#' && text[0] != '%') || is_cell_error(text)) return false;
  if (text.size() > 1 && text[1] == rows.separator && text[1] > ' ') return false;  // #,from,to
  if (!rows.allows_marks) return true;
  if (rows.separator != ' ') return text.find(rows.separator) == nowhere;
  take(text, text.find_first_not_of("#%"));
  return text.empty() || leading_space(text) != 0;
}

bool ends_row(const Rows& rows, std::string_view text) {
  if (rows.separator != ' ') return rows.ends_at_hash && text.starts_with("# ");
  return text.starts_with('#') && starts_comment(rows, text);
}

void split(Rows& rows, Row& row) {
  std::string_view line = row.text = rows.take_line();
  const bool has_spaces = rows.separator == ' ';
  row.line = rows.line;
  row.fields.clear();
  row.unquoted.clear();
  row.is_comment = starts_comment(rows, trim_front(line));
  row.is_cut = row.has_dictionary = row.has_open_quote = false;
  row.trailing_comment = {};
  const auto is_plain = [&](signed char c) { return c > ')' && c != rows.separator && c != '{'; };
  while (!line.empty() && row.fields.size() <= max_tree_nodes) {
    // Most fields need none of the rules below.
    const std::size_t plain = std::ranges::find_if_not(line, is_plain) - line.begin();
    if (plain > 0 && (plain == line.size() || line[plain] == rows.separator)) {
      row.fields.emplace_back(take(line, plain + 1).data(), plain);
      continue;
    }
    while (leading_space(line) != 0 && (has_spaces || line[0] != rows.separator)) {
      take(line, leading_space(line));
    }
    row.has_dictionary = row.fields.size() >= 2 && line.starts_with('{');
    row.is_cut |= row.has_dictionary && has_spaces && row.fields.size() > 2;
    if (!row.fields.empty() && ends_row(rows, line)) row.trailing_comment = line;
    if (row.has_dictionary || !row.trailing_comment.empty()) break;
    const bool is_quoted = line.starts_with('"');
    if (is_quoted) row.unquoted.push_front(take_quoted(rows, line, row));
    const std::string_view bare = take(line, field_end(rows, line));
    row.is_cut |= row.fields.size() < 2 && !rows.allows_marks && is_unclosed(trim(bare), line);
    row.fields.push_back(trim(is_quoted ? row.unquoted.front() += bare : bare));
    if (!has_spaces) take(line, 1);
  }
  require_at_most(row.fields.size(), max_tree_nodes, "fields in a row");
  while (!row.fields.empty() && row.fields.back().empty()) row.fields.pop_back();
}

/// The share of the first rows that the separator splits. The very first may be a title.
double share_split(Rows rows) {
  int count = 0;
  int split = 0;
  bool has_header = false;
  for (Row row; count < 50 && rows.next(row); ++count) {
    const std::string_view front = row.text.substr(0, row.text.find(rows.separator));
    const bool is_whole = front == row.text;
    const std::size_t space = trim(front).find(' ');
    if (count > 0 && rows.separator == '\t' && is_whole && space != nowhere) return 0;
    if (count == 0 && is_whole && space == nowhere && front.find('|') != nowhere) return 0;
    // Between spaces, it may stand in quotes, in a dictionary, or in a comment's prose.
    const bool is_spaced =
        rows.ends_at_hash || row.text.find(' ', front.size()) == front.size() + 1;
    const bool is_prose = !has_header && !rows.allows_marks && is_spaced &&
                          front.find(" #", trim(front).find_first_of(" |") + 1) != nowhere;
    const std::size_t close = row.text.starts_with('"') ? row.text.find('"', 1) : nowhere;
    const bool is_quoted = close != nowhere && row.text.substr(close).starts_with("\" ") &&
                           row.text.find_first_not_of(' ', close + 1) != front.size();
    const bool is_inside = is_prose || front.find('{', 1) != nowhere || is_quoted;
    const bool is_cut = row.has_open_quote || row.text.ends_with(rows.separator);
    const bool splits = !is_whole && !is_inside && (row.fields.size() > 1 || is_cut);
    if (count == 0) has_header = splits && space == nowhere;
    split = (count <= 1 ? 0 : split) + (splits ? 1 : 0);
  }
  return split / std::max(count - 1.0, 1.0);
}

}  // namespace

std::string_view Rows::take_line() {
  const std::string_view text = take(rest, rest.find('\n'));
  take(rest, 1);
  ++line;
  return text;
}

void Rows::find_separator() {
  Rows below = *this;
  if (Row row; below.next(row) && row.text.size() == 5 && row.text.starts_with("sep=")) {
    *this = below;
    separator = row.text.back();
    return;
  }
  double most = 0.499;
  for (const char candidate : {'\t', ';', ',', '|'}) {
    const double share = share_split({rest, candidate, allows_marks, ends_at_hash});
    if (share > most) separator = candidate;
    most = std::max(most, share);
  }
}

bool Rows::next(Row& row, bool or_comment) {
  while (!rest.empty()) {
    split(*this, row);
    if (row.is_comment || !row.trailing_comment.empty()) last_comment = line;
    if (last_comment == line) ++comments;
    if (!row.fields.empty() && (or_comment || !row.is_comment)) return true;
  }
  return false;
}

void Rows::note_comments(const Note& note) const {
  if (comments > 0) note(fmt::format("comments skipped: {}, to line {}", comments, last_comment));
}

}  // namespace dualmem::trees
