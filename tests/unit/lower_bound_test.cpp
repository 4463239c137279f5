#include <doctest/doctest.h>

#include <map>

#include "census/verdicts.hpp"
#include "model/notation.hpp"
#include "random_tables.hpp"
#include "search/adversaries/witness.hpp"
#include "search/adversaries/worst.hpp"
#include "search/bouncer/bouncer.hpp"
#include "search/kernel/frontier.hpp"
#include "search/return.hpp"
#include "search/schedule.hpp"

using namespace dualmem;

namespace {

std::int64_t moves_on_witness(const Table& table, const Certificate& certificate,
                              std::int64_t nodes) {
  const auto size = static_cast<std::size_t>(nodes);
  const Placement placement = witness(table, certificate, size, default_move_limit).value();
  REQUIRE(placement.gadget.size() == size);
  return static_cast<std::int64_t>(walk(table, placement).moves);
}

void check_polynomial(const Table& table, const Bouncer& bouncer) {
  const MovePolynomial moves = move_polynomial(bouncer);
  for (const std::int64_t phases : {0, 1, 2, 7, 20}) {
    const std::int64_t n = moves.first_nodes + phases * moves.growth;
    CHECK(Fraction(moves_on_witness(table, bouncer, n)) ==
          moves.square * n * n + moves.linear * n + moves.constant);
  }
}

/// By trying every gadget and start node. A loop is worse than any number of moves.
std::uint64_t worst_by_brute_force(const Table& table, std::size_t nodes) {
  std::uint64_t worst = 0;
  Gadget gadget(nodes, Node{0, Side::left});
  for (std::size_t changed = 0; changed < nodes;) {
    for (std::size_t start = 0; start < nodes; ++start) {
      const Walk result = walk(table, Placement{gadget, start});
      worst = std::max(worst, result.outcome == Outcome::loops ? UINT64_MAX : result.moves);
    }
    for (changed = 0; changed < nodes; ++changed) {
      Node& node = gadget[changed];
      node.port_zero = opposite(node.port_zero);
      if (node.port_zero == Side::left) node.symbol = (node.symbol + 1) % table.symbols();
      if (node != Node{0, Side::left}) break;
    }
  }
  return worst;
}

std::uint64_t worst_moves(const Table& table, std::size_t nodes) {
  const Placement placement = find_worst(table, nodes);
  REQUIRE(placement.gadget.size() == nodes);
  const Walk result = walk(table, placement);
  return result.outcome == Outcome::loops ? UINT64_MAX : result.moves;
}

}  // namespace

TEST_CASE("each one-bit bouncer's polynomial is the simulated count, and relabelled tables agree") {
  const std::vector<AgentVerdict> verdicts = one_bit_verdicts();
  std::map<std::string, int> coefficients;
  for (const AgentVerdict& verdict : verdicts) {
    CAPTURE(to_string(verdict.agent.table));
    // The search of a table by itself knows nothing of the tree or of its relabellings.
    const Accepted alone = verdict_of(verdict.agent.table).accepted;
    CHECK(alone.verdict == verdict.accepted.verdict);
    CHECK(alone.lower == verdict.accepted.lower);
    for (const Table& other : symmetry_class(verdict.agent.table)) {
      CHECK(verdicts[table_number(other)].accepted.lower == alone.lower);
    }
    if (const auto* bouncer = std::get_if<Bouncer>(&verdict.proof.lower)) {
      check_polynomial(verdict.agent.table, *bouncer);
      ++coefficients[to_string(verdict.accepted.lower.value())];
    }
  }
  CHECK(coefficients == std::map<std::string, int>{{"1/2", 216}, {"1", 8}, {"3/2", 8}});
}

TEST_CASE("bouncers of larger classes are accepted and have the simulated count") {
  std::mt19937 random(7);
  for (const TableClass in : {TableClass{3, 2}, {2, 3}, {4, 2}}) {
    for (int found = 0; found < 20;) {
      const Table table = random_table(random, in);
      const Certificate certificate = decide(table, Strategy::quick);
      CAPTURE(to_string(table));
      REQUIRE(accept(table, {certificate}).verdict != Verdict::undecided);
      if (const auto* bouncer = std::get_if<Bouncer>(&certificate)) {
        check_polynomial(table, *bouncer);
        ++found;
      }
    }
  }
}

TEST_CASE("the known hard tables are quadratic") {
  for (const char* name : {"A10B01_C11A00_A00A00", "A10A20B01_B21A00A00", "A10B01_C10A01_B11C00"}) {
    const AgentVerdict verdict = verdict_of(parse_table(name));
    CAPTURE(name);
    REQUIRE(verdict.accepted.verdict == Verdict::quadratic);
    constexpr std::int64_t nodes = 60;
    CHECK(Fraction(moves_on_witness(verdict.agent.table, verdict.proof.lower, nodes)) >
          verdict.accepted.lower.value() * nodes * nodes / 2);
  }
}

TEST_CASE("a beam search finds the long walk of a table that is far slower than its bouncer") {
  const Table table = parse_table("A10B00_C11B01_A10C00");
  Frontier frontier(table, 1'000'000);
  while (frontier.nodes() < 24) {
    REQUIRE_FALSE(frontier.advance());
    frontier.keep_slowest(64);
  }
  CHECK(walk(table, frontier.walks().front().placement()).moves == 76'524);
  CHECK(verdict_of(table).accepted.verdict == Verdict::quadratic);
}

TEST_CASE("a return settles a counter on an adversary that has no bouncer") {
  const auto word = [](const char* text) { return parse_gadget(text, 3); };
  const std::map<std::string, Adversary> counters{
      {"A10B01_C11A00_A00A00", {word("0R1L0L"), word("0R"), word("1L0R1R")}},
      {"A10A20B01_B21A00A00", {word("1R0R0L"), word("1R"), word("0R0L1L")}}};
  for (const auto& [name, adversary] : counters) {
    const Table table = parse_table(name);
    CHECK_FALSE(prove_bouncer(table, adversary));
    CHECK_FALSE(prove_return(table, adversary, 10));  // The checker's limit on contexts.
    const Return claim = prove_return(table, adversary, 20'000).value();
    const Fraction coefficient = accept(table, {claim}).lower.value();
    CHECK(coefficient == Fraction(1, 4 * static_cast<std::int64_t>(claim.max_fresh)));
    CHECK(Fraction(moves_on_witness(table, claim, 60)) > coefficient * 60 * 60);
  }
  const Adversary runway{word("0R"), word("0R"), word("0R")};
  CHECK_FALSE(prove_return(parse_table("rotor"), runway, 20'000));
}

TEST_CASE("the worst gadget is the worst of all gadgets") {
  std::mt19937 random(8);
  for (const TableClass in : {one_bit_class, TableClass{3, 2}, TableClass{2, 3}}) {
    for (int exiting = 0; exiting < 6;) {
      const Table table = random_table(random, in);
      CAPTURE(to_string(table));
      const std::size_t nodes = 1 + below(random, 4);
      const std::uint64_t worst = worst_moves(table, nodes);
      CHECK(worst == worst_by_brute_force(table, nodes));
      exiting += nodes == 4 && worst != UINT64_MAX ? 1 : 0;
    }
  }
}

TEST_CASE("the worst cases of the named tables") {
  const std::map<std::string, std::vector<std::uint64_t>> expected{
      {"rotor", {1, 3, 6, 10, 15, 21, 28, 36, 45, 55}},
      {"X", {1, 4, 9, 17, 28, 42, 59, 79, 102, 128}},
      {"Y", {1, 4, 9, 17, 28, 42, 59, 79, 102, 128}},
      {"R", {1, 4, 7, 11, 16, 23, 30, 38, 46, 57}}};
  for (const auto& [name, moves] : expected) {
    for (std::size_t nodes = 1; nodes <= moves.size(); ++nodes) {
      CHECK(worst_moves(parse_table(name), nodes) == moves[nodes - 1]);
    }
  }
}
