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

[[nodiscard]] inline std::string coverage_text(const Coverage& coverage, const Shard& first) {
  using std::to_string;
  const Counts& counts = coverage.counts;
  std::string text = status_word(coverage.status()) + ": of " + to_string(counts.tables()) +
                     " tables of class " + to_string(first.states) + "x" +
                     to_string(first.symbols) + ", " + to_string(counts.looping) + " loop, " +
                     to_string(counts.quadratic) + " need Ω(n²) moves, " +
                     to_string(counts.undecided) + " undecided; " + to_string(counts.never_loops) +
                     " are shown never to loop\n";
  if (!coverage.missing.empty()) {
    text += "missing " + to_string(coverage.missing.size()) + " of " + to_string(first.count) +
            " shards: " + list(coverage.missing, 50) + "\n";
  }
  return text;
}

[[nodiscard]] inline std::string coverage_json(const Coverage& coverage, const Shard& first) {
  const Counts& counts = coverage.counts;
  const auto field = [](const std::string& key, std::uint64_t value) {
    return ",\"" + key + "\":" + std::to_string(value);
  };
  return R"({"status":")" + status_word(coverage.status()) + "\"" + field("states", first.states) +
         field("symbols", first.symbols) + field("tables", counts.tables()) +
         field("looping", counts.looping) + field("quadratic", counts.quadratic) +
         field("undecided", counts.undecided) + field("never_loops", counts.never_loops) +
         field("class_tables", coverage.class_tables) + ",\"missing_shards\":[" +
         list(coverage.missing, coverage.missing.size()) + "]}\n";
}

[[nodiscard]] inline std::string leaf_text(Status status, const Finding& finding) {
  return status_word(status) + ": " + verdict_word(finding.verdict) +
         (finding.upper ? ", and never loops\n" : "\n");
}

[[nodiscard]] inline std::string leaf_json(Status status, const Finding& finding) {
  return R"({"status":")" + status_word(status) + R"(","verdict":")" +
         verdict_word(finding.verdict) + "\"}\n";
}

[[nodiscard]] inline std::string failure_json(Status status) {
  return R"({"status":")" + status_word(status) +
         R"(","tables":null,"looping":null,"quadratic":null,"undecided":null,"never_loops":null})" +
         "\n";
}

}  // namespace dualmem::check
