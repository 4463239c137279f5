// The pieces that the funnel and the view of one step share.
#pragma once

#include <string>
#include <string_view>

#include "present/text/paper/paper_report.hpp"

namespace dualmem {

/// A label and a text that is wrapped beside it. Nothing if the text is empty.
[[nodiscard]] std::string labelled(std::string_view label, std::string_view text);

/// A row for each step: tables removed and left, the enumeration's verdicts, and whether it holds.
[[nodiscard]] std::string step_table(const StepSelection& steps, paper::Reading reading,
                                     bool with_cases);

/// "Fails on 16 of 32 tables", and the like.
[[nodiscard]] std::string tally(const paper::Standing& standing);

/// The `dualmem run` lines of a trial, unwrapped, so that they can be pasted.
[[nodiscard]] std::string run_lines(std::string_view label, const paper::Trial& trial);

/// A sentence that ends in a colon and the tables, or nothing if there are none.
[[nodiscard]] std::string table_list(std::string_view heading, const paper::TableSet& tables);

}  // namespace dualmem
