// What dualmem-check prints. Nothing here decides anything.
#pragma once

#include <string>

#include "check/check.hpp"

namespace dualmem::check {

[[nodiscard]] inline std::string status_word(Status status) {
  if (status == Status::proved) return "proved";
  if (status == Status::rejected) return "rejected";
  return status == Status::incomplete ? "incomplete" : "unreadable";
}

[[nodiscard]] inline std::string list(const std::vector<std::uint64_t>& numbers, std::size_t most) {
  std::string text;
  for (std::size_t i = 0; i < numbers.size() && i < most; ++i) {
    text += (i == 0 ? "" : ", ") + std::to_string(numbers[i]);
  }
  return numbers.size() > most ? text + ", ..." : text;
}

[[nodiscard]] inline std::string bounds_text(const std::optional<Ratio>& lower,
                                             const std::optional<Ratio>& upper) {
  return "the coefficient of n² is " + (lower ? "at least " + to_string(*lower) : "") +
         (lower && upper ? " and " : "") + (upper ? "at most " + to_string(*upper) : "");
}

[[nodiscard]] inline std::string constant_text(Ratio constant) {
  return "the moves are at most " + to_string(constant) + " n + O(1)";
}

/// The constant is shown only where the bound is linear.
[[nodiscard]] inline std::string bounds_json(const std::optional<Ratio>& lower,
                                             const std::optional<Ratio>& upper, Ratio constant,
                                             std::uint64_t tables) {
  const auto value = [](const std::optional<Ratio>& ratio) {
    return ratio ? '"' + to_string(*ratio) + '"' : "null";
  };
  return R"({"lower":)" + value(lower) + R"(,"upper":)" + value(upper) +
         (upper && upper->top == 0 ? R"(,"constant":)" + value(constant) : "") + R"(,"tables":)" +
         std::to_string(tables) + "}";
}

[[nodiscard]] inline std::string coverage_text(const Coverage& coverage, const Shard& first,
                                               bool from_receipts) {
  using std::to_string;
  const Counts& counts = coverage.counts;
  std::string text = status_word(coverage.status()) + ": of " + to_string(counts.tables()) +
                     (first.has_endpoints ? " whole algorithms" : " tables") + " of class " +
                     to_string(first.states) + "x" + to_string(first.symbols) +
                     (first.is_clean ? " on clean memory, " : ", ");
  const std::string looping = to_string(counts.looping);
  const std::string quadratic = to_string(counts.quadratic);
  const std::string linear = first.is_clean ? ", " + to_string(counts.linear) + " are linear" : "";
  const std::string undecided = linear + ", " + to_string(counts.undecided) + " undecided; ";
  if (first.has_endpoints) {
    text += looping + " loop" + undecided + to_string(counts.exploring + counts.linear) +
            " explore every path\n";
  } else {
    // Unless each table with a lower bound has a potential too, the split depends on the search.
    const bool is_exact = counts.never_loops >= counts.quadratic + counts.linear + counts.undecided;
    text += (is_exact ? looping + " loop, " + quadratic
                      : to_string(counts.looping + counts.quadratic) + " loop or") +
            " need Ω(n²) moves" + undecided + to_string(counts.never_loops) +
            " are shown never to loop on a gadget\n";
    if (!is_exact) {
      text += looping + " are given a trap, and " + quadratic +
              " a lower bound, which by itself does not exclude a trap\n";
    }
  }
  for (const auto& [pair, tables] : counts.coefficients) {
    text +=
        "for " + to_string(tables) + " of those " +
        (pair.is_linear() ? constant_text(pair.constant) : bounds_text(pair.lower, pair.upper)) +
        "\n";
  }
  if (!coverage.missing.empty()) {
    text += "missing " + to_string(coverage.missing.size()) + " of " + to_string(first.count) +
            " shards: " + list(coverage.missing, 50) + "\n";
  }
  return from_receipts ? text + "(added up from receipts)\n" : text;
}

[[nodiscard]] inline std::string coverage_json(const Coverage& coverage, const Shard& first,
                                               bool from_receipts) {
  const Counts& counts = coverage.counts;
  std::string rows;
  for (const auto& [pair, tables] : counts.coefficients) {
    rows += (rows.empty() ? "" : ",") + bounds_json(pair.lower, pair.upper, pair.constant, tables);
  }
  const bool are_known = counts.with_coefficients() == counts.never_loops;
  const auto field = [](const std::string& key, std::uint64_t value) {
    return ",\"" + key + "\":" + std::to_string(value);
  };
  const std::string head =
      R"({"status":")" + status_word(coverage.status()) + "\"" + field("states", first.states) +
      field("symbols", first.symbols) +
      (first.is_clean ? R"(,"memory":"clean")" + field("linear", counts.linear) : "");
  if (first.has_endpoints) {
    return head + field("algorithms", counts.tables()) +
           field("exploring", counts.exploring + counts.linear) + field("looping", counts.looping) +
           field("undecided", counts.undecided) + ",\"coefficients\":[" + rows +
           "],\"from_receipts\":false}\n";
  }
  return head + field("tables", counts.tables()) + field("looping", counts.looping) +
         field("quadratic", counts.quadratic) + field("undecided", counts.undecided) +
         field("never_loops", counts.never_loops) + field("class_tables", coverage.class_tables) +
         ",\"missing_shards\":[" + list(coverage.missing, coverage.missing.size()) +
         "],\"coefficients\":" + (are_known ? "[" + rows + "]" : "null") +
         ",\"from_receipts\":" + (from_receipts ? "true" : "false") + "}\n";
}

[[nodiscard]] inline std::string leaf_text(Status status, const Finding& finding) {
  const bool explores = finding.explores;
  const bool is_linear = finding.verdict == Verdict::linear;
  std::string text = status_word(status) + ": " + verdict_word(finding.verdict) +
                     (finding.upper && !explores ? ", and never loops on a gadget\n" : "\n");
  if (!is_linear && (finding.lower || finding.upper)) {
    text += bounds_text(finding.lower, finding.upper) + "\n";
  }
  if (!finding.bound) return text;
  return text +
         (explores ? "it explores every path of m edges" : "it leaves every gadget of m nodes") +
         " within " + (is_linear ? "" : to_string(finding.bound->square) + " m² + ") +
         to_string(finding.bound->linear) + " m + " + to_string(finding.bound->constant) +
         " moves\n";
}

/// The leaf's table counts as one, even if it is partial.
[[nodiscard]] inline std::string leaf_json(Status status, const Finding& finding) {
  return R"({"status":")" + status_word(status) + R"(","verdict":")" +
         verdict_word(finding.verdict) + R"(","coefficients":[)" +
         (finding.lower || finding.upper
              ? bounds_json(finding.lower, finding.upper,
                            finding.bound.value_or(UpperBound{}).linear, 1)
              : "") +
         R"(],"from_receipts":false})" + "\n";
}

/// Follows the status of a failure.
inline constexpr const char* failure_json_end =
    R"(","tables":null,"looping":null,"quadratic":null,"undecided":null,"never_loops":null,)"
    R"("coefficients":null})"
    "\n";

}  // namespace dualmem::check
