// The paper's notation for clauses and gadgets. Parsers raise InputError with the cause, or
// LimitReached; the caller adds the line.
#pragma once

#include <string>
#include <string_view>

#include "paper/proof.hpp"

namespace dualmem::paper {

inline constexpr std::size_t max_drawn_nodes = 16;
inline constexpr std::size_t max_wildcards = 8;

/// `R3(a,v) = (a',*,p) or P(a,v) != P(a,v')`
[[nodiscard]] Clause parse_clause(std::string_view text);
/// `a'`, of the given sort if there is one.
[[nodiscard]] Literal parse_literal(std::string_view text, std::optional<Sort> sort);
/// `p'(v)p p(*)p'`
[[nodiscard]] Pattern parse_pattern(std::string_view text);

[[nodiscard]] std::string to_string(const Pattern& pattern);
[[nodiscard]] Variables variables_of(const Pattern& pattern);

/// A formula in n such as `(n-2)(3n+1)/2 + 1`.
[[nodiscard]] Quadratic parse_quadratic(std::string_view text);

}  // namespace dualmem::paper
