#pragma once

#include <boost/rational.hpp>
#include <cstdint>
#include <string>

namespace dualmem {

/// Compare with Fraction(0), never with 0: under C++20, Boost 1.74's mixed == recurses forever.
using Fraction = boost::rational<std::int64_t>;

/// "3/2", or "1" for a whole number.
[[nodiscard]] inline std::string to_string(const Fraction& value) {
  const std::string top = std::to_string(value.numerator());
  return value.denominator() == 1 ? top : top + "/" + std::to_string(value.denominator());
}

}  // namespace dualmem
