// The answers of `enumerate`, and of `list --json`.
#pragma once

#include <filesystem>
#include <optional>

#include "census/census.hpp"
#include "census/verdicts.hpp"
#include "census/whole/census.hpp"
#include "present/text/json.hpp"
#include "present/text/prose.hpp"

namespace dualmem {

[[nodiscard]] std::string census_text(const Plan& plan, const Census& census);
/// The same for the same plan, whatever the threads, the folder or an earlier run.
[[nodiscard]] Json census_json(const Plan& plan, const Census& census);

/// `file` is where the certificate is kept, if anywhere.
[[nodiscard]] std::string whole_census_text(const WholeCensus& census,
                                            const std::optional<std::filesystem::path>& file);

/// With `each_verdict`, the key `verdicts` maps each table that does not always loop to a character
/// for each endpoint rule: `-` if looping, `?` if undecided, or its place in `coefficients`.
[[nodiscard]] Json whole_census_json(const WholeCensus& census, bool each_verdict);

/// The one-bit class table by table, and in sum as Markdown.
[[nodiscard]] std::string one_bit_csv(const std::vector<AgentVerdict>& verdicts);
[[nodiscard]] std::string one_bit_summary(const std::vector<AgentVerdict>& verdicts);

/// One object of a list, with its line end.
[[nodiscard]] std::string listed_json(const Agent& agent, const Accepted& found);

}  // namespace dualmem
