#include "search/adversaries/beam.hpp"

#include <algorithm>

#include "search/bouncer/bouncer.hpp"

namespace dualmem {
namespace {

std::size_t size_of(const Bouncer& bouncer) {
  const MovePolynomial polynomial = move_polynomial(bouncer);
  return static_cast<std::size_t>(4 * polynomial.growth + polynomial.first_nodes) +
         bouncer.adversary.centre.size();
}

/// Of equally slow bouncers the shortest is the easiest to follow.
bool is_better(const Bouncer& a, const Bouncer& b) {
  const Fraction mine = move_polynomial(a).square;
  const Fraction theirs = move_polynomial(b).square;
  return mine != theirs ? mine > theirs : size_of(a) < size_of(b);
}

}  // namespace

Certificate Beam::operator()(const Table& table) const {
  // Longer walks are those of counters. Following them costs more than all else, and gains little.
  Frontier frontier(table, wants_slowest ? 100'000 : 8 * nodes * nodes);
  const CodedTable coded(table);
  std::optional<Bouncer> best;
  std::vector<Adversary> tried;
  while (frontier.nodes() < nodes) {
    if (std::optional<Trap> trap = frontier.advance()) return *trap;
    frontier.keep_slowest(width);
    if (guesses.centres == 0) continue;
    for (const Adversary& adversary : slow_adversaries(frontier, guesses)) {
      if (std::ranges::find(tried, adversary) != tried.end()) continue;
      tried.push_back(adversary);
      std::optional<Bouncer> bouncer = prove_bouncer(coded, adversary, bouncer_nodes);
      if (bouncer && !wants_slowest) return *bouncer;
      if (bouncer && (!best || is_better(*bouncer, *best))) best = std::move(bouncer);
    }
  }
  return best ? Certificate(*best) : Undecided{};
}

}  // namespace dualmem
