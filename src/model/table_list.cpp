#include "model/table_list.hpp"

#include <cctype>
#include <utility>

#include "model/notation.hpp"
#include "support/text_view.hpp"

namespace dualmem {
namespace {

/// Each further line has the whole text parsed again, so a run of unfinished lines must end.
constexpr std::size_t max_wrapped_bytes = 4096;

using Equations = std::span<const Equation>;

bool same_entry(const Equation& a, const Equation& b) {
  return a.state == b.state && a.symbol == b.symbol;
}

bool overlap(Equations a, Equations b) {
  return std::find_first_of(a.begin(), a.end(), b.begin(), b.end(), same_entry) != a.end();
}

ListedTable listed(Equations equations) {
  try {
    return {equations.front().line, table_of(equations), ""};
  } catch (const InputError& error) {
    return {equations.front().line, std::nullopt, error.what()};
  }
}

std::string_view without_comment(std::string_view line) {
  const bool is_fence = line.starts_with("```") && line.find('`', 3) == nowhere;
  return is_fence ? "" : line.substr(0, std::min(line.find_first_of("#%"), line.find("//")));
}

/// Without Markdown's emphasis, and the quotes and separators of a spreadsheet's single column.
std::string_view unpadded(std::string_view text) {
  constexpr std::string_view padding = " \t\f\",;`*";
  take(text, text.find_first_not_of(padding));
  return text.substr(0, text.find_last_not_of(padding) + 1);
}

/// A dash, a digit or a letter may begin a table, so it is a list's mark only before a space.
std::string_view without_list_marks(std::string_view text) {
  if (text.starts_with("\\item[")) text.remove_prefix(text.find('['));
  while (const std::size_t length = list_mark_length(text)) {
    const std::string_view rest = text.substr(length);
    const bool may_be_table = text[length - 1] == '-' || std::isalnum(text[length - 1] & 0xFF) != 0;
    const bool is_name = rest.empty() && std::isalpha(text[0] & 0xFF) != 0 && text.back() != ')';
    if (is_name || (may_be_table && leading_space(rest) == 0)) break;
    text = unpadded(trim(rest));
  }
  return text;
}

bool is_blank(std::string_view content) {
  return content.starts_with("\\begin{") || content.starts_with("\\end{") ||
         plain_spelling(content).empty();
}

/// Drops `+SETTING` from the end, if it is there.
bool take_setting(std::string_view& text, std::string_view setting) {
  const std::size_t plus = text.rfind('+');
  if (plus == nowhere || plain_spelling(text.substr(plus + 1)) != setting) return false;
  text = text.substr(0, plus);
  return true;
}

}  // namespace

Agent parse_agent(std::string_view text) {
  const bool stops = take_setting(text, "stops");
  const bool is_clean = take_setting(text, "clean");
  const std::size_t slash = text.find('/');
  Agent agent(parse_table(text.substr(0, slash)));
  if (slash != nowhere) {
    agent.endpoints = parse_endpoint_rule(text.substr(slash + 1), agent.table.table_class());
  }
  agent.table.stops = stops;
  return on_memory(agent, is_clean ? Memory::clean : Memory::dirty);
}

ListedTable listed_agent(std::string_view text, std::size_t line) {
  try {
    return {line, parse_agent(text), ""};
  } catch (const InputError& error) {
    return {line, std::nullopt, error.what()};
  }
}

void TableListReader::read_line(std::string_view line) {
  ++line_;
  const std::string_view text = without_comment(line);
  if (unfinished_ && is_blank(text)) {
    unfinished_->is_above_blank = true;
    return;
  }
  if (unfinished_ && continue_entry(text)) return;
  abandon_entry();
  const std::string_view content = without_list_marks(unpadded(text));
  if (is_blank(content)) return end_paragraph();
  if (!has_equations(content) && !is_one_of(plain_spelling(content), {"r3", "r_3"})) {
    end_paragraph();
    return read_short_table(unpadded(text));
  }
  try {
    read_equations(std::string(content) + (trim(text).ends_with(',') ? "," : ""), line_);
  } catch (const InputError& error) {
    spoil({line_, std::nullopt, error.what()});
  }
}

void TableListReader::finish() {
  abandon_entry();
  end_paragraph();
  end_table();
}

/// Raises InputError unless the text is whole entries, or ends inside one.
void TableListReader::read_equations(const std::string& text, std::size_t line) {
  try {
    for (Equation equation : parse_equations(text)) {
      equation.line = line;
      paragraph_.push_back(equation);
    }
    unfinished_.reset();
  } catch (const UnfinishedEntry& error) {
    unfinished_ = {text, {line, std::nullopt, error.what()}};
  }
}

bool TableListReader::continue_entry(std::string_view text) {
  if (unfinished_->text.size() > max_wrapped_bytes) return false;
  take(text, text.find_first_not_of("> \t"));  // A quotation's marks begin every line.
  try {
    read_equations(unfinished_->text + " " + std::string(text), unfinished_->failure.line);
    return true;
  } catch (const InputError&) {
    return false;
  }
}

void TableListReader::abandon_entry() {
  if (!unfinished_) return;
  spoil(unfinished_->failure);
  if (unfinished_->is_above_blank) end_paragraph();
  unfinished_.reset();
}

void TableListReader::spoil(const ListedTable& failure) {
  paragraph_is_spoilt_ = true;
  visit_(failure);
}

/// A dash also stands for an open entry, so the line is first tried as it is.
void TableListReader::read_short_table(std::string_view content) {
  ListedTable read = listed_agent(content, line_);
  const std::string_view item = without_list_marks(content);
  if (!read.agent && item != content) read = listed_agent(item, line_);
  if (!read.agent && item.find_first_of(",;\t") != nowhere) {
    read.error += "; a line holds one table, and # must come before anything else on it";
  }
  if (read.agent) end_table();
  visit_(read);
}

void TableListReader::end_paragraph() {
  if (overlap(table_, paragraph_)) end_table();
  table_.insert(table_.end(), paragraph_.begin(), paragraph_.end());
  table_is_spoilt_ |= std::exchange(paragraph_is_spoilt_, false) && !paragraph_.empty();
  paragraph_.clear();
}

void TableListReader::end_table() {
  if (!table_.empty() && !table_is_spoilt_) hand_over(table_);
  table_.clear();
  table_is_spoilt_ = false;
}

/// A repeated entry begins the next table only if that leaves none of them incomplete.
void TableListReader::hand_over(Equations equations) const {
  std::vector<ListedTable> tables;
  for (Equations rest = equations; !rest.empty();) {
    std::size_t size = 1;
    while (size < rest.size() && !overlap(rest.first(size), rest.subspan(size, 1))) ++size;
    tables.push_back(listed(rest.first(size)));
    if (!tables.back().agent) return visit_(listed(equations));
    rest = rest.subspan(size);
  }
  for (const ListedTable& table : tables) visit_(table);
}

}  // namespace dualmem
