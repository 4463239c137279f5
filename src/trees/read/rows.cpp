#include "trees/read/rows.hpp"

namespace dualmem::trees {
namespace {

constexpr std::size_t most_fields = 64;  // Later ones can only be attributes.
constexpr std::size_t sampled_rows = 50;

/// Reads a field that starts with a double quote; inside it, two of them stand for one.
std::string take_quoted(std::string_view& line, bool& is_open) {
  std::string field;
  take(line, 1);
  while (true) {
    field += take(line, line.find('"'));
    is_open = take(line, 1).empty();
    if (!line.starts_with('"')) return field;
    field += take(line, 1);
  }
}

/// Where an unquoted field ends. NetworkX writes a tuple as `(0, 1)`, which is one name.
std::size_t field_end(std::string_view line, char separator) {
  std::size_t depth = 0;
  const bool is_tuple = line.starts_with('(') && line.find(')') != nowhere;
  for (std::size_t i = 0; i < line.size(); ++i) {
    if (is_tuple && line[i] == '(') ++depth;
    if (depth > 0) {
      depth -= line[i] == ')' ? 1 : 0;
    } else if (leading_space(line.substr(i)) != 0) {
      if (separator == ' ' || line[i] == separator || line.substr(i + 1).starts_with("# "))
        return i;
    } else if (line[i] == separator) {
      return i;
    }
  }
  return line.size();
}

void split(std::string_view line, char separator, Row& row) {
  row.fields.clear();
  row.has_dictionary = false;
  row.has_open_quote = false;
  while (!line.empty() && row.fields.size() < most_fields) {
    while (!line.starts_with(separator == '\t' ? '\t' : '\n') && leading_space(line) != 0) {
      take(line, leading_space(line));
    }
    if (separator == ' ' && line.starts_with('#') && !starts_with_cell_error(line)) break;
    row.has_dictionary = row.fields.size() >= 2 && line.starts_with('{');
    if (row.has_dictionary) break;
    std::string field = line.starts_with('"') ? take_quoted(line, row.has_open_quote) : "";
    field += take(line, field_end(line, separator));
    row.fields.emplace_back(trim(field));
    if (separator != ' ' && !take(line, 1).starts_with(separator)) break;
  }
  while (!row.fields.empty() && row.fields.back().empty()) row.fields.pop_back();
}

}  // namespace

Rows::Rows(std::string_view text, std::uint64_t skip_lines) : lines_(text) {
  for (Lines ahead = lines_; ahead.next() && ahead.number() <= skip_lines;) lines_ = ahead;
  Lines ahead = lines_;
  const std::string_view first = ahead.next().value_or("");
  if (first.size() == 5 && first.starts_with("sep=")) {
    separator_ = first.back();
    lines_ = ahead;
  } else {
    separator_ = guess_separator();
  }
}

char Rows::guess_separator() const {
  std::vector<std::string_view> sample;
  for (Lines ahead = lines_; sample.size() < sampled_rows;) {
    const auto line = ahead.next();
    if (!line) break;
    // A dictionary or a comment may hold any separator.
    sample.push_back(line->substr(0, std::min(line->find('{', 1), line->find(" #"))));
  }
  if (sample.size() > 1) sample.erase(sample.begin());  // It may be a title.
  Row row;
  char best = ' ';
  std::size_t most_split = 0;
  for (const char separator : {'\t', ';', ',', '|'}) {
    std::size_t count = 0;
    for (const std::string_view line : sample) {
      split(line, separator, row);
      // In `(0, 0) (0, 1)` and `"a, b" c` the separator is the space.
      count += row.fields.size() >= 2 || trim(line).ends_with(separator) ? 1 : 0;
    }
    if (count > most_split && 2 * count >= sample.size()) {
      best = separator;
      most_split = count;
    }
  }
  const auto has_only_spaces = [](std::string_view line) {
    return line.find('\t') == nowhere && trim(line).find(' ') != nowhere;
  };
  const bool mixes_spaces =
      best == '\t' && std::any_of(sample.begin(), sample.end(), has_only_spaces);
  return mixes_spaces ? ' ' : best;
}

bool Rows::next(Row& row) {
  while (const auto line = lines_.next()) {
    row.line = lines_.number();
    split(*line, separator_, row);
    if (!row.fields.empty()) return true;
  }
  return false;
}

}  // namespace dualmem::trees
