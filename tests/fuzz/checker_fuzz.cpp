// The checker, on leaves, certificate files and receipts. What it accepts must be true.
#include <algorithm>
#include <random>
#include <set>
#include <sstream>

#include "check/files/reader.hpp"
#include "check/files/receipt.hpp"
#include "check/syntax.hpp"
#include "fuzz/fuzz.hpp"
#include "leaf_oracle.hpp"
#include "model/symmetry.hpp"
#include "search/trap.hpp"

extern "C" std::size_t LLVMFuzzerMutate(std::uint8_t* data, std::size_t size, std::size_t most);

namespace dualmem {
namespace {

template <typename Check>
auto if_accepted(const Check& check) -> std::optional<decltype(check())> {
  try {
    return check();
  } catch (const check::Failure& failure) {
    require(failure.status != check::Status::proved, "a failure has an exit code other than 0");
    return std::nullopt;
  }
}

std::vector<std::string> lines_of(const std::string& bytes) {
  std::istringstream input(bytes);
  check::Reader reader(input);
  std::vector<std::string> lines;
  while (!lines.emplace_back(reader.next()).empty()) {
  }
  lines.pop_back();
  return lines;
}

void require_true(const std::string& line, const check::Finding& finding) {
  require(oracle::confirms_leaf(line, finding), "simulation agrees with the accepted leaf");
}

/// The whole tables, up to relabelling, of which confirmed leaves have shown each property.
struct Shown {
  std::set<Table> looping, quadratic, never_loops, any;
};

void add_tables(const Table& leaf, std::set<Table>& tables) {
  for (const Table& table : oracle::completions(leaf)) {
    if (tables.contains(table)) continue;
    for (const Table& twin : symmetry_class(table)) tables.insert(twin);
  }
}

/// What follows the table, if there is one, on each line of a leaf.
std::vector<std::string> claims_of(const std::string& bytes) {
  const std::set<std::string> kinds{"trap", "bouncer", "return", "flow", "undecided"};
  std::vector<std::string> claims;
  for (const std::string& line : lines_of(bytes)) {
    const std::vector<std::string> words = oracle::words_of(line);
    if (kinds.contains(words[0])) claims.push_back(line);
    if (words.size() > 1 && kinds.contains(words[1])) claims.push_back(line.substr(line.find(' ')));
  }
  return claims;
}

struct Leaf {
  std::string table;
  check::Finding finding;
};

/// Confirms each leaf. Only those of the class `counted` add their tables.
Shown confirm_leaves(const std::vector<Leaf>& leaves, const std::vector<std::string>& claims,
                     std::optional<TableClass> counted) {
  require(leaves.size() == claims.size(), "each leaf of the file is reported once");
  Shown shown;
  for (std::size_t i = 0; i < leaves.size(); ++i) {
    const check::Finding& finding = leaves[i].finding;
    require_true(leaves[i].table + " " + claims[i], finding);
    const Table table = parse_agent(leaves[i].table).table;
    if (table.table_class() != counted) continue;
    add_tables(table, shown.any);
    if (finding.verdict == check::Verdict::looping) add_tables(table, shown.looping);
    if (finding.verdict == check::Verdict::quadratic) add_tables(table, shown.quadratic);
    if (finding.upper) add_tables(table, shown.never_loops);
  }
  return shown;
}

/// Confirms each line and, in a class of two entries, the verdict on each algorithm.
void confirm_whole_file(const std::string& bytes, TableClass in) {
  const std::vector<std::string> lines = lines_of(bytes);
  for (std::size_t i = 2; i + 1 < lines.size(); ++i) {
    std::string line = lines[i];
    if (line.find('/') > line.find(' ')) {
      line.insert(line.find_first_of("+ "), "/" + to_string(EndpointRule{Table(in)}));
    }
    require_true(line, check::check_leaf(line));
  }
  if (in.entries() > 2) return;
  const std::vector<Table> tables = all_tables(in);
  const std::vector<EndpointRule> rules = all_endpoint_rules(in);
  check::Options options;
  options.on_algorithm = [&](std::uint64_t number, const check::Finding& finding) {
    if (finding.verdict == check::Verdict::undecided) return;
    const Agent agent(tables.at(number / rules.size()), rules[number % rules.size()]);
    require(
        find_smallest_trap(agent, 6).has_value() == (finding.verdict == check::Verdict::looping),
        "an algorithm loops if it is said to, and only then");
  };
  std::istringstream input(bytes);
  static_cast<void>(check::check_stream(input, "file", options));
}

void check_file(const std::string& bytes) {
  std::istringstream input(bytes);
  std::vector<Leaf> leaves;
  check::Options options;
  options.on_leaf = [&](const check::AcceptedLeaf& leaf) {
    leaves.push_back({check::spell(leaf.table), leaf.finding});
  };
  const auto shards = if_accepted([&] { return check::check_stream(input, "file", options); });
  if (!shards) return;
  const auto coverage = if_accepted([&] { return check::check_coverage(*shards); });
  const TableClass in{shards->front().states, shards->front().symbols,
                      shards->front().is_clean ? Memory::clean : Memory::dirty};
  if (std::ranges::any_of(*shards, &check::Shard::has_endpoints)) {
    require(coverage.has_value() == (shards->size() == 1), "whole algorithms have one file");
    if (coverage) confirm_whole_file(bytes, in);
    return;
  }
  const bool can_count = coverage && in.entries() <= one_bit_class.entries();
  const Shown shown =
      confirm_leaves(leaves, claims_of(bytes), can_count ? std::optional(in) : std::nullopt);
  if (!can_count) return;
  const check::Counts& counts = coverage->counts;
  require(counts.looping <= shown.looping.size() && counts.quadratic <= shown.quadratic.size() &&
              counts.never_loops <= shown.never_loops.size() && counts.tables() <= shown.any.size(),
          "the counts are at most what the leaves show");
  require(!coverage->missing.empty() || counts.tables() == count_tables(in),
          "all shards together hold the whole class");
  for (const Table& table : shown.never_loops) {
    require(!shown.looping.contains(table), "no table both loops and never loops");
  }
}

void check_receipts(const std::string& bytes) {
  std::istringstream input(bytes);
  const auto coverage =
      if_accepted([&] { return check::check_coverage(check::read_receipts(input, "file")); });
  require(!coverage || coverage->status() != check::Status::proved ||
              coverage->counts.looping + coverage->counts.quadratic + coverage->counts.linear ==
                  coverage->class_tables,
          "receipts that prove a class add up to it");
}

/// Anywhere or, as often, after a keyword: a scale or a cost is one character among hundreds.
std::size_t pick_place(const std::string& text, std::minstd_rand& random) {
  std::vector<std::size_t> values;
  for (std::size_t i = 2; i < text.size(); ++i) {
    if (text[i - 1] == ' ' && text[i - 2] >= 'a' && text[i - 2] <= 'z') values.push_back(i);
  }
  if (values.empty() || random() % 2 == 0) return random() % text.size();
  return values[random() % values.size()];
}

/// Replaces one character by another of its kind, so that the text stays well formed. A table is
/// changed on all of its lines, and so keeps its potential.
void mutate_gently(std::string& text, std::minstd_rand& random) {
  const std::size_t at = pick_place(text, random);
  const std::size_t line = text.rfind('\n', at) + 1;
  const std::string table = text.substr(line, text.find(' ', line) - line);
  for (const std::string_view kind : {"01", "0123456789", "LR", "LRE", "PT", "AB", "ABCD"}) {
    if (kind.find(text[at]) == std::string_view::npos || random() % 4 == 0) continue;
    const char other = kind[random() % kind.size()];
    text[at] = other;
    if (at < line || at >= line + table.size()) return;
    for (std::size_t i = 0; (i = text.find(table, i)) != std::string::npos; ++i) {
      text[i + at - line] = other;
    }
    return;
  }
}

}  // namespace

void fuzz(std::string_view input) {
  const std::string bytes(input);
  if (const auto finding = if_accepted([&] { return check::check_leaf(bytes); })) {
    require_true(lines_of(bytes).front(), *finding);
  }
  check_file(bytes);
  check_receipts(bytes);
}

}  // namespace dualmem

extern "C" std::size_t LLVMFuzzerCustomMutator(std::uint8_t* data, std::size_t size,
                                               std::size_t most, unsigned seed) {
  std::minstd_rand random(seed);
  if (size == 0 || random() % 2 == 0) return LLVMFuzzerMutate(data, size, most);
  const std::string before(data, data + size);
  std::string text = before;
  for (int tries = 0; tries < 16 && text == before; ++tries) dualmem::mutate_gently(text, random);
  std::copy(text.begin(), text.end(), data);
  return size;
}
