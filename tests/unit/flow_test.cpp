#include "search/flow/flow.hpp"

#include <doctest/doctest.h>

#include "certificate/accept.hpp"
#include "model/notation.hpp"
#include "oracle.hpp"
#include "random_tables.hpp"
#include "search/adversaries/witness.hpp"
#include "search/flow/flow_graph.hpp"

using namespace dualmem;

TEST_CASE("a flow is accepted under any names, and its gadget holds the agent as long as it says") {
  constexpr unsigned seed = 1;
  std::mt19937 random(seed);
  std::map<std::pair<std::size_t, bool>, int> found;
  for (int round = 0; round < 700; ++round) {
    const TableClass in = round % 2 == 0 ? TableClass{2, 4} : TableClass{3, 2};
    const Table table = random_table(random, in);
    const Flows search{1 + below(random, 3), 1 + 6 * below(random, 2), 64, 8, 100};
    const Certificate certificate = search(table);
    const auto* flow = std::get_if<Flow>(&certificate);
    if (flow == nullptr) continue;
    ++found[{search.block, flow->outward.size() > 1}];
    CAPTURE(seed);
    CAPTURE(leaf_line(table, certificate));
    const Fraction coefficient = accept(table, {certificate}).lower.value();
    REQUIRE(oracle::confirms(leaf_line(table, certificate)));
    const std::vector<Relabelling> all = all_relabellings(table);
    const Relabelling& names = all[below(random, all.size())];
    CHECK(accept(relabel(table, names), relabel(Proof{certificate}, names)).lower == coefficient);

    constexpr std::int64_t nodes = 120;
    const auto due =
        static_cast<std::uint64_t>(boost::rational_cast<double>(coefficient) * nodes * nodes);
    const Placement gadget = witness(table, certificate, nodes, due).value();
    const Walk result = walk(table, gadget, due);
    CHECK(gadget.gadget.size() == nodes);
    CHECK((result.outcome == Outcome::unfinished || result.outcome == Outcome::loops));
  }
  CHECK(found.size() == 6);
}

TEST_CASE("two counters have plain flows, and a table that runs away has none") {
  const Flows plain{.block = 1, .memories = 1, .choices = 64, .tries = 64, .corrections = 100};
  for (const char* name : {"A10A20B20B31_B10A31A01B01", "A10A21B00B10_A00B21B31A31"}) {
    const Table table = parse_table(name);
    CHECK(accept(table, {plain(table)}).verdict == Verdict::quadratic);
  }
  const Table runs_away = parse_table("A00A00");
  const Codes pick = encode(parse_gadget("0R", 2));
  CHECK_FALSE(find_weights(runs_away, CodedTable(runs_away), pick, 7, 1000));
}
