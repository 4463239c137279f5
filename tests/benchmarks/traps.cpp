// One job three ways: which of the 4096 one-bit tables have a trap of up to 6 nodes? Each way must
// give the plain search's answer for every table. Also the kernel alone, with and without vectors.
#include <benchmark/benchmark.h>

#include <array>
#include <cstdio>
#include <cstdlib>

#include "model/notation.hpp"
#include "plain_traps.hpp"
#include "search/bouncer/periodic.hpp"
#include "search/trap.hpp"

namespace {

using namespace dualmem;

constexpr std::size_t max_nodes = 6;

bool tuned(const Table& table) { return find_smallest_trap(table, max_nodes).has_value(); }
bool plain(const Table& table) { return find_smallest_trap_plain(table, max_nodes).has_value(); }

/// The hash table and the stack are cut to this model's size.
bool run_pan(const Table& table, const char* suffix) {
  setenv("TABLE", to_string(table).c_str(), 1);
  setenv("SUFFIX", suffix, 1);
  // NOLINTNEXTLINE(bugprone-command-processor): the command is a constant
  FILE* const report = popen(R"(exec "$DUALMEM_PAN$SUFFIX" -a -n -w14 -m1000)", "r");
  std::string text;
  std::array<char, 4096> bytes{};
  while (const std::size_t size = std::fread(bytes.data(), 1, bytes.size(), report)) {
    text.append(bytes.data(), size);
  }
  pclose(report);
  return text.find("acceptance cycle (at depth") != std::string::npos;
}

bool spin(const Table& table) { return run_pan(table, ""); }

void spin_starts(benchmark::State& state) {
  const std::vector<Table> tables = all_tables(one_bit_class);
  while (state.KeepRunning()) {
    for (const Table& table : tables) {
      if (run_pan(table, "-idle")) state.SkipWithError("there is a trap without nodes");
    }
  }
}

void traps(benchmark::State& state, bool (*has_trap)(const Table&)) {
  const std::vector<Table> tables = all_tables(one_bit_class);
  std::vector<bool> answers(tables.size());
  while (state.KeepRunning()) {
    for (std::size_t i = 0; i < tables.size(); ++i) answers[i] = has_trap(tables[i]);
  }
  for (std::size_t i = 0; i < tables.size(); ++i) {
    if (answers[i] != plain(tables[i])) state.SkipWithError("the answers differ");
    state.counters["looping"] += answers[i] ? 1 : 0;
  }
}

/// X on 32 copies of an adversary that holds it for more than the 400 moves made.
void kernel(benchmark::State& state, void (*run)(const PackedTable&, Lanes&, unsigned)) {
  const PackedTable table(parse_table("X"));
  const Adversary slow{parse_gadget("0R1R0L1L", 2), parse_gadget("1R", 2),
                       parse_gadget("0R1L0L1R", 2)};
  Lanes first;
  while (!first.full()) first.push(pack(slow));
  std::int64_t moves = 0;
  while (state.KeepRunning()) {
    Lanes lanes = first;
    run(table, lanes, 400);
    for (const std::uint32_t made : lanes.moves) moves += made;
  }
  state.SetItemsProcessed(moves);
  if (run == run_lanes) state.SetLabel(lane_instructions());
}

BENCHMARK_CAPTURE(traps, tuned, tuned)->Unit(benchmark::kMillisecond)->UseRealTime();
BENCHMARK_CAPTURE(traps, plain, plain)->Unit(benchmark::kMillisecond)->UseRealTime();
BENCHMARK_CAPTURE(traps, spin, spin)->Unit(benchmark::kMillisecond)->UseRealTime();
BENCHMARK(spin_starts)->Unit(benchmark::kMillisecond)->UseRealTime();
BENCHMARK_CAPTURE(kernel, vectors, run_lanes);
BENCHMARK_CAPTURE(kernel, plain, run_lanes_plain);

}  // namespace
