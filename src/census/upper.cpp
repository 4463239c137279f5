#include "census/upper.hpp"

#include <algorithm>
#include <mutex>
#include <sstream>

#include "search/potential_known.hpp"
#include "support/text_input.hpp"

namespace dualmem {
namespace {

/// Forgetting a solution costs time only: solving again gives the same one.
constexpr std::size_t max_remembered = 8192;

std::optional<Potential> solve_once(const Table& table) {
  static std::mutex mutex;
  static std::map<Table, std::optional<Potential>> solved;
  std::unique_lock lock(mutex);
  if (const auto known = solved.find(table); known != solved.end()) return known->second;
  lock.unlock();
  std::optional<Potential> potential = find_potential(table);
  lock.lock();
  if (solved.size() >= max_remembered) solved.clear();
  solved.emplace(table, potential);
  return potential;
}

/// The tree holds several relabellings of most tables, so only the first of each class is solved.
std::optional<Potential> solve_by_symmetry(const Table& table) {
  const Table first = symmetry_class(table).front();
  const std::optional<Potential> potential = solve_once(first);
  if (!potential) return std::nullopt;
  const std::vector<Relabelling> all = all_relabellings(table.table_class());
  const auto leads_back = [&](const Relabelling& names) { return relabel(first, names) == table; };
  return relabel(*potential, *std::find_if(all.begin(), all.end(), leads_back));
}

}  // namespace

std::uint64_t count_tight(const CoefficientCounts& counts) {
  std::uint64_t tight = 0;
  for (const auto& [coefficients, tables] : counts) tight += coefficients.tight() ? tables : 0;
  return tight;
}

CoefficientCounts count_coefficients(std::istream& file, const Plan& plan) {
  CoefficientCounts counts;
  UnitCursor units(plan.table_class, plan.shard);
  std::vector<Branch> due;  // The file gives no weights, so its tree is followed. The next is last.
  Branch branch;
  std::string leaf;
  for (std::string line; std::getline(file, line);) {
    std::string table;
    std::string kind;
    std::string entry;
    std::istringstream(to_lower(line)) >> table >> kind >> entry;
    if (table.starts_with('#')) continue;
    if (kind == "potential") {
      const Accepted accepted = accept(leaf.append("\n").append(line));
      counts[{accepted.lower, accepted.upper.value()}] += branch.weight;
    } else if (kind == "split" || kind == "trap" || kind == "bouncer" || kind == "return" ||
               kind == "undecided") {
      if (due.empty()) due.push_back(units.next().value());
      branch = due.back();
      due.pop_back();
      leaf = line;
    }
    if (kind != "split") continue;
    const std::vector<Branch> below =
        children(branch, branch.table.index(static_cast<State>(entry[0] - 'a'),
                                            static_cast<Symbol>(entry[1] - '0')));
    due.insert(due.end(), below.rbegin(), below.rend());
  }
  return counts;
}

void append_upper_bound(std::string& text, const TreeNode& leaf) {
  if (std::holds_alternative<Trap>(leaf.certificate)) return;
  const Table& table = leaf.branch.table;
  if (const auto potential = solve_by_symmetry(table)) append_potential(text, table, *potential);
}

void add_upper_bound(TableVerdict& verdict, Solver solver) {
  if (verdict.potential || std::holds_alternative<Trap>(verdict.certificate)) return;
  verdict.potential = known_potential(verdict.table);
  if (!verdict.potential && solver == Solver::use)
    verdict.potential = solve_by_symmetry(verdict.table);
  if (verdict.potential)
    verdict.accepted = accept(verdict.table, verdict.certificate, *verdict.potential);
}

}  // namespace dualmem
