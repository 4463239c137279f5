// Each monitor that reports "holds" is shown to be able to fail, on a run that was tampered with.
#include <doctest/doctest.h>

#include <functional>

#include "trees/verify.hpp"

namespace {

using namespace dualmem::trees;
using Trace = std::vector<Moment>;

/// Whether the last reading of a statement fails on the path 0-1-2, or on the star 1-0-2.
bool fails(Algorithm algorithm, std::string_view id, const std::function<void(Trace&)>& tamper,
           bool on_star) {
  const Tree tree(EdgeList{3, {{0, 1}, {on_star ? 0 : 1, 2}}});
  const TreeMemory memory = worst_memory(algorithm, tree, 0);
  Trace trace = explore(algorithm, tree, 0, memory, {.trace_moments = 100}).trace;
  tamper(trace);
  const Rooting rooting = root_at(tree, 0);
  const RecordedRun run{tree, rooting, memory, trace};
  const bool is_token = algorithm == Algorithm::token;
  const auto statements = is_token ? token_statements() : cleanmem_statements();
  const Violations violations = is_token ? monitor_token(run) : monitor_cleanmem(run);
  bool result = false;
  for (std::size_t i = 0; i < statements.size(); ++i) {
    if (statements[i].id == id) result = violations[i].has_value();
  }
  return result;
}

void check_catches(std::string_view id, const std::function<void(Trace&)>& tamper,
                   bool on_star = false) {
  const Algorithm algorithm = id.starts_with("C.") ? Algorithm::cleanmem : Algorithm::token;
  CAPTURE(std::string(id));
  CHECK(!fails(
      algorithm, id, [](Trace&) {}, on_star));
  CHECK(fails(algorithm, id, tamper, on_star));
}

// On the path:  t       0     1     2    3    4    5     6     7    8     9   10
//               node    0     1     2    1    0    1     2     1    2     1   0
//               action  Init  Roam  RR0  RR0  RR1  Down  Roam  RR1  Down  Up  Up
TEST_CASE("the monitors of Algorithm 2 catch a broken run") {
  check_catches("P.1", [](Trace& run) { run[3].state = State::roam; });
  check_catches("P.1", [](Trace& run) { run[2].state = State::up; });
  check_catches("P.2", [](Trace& run) { run[4].token_node = 1; });
  check_catches("P.3", [](Trace& run) { run[2].step.memory.root = true; });
  check_catches("P.3", [](Trace& run) { run[2].step.memory.parent = 1; });
  check_catches("P.4", [](Trace& run) { run[5].step.memory.parent = null_port; });
  check_catches("P.5", [](Trace& run) { run[7].token = Token::elsewhere; });
  check_catches("P.6", [](Trace& run) { run[5].step.memory.parent = 2; });
  check_catches("P.7", [](Trace& run) { run[1].step.state = State::up; });
  check_catches("P.8", [](Trace& run) { run[1].step.state = State::terminated; });
  check_catches(
      "P.8", [](Trace& run) { run[0].step.memory.last = 2; }, true);
  check_catches("P.9", [](Trace& run) { run[5].step.memory.parent = null_port; });
  check_catches("P.10",
                [](Trace& run) { run[7].step.memory.last = 1, run[9].step.memory.last = 2; });
  check_catches("Theorem 2", [](Trace& run) { run[3].step.move = 2; });
}

// On the path the agent is at 0 1 0 1 2 1 2 1 0.
TEST_CASE("the monitors of Claim 1 catch a broken run") {
  check_catches("C.1", [](Trace& run) { run[2].state = State::completed; });
  check_catches("C.1", [](Trace& run) { run.resize(2); });
  check_catches("C.2", [](Trace& run) { run[3].state = State::exploring; });
  check_catches("C.3", [](Trace& run) { run[8].state = State::exploring; });
  check_catches("C.3", [](Trace& run) { run.pop_back(); });
  check_catches("C.4", [](Trace& run) { run.erase(run.begin() + 4, run.begin() + 8); });
  check_catches("C.4", [](Trace& run) {
    const Trace detour{run[6], run[7]};
    run.insert(run.begin() + 8, detour.begin(), detour.end());
  });
}

TEST_CASE("a verification fails on a broken bound or a broken final reading") {
  const Verification good = verify({Algorithm::token, 4, true, true});
  CHECK(good.holds());
  Verification slow = good;
  slow.longest->moves = move_bound(Algorithm::token, 4) + 1;
  CHECK(!slow.holds());
  Verification refuted = good;
  refuted.findings.front().counterexample = good.longest;
  CHECK(!refuted.holds());
}

}  // namespace
