#include "paper/arguments/attempt.hpp"

#include <algorithm>

#include "search/bouncer/bouncer.hpp"
#include "support/error.hpp"

namespace dualmem::paper {

void Certifier::spend(std::uint64_t units) {
  spent_ += units;
  if (spent_ > limit_) {
    throw LimitReached(
        "the replay needs more work than {} walks; use narrower hypotheses or fewer "
        "wildcards",
        limit_);
  }
}

std::optional<Certified> Certifier::trap(const Table& table, const Placement& placement) {
  constexpr std::uint64_t move_limit = 100'000;
  const Walk result = walk(table, placement, move_limit);
  spend(1 + result.moves / 32);
  if (result.outcome != Outcome::loops) return std::nullopt;
  const Certificate certificate = placement;
  return Certified{certificate, accept(table, {certificate})};
}

const std::optional<Certified>& Certifier::hold(const Table& table, const Adversary& adversary) {
  const std::string key = fmt::format("{} {} {}", dualmem::to_string(table),
                                      dualmem::to_string(adversary), adversary.start);
  if (const auto known = held_.find(key); known != held_.end()) return known->second;
  std::optional<Certified> proved = trap(table, around_centre(adversary, 2));
  if (!proved) {
    // A phase adds whole words on both sides, and the search must see several phases.
    const std::size_t word = std::max(adversary.left.size(), adversary.right.size());
    const std::size_t nodes = std::max<std::size_t>(64, 12 * word);
    spend(nodes * nodes / 16);
    if (const std::optional<Bouncer> bouncer = prove_bouncer(table, adversary, nodes)) {
      proved = Certified{*bouncer, accept(table, {*bouncer})};
    }
  }
  return held_.emplace(key, std::move(proved)).first->second;
}

}  // namespace dualmem::paper
