// Linear programming, with exact solutions.
#pragma once

#include <cstddef>
#include <functional>
#include <map>
#include <optional>
#include <vector>

#include "support/deadline.hpp"
#include "support/error.hpp"
#include "support/fraction.hpp"

namespace dualmem {

/// The factor of each unknown, by its number.
using LinearSum = std::map<std::size_t, int, std::greater<>>;

/// Minima are rounded up to a multiple of 1 / steps_in_one.
inline constexpr int steps_in_one = 12;

inline constexpr int default_patience = 10;

struct LinearProgram {
  std::size_t unknowns = 0;
  std::map<LinearSum, int> at_least;
  /// Unknowns that cannot be negative, the most important first.
  std::vector<std::size_t> minimise;

  void require(LinearSum sum, int least);
};

/// There may be a solution all the same.
struct SolverGaveUp : LimitReached {
  using LimitReached::LimitReached;
};

/// Values of the unknowns that meet every condition exactly. None if Clp finds that there are none.
/// The answer depends on nothing but the program and the version of Clp, and `patience` is the
/// number of its iterations for each unknown. It also gives up at the deadline.
[[nodiscard]] std::optional<std::vector<Fraction>> solve(const LinearProgram& program,
                                                         int patience = default_patience,
                                                         const Deadline& deadline = {});

}  // namespace dualmem
