// Classifies every whole algorithm of a small class. The counts are the checker's.
#pragma once

#include <functional>
#include <map>
#include <string>
#include <vector>

#include "certificate/accept.hpp"
#include "model/agent.hpp"
#include "support/progress.hpp"

namespace dualmem {

/// Called in the order of the notation: by table, and then by endpoint rule.
using WholeVisitor = std::function<void(const Agent&, const Accepted&)>;

struct WholeCensus {
  TableClass table_class;
  std::string certificate;
  check::Counts counts;
  /// For each table that does not loop under every rule, in the order of all_endpoint_rules.
  std::map<Table, std::vector<Accepted>> by_table;
};

/// Raises InputError if the class has more whole algorithms than the one-bit class.
[[nodiscard]] WholeCensus take_whole_census(TableClass table_class, unsigned threads,
                                            const Progress& progress = {});
/// The same without the search.
[[nodiscard]] WholeCensus accept_whole_census(TableClass table_class, std::string_view certificate);

/// Has the checker accept the committed one-bit certificate, which is compiled in, and visits each
/// algorithm.
void for_each_whole_one_bit(const WholeVisitor& visit, Memory memory = Memory::dirty);

}  // namespace dualmem
