// Reads the keys of a step, or of its repair, that say how it argues.
#pragma once

#include <string_view>
#include <vector>

#include "paper/document.hpp"
#include "paper/proof.hpp"

namespace dualmem::paper {

[[nodiscard]] std::vector<std::string_view> argument_keys();

/// The clauses under `key`; none if the map lacks it.
[[nodiscard]] Hypothesis read_clauses(const Value& map, std::string_view key);

/// `bound` holds the variables of the step's hypothesis.
[[nodiscard]] Argument read_argument(const Value& map, Variables bound);

}  // namespace dualmem::paper
