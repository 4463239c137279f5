#include "census/verdicts.hpp"

#include "census/tree.hpp"
#include "census/upper.hpp"
#include "search/decide.hpp"
#include "search/trap.hpp"
#include "search/witness.hpp"

namespace dualmem {
namespace {

void assign(Table table, const Certificate& certificate, std::vector<TableVerdict>& verdicts) {
  for (unsigned entry = 0; entry < table.size(); ++entry) {
    if (table[entry]) continue;
    // With every name in use, the children are all the values of the entry.
    for (const Branch& child : children({table, 0}, entry))
      assign(child.table, certificate, verdicts);
    return;
  }
  TableVerdict& verdict = verdicts[table_number(table)];
  if (verdict.accepted.verdict != Verdict::undecided) return;
  verdict = {table, certificate, {}};
  // A leaf's trap serves all of its tables, but some of them may have a smaller one.
  if (const auto* trap = std::get_if<Trap>(&certificate)) {
    if (auto smaller = find_smallest_trap(table, trap->gadget.size() - 1))
      verdict.certificate = *smaller;
  }
  verdict.accepted = accept(table, verdict.certificate);
  add_upper_bound(verdict, Solver::spare);
}

}  // namespace

TableVerdict verdict_of(const Table& table) {
  const Certificate certificate = decide(table);
  TableVerdict verdict{table, certificate, accept(table, certificate)};
  add_upper_bound(verdict, Solver::spare);
  return verdict;
}

std::vector<TableVerdict> one_bit_verdicts() {
  std::vector<TableVerdict> verdicts;
  for (const Table& table : all_tables(one_bit_class)) verdicts.push_back({table, Undecided{}, {}});
  const std::vector<Relabelling> relabellings = all_relabellings(one_bit_class);
  for (const Branch& unit : units(one_bit_class)) {
    for (const TreeNode& node : grow(unit, Strategy::traps_first)) {
      if (node.split) continue;
      for (const Relabelling& names : relabellings) {
        assign(relabel(node.branch.table, names), relabel(node.certificate, names), verdicts);
      }
    }
  }
  return verdicts;
}

}  // namespace dualmem
