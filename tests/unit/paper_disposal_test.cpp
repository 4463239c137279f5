#include <doctest/doctest.h>

#include <map>
#include <string>

#include "model/notation.hpp"
#include "model/symmetry.hpp"
#include "paper/disposal.hpp"
#include "random_tables.hpp"

using namespace dualmem;
using paper::disposal_of;

TEST_CASE("every one-bit table has a step, which it shares with its relabellings") {
  std::map<std::string, int> counts;
  for (const Table& table : all_tables(one_bit_class)) {
    REQUIRE(disposal_of(table));
    const std::string step(disposal_of(table)->step);
    ++counts[step];
    CHECK(disposal_of(symmetry_class(table).front())->step == step);
    CHECK(disposal_of(started_in(table, 1))->step == step);
  }
  const std::map<std::string, int> expected{{"fact-1", 1792},
                                            {"fact-2", 1280},
                                            {"lemma-3", 496},
                                            {"fact-4", 32},
                                            {"lemma-4", 256},
                                            {"lemma-5", 4},
                                            {"lemma-6", 172},
                                            {"lemma-7", 8},
                                            {"lemma-8", 24},
                                            {"theorem-3-b-z", 8},
                                            {"theorem-3-b-omitted", 4},
                                            {"theorem-3-node-port", 16},
                                            {"theorem-3-b-r", 4}};
  CHECK(counts == expected);
}

TEST_CASE("the named tables fall to their own cases") {
  const auto subcase = [](const char* name) {
    return std::string(disposal_of(parse_table(name))->subcase);
  };
  CHECK(subcase("X") == "lemma-7-x");
  CHECK(subcase("Y") == "lemma-7-y");
  CHECK(subcase("Z") == "theorem-3-b-z");
  CHECK(subcase("R") == "theorem-3-b-r");
  CHECK(subcase("Q") == "lemma-6-b-q");
  CHECK(subcase("rotor") == "fact-1");
}

TEST_CASE("partial tables and other classes have no step") {
  CHECK_FALSE(disposal_of(parse_table("A10B00_---A01")));
  CHECK_FALSE(disposal_of(parse_table("A10B01_C11A00_A00A00")));
}
