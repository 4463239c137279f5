// Real certificates are damaged at random. Whatever the checker still accepts must be true.
#include <doctest/doctest.h>
#include <fmt/format.h>

#include <cctype>
#include <map>

#include "census/tree.hpp"
#include "certificate/spelling.hpp"
#include "check/check.hpp"
#include "oracle.hpp"
#include "random_tables.hpp"
#include "search/potential/potential.hpp"
#include "search/return.hpp"
#include "search/schedule.hpp"
#include "whole_oracle.hpp"

using namespace dualmem;

namespace {

/// Leaves of each kind, from the one-bit class and on dirty memory from parts of the two next.
std::map<std::string, std::vector<std::string>> real_leaves(Memory memory) {
  std::map<std::string, std::vector<std::string>> leaves;
  for (const TableClass in :
       {TableClass{2, 2, memory}, TableClass{3, 2, memory}, TableClass{2, 3, memory}}) {
    const std::vector<Table> all = units(in);
    if (in.is_clean() && !in.is_one_bit()) break;  // Some of their tables take long to decide.
    for (std::size_t i = 0; i < all.size(); i += in.is_one_bit() ? 1 : 53) {
      grow(all[i], Strategy::quick, [&](const TreeNode& node) {
        const auto& [table, split, certificate] = node;
        if (split) return;
        const std::string line = leaf_line(table, certificate);
        leaves[oracle::words_of(line)[1]].push_back(line);
        const auto* bouncer = std::get_if<Bouncer>(&certificate);
        if (bouncer == nullptr) return;
        if (const auto claim = prove_return(table, bouncer->adversary, 200)) {
          leaves["return"].push_back(leaf_line(table, *claim));
        }
      });
    }
  }
  return leaves;
}

/// Most changes keep the line well formed, so that they reach the rules.
void mutate(std::string& line, std::mt19937& random) {
  const std::size_t at = below(random, line.size());
  const char letter = line[at];
  if (letter == 'L' || letter == 'R') {
    const unsigned choice = below(random, 4);
    if (choice == 0) line.erase(at - 1, 2);
    if (choice == 1) line.insert(at + 1, to_string(random_gadget(random, 1 + below(random, 2), 2)));
    if (choice > 1) line[at] = letter == 'L' ? 'R' : 'L';
  } else if (std::isdigit(static_cast<unsigned char>(letter)) != 0) {
    line[at] = static_cast<char>(
        letter == '0' || (letter != '9' && below(random, 3) == 0) ? letter + 1 : letter - 1);
  } else if (letter == 'A' || letter == 'B') {
    line[at] = letter == 'A' ? 'B' : 'A';
  } else if ((letter == '(' || letter == ')') && at >= 2) {
    line.erase(at, 1).insert(at - 2, 1, letter);
  } else {
    mutate(line, random);
  }
}

bool is_accepted(const std::string& line) {
  try {
    return check::check_leaf(line).verdict != check::Verdict::undecided;
  } catch (const check::Failure&) {
    return false;
  }
}

}  // namespace

TEST_CASE("what the checker accepts of mutated leaves is confirmed by plain simulation") {
  constexpr unsigned seed = 1;
  constexpr int rounds = 5'000;
  std::mt19937 random(seed);
  Memory memory = Memory::dirty;
  SUBCASE("on dirty memory") {}
  SUBCASE("on clean memory") { memory = Memory::clean; }
  const auto leaves = real_leaves(memory);
  for (const char* kind : {"trap", "bouncer", "return", "flow"}) {
    const std::vector<std::string>& lines = leaves.at(kind);
    int accepted = 0;
    for (int round = 0; round < rounds; ++round) {
      std::string line = lines[below(random, lines.size())];
      for (unsigned changes = 1 + below(random, 3); changes > 0; --changes) mutate(line, random);
      if (!is_accepted(line)) continue;
      ++accepted;
      REQUIRE_MESSAGE(oracle::confirms(line, check::check_leaf(line)), "seed ", seed, ": ", line);
    }
    CAPTURE(kind);
    CHECK(accepted > 100);
    CHECK(accepted < rounds * 3 / 4);
  }
}

TEST_CASE("what the checker accepts of mutated linear bounds is confirmed by real walks") {
  std::mt19937 random(3);
  for (const char* name : {"B11A01_B10A10+clean", "B11A20A00_B11A01A00/A0A0A0_A0A0A0+clean"}) {
    const Agent agent = parse_agent(name);
    const std::optional<Potential> potential = find_flat_potential(agent);
    REQUIRE(potential);
    const std::string sound = potential_line(agent, *potential);
    std::array<unsigned, 2> rejected_and_accepted{};
    for (unsigned round = 0; round < 40; ++round) {
      std::string subject = name;
      std::string claim = sound.substr(subject.size());
      if (round > 0) mutate(round % 4 == 0 ? subject : claim, random);
      const std::string leaf = subject + " undecided";
      try {
        const check::Finding finding =
            check::check_leaf(fmt::format("{}\n{}{}", leaf, subject, claim));
        CHECK_MESSAGE((agent.endpoints ? oracle::confirms_whole(leaf, finding)
                                       : oracle::confirms(leaf, finding)),
                      subject, claim);
        ++rejected_and_accepted[1];
      } catch (const check::Failure&) {
        ++rejected_and_accepted[0];
      }
    }
    CHECK(rejected_and_accepted[0] > 15);
    CHECK(rejected_and_accepted[1] > 0);
  }
}

TEST_CASE("the oracle refutes false claims of each kind") {
  CHECK(oracle::confirms("B00A00_A11B01 trap 0R0L1R0L 0"));
  CHECK_FALSE(oracle::confirms("B00A00_A11B01+clean trap 0R0L1R0L 0"));
  const check::UpperBound linear{.linear = {6, 1}, .constant = {36, 1}};
  CHECK(oracle::confirms_bound(parse_agent("B11A01_B10A10+clean").table, linear));
  CHECK_FALSE(oracle::confirms_bound(parse_agent("A10B01_B11A00+clean").table, linear));
  CHECK_FALSE(oracle::confirms("A10A01 trap 0R0L 0"));
  CHECK_FALSE(
      oracle::confirms("A00A00 bouncer (0R)0R(0R) 0 after 1 (0R)0R right A shifts 0 cost 1 1"));
  CHECK_FALSE(oracle::confirms("A00A00 return (0R)0R(0R) 0 mark 0 window 1 fresh 9"));
  CHECK_FALSE(oracle::confirms("A00A00 flow 0R out 1 in 0"));
  CHECK_FALSE(oracle::confirms("A10A01 flow 1R out 1 in x"));
}
