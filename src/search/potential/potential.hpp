// The search for a potential. The checker's conditions are linear in the weights of the windows,
// so a solver finds the least credit that suffices.
#pragma once

#include "certificate/certificate.hpp"
#include "support/deadline.hpp"

namespace dualmem {

inline constexpr std::size_t usual_window = 2;

/// A potential that is still to be accepted, or why there is none.
struct PotentialSearch {
  std::optional<Potential> potential;
  std::string obstacle;
};

/// The potential whose bound has the least coefficient of m^2 that such windows allow, and then the
/// least of m, as far as the solver's steps resolve them. Only a whole algorithm takes a scheme.
/// Raises SolverGaveUp.
[[nodiscard]] PotentialSearch find_potential(const Agent& agent, const Scheme& scheme = {},
                                             std::size_t width = usual_window,
                                             const Deadline& deadline = {});

/// Solves the first table of the symmetry class, so that all of it gets one bound.
[[nodiscard]] PotentialSearch find_potential_of_class(const Table& table,
                                                      const Deadline& deadline = {});

/// The plainest potential whose slopes are all 0, which proves linear time. There is none on dirty
/// memory, where every agent needs n log n moves, so it is not sought there.
[[nodiscard]] std::optional<Potential> find_flat_potential(const Agent& agent,
                                                           const Deadline& deadline = {});

/// The windows that one move changes, from left to right.
struct PaidMove {
  std::vector<Credit> before;
  std::vector<Credit> after;
};

/// For people to follow: of the moves that an accepted potential pays for, the one that spends most
/// at great depth.
[[nodiscard]] PaidMove example_move(const Agent& agent, const Potential& potential);

}  // namespace dualmem
