// What std::views::transform would do, if every supported compiler had it.
#pragma once

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <functional>
#include <string>
#include <vector>

namespace dualmem {

/// What the function, or the pointer to a member, makes of each item.
[[nodiscard]] auto mapped(const auto& items, const auto& function) {
  std::vector<std::decay_t<decltype(std::invoke(function, *std::begin(items)))>> results;
  results.reserve(std::size(items));
  for (const auto& item : items) results.push_back(std::invoke(function, item));
  return results;
}

[[nodiscard]] std::string joined(const auto& items, std::string_view separator) {
  return fmt::format("{}", fmt::join(items, separator));
}

}  // namespace dualmem
