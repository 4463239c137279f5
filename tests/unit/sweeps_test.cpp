#include "search/bouncer/sweeps.hpp"

#include <doctest/doctest.h>

#include "certificate/accept.hpp"
#include "model/notation.hpp"
#include "oracle.hpp"
#include "random_tables.hpp"

using namespace dualmem;

namespace {

constexpr Sweeps usual{.period = 4, .noise = 2, .round = 2, .ragged = 10, .steps = 400'000'000};

bool settles(const Sweeps& sweeps, const Table& table) {
  const Certificate certificate = sweeps(table);
  return std::holds_alternative<Bouncer>(certificate) &&
         accept(table, {certificate}).verdict == Verdict::quadratic;
}

}  // namespace

TEST_CASE("whatever sweeps give is accepted, and true in simulation, also on partial tables") {
  constexpr unsigned seed = 1;
  std::mt19937 random(seed);
  const std::array classes{TableClass{1, 4}, TableClass{2, 4}, TableClass{3, 3}, TableClass{5, 2}};
  std::map<std::size_t, int> kinds;
  for (unsigned round = 0; round < 300; ++round) {
    Table table = random_table(random, classes[round % classes.size()]);
    if (round % 3 == 0) table[below(random, table.size())].reset();
    const Certificate certificate =
        Sweeps{.period = 2, .noise = round % 2, .round = 3, .ragged = 6, .steps = 300'000}(table);
    ++kinds[certificate.index()];
    if (std::holds_alternative<Undecided>(certificate)) continue;
    CAPTURE(seed);
    CAPTURE(leaf_line(table, certificate));
    CHECK(accept(table, {certificate}).verdict != Verdict::undecided);
    CHECK(oracle::confirms(leaf_line(table, certificate)));
  }
  CHECK(kinds.size() == 3);  // Traps, bouncers and neither.
}

TEST_CASE("sweeps settle the tables of 3x3 that resist all else, under other names") {
  for (const char* text : {"A10A21B00_C21B01C00_C21A00C10", "A10B20B01_C00C21C10_B11A21A10",
                           "A10B20B01_C21A01A00_C10C21A11", "A10B21C21_B20C21A01_A21C01C10",
                           "B10B20B01_C21C00A10_A20A01A21"}) {
    CAPTURE(text);
    CHECK(settles(usual, symmetry_class(parse_table(text)).back()));
  }
}

TEST_CASE("a sweep may need noise to start") {
  Sweeps quiet = usual;
  quiet.noise = 1;
  CHECK_FALSE(settles(quiet, parse_table("A10B21C21_B20C21A01_A21C01C10")));
}

TEST_CASE("the steps end a search whose other limits would not") {
  const Table table = parse_table("A10B21A31B00_A00A01A21A20");
  CHECK_FALSE(
      settles({.period = 30, .noise = 16, .round = 8, .ragged = 40, .steps = 10'000}, table));
}

TEST_CASE("sweeps take a large table, but not clean memory") {
  Table table({.states = 1, .symbols = 20});  // The rotor-router, with ten names for each symbol.
  for (Symbol symbol = 0; symbol < 20; ++symbol) {
    table.set(0, symbol, {0, static_cast<Symbol>(symbol ^ 1U), static_cast<Port>(symbol % 2)});
  }
  const Sweeps sweeps{.period = 1, .noise = 1, .round = 2, .ragged = 4, .steps = 10'000'000};
  CHECK(settles(sweeps, table));
  table.set_memory(Memory::clean);
  CHECK(std::holds_alternative<Undecided>(sweeps(table)));
}
