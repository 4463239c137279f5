// Confirms a leaf that the checker has accepted, by the plain simulator. Only an upper bound needs
// the search as well, to propose the worst gadgets.
#pragma once

#include <algorithm>
#include <sstream>
#include <string>
#include <utility>
#include <vector>

#include "check/check.hpp"
#include "model/notation.hpp"
#include "model/table_list.hpp"
#include "search/adversaries/worst.hpp"
#include "support/text_input.hpp"

namespace dualmem::oracle {

inline std::vector<std::string> words_of(const std::string& line) {
  std::istringstream text(to_lower(line));
  std::vector<std::string> words;
  for (std::string word; text >> word;) words.push_back(word);
  return words;
}

/// The parts of `a(b)c(d)`: a, b, c, d and what follows.
inline std::vector<Gadget> parts_of(const std::string& text, const Table& table) {
  std::vector<Gadget> parts;
  for (std::size_t from = 0; from <= text.size();) {
    const std::size_t to = std::min(text.find_first_of("()", from), text.size());
    parts.push_back(to == from ? Gadget{}
                               : parse_gadget(text.substr(from, to - from), table.symbols()));
    from = to + 1;
  }
  return parts;
}

/// The walk on a stretch of an adversary, which notes the nodes visited.
struct Run {
  Run(const Table& walker, const std::vector<std::string>& words, std::int64_t margin)
      : table(walker), origin(margin) {
    const std::vector<Gadget> parts = parts_of(words[2], table);
    const Adversary adversary{parts[1], parts[2], parts[3], std::stoul(words[3])};
    centre = static_cast<std::int64_t>(adversary.centre.size());
    now = {adversary.slice(-margin, centre + margin),
           margin + static_cast<std::int64_t>(adversary.start), 0};
    first = end = now.position;
  }
  [[nodiscard]] bool is_on_new_node() const { return now.position < first || now.position >= end; }
  bool move() {
    first = std::min(first, now.position);
    end = std::max(end, now.position + 1);
    return now.on_gadget() && step(table, now);
  }

  Table table;
  Configuration now;
  std::int64_t origin, centre = 0, first = 0, end = 0;
};

/// After each of the first phases the agent has just stepped off F(j), at the time claimed.
inline bool confirms_bouncer(const Table& table, const std::vector<std::string>& words) {
  constexpr std::uint64_t phases = 6;
  const std::vector<Gadget> parts = parts_of(words[6], table);
  Run run(table, words, static_cast<std::int64_t>(phases * words[6].size()));
  std::uint64_t moves = std::stoull(words[5]);
  for (std::uint64_t j = 0; j <= phases; ++j) {
    for (std::uint64_t i = 0; i < moves; ++i) {
      if (!run.move()) return false;
    }
    Gadget expected;
    for (std::size_t i = 0; i < parts.size(); ++i) {
      for (std::uint64_t copy = 0; copy < (i % 2 == 0 ? 1 : j); ++copy) {
        expected.insert(expected.end(), parts[i].begin(), parts[i].end());
      }
    }
    const Gadget visited(run.now.gadget.begin() + run.first, run.now.gadget.begin() + run.end);
    if (!run.is_on_new_node() || visited != expected) return false;
    moves = std::stoull(words[12]) * j + std::stoull(words[13]);
  }
  return std::stoull(words[12]) > 0;
}

inline bool confirms_return(const Table& table, const std::vector<std::string>& words) {
  Run run(table, words, 300);
  const std::int64_t mark = run.origin + std::stoll(words[5]);
  const std::uint64_t most = std::stoull(words[9]);
  std::uint64_t fresh = 0;
  for (int i = 0; i < 5'000 && run.now.on_gadget(); ++i) {
    const bool in_centre =
        run.now.position >= run.origin && run.now.position < run.origin + run.centre;
    if (run.now.position == mark) fresh = 0;
    if (run.is_on_new_node() && !in_centre) ++fresh;
    if (fresh > most || !run.move()) return false;
  }
  return true;
}

inline std::vector<std::string> split(const std::string& text, char separator) {
  std::istringstream input(text);
  std::vector<std::string> parts;
  for (std::string part; std::getline(input, part, separator);) parts.push_back(part);
  return parts;
}

/// The real walk on a flow's gadget, with the sum and the memory of every edge of one side.
struct FlowSide {
  /// False if the crossing was claimed never to happen.
  bool cross(std::size_t edge, const std::string& rows, State state) {
    const std::string item = split(split(rows, '/').at(memories[edge]), ',').at(state);
    if (item == "x") return false;
    sums[edge] += std::stoll(item);
    const std::vector<std::string> parts = split(item, '>');
    memories[edge] = parts.size() > 1 ? std::stoul(parts[1]) : 0;
    return true;
  }

  static constexpr std::size_t blocks = 8;
  std::vector<Gadget> laid;
  std::array<std::int64_t, blocks + 1> sums{};
  std::array<std::size_t, blocks + 1> memories{};
};

/// Whenever the agent leaves a block outward, its inner edge has the larger sum.
inline bool confirms_flow(const Table& table, const std::vector<std::string>& words) {
  const std::vector<std::string> picks = split(words[2], ',');
  std::array<FlowSide, 2> sides;
  std::size_t side = 0;
  std::size_t block = 0;
  State state = 0;
  bool outward = true;
  for (int visits = 0; visits < 400 && block < FlowSide::blocks; ++visits) {
    FlowSide& here = sides[side];
    if (block == 0 && outward) here.cross(0, words[4], state);
    if (block == here.laid.size()) here.laid.push_back(parse_gadget(picks[state], table.symbols()));
    Configuration now{here.laid[block], outward ? 0 : std::ssize(here.laid[block]) - 1, state};
    const Outcome outcome = walk(table, now).outcome;
    if (outcome == Outcome::loops || outcome == Outcome::undefined_entry) {
      return outcome == Outcome::loops;
    }
    while (now.on_gadget()) step(table, now);
    here.laid[block] = now.gadget;
    state = now.state;
    outward = outcome == Outcome::exits_right;
    if (!here.cross(block + (outward ? 1 : 0), words[outward ? 4 : 6], state)) return false;
    if (outward && here.sums[block] <= here.sums[block + 1]) return false;
    if (!outward && block == 0) {
      side = 1 - side;
      outward = true;
    } else {
      block += outward ? 1 : -1;
    }
  }
  return true;
}

/// Whether an adversary could lay the nodes of this word: on clean memory each has symbol 0.
inline bool can_be_laid(const Table& table, const std::string& word) {
  return !table.table_class().is_clean() || word.find_first_of("123456789") == std::string::npos;
}

/// Whether a simulation agrees with the claim on this line, which the checker has accepted.
inline bool confirms(const std::string& line) {
  const std::vector<std::string> words = words_of(line);
  const Table table = parse_agent(words[0]).table;
  if (words.size() > 2 && !can_be_laid(table, words[2])) return false;
  if (words[1] == "bouncer") return confirms_bouncer(table, words);
  if (words[1] == "return") return confirms_return(table, words);
  if (words[1] == "flow") return confirms_flow(table, words);
  if (words[1] != "trap") return words[1] == "undecided";
  const Placement trap{parse_gadget(words[2], table.symbols()), std::stoul(words[3])};
  return walk(table, trap).outcome == Outcome::loops;
}

/// The table with each undefined entry filled in by `choose()`, a number below 2KM.
template <typename Choose>
Table complete(Table table, const Choose& choose) {
  for (unsigned i = 0; i < table.size(); ++i) {
    if (table[i]) continue;
    const unsigned choice = choose();
    table[i] =
        Entry{static_cast<State>(choice / 2 / table.symbols()),
              static_cast<Symbol>(choice / 2 % table.symbols()), static_cast<Port>(choice % 2)};
  }
  return table;
}

/// Every whole table that a partial table of a small class stands for.
inline std::vector<Table> completions(const Table& table) {
  const unsigned choices = table.table_class().choices();
  std::vector<Table> tables;
  for (unsigned number = 0;; ++number) {
    unsigned digits = number;
    const Table whole =
        complete(table, [&] { return std::exchange(digits, digits / choices) % choices; });
    if (digits != 0) return tables;
    tables.push_back(whole);
  }
}

inline Fraction fraction_of(check::Ratio ratio) { return {ratio.top, ratio.bottom}; }

/// Small sizes cannot tell a linear bound from a quadratic one. So it must also hold on long clean
/// gadgets or paths, whose ports repeat with a short period on each side of the start.
inline bool confirms_if_linear(const Agent& agent, const check::UpperBound& bound) {
  if (bound.square.top != 0) return true;
  constexpr std::int64_t nodes = 200;
  const auto most = boost::rational_cast<std::uint64_t>(fraction_of(bound.linear) * nodes +
                                                        fraction_of(bound.constant));
  for (const unsigned period : {2U, 3U}) {
    for (unsigned ports = 0; ports < 1U << 2 * period; ++ports) {
      Gadget gadget(nodes);
      for (unsigned i = 0; i < nodes; ++i) {
        const unsigned bit = i % period + (i < nodes / 2 ? 0 : period);
        gadget[i].port_zero = static_cast<Side>(ports >> bit & 1U);
      }
      const Walk result =
          walk(agent, Placement{agent.endpoints ? as_path(gadget) : gadget, nodes / 2}, most + 1);
      if (!result.is_done() || result.moves > most) return false;
    }
  }
  return true;
}

/// The agent leaves the worst gadget of each small size in time. Undefined entries become A00.
inline bool confirms_bound(const Table& partial, const check::UpperBound& bound) {
  const Table table = complete(partial, [] { return 0U; });
  for (std::int64_t nodes = 1; nodes <= (table.symbols() <= 2 ? 7 : 4); ++nodes) {
    const Walk worst = walk(table, find_worst(table, static_cast<std::size_t>(nodes)));
    const Fraction most = (fraction_of(bound.square) * nodes + fraction_of(bound.linear)) * nodes +
                          fraction_of(bound.constant);
    const bool leaves =
        worst.outcome == Outcome::exits_left || worst.outcome == Outcome::exits_right;
    if (!leaves || Fraction(static_cast<std::int64_t>(worst.moves)) > most) return false;
  }
  return confirms_if_linear(table, bound);
}

/// The coefficient of n^2 that follows from the claim of a bouncer, a return or a flow.
inline Fraction claimed_coefficient(const Table& table, const std::vector<std::string>& words) {
  if (words[1] == "return") return {1, 4 * std::stoll(words[9])};
  if (words[1] == "flow") {
    std::int64_t largest = 1;
    for (const std::string& row : split(words[4] + "/" + words[6], '/')) {
      for (const std::string& item : split(row, ',')) {
        if (item != "x") largest = std::max<std::int64_t>(largest, std::abs(std::stoll(item)));
      }
    }
    const std::int64_t block = std::ssize(parse_gadget(split(words[2], ',')[0], table.symbols()));
    return {1, 8 * largest * block * block};
  }
  const std::vector<Gadget> parts = parts_of(words[6], table);
  std::int64_t growth = 0;
  for (std::size_t i = 1; i < parts.size(); i += 2) growth += std::ssize(parts[i]);
  return {std::stoll(words[12]), 2 * growth * growth};
}

/// Whether a simulation also agrees with all that the checker has concluded from this line and
/// from its potential.
inline bool confirms(const std::string& line, const check::Finding& finding) {
  const std::vector<std::string> words = words_of(line);
  const Table table = parse_agent(words[0]).table;
  const bool loops = words[1] == "trap";
  const bool is_slow = words[1] == "bouncer" || words[1] == "return" || words[1] == "flow";
  if (!confirms(line) || loops != (finding.verdict == check::Verdict::looping) ||
      is_slow != (finding.verdict == check::Verdict::quadratic)) {
    return false;
  }
  const Fraction lower = is_slow ? claimed_coefficient(table, words) : Fraction(0);
  if (fraction_of(finding.lower.value_or(check::Ratio{})) != lower) return false;
  const bool is_linear = finding.bound && finding.bound->square.top == 0;
  if (is_linear != (finding.verdict == check::Verdict::linear)) return false;
  if (!finding.bound) return !finding.upper;
  return !loops && lower <= fraction_of(finding.upper.value()) &&
         confirms_bound(table, *finding.bound);
}

}  // namespace dualmem::oracle
