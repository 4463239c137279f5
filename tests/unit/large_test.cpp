// Tables of any size: the plain frontier, merging, and the verdicts that rest on them.
#include <doctest/doctest.h>

#include "census/verdicts.hpp"
#include "model/notation.hpp"
#include "model/table_list.hpp"
#include "random_tables.hpp"
#include "search/adversaries/slowest.hpp"
#include "search/adversaries/witness.hpp"
#include "search/adversaries/worst.hpp"
#include "search/kernel/plain_frontier.hpp"
#include "search/large.hpp"

using namespace dualmem;

namespace {

Agent random_algorithm(std::mt19937& random, TableClass in) {
  Table rule = random_table(random, in);
  for (unsigned i = 0; i < rule.size(); ++i) rule[i].value().port = 0;
  return {random_table(random, in), EndpointRule{rule}};
}

/// Each state and symbol has so many copies, among which the entries choose at random.
Table inflated(std::mt19937& random, const Table& table, unsigned copies) {
  Table large({table.states() * copies, table.symbols() * copies});
  for (unsigned i = 0; i < large.size(); ++i) {
    Entry entry = table.at(i / large.symbols() % table.states(), i % table.symbols()).value();
    entry.next += table.states() * below(random, copies);
    entry.written += table.symbols() * below(random, copies);
    large[i] = entry;
  }
  return large;
}

Agent inflated(std::mt19937& random, const Agent& agent, unsigned copies) {
  return {inflated(random, agent.table, copies),
          EndpointRule{inflated(random, agent.endpoints.value().entries, copies)}};
}

/// The moves of the slowest walk after each node, until there is a trap.
template <typename AnyFrontier>
std::vector<std::uint64_t> slowest_moves(const Agent& agent, unsigned nodes) {
  AnyFrontier frontier(agent, 1'000'000);
  std::vector<std::uint64_t> moves;
  while (frontier.nodes() < nodes && !frontier.advance()) {
    frontier.keep_slowest(SIZE_MAX);
    moves.push_back(walk(agent, frontier.walks().front().placement()).moves);
  }
  return moves;
}

}  // namespace

TEST_CASE("states are named as columns are, and a large algorithm reads back") {
  CHECK(state_name(25) == "Z");
  CHECK(state_name(26) == "AA");
  CHECK(state_name(702) == "AAA");
  std::mt19937 random(1);
  for (const TableClass in : {TableClass{800, 3}, TableClass{2, 1100}, TableClass{40, 40}}) {
    Agent agent = random_algorithm(random, in);
    agent.table[7].reset();
    agent.table.stops = true;
    CHECK(parse_agent(to_string(agent)) == agent);
    const Gadget path = as_path(random_gadget(random, 20, in.symbols));
    CHECK(parse_nodes(to_string(path), agent) == path);
  }
}

TEST_CASE("a copy of a large table is its own") {
  Table first({10, 10});
  const Table second = first;
  first.set(9, 9, {1, 2, 1});
  CHECK(first.at(9, 9));
  CHECK_FALSE(second.at(9, 9));
}

TEST_CASE("the plain frontier finds the packed one's traps and slowest walks") {
  std::mt19937 random(2);
  const std::array explorers{parse_agent("X/A1B0_A1B0"), parse_agent("A10A01_A01B01/A1B0_A0A0")};
  for (unsigned trial = 0; trial < 300; ++trial) {
    const Agent whole = trial < 2 ? explorers.at(trial) : random_algorithm(random, {2, 3});
    for (const Agent& agent : {whole, Agent(whole.table)}) {
      CAPTURE(to_string(agent));
      CHECK(slowest_moves<PlainFrontier>(agent, 5) == slowest_moves<Frontier>(agent, 5));
    }
  }
}

TEST_CASE("merging undoes copies, and keeps every walk") {
  std::mt19937 random(3);
  for (unsigned trial = 0; trial < 100; ++trial) {
    const Agent large = inflated(random, random_algorithm(random, {3, 3}), 4);
    CAPTURE(to_string(large));
    const Merging merging = find_merging(large).value();
    const Agent small = merged(large, merging);
    REQUIRE(small.table.size() <= 9);
    const Placement path{as_path(random_gadget(random, 5, small.table.symbols())), 2};
    const auto of_small = trace(small, initial_configuration(path), 40);
    const auto of_large = trace(large, initial_configuration(lifted(path, merging)), 40);
    CHECK(std::ranges::equal(of_small, of_large, {}, &Configuration::position,
                             &Configuration::position));
  }
}

TEST_CASE("the checker takes a merging for a changed entry only if the walks stay the same") {
  std::mt19937 random(4);
  const Agent agent = inflated(random, parse_agent("X/A1B0_A1B0"), 3);
  const AgentVerdict verdict = verdict_of(agent);
  REQUIRE(verdict.accepted.verdict == Verdict::explores);
  const Agent subject = subject_of(agent, verdict.proof);
  unsigned accepted = 0;
  for (unsigned trial = 0; trial < 300; ++trial) {
    Agent changed = agent;
    const Agent other = random_algorithm(random, agent.table.table_class());
    const unsigned i = below(random, agent.table.size());
    if (trial % 2 == 0) changed.table[i] = other.table[i];
    if (trial % 2 == 1) changed.endpoints.value().entries[i] = other.endpoints.value().entries[i];
    const std::optional<Merging> own = find_merging(changed);
    const bool walks_alike = own && merged(changed, *own) == subject;
    CHECK(try_to_accept(changed, verdict.proof).has_value() == walks_alike);
    accepted += walks_alike ? 1 : 0;
  }
  CHECK(accepted > 10);
}

TEST_CASE("without merging, the searches for large tables agree with those for small ones") {
  std::mt19937 random(5);
  for (const char* name : {"X/A1B0_A1B0", "X/A0A0_A0A0", "Q/A0A1_B0B1"}) {
    CAPTURE(name);
    const Agent small = parse_agent(name);
    AgentVerdict large{inflated(random, small, 5)};
    search_large(large, {});
    const AgentVerdict expected = verdict_of(small);
    CHECK((large.trap() != nullptr) == (expected.trap() != nullptr));
    const Walk result = walk(large.agent, witness(large.agent, large.proof, 60, 1'000'000).value());
    CHECK(result.has_failed() == (large.trap() != nullptr));
    if (large.trap() != nullptr) continue;
    CHECK(large.accepted.lower <= expected.accepted.upper);
    CHECK(Fraction(static_cast<std::int64_t>(result.moves), 50 * 50) >
          large.accepted.lower.value());
  }
}

TEST_CASE("what the adversaries find replays, and depends on no earlier question") {
  const AgentVerdict verdict{parse_agent("A10A01_A01B01/A1B0_A0A0")};
  const SlowestOptions options{.effort = 200'000};
  SlowestSearch search(verdict, options);
  for (const std::size_t nodes : {70, 2, 3, 5, 14, 17, 33}) {
    const SlowWalk found = search.slowest(nodes);
    CHECK(found.placement.gadget.size() == nodes);
    CHECK(walk(verdict.agent, found.placement).moves == found.walk.moves);
    CHECK(SlowestSearch(verdict, options).slowest(nodes).placement == found.placement);
    if (nodes > 14) continue;
    const std::uint64_t worst = walk(verdict.agent, find_worst(verdict.agent, nodes)).moves;
    CHECK(found.walk.moves <= worst);
    CHECK((!found.is_exact() || found.walk.moves == worst));
  }
}
