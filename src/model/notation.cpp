#include "model/notation.hpp"

#include "model/paper_notation.hpp"
#include "model/symmetry.hpp"
#include "support/text_view.hpp"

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

/// Takes the characters of one kind from the front.
std::string_view take_while(std::string_view& text, bool (*is_of_kind)(char)) {
  return take(text,
              static_cast<std::size_t>(std::ranges::find_if_not(text, is_of_kind) - text.begin()));
}

/// Any number past the limits is max_states, which is max_symbols too.
unsigned state_number(std::string_view letters) {
  unsigned number = 0;
  for (const char letter : letters)
    number = std::min(26 * number + (letter - 'a' + 1), max_states + 1);
  return number - 1;
}

/// None unless the digits are there and have no leading zero.
std::optional<unsigned> symbol_number(std::string_view digits) {
  if (digits.empty() || (digits.size() > 1 && digits[0] == '0')) return std::nullopt;
  unsigned number = 0;
  for (const char digit : digits) number = std::min(10 * number + (digit - '0'), max_symbols);
  return number;
}

/// The words of one row. Each is dashes, or letters and all that follows up to the next word.
std::vector<std::string_view> split_entries(std::string_view row, std::string_view undefined) {
  std::vector<std::string_view> words;
  while (!row.empty()) {
    std::size_t size = undefined.size();
    if (!row.starts_with(undefined)) {
      const auto* const digits = std::find_if_not(row.begin() + 1, row.end(), is_letter);
      const auto ends_word = [](char c) { return is_letter(c) || c == '-'; };
      size = static_cast<std::size_t>(std::find_if(digits, row.end(), ends_word) - row.begin());
    }
    words.push_back(take(row, size));
  }
  return words;
}

/// None unless the word is a state's letters and a symbol's digits. They may be out of range.
std::optional<Entry> state_and_symbol(std::string_view word) {
  const std::string_view letters = take_while(word, is_letter);
  const std::optional<unsigned> symbol = symbol_number(take_while(word, is_digit));
  if (letters.empty() || !symbol || !word.empty()) return std::nullopt;
  return Entry{static_cast<State>(state_number(letters)), static_cast<Symbol>(*symbol)};
}

/// Raises InputError with a cause that lacks its place.
Entry parse_entry(std::string_view word) {
  std::optional<Entry> entry = state_and_symbol(word.substr(0, word.size() - 1));
  if (!entry) {
    throw InputError(quote(word) + " is not a state letter, a symbol and a port, such as B01");
  }
  if (word.back() != '0' && word.back() != '1') {
    throw InputError("the port is 0 or 1, not " + quote(word.substr(word.size() - 1)));
  }
  entry->port = word.back() == '1' ? 1 : 0;
  return *entry;
}

using Row = std::vector<std::optional<Entry>>;

std::vector<Row> parse_rows(const std::string& name, std::string_view text) {
  std::vector<Row> rows;
  std::size_t entries = 0;
  for (const std::string_view spelled : split_rows(text)) {
    Row& row = rows.emplace_back();
    for (const std::string_view word : split_entries(spelled, "---")) {
      ++entries;
      try {
        row.push_back(word == "---" ? std::nullopt : std::optional(parse_entry(word)));
      } catch (const InputError& error) {
        throw InputError("{}, entry {}: {}", name, entries, error.what());
      }
    }
    if (row.empty()) {
      throw InputError("{}, row {}: it has no entry, such as B01; rows are joined by _", name,
                       rows.size());
    }
    if (row.size() != rows[0].size()) {
      throw InputError(
          "{}, row {}: every row needs one entry per symbol, but row 1 has {} and this one has {}",
          name, rows.size(), rows[0].size(), row.size());
    }
  }
  return rows;
}

Table parse_entries(std::string_view text) {
  const std::string name = "table " + quote(text);
  const std::string squeezed = plain_spelling(text);
  refuse_near_miss(name, squeezed);
  const std::vector<Row> rows = parse_rows(name, squeezed);
  const std::size_t symbols = rows[0].size();
  if (rows.size() > max_states || symbols > max_symbols || rows.size() * symbols > max_entries) {
    throw InputError(
        "{}: {} states and {} symbols are past the limit of {} states, {} symbols and {} entries",
        name, rows.size(), symbols, max_states, max_symbols, max_entries);
  }
  Table table({static_cast<unsigned>(rows.size()), static_cast<unsigned>(symbols)});
  for (unsigned i = 0; i < table.size(); ++i) {
    const std::optional<Entry> entry = table[i] = rows[i / symbols][i % symbols];
    if (entry && entry->next >= rows.size()) {
      throw InputError("{}, entry {}: state {} needs {} rows joined by _, and the table has {}",
                       name, i + 1, state_name(entry->next), entry->next + 1, rows.size());
    }
    if (entry && entry->written >= symbols) {
      throw InputError("{}, entry {}: symbol {} needs {} entries in a row, and each has {}", name,
                       i + 1, entry->written, entry->written + 1, symbols);
    }
  }
  return table;
}

[[noreturn]] void refuse_shape(const std::string& name, TableClass table_class) {
  const std::string example =
      table_class.is_small() ? " shaped like " + to_string(idle_rule(table_class)) + "," : "";
  throw InputError(
      "{}: a {} table needs one{} with a row for each state and an entry for each "
      "symbol. An entry is the next state and the symbol written, without a port",
      name, to_string(table_class), example);
}

void append_state(std::string& text, unsigned state) {
  if (state >= 26) append_state(text, state / 26 - 1);
  text += static_cast<char>('A' + state % 26);
}

void append_symbol(std::string& text, unsigned symbol) {
  if (symbol >= 10) append_symbol(text, symbol / 10);
  text += static_cast<char>('0' + symbol % 10);
}

void append_entry(std::string& text, const std::optional<Entry>& entry, bool with_port) {
  if (!entry) {
    text += with_port ? "---" : "--";
    return;
  }
  append_state(text, entry->next);
  append_symbol(text, entry->written);
  if (with_port) text += entry->port == 0 ? '0' : '1';
}

void append_rows(std::string& text, const Table& table, bool with_ports) {
  for (unsigned i = 0; i < table.size(); ++i) {
    if (i != 0 && i % table.symbols() == 0) text += '_';
    append_entry(text, table[i], with_ports);
  }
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
  const std::string letters = plain_spelling(text);
  const std::vector<std::string_view> rows = split_rows(letters);
  if (rows.size() != table_class.states) refuse_shape(name, table_class);
  EndpointRule rule{Table(table_class)};
  unsigned i = 0;
  for (const std::string_view row : rows) {
    const std::vector<std::string_view> words = split_entries(row, "--");
    if (words.size() != table_class.symbols) refuse_shape(name, table_class);
    for (const std::string_view word : words) {
      const std::optional<Entry> entry = rule.entries[i++] = state_and_symbol(word);
      if (word == "--") continue;
      if (entry && entry->next < table_class.states && entry->written < table_class.symbols)
        continue;
      if (word.size() == 3 && table_class.symbols <= 10) refuse_shape(name, table_class);
      throw InputError(
          "{}, entry {}: {} is not one of the table's states, A to {}, and symbols, 0 to {}", name,
          i, quote(word), state_name(table_class.states - 1), table_class.symbols - 1);
    }
  }
  return rule;
}

Gadget parse_nodes(std::string_view text, const Agent& agent) {
  const std::string letters = plain_spelling(text);
  const bool is_path = agent.endpoints.has_value();
  const std::string name = (is_path ? "path " : "gadget ") + quote(text);
  Gadget nodes;
  for (std::string_view rest = letters; !rest.empty();) {
    const std::string_view digits = take_while(rest, is_digit);
    const std::string_view side = take(rest, 1);
    const unsigned symbol = symbol_number(digits).value_or(max_symbols);
    const bool is_end = is_path && (nodes.empty() || rest.empty());
    if (symbol >= agent.table.symbols() ||
        (side != "l" && side != "r" && (side != "e" || !is_end))) {
      throw InputError("{}, node {}: {} is not a symbol from 0 to {} followed by {}", name,
                       nodes.size(), quote(std::string(digits).append(side)),
                       agent.table.symbols() - 1, is_end ? "E, for an endpoint" : "L or R");
    }
    if (symbol >= fresh_symbols(agent.table)) {
      throw InputError("{}, node {}: on clean memory every node starts with symbol 0", name,
                       nodes.size());
    }
    nodes.push_back({static_cast<Symbol>(symbol), side == "l" ? Side::left : Side::right});
  }
  if (is_path && nodes.size() < 2) {
    throw InputError(name + ": a path has two endpoints; write its nodes like 0E0R1L0E");
  }
  if (nodes.empty()) throw InputError("the gadget is empty; write its nodes like 0R0L1R0L");
  return is_path ? as_path(std::move(nodes)) : nodes;
}

Gadget parse_gadget(std::string_view text, unsigned symbols) {
  return parse_nodes(text, Table({1, symbols}));
}

std::string state_name(unsigned state) {
  std::string name;
  append_state(name, state);
  return name;
}

std::string to_string(const std::optional<Entry>& entry) {
  std::string text;
  append_entry(text, entry, true);
  return text;
}

void append(std::string& text, const Table& table) { append_rows(text, table, true); }

void append(std::string& text, const Gadget& gadget) {
  for (const Node node : gadget) {
    append_symbol(text, node.symbol);
    text += letter_of(node);
  }
}

std::string to_string(Node node) { return std::to_string(node.symbol) + letter_of(node); }

std::string to_string(const Table& table) {
  std::string text;
  append(text, table);
  return text;
}

std::string to_string(const EndpointRule& rule) { return map_notation(rule.entries); }

std::string to_string(const Agent& agent) {
  std::string text = to_string(agent.table);
  if (agent.endpoints) append_rows(text += '/', agent.endpoints->entries, false);
  if (agent.table.table_class().is_clean()) text += "+clean";
  return agent.table.stops ? text + "+stops" : text;
}

std::string short_name(const Agent& agent) {
  constexpr unsigned most_entries_spelled = 36;
  if (agent.legend) return agent.legend->name;
  if (agent.table.size() <= most_entries_spelled) return to_string(agent);
  return fmt::format("this {} {}", to_string(agent.table.table_class()),
                     agent.endpoints ? "algorithm" : "table");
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

std::string to_string(Memory memory) { return memory == Memory::clean ? "clean" : "dirty"; }

std::string to_string(Outcome outcome) {
  constexpr std::array names{"loops",      "exits-left", "exits-right", "undefined-entry",
                             "unfinished", "explores",   "stops-early"};
  return names.at(static_cast<std::size_t>(outcome));
}

std::string map_notation(const Table& table) {
  std::string text;
  append_rows(text, table, false);
  return text;
}

}  // namespace dualmem
