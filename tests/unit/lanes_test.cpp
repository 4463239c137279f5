#include "search/kernel/lanes.hpp"

#include <doctest/doctest.h>
#include <hwy/targets.h>

#include <bit>

#include "model/notation.hpp"
#include "random_tables.hpp"

using namespace dualmem;

namespace {

PackedWalk packed(const Placement& placement) {
  PackedWalk walk{.at = Bits{2} << placement.start};
  for (std::size_t i = 0; i < placement.gadget.size(); ++i)
    walk.add_node(Bits{2} << i, placement.gadget[i]);
  return walk;
}

void compare_kernels(std::mt19937& random, TableClass in) {
  const Table table = random_table(random, in, 2 * in.entries());
  const unsigned steps = 2 * below(random, 40);
  INFO(to_string(table));
  std::vector<Placement> placements;
  Lanes tuned;
  for (unsigned count = 1 + below(random, Lanes::capacity); count > 0; --count) {
    const std::size_t nodes = 1 + below(random, max_packed_nodes);
    placements.push_back({random_gadget(random, nodes, in.symbols), below(random, nodes)});
    tuned.push(packed(placements.back()));
  }
  Lanes plain = tuned;
  run_lanes(PackedTable(table), tuned, steps);
  run_lanes_plain(PackedTable(table), plain, steps);
  for (unsigned lane = 0; lane < tuned.size; ++lane) {
    const PackedWalk walk = tuned[lane];
    REQUIRE(walk == plain[lane]);
    const auto model = trace(table, initial_configuration(placements[lane]), steps);
    REQUIRE(walk.moves == model.size() - 1);
    REQUIRE(model.back() == Configuration{unpack(walk.nodes, walk.ports, walk.symbols),
                                          std::countr_zero(walk.at) - 1,
                                          static_cast<State>(walk.row / in.symbols)});
  }
}

/// Whether a loop was found.
bool compare_loops(std::mt19937& random, TableClass in) {
  const Table table = random_table(random, in, 2 * in.entries());
  const unsigned steps = 2 * below(random, 100);
  INFO(to_string(table));
  std::vector<Placement> placements;
  Lanes lanes;
  for (unsigned count = below(random, Lanes::capacity + 1); count > 0; --count) {
    const std::size_t nodes = 1 + below(random, 8);
    placements.push_back({random_gadget(random, nodes, in.symbols), below(random, nodes)});
    lanes.push(packed(placements.back()));
  }
  const std::optional<unsigned> lane = first_loop(PackedTable(table), lanes, steps);
  REQUIRE(lane == first_loop_plain(PackedTable(table), lanes, steps));
  if (lane) REQUIRE(walk(table, placements.at(*lane), 1000).has_failed());
  return lane.has_value();
}

}  // namespace

TEST_CASE("every instruction set of this machine walks as the plain kernel and the model do") {
  constexpr unsigned seed = 6;
  const std::int64_t supported = hwy::SupportedTargets();
  REQUIRE(supported != 0);
  for (std::int64_t rest = supported; rest != 0; rest &= rest - 1) {
    hwy::SetSupportedTargetsForTest(rest);  // The lowest bit is the best target.
    INFO("seed ", seed, " on ", lane_instructions());
    std::mt19937 random(seed);
    int loops = 0;
    for (const TableClass in : {TableClass{2, 1}, {2, 2}, {8, 2}, {2, 3}, {4, 4}, {3, 5}, {2, 8}}) {
      for (int round = 0; round < 40; ++round) compare_kernels(random, in);
      for (int round = 0; round < 100; ++round) loops += compare_loops(random, in) ? 1 : 0;
    }
    CHECK(loops > 200);
    CHECK(loops < 690);
  }
}
