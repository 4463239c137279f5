// Coverage across files: adds up what the leaves, and then the shards, have proved. The weights of
// a tree's leaves add up to the size of its class, so no sum overflows.
#include <numeric>

#include "check/rules/cases.hpp"

namespace dualmem::check {
namespace {

std::string describe(const Shard& shard) {
  using std::to_string;
  return "shard " + to_string(shard.index) + "/" + to_string(shard.count) + " of class " +
         to_string(shard.states) + "x" + to_string(shard.symbols) +
         (shard.is_clean ? " clean" : "") +
         (shard.has_endpoints ? " with endpoints" : " at depth " + to_string(shard.depth)) +
         " in format " + to_string(shard.format);
}

}  // namespace

/// Euclid's way: by the whole parts, and then by the reciprocals of what is left.
bool operator<(Ratio a, Ratio b) {
  if (a.top / a.bottom != b.top / b.bottom) return a.top / a.bottom < b.top / b.bottom;
  const std::int64_t a_rest = a.top % a.bottom;
  const std::int64_t b_rest = b.top % b.bottom;
  if (a_rest == 0 || b_rest == 0) return a_rest < b_rest;
  return Ratio{b.bottom, b_rest} < Ratio{a.bottom, a_rest};
}

std::string to_string(Ratio ratio) {
  const std::int64_t common = std::gcd(ratio.top, ratio.bottom);
  const std::string top = std::to_string(ratio.top / common);
  return common == ratio.bottom ? top : top + "/" + std::to_string(ratio.bottom / common);
}

std::uint64_t Counts::with_coefficients() const {
  std::uint64_t sum = 0;
  for (const auto& [pair, weight] : coefficients) sum += weight;
  return sum;
}

void Counts::add(const Finding& finding, std::uint64_t weight) {
  if (finding.verdict == Verdict::looping) looping += weight;
  if (finding.verdict == Verdict::quadratic) quadratic += weight;
  if (finding.verdict == Verdict::explores) exploring += weight;
  if (finding.verdict == Verdict::linear) linear += weight;
  if (finding.verdict == Verdict::undecided) undecided += weight;
  if (!finding.upper) return;
  never_loops += weight;
  const Ratio constant = finding.verdict == Verdict::linear ? finding.bound->linear : Ratio{};
  coefficients[{finding.lower, *finding.upper, constant}] += weight;
}

void Counts::add(const Counts& more) {
  looping += more.looping;
  quadratic += more.quadratic;
  exploring += more.exploring;
  linear += more.linear;
  undecided += more.undecided;
  never_loops += more.never_loops;
  for (const auto& [pair, weight] : more.coefficients) coefficients[pair] += weight;
}

Coverage check_coverage(const std::vector<Shard>& shards) {
  if (shards.empty()) malformed("there is no certificate to check");
  const Shard& first = shards.front();
  Coverage coverage;
  coverage.class_tables = class_size(first);
  std::vector<bool> seen(first.count);
  for (const Shard& shard : shards) {
    if (shard.format != first.format || shard.states != first.states ||
        shard.symbols != first.symbols || shard.depth != first.depth ||
        shard.count != first.count || shard.has_endpoints != first.has_endpoints ||
        shard.is_clean != first.is_clean) {
      reject(describe(shard) + " does not belong with " + describe(first));
    }
    if (seen.at(shard.index)) reject("overlap: " + describe(shard) + " appears twice");
    seen[shard.index] = true;
    coverage.counts.add(shard.counts);
    if (coverage.counts.tables() > coverage.class_tables) reject("the weights exceed the class");
  }
  for (std::uint64_t index = 0; index < first.count; ++index) {
    if (!seen[index]) coverage.missing.push_back(index);
  }
  if (coverage.missing.empty() && coverage.counts.tables() != coverage.class_tables) {
    reject("the weights do not add up to the class");
  }
  return coverage;
}

}  // namespace dualmem::check
