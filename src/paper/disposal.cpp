#include "paper/disposal.hpp"

#include "paper/proof.hpp"

namespace dualmem::paper {
namespace {

using Disposals = std::vector<std::optional<Disposal>>;

/// Takes from `left` the tables that meet the step, and names the first case that each meets.
void assign(const Step& row, const Step& step, TableSet& left, Disposals& disposals) {
  TableSet taken = left & tables_meeting_somehow(step.when);
  left &= ~taken;
  for (const Step& subcase : step.cases) assign(row, subcase, taken, disposals);
  for (const std::size_t number : members(taken)) {
    disposals[number] = Disposal{row.id, step.id, step.title};
  }
}

Disposals all_disposals() {
  Disposals disposals(table_count);
  TableSet left = ~TableSet();
  for (const Step& row : paper_proof().steps) assign(row, row, left, disposals);
  return disposals;
}

}  // namespace

std::optional<Disposal> disposal_of(const Table& table) {
  if (table.table_class() != one_bit_class || !is_complete(table)) return std::nullopt;
  static const Disposals disposals = all_disposals();
  return disposals[table_number(table)];
}

}  // namespace dualmem::paper
