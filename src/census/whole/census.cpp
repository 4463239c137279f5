#include "census/whole/census.hpp"

#include <fmt/ranges.h>

#include <algorithm>
#include <mutex>
#include <set>
#include <sstream>

#include "census/certificate_file.hpp"
#include "census/known.hpp"
#include "census/whole/cover.hpp"
#include "model/notation.hpp"
#include "model/symmetry.hpp"
#include "support/error.hpp"
#include "support/ordered_map.hpp"

namespace dualmem {
namespace {

/// One table for each way of renaming symbols and ports.
std::vector<Table> first_tables(TableClass table_class) {
  const std::vector<Relabelling> renamings =
      all_relabellings(Table({1, table_class.symbols, table_class.memory}));
  std::vector<Table> tables = all_tables(table_class);
  std::erase_if(tables, [&](const Table& table) {
    return std::any_of(renamings.begin(), renamings.end(),
                       [&](const Relabelling& names) { return relabel(table, names) < table; });
  });
  return tables;
}

/// A table with a trap takes no time, and one without may take a minute. So progress counts the
/// rules of those.
std::string all_lines(TableClass table_class, unsigned threads, const Progress& progress) {
  std::set<std::string> traps;  // Many tables share the line of one.
  std::vector<Table> tables;
  for (const Table& table : first_tables(table_class)) {
    if (const std::optional<std::string> line = cover_by_trap(table)) {
      traps.insert(*line);
    } else {
      tables.push_back(table);
    }
  }
  const std::uint64_t total = tables.size() * all_endpoint_rules(table_class).size();
  std::uint64_t done = 0;
  std::mutex mutex;
  const auto on_rule = [&] {
    const std::lock_guard lock(mutex);
    if (progress) progress(++done, total);
  };
  OrderedMap<std::string> covers(tables.size(), threads, [&](std::size_t i) {
    return cover_endpoint_rules(tables[i], on_rule);
  });
  std::string lines = fmt::format("{}", fmt::join(traps, ""));
  for (std::size_t i = 0; i < tables.size(); ++i) lines += covers.next();
  return lines;
}

check::Counts check_whole(TableClass table_class, std::string_view certificate,
                          const WholeVisitor& visit) {
  const std::vector<Table> tables = all_tables(table_class);
  const std::vector<EndpointRule> rules = all_endpoint_rules(table_class);
  check::Options options;
  options.on_algorithm = [&](std::uint64_t number, const check::Finding& finding) {
    visit({tables.at(number / rules.size()), rules[number % rules.size()]}, to_accepted(finding));
  };
  std::istringstream input{std::string(certificate)};
  try {
    return check::check_stream(input, "the certificate of whole algorithms", options).at(0).counts;
  } catch (const check::Failure& failure) {
    raise(failure);
  }
}

}  // namespace

WholeCensus take_whole_census(TableClass table_class, unsigned threads, const Progress& progress) {
  if (table_class.entries() > check::max_whole_entries) {
    throw InputError(
        "--endpoints: class {} has {} entries in a table, and the limit for whole algorithms is "
        "{}; dualmem inspect TABLE --endpoints RULE takes one of any class",
        to_string(table_class), table_class.entries(), check::max_whole_entries);
  }
  return accept_whole_census(table_class, class_header(table_class, true) +
                                              all_lines(table_class, threads, progress) + "end\n");
}

WholeCensus accept_whole_census(TableClass table_class, std::string_view certificate) {
  WholeCensus census{table_class, std::string(certificate)};
  const std::size_t rules = all_endpoint_rules(table_class).size();
  std::vector<Accepted> row;
  const auto keep = [&](const Agent& agent, const Accepted& found) {
    row.push_back(found);
    if (row.size() < rules) return;
    const auto loops = [](const Accepted& one) { return one.verdict == Verdict::looping; };
    if (!std::ranges::all_of(row, loops)) census.by_table[agent.table] = row;
    row.clear();
  };
  census.counts = check_whole(table_class, census.certificate, keep);
  return census;
}

void for_each_whole_one_bit(const WholeVisitor& visit, Memory memory) {
  check_whole({one_bit_class.states, one_bit_class.symbols, memory},
              one_bit_certificate(true, memory), visit);
}

}  // namespace dualmem
