#include "search/decide.hpp"

#include <algorithm>

#include "model/walk.hpp"
#include "search/bouncer.hpp"
#include "search/periodic.hpp"
#include "search/return.hpp"
#include "search/trap.hpp"
#include "search/visit.hpp"

namespace dualmem {
namespace {

constexpr std::uint32_t move_limit = 100'000;

/// One beam search: the frontier is cut to its slowest walks after every node.
struct Round {
  unsigned nodes;
  std::size_t beam;
  Guesses guesses;
  std::size_t bouncer_nodes;
  std::size_t returns;  ///< How many guesses of each size are tried as returns.
};

constexpr std::array<Round, 5> quick_rounds{{
    {10, 16, {4, 4, 160, 2}, 48, 0},
    {12, 128, {16, 6, 300, 4}, 64, 0},
    {16, 512, {64, 8, 600, 12}, 96, 2},
    {20, 4096, {512, 10, 1000, 64}, 160, 24},
    {22, 65536, {8192, 12, 2000, 400}, 300, 200},
}};

constexpr Round slowest_round{14, 256, {24, 6, 2000, 6}, 96, 0};

/// Smaller centres than this rarely say anything.
constexpr unsigned least_centre = 3;

/// A guess that holds the agent for very long may hold it for ever.
std::optional<Trap> as_trap(const Table& table, const Adversary& adversary) {
  Visit visit(table, adversary, 64);
  while (visit.add_node(move_limit)) {
  }
  if (visit.moves() < move_limit) return std::nullopt;
  Trap trap{adversary.slice(visit.first(), visit.end()),
            static_cast<std::size_t>(static_cast<std::int64_t>(adversary.start) - visit.first())};
  if (walk(table, trap, move_limit).outcome != Outcome::loops) return std::nullopt;
  return trap;
}

Certificate search(const Table& table, const Round& round) {
  Frontier frontier(table, move_limit);
  std::vector<Adversary> for_returns;
  while (frontier.nodes() < round.nodes) {
    if (std::optional<Trap> trap = frontier.advance()) return *trap;
    frontier.keep_slowest(round.beam);
    if (frontier.nodes() < least_centre) continue;
    std::size_t rank = 0;
    for (Adversary& adversary : slow_adversaries(frontier, round.guesses)) {
      if (auto bouncer = prove_bouncer(table, adversary, round.bouncer_nodes)) return *bouncer;
      if (rank++ < round.returns &&
          std::find(for_returns.begin(), for_returns.end(), adversary) == for_returns.end()) {
        for_returns.push_back(std::move(adversary));
      }
    }
  }
  for (const Adversary& adversary : for_returns) {
    if (std::optional<Trap> trap = as_trap(table, adversary)) return *trap;
    if (std::optional<Return> claim = prove_return(table, adversary)) return *claim;
  }
  return Undecided{};
}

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

Certificate slowest(const Table& table) {
  Frontier frontier(table, move_limit);
  std::optional<Bouncer> best;
  std::vector<Adversary> tried;
  while (frontier.nodes() < slowest_round.nodes) {
    if (std::optional<Trap> trap = frontier.advance()) return *trap;
    frontier.keep_slowest(slowest_round.beam);
    for (const Adversary& adversary : slow_adversaries(frontier, slowest_round.guesses)) {
      if (std::find(tried.begin(), tried.end(), adversary) != tried.end()) continue;
      tried.push_back(adversary);
      std::optional<Bouncer> bouncer = prove_bouncer(table, adversary, slowest_round.bouncer_nodes);
      if (bouncer && (!best || is_better(*bouncer, *best))) best = std::move(bouncer);
    }
  }
  return best ? *best : decide_quickly(table);
}

}  // namespace

std::size_t exhaustive_trap_nodes(TableClass table_class) {
  // The frontier grows by a factor of up to twice the number of symbols with each node.
  constexpr std::array<std::size_t, max_symbols + 1> by_symbols{0, 12, 10, 8, 7, 6, 5, 5, 5};
  return by_symbols[table_class.symbols];
}

Certificate decide(const Table& table) {
  if (auto trap = find_smallest_trap(table, exhaustive_trap_nodes(table.table_class())))
    return *trap;
  return slowest(table);
}

Certificate decide_quickly(const Table& table) {
  for (const Round& round : quick_rounds) {
    Certificate certificate = search(table, round);
    if (!std::holds_alternative<Undecided>(certificate)) return certificate;
  }
  return Undecided{};
}

}  // namespace dualmem
