#include "search/bouncer/halves.hpp"

#include <doctest/doctest.h>

#include "certificate/accept.hpp"
#include "model/notation.hpp"
#include "oracle.hpp"
#include "random_tables.hpp"
#include "search/bouncer/rhythm.hpp"

using namespace dualmem;

TEST_CASE("whatever two halves give is accepted, and true in simulation") {
  constexpr unsigned seed = 1;
  std::mt19937 random(seed);
  const std::array classes{TableClass{1, 4}, TableClass{2, 4}, TableClass{3, 3}, TableClass{5, 2}};
  std::map<std::size_t, int> kinds;
  for (unsigned round = 0; round < 1200; ++round) {
    const Table table = random_table(random, classes[round % classes.size()]);
    const Certificate certificate =
        Halves{6, 3, 300, 64, std::size_t{500} * below(random, 2)}(table);
    ++kinds[certificate.index()];
    if (std::holds_alternative<Undecided>(certificate)) continue;
    CAPTURE(seed);
    CAPTURE(leaf_line(table, certificate));
    CHECK(accept(table, {certificate}).verdict != Verdict::undecided);
    CHECK(oracle::confirms(leaf_line(table, certificate)));
  }
  CHECK(kinds.size() == 4);
}

TEST_CASE("a chaotic table has a bouncer in halves, and a counter a return") {
  const Table chaotic = parse_table("A10A20B30B21_B10A21B01A01");
  CHECK(std::holds_alternative<Bouncer>(Halves{10, 4, 100'000, 512}(chaotic)));
  const Table counter = parse_table("A10A21B01B10_A30B21B30A01");
  CHECK(std::holds_alternative<Undecided>(Halves{10, 4, 100'000, 512}(counter)));
  CHECK(std::holds_alternative<Return>(Halves{4, 2, 100, 48, 5000}(counter)));
}

TEST_CASE("the rotor-router's bulk is crossed once each way in a round") {
  const std::vector<Steady> bulk = Bulk(steady_nodes(parse_table("A10A01"), 2), 2).nodes();
  CHECK(bulk == std::vector<Steady>{{4, 4, 1}, {4, 4, 2}});
  CHECK(RhythmCode(2).root(0b1'0110'0110) == 0b1'0110);
  CHECK(RhythmCode(2).root(0b1'11'11'11) == 0b1'11);
  CHECK(RhythmCode(4).root(0b1'0110'0111) == 0b1'0110'0111);
}
