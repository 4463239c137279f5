#include "present/text/verdict/sections.hpp"

#include <algorithm>
#include <cstdlib>

namespace dualmem {
namespace {

using Crossings = std::vector<std::vector<Crossing>>;

std::string draw_weights(const Crossings& rows, std::string_view direction) {
  const bool remembers = rows.size() > 1;
  std::string text;
  for (std::size_t memory = 0; memory < rows.size(); ++memory) {
    text += fmt::format("    {:<9}{:<10}", memory == 0 ? direction : "",
                        remembers ? fmt::format("memory {}", memory) : "");
    for (const Crossing& crossing : rows[memory]) {
      const std::string next = remembers ? fmt::format(">{}", crossing.memory) : "";
      text +=
          fmt::format("{:>10}", crossing.happens ? fmt::to_string(crossing.weight) + next : "x");
    }
    text += '\n';
  }
  return text;
}

bool excludes_a_crossing(const Crossings& rows) {
  return !std::ranges::all_of(
      rows, [](const auto& row) { return std::ranges::all_of(row, &Crossing::happens); });
}

std::int64_t largest_weight(const Crossings& rows) {
  std::int64_t largest = 1;
  for (const std::vector<Crossing>& row : rows) {
    for (const Crossing& one : row)
      largest = std::max(largest, one.happens ? std::abs(one.weight) : 0);
  }
  return largest;
}

}  // namespace

std::string describe_blocks(const Flow& flow) {
  std::vector<std::string> picks;
  picks.reserve(flow.picks.size());
  for (unsigned state = 0; state < flow.picks.size(); ++state) {
    picks.push_back(fmt::format("{} in {}", to_string(flow.picks[state]), state_name(state)));
  }
  return fmt::format(
      "The adversary lays blocks of {}, each by the state in which the agent first enters it: {}. "
      "These are symbols from the inner end, with R where port 0 leads outward.",
      count_of(flow.picks.front().size(), "node"), joined(picks, ", "));
}

std::string explain_flow(const Flow& flow) {
  std::string opening =
      "The proof is a flow. Each edge between blocks has a sum, and a crossing adds a weight to "
      "it.";
  if (flow.outward.size() > 1) {
    opening += " An edge also has a memory, at first 0, and W>N adds W and sets the memory to N.";
  }
  if (excludes_a_crossing(flow.inward)) {
    opening += " A crossing marked x is proved never to happen.";
  }
  std::string states = fmt::format("{:23}", "");
  for (unsigned state = 0; state < flow.picks.size(); ++state) {
    states += fmt::format("   state {}", state_name(state));
  }
  const auto nodes = static_cast<std::int64_t>(flow.picks.front().size());
  const std::int64_t largest = std::max(largest_weight(flow.outward), largest_weight(flow.inward));
  return fmt::format(
      "{}\n{}\n{}{}\n{}\n    {} n² - O(n) moves.\n", paragraph(opening), states,
      draw_weights(flow.outward, "outward"), draw_weights(flow.inward, "inward"),
      paragraph(fmt::format(
          "The checker has followed every sequence of visits to one block. Whenever the agent has "
          "left it outward, the sum of its inner edge exceeds that of its outer edge by at least "
          "1. When the agent steps off a side of m blocks, it has left each of them outward, so "
          "the sums grow by at least 1 from edge to edge towards the middle. No weight exceeds "
          "w = {} in size, so the i-th edge from the end has been crossed at least i/w - 1 times. "
          "With n = {}m nodes, the agent thus never leaves, or makes at least",
          largest, 2 * nodes)),
      to_string(Fraction(1, 8 * largest * nodes * nodes)));
}

}  // namespace dualmem
