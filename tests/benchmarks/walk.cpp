// Moves a second of a tabulated agent, on the plain simulator with its detection of loops.
#include "model/walk.hpp"

#include <benchmark/benchmark.h>

#include <random>

namespace {

using namespace dualmem;

/// A rotor-router whose states, and other bits of a symbol, change at random.
void walk_of_large_agent(benchmark::State& state) {
  const auto names = static_cast<unsigned>(state.range(0));
  std::mt19937 random(1);
  Table table({names, names});
  for (unsigned i = 0; i < table.size(); ++i) {
    const auto port = static_cast<Port>(i % 2);
    table[i] = Entry{static_cast<State>(random() % names),
                     static_cast<Symbol>(random() % (names / 2) * 2 + 1 - port), port};
  }
  const Agent agent(table, idle_rule(table.table_class()));
  constexpr std::size_t nodes = 4096;
  const Placement path{as_path(Gadget(nodes)), nodes - 1};
  std::int64_t moves = 0;
  while (state.KeepRunning()) moves += static_cast<std::int64_t>(walk(agent, path).moves);
  state.SetItemsProcessed(moves);
}

BENCHMARK(walk_of_large_agent)->Arg(6)->Arg(100)->Arg(1024)->Unit(benchmark::kMillisecond);

}  // namespace
