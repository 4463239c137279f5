// Potentials: the whole one-bit class, and for one table the solver beside the look-up.
#include "search/potential/potential.hpp"

#include <benchmark/benchmark.h>

#include "census/census.hpp"
#include "census/known.hpp"
#include "model/notation.hpp"

namespace dualmem {
namespace {

void one_bit_upper_bounds(benchmark::State& state) {
  for ([[maybe_unused]] auto _ : state) {
    const Census census = take_census({.upper_bounds = true});
    state.counters["never_loops"] = static_cast<double>(census.counts.never_loops);
  }
}

void solve_x(benchmark::State& state) {
  const Table table = parse_table("X");
  for ([[maybe_unused]] auto _ : state) benchmark::DoNotOptimize(find_potential(table));
}

void look_up_and_check_x(benchmark::State& state) {
  const Table table = parse_table("X");
  for ([[maybe_unused]] auto _ : state) {
    AgentVerdict verdict{table};
    add_known_bounds(verdict);
    benchmark::DoNotOptimize(verdict);
  }
}

BENCHMARK(one_bit_upper_bounds)->Unit(benchmark::kMillisecond);
BENCHMARK(solve_x)->Unit(benchmark::kMillisecond);
BENCHMARK(look_up_and_check_x)->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace dualmem
