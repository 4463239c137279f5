// The checker counts the tables that a case of its tree stands for. This spells them out.
#pragma once

#include <optional>
#include <vector>

#include "check/rules/cases.hpp"
#include "model/symmetry.hpp"

namespace dualmem {

class CaseTables {
 public:
  /// Relabellings of the case's partial table. No two have a completion in common, with each other
  /// or with those of another case, and their completions add up to the case's weight.
  [[nodiscard]] std::vector<Table> of(const check::Case& node);

 private:
  /// One relabelling for each row that the table's row A can be turned into.
  const std::vector<Relabelling>& orbit_of_row(const Table& table);

  std::optional<Table> row_;  ///< The cases with one row A come together, so its orbit is kept.
  std::vector<Relabelling> orbit_;
};

/// The table with the entries of both; none if they differ in one.
[[nodiscard]] std::optional<Table> merged(Table table, const Table& other);

}  // namespace dualmem
