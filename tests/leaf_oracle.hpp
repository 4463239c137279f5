// Confirms any single leaf that the checker has accepted. One that merges, or whose agent stops, is
// reduced to a line for the other oracles.
#pragma once

#include <random>

#include "random_tables.hpp"
#include "whole_oracle.hpp"

namespace dualmem::oracle {

inline Merging::Classes classes_in(const std::string& list) {
  Merging::Classes classes;
  for (const std::string& number : split(list, ',')) classes.push_back(std::stoul(number));
  return classes;
}

/// On random paths, and on those with classes for symbols, the two agents make the same moves.
inline bool walk_alike(const Agent& agent, const Merging& merging) {
  const Agent small = merged(agent, merging);
  std::mt19937 random(1);
  for (unsigned trial = 0; trial < 50; ++trial) {
    const Gadget nodes = random_gadget(random, 4, agent.table.symbols());
    const Configuration own{agent.endpoints ? as_path(nodes) : nodes, trial % 4};
    Configuration image = own;
    for (Node& node : image.gadget) {
      node.symbol = (node.is_endpoint ? merging.endpoint_symbols : merging.symbols)[node.symbol];
    }
    if (!std::ranges::equal(trace(agent, own, 20), trace(small, image, 20), {},
                            &Configuration::position, &Configuration::position)) {
      return false;
    }
  }
  return true;
}

inline std::string line_about(const Agent& agent, std::span<const std::string> claim) {
  std::string line = to_string(agent);
  for (const std::string& word : claim) line.append(" ").append(word);
  return line;
}

inline bool confirms_leaf(const std::string& line, const check::Finding& finding) {
  const std::vector<std::string> words = words_of(line);
  Agent agent = parse_agent(words[0]);
  if (words[1] == "merge") {
    Merging merging{classes_in(words[2]), classes_in(words[3])};
    if (agent.endpoints) merging.endpoint_symbols = classes_in(words[4]);
    const auto claim = std::span(words).subspan(agent.endpoints ? 5 : 4);
    return walk_alike(agent, merging) &&
           confirms_leaf(line_about(merged(agent, merging), claim), finding);
  }
  if (finding.verdict == check::Verdict::stops) {
    const Trap trap = std::get<Trap>(claim_of(words));
    return walk(agent, trap).outcome == Outcome::stops_early;
  }
  if (finding.bound && agent.table.stops && walk(agent, find_worst(agent, 4)).has_failed()) {
    return false;
  }
  agent.table.stops = false;
  const std::string plain = line_about(agent, std::span(words).subspan(1));
  return agent.endpoints ? confirms_whole(plain, finding) : confirms(plain, finding);
}

}  // namespace dualmem::oracle
