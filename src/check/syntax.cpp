#include "check/syntax.hpp"

#include <algorithm>
#include <utility>

namespace dualmem::check {
namespace {

/// How far `letter` lies after `first`; a huge number if it lies before.
unsigned offset(char letter, char first) { return static_cast<unsigned>(letter - first); }

bool is_letter(char letter) { return offset(letter, 'A') < 26; }
bool is_digit(char letter) { return offset(letter, '0') < 10; }

/// Takes the characters of one kind from the front.
std::string_view take_while(std::string_view& text, bool (*is_of_kind)(char)) {
  std::size_t size = 0;
  while (size < text.size() && is_of_kind(text[size])) ++size;
  return std::exchange(text, text.substr(size)).substr(0, size);
}

/// These two give max_names or more for what is not a name.
unsigned state_number(std::string_view letters) {
  if (letters.empty() || letters.size() > 3) return max_names;
  unsigned number = 0;
  for (const char letter : letters) number = 26 * number + offset(letter, 'A') + 1;
  return number - 1;
}

unsigned symbol_number(std::string_view digits) {
  if (digits.empty() || digits.size() > 4) return max_names;
  if (digits.size() > 1 && digits[0] == '0') return max_names;
  unsigned number = 0;
  for (const char digit : digits) number = 10 * number + offset(digit, '0');
  return number;
}

/// Takes `AB951` or `---` from the front, or without a port `AB95` or `--`.
Entry take_entry(std::string_view& text, bool has_port) {
  const std::string_view undefined = has_port ? "---" : "--";
  if (text.starts_with(undefined)) {
    text.remove_prefix(undefined.size());
    return {};
  }
  const std::string_view from = text;
  const unsigned next = state_number(take_while(text, is_letter));
  std::string_view digits = take_while(text, is_digit);
  unsigned port = 0;
  if (has_port && !digits.empty()) {
    port = offset(digits.back(), '0');
    digits.remove_suffix(1);
  }
  const unsigned written = symbol_number(digits);
  if (next >= max_names || written >= max_names || port > 1) {
    malformed("the beginning of " + quote(from) + " is not an entry");
  }
  return {true, static_cast<std::uint16_t>(next), static_cast<std::uint16_t>(written),
          static_cast<std::uint8_t>(port)};
}

Table parse_rows(const std::string_view text, bool has_ports) {
  Table table;
  table.entries.reserve(std::min<std::size_t>(text.size() / 2, max_entries));
  for (std::string_view row : items(text, '_')) {
    while (!row.empty()) {
      if (table.entries.size() == max_entries) past_limit("entries in a table", max_entries);
      table.entries.push_back(take_entry(row, has_ports));
    }
    if (++table.states == 1) table.symbols = static_cast<unsigned>(table.entries.size());
    if (table.states > max_names || table.symbols > max_names) {
      past_limit("states or symbols", max_names);
    }
    if (table.symbols == 0 || table.entries.size() != std::size_t{table.states} * table.symbols) {
      malformed(quote(text) + " does not have the shape of a table");
    }
  }
  for (const Entry& entry : table.entries) {
    if (entry.next < table.states && entry.written < table.symbols) continue;
    malformed(quote(state_name(entry.next) + std::to_string(entry.written)) +
              " is not an entry of this class");
  }
  return table;
}

}  // namespace

std::string quote(std::string_view text) {
  constexpr std::size_t longest = 60;
  std::string shown;
  for (const char letter : text.substr(0, longest)) {
    shown += letter >= ' ' && letter <= '~' ? letter : '?';
  }
  return "\"" + shown + (text.size() > longest ? "...\"" : "\"");
}

std::string_view cut(std::string_view& text, char separator) {
  const std::string_view before = text.substr(0, text.find(separator));
  text.remove_prefix(std::min(text.size(), before.size() + 1));
  return before;
}

std::vector<std::string_view> items(std::string_view text, char separator) {
  std::vector<std::string_view> found(
      static_cast<std::size_t>(std::count(text.begin(), text.end(), separator)) + 1);
  for (std::string_view& item : found) item = cut(text, separator);
  return found;
}

std::uint64_t parse_number(std::string_view digits, std::uint64_t most) {
  if (digits.empty()) malformed("a number is missing");
  std::uint64_t value = 0;
  for (const char letter : digits) {
    const unsigned digit = offset(letter, '0');
    if (digit > 9) malformed(quote(digits) + " is not a whole number");
    if (digit > most || value > (most - digit) / 10) {
      malformed("the number " + quote(digits) + " is larger than " + std::to_string(most));
    }
    value = value * 10 + digit;
  }
  return value;
}

Table parse_table(std::string_view text) { return parse_rows(text, /*has_ports=*/true); }

Table parse_rule(std::string_view text, const Table& table) {
  Table rule = parse_rows(text, /*has_ports=*/false);
  if (rule.states != table.states || rule.symbols != table.symbols) {
    malformed(quote(text) + " does not have the shape of this table's endpoint rule");
  }
  return rule;
}

std::string spell(const Table& table) {
  std::string text;
  for (std::size_t i = 0; i < table.entries.size(); ++i) {
    const Entry& entry = table.entries[i];
    if (i > 0 && i % table.symbols == 0) text += '_';
    if (!entry.defined) {
      text += "---";
      continue;
    }
    text.append(state_name(entry.next)).append(std::to_string(entry.written));
    text += entry.port == 0 ? '0' : '1';
  }
  return table.is_clean ? text + "+CLEAN" : text;
}

unsigned parse_state(const std::string_view text, const Table& table) {
  std::string_view rest = text;
  const unsigned state = state_number(take_while(rest, is_letter));
  if (state >= table.states || !rest.empty()) {
    malformed(quote(text) + " is not a state of this class");
  }
  return state;
}

void limit_nodes(std::string_view text, const std::string& what) {
  if (std::cmp_greater(std::ranges::count_if(text, is_letter), max_nodes)) {
    past_limit("nodes in a " + what, max_nodes);
  }
}

Word parse_word(const std::string_view text, const Table& table) {
  if (text.size() > max_nodes) limit_nodes(text, "word");
  Word word;
  for (std::string_view rest = text; !rest.empty(); rest.remove_prefix(1)) {
    const std::string_view digits = take_while(rest, is_digit);
    const unsigned symbol = symbol_number(digits);
    const bool ends = rest == "E" && table.endpoints != nullptr;
    if (symbol >= table.symbols || (!rest.starts_with('L') && !rest.starts_with('R') && !ends)) {
      malformed(quote(std::string(digits).append(rest.substr(0, 1))) + " in " + quote(text) +
                " is not a node of this class");
    }
    word +=
        static_cast<Node>(2 * symbol + (rest[0] == 'R' ? right : left) + (ends ? endpoint_bit : 0));
  }
  return word;
}

Word parse_fresh_word(std::string_view text, const Table& table) {
  Word word = parse_word(text, table);
  for (const Node node : word) {
    if (symbol_of(node) >= table.fresh_symbols()) reject(quote(text) + " is not clean memory");
  }
  return word;
}

std::string_view Line::word(std::string_view what) {
  if (at_end()) malformed("the line ends before " + std::string(what));
  return cut(rest_, ' ');
}

void Line::keyword(std::string_view expected) {
  const std::string_view found = word(expected);
  if (found != expected) malformed("expected " + quote(expected) + ", found " + quote(found));
}

std::int64_t Line::node(std::string_view what, std::size_t count) {
  const std::uint64_t index = number(what);
  if (index >= count) reject(std::string(what) + " is not among the " + std::to_string(count));
  return static_cast<std::int64_t>(index);
}

Adversary Line::adversary(const Table& table) {
  const std::string_view whole = word("the adversary");
  std::string_view text = whole;
  Adversary adversary;
  const bool ends = whole.back() == 'E';
  const bool bracketed = cut(text, '(').empty() && (ends || whole.back() == ')');
  const std::string_view left_word = cut(text, ')');
  const std::string_view centre = ends ? std::exchange(text, {}) : cut(text, '(');
  const std::string_view right_word = ends ? left_word : cut(text, ')');  // If so, never entered.
  if (!bracketed || left_word.empty() || centre.empty() || right_word.empty() || !text.empty()) {
    malformed(quote(whole) + " is not an adversary such as (0R)0L(1R)");
  }
  if (left_word.back() == 'E' || right_word.back() == 'E' || (centre.back() == 'E' && !ends)) {
    malformed(quote(whole) + " has an endpoint that is not its last node");
  }
  adversary.words = {parse_fresh_word(left_word, table), parse_fresh_word(right_word, table)};
  std::reverse(adversary.words[left].begin(), adversary.words[left].end());
  adversary.centre = parse_fresh_word(centre, table);
  adversary.start = node("the start node", adversary.centre.size());
  return adversary;
}

void Line::finish() {
  if (!at_end()) malformed("unexpected " + quote(rest_) + " at the end of the line");
}

}  // namespace dualmem::check
