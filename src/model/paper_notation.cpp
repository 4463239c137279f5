#include "model/paper_notation.hpp"

#include <algorithm>
#include <array>
#include <cctype>
#include <utility>

#include "support/lists.hpp"
#include "support/text_input.hpp"

namespace dualmem {
namespace {

using Spelling = std::pair<std::string_view, std::string_view>;

/// A spelling comes before any that it begins with.
constexpr auto spellings = std::to_array<Spelling>({
    // clang-format off
    {"|->", "="}, {"-->", "="}, {"->", "="}, {"=>", "="}, {":=", "="}, {"→", "="}, {"↦", "="},
    {"⟶", "="}, {"⟼", "="}, {"⇒", "="}, {"7→", "="}, {"\\to", "="}, {"\\mapsto", "="},
    {"\\longmapsto", "="}, {"\\rightarrow", "="}, {"\\longrightarrow", "="},
    {"₃", "3"}, {"₂", "2"}, {"′", "'"}, {"’", "'"}, {"^\\prime", "'"}, {"^{\\prime}", "'"},
    {"𝑅", "r"}, {"𝑎", "a"}, {"𝑣", "v"}, {"𝑝", "p"}, {"𝐴", "a"}, {"𝐵", "b"}, {"𝐶", "c"}, {"𝐷", "d"},
    {"—", "---"}, {"∧", ";"}, {"\\land", ";"}, {"\\wedge", ";"}, {"\\_", "_"},
    {"\\left", ""}, {"\\right", ""}, {"\\qquad", ""}, {"\\quad", ""}, {"\\mathrm", ""},
    {"\\texttt", ""}, {"\\item", ""}, {"\\bullet", ""}, {"\\textbullet", ""}, {"\\tag", ""},
    {"\\nonumber", ""}, {"\\notag", ""}, {"\u2002", ""}, {"\u2003", ""}, {"\u2028", ""},
    {"\\\\", ""}, {"\\,", ""}, {"\\;", ""}, {"\\ ", ""},
    {"\\(", ""}, {"\\)", ""}, {"\\[", ""}, {"\\]", ""}, {"$", ""}, {"&", ""}, {"~", ""}, {"{", ""},
    {"}", ""}, {"\u00A0", ""}, {"\u2009", ""}, {"\u202F", ""}, {"\u200B", ""}, {"\uFEFF", ""},
    // clang-format on
});

/// The last two are how Windows-1252 writes • and –.
constexpr auto bullets =
    std::to_array<std::string_view>({"-", "*", "+", ">", "[", "]", "•", "‣",  "⁃",    "∙",   "⋅",
                                     "·", "∗", "∘", "⋆", "–", "−", "—", "・", "\x95", "\x96"});

/// The first two of three bytes: circled numbers, shapes, stars, dingbats and Word's symbol fonts.
constexpr auto bullet_blocks =
    std::to_array<std::string_view>({"\xE2\x91", "\xE2\x96", "\xE2\x97", "\xE2\x98", "\xE2\x9C",
                                     "\xE2\x9D", "\xE2\x9E", "\xEF\x81", "\xEF\x82", "\xEF\x83"});

/// `12`, `3.`, `b)` or `(iv)`. A letter needs a stop after it, except for Word's bullet `o`.
std::size_t item_number_length(std::string_view text) {
  const std::size_t begin = text.starts_with('(') ? 1 : 0;
  const auto end_of = [&](const char* characters) {
    return std::min(text.find_first_not_of(characters, begin), text.size());
  };
  const std::size_t digits_end = end_of("0123456789.");
  const bool has_letter = begin < text.size() && std::isalpha(text[begin] & 0xFF) != 0;
  const std::size_t end = has_letter ? std::max(begin + 1, end_of("ivxIVX")) : digits_end;
  if (end == begin) return 0;
  if (text.find_first_of(begin == 1 ? ")" : ").:]", end) == end) return end + 1;
  return begin == 0 && (!has_letter || text[0] == 'o') ? end : 0;
}

/// Reads equations from a text in plain spelling.
class EquationReader {
 public:
  explicit EquationReader(std::string_view text) : text_(text), plain_(plain_spelling(text)) {}

  std::vector<Equation> read() {
    std::vector<Equation> equations;
    skip_between_entries();
    do {
      equations.push_back(equation());
      skip_between_entries();
    } while (at_ < plain_.size());
    return equations;
  }

 private:
  void skip_between_entries() {
    while (true) {
      if (skip(",") || skip(";") || skip("`") || skip("and")) continue;
      const std::size_t mark = list_mark_length(std::string_view(plain_).substr(at_));
      if (mark == 0) return;
      at_ += mark;
    }
  }

  Equation equation() {
    if (skip("r2") || skip("r_2")) fail("R2 leaves out the port; give R3");
    static_cast<void>(skip("r3") || skip("r_3") || skip("r"));
    Equation read;
    expect("(", "R3(");
    read.state = state();
    expect(",", "a comma and the symbol read");
    read.symbol = symbol();
    expect(")", "a closing bracket after state and symbol");
    expect("=", "= or an arrow");
    if (skip("---")) return read;
    Entry entry;
    expect("(", "an opening bracket after =");
    entry.next = state();
    expect(",", "a comma and the symbol written");
    entry.written = symbol();
    expect(",", "a comma and the port");
    entry.port = value("port", skip("p") ? 0 : number("a port"), 2);
    expect(")", "a closing bracket after the port");
    read.entry = entry;
    return read;
  }

  State state() {
    const bool is_letter = plain_[at_] >= 'a' && plain_[at_] <= 'z';
    return value("state",
                 is_letter ? static_cast<unsigned>(plain_[at_++] - 'a') : number("a state"),
                 max_small_names);
  }

  Symbol symbol() { return value("symbol", skip("v") ? 0 : number("a symbol"), max_small_names); }

  std::uint64_t number(std::string_view what) {
    const std::size_t end = std::min(plain_.find_first_not_of("0123456789", at_), plain_.size());
    const std::optional<std::uint64_t> read = whole_number(plain_.substr(at_, end - at_));
    if (!read) fail_to_find(what);
    at_ = end;
    return *read;
  }

  /// As in the paper, a prime inverts a bit.
  std::uint8_t value(std::string_view what, std::uint64_t read, unsigned count) {
    if (read >= count) fail(fmt::format("a {} is one of 0 to {}, not {}", what, count - 1, read));
    if (read < 2 && skip("'")) read = 1 - read;
    if (skip("0")) {
      throw InputError(quote(text_) +
                       ": a prime seems to have become a 0, as in text copied from a PDF; write "
                       "a', v' and p' for a0, v0 and p0");
    }
    return static_cast<std::uint8_t>(read);
  }

  bool skip(std::string_view word) {
    if (!std::string_view(plain_).substr(at_).starts_with(word)) return false;
    at_ += word.size();
    return true;
  }

  void expect(std::string_view word, std::string_view what) {
    if (!skip(word)) fail_to_find(what);
  }

  [[nodiscard]] std::string message(std::string_view cause) const {
    return fmt::format("{}: {}; an entry is written like R3(0,1) = (1,0,0)", quote(text_), cause);
  }

  [[noreturn]] void fail(std::string_view cause) const { throw InputError(message(cause)); }

  [[noreturn]] void fail_to_find(std::string_view what) const {
    const std::string cause = fmt::format("expected {}", what);
    if (at_ == plain_.size()) throw UnfinishedEntry(message(cause));
    fail(cause);
  }

  std::string_view text_;
  std::string plain_;
  std::size_t at_ = 0;
};

std::string left_side(unsigned state, unsigned symbol) {
  return fmt::format("R3({},{})", state, symbol);
}

TableClass class_of(std::span<const Equation> equations) {
  TableClass found{1, 1};
  for (const Equation& equation : equations) {
    const Entry entry = equation.entry.value_or(Entry{});
    found.states = std::max({found.states, equation.state + 1U, entry.next + 1U});
    found.symbols = std::max({found.symbols, equation.symbol + 1U, entry.written + 1U});
  }
  if (found.entries() > max_small_entries) {
    throw InputError("{} states and {} symbols are past the limit of {} entries", found.states,
                     found.symbols, max_small_entries);
  }
  return found;
}

}  // namespace

std::string plain_spelling(std::string_view text) {
  const std::string lower = to_lower(text);
  std::string plain;
  for (std::string_view rest = lower; !rest.empty();) {
    const auto* const known = std::find_if(spellings.begin(), spellings.end(), [&](Spelling one) {
      return one.first[0] == rest[0] && rest.starts_with(one.first);
    });
    if (known != spellings.end()) {
      plain += known->second;
      rest.remove_prefix(known->first.size());
    } else {
      if (std::isspace(static_cast<unsigned char>(rest[0])) == 0) plain += rest[0];
      rest.remove_prefix(1);
    }
  }
  return plain;
}

std::size_t list_mark_length(std::string_view text) {
  const auto starts = [&](std::string_view mark) { return text.starts_with(mark); };
  const auto* const bullet = std::ranges::find_if(bullets, starts);
  if (bullet != bullets.end()) return bullet->size();
  return text.size() >= 3 && std::ranges::any_of(bullet_blocks, starts) ? 3
                                                                        : item_number_length(text);
}

std::vector<Equation> parse_equations(std::string_view text) { return EquationReader(text).read(); }

Table table_of(std::span<const Equation> equations) {
  Table table(class_of(equations));
  std::array<const Equation*, max_small_entries> given{};
  for (const Equation& equation : equations) {
    const unsigned index = table.index(equation.state, equation.symbol);
    if (const Equation* earlier = std::exchange(given[index], &equation)) {
      const std::string lines = fmt::format(", on lines {} and {}", earlier->line, equation.line);
      throw InputError("the entry {} is repeated{}", left_side(equation.state, equation.symbol),
                       earlier->line == equation.line ? "" : lines);
    }
    table[index] = equation.entry;
  }
  std::vector<std::string> missing;
  for (unsigned i = 0; i < table.size(); ++i) {
    if (given[i] == nullptr) missing.push_back(left_side(i / table.symbols(), i % table.symbols()));
  }
  if (missing.empty()) return table;
  throw InputError(
      "{} {} missing from a table with states 0 to {} and symbols 0 to {}; {} = --- leaves it open",
      joined(missing, ", "), missing.size() == 1 ? "is" : "are", table.states() - 1,
      table.symbols() - 1, missing[0]);
}

std::string equation_text(const Table& table, unsigned entry) {
  const std::optional<Entry>& value = table[entry];
  return left_side(entry / table.symbols(), entry % table.symbols()) + " = " +
         (value ? fmt::format("({},{},{})", value->next, value->written, value->port) : "---");
}

}  // namespace dualmem
