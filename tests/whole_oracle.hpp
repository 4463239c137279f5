// Confirms a line about a whole algorithm that the checker has accepted, by walking real paths.
#pragma once

#include <span>

#include "certificate/spelling.hpp"
#include "oracle.hpp"
#include "search/adversaries/witness.hpp"

namespace dualmem::oracle {

/// Undefined entries become A00 and A0.
inline Agent complete_agent(const std::string& name) {
  const Agent agent = parse_agent(name);
  const Table rule = agent.endpoints ? agent.endpoints->entries : Table(agent.table.table_class());
  const auto first = [] { return 0U; };
  return {complete(agent.table, first), EndpointRule{complete(rule, first)}};
}

/// The agent explores the worst path of each small size in time.
inline bool confirms_bound(const Agent& agent, const check::UpperBound& bound) {
  for (std::int64_t edges = 1; edges <= (agent.table.symbols() <= 2 ? 6 : 3); ++edges) {
    const Walk worst = walk(agent, find_worst(agent, static_cast<std::size_t>(edges) + 1));
    const Fraction most = (fraction_of(bound.square) * edges + fraction_of(bound.linear)) * edges +
                          fraction_of(bound.constant);
    if (worst.outcome == Outcome::loops ||
        Fraction(static_cast<std::int64_t>(worst.moves)) > most) {
      return false;
    }
  }
  return confirms_if_linear(agent, bound);
}

/// The claim of a line in lower case, which has capitals in all but its keywords.
inline Certificate claim_of(const std::vector<std::string>& words) {
  std::string claim;
  for (std::string word : std::span(words).subspan(1)) {
    const bool is_keyword = word.size() > 3 && word[0] >= 'a';
    for (char& c : word) c = is_keyword ? c : static_cast<char>(std::toupper(c));
    claim += (claim.empty() ? "" : " ") + word;
  }
  return parse_claim(claim).lower;
}

/// The agent is held for coefficient * (n - spare)^2 moves, where the spare nodes are as many as
/// the line spells. The path is long enough for that to be 90% of coefficient * n^2.
inline bool confirms_path_bouncer(const Agent& agent, const std::vector<std::string>& words,
                                  const Fraction& coefficient) {
  std::size_t spare = 0;
  for (const std::string& word : std::span(words).subspan(1)) {
    const bool has_nodes = word[0] < 'a' && word.find_first_of("lre") != std::string::npos;
    if (has_nodes) spare += word.size() / 2;
  }
  const auto usable = static_cast<std::int64_t>(19 * spare);
  const auto moves = boost::rational_cast<std::uint64_t>(coefficient * usable * usable);
  const Placement path = witness(agent, claim_of(words), 20 * spare, default_move_limit).value();
  const Walk result = walk(agent, path, moves);
  return result.outcome != Outcome::explores || result.moves >= moves;
}

/// `finding` is what the checker has concluded from this line, and perhaps from a potential too.
inline bool confirms_whole(const std::string& line, const check::Finding& finding) {
  const std::vector<std::string> words = words_of(line);
  const Agent agent = complete_agent(words[0]);
  const bool is_linear = finding.bound && finding.bound->square.top == 0;
  const bool explores =
      finding.verdict == (is_linear ? check::Verdict::linear : check::Verdict::explores);
  if (explores != finding.bound.has_value()) return false;
  if (explores && !confirms_bound(agent, *finding.bound)) return false;
  if (words[1] == "potential") return explores && !finding.lower;
  if (words.size() > 2 && !can_be_laid(agent.table, words[2])) return false;
  if (words[1] == "trap") {
    const Trap trap = std::get<Trap>(claim_of(words));
    return finding.verdict == check::Verdict::looping &&
           walk(agent, padded(agent, trap, nodes_needed(agent, trap))).outcome == Outcome::loops;
  }
  if (finding.verdict == check::Verdict::looping) return false;
  if (words[1] == "bouncer" && (words[2].back() == 'e' || words.size() > 14)) {
    return confirms_path_bouncer(agent, words, fraction_of(finding.lower.value()));
  }
  // The other kinds hold the agent before it meets an endpoint.
  const std::string on_gadgets = to_string(Agent(agent.table)) + line.substr(line.find(' '));
  const Fraction lower = finding.lower ? claimed_coefficient(agent.table, words) : Fraction(0);
  return confirms(on_gadgets) && fraction_of(finding.lower.value_or(check::Ratio{})) == lower;
}

}  // namespace dualmem::oracle
