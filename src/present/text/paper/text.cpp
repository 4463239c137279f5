#include "present/text/paper/text.hpp"

#include <algorithm>
#include <map>

namespace dualmem {
namespace {

using paper::Reading;
using paper::StepReplay;

constexpr std::size_t label_width = 14;

struct Row {
  std::string id;  ///< Indented by its depth.
  const StepReplay* replay;
  bool has_counts;
};

void add_rows(const StepReplay& replay, const std::string& indent, Cases cases,
              std::vector<Row>& rows) {
  const bool has_counts = indent.empty() || cases == Cases::all;
  if (!has_counts && replay.printed.holds() && replay.repaired.holds()) return;
  rows.push_back({indent + replay.step->id, &replay, has_counts});
  for (const StepReplay& subcase : replay.cases) add_rows(subcase, indent + "  ", cases, rows);
}

/// Only the steps that `failures` counts are marked FAILS.
std::string verdict_word(const paper::Standing& standing, const std::optional<std::string>& fault) {
  if (standing.counterexample) return fault ? "FAILS: " + *fault : "FAILS";
  return standing.holds() ? "holds" : "see below";
}

}  // namespace

std::string labelled(std::string_view label, std::string_view text) {
  if (text.empty()) return "";
  return paragraph(text, fmt::format("    {:<{}}", label, label_width), page_width);
}

std::string step_table(const StepSelection& steps, Reading reading, Cases cases) {
  std::vector<Row> rows;
  for (const StepReplay* step : steps) add_rows(*step, "", cases, rows);
  std::size_t width = 4;
  for (const Row& row : rows) width = std::max(width, row.id.size());
  const auto counts = [](auto removes, auto left, auto looping, auto quadratic) {
    return fmt::format("{:>7}  {:>5}  {:>7}  {:>9}", removes, left, looping, quadratic);
  };
  const auto line = [&](std::string_view id, std::string_view numbers, std::string_view printed,
                        std::string_view repaired) {
    return fmt::format("    {:<{}}  {}  ", id, width, numbers) +
           (reading == Reading::printed ? fmt::format("{}\n", printed)
                                        : fmt::format("{:<11}  {}\n", printed, repaired));
  };
  std::string text =
      line("step", counts("removes", "left", "looping", "quadratic"), "as printed", "as repaired");
  for (const auto& [id, replay, has_counts] : rows) {
    const paper::Standing& standing = replay->in(reading);
    text += line(id,
                 has_counts ? counts(standing.removed.count(), standing.left, standing.looping,
                                     standing.quadratic)
                            : counts("", "", "", ""),
                 verdict_word(replay->printed, fault_of(*replay, reading)),
                 verdict_word(replay->repaired, std::nullopt));
  }
  return text;
}

std::string failures(const StepSelection& steps, Reading reading) {
  const auto fails = [reading](const StepReplay* step) {
    return step->in(reading).counterexample.has_value();
  };
  const auto count =
      static_cast<std::size_t>(std::ranges::count_if(paper::with_cases(steps), fails));
  return count_of(count, "step") + (count == 1 ? " fails" : " fail");
}

std::string faults(const StepSelection& steps, Reading reading) {
  std::map<std::string, std::size_t> counts;
  for (const StepReplay* step : paper::with_cases(steps)) {
    if (const auto fault = fault_of(*step, reading)) ++counts[*fault];
  }
  const auto spell = [](const auto& fault) { return count_of(fault.second, fault.first); };
  return joined(mapped(counts, spell), " and ");
}

std::string tally(const paper::Standing& standing) {
  const std::string tried = count_of(standing.tried.count(), "table");
  if (standing.tried.none()) return "No table is left that meets the hypothesis.";
  if (standing.holds()) {
    return fmt::format("The argument holds on {}, for all values of the letters that fit.", tried);
  }
  std::string text = fmt::format("The argument fails on {} of {}", standing.failing.count(), tried);
  if (standing.unproved.any()) {
    text += fmt::format(", and leaves {} unproved", standing.unproved.count());
  } else if ((standing.failing & ~standing.proved).none()) {
    text += ", though its construction still proves the conclusion for each";
  }
  return text + ".";
}

std::string run_lines(std::string_view label, const paper::Trial& trial) {
  if (!trial.placement) return "";
  const auto line = [&trial](std::string_view words, const Table& table) {
    return fmt::format("    {:<{}}{}\n", words, label_width, run_command(table, *trial.placement));
  };
  return line(label, trial.table) + (trial.claimed_table ? line("", *trial.claimed_table) : "");
}

std::string table_list(std::string_view heading, const paper::TableSet& tables) {
  constexpr std::size_t per_line = 6;
  constexpr std::size_t most_listed = 240;
  const std::vector<std::size_t> numbers = paper::members(tables);
  if (numbers.empty()) return "";
  std::string text = fmt::format("\n{} ({}):", heading, numbers.size());
  for (std::size_t i = 0; i < std::min(numbers.size(), most_listed); ++i) {
    text += (i % per_line == 0 ? "\n    " : "  ") + to_string(paper::one_bit_table(numbers[i]));
  }
  return text + (numbers.size() > most_listed ? "\n    ... --json lists them all.\n" : "\n");
}

}  // namespace dualmem
