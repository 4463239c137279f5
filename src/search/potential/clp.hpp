// The only door to Clp, whose simplex works in floating point. No type of the C++ library passes
// through it, so clp.cpp may be compiled with the library that Clp was built with.
#pragma once

#include <cstddef>

namespace dualmem::clp {

struct Problem {
  int unknowns;
  const double* lowest;  ///< For each unknown.
  int rows;
  const double* least;  ///< For each row.
  const int* starts;    ///< Where each row begins in the next two, and where the last one ends.
  const int* columns;
  const double* factors;
  std::size_t goals;
  const std::size_t* minimise;
  int steps_in_one;
  int most_iterations;
  bool (*must_stop)(void* context) noexcept;
  void* context;
};

inline constexpr double tolerance = 1e-6;

/// Any other status is Clp's own: 3 is its limit on iterations, and 4 a numerical difficulty.
enum Status : int { solved = -2, infeasible = -3, failed = -4 };

/// If it is solved, `values` gets one for each unknown.
[[nodiscard]] int optimise(const Problem& problem, double* values);

}  // namespace dualmem::clp
