#include "check/rules/whole.hpp"

#include <algorithm>
#include <cassert>
#include <numeric>
#include <set>

#include "check/rules/cases.hpp"
#include "check/rules/rules.hpp"

namespace dualmem::check {
namespace {

/// In the order of their notation, tables (with 2 ports) and rules (with 1) are numbers with a
/// digit for each entry. Adds those of the completions whose first `place` digits are `number`.
void add_completions(const Table& table, unsigned ports, std::set<std::uint64_t>& numbers,
                     unsigned place = 0, std::uint64_t number = 0) {
  const unsigned entries = table.states * table.symbols;
  if (place == entries) {
    numbers.insert(number);
    return;
  }
  const Entry& entry = table.entries[place];
  assert(entry.port < ports);
  const unsigned own_digit = (entry.next * table.symbols + entry.written) * ports + entry.port;
  const unsigned base = entries * ports;
  for (unsigned digit = 0; digit < base; ++digit) {
    if (entry.defined && digit != own_digit) continue;
    add_completions(table, ports, numbers, place + 1, number * base + digit);
  }
}

/// Symbol s becomes names[s], and port 0 becomes `first_port`.
Table renamed(const Table& table, const std::vector<std::uint8_t>& names, unsigned first_port) {
  Table result = table;
  for (unsigned state = 0; state < table.states; ++state) {
    for (unsigned symbol = 0; symbol < table.symbols; ++symbol) {
      Entry entry = table.entries[state * table.symbols + symbol];
      entry.written = names[entry.written];
      entry.port ^= first_port;
      result.entries[state * table.symbols + names[symbol]] = entry;
    }
  }
  return result;
}

std::set<std::uint64_t> renamed_completions(const Table& table, unsigned ports) {
  std::set<std::uint64_t> numbers;
  std::vector<std::uint8_t> names(table.symbols);
  std::iota(names.begin(), names.end(), 0);
  do {
    for (unsigned first_port = 0; first_port < ports; ++first_port) {
      add_completions(renamed(table, names, first_port), ports, numbers);
    }
  } while (std::next_permutation(names.begin() + table.fixed_symbols(), names.end()));
  return numbers;
}

bool is_better_lower(const Finding& found, const Finding* known) {
  if (known == nullptr || found.verdict == Verdict::looping) return true;
  return known->verdict != Verdict::looping && known->lower < found.lower;
}

}  // namespace

Finding check_whole_claim(const Agent& agent, Line line) {
  const std::string_view claim = line.rest();
  const std::string_view kind = line.word("the kind of certificate");
  Table whole = agent.table;
  // The other kinds know no endpoints: they hold the agent before it meets one.
  if (kind == "TRAP" || kind == "BOUNCER" || kind == "POTENTIAL") whole.endpoints = &agent.rule;
  if (kind != "POTENTIAL") return check_claims(whole, claim, "", newest_format);
  const UpperBound bound = check_path_potential(whole, line);
  return {.verdict = bound.square.top == 0 ? Verdict::linear : Verdict::explores,
          .upper = bound.square,
          .bound = bound,
          .kind = "potential",
          .explores = true};
}

Finding together(const Finding& lower, const Finding& upper) {
  Finding both = upper;
  both.lower = lower.lower;
  return both;
}

WholeClass::WholeClass(const Shard& shard)
    : states_(shard.states),
      symbols_(shard.symbols),
      rules_(class_size(shard) / completions(states_ * symbols_, states_ * symbols_)),
      best_(class_size(shard)) {}

void WholeClass::add(const Agent& agent, const Finding& finding) {
  if (agent.table.states != states_ || agent.table.symbols != symbols_) {
    reject("the table is not of this class");
  }
  const Finding& found = findings_.emplace_back(finding);
  const std::set<std::uint64_t> rules = renamed_completions(agent.rule, /*ports=*/1);
  for (const std::uint64_t table : renamed_completions(agent.table, /*ports=*/2)) {
    for (const std::uint64_t rule : rules) {
      Best& best = best_.at(table * rules_ + rule);
      if (found.upper) {
        if (best.upper == nullptr || found.upper < best.upper->upper) best.upper = &found;
      } else if (is_better_lower(found, best.lower)) {
        best.lower = &found;
      }
    }
  }
}

Counts WholeClass::count(const std::function<void(std::uint64_t, const Finding&)>& visit) const {
  Counts counts;
  for (std::uint64_t number = 0; number < best_.size(); ++number) {
    const auto [lower, upper] = best_[number];
    Finding finding = lower != nullptr ? *lower : Finding{};
    if (upper != nullptr) finding = together(finding, *upper);
    // A lower bound alone leaves open whether the algorithm explores.
    if (finding.verdict == Verdict::quadratic) finding.verdict = Verdict::undecided;
    counts.add(finding, 1);
    if (visit) visit(number, finding);
  }
  return counts;
}

}  // namespace dualmem::check
