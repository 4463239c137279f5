#include <cstdlib>

#include "paper/document/notation.hpp"
#include "paper/document/scanner.hpp"

namespace dualmem::paper {
namespace {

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

Quadratic parse_quadratic(std::string_view text) {
  Scanner in(text);
  const Quadratic value = read_sum(in);
  in.expect_end("+, -, * or /");
  return value;
}

}  // namespace dualmem::paper
