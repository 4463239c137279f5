#include "present/text/paper/text.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "model/notation.hpp"
#include "present/text/paragraph.hpp"
#include "present/text/walk/walk_text.hpp"

namespace dualmem {
namespace {

using paper::Reading;
using paper::StepReplay;

constexpr std::size_t page_width = 100;
constexpr std::size_t label_width = 14;

using Rows = std::vector<std::pair<std::string, const StepReplay*>>;

void add_rows(const StepReplay& replay, const std::string& indent, bool with_cases, Rows& rows) {
  rows.emplace_back(indent + replay.step->id, &replay);
  if (!with_cases) return;
  for (const StepReplay& subcase : replay.cases) add_rows(subcase, indent + "  ", true, rows);
}

const char* verdict_word(const paper::Standing& standing) {
  return standing.holds() ? "holds" : "FAILS";
}

}  // namespace

std::string labelled(std::string_view label, std::string_view text) {
  if (text.empty()) return "";
  return paragraph(text, fmt::format("    {:<{}}", label, label_width), page_width);
}

std::string step_table(const StepSelection& steps, Reading reading, bool with_cases) {
  Rows rows;
  for (const StepReplay* step : steps) add_rows(*step, "", with_cases, rows);
  std::size_t width = 4;
  for (const auto& row : rows) width = std::max(width, row.first.size());
  const auto line = [&](std::string_view id, auto removes, auto left, auto looping, auto quadratic,
                        std::string_view printed, std::string_view repaired) {
    return fmt::format("    {:<{}}  {:>7}  {:>5}  {:>7}  {:>9}  ", id, width, removes, left,
                       looping, quadratic) +
           (reading == Reading::printed ? fmt::format("{}\n", printed)
                                        : fmt::format("{:<10}  {}\n", printed, repaired));
  };
  std::string text =
      line("step", "removes", "left", "looping", "quadratic", "as printed", "as repaired");
  for (const auto& [id, replay] : rows) {
    const paper::Standing& standing = replay->in(reading);
    text += line(id, standing.removed.count(), standing.left, standing.looping, standing.quadratic,
                 verdict_word(replay->printed), verdict_word(replay->repaired));
  }
  return text;
}

std::string tally(const paper::Standing& standing) {
  const std::string tried = count_of(standing.tried.count(), "table");
  if (standing.tried.none()) return "No table is left that meets the hypothesis.";
  if (standing.holds()) {
    return fmt::format("Holds on {}, in {} of a table and a naming.", tried,
                       count_of(standing.trials, "pair"));
  }
  std::string text = fmt::format("Fails on {} of {}", standing.failing.count(), tried);
  if (standing.unproved.any()) {
    text += fmt::format(", and leaves {} unproved", standing.unproved.count());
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
