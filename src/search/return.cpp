#include "search/return.hpp"

#include <algorithm>
#include <cctype>
#include <cstdlib>

#include "certificate/spelling.hpp"
#include "check/rules/agent.hpp"
#include "check/rules/rules.hpp"
#include "search/kernel/visit.hpp"

namespace dualmem {
namespace {

constexpr std::size_t watched_nodes = 72;
constexpr std::uint64_t watched_moves = 8'000;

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
  const CodedTable coded(table);
  Visit visit(coded, adversary, watched_nodes);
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

check::Status try_claim(const Table& table, const Return& claim, std::size_t max_contexts) {
  std::string text = leaf_line(table, claim);
  for (char& c : text) c = static_cast<char>(std::toupper(c));
  check::Line line(text);
  const check::Table parsed = check::read_agent(line).table;
  line.keyword("RETURN");
  try {
    static_cast<void>(check::check_return(parsed, line, max_contexts));
    return check::Status::proved;
  } catch (const check::Failure& failure) {
    return failure.status;
  }
}

}  // namespace

std::optional<Return> widen_window(const Table& table, Return claim, std::size_t max_contexts) {
  check::Status status = check::Status::rejected;
  while (status == check::Status::rejected) {  // A window past the checker's limit ends this.
    ++claim.window;
    status = try_claim(table, claim, max_contexts);
  }
  return status == check::Status::proved ? std::optional(std::move(claim)) : std::nullopt;
}

std::optional<Return> prove_return(const Table& table, const Adversary& adversary,
                                   std::size_t max_contexts) {
  std::optional<Return> claim = guess_return(table, adversary);
  if (!claim) return std::nullopt;
  // The closure also has walks that never happen, so its count may be above the one observed.
  const std::size_t observed = claim->max_fresh;
  claim->max_fresh = 2 * observed + 2;
  claim = widen_window(table, *claim, max_contexts);
  if (!claim) return std::nullopt;
  for (Return tighter = *claim; tighter.max_fresh > observed; claim = tighter) {
    tighter.max_fresh = (tighter.max_fresh + observed) / 2;
    if (try_claim(table, tighter, max_contexts) != check::Status::proved) break;
  }
  return claim;
}

}  // namespace dualmem
