// Which step of the paper's repaired proof disposes of a table.
//
// Only hypotheses are evaluated, once for all tables. The replay is what shows that the steps'
// arguments work.
#pragma once

#include <optional>
#include <string_view>

#include "model/table.hpp"

namespace dualmem::paper {

/// The texts live as long as the program. `dualmem paper` accepts both ids.
struct Disposal {
  std::string_view step;     ///< A row of the funnel: `lemma-6`.
  std::string_view subcase;  ///< The case within it, `lemma-6-b-q`, or the step again.
  std::string_view title;    ///< Of that case: "Lemma 6, case B, Algorithm Q".
};

/// None unless the table is a complete one-bit table.
[[nodiscard]] std::optional<Disposal> disposal_of(const Table& table);

}  // namespace dualmem::paper
