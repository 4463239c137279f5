// Grows the subtree of one unit: tries the cheap searches on each partial table, splits it if they
// fail, and spends real effort only where nothing is left to split.
#include <algorithm>

#include "census/by_symmetry.hpp"
#include "census/tree.hpp"
#include "search/bouncer.hpp"
#include "search/decide.hpp"
#include "search/periodic.hpp"
#include "search/witness.hpp"

namespace dualmem {
namespace {

constexpr unsigned small_trap_nodes = 4;
constexpr unsigned guess_nodes = 6;
constexpr unsigned beam = 8;
constexpr Guesses partial_guesses{
    .centres = 4, .max_period = 3, .moves = 200, .wanted = 2, .ideal = plain_slowness};
constexpr unsigned witness_moves = 200;
constexpr unsigned witness_tries = 6;
constexpr std::uint32_t move_limit = 1'000;
constexpr std::size_t bouncer_nodes = 48;

/// The adversaries that worked last in this unit. Neighbouring tables differ in an entry or two, so
/// one run of the kernel usually finds one that works again.
class Witnesses {
 public:
  void remember(const Adversary& adversary) {
    if (std::find(adversaries_.begin(), adversaries_.end(), adversary) != adversaries_.end())
      return;
    const unsigned lane = added_++ % Lanes::capacity;
    lanes_.size = std::min(added_, Lanes::capacity);
    adversaries_.resize(lanes_.size);
    adversaries_[lane] = adversary;
    lanes_.set(lane, pack(adversary));
  }

  [[nodiscard]] std::optional<Bouncer> retry(const Table& table, const PackedTable& packed) const {
    Lanes lanes = lanes_;
    run_lanes(packed, lanes, witness_moves);
    std::vector<std::pair<std::uint32_t, unsigned>> ranks;
    for (unsigned lane = 0; lane < lanes.size; ++lane) {
      const std::uint32_t score = slowness(packed, lanes[lane], 0);
      if (score >= 2 * least_slowness) ranks.emplace_back(distance(score, plain_slowness), lane);
    }
    std::sort(ranks.begin(), ranks.end());
    ranks.resize(std::min<std::size_t>(ranks.size(), witness_tries));
    for (const auto& [rank, lane] : ranks) {
      if (auto bouncer = prove_bouncer(table, adversaries_[lane], bouncer_nodes)) return bouncer;
    }
    return std::nullopt;
  }

 private:
  std::vector<Adversary> adversaries_;
  Lanes lanes_;
  unsigned added_ = 0;
};

Certificate search_dearly(const Table& table, Strategy strategy) {
  constexpr std::size_t remembered = 1U
                                     << 19U;  // About 300 MB, which only the largest classes reach.
  static BySymmetry<Certificate> first_found(decide_quickly, remembered);
  static BySymmetry<Certificate> most_telling(decide, remembered);
  auto [certificate, names] =
      (strategy == Strategy::quick ? first_found : most_telling).find(table);
  return relabel(std::move(certificate), names);
}

class Grower {
 public:
  explicit Grower(Strategy strategy) : strategy_(strategy) {}

  void grow(const Branch& branch) {
    Frontier frontier(branch.table, move_limit);
    Certificate certificate = search_cheaply(branch.table, frontier);
    const std::optional<unsigned> gap = first_reachable_gap(branch.table);
    if (std::holds_alternative<Undecided>(certificate)) {
      if (gap) {
        // The entry that stops the most walks is the one that the next trap is likely to need.
        const auto& demand = frontier.demand();
        const auto* const most = std::max_element(demand.begin(), demand.end());
        split(branch, *most > 0 ? static_cast<unsigned>(most - demand.begin()) : *gap);
        return;
      }
      certificate = search_dearly(branch.table, strategy_);
    }
    if (const auto* bouncer = std::get_if<Bouncer>(&certificate))
      witnesses_.remember(bouncer->adversary);
    nodes.push_back({branch, std::nullopt, std::move(certificate)});
  }

  std::vector<TreeNode> nodes;

 private:
  void split(const Branch& branch, unsigned entry) {
    nodes.push_back({branch, entry, Undecided{}});
    for (const Branch& child : children(branch, entry)) grow(child);
  }

  Certificate search_cheaply(const Table& table, Frontier& frontier) {
    while (frontier.nodes() < small_trap_nodes) {
      if (std::optional<Trap> trap = frontier.advance()) return *std::move(trap);
    }
    if (strategy_ == Strategy::traps_first) return Undecided{};
    if (auto bouncer = witnesses_.retry(table, frontier.table())) return *std::move(bouncer);
    while (frontier.nodes() < guess_nodes) {
      frontier.keep_slowest(beam);
      if (std::optional<Trap> trap = frontier.advance()) return *std::move(trap);
    }
    frontier.keep_slowest(partial_guesses.centres);
    for (const Adversary& adversary : slow_adversaries(frontier, partial_guesses)) {
      if (auto bouncer = prove_bouncer(table, adversary, bouncer_nodes)) return *std::move(bouncer);
    }
    return Undecided{};
  }

  Strategy strategy_;
  Witnesses witnesses_;
};

}  // namespace

std::vector<TreeNode> grow(const Branch& unit, Strategy strategy) {
  Grower grower(strategy);
  grower.grow(unit);
  return std::move(grower.nodes);
}

}  // namespace dualmem
