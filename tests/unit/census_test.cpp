#include <doctest/doctest.h>

#include <atomic>
#include <latch>
#include <set>
#include <sstream>

#include "census/census.hpp"
#include "census/certificate_file.hpp"
#include "certificate/accept.hpp"
#include "check/syntax.hpp"
#include "model/notation.hpp"
#include "model/symmetry.hpp"
#include "oracle.hpp"
#include "support/ordered_map.hpp"

using namespace dualmem;

TEST_CASE("the leaves hold the first table of every symmetry class, and weigh what they cover") {
  for (const TableClass in : {one_bit_class, TableClass{4, 1}, TableClass{1, 4}}) {
    std::map<Table, Verdict> verdicts;
    const Census census = take_census(
        {.table_class = in}, {}, {.on_leaf = [&](const auto& leaf) {
          for (const Table& table : oracle::completions(parse_table(check::spell(leaf.table)))) {
            CHECK(verdicts.emplace(table, leaf.finding.verdict).second);
          }
        }});
    CHECK(verdicts.size() < count_tables(in));
    std::uint64_t looping = 0;
    for (const Table& table : all_tables(in)) {
      looping += verdicts.at(symmetry_class(table).front()) == Verdict::looping ? 1 : 0;
    }
    CHECK(census.counts.looping == looping);
    CHECK(census.counts.tables() == count_tables(in));
  }
}

TEST_CASE("shards are disjoint, complete and of nearly equal size") {
  const TableClass in{2, 3};
  const std::size_t all = units(in).size();
  for (const std::uint64_t count : {2, 7, 12}) {
    std::set<Table> seen;
    for (std::uint64_t index = 0; index < count; ++index) {
      const std::vector<Table> own = units(in, {index, count});
      for (const Table& unit : own) CHECK(seen.insert(unit).second);
      CHECK(own.size() + 3 >= all / count);
      CHECK(own.size() <= all / count + 3);
    }
    CHECK(seen.size() == all);
  }
}

TEST_CASE("a draft cut at any byte keeps whole units only") {
  const Plan plan{.table_class = {1, 3}};
  const std::vector<Table> all = roots(plan.table_class, {}, plan.strategy());
  std::string text = certificate_header(plan);
  std::vector<std::uint64_t> ends{text.size()};
  for (const Table& root : all) ends.push_back((text += search_root(root, plan)).size());
  text += certificate_end;
  std::uint64_t most = 0;
  for (std::size_t cut = 0; cut <= text.size(); ++cut) {
    std::istringstream draft(text.substr(0, cut));
    const FinishedWork finished = finished_work(draft, plan, all);
    REQUIRE(finished.bytes <= cut);
    REQUIRE(finished.bytes == (cut < ends[0] ? 0 : ends[finished.units]));
    most = std::max(most, finished.units);
  }
  CHECK(most == ends.size() - 2);
  std::istringstream other(text);
  CHECK(finished_work(other, {.table_class = {1, 3}, .shard = {0, 2}}, all).bytes == 0);
}

TEST_CASE("an ordered map hands over its results in order, and a failure in its place") {
  for (const unsigned threads : {1, 2, 7}) {
    constexpr std::size_t count = 5000;  // More than it holds at once.
    OrderedMap<std::size_t> squares(count, threads, [](std::size_t i) {
      if (i % 1000 == 7) throw std::bad_alloc();
      return i * i;
    });
    for (std::size_t i = 0; i < count; ++i) {
      if (i % 1000 == 7) {
        CHECK_THROWS_AS(static_cast<void>(squares.next()), std::bad_alloc);
      } else {
        REQUIRE(squares.next() == i * i);
      }
    }
  }
}

TEST_CASE("an ordered map works on all its threads at once, and stops when it is dropped") {
  constexpr unsigned threads = 5;
  std::latch all_at_work(threads);
  std::atomic<std::size_t> made = 0;
  {
    OrderedMap<int> results(1'000'000, threads, [&](std::size_t i) {
      if (i < threads) all_at_work.arrive_and_wait();
      ++made;
      return 1;
    });
    CHECK(results.next() == 1);
  }
  CHECK(made < 10'000);
}
