// Adds potentials to the leaves of an enumeration, and counts how close the two bounds come.
#pragma once

#include <cstdint>
#include <istream>
#include <map>
#include <optional>
#include <string>

#include "census/plan.hpp"
#include "census/verdicts.hpp"

namespace dualmem {

/// The accepted coefficients of n^2 of a table that never loops.
struct Coefficients {
  std::optional<Fraction> lower;
  Fraction upper;

  [[nodiscard]] bool tight() const { return lower && *lower == upper; }
  friend bool operator<(const Coefficients& a, const Coefficients& b) {
    return a.upper != b.upper ? a.upper < b.upper : a.lower < b.lower;
  }
};

/// Numbers of whole tables.
using CoefficientCounts = std::map<Coefficients, std::uint64_t>;

[[nodiscard]] std::uint64_t count_tight(const CoefficientCounts& counts);

/// Of a certificate that the checker has accepted for this plan, read from its beginning.
[[nodiscard]] CoefficientCounts count_coefficients(std::istream& file, const Plan& plan);

/// Appends the line of a leaf's potential, if one is found. Threads may call it at once, and the
/// line depends on the leaf alone.
void append_upper_bound(std::string& text, const TreeNode& leaf);

/// The solver takes longer than all the rest of a verdict, so a command must ask for it.
enum class Solver : std::uint8_t { spare, use };

/// Gives the verdict a potential, if there is one and the checker accepts it.
void add_upper_bound(TableVerdict& verdict, Solver solver);

}  // namespace dualmem
