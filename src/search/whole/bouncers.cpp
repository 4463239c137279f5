#include "search/whole/bouncers.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <iterator>
#include <map>
#include <set>
#include <sstream>

#include "certificate/accept.hpp"
#include "model/notation.hpp"
#include "model/symmetry.hpp"
#include "model/walk.hpp"
#include "search/adversaries/witness.hpp"
#include "search/bouncer/bouncer.hpp"
#include "support/error.hpp"

namespace dualmem {
namespace {

/// Numbers of words, the empty one included. With two symbols they are all of up to so many nodes.
constexpr std::size_t one_node = 5;
constexpr std::size_t two_nodes = 21;
constexpr std::size_t four_nodes = 341;
/// The largest denominator of the share of a path that the first of two legs has.
constexpr int most_parts = 8;

/// The first words in order of size, from the empty one.
std::vector<Gadget> first_words(unsigned symbols, std::size_t count) {
  std::vector<Gadget> words(1);
  for (std::size_t i = 0; words.size() < count; ++i) {
    const std::size_t kind = i % (std::size_t{2} * symbols);
    Gadget word = words[i / (std::size_t{2} * symbols)];
    word.push_back({static_cast<Symbol>(kind / 2), kind % 2 == 0 ? Side::right : Side::left});
    words.push_back(std::move(word));
  }
  return words;
}

std::vector<Gadget> periods(unsigned symbols, std::size_t count) {
  std::vector<Gadget> words = first_words(symbols, count);
  words.erase(words.begin());
  return words;
}

/// Words that end in an endpoint.
std::vector<Gadget> tails(unsigned symbols, std::size_t count) {
  std::vector<Gadget> words;
  for (const Gadget& word : first_words(symbols, count)) {
    for (unsigned symbol = 0; symbol < symbols; ++symbol) {
      words.emplace_back(word).push_back({static_cast<Symbol>(symbols + symbol), Side::left});
    }
  }
  return words;
}

Table with_endpoint_symbols(const Table& table, const EndpointRule& rule) {
  const unsigned symbols = table.symbols();
  Table wide({table.states(), 2 * symbols});
  for (unsigned i = 0; i < table.size(); ++i) {
    const unsigned place = i + i / symbols * symbols;
    wide[place] = table[i];
    wide[place + symbols] = rule.entries[i];
    if (rule.entries[i]) wide[place + symbols]->written += static_cast<Symbol>(symbols);
  }
  return wide;
}

/// The slowest bouncers on gadgets that step off to the right and leave one repeated word, one for
/// each way of ending.
std::vector<Bouncer> first_legs(const Table& table) {
  std::vector<Bouncer> legs;
  std::set<std::tuple<Gadget, Gadget, State>> endings;
  const auto consider = [&](const Adversary& adversary) {
    std::optional<Bouncer> leg = prove_bouncer(table, adversary);
    if (!leg || leg->side != Side::right || leg->formula.repeated.size() != 1) return;
    const Fraction cost = move_polynomial(*leg).square;
    const Fraction most = legs.empty() ? cost : move_polynomial(legs[0]).square;
    if (cost < most) return;
    if (cost > most) std::tie(legs, endings) = std::pair(decltype(legs){}, decltype(endings){});
    if (endings.emplace(leg->formula.repeated[0], leg->formula.walls[1], leg->state).second) {
      legs.push_back(std::move(*leg));
    }
  };
  const std::vector<Gadget> words = periods(table.symbols(), two_nodes);
  for (const Gadget& centre : words) {
    for (const Gadget& left : words) {
      for (const Gadget& right : words) consider({left, centre, right, 0});
    }
  }
  return legs;
}

/// The bouncer of an agent that begins in `state`, if it keeps the endpoint among its nodes.
std::optional<Bouncer> prove_from(const Table& wide, const Adversary& adversary, State state) {
  std::optional<Bouncer> bouncer =
      prove_bouncer(state == 0 ? wide : started_in(wide, state), adversary);
  if (!bouncer || bouncer->adversary.centre != adversary.centre) return std::nullopt;
  if (bouncer->state == 0 || bouncer->state == state) bouncer->state ^= state;
  return bouncer;
}

std::string spell(const Table& wide, const Bouncer& bouncer, const Bouncer* first_leg) {
  const auto from = [&](const Bouncer& leg, std::string_view keyword) {
    const std::string line = leaf_line(wide, leg);
    return line.substr(line.find(keyword));
  };
  const Adversary& adversary = bouncer.adversary;
  const std::string centre = to_string(adversary.centre);
  std::string text =
      first_leg == nullptr
          ? fmt::format("bouncer ({}){} {}", to_string(adversary.left), centre, adversary.start)
          : from(*first_leg, "bouncer") + " then " + centre.substr(2 * adversary.start);
  text += from(bouncer, " after ");
  const unsigned symbols = wide.symbols() / 2;
  for (std::size_t i = 1; i < text.size(); ++i) {
    if (text[i] != 'L' || text[i - 1] < digit(symbols)) continue;
    text[i - 1] = static_cast<char>(text[i - 1] - static_cast<char>(symbols));
    text[i] = 'E';
  }
  return text;
}

/// The second legs that may follow a bouncer at the endpoint, if its nodes send the agent back as
/// the endpoint alone would. That is a guess, and so they are only worth a try.
std::vector<std::string> legs_beyond(const Table& wide, State state, Node endpoint) {
  std::vector<std::string> legs;
  const std::vector<Gadget> words = periods(wide.symbols() / 2, one_node);
  for (const Gadget& left : words) {
    for (const Gadget& cut : words) {
      const auto leg = prove_from(wide, {left, {cut[0], endpoint}, left, 0}, state);
      if (!leg) continue;
      std::string text = spell(wide, *leg, nullptr);
      for (std::size_t i = 0; (i = text.find('E', i + 1)) != std::string::npos;) text[i - 1] = '0';
      legs.push_back(text.substr(text.find(' ')));
    }
  }
  return legs;
}

std::optional<Fraction> lower_if_accepted(const std::string& line) {
  try {
    return accept(line).lower;
  } catch (const Rejection&) {
    return std::nullopt;
  }
}

/// The nodes of the largest F(j) that has at most `most`, or of F(0).
std::size_t nodes_of_formula(const std::vector<Gadget>& pieces, std::size_t most) {
  std::array<std::size_t, 2> sizes{};  // Of the walls, and of the repeated words.
  for (std::size_t i = 0; i < pieces.size(); ++i) sizes.at(i % 2) += pieces[i].size();
  std::size_t nodes = sizes[0];
  while (nodes + sizes[1] <= most) nodes += sizes[1];
  return nodes;
}

/// The path's last nodes: those of `end`, after as many copies of `left` as it takes.
Placement last_nodes(const Gadget& left, const Placement& end, std::size_t nodes) {
  const auto last = static_cast<std::int64_t>(end.gadget.size());
  const std::int64_t first = last - static_cast<std::int64_t>(nodes);
  const std::int64_t start = static_cast<std::int64_t>(end.start) - first;
  return {Adversary{left, end.gadget, left}.slice(first, last),
          static_cast<std::size_t>(std::max<std::int64_t>(start, 0))};
}

/// The words between brackets, with an endpoint read as an inner node.
std::vector<Gadget> words_of(std::string text, unsigned symbols) {
  std::replace(text.begin(), text.end(), ')', '(');
  std::replace(text.begin(), text.end(), 'E', 'L');
  std::vector<Gadget> words;
  std::istringstream pieces(text + "(");
  for (std::string word; std::getline(pieces, word, '(');) {
    words.push_back(word.empty() ? Gadget{} : parse_gadget(word, symbols));
  }
  return words;
}

}  // namespace

const std::vector<EndpointBouncers::Candidate>& EndpointBouncers::candidates(Adversaries family) {
  std::optional<std::vector<Candidate>>& known = families_.at(static_cast<std::size_t>(family));
  if (known) return *known;
  std::vector<Candidate>& all = known.emplace();
  if (family == Adversaries::two_legs) first_legs_ = first_legs(table_);
  constexpr std::array words{two_nodes, one_node, one_node, four_nodes};
  const std::vector<Gadget> lefts =
      periods(table_.symbols(), words.at(static_cast<std::size_t>(family)));
  for (const Gadget& tail : tails(table_.symbols(), one_node)) {
    if (family == Adversaries::two_legs) {
      for (const Bouncer& leg : first_legs_) {
        Gadget centre = leg.formula.walls[1];
        centre.insert(centre.end(), tail.begin(), tail.end());
        const Gadget& left = leg.formula.repeated[0];
        all.push_back({{left, centre, left, centre.size() - tail.size()}, &leg});
      }
      continue;
    }
    for (const Gadget& left : lefts) {
      for (std::size_t start = 0; start < tail.size(); ++start) {
        all.push_back({{left, tail, left, start}});  // The right word is never entered.
      }
    }
  }
  return all;
}

std::optional<std::string> EndpointBouncers::find(const EndpointRule& rule, Adversaries family,
                                                  const std::optional<Fraction>& enough) {
  if (2 * table_.size() > max_entries || 2 * table_.symbols() > max_symbols) return std::nullopt;
  if (family == Adversaries::beyond) return find_beyond(rule);
  const Table wide = with_endpoint_symbols(table_, rule);
  std::optional<std::string> claim;
  Fraction most(0);
  const auto suffices = [&](const Candidate& candidate) {
    const Bouncer* first = candidate.first_leg;
    const std::optional<Bouncer> bouncer =
        prove_from(wide, candidate.adversary, first == nullptr ? State{0} : first->state);
    if (!bouncer) return false;
    Fraction cost = move_polynomial(*bouncer).square;
    if (first != nullptr) cost += move_polynomial(*first).square;
    if (cost <= most) return false;
    most = cost;
    claim = spell(wide, *bouncer, first);
    return enough && cost >= *enough;
  };
  if (std::any_of(winners_.begin(), winners_.end(), suffices)) return claim;
  const std::vector<Candidate>& all = candidates(family);
  const auto winner = std::find_if(all.begin(), all.end(), suffices);
  if (winner != all.end()) winners_.push_back(*winner);
  return claim;
}

std::optional<std::string> EndpointBouncers::find_beyond(const EndpointRule& rule) {
  const Table wide = with_endpoint_symbols(table_, rule);
  const std::string name = to_string(Agent(table_, rule)) + " ";
  std::map<std::pair<State, Node>, std::vector<std::string>> second_legs;
  std::optional<Fraction> most;
  std::array<std::string, 3> best;
  const auto joined = [](const std::array<std::string, 3>& parts) {
    return parts[0] + " beyond " + parts[1] + parts[2];
  };
  const auto consider = [&](const std::array<std::string, 3>& parts) {
    const std::optional<Fraction> cost = lower_if_accepted(name + joined(parts));
    if (cost > most) std::tie(best, most) = std::pair(parts, cost);
  };
  for (const Candidate& candidate : candidates(Adversaries::beyond)) {
    const std::optional<Bouncer> first = prove_from(wide, candidate.adversary, 0);
    if (!first || first->formula.walls.back().empty()) continue;
    const Node endpoint = first->formula.walls.back().back();
    const auto [legs, is_new] = second_legs.try_emplace({first->state, endpoint});
    if (is_new) legs->second = legs_beyond(wide, first->state, endpoint);
    for (const std::string& leg : legs->second)
      consider({spell(wide, *first, nullptr), "1/2", leg});
  }
  if (!most) return std::nullopt;
  for (int all = 3; all <= most_parts; ++all) {
    for (int near = 1; near < all; ++near) {
      consider({best[0], fmt::format("{}/{}", near, all), best[2]});
    }
  }
  return joined(best);
}

Placement slow_path(const Table& table, const std::string& claim, std::size_t nodes) {
  std::istringstream text(claim);
  const std::vector<std::string> words(std::istream_iterator<std::string>(text), {});
  // The words of `bouncer ADVERSARY START after N FORMULA ... then TAIL` or `beyond SHARE
  // ADVERSARY`.
  const auto nodes_in = [&](std::size_t word) { return words_of(words.at(word), table.symbols()); };
  constexpr std::size_t formula = 5;
  constexpr std::size_t second_leg = 13;
  const std::vector<Gadget> parts = nodes_in(1);
  Gadget left = parts[1];
  Placement end{parts[2], std::stoul(words.at(2))};
  if (words.size() > second_leg && words[second_leg] == "then") {
    const Gadget tail = nodes_in(second_leg + 1)[0];
    const std::size_t visited =
        nodes_of_formula(nodes_in(formula), nodes - std::min(nodes, tail.size() + 1));
    end = first_visited(table, {left, parts[2], parts[3], end.start}, visited, default_move_limit);
    end.gadget.insert(end.gadget.end(), tail.begin(), tail.end());
  } else if (words.size() > second_leg) {
    const std::string& share = words.at(second_leg + 1);
    const std::size_t near =
        nodes * std::stoul(share) / std::stoul(share.substr(share.find('/') + 1));
    end = last_nodes(left, end, nodes_of_formula(nodes_in(formula), near));
    const std::vector<Gadget> beyond = nodes_in(second_leg + 2);
    left = beyond[1];
    end.gadget.insert(end.gadget.begin(), beyond[2].begin(), beyond[2].end() - 1);
    end.start += beyond[2].size() - 1;
  }
  end = last_nodes(left, end, nodes);
  return {as_path(end.gadget), end.start};
}

}  // namespace dualmem
