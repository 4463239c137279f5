#include "search/schedule.hpp"

#include <functional>

#include "search/adversaries/beam.hpp"
#include "search/bouncer/halves.hpp"
#include "search/bouncer/sweeps.hpp"
#include "search/flow/flow.hpp"
#include "search/potential/potential.hpp"
#include "search/trap.hpp"

namespace dualmem {
namespace {

/// A technique with its parameters. It takes the whole attempt, or the table alone.
struct Search : std::function<Certificate(Attempt&)> {
  template <std::invocable<Attempt&> Technique>
  Search(Technique technique) : function(technique) {}
  template <std::invocable<const Table&> Technique>
  Search(Technique technique)
      : function([technique](Attempt& attempt) { return technique(attempt.table); }) {}
};

enum class Kind : std::uint8_t {
  high,     ///< A census could split it instead, and then its children too.
  low,      ///< A census could split it instead, on its only undefined entry.
  unsplit,  ///< It lacks an entry that the agent needs, but will not be split.
  closed,   ///< It has every entry that the agent can reach.
};

/// The kinds of table that a stage is worth its cost on.
struct On {
  Kind first, last;
};
constexpr On any_node{Kind::high, Kind::closed};
constexpr On high_node{Kind::high, Kind::high};
constexpr On final_node{Kind::unsplit, Kind::closed};
constexpr On closed_node{Kind::closed, Kind::closed};

struct Stage {
  On on;
  std::vector<Search> searches;
};

Certificate smallest_trap(const Table& table) {
  const auto trap = find_smallest_trap(table, exhaustive_trap_nodes(table.table_class()));
  return trap ? Certificate(*trap) : Undecided{};
}

/// With three nodes fewer, the search takes about a hundredth of the time.
Certificate fairly_small_trap(const Table& table) {
  const auto trap = find_smallest_trap(table, exhaustive_trap_nodes(table.table_class()) - 3);
  return trap ? Certificate(*trap) : Undecided{};
}

std::vector<Stage> stages_of(Strategy strategy) {
  // clang-format off
  const Stage recent_traps{any_node, {RecentTraps{.moves = 508}}};

  const Stage plain_flows{final_node, {PlainFlows{.corrections = 16}}};

  const Stage recent_adversaries{any_node, {
      RecentAdversaries{.moves = 128, .least = 56, .ideal = 200, .bouncer_nodes = 40}}};

  const Stage glance{high_node, {
      FewGuesses{.nodes = 8, .width = 6, .bouncer_nodes = 48,
                 .guesses = {.centres = 3, .max_period = 4, .moves = 160, .wanted = 2}}}};

  const Stage small_traps{any_node, {SmallTraps{.nodes = 4}}};

  const Stage likely_traps{final_node, {fairly_small_trap, Beam{.nodes = 14, .width = 16}}};

  const Stage most_telling{final_node, {
      smallest_trap,
      Beam{.nodes = 14, .width = 256, .bouncer_nodes = 96, .guesses = {
           .centres = 24, .max_period = 6, .moves = 2000, .wanted = 6, .ideal = utmost_slowness},
           .wants_slowest = true}}};

  // From here on, the order is that of the most tables settled for the time spent.
  const Stage narrow{final_node, {
      Halves{.bits = 4, .ragged = 2, .ends = 100, .bouncer_nodes = 48},
      PlainFlows{.memories = 3, .corrections = 20},
      Beam{.nodes = 10, .width = 4},
      PlainFlows{.memories = 7, .corrections = 30},
      Halves{.bits = 4, .ragged = 3, .ends = 100, .bouncer_nodes = 48},
      Halves{.bits = 6, .ragged = 2, .ends = 300, .bouncer_nodes = 64},
      FewGuesses{.nodes = 6, .width = 4, .bouncer_nodes = 48,
                 .guesses = {.centres = 2, .max_period = 3, .moves = 160, .wanted = 1}},
      Halves{.bits = 8, .ragged = 3, .ends = 1000, .bouncer_nodes = 128},
      PlainFlows{.memories = 15, .corrections = 100},
      FewGuesses{.nodes = 8, .width = 12, .bouncer_nodes = 64,
                 .guesses = {.centres = 8, .max_period = 4, .moves = 300, .wanted = 3}},
      Beam{.nodes = 16, .width = 8},
      Flows{.block = 2, .memories = 7, .choices = 16, .tries = 16, .corrections = 100},
      Halves{.bits = 8, .ragged = 4, .ends = 1000, .bouncer_nodes = 128},
      Halves{.bits = 10, .ragged = 3, .ends = 4000, .bouncer_nodes = 128},
      Halves{.bits = 4, .ragged = 2, .ends = 100, .bouncer_nodes = 48, .contexts = 1000},
      PlainFlows{.memories = 31, .corrections = 200},
      FewGuesses{.nodes = 6, .width = 64, .bouncer_nodes = 96,
                 .guesses = {.centres = 64, .max_period = 4, .moves = 400, .wanted = 6}},
      Halves{.bits = 12, .ragged = 3, .ends = 4000, .bouncer_nodes = 256},
      Beam{.nodes = 12, .width = 32},
      Flows{.block = 2, .memories = 15, .choices = 64, .tries = 16, .corrections = 300},
      Flows{.block = 3, .memories = 1, .choices = 512, .tries = 64, .corrections = 60},
      Flows{.block = 1, .memories = 31, .choices = 32, .tries = 8, .corrections = 200},
      Halves{.bits = 12, .ragged = 5, .ends = 20'000, .bouncer_nodes = 256},
      Halves{.bits = 14, .ragged = 4, .ends = 20'000, .bouncer_nodes = 512},
      Beam{.nodes = 16, .width = 128},
      Flows{.block = 3, .memories = 7, .choices = 512, .tries = 64, .corrections = 200},
      Flows{.block = 2, .memories = 7, .choices = 64, .tries = 64, .corrections = 200}}};

  const Stage wide{closed_node, {
      Beam{.nodes = 6, .width = 256, .bouncer_nodes = 96,
           .guesses = {.centres = 256, .max_period = 4, .moves = 400, .wanted = 40}},
      Beam{.nodes = 30, .width = 256},
      Beam{.nodes = 5, .width = 4096, .bouncer_nodes = 48,
           .guesses = {.centres = 4096, .max_period = 2, .moves = 400, .wanted = 400}},
      Halves{.bits = 12, .ragged = 3, .ends = 5000, .bouncer_nodes = 64, .contexts = 5000},
      Flows{.block = 1, .memories = 63, .choices = 256, .tries = 32, .corrections = 1000},
      Halves{.bits = 16, .ragged = 6, .ends = 100'000, .bouncer_nodes = 1024},
      Beam{.nodes = 8, .width = 4096, .bouncer_nodes = 96,
           .guesses = {.centres = 1024, .max_period = 6, .moves = 400, .wanted = 200}},
      Flows{.block = 2, .memories = 31, .choices = 1024, .tries = 64, .corrections = 500},
      Flows{.block = 4, .memories = 7, .choices = 4096, .tries = 256, .corrections = 300},
      Beam{.nodes = 16, .width = 2048, .bouncer_nodes = 256,
           .guesses = {.centres = 2048, .max_period = 8, .moves = 1000, .wanted = 200}},
      Halves{.bits = 20, .ragged = 4, .ends = 200'000, .bouncer_nodes = 2048},
      Sweeps{.period = 3, .noise = 1, .round = 2, .ragged = 10, .steps = 100'000'000},
      Sweeps{.period = 5, .noise = 2, .round = 6, .ragged = 14, .steps = 400'000'000}}};
  // clang-format on
  if (strategy == Strategy::cheap) {
    return {recent_traps, plain_flows, recent_adversaries, {any_node, glance.searches}};
  }
  if (strategy == Strategy::quick) {
    return {recent_traps, plain_flows, recent_adversaries, glance, narrow, wide};
  }
  if (strategy == Strategy::traps_first) return {small_traps, most_telling, narrow, wide};
  return {recent_traps,
          small_traps,
          likely_traps,
          plain_flows,
          {final_node, recent_adversaries.searches},
          narrow,
          wide};
}

Certificate follow(Attempt& attempt, Strategy strategy, Kind if_partial, const Deadline& deadline) {
  const Kind kind = first_reachable_gap(attempt.table) ? if_partial : Kind::closed;
  static const std::array schedules{stages_of(Strategy::cheap), stages_of(Strategy::quick),
                                    stages_of(Strategy::traps_then_quick),
                                    stages_of(Strategy::traps_first)};
  for (const Stage& stage : schedules.at(static_cast<std::size_t>(strategy))) {
    if (kind < stage.on.first || kind > stage.on.last) continue;
    // No lower bound can be found for a linear table, and the last stage takes long to give up.
    if (stage.on.first == Kind::closed && find_flat_potential(attempt.table, deadline)) break;
    for (const Search& search : stage.searches) {
      if (deadline.has_passed()) return Undecided{};
      Certificate certificate = search(attempt);
      if (!std::holds_alternative<Undecided>(certificate)) return certificate;
    }
  }
  return Undecided{};
}

}  // namespace

std::size_t exhaustive_trap_nodes(TableClass table_class) {
  // With each node the frontier grows by a factor of up to twice the number of fresh symbols.
  constexpr std::array<std::size_t, max_small_names + 1> by_symbols{0, 12, 10, 8, 7, 6, 5, 5, 5};
  return by_symbols[fresh_symbols(Table(table_class))];
}

Certificate decide_node(Attempt& attempt, Strategy strategy) {
  static const Deadline never;  // Making one reads the clock.
  const Kind kind = count_undefined(attempt.table) > 1 ? Kind::high : Kind::low;
  return follow(attempt, strategy, kind, never);
}

Certificate decide(const Table& table, Strategy strategy, const Deadline& deadline) {
  const Recent nothing;
  Attempt attempt(table, nothing);
  return follow(attempt, strategy, Kind::unsplit, deadline);
}

}  // namespace dualmem
