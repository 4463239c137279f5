// The way back from spelling.cpp. What comes out of it is checked like any other proof.
#include <charconv>
#include <utility>

#include "certificate/spelling.hpp"
#include "support/error.hpp"
#include "support/text_input.hpp"

namespace dualmem {
namespace {

class ClaimReader {
 public:
  explicit ClaimReader(std::string_view claim) : rest_(claim) {}

  Proof read() {
    Proof proof;
    if (skip("trap ")) {
      proof.lower = Trap{.gadget = nodes(), .start = number_after(" ")};
    } else if (skip("bouncer")) {
      proof.lower = one_or_two_legs();
    } else {
      proof.upper = potential();
    }
    if (!rest_.empty()) fail();
    return proof;
  }

 private:
  [[noreturn]] void fail() const { throw InputError("a claim cannot be read at " + quote(rest_)); }

  [[nodiscard]] bool is_at(char first, char last) const {
    return !rest_.empty() && rest_[0] >= first && rest_[0] <= last;
  }

  bool skip(std::string_view text) {
    if (!rest_.starts_with(text)) return false;
    rest_.remove_prefix(text.size());
    return true;
  }

  void expect(std::string_view text) {
    if (!skip(text)) fail();
  }

  /// One letter, as a mark has it.
  State letter() {
    if (!is_at('A', 'Z')) fail();
    return static_cast<State>(std::exchange(rest_, rest_.substr(1))[0] - 'A');
  }

  State state() {
    State number = letter();
    while (is_at('A', 'Z')) number = static_cast<State>(26 * (number + 1) + letter());
    return number;
  }

  Symbol symbol() { return static_cast<Symbol>(number_after("")); }

  std::uint32_t number_after(std::string_view text) {
    expect(text);
    std::uint32_t number = 0;
    const auto [end, error] = std::from_chars(rest_.data(), rest_.data() + rest_.size(), number);
    if (error != std::errc()) fail();
    rest_.remove_prefix(static_cast<std::size_t>(end - rest_.data()));
    return number;
  }

  Node node() {
    const Symbol read = symbol();
    if (skip("R")) return {read, Side::right};
    if (skip("L")) return {read, Side::left};
    expect("E");
    return {read, Side::left, true};
  }

  Gadget nodes() {
    Gadget word;
    while (is_at('0', '9')) word.push_back(node());
    return word;
  }

  Formula formula() {
    expect(" ");
    Formula read{.walls = {nodes()}};
    while (skip("(")) {
      read.repeated.push_back(nodes());
      expect(")");
      read.walls.push_back(nodes());
    }
    return read;
  }

  Adversary adversary() {
    const Formula words = formula();
    return {words.repeated.at(0), words.walls.at(1), words.repeated.back(), number_after(" ")};
  }

  Bouncer leg(const Adversary& adversary) {
    Bouncer bouncer{adversary, number_after(" after "), formula()};
    bouncer.side = skip(" left ") ? Side::left : Side::right;
    if (bouncer.side == Side::right) expect(" right ");
    bouncer.state = state();
    bouncer.contexts = {number_after(" shifts ")};
    while (rest_.starts_with(',')) bouncer.contexts.push_back(number_after(","));
    bouncer.slope = number_after(" cost ");
    bouncer.offset = number_after(" ");
    return bouncer;
  }

  Certificate one_or_two_legs() {
    Bouncer first = leg(adversary());
    if (rest_.empty()) return first;
    if (skip(" then ")) return TwoLegs{first, leg(way_back(first, nodes()))};
    const Fraction share{number_after(" beyond "), number_after("/")};
    return TwoLegs{first, leg(adversary()), share};
  }

  Mark mark() {
    Mark read;
    if (skip("[P]")) read.turned = false;
    if (skip("[T]")) read.turned = true;
    if (skip("[1]")) read.passes = 1;
    if (skip("[2]")) read.passes = 2;
    if (!skip("[")) return read;
    const bool has_reader = rest_.find_first_of("0123456789") != 1;
    if (has_reader) read.reader = letter();
    if (!rest_.starts_with(']')) read.stamp = Entry{letter(), symbol()};
    expect("]");
    return read;
  }

  Window window() {
    Window read;
    while (!rest_.starts_with(':')) {
      if (rest_.starts_with('?') || is_at('0', '9')) {
        Cell& cell = read.cells.emplace_back();
        if (!skip("?")) cell.node = node();
        cell.is_near = skip("+");
        cell.mark = mark();
        continue;
      }
      read.gap = read.cells.size();
      if (skip("*")) continue;
      read.facing = skip("<") ? Side::left : Side::right;
      read.state = state();
      read.mark = mark();
      if (read.facing == Side::right) expect(">");
    }
    return read;
  }

  std::vector<Credit> credits() {
    std::vector<Credit> read;
    while (!rest_.starts_with(" then") && skip(" ")) {
      Credit credit{window(), {.slope = number_after(":"), .base = number_after(",")}};
      if (rest_.starts_with(',')) credit.weights.reserve = number_after(",");
      if (rest_.starts_with(',')) credit.weights.toll = number_after(",");
      read.push_back(std::move(credit));
    }
    return read;
  }

  Potential potential() {
    Potential read{.width = number_after("potential window "), .scale = number_after(" scale ")};
    read.scheme.has_two_legs = rest_.find(" then") != std::string_view::npos;
    if (read.scheme.has_two_legs) {
      read.first_leg = credits();
      expect(" then");
    }
    if (skip(" marks stamps")) read.scheme.marks = Marks::stamps;
    if (skip(" marks turns")) read.scheme.marks = Marks::turns;
    if (skip(" marks traces")) read.scheme.marks = Marks::traces;
    if (skip(" marks passes")) read.scheme.marks = Marks::passes;
    if (skip(" cut L")) read.scheme.cut = Side::left;
    if (skip(" cut R")) read.scheme.cut = Side::right;
    read.credits = credits();
    return read;
  }

  std::string_view rest_;
};

}  // namespace

Proof parse_claim(std::string_view claim) { return ClaimReader(claim).read(); }

}  // namespace dualmem
