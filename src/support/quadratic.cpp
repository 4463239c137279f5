#include "support/quadratic.hpp"

namespace dualmem {
namespace {

void append_term(std::string& text, const Fraction& coefficient, const std::string& power) {
  if (coefficient == Fraction(0)) return;
  if (coefficient < Fraction(0)) {
    text += text.empty() ? "-" : " - ";
  } else if (!text.empty()) {
    text += " + ";
  }
  const Fraction size = boost::abs(coefficient);
  if (size != Fraction(1) || power.empty()) {
    text += to_string(size) + (power.empty() ? "" : " ");
  }
  text += power;
}

}  // namespace

std::string to_string(const Quadratic& polynomial, const std::string& variable,
                      const std::string& squared) {
  std::string text;
  append_term(text, polynomial.square, squared);
  append_term(text, polynomial.linear, variable);
  append_term(text, polynomial.constant, "");
  return text.empty() ? "0" : text;
}

}  // namespace dualmem
