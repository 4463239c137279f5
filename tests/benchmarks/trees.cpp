// Moves a second in cache, growth from 10^6 to 10^7 nodes, the exhaustive check, and programs.
#include <benchmark/benchmark.h>
#include <malloc.h>

#include "program/lua/load.hpp"
#include "program/tabulate.hpp"
#include "trees/families.hpp"
#include "trees/read/readers.hpp"
#include "trees/verify.hpp"

namespace {

using namespace dualmem::trees;
using benchmark::Counter;

double heap_bytes() {
  const struct mallinfo2 heap = mallinfo2();
  return static_cast<double>(heap.uordblks + heap.hblkhd);
}

/// The heap is sampled in mid-run, so only trees with millions of moves report it.
void walk(benchmark::State& state, Algorithm algorithm, const char* family) {
  const auto nodes = static_cast<Node>(state.range(0));
  // Otherwise malloc recycles warm pages for the smaller trees only, which one run never enjoys.
  mallopt(M_MMAP_THRESHOLD, 1 << 20);
  const double heap_before = heap_bytes();
  const Tree tree(generate_tree(family, nodes, 1));
  const TreeMemory memory = worst_memory(algorithm, tree, 0);
  double heap = 0;
  const ExploreOptions options{
      .progress = [&](std::uint64_t, std::uint64_t) { heap = heap_bytes() - heap_before; }};
  double moves = 0;
  while (state.KeepRunning()) {
    moves += static_cast<double>(explore(algorithm, tree, 0, memory, options).moves);
  }
  state.counters["moves"] = Counter(moves, Counter::kIsRate);
  if (heap > 0 && nodes >= 1'000'000) state.counters["bytes_per_node"] = heap / nodes;
}

/// What `explore --family random --algorithm token` does, from the seed to the last move.
void whole_run(benchmark::State& state) {
  mallopt(M_MMAP_THRESHOLD, 1 << 20);
  while (state.KeepRunning()) {
    const Tree tree(generate_tree("random", static_cast<Node>(state.range(0)), 1));
    benchmark::DoNotOptimize(explore(Algorithm::token, tree, 0, dirty_memory(tree, 1)).moves);
  }
}

void read_edges(benchmark::State& state, const char* family, const std::string& prefix) {
  std::string text;
  for (const auto& [from, to] : generate_tree(family, static_cast<Node>(state.range(0)), 1).edges) {
    text.append(prefix).append(std::to_string(from)).append(" ");
    text.append(prefix).append(std::to_string(to)).append("\n");
  }
  while (state.KeepRunning()) {
    read_trees(text, "tree", {}, [](const ReadTree& input) { benchmark::DoNotOptimize(&input); });
  }
}

void check_all_trees(benchmark::State& state, Algorithm algorithm) {
  double runs = 0;
  while (state.KeepRunning()) {
    runs += static_cast<double>(
        verify({algorithm, static_cast<Node>(state.range(0)), true}).total_runs());
  }
  state.counters["runs"] = Counter(runs, Counter::kIsRate);
}

/// What `trees --algorithm` does with Algorithm 2 as a program, from reading the file on.
void check_all_trees_by_program(benchmark::State& state) {
  while (state.KeepRunning()) {
    const auto program = dualmem::program::load_program(DUALMEM_EXAMPLES "/token.lua");
    benchmark::DoNotOptimize(
        verify_up_to({program, static_cast<Node>(state.range(0)), true}).holds());
  }
}

void tabulate_100_by_100(benchmark::State& state) {
  const std::string source = R"(
    agent = { s = range(0, 99) }
    node = { x = range(0, 99) }
    function step(a, v, degree)
      a.s, v.x = (a.s + v.x + 1) % 100, (a.s * v.x + 7) % 100
      return v.x % degree + 1
    end)";
  while (state.KeepRunning()) {
    const auto compiled = tabulate(dualmem::program::parse_program(source, "large.lua"));
    state.counters["entries"] = compiled.table.size();
  }
}

void large(benchmark::internal::Benchmark* benchmark) {
  benchmark->Arg(1'000'000)->Arg(10'000'000)->Unit(benchmark::kMillisecond);
}

BENCHMARK_CAPTURE(walk, cleanmem_in_cache, Algorithm::cleanmem, "random")->Arg(10'000);
BENCHMARK_CAPTURE(walk, token_in_cache, Algorithm::token, "random")->Arg(10'000);
BENCHMARK_CAPTURE(walk, rotor_in_cache, Algorithm::rotor, "random")->Arg(10'000);
BENCHMARK_CAPTURE(walk, token_path, Algorithm::token, "path")->Apply(large);
BENCHMARK_CAPTURE(walk, token_binary, Algorithm::token, "binary")->Apply(large);
BENCHMARK_CAPTURE(walk, token_random, Algorithm::token, "random")->Apply(large);
BENCHMARK(whole_run)->Apply(large);
BENCHMARK_CAPTURE(read_edges, path, "path", "")->Apply(large);
BENCHMARK_CAPTURE(read_edges, random, "random", "")->Apply(large);
BENCHMARK_CAPTURE(read_edges, random_words, "random", "node")->Apply(large);
BENCHMARK_CAPTURE(check_all_trees, token, Algorithm::token)
    ->Arg(8)
    ->Arg(10)
    ->UseRealTime()
    ->Unit(benchmark::kMillisecond);
BENCHMARK(check_all_trees_by_program)
    ->Arg(8)
    ->Arg(10)
    ->UseRealTime()
    ->Unit(benchmark::kMillisecond);
BENCHMARK(tabulate_100_by_100)->Unit(benchmark::kMillisecond);

}  // namespace
