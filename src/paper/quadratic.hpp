#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "support/fraction.hpp"

namespace dualmem::paper {

struct Quadratic {
  Fraction square;
  Fraction linear;
  Fraction constant;

  [[nodiscard]] Fraction at(std::int64_t n) const { return (square * n + linear) * n + constant; }
  friend bool operator==(const Quadratic&, const Quadratic&) = default;
};

/// Reads a formula in n such as `(n-2)(3n+1)/2 + 1`. Raises InputError with the cause.
[[nodiscard]] Quadratic parse_quadratic(std::string_view text);

/// `3/2 n^2 - 11/2 n + 6`
[[nodiscard]] std::string to_string(const Quadratic& polynomial);

}  // namespace dualmem::paper
