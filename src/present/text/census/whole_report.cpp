#include "present/text/census/whole_report.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "model/notation.hpp"
#include "present/text/census/census_report.hpp"
#include "present/text/paragraph.hpp"
#include "present/text/walk/walk_text.hpp"

namespace dualmem {
namespace {

std::string coefficients_text(const check::Counts& counts) {
  if (counts.exploring == 0) return "";
  std::string text = std::string(counts.linear == 0 ? "\nThose" : "\nThe others") +
                     " that explore need c·n² + O(n) moves on their worst path of n nodes:\n\n" +
                     fmt::format("    {:>14}{:>12}\n", "c", "algorithms");
  for (const auto& [pair, algorithms] : counts.coefficients) {
    if (pair.is_linear()) continue;
    const std::string from =
        pair.tight() ? "" : to_string(pair.lower.value_or(check::Ratio{})) + " to ";
    text += fmt::format("    {:>14}{:>12}\n", from + to_string(pair.upper), algorithms);
  }
  return text;
}

Json verdicts_json(const WholeCensus& census) {
  using Row = std::array<std::optional<Fraction>, 3>;
  std::vector<Row> rows;
  rows.reserve(census.counts.coefficients.size());
  for (const auto& row : census.counts.coefficients) {
    rows.push_back({to_fraction(row.first.lower), to_fraction(row.first.upper),
                    to_fraction(row.first.constant)});
  }
  Json tables = Json::object();
  for (const auto& [table, summaries] : census.by_table) {
    std::string letters;
    for (const Accepted& summary : summaries) {
      const auto row =
          std::find(rows.begin(), rows.end(),
                    Row{summary.lower, summary.upper, summary.constant().value_or(Fraction(0))});
      const char other = summary.verdict == Verdict::looping ? '-' : '?';
      letters += summary.upper ? static_cast<char>('0' + (row - rows.begin())) : other;
    }
    tables[to_string(table)] = letters;
  }
  return tables;
}

}  // namespace

std::string whole_census_text(const WholeCensus& census,
                              const std::optional<std::filesystem::path>& file) {
  const check::Counts& counts = census.counts;
  const TableClass size = census.table_class;
  const std::uint64_t tables = count_tables(size);
  const std::string text = fmt::format(
      "{} explore every path, {} loop, {} undecided\n{}{}\nThe checker has accepted a proof for "
      "{}.\n",
      counts.exploring + counts.linear, counts.looping, counts.undecided,
      paragraph(fmt::format("of all {} whole algorithms with {} and {}{}: {} tables for the inner "
                            "nodes, each with {} for the endpoints.",
                            counts.tables(), count_of(size.states, "state"),
                            count_of(size.symbols, "symbol"),
                            size.is_clean() ? " on clean memory" : "", tables,
                            count_of(counts.tables() / tables, "rule"))),
      constants_text(counts, "algorithms explore") + coefficients_text(counts),
      counts.undecided == 0 ? "every one" : "each that is decided");
  if (file) return text + fmt::format("To check it again:\n    dualmem-check {}\n", file->string());
  return text +
         "\nNext:\n    dualmem inspect rotor --endpoints A0A1_B0B1\n    dualmem enumerate "
         "--endpoints --out DIR    keeps the certificate\n";
}

std::string whole_census_json(const WholeCensus& census, bool each_verdict) {
  const check::Counts& counts = census.counts;
  Json json{{"states", census.table_class.states},
            {"symbols", census.table_class.symbols},
            {"algorithms", counts.tables()},
            {"exploring", counts.exploring + counts.linear},
            {"looping", counts.looping},
            {"undecided", counts.undecided},
            {"coefficients", coefficients_json(counts)},
            {"bytes", census.certificate.size()}};
  name_memory(json, census.table_class);
  if (census.table_class.is_clean()) json["linear"] = counts.linear;
  if (each_verdict) json["verdicts"] = verdicts_json(census);
  return json_line(json);
}

}  // namespace dualmem
