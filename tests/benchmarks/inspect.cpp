// The work of `inspect` on every one-bit table, and the longest that one of them takes.
#include <benchmark/benchmark.h>

#include <algorithm>
#include <chrono>

#include "present/text/verdict/inspect_report.hpp"

namespace {

void inspect_every_table(benchmark::State& state) {
  using Clock = std::chrono::steady_clock;
  std::chrono::duration<double, std::milli> longest{0};
  while (state.KeepRunning()) {
    for (const dualmem::Table& table : dualmem::all_tables(dualmem::one_bit_class)) {
      const Clock::time_point began = Clock::now();
      benchmark::DoNotOptimize(dualmem::inspect_text(dualmem::verdict_of(table)));
      longest = std::max<decltype(longest)>(longest, Clock::now() - began);
    }
  }
  state.counters["longest_ms"] = longest.count();
}

BENCHMARK(inspect_every_table)->Unit(benchmark::kMillisecond);

}  // namespace
