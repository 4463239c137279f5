#include "present/text/census/census_report.hpp"

#include <map>
#include <set>

#include "model/symmetry.hpp"
#include "paper/disposal.hpp"

namespace dualmem {
namespace {

std::string or_empty(const std::optional<Fraction>& value) {
  return value ? to_string(*value) : "";
}

/// The tables that share a row of the summary.
struct Group {
  std::size_t tables = 0;
  std::set<Table> symmetry_classes;

  void add(const Table& table) {
    ++tables;
    symmetry_classes.insert(symmetry_class(table).front());
  }
  [[nodiscard]] std::string row(const std::string& label) const {
    return fmt::format("| {} | {} | {} |\n", label, tables, symmetry_classes.size());
  }
};

std::string by_maps(const std::vector<AgentVerdict>& verdicts) {
  std::map<std::uint64_t, std::size_t> looping_ports;
  for (const AgentVerdict& verdict : verdicts) {
    looping_ports[map_number(verdict.agent.table)] +=
        verdict.accepted.verdict == Verdict::looping ? 1 : 0;
  }
  std::map<std::size_t, std::size_t, std::greater<>> maps;
  for (const auto& [map, looping] : looping_ports) ++maps[looping];
  std::string text = fmt::format(
      "Without their ports the tables are {} maps, each with {} choices of ports.\n\n"
      "| Choices of ports that loop | Maps |\n| ---: | ---: |\n",
      looping_ports.size(), verdicts.size() / looping_ports.size());
  for (const auto& [looping, count] : maps) text += fmt::format("| {} | {} |\n", looping, count);
  return text;
}

}  // namespace

std::string one_bit_csv(const std::vector<AgentVerdict>& verdicts) {
  std::string text =
      "table,name,verdict,trap_nodes,trap_path,trap_start,lower_coefficient,upper_coefficient,"
      "symmetry_class,map_number,map,paper_step,paper_case\n";
  for (const auto& verdict : verdicts) {
    const Table& table = verdict.agent.table;
    const auto* trap = verdict.trap();
    const paper::Disposal disposal = paper::disposal_of(table).value_or(paper::Disposal{});
    text += fmt::format("{},{},{},{},{},{},{},{},{},{},{}\n", to_string(table),
                        name_of(table).value_or(""), to_string(verdict.accepted.verdict),
                        trap != nullptr ? fmt::format("{},{},{}", trap->gadget.size(),
                                                      to_string(trap->gadget), trap->start)
                                        : ",,",
                        or_empty(verdict.accepted.lower), or_empty(verdict.accepted.upper),
                        to_string(symmetry_class(table).front()), map_number(table),
                        map_notation(table), disposal.step, disposal.subcase);
  }
  return text;
}

std::string one_bit_summary(const std::vector<AgentVerdict>& verdicts) {
  std::map<Verdict, Group> totals;
  std::map<std::size_t, Group> traps;
  std::map<std::pair<Fraction, std::optional<Fraction>>, Group> bounds;
  for (const AgentVerdict& verdict : verdicts) {
    const Accepted& accepted = verdict.accepted;
    totals[accepted.verdict].add(verdict.agent.table);
    if (const auto* trap = verdict.trap()) traps[trap->gadget.size()].add(verdict.agent.table);
    if (accepted.lower) bounds[{*accepted.lower, accepted.upper}].add(verdict.agent.table);
  }
  std::string text = fmt::format(
      "# The one-bit class\n\nWritten by `dualmem enumerate --out`. The checker has accepted a "
      "certificate behind every verdict\non these {} tables; `2x2.csv` has a row for each.\n\n"
      "| Verdict | Tables | Symmetry classes |\n| --- | ---: | ---: |\n",
      verdicts.size());
  text += totals[Verdict::looping].row("**looping**");
  for (const auto& [nodes, group] : traps)
    text += group.row(fmt::format("smallest trap of {} nodes", nodes));
  text += totals[Verdict::quadratic].row("**quadratic**");
  for (const auto& [bound, group] : bounds) {
    text += group.row(fmt::format("coefficient of n² at least {}{}", to_string(bound.first),
                                  bound.second ? ", at most " + to_string(*bound.second) : ""));
  }
  return text + totals[Verdict::undecided].row("**undecided**") + "\n" + by_maps(verdicts);
}

}  // namespace dualmem
