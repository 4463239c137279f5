#include "paper/document/notation.hpp"

#include <algorithm>
#include <array>
#include <cstdlib>

#include "support/error.hpp"
#include "support/lists.hpp"
#include "support/text_input.hpp"

namespace dualmem::paper {
namespace {

/// Reads one short value of a proof file. Letter case and white space make no difference.
class Scanner {
 public:
  /// The limit also bounds the depth of every parser that recurses on brackets.
  static constexpr std::size_t max_length = 256;

  explicit Scanner(std::string_view text) : text_(to_lower(text)) {
    if (text.size() > max_length) {
      throw LimitReached("a formula may have " + std::to_string(max_length) + " characters");
    }
    std::erase(text_, ' ');
  }

  [[nodiscard]] bool at_end() const { return position_ == text_.size(); }
  [[nodiscard]] char peek() const { return at_end() ? '\0' : text_[position_]; }
  char next() { return text_[position_++]; }

  bool take(std::string_view word) {
    if (text_.compare(position_, word.size(), word) != 0) return false;
    position_ += word.size();
    return true;
  }

  void expect(std::string_view word) {
    if (!take(word)) fail(quote(word));
  }

  void expect_end(const std::string& otherwise) const {
    if (!at_end()) fail(otherwise);
  }

  [[noreturn]] void fail(const std::string& expected) const {
    throw InputError("expected " + expected + " at " +
                     (at_end() ? "the end" : quote(text_.substr(position_))));
  }

 private:
  std::string text_;
  std::size_t position_ = 0;
};

/// None stands for the wildcard.
using Tuple = std::vector<std::optional<Term>>;

std::string describe(Sort sort) {
  constexpr std::array names{"a state (a or b)", "a symbol (v or w)", "a port (p or q)"};
  return names[static_cast<std::size_t>(sort)];
}

Literal read_literal(Scanner& in, std::optional<Sort> sort) {
  const std::size_t index = variable_letters.find(in.peek());
  Literal literal{static_cast<unsigned>(index)};
  if (index == std::string_view::npos || (sort && literal.sort() != *sort)) {
    in.fail(sort ? describe(*sort) : "one of the variables a, b, v, w, p, q");
  }
  in.next();
  // Editors and PDF viewers turn the apostrophe into a closing quote or a prime.
  while (in.take("'") || in.take("\u2019") || in.take("\u2032")) literal.primed = !literal.primed;
  return literal;
}

std::optional<Tuple> read_function(Scanner& in) {
  struct Function {
    std::string_view opening;
    unsigned first_part;
    unsigned parts;
  };
  constexpr std::array<Function, 5> functions{
      {{"a(", 0, 1}, {"v(", 1, 1}, {"p(", 2, 1}, {"r2(", 0, 2}, {"r3(", 0, 3}}};
  for (const Function& function : functions) {
    if (!in.take(function.opening)) continue;
    const Literal state = read_literal(in, Sort::state);
    in.expect(",");
    const Literal symbol = read_literal(in, Sort::symbol);
    in.expect(")");
    Tuple tuple;
    for (unsigned i = 0; i < function.parts; ++i) {
      tuple.emplace_back(Term{static_cast<Sort>(function.first_part + i), true, state, symbol});
    }
    return tuple;
  }
  return std::nullopt;
}

Tuple read_side(Scanner& in) {
  if (std::optional<Tuple> parts = read_function(in)) return *parts;
  const auto read_term = [&in] {
    const Literal literal = read_literal(in, std::nullopt);
    return Term{literal.sort(), false, literal, {}};
  };
  if (!in.take("(")) {
    if (variable_letters.find(in.peek()) == std::string_view::npos) {
      in.fail("A, V, P, R2, R3, a variable or a tuple");
    }
    return {read_term()};
  }
  Tuple tuple;
  do {
    tuple.push_back(in.take("*") ? std::nullopt : std::optional(read_term()));
  } while (in.take(","));
  in.expect(")");
  return tuple;
}

Comparison read_comparison(Scanner& in) {
  Comparison comparison;
  const Tuple left = read_side(in);
  comparison.equal = in.take("=");
  if (!comparison.equal && !in.take("!=") && !in.take("\u2260")) in.fail("= or !=");
  const Tuple right = read_side(in);
  if (left.size() != right.size()) {
    throw InputError("the sides have {} and {} parts", left.size(), right.size());
  }
  for (std::size_t i = 0; i < left.size(); ++i) {
    if (!left[i] || !right[i]) continue;
    if (left[i]->sort != right[i]->sort) {
      throw InputError("{} is compared with {}", describe(left[i]->sort), describe(right[i]->sort));
    }
    comparison.pairs.emplace_back(*left[i], *right[i]);
  }
  return comparison;
}

const Fraction zero(0);

/// Small enough that no sum of three products, and no value at a small n, overflows.
constexpr std::int64_t largest_number = 999;

Quadratic checked(const Quadratic& value) {
  for (const Fraction& part : {value.square, value.linear, value.constant}) {
    if (std::abs(part.numerator()) > largest_number || part.denominator() > largest_number) {
      throw LimitReached("the numbers in a move count may not pass " +
                         std::to_string(largest_number));
    }
  }
  return value;
}

int degree(const Quadratic& value) {
  if (value.square != zero) return 2;
  return value.linear != zero ? 1 : 0;
}

Quadratic times(const Quadratic& x, const Quadratic& y) {
  if (degree(x) + degree(y) > 2) throw InputError("a move count is at most quadratic in n");
  return checked({x.square * y.constant + x.linear * y.linear + x.constant * y.square,
                  x.linear * y.constant + x.constant * y.linear, x.constant * y.constant});
}

bool is_digit(char c) { return c >= '0' && c <= '9'; }

Quadratic read_sum(Scanner& in);

Quadratic read_factor(Scanner& in) {
  Quadratic value;
  if (in.take("(")) {
    value = read_sum(in);
    in.expect(")");
  } else if (in.take("n")) {
    value.linear = 1;
  } else {
    if (!is_digit(in.peek())) in.fail("a number, n or a bracket");
    while (is_digit(in.peek())) {
      value = checked({.constant = value.constant * 10 + (in.next() - '0')});
    }
  }
  return in.take("^2") ? times(value, value) : value;
}

Quadratic read_product(Scanner& in) {
  Quadratic value = read_factor(in);
  while (true) {
    if (in.take("/")) {
      const Quadratic divisor = read_factor(in);
      if (degree(divisor) != 0 || divisor.constant == zero) {
        throw InputError("a divisor must be a number other than 0");
      }
      value = times(value, {.constant = Fraction(1) / divisor.constant});
    } else if (in.take("*") || in.peek() == '(' || in.peek() == 'n') {
      value = times(value, read_factor(in));
    } else {
      return value;
    }
  }
}

Quadratic read_sum(Scanner& in) {
  Quadratic sum;
  do {
    const bool negative = !in.take("+") && in.take("-");
    const Quadratic term = times(read_product(in), {.constant = Fraction(negative ? -1 : 1)});
    sum =
        checked({sum.square + term.square, sum.linear + term.linear, sum.constant + term.constant});
  } while (in.peek() == '+' || in.peek() == '-');
  return sum;
}

}  // namespace

Clause parse_clause(std::string_view text) {
  Scanner in(text);
  Clause clause{std::string(text), {}};
  do {
    clause.alternatives.push_back(read_comparison(in));
  } while (in.take("or"));
  in.expect_end("\"or\" (clauses that must all hold go in a list)");
  return clause;
}

Literal parse_literal(std::string_view text, std::optional<Sort> sort) {
  Scanner in(text);
  const Literal literal = read_literal(in, sort);
  in.expect_end("nothing more");
  return literal;
}

Pattern parse_pattern(std::string_view text) {
  Scanner in(text);
  Pattern pattern;
  do {
    DrawnNode& node = pattern.emplace_back();
    node.left_port = read_literal(in, Sort::port);
    in.expect("(");
    if (!in.take("*")) node.symbol = read_literal(in, Sort::symbol);
    in.expect(")");
    node.right_port = read_literal(in, Sort::port);
  } while (!in.at_end());
  const auto wildcards = std::ranges::count(pattern, std::optional<Literal>(), &DrawnNode::symbol);
  if (pattern.size() > max_drawn_nodes || static_cast<std::size_t>(wildcards) > max_wildcards) {
    throw LimitReached("a gadget may have {} nodes, {} of them wildcards", max_drawn_nodes,
                       max_wildcards);
  }
  return pattern;
}

std::string to_string(const Pattern& pattern) {
  const auto spell = [](const DrawnNode& node) {
    return fmt::format("{}({}){}", to_string(node.left_port),
                       node.symbol ? to_string(*node.symbol) : "*", to_string(node.right_port));
  };
  return joined(mapped(pattern, spell), " ");
}

Variables variables_of(const Pattern& pattern) {
  Variables used = 0;
  for (const DrawnNode& node : pattern) {
    used |= node.left_port.mask() | node.right_port.mask();
    if (node.symbol) used |= node.symbol->mask();
  }
  return used;
}

Quadratic parse_quadratic(std::string_view text) {
  Scanner in(text);
  const Quadratic value = read_sum(in);
  in.expect_end("+, -, * or /");
  return value;
}

}  // namespace dualmem::paper
