// The replay of the paper's case analysis, by parts and as `dualmem paper` runs it.
#include <benchmark/benchmark.h>

#include "present/text/paper/paper_report.hpp"

namespace dualmem {
namespace {

paper::Proof read_proof() { return paper::parse_proof(paper::paper_proof_text(), "built in"); }

void paper_read(benchmark::State& state) {
  for ([[maybe_unused]] auto round : state) benchmark::DoNotOptimize(read_proof());
}

void paper_replay(benchmark::State& state) {
  const std::vector<AgentVerdict> verdicts = one_bit_verdicts();
  for ([[maybe_unused]] auto round : state)
    benchmark::DoNotOptimize(paper::replay(paper::paper_proof(), verdicts));
}

/// Reading, the enumeration, both readings of the proof, and the text.
void paper_whole(benchmark::State& state) {
  for ([[maybe_unused]] auto round : state) {
    const paper::Proof proof = read_proof();
    const paper::Replay replay = paper::replay(proof, one_bit_verdicts());
    if (!replay.complete()) state.SkipWithError("the repaired proof is not complete");
    benchmark::DoNotOptimize(funnel_text(replay));
  }
}

BENCHMARK(paper_read)->Unit(benchmark::kMillisecond);
BENCHMARK(paper_replay)->Unit(benchmark::kMillisecond);
BENCHMARK(paper_whole)->Unit(benchmark::kMillisecond)->UseRealTime();

}  // namespace
}  // namespace dualmem
