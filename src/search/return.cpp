#include "search/return.hpp"

#include <algorithm>
#include <cstdlib>

#include "check/check.hpp"
#include "search/visit.hpp"

namespace dualmem {
namespace {

constexpr std::size_t watched_nodes = 72;
constexpr std::uint64_t watched_moves = 20'000;

/// The positions visited between one fresh node and the next.
using Sweep = std::pair<std::int64_t, std::int64_t>;

/// The most fresh nodes in a row between which the agent has not been on `mark`.
std::size_t longest_absence(const std::vector<Sweep>& sweeps, std::int64_t mark) {
  std::size_t longest = 0;
  std::size_t absence = 0;
  for (const auto& [low, high] : sweeps) {
    longest = std::max(longest, ++absence);
    if (low <= mark && mark <= high) absence = 0;
  }
  return longest;
}

/// The same adversary, with a centre that includes the mark.
Return marked(const Adversary& adversary, std::int64_t mark, std::size_t max_fresh) {
  const std::int64_t first = std::min<std::int64_t>(mark, 0);
  const std::int64_t end = std::max(mark + 1, static_cast<std::int64_t>(adversary.centre.size()));
  return {{adversary.slice(first - static_cast<std::int64_t>(adversary.left.size()), first),
           adversary.slice(first, end),
           adversary.slice(end, end + static_cast<std::int64_t>(adversary.right.size())),
           adversary.start + static_cast<std::size_t>(-first)},
          static_cast<std::size_t>(mark - first),
          0,
          max_fresh};
}

std::optional<Return> guess_return(const Table& table, const Adversary& adversary) {
  Visit visit(table, adversary, watched_nodes);
  std::vector<Sweep> sweeps;
  while (visit.add_node(watched_moves)) sweeps.push_back(visit.sweep());
  const auto start = static_cast<std::int64_t>(adversary.start);
  const auto rank = [&](std::int64_t mark) {
    return std::pair(longest_absence(sweeps, mark), std::abs(mark - start));
  };
  std::int64_t best = start;
  constexpr std::int64_t reach = 12;
  for (std::int64_t mark = start - reach; mark <= start + reach; ++mark) {
    if (rank(mark) < rank(best)) best = mark;
  }
  const std::size_t absence = rank(best).first;
  if (absence == 0 || 3 * absence > sweeps.size()) return std::nullopt;
  return marked(adversary, best, absence);
}

bool holds(const Table& table, const Return& claim) {
  std::string line;
  append_leaf(line, table, claim);
  try {
    return check::check_leaf(line).verdict == check::Verdict::quadratic;
  } catch (const check::Failure&) {
    return false;
  }
}

}  // namespace

std::optional<Return> prove_return(const Table& table, const Adversary& adversary,
                                   std::size_t max_window) {
  std::optional<Return> claim = guess_return(table, adversary);
  if (!claim) return std::nullopt;
  // The closure also has walks that never happen, so its count may be above the one observed.
  const std::size_t observed = claim->max_fresh;
  claim->max_fresh = 2 * observed + 4;
  for (claim->window = 1; claim->window <= max_window; ++claim->window) {
    if (!holds(table, *claim)) continue;
    for (Return tighter = *claim; tighter.max_fresh > observed; claim = tighter) {
      tighter.max_fresh = (tighter.max_fresh + observed) / 2;
      if (!holds(table, tighter)) break;
    }
    return claim;
  }
  return std::nullopt;
}

}  // namespace dualmem
