#include "model/notation.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "model/paper_notation.hpp"
#include "support/error.hpp"
#include "support/text_input.hpp"

namespace dualmem {
namespace {

bool is_digit(char c) { return c >= '0' && c <= '9'; }
bool is_letter(char c) { return c >= 'a' && c <= 'z'; }
bool is_side(char c) { return c == 'l' || c == 'r'; }

std::vector<std::string_view> split_rows(std::string_view text) {
  std::vector<std::string_view> rows;
  for (std::size_t end = 0; (end = text.find('_')) != std::string_view::npos;) {
    rows.push_back(text.substr(0, end));
    text.remove_prefix(end + 1);
  }
  rows.push_back(text);
  return rows;
}

/// Says what a text that is no table seems to be instead.
void refuse_near_miss(const std::string& name, std::string_view text) {
  const bool symbol_and_side = text.size() >= 3 && is_digit(text[0]) && is_side(text[1]);
  if (symbol_and_side && is_letter(text[2])) {
    throw InputError(name +
                     ": this looks like a Busy Beaver machine (symbol, direction, state). An entry "
                     "here is next state, symbol, port, as in A10B00_B11A01");
  }
  if (symbol_and_side) {
    throw InputError(name + ": this looks like a gadget. A table is written like A10B00_B11A01");
  }
  if (std::all_of(text.begin(), text.end(), is_letter)) {
    throw InputError(name +
                     ": neither a table such as A10B00_B11A01 nor one of the names X, Y, Z, R, Q "
                     "and rotor");
  }
}

TableClass class_of_rows(const std::string& name, const std::vector<std::string_view>& rows) {
  for (std::size_t row = 0; row < rows.size(); ++row) {
    if (rows[row].empty() || rows[row].size() % 3 != 0) {
      throw InputError(fmt::format(
          "{}, row {}: {} characters do not make entries of three, such as B01; rows are joined "
          "by _",
          name, row + 1, rows[row].size()));
    }
    if (rows[row].size() != rows[0].size()) {
      throw InputError(
          fmt::format("{}, row {}: every row needs one entry per symbol, but row 1 "
                      "has {} and this one has {}",
                      name, row + 1, rows[0].size() / 3, rows[row].size() / 3));
    }
  }
  const std::size_t symbols = rows[0].size() / 3;
  if (rows.size() > max_states || symbols > max_symbols || rows.size() * symbols > max_entries) {
    throw InputError(fmt::format(
        "{}: {} states and {} symbols are past the limit of {} states, {} symbols and {} entries",
        name, rows.size(), symbols, max_states, max_symbols, max_entries));
  }
  return {static_cast<unsigned>(rows.size()), static_cast<unsigned>(symbols)};
}

std::optional<Entry> parse_entry(const std::string& place, std::string_view text, TableClass in) {
  if (text == "---") return std::nullopt;
  if (!is_letter(text[0]) || !is_digit(text[1])) {
    throw InputError(fmt::format("{}: {} is not a state letter, a symbol and a port, such as B01",
                                 place, quote(text)));
  }
  const Entry entry{static_cast<State>(text[0] - 'a'), static_cast<Symbol>(text[1] - '0'),
                    static_cast<Port>(text[2] - '0')};
  if (entry.next >= in.states) {
    throw InputError(fmt::format("{}: state {} needs {} rows joined by _, and the table has {}",
                                 place, state_letter(entry.next), entry.next + 1, in.states));
  }
  if (entry.written >= in.symbols) {
    throw InputError(fmt::format("{}: symbol {} needs {} entries in a row, and each has {}", place,
                                 entry.written, entry.written + 1, in.symbols));
  }
  if (entry.port > 1) {
    throw InputError(fmt::format("{}: the port is 0 or 1, not {}", place, quote(text.substr(2))));
  }
  return entry;
}

Table parse_entries(std::string_view text) {
  const std::string name = "table " + quote(text);
  const std::string squeezed = plain_spelling(text);
  refuse_near_miss(name, squeezed);
  const std::vector<std::string_view> rows = split_rows(squeezed);
  Table table(class_of_rows(name, rows));
  for (unsigned i = 0; i < table.size(); ++i) {
    const std::size_t column = i % table.symbols();
    table[i] = parse_entry(fmt::format("{}, entry {}", name, i + 1),
                           rows[i / table.symbols()].substr(3 * column, 3), table.table_class());
  }
  return table;
}

bool have_same_shape(std::string_view a, std::string_view b) {
  return std::ranges::equal(a, b, [](char x, char y) { return (x == '_') == (y == '_'); });
}

}  // namespace

const std::vector<NamedTable>& named_tables() {
  static const std::vector<NamedTable> tables{
      {"X", parse_entries("A10B00_B11A01")}, {"Y", parse_entries("A10B00_A11B01")},
      {"Z", parse_entries("B10B01_B11A00")}, {"R", parse_entries("B10A01_A11B00")},
      {"Q", parse_entries("B00A00_A11B01")}, {"rotor", parse_entries("A10A01_B10B01")}};
  return tables;
}

std::optional<std::string_view> name_of(const Table& table) {
  for (const NamedTable& named : named_tables()) {
    if (named.table == table) return named.name;
  }
  return std::nullopt;
}

Table parse_table(std::string_view text) {
  if (has_equations(text)) return table_of(parse_equations(text));
  const std::string squeezed = plain_spelling(text);
  for (const NamedTable& named : named_tables()) {
    if (to_lower(named.name) == squeezed) return named.table;
  }
  return parse_entries(text);
}

EndpointRule parse_endpoint_rule(std::string_view text, TableClass table_class) {
  const std::string name = "endpoint rule " + quote(text);
  const std::string example = to_string(idle_rule(table_class));
  std::string letters = plain_spelling(text);
  if (!have_same_shape(letters, example)) {
    throw InputError(
        fmt::format("{}: a {} table needs one shaped like {}, with a row for each state and an "
                    "entry for each symbol. An entry is the next state and the symbol written, "
                    "without a port",
                    name, to_string(table_class), example));
  }
  std::erase(letters, '_');
  EndpointRule rule{Table(table_class)};
  for (unsigned i = 0; i < table_class.entries(); ++i) {
    const std::string word = letters.substr(std::size_t{2} * i, 2);
    if (word == "--") continue;
    const Entry entry{static_cast<State>(word[0] - 'a'), static_cast<Symbol>(word[1] - '0')};
    if (entry.next >= table_class.states || entry.written >= table_class.symbols) {
      throw InputError(fmt::format(
          "{}, entry {}: {} is not one of the table's states, A to {}, and symbols, 0 to {}", name,
          i + 1, quote(word), state_letter(table_class.states - 1), table_class.symbols - 1));
    }
    rule.entries[i] = entry;
  }
  return rule;
}

Gadget parse_nodes(std::string_view text, const Agent& agent) {
  const std::string letters = plain_spelling(text);
  const bool is_path = agent.endpoints.has_value();
  const std::string name = (is_path ? "path " : "gadget ") + quote(text);
  if (is_path && letters.size() < 4) {
    throw InputError(name + ": a path has two endpoints; write its nodes like 0E0R1L0E");
  }
  if (letters.empty()) throw InputError("the gadget is empty; write its nodes like 0R0L1R0L");
  Gadget nodes;
  for (std::size_t i = 0; i < letters.size(); i += 2) {
    const auto symbol = static_cast<Symbol>(letters[i] - '0');
    const char side = letters[i + 1];
    const bool is_end = is_path && (i == 0 || i + 2 >= letters.size());
    if (symbol >= agent.table.symbols() || (!is_side(side) && (side != 'e' || !is_end))) {
      throw InputError(fmt::format("{}, node {}: {} is not a symbol from 0 to {} followed by {}",
                                   name, i / 2, quote(letters.substr(i, 2)),
                                   agent.table.symbols() - 1,
                                   is_end ? "E, for an endpoint" : "L or R"));
    }
    nodes.push_back({symbol, side == 'l' ? Side::left : Side::right});
  }
  return is_path ? as_path(std::move(nodes)) : nodes;
}

Gadget parse_gadget(std::string_view text, unsigned symbols) {
  return parse_nodes(text, Table({1, symbols}));
}

std::string to_string(const std::optional<Entry>& entry) {
  if (!entry) return "---";
  return {state_letter(entry->next), digit(entry->written), digit(entry->port)};
}

void append(std::string& text, const Table& table) {
  for (unsigned i = 0; i < table.size(); ++i) {
    if (i != 0 && i % table.symbols() == 0) text += '_';
    text += to_string(table[i]);
  }
}

void append(std::string& text, const Gadget& gadget) {
  for (const Node node : gadget) {
    text += digit(node.symbol);
    text += letter_of(node);
  }
}

std::string to_string(const Table& table) {
  std::string text;
  append(text, table);
  return text;
}

std::string to_string(const EndpointRule& rule) { return map_notation(rule.entries); }

std::string to_string(const Agent& agent) {
  const std::string table = to_string(agent.table);
  return agent.endpoints ? table + "/" + to_string(*agent.endpoints) : table;
}

std::string to_string(const Gadget& gadget) {
  std::string text;
  append(text, gadget);
  return text;
}

std::string to_string(const Adversary& adversary) {
  const std::string text = "(" + to_string(adversary.left) + ")" + to_string(adversary.centre);
  return adversary.has_endpoint() ? text : text + "(" + to_string(adversary.right) + ")";
}

std::string to_string(TableClass table_class) {
  return fmt::format("{}x{}", table_class.states, table_class.symbols);
}

std::string to_string(Outcome outcome) {
  constexpr std::array names{"loops",           "exits-left", "exits-right",
                             "undefined-entry", "unfinished", "explores"};
  return names.at(static_cast<std::size_t>(outcome));
}

std::string map_notation(const Table& table) {
  std::string text;
  for (unsigned i = 0; i < table.size(); ++i) {
    if (i != 0 && i % table.symbols() == 0) text += '_';
    text += to_string(table[i]).substr(0, 2);
  }
  return text;
}

}  // namespace dualmem
