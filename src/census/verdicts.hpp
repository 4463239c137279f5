#pragma once

#include <vector>

#include "search/accept.hpp"

namespace dualmem {

/// One table's part of the enumeration: its leaf's certificate, relabelled to fit it.
struct TableVerdict {
  Table table;
  Certificate certificate;
  Accepted accepted;
};

/// Enumerates the one-bit class and has the checker accept each table, in the order of
/// table_number.
[[nodiscard]] std::vector<TableVerdict> one_bit_verdicts();

}  // namespace dualmem
