// The pieces that the funnel and the view of one step share.
#pragma once

#include <string_view>

#include "present/text/paper/words.hpp"

namespace dualmem {

inline constexpr std::size_t page_width = 100;

/// A label and a text that is wrapped beside it. Nothing if the text is empty.
[[nodiscard]] std::string labelled(std::string_view label, std::string_view text);

/// Which cases stand under their step.
enum class Cases : std::uint8_t { failing, all };

/// A row for each step: tables removed and left, the enumeration's verdicts, and whether it holds.
[[nodiscard]] std::string step_table(const StepSelection& steps, paper::Reading reading,
                                     Cases cases);

/// "3 steps fail": as many as have FAILS in that reading's column of the table.
[[nodiscard]] std::string failures(const StepSelection& steps, paper::Reading reading);
/// "1 gap and 2 slips", among the steps and their cases. Empty if no repair mends anything.
[[nodiscard]] std::string faults(const StepSelection& steps, paper::Reading reading);

/// "The argument fails on 16 of 32 tables", and the like.
[[nodiscard]] std::string tally(const paper::Standing& standing);

/// Explains the words and the notation that the answer uses, and no others.
[[nodiscard]] std::string key_to(std::string_view answer);

/// The `dualmem run` lines of a trial, unwrapped, so that they can be pasted.
[[nodiscard]] std::string run_lines(std::string_view label, const paper::Trial& trial);

/// A sentence that ends in a colon and the tables, or nothing if there are none.
[[nodiscard]] std::string table_list(std::string_view heading, const paper::TableSet& tables);

}  // namespace dualmem
