#pragma once

#include <string>

#include "support/fraction.hpp"

namespace dualmem {

struct Quadratic {
  Fraction square;
  Fraction linear;
  Fraction constant;

  [[nodiscard]] Fraction at(std::int64_t n) const { return (square * n + linear) * n + constant; }
  /// The polynomial whose value at n is that of this one at n - 1.
  [[nodiscard]] Quadratic delayed() const { return {square, linear - square * 2, at(-1)}; }
  friend bool operator==(const Quadratic&, const Quadratic&) = default;
};

/// `3/2 n^2 - 11/2 n + 6`, with these spellings of the variable and of its square.
[[nodiscard]] std::string to_string(const Quadratic& polynomial, const std::string& variable = "n",
                                    const std::string& squared = "n^2");

}  // namespace dualmem
