// Whole algorithms: the searches against brute force, and the accepted bounds against real walks.
#include <doctest/doctest.h>

#include <fstream>
#include <map>
#include <sstream>

#include "census/known.hpp"
#include "census/verdicts.hpp"
#include "census/whole/census.hpp"
#include "model/notation.hpp"
#include "model/table_list.hpp"
#include "model/walk.hpp"
#include "random_tables.hpp"
#include "search/adversaries/witness.hpp"
#include "search/adversaries/worst.hpp"
#include "search/trap.hpp"
#include "support/error.hpp"
#include "support/text_view.hpp"
#include "whole_oracle.hpp"

namespace dualmem {
namespace {

constexpr std::uint64_t for_ever = UINT64_MAX;

std::uint64_t cost(const Agent& agent, const Placement& path) {
  const Walk result = walk(agent, path);
  return result.outcome == Outcome::loops ? for_ever : result.moves;
}

std::uint64_t worst(const Agent& agent, std::size_t nodes) {
  const Placement path = find_worst(agent, nodes);
  REQUIRE(path.gadget.size() == nodes);
  return cost(agent, path);
}

std::uint64_t worst_by_brute_force(const Agent& agent, std::size_t nodes,
                                   const Gadget& begun = {}) {
  std::uint64_t most = 0;
  if (begun.size() == nodes) {
    for (std::size_t start = 0; start < nodes; ++start) {
      most = std::max(most, cost(agent, {as_path(begun), start}));
    }
    return most;
  }
  const unsigned sides = begun.empty() || begun.size() + 1 == nodes ? 1 : 2;
  for (unsigned kind = 0; kind < sides * agent.table.symbols(); ++kind) {
    Gadget longer = begun;
    longer.push_back({static_cast<Symbol>(kind / sides), static_cast<Side>(kind % sides)});
    most = std::max(most, worst_by_brute_force(agent, nodes, longer));
  }
  return most;
}

/// Whether the walk takes coefficient * n^2 moves, give or take a linear term.
bool fits(const Agent& agent, const Placement& path, const Fraction& coefficient) {
  const auto nodes = static_cast<std::int64_t>(path.gadget.size());
  const Fraction moves(static_cast<std::int64_t>(walk(agent, path).moves));
  return abs(moves - coefficient * nodes * nodes) < coefficient * nodes * 20;
}

void check_bound(const Agent& agent, const Quadratic& bound) {
  for (std::size_t nodes = 2; nodes <= 8; ++nodes) {
    const Fraction most = bound.at(static_cast<std::int64_t>(nodes) - 1);
    CHECK(worst(agent, nodes) <= boost::rational_cast<std::uint64_t>(most));
  }
}

std::optional<Placement> witness_path(const AgentVerdict& verdict, std::size_t nodes) {
  return witness(verdict.agent, verdict.proof.lower, nodes, default_move_limit);
}

struct OneBit {
  std::vector<std::pair<Agent, Accepted>> explorers;
  std::vector<Agent> looping_at_endpoints;
};

const OneBit& one_bit() {
  static const OneBit all = [] {
    OneBit found;
    std::vector<Agent> looping;
    const std::vector<EndpointRule> rules = all_endpoint_rules(one_bit_class);
    for_each_whole_one_bit([&](const Agent& agent, const Accepted& summary) {
      if (!looping.empty() && looping.back().table != agent.table) looping.clear();
      if (summary.verdict == Verdict::explores) found.explorers.emplace_back(agent, summary);
      if (summary.verdict == Verdict::looping) looping.push_back(agent);
      if (agent.endpoints != rules.back() || looping.size() == rules.size()) return;
      found.looping_at_endpoints.insert(found.looping_at_endpoints.end(), looping.begin(),
                                        looping.end());
    });
    return found;
  }();
  return all;
}

TEST_CASE("the worst path is that of brute force") {
  std::mt19937 random(1);
  for (unsigned round = 0; round < 60; ++round) {
    const TableClass size = round % 3 == 0 ? TableClass{2, 3} : TableClass{3, 2};
    Agent agent(random_table(random, size), EndpointRule{random_table(random, size)});
    for (unsigned i = 0; i < size.entries(); ++i) agent.endpoints->entries[i]->port = 0;
    if (round % 2 == 0)
      agent = one_bit().explorers[below(random, one_bit().explorers.size())].first;
    for (std::size_t nodes = 2; nodes <= 6 - round % 2; ++nodes) {
      INFO(to_string(agent), " on ", nodes);
      CHECK(worst(agent, nodes) == worst_by_brute_force(agent, nodes));
    }
  }
}

TEST_CASE("where the endpoint rule is to blame, 3 or 4 nodes make a trap") {
  std::map<std::size_t, std::size_t> by_nodes;
  for (const Agent& agent : one_bit().looping_at_endpoints) {
    ++by_nodes[nodes_needed(agent, find_smallest_trap(agent, 2).value())];
  }
  CHECK(by_nodes == std::map<std::size_t, std::size_t>{{3, 24'496}, {4, 5'232}});
  CHECK(one_bit().explorers.size() == 29'664);
}

TEST_CASE("an explorer's own verdict is the census's, and its walks keep both bounds") {
  const auto& explorers = one_bit().explorers;
  for (std::size_t i = 0; i < explorers.size();
       i += explorers[i].second.lower == Fraction(1) ? 149 : 23) {
    const Agent& agent = explorers[i].first;
    INFO(to_string(agent));
    const AgentVerdict verdict = verdict_of(agent);
    CHECK(verdict.accepted.verdict == Verdict::explores);
    CHECK(verdict.accepted.lower == explorers[i].second.lower);
    CHECK(verdict.accepted.upper == verdict.accepted.lower);
    check_bound(agent, verdict.accepted.bound.value());
    CHECK(fits(agent, witness_path(verdict, 200 + i % 8).value(), verdict.accepted.lower.value()));
    for (std::size_t nodes = 2; nodes < 8; ++nodes) {
      const Placement path = witness_path(verdict, nodes).value();
      CHECK((path.gadget.size() == nodes && path.start < nodes));
    }
  }
}

TEST_CASE("a trap holds the agent on every longer path") {
  const std::vector<Agent>& looping = one_bit().looping_at_endpoints;
  std::vector<Agent> agents{{parse_table("Q"), idle_rule(one_bit_class)}};
  for (std::size_t i = 0; i < looping.size(); i += 499) agents.push_back(looping[i]);
  for (const Agent& agent : agents) {
    const AgentVerdict verdict = verdict_of(agent);
    const std::size_t least = least_trap(verdict).value().gadget.size();
    CHECK_FALSE(witness_path(verdict, least - 1));
    CHECK(cost(agent, witness_path(verdict, least).value()) == for_ever);
    CHECK(cost(agent, witness_path(verdict, least + 5).value()) == for_ever);
  }
}

TEST_CASE("making a path takes no more moves than it is given") {
  // On this adversary the table counts in binary, so it would never have visited the whole path.
  const Agent counter(parse_table("A10B01_C11A00_A00A00"), idle_rule({3, 2}));
  const Return claim{{parse_gadget("0R1L0L", 2), parse_gadget("0R", 2), parse_gadget("1L0R1R", 2)}};
  const Placement path = witness(counter, claim, 300, 1000).value();
  CHECK(path.gadget.size() == 300);
  CHECK(walk(counter, path, 1000).outcome == Outcome::unfinished);
  // Longer walks would show more of the adversary on one side, and so move the path along it.
  CHECK(path == padded(counter, first_visited(counter.table, claim.adversary, 298, 1000), 300));
  CHECK(path != witness(counter, claim, 300, 10).value());
}

TEST_CASE("the census of whole algorithms counts its progress in rules that need a search") {
  std::vector<std::pair<std::uint64_t, std::uint64_t>> told;
  const WholeCensus census = take_whole_census(
      {1, 2}, 2, [&](std::uint64_t done, std::uint64_t total) { told.emplace_back(done, total); });
  CHECK(census.counts.exploring == 8);
  CHECK(told == decltype(told){{1, 4}, {2, 4}, {3, 4}, {4, 4}});
}

TEST_CASE("a committed line reads back as it is spelled, and holds under every relabelling") {
  std::size_t lines = 0;
  for (const bool has_endpoints : {false, true}) {
    std::istringstream certificate{std::string(one_bit_certificate(has_endpoints))};
    for (std::string line; std::getline(certificate, line);) {
      const std::size_t space = line.find(' ');
      const std::string claim = line.substr(space + 1);
      if (!is_one_of(claim.substr(0, claim.find(' ')), {"trap", "bouncer", "potential"})) continue;
      const Agent agent = parse_agent(line.substr(0, space));
      const Proof proof = parse_claim(claim);
      CHECK(line ==
            (proof.upper ? potential_line(agent, *proof.upper) : proof_lines(agent, proof)));
      const std::vector<Relabelling> all = all_relabellings(agent);
      if (++lines % 5 != 0) continue;
      const Relabelling& names = all[lines / 5 % all.size()];
      const Accepted renamed = accept(relabel(agent, names), relabel(proof, names));
      const Accepted own = accept(agent, proof);
      CHECK((renamed.verdict == own.verdict && renamed.lower == own.lower &&
             renamed.upper == own.upper));
    }
  }
  CHECK(lines > 2000);
  for (const char* claim :
       {"", "trap 0R", "trap 0X 0", "bouncer (0R 0", "potential window 2 scale 1 ?A"}) {
    CHECK_THROWS_AS((void)parse_claim(claim), InputError);
  }
}

TEST_CASE("the adversary's choices are closed under every relabelling") {
  const Agent agent(Table({2, 3}), idle_rule({2, 3}));
  CHECK(all_relabellings(agent).size() == 2 * 6 * 6);
  for (const Relabelling& names : all_relabellings(agent)) {
    for (const Gadget& nodes : {fresh_nodes(agent.table), fresh_endpoints(agent)}) {
      CHECK(std::ranges::is_permutation(relabel(nodes, names), nodes));
    }
  }
}

/// One changed character, or a weight lowered to 0. The line stays well formed.
void mutate(std::string& line, std::mt19937& random) {
  const std::size_t at = below(random, below(random, 3) == 0 ? line.find(' ') : line.size());
  for (const std::string_view kind : {"01", "02", "03", "046", "89", "LR", "AB", "PT"}) {
    const std::size_t place = kind.find(line[at]);
    if (place == std::string_view::npos) continue;
    line[at] = kind[place == 0 ? 1 : 0];
    return;
  }
  mutate(line, random);
}

TEST_CASE("what the checker accepts of mutated lines is confirmed by real walks") {
  std::mt19937 random(2);
  for (const std::string name : {"trap", "reserve", "two-legs", "traces", "turns", "cut"}) {
    std::ifstream file(DUALMEM_SOURCE_DIR "/tests/formats/whole-2/" + name + ".leaf");
    REQUIRE(file);
    for (std::string sound; std::getline(file, sound);) {
      INFO(sound.substr(0, 60));
      CHECK(oracle::confirms_whole(sound, check::check_leaf(sound)));
      std::array<unsigned, 2> rejected_and_accepted{};
      for (unsigned round = 0; round < 150; ++round) {
        std::string line = sound;
        mutate(line, random);
        try {
          CHECK_MESSAGE(oracle::confirms_whole(line, check::check_leaf(line)), line);
          ++rejected_and_accepted[1];
        } catch (const check::Failure&) {
          ++rejected_and_accepted[0];
        }
      }
      CHECK(rejected_and_accepted[0] > 15);
      CHECK(rejected_and_accepted[1] > 0);
    }
  }
}

TEST_CASE("the oracle refutes false claims of each kind") {
  const std::string rotor = "A10A01/A0A1 ";
  const std::string bouncer = rotor + "bouncer (0R)0E 0 after 1 (0R)0E left A shifts 0,0 cost 2 3";
  CHECK(oracle::confirms_whole(bouncer, {Verdict::quadratic, check::Ratio{1, 1}}));
  CHECK_FALSE(oracle::confirms_whole(bouncer, {Verdict::quadratic, check::Ratio{8, 7}}));
  CHECK_FALSE(oracle::confirms_whole(rotor + "trap 0R0E 0", {Verdict::looping}));
  const auto within = [](check::Ratio square) {
    return check::Finding{Verdict::explores, {}, square, check::UpperBound{square}};
  };
  CHECK(oracle::confirms_whole(rotor + "potential", within({1, 1})));
  CHECK_FALSE(oracle::confirms_whole(rotor + "potential", within({35, 36})));
}

}  // namespace
}  // namespace dualmem
