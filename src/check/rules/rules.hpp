// One rule for each kind of certificate. Each reads the rest of its line, and returns only if the
// claim holds for every completion of the table. docs/proofs/certificates.md says why.
#pragma once

#include "check/syntax.hpp"

namespace dualmem::check {

/// Walks on the nodes, and returns the side by which the agent leaves them; none if it never does.
[[nodiscard]] std::optional<unsigned> leave(const Table& table, Word& nodes, std::int64_t position,
                                            unsigned& state, Budget& budget);

/// The agent loops on these nodes, or stops on them.
[[nodiscard]] Verdict check_trap(const Table& table, Line& line);
/// These three return the coefficient of n^2 in the lower bound.
[[nodiscard]] Ratio check_bouncer(const Table& table, Line& line);
[[nodiscard]] Ratio check_return(const Table& table, Line& line,
                                 std::uint64_t max_contexts = 1U << 20U);
[[nodiscard]] Ratio check_flow(const Table& table, Line& line);
/// docs/proofs/upper-bounds.md says why this one holds.
[[nodiscard]] UpperBound check_potential(const Table& table, Line& line);
/// The table has an endpoint rule, and the bound is on exploring: see
/// docs/proofs/whole-algorithms.md.
[[nodiscard]] UpperBound check_path_potential(const Table& table, Line& line);

/// Checks what follows the table on a leaf's line and, unless empty, on that of its potential.
[[nodiscard]] Finding check_claims(const Table& table, std::string_view claim,
                                   std::string_view potential, unsigned format);

}  // namespace dualmem::check
