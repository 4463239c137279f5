// The search for potentials, judged by the checker and by exhaustive walks.
#include "search/potential/potential.hpp"

#include <doctest/doctest.h>

#include <map>

#include "census/verdicts.hpp"
#include "model/notation.hpp"
#include "model/walk.hpp"
#include "search/adversaries/worst.hpp"
#include "search/potential/conditions.hpp"
#include "support/error.hpp"

namespace dualmem {
namespace {

const std::vector<AgentVerdict>& verdicts() {
  static const std::vector<AgentVerdict> all = one_bit_verdicts();
  return all;
}

Quadratic bound_of(const Table& table, const Potential& potential) {
  return accept(table, {.upper = potential}).bound.value();
}

void check_against_worst(const Table& table, const Quadratic& bound, std::int64_t max_nodes) {
  for (std::int64_t nodes = 1; nodes <= max_nodes; ++nodes) {
    const Walk worst = walk(table, find_worst(table, static_cast<std::size_t>(nodes)));
    INFO(to_string(table), " on ", nodes, " nodes");
    REQUIRE(worst.outcome != Outcome::loops);
    CHECK(bound.at(nodes) >= Fraction(static_cast<std::int64_t>(worst.moves)));
  }
}

TEST_CASE("every one-bit table without a trap has a tight bound above its exact worst case") {
  std::map<std::string, int> coefficients;
  for (const AgentVerdict& verdict : verdicts()) {
    const std::optional<Potential> potential = verdict.proof.upper;
    REQUIRE(potential.has_value() == (verdict.accepted.verdict == Verdict::quadratic));
    if (!potential) continue;
    const Accepted accepted = accept(verdict.agent.table, verdict.proof);
    CHECK(accepted.upper.value() == accepted.lower.value());
    ++coefficients[to_string(*accepted.upper)];
    check_against_worst(verdict.agent.table, accepted.bound.value(), 10);
  }
  CHECK(coefficients == std::map<std::string, int>{{"1/2", 216}, {"1", 8}, {"3/2", 8}});
}

TEST_CASE("no looping table gets a potential") {
  std::size_t tables = 0;
  for (const AgentVerdict& verdict : verdicts()) {
    const std::vector<Table> alike = symmetry_class(verdict.agent.table);
    if (verdict.accepted.verdict != Verdict::looping || alike.front() != verdict.agent.table)
      continue;
    INFO(to_string(verdict.agent.table));
    CHECK_FALSE(find_potential(verdict.agent.table).potential);
    tables += alike.size();
  }
  CHECK(tables == 3864);
}

TEST_CASE("the checker refuses X's potential for every looping table") {
  const Potential potential = find_potential(parse_table("X")).potential.value();
  for (const AgentVerdict& verdict : verdicts()) {
    if (verdict.accepted.verdict != Verdict::looping) continue;
    CHECK_THROWS_AS((void)bound_of(verdict.agent.table, potential), Rejection);
  }
}

TEST_CASE("a damaged potential is rejected, or else still gives a true bound") {
  const Table table = parse_table("X");
  const Potential sound = find_potential(table).potential.value();
  const Quadratic least = bound_of(table, sound);
  std::size_t rejected = 0;
  for (std::size_t i = 0; i < sound.credits.size(); ++i) {
    Potential damaged = sound;
    damaged.credits.erase(damaged.credits.begin() + static_cast<std::ptrdiff_t>(i));
    CHECK_THROWS_AS((void)bound_of(table, damaged), Rejection);
    const Weights weights = sound.credits[i].weights;
    for (const Weights changed : {Weights{weights.slope / 2, weights.base / 2},
                                  Weights{weights.slope + 50, weights.base}}) {
      damaged = sound;
      damaged.credits[i].weights = changed;
      try {
        CHECK(bound_of(table, damaged).at(1000) >= least.at(1000));
      } catch (const Rejection&) {
        ++rejected;
      }
    }
  }
  CHECK(rejected > sound.credits.size());
}

TEST_CASE("larger tables, their relabellings and wider windows") {
  for (const char* name : {"C11B00_B10B01_B11A11", "C01A01_A10C00_B01B10", "A10A21B00_A11A10A21",
                           "B00C00_B11C01_C10B00"}) {
    INFO(std::string(name));
    const Table table = parse_table(name);
    const Potential potential = find_potential(table).potential.value();
    const Quadratic bound = bound_of(table, potential);
    check_against_worst(table, bound, 8);
    for (const Relabelling& names : all_relabellings(table)) {
      CHECK(
          bound_of(relabel(table, names), *relabel(Proof{.upper = potential}, names).upper).at(9) ==
          bound.at(9));
    }
  }
  const Table rotor = parse_table("rotor");
  const Quadratic wide = bound_of(rotor, find_potential(rotor, {}, 3).potential.value());
  CHECK(wide.square == Fraction(1, 2));
  check_against_worst(rotor, wide, 10);
}

TEST_CASE("counters and tables with a reachable gap get no potential") {
  for (const char* name : {"A10B01_C11A00_A00A00", "A10A20B01_B21A00A00", "A10B01_B10---"}) {
    CHECK_FALSE(find_potential(parse_table(name)).potential);
  }
}

TEST_CASE("the solution does not depend on what was solved before") {
  const auto solved = [](const char* name) {
    return potential_line(parse_table(name), find_potential(parse_table(name)).potential.value());
  };
  const std::string first = solved("Y");
  CHECK(solved("R") != first);
  CHECK(solved("Y") == first);
}

TEST_CASE("the solver is exact and minimises in order") {
  LinearProgram program{2, {}, {1, 0}};
  program.require({{0, 3}, {1, 3}}, 2);
  program.require({{1, 3}}, 1);
  program.require({{1, 3}}, 0);
  CHECK(solve(program) == std::vector<Fraction>{{1, 3}, {1, 3}});
  program.require({{0, 0}}, 1);
  CHECK_FALSE(solve(program));
}

TEST_CASE("a solver that stops at its limit does not say that there is no solution") {
  const LinearProgram program =
      conditions_on_gadgets(reachable_windows(parse_table("X"), 2)).program;
  CHECK(solve(program));
  CHECK_THROWS_WITH_AS((void)solve(program, 0), "the solver, Clp, has stopped with status 3",
                       SolverGaveUp);
}

}  // namespace
}  // namespace dualmem
