#include "present/text/census/census_report.hpp"

#include <algorithm>

#include "certificate/accept.hpp"

namespace dualmem {
namespace {

std::uint64_t count_maps(TableClass table_class) {
  return count_tables(table_class) >> table_class.entries();
}

/// Where the search for traps is not thorough, the two counts say nothing about the class.
bool counts_are_exact(const Plan& plan) {
  return plan.table_class.entries() <= one_bit_class.entries();
}

std::string headline(const Plan& plan, const check::Counts& counts) {
  const std::string linear =
      plan.table_class.is_clean() ? fmt::format("{} are linear, ", counts.linear) : "";
  if (counts_are_exact(plan)) {
    return fmt::format("{} loop, {} need Ω(n²) moves, {}{} undecided\n", counts.looping,
                       counts.quadratic, linear, counts.undecided);
  }
  return fmt::format("{}{} loop or need Ω(n²) moves, {}{} undecided\n",
                     counts.undecided + counts.linear == 0 ? "All " : "",
                     counts.looping + counts.quadratic, linear, counts.undecided);
}

std::string scope(const Plan& plan, const check::Counts& counts) {
  const TableClass size = plan.table_class;
  const std::string part = plan.shard.count == 1
                               ? "all"
                               : fmt::format("the {} tables in shard {}/{} of the", counts.tables(),
                                             plan.shard.index, plan.shard.count);
  return fmt::format(
      "of {} {} tables with {} at the agent and {} at each node{}.\n\n"
      "A table is the algorithm of an agent that walks on a path of n nodes. From the agent's\n"
      "state and the node's symbol it gives a new state, a new symbol and the edge to leave by.\n"
      "It loops if some path holds the agent for ever, and is undecided if nothing was proved.\n\n",
      part, count_tables(size), count_of(size.states, "state"), count_of(size.symbols, "symbol"),
      size.is_clean() ? ", on clean memory" : "");
}

std::string evidence(const Plan& plan, const Census& census) {
  constexpr std::array<std::pair<const char*, const char*>, 6> kinds{
      {{"trap", "a few nodes that the agent never leaves"},
       {"bouncer", "a periodic path on which its walk takes an exact quadratic time"},
       {"return", "a periodic path on which it keeps walking back to one node"},
       {"flow", "a path on which it crosses each edge more often than the next one out"},
       {"potential", "a bound of O(n²) on the moves to reach an end, whatever the path"},
       {"linear", "the same, with a bound of O(n)"}}};
  std::string text =
      "A separate checker has accepted these proofs, or certificates, and that they cover each "
      "table:\n";
  for (const auto& [kind, meaning] : kinds) {
    const auto lines = census.lines.find(kind);
    if (lines == census.lines.end() || lines->second == 0) continue;
    const std::string noun = lines->first == "linear" ? "flat potential" : kind;
    text += fmt::format("    {:>17}  {}\n", count_of(lines->second, noun), meaning);
  }
  if (counts_are_exact(plan)) return text;
  return text + fmt::format(
                    "The search met a trap first for {} tables and a lower bound for {}. That is "
                    "no fact\nabout the class: a table with a lower bound may have a trap too.\n",
                    census.counts.looping, census.counts.quadratic);
}

std::uint64_t count_tight(const check::Counts& counts) {
  std::uint64_t tight = 0;
  for (const auto& [pair, tables] : counts.coefficients) tight += pair.tight() ? tables : 0;
  return tight;
}

std::string coefficients_text(const check::Counts& counts) {
  std::string text =
      fmt::format("The two coefficients of n² meet for {} of them.\n\n    {:>8}{:>8}{:>8}{:>12}\n",
                  count_tight(counts), "lower", "upper", "ratio", "tables");
  for (const auto& [pair, tables] : counts.coefficients) {
    if (pair.is_linear()) continue;
    const std::optional<Fraction> lower = to_fraction(pair.lower);
    text += fmt::format("    {:>8}{:>8}{:>8}{:>12}\n", lower ? to_string(*lower) : "-",
                        to_string(pair.upper),
                        lower ? to_string(*to_fraction(pair.upper) / *lower) : "-", tables);
  }
  return text + "\n";
}

std::string holdouts(const Census& census) {
  constexpr std::size_t most_shown = 20;
  const std::vector<std::string>& tables = census.holdouts;
  if (tables.empty()) return "";
  std::string text =
      "\nNo certificate was found for these, so they may be faster than quadratic:\n";
  for (std::size_t i = 0; i < std::min(tables.size(), most_shown); ++i)
    text += "    " + tables[i] + "\n";
  return text + (tables.size() > most_shown ? "    ... --json lists more.\n" : "");
}

std::string next_steps(const Plan& plan, const Census& census) {
  if (!census.file)
    return "\nNext:\n    dualmem inspect X              explains the paper's table X\n    dualmem "
           "enumerate --out DIR    keeps the certificate\n";
  std::string text = fmt::format("\nThe certificate is {}", census.file->string());
  if (census.resumed_units > 0) {
    text += fmt::format("; {} of its {} units are from an earlier run", census.resumed_units,
                        census.units);
  }
  const bool is_whole = plan.shard.count == 1;
  return text + fmt::format(".\nTo check {}:\n    dualmem-check {}\n",
                            is_whole ? "it again" : "all shards together",
                            (is_whole ? *census.file : *plan.folder).string());
}

/// A line for each constant of the linear verdicts: so many, then `what`, then the bound.
std::string constants_text(const check::Counts& counts, std::string_view what) {
  std::string text;
  for (const auto& [pair, count] : counts.coefficients) {
    if (!pair.is_linear()) continue;
    text += fmt::format("{} {} within {} n + O(1) moves.\n", count, what, to_string(pair.constant));
  }
  return text.empty() ? "" : "\n" + text;
}

Json coefficients_json(const check::Counts& counts) {
  Json rows = Json::array();
  for (const auto& [pair, tables] : counts.coefficients) {
    rows.push_back({{"lower", spelled_or_null(pair.lower)},
                    {"upper", to_string(pair.upper)},
                    {"tables", tables}});
    if (pair.is_linear()) rows.back()["constant"] = to_string(pair.constant);
  }
  return rows;
}

std::string whole_coefficients_text(const check::Counts& counts) {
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
  const std::vector<Row> rows = mapped(census.counts.coefficients, [](const auto& row) {
    return Row{to_fraction(row.first.lower), to_fraction(row.first.upper),
               to_fraction(row.first.constant)};
  });
  Json tables = Json::object();
  for (const auto& [table, summaries] : census.by_table) {
    std::string letters;
    for (const Accepted& summary : summaries) {
      const auto row = std::ranges::find(
          rows, Row{summary.lower, summary.upper, summary.constant().value_or(Fraction(0))});
      const char other = summary.verdict == Verdict::looping ? '-' : '?';
      letters += summary.upper ? static_cast<char>('0' + (row - rows.begin())) : other;
    }
    tables[to_string(table)] = letters;
  }
  return tables;
}

}  // namespace

std::string census_text(const Plan& plan, const Census& census) {
  const check::Counts& counts = census.counts;
  std::string text = headline(plan, counts) + scope(plan, counts) + evidence(plan, census);
  text += constants_text(counts, "tables reach an end of the path");
  if (counts.never_loops > counts.linear) {
    text += fmt::format("\n{} tables always reach an end of the path, in {}(n²) moves at worst.\n",
                        counts.never_loops - counts.linear, counts.undecided == 0 ? "Θ" : "O");
    text += coefficients_text(counts);
  }
  if (!plan.upper_bounds && counts_are_exact(plan)) {
    text += "Ω(n²) alone does not promise that a table has no trap; --upper-bounds proves that.\n";
  }
  return text + holdouts(census) + next_steps(plan, census);
}

Json census_json(const Plan& plan, const Census& census) {
  const check::Counts& counts = census.counts;
  Json json{{"states", plan.table_class.states},
            {"symbols", plan.table_class.symbols},
            {"shard", fmt::format("{}/{}", plan.shard.index, plan.shard.count)},
            {"tables", counts.tables()},
            {"looping", counts.looping},
            {"quadratic", counts.quadratic},
            {"undecided", counts.undecided},
            {"never_loops", counts.never_loops},
            {"tight", count_tight(counts)},
            {"coefficients", coefficients_json(counts)},
            {"class_tables", count_tables(plan.table_class)},
            {"class_maps", count_maps(plan.table_class)},
            {"traps_first", plan.strategy() == Strategy::traps_first},
            {"lines", census.lines},
            {"bytes", census.bytes},
            {"holdouts", census.holdouts}};
  name_memory(json, plan.table_class);
  if (plan.table_class.is_clean()) json["linear"] = counts.linear;
  return json;
}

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
      constants_text(counts, "algorithms explore") + whole_coefficients_text(counts),
      counts.undecided == 0 ? "every one" : "each that is decided");
  if (file) return text + fmt::format("To check it again:\n    dualmem-check {}\n", file->string());
  return text +
         "\nNext:\n    dualmem inspect rotor --endpoints A0A1_B0B1\n    dualmem enumerate "
         "--endpoints --out DIR    keeps the certificate\n";
}

Json whole_census_json(const WholeCensus& census, bool each_verdict) {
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
  return json;
}

}  // namespace dualmem
