// The checker's conditions on a potential, as a linear program in the weights of the windows.
#pragma once

#include "search/potential/solver.hpp"
#include "search/potential/windows.hpp"

namespace dualmem {

struct Conditions {
  /// The unknown that is minimised first. It is 4 times the coefficient of m^2 on gadgets, and
  /// twice that on paths without a cut.
  static constexpr std::size_t most_slope = 0;

  std::size_t windows = 0;
  std::size_t weights_per_window = 0;  ///< Of slope, base, reserve and toll.
  LinearProgram program;

  /// For each window, its slope, base, reserve and toll in a solution.
  [[nodiscard]] std::vector<std::array<Fraction, 4>> weights_in(
      const std::vector<Fraction>& values) const;
};

[[nodiscard]] Conditions conditions_on_gadgets(const WindowSystem& system);

/// Every weight but the base is 0. These serve on gadgets and on paths alike.
[[nodiscard]] Conditions flat_conditions(const WindowSystem& system);

/// `surcharge` is added to the slope of each first window that ends in a node of the first leg.
[[nodiscard]] Conditions conditions_on_paths(const WindowSystem& system, const Scheme& scheme,
                                             Fraction surcharge);

}  // namespace dualmem
