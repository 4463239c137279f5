// Writes a certificate's text, and reads back what a census needs of it.
#pragma once

#include <istream>
#include <map>
#include <string>
#include <vector>

#include "census/plan.hpp"

namespace dualmem {

/// Equal headers mean equal searches: a comment names the version and the strategy.
[[nodiscard]] std::string certificate_header(const Plan& plan);
inline constexpr std::string_view certificate_end = "end\n";

/// The lines of one unit's subtree.
[[nodiscard]] std::string search_unit(const Branch& unit, const Plan& plan);

/// Reads the header, and tells whether it is this plan's.
[[nodiscard]] bool has_header(std::istream& file, const Plan& plan);

struct FinishedWork {
  std::uint64_t units = 0;
  std::uint64_t bytes = 0;  ///< 0 unless the header is whole and the same.
};

/// The beginning of an interrupted file that can be kept: each unit that another one follows.
[[nodiscard]] FinishedWork finished_work(std::istream& draft, const Plan& plan);

struct Survey {
  std::map<std::string, std::uint64_t, std::less<>> lines;  ///< By kind: `split`, `trap` and so on.
  std::vector<std::string> holdouts;  ///< The tables of the first undecided leaves.
  std::uint64_t bytes = 0;
};

inline constexpr std::size_t max_listed_holdouts = 100'000;

/// Counts the lines of an accepted file, from its beginning.
[[nodiscard]] Survey survey(std::istream& file);

}  // namespace dualmem
