#include "search/recent.hpp"

#include <doctest/doctest.h>

#include <set>

#include "certificate/spelling.hpp"
#include "check/check.hpp"
#include "model/notation.hpp"
#include "random_tables.hpp"
#include "search/flow/flow.hpp"
#include "search/glance.hpp"

using namespace dualmem;

namespace {

/// A different trap for each number below 256.
Trap numbered_trap(unsigned number) {
  Trap trap;
  for (unsigned bit = 0; bit < 8; ++bit) trap.gadget.push_back({(number >> bit & 1U) != 0});
  return trap;
}

/// The numbers of the traps in a bank, which its lanes must agree with.
std::set<unsigned> numbers_in(const RecentLanes<Trap>& traps, std::size_t bank) {
  std::set<unsigned> numbers;
  for (unsigned lane = 0; lane < traps.banks().at(bank).size; ++lane) {
    const unsigned number = traps.banks()[bank][lane].symbols[0] >> 1U;
    REQUIRE(traps.at(bank, lane) == numbered_trap(number));
    numbers.insert(number);
  }
  return numbers;
}

}  // namespace

TEST_CASE("what was used last is in the first bank, and what was unused longest is forgotten") {
  RecentLanes<Trap> traps(2);
  for (unsigned number = 0; number < 64; ++number) traps.remember(numbered_trap(number));
  CHECK(*numbers_in(traps, 0).begin() == 32);
  CHECK(*numbers_in(traps, 1).rbegin() == 31);

  traps.remember(numbered_trap(0));
  traps.remember(numbered_trap(64));
  CHECK(traps.banks().size() == 2);
  CHECK(numbers_in(traps, 0).contains(0));
  CHECK(numbers_in(traps, 0).contains(64));
  CHECK(*numbers_in(traps, 1).begin() == 2);
  CHECK(*numbers_in(traps, 1).rbegin() == 33);
}

TEST_CASE("the kernel passes on every node with a flow that the plain search finds") {
  std::mt19937 random(11);
  const Recent nothing;
  int flows = 0;
  for (int round = 0; round < 3000; ++round) {
    const Table table = random_table(random, {2, 3});
    INFO(to_string(table));
    Attempt attempt(table, nothing);
    const Certificate tuned = PlainFlows{.corrections = 30}(attempt);
    const Certificate plain = Flows{.choices = 6, .tries = 6, .corrections = 30}(table);
    if (std::holds_alternative<Flow>(plain)) REQUIRE(std::holds_alternative<Flow>(tuned));
    if (!std::holds_alternative<Flow>(tuned)) continue;
    ++flows;
    REQUIRE(check::check_leaf(leaf_line(table, tuned)).verdict == check::Verdict::quadratic);
  }
  CHECK(flows > 50);
}
