#include <doctest/doctest.h>

#include <algorithm>
#include <set>

#include "model/notation.hpp"
#include "model/symmetry.hpp"
#include "random_tables.hpp"
#include "support/error.hpp"

using namespace dualmem;

TEST_CASE("the one-bit class is 256 maps with 16 choices of ports") {
  std::set<std::uint64_t> maps;
  std::uint64_t number = 0;
  for (const Table& table : all_tables(one_bit_class)) {
    CHECK(table_number(table) == number++);
    CHECK(parse_table(to_string(table)) == table);
    maps.insert(map_number(table));
  }
  CHECK(number == 4096);
  CHECK(maps.size() == 256);
  CHECK(count_tables({3, 2}) == 2'985'984);
  CHECK(count_tables({2, 4}) == 4'294'967'296);
}

TEST_CASE("a walk counts the move off the gadget") {
  const Table rotor = parse_table("rotor");
  const Walk out = walk(rotor, Placement{parse_gadget("0R", 2), 0});
  CHECK(out.outcome == Outcome::exits_right);
  CHECK(out.moves == 1);
  const Walk back = walk(rotor, Placement{parse_gadget("0R0L", 2), 0});
  CHECK(back.outcome == Outcome::exits_left);
  CHECK(back.moves == 3);
  CHECK(walk(parse_table("A10---"), Placement{parse_gadget("0R0L", 2), 0}).outcome ==
        Outcome::undefined_entry);
  CHECK(walk(rotor, Placement{parse_gadget("0R0L", 2), 0}, 2).outcome == Outcome::unfinished);
}

TEST_CASE("a loop is reported at the first configuration that recurs") {
  std::mt19937 random(2);
  int loops = 0;
  for (int round = 0; round < 2000; ++round) {
    const Table table = random_table(random, {3, 2});
    const Placement placement{random_gadget(random, 6, 2), 3};
    const Walk result = walk(table, placement);
    if (result.outcome != Outcome::loops) continue;
    ++loops;
    const auto seen = trace(table, initial_configuration(placement), result.moves);
    CHECK(seen.back() == seen[result.moves - result.cycle_length]);
    for (auto at = seen.begin(); at + 1 != seen.end(); ++at)
      CHECK(std::find(seen.begin(), at, *at) == at);
  }
  CHECK(loops > 100);
}

TEST_CASE("the 4096 tables stand for all 8192 pairs of table and start state") {
  std::mt19937 random(3);
  std::set<Table> images;
  for (const Table& table : all_tables(one_bit_class)) {
    const Table renamed = started_in(table, 1);
    images.insert(renamed);
    const Gadget gadget = random_gadget(random, 7, 2);
    const Walk from_b = walk(table, Configuration{gadget, 3, 1});
    const Walk from_a = walk(renamed, Configuration{gadget, 3, 0});
    CHECK(from_a.outcome == from_b.outcome);
    CHECK(from_a.moves == from_b.moves);
  }
  CHECK(images.size() == 4096);
}

TEST_CASE("a relabelled table walks the relabelled gadget alike") {
  std::mt19937 random(4);
  for (const TableClass in : {one_bit_class, TableClass{3, 2}, TableClass{3, 3}}) {
    for (int round = 0; round < 50; ++round) {
      const Table table = random_table(random, in, 12);
      const Gadget gadget = random_gadget(random, 8, in.symbols);
      const Walk plain = walk(table, Placement{gadget, 4});
      for (const Relabelling& names : all_relabellings(table)) {
        CHECK(relabel(relabel(table, names), inverse(names)) == table);
        const Walk renamed = walk(relabel(table, names), Placement{relabel(gadget, names), 4});
        CHECK(renamed.outcome == plain.outcome);
        CHECK(renamed.moves == plain.moves);
      }
    }
  }
}

TEST_CASE("notation ignores letter case and spaces, and refuses the rest") {
  CHECK(parse_table(" a10 b00 _ b11 a01 ") == parse_table("x"));
  CHECK(parse_gadget("0r 1l", 2) == parse_gadget("0R1L", 2));
  for (const char* text :
       {"", "A10B00_B11", "A10B00_B11C01", "A20A00", "A12A00", "A10B00__", "W"}) {
    CHECK_THROWS_AS(static_cast<void>(parse_table(text)), InputError);
  }
  for (const char* text : {"", "0", "2R", "0X", "R0"}) {
    CHECK_THROWS_AS(static_cast<void>(parse_gadget(text, 2)), InputError);
  }
}
