#include "census/certificate_file.hpp"

#include <fmt/format.h>

#include "census/upper.hpp"
#include "model/notation.hpp"

namespace dualmem {
namespace {

/// The spelling of the entries that a unit defines, with which each of its lines begins.
std::string prefix_of(const std::optional<Branch>& unit) {
  if (!unit) return "no unit is left";
  const std::string table = to_string(unit->table);
  return table.substr(0, table.find('-'));
}

}  // namespace

std::string certificate_header(const Plan& plan) {
  return fmt::format("dualmem certificate 1\nclass {}\nshard {}/{}\ndepth {}\n# dualmem {}, {}{}\n",
                     to_string(plan.table_class), plan.shard.index, plan.shard.count,
                     unit_depth(plan.table_class), DUALMEM_VERSION,
                     plan.strategy() == Strategy::quick ? "first certificate found" : "traps first",
                     plan.upper_bounds ? ", upper bounds" : "");
}

std::string search_unit(const Branch& unit, const Plan& plan) {
  std::string text;
  for (const TreeNode& node : grow(unit, plan.strategy())) {
    const Table& table = node.branch.table;
    if (!node.split) {
      append_leaf(text, table, node.certificate);
      if (plan.upper_bounds) append_upper_bound(text, node);
      continue;
    }
    append(text, table);
    text += fmt::format(" split {}{}\n", state_letter(*node.split / table.symbols()),
                        *node.split % table.symbols());
  }
  return text;
}

bool has_header(std::istream& file, const Plan& plan) {
  const std::string header = certificate_header(plan);
  std::string found(header.size(), '\0');
  file.read(found.data(), static_cast<std::streamsize>(found.size()));
  return found == header;
}

FinishedWork finished_work(std::istream& draft, const Plan& plan) {
  if (!has_header(draft, plan)) return {};
  FinishedWork finished{0, certificate_header(plan).size()};
  UnitCursor cursor(plan.table_class, plan.shard);
  std::string prefix = prefix_of(cursor.next());
  std::uint64_t bytes = finished.bytes;
  for (std::string line; std::getline(draft, line); bytes += line.size() + 1) {
    if (line.starts_with(prefix)) continue;
    prefix = prefix_of(cursor.next());
    if (!line.starts_with(prefix) || bytes == finished.bytes) break;
    finished = {finished.units + 1, bytes};
  }
  return finished;
}

Survey survey(std::istream& file) {
  Survey found{{{"split", 0},
                {"trap", 0},
                {"bouncer", 0},
                {"return", 0},
                {"potential", 0},
                {"undecided", 0}}};
  for (std::string line; std::getline(file, line); found.bytes += line.size() + 1) {
    const std::size_t space = line.find(' ');
    const std::string_view rest = std::string_view(line).substr(space + 1);
    const auto kind = found.lines.find(rest.substr(0, rest.find(' ')));
    if (kind == found.lines.end()) continue;
    ++kind->second;
    if (kind->first == "undecided" && found.holdouts.size() < max_listed_holdouts) {
      found.holdouts.push_back(line.substr(0, space));
    }
  }
  return found;
}

}  // namespace dualmem
