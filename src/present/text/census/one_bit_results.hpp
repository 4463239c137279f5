// The one-bit class, table by table and in sum.
#pragma once

#include <string>
#include <vector>

#include "census/verdicts.hpp"

namespace dualmem {

[[nodiscard]] std::string one_bit_csv(const std::vector<AgentVerdict>& verdicts);
/// In Markdown.
[[nodiscard]] std::string one_bit_summary(const std::vector<AgentVerdict>& verdicts);

}  // namespace dualmem
