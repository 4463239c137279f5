#include "search/bouncer/endpoint.hpp"

#include <algorithm>
#include <set>

#include "certificate/accept.hpp"
#include "search/bouncer/bouncer.hpp"

namespace dualmem {
namespace {

/// Numbers of words. With two symbols they are all the words of up to so many nodes.
constexpr std::size_t one_node = 4;
constexpr std::size_t two_nodes = 20;
constexpr std::size_t four_nodes = 340;
/// The largest denominator of the share of a path that the first of two legs has.
constexpr int most_parts = 8;

/// The first words of inner nodes, in order of size. None is empty.
std::vector<Gadget> first_words(const Table& table, std::size_t count) {
  std::vector<Gadget> words(1);
  for (std::size_t shorter = 0; words.size() <= count; ++shorter) {
    for (const Node node : fresh_nodes(table)) words.emplace_back(words[shorter]).push_back(node);
  }
  return {words.begin() + 1, words.begin() + 1 + static_cast<std::ptrdiff_t>(count)};
}

/// The endpoint by itself, or after one inner node.
std::vector<Gadget> tails(const Agent& agent) {
  std::vector<Gadget> words;
  for (const Node endpoint : fresh_endpoints(agent)) words.push_back({endpoint});
  for (const Node node : fresh_nodes(agent.table)) {
    for (const Node endpoint : fresh_endpoints(agent)) words.push_back({node, endpoint});
  }
  return words;
}

/// Each of so many words, repeated up to each tail, with the start on each node of that.
std::vector<Adversary> up_to_endpoint(const Agent& agent, std::size_t words) {
  std::vector<Adversary> all;
  for (const Gadget& tail : tails(agent)) {
    for (const Gadget& word : first_words(agent.table, words)) {
      for (std::size_t start = 0; start < tail.size(); ++start) {
        all.push_back({.left = word, .centre = tail, .right = word, .start = start});
      }
    }
  }
  return all;
}

Fraction coefficient(const Bouncer& bouncer) { return move_polynomial(bouncer).square; }

/// The slowest bouncers on gadgets that step off to the right and leave one repeated word, one for
/// each way of ending.
std::vector<Bouncer> first_legs(const Table& table) {
  std::vector<Bouncer> legs;
  Fraction slowest(0);
  const CodedTable coded(table);
  const std::vector<Gadget> words = first_words(table, two_nodes);
  for (const Gadget& centre : words) {
    for (const Gadget& left : words) {
      for (const Gadget& right : words) {
        const std::optional<Bouncer> leg = prove_bouncer(coded, {left, centre, right});
        if (!leg || leg->side != Side::right || leg->formula.repeated.size() != 1) continue;
        slowest = std::max(slowest, coefficient(*leg));
        legs.push_back(*leg);
      }
    }
  }
  std::vector<Bouncer> kept;
  std::set<std::tuple<Gadget, Gadget, State>> endings;
  for (const Bouncer& leg : legs) {
    const std::tuple ending{leg.formula.repeated[0], leg.formula.walls[1], leg.state};
    if (coefficient(leg) == slowest && endings.insert(ending).second) kept.push_back(leg);
  }
  return kept;
}

/// The bouncer of an agent that begins in `state`, if it keeps the endpoint among its nodes.
std::optional<Bouncer> prove_leg(const CodedTable& agent, const Adversary& adversary, State state) {
  std::optional<Bouncer> leg = prove_bouncer(agent, adversary, usual_bouncer_nodes, state);
  return leg && leg->adversary.centre == adversary.centre ? leg : std::nullopt;
}

/// The second legs that may follow a bouncer at the endpoint, if its nodes send the agent back as
/// the endpoint alone would. That is a guess, and so they are only worth a try.
std::vector<Bouncer> legs_beyond(const CodedTable& agent, const std::vector<Gadget>& words,
                                 State state, Node endpoint) {
  std::vector<Bouncer> legs;
  for (const Gadget& word : words) {
    for (const Gadget& next_to_it : words) {
      std::optional<Bouncer> leg = prove_leg(agent, {word, {next_to_it[0], endpoint}, word}, state);
      if (!leg || leg->formula.walls.back().empty()) continue;
      // In a second leg the endpoint stands for all of the first, and keeps the symbol 0.
      leg->adversary.centre.back().symbol = 0;
      leg->formula.walls.back().back().symbol = 0;
      legs.push_back(*leg);
    }
  }
  return legs;
}

/// Finds the best pair of legs with half of the path for each, and then their best shares.
Certificate find_beyond(const Agent& agent) {
  Certificate best;
  std::optional<Fraction> most;
  const auto consider = [&](const TwoLegs& legs) {
    const std::optional<Accepted> found = try_to_accept(agent, {legs});
    if (!found || found->lower <= most) return;
    best = legs;
    most = found->lower;
  };
  const CodedTable coded(agent);
  const std::vector<Gadget> words = first_words(agent.table, one_node);
  std::map<std::pair<State, Node>, std::vector<Bouncer>> second_legs;
  for (const Adversary& adversary : up_to_endpoint(agent, one_node)) {
    const std::optional<Bouncer> first = prove_leg(coded, adversary, 0);
    if (!first || first->formula.walls.back().empty()) continue;
    const Node endpoint = first->formula.walls.back().back();
    const auto [known, is_new] = second_legs.try_emplace({first->state, endpoint});
    if (is_new) known->second = legs_beyond(coded, words, first->state, endpoint);
    for (const Bouncer& second : known->second) consider({*first, second, Fraction(1, 2)});
  }
  if (!most) return best;
  const TwoLegs halves = std::get<TwoLegs>(best);
  for (int parts = 3; parts <= most_parts; ++parts) {
    for (int near = 1; near < parts; ++near) {
      consider({halves.first, halves.second, Fraction(near, parts)});
    }
  }
  return best;
}

}  // namespace

const std::vector<EndpointBouncers::Candidate>& EndpointBouncers::candidates(const Agent& agent,
                                                                             Adversaries family) {
  const auto [known, is_new] = families_.try_emplace(family);
  std::vector<Candidate>& all = known->second;
  if (is_new && family == Adversaries::two_legs) {
    for (const Bouncer& leg : first_legs(agent.table)) {
      for (const Gadget& tail : tails(agent)) all.push_back({way_back(leg, tail), leg});
    }
  } else if (is_new) {
    const std::size_t words = family == Adversaries::short_words ? two_nodes : four_nodes;
    for (const Adversary& adversary : up_to_endpoint(agent, words)) all.push_back({adversary});
  }
  return all;
}

Certificate EndpointBouncers::find(const Agent& agent, Adversaries family,
                                   const std::optional<Fraction>& enough) {
  if (family == Adversaries::beyond) return find_beyond(agent);
  Certificate best;
  Fraction most(0);
  const CodedTable coded(agent);
  const auto suffices = [&](const Candidate& candidate) {
    const std::optional<Bouncer>& first = candidate.first_leg;
    const auto last = prove_leg(coded, candidate.adversary, first ? first->state : State{0});
    if (!last) return false;
    const Fraction cost = coefficient(*last) + (first ? coefficient(*first) : Fraction(0));
    if (cost <= most) return false;
    most = cost;
    best = first ? Certificate(TwoLegs{*first, *last}) : *last;
    return enough && cost >= *enough;
  };
  if (std::ranges::any_of(winners_, suffices)) return best;
  const std::vector<Candidate>& all = candidates(agent, family);
  const auto winner = std::ranges::find_if(all, suffices);
  if (winner != all.end()) winners_.push_back(*winner);
  return best;
}

}  // namespace dualmem
