// The user's own names for a table that was made from a program.
#pragma once

#include <string>
#include <vector>

namespace dualmem {

struct Legend {
  struct Binding {
    std::string variable, value;
  };
  using Values = std::vector<Binding>;

  std::string name;
  /// Of the two kinds of node, one may have fewer symbols than the table. Its surplus symbols
  /// repeat its own: s stands for s modulo their number.
  std::vector<Values> states, symbols, endpoint_symbols;
};

/// `heading=0 phase=tip`.
[[nodiscard]] inline std::string to_string(const Legend::Values& values) {
  std::string text;
  for (const auto& [variable, value] : values) {
    text.append(text.empty() ? "" : " ").append(variable).append("=").append(value);
  }
  return text;
}

}  // namespace dualmem
