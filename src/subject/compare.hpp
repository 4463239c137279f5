// The worst case of several algorithms against n. No clock is read, so the result depends on
// nothing but the algorithms, the sizes and the options of the search.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "search/adversaries/slowest.hpp"
#include "subject/subject.hpp"

namespace dualmem {

inline constexpr std::size_t max_compared_sizes = 1000;
inline constexpr std::size_t max_compared_points = 100'000;

struct Contender {
  std::string name;  ///< As `dualmem run` takes it.
  Subject subject;
};

/// A table keeps the name that it has been `given` by, and takes the rule if it has none.
[[nodiscard]] Contender contender_of(const std::string& given, Subject subject,
                                     const std::optional<std::string>& rule);

struct Curve {
  std::string name;
  Agent agent;
  Accepted proved;
  std::vector<SlowWalk> points;  ///< By size. Only a program without a table may lack some.

  /// The most moves that the upper bound allows, if there is one.
  [[nodiscard]] std::optional<std::int64_t> bound_at(std::size_t nodes) const;
};

struct Comparison {
  std::vector<std::size_t> sizes;
  std::vector<Curve> curves;

  /// Every size has a point, and every walk has come to an end.
  [[nodiscard]] bool is_complete() const;
};

/// `2..12,100`, `10..100+10` or `16..4096x2`. Raises InputError.
[[nodiscard]] std::vector<std::size_t> parse_sizes(std::string_view text);

/// The sizes may come in any order. Raises InputError. `progress` is called on the caller's thread,
/// and may throw to end the work.
[[nodiscard]] Comparison compare(const std::vector<Contender>& contenders,
                                 std::vector<std::size_t> sizes, const SlowestOptions& options,
                                 unsigned threads, const Progress& progress = {});

}  // namespace dualmem
