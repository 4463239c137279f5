// Answers "which tables ...?". Each table comes once, as soon as the checker has accepted its
// certificate, and memory does not grow with the answer.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <tuple>
#include <vector>

#include "certificate/accept.hpp"
#include "model/agent.hpp"
#include "support/progress.hpp"

namespace dualmem {

/// So many open entries are filled in every way, and each table is decided as `inspect` does it.
/// With more, up to those of the largest census, the tree below the pattern is grown.
inline constexpr unsigned max_entries_tried = 4;

/// The coefficient of n^2 is proved to lie between these. An end that is left out needs no proof.
struct CoefficientRange {
  std::optional<Fraction> least, most;
};

inline constexpr std::array listed_verdicts{Verdict::looping, Verdict::quadratic, Verdict::linear,
                                            Verdict::explores, Verdict::undecided};

/// These three raise InputError.
[[nodiscard]] Verdict parse_verdict(const std::string& word);
/// A coefficient is `3/2`, `1.5` or `1`.
[[nodiscard]] Fraction parse_coefficient(const std::string& option, const std::string& text);
/// `1/2`, `1/2..1`, `..1` or `1/2..`.
[[nodiscard]] CoefficientRange parse_range(const std::string& text);

struct Query {
  /// With 0, that of `matching` or of the stored certificates, or else 2.
  unsigned states = 0;
  unsigned symbols = 0;
  std::optional<Memory> memory;  ///< Likewise, or else dirty.
  bool whole = false;  ///< Whole algorithms instead of tables; implied by a rule in `matching`.
  std::optional<Verdict> verdict;
  CoefficientRange coefficient;
  std::optional<Fraction> below;  ///< Neither a trap nor a lower bound of so much is proved.
  std::optional<Agent> matching;
  bool up_to_symmetry = false;  ///< Only the first of the relabellings that `matching` allows.
  bool traps_first = false;
  std::vector<std::string> stored;  ///< Certificates to read instead of searching.
  unsigned threads = 1;
};

/// Orders by cost: by the upper bound and then the lower one. Last come those without an upper
/// bound, and after them those that fail.
using CostRank = std::tuple<bool, bool, std::optional<Fraction>, std::optional<Fraction>,
                            std::optional<Fraction>>;
[[nodiscard]] CostRank cost_rank(const Accepted& found);

using ListVisitor = std::function<void(const Agent&, const Accepted&)>;

/// What the list leaves open among the tables that `matching` allows, whether listed or not.
struct Doubts {
  bool has_undecided = false;
  bool has_unbounded = false;  ///< A quadratic table without an upper bound, which may have a trap.
  bool has_unknown_coefficient = false;  ///< One that may not loop, and whose bounds do not meet.
  bool lacks_upper_bounds = false;  ///< A coefficient is asked of stored certificates without any.
  std::size_t missing_shards = 0;

  friend bool operator==(const Doubts&, const Doubts&) = default;
  [[nodiscard]] bool is_incomplete() const {
    return has_undecided || lacks_upper_bounds || missing_shards != 0;
  }
};

/// Raises InputError if the parts of the query do not fit together.
Doubts list_matches(Query query, const ListVisitor& visit, const Progress& progress = {});

}  // namespace dualmem
