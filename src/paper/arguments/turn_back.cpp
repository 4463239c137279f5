// The adversary of Lemma 7.
//
// Its Claim 1 fixes a node when the agent first enters it: the port that the agent will take leads
// back, and the symbol is the one that returns the agent in the other state than the one in which
// it left. We follow that rule for a while, read off the words that repeat, and have the checker
// accept an induction on them. The blocks of Claims 1 to 3 are checked on the same stretch of the
// walk.
#include <algorithm>

#include "model/walk.hpp"
#include "paper/arguments/attempt.hpp"

namespace dualmem::paper {
namespace {

constexpr std::int64_t nodes_followed = 96;
constexpr std::size_t most_moves = 2 * nodes_followed * nodes_followed;
constexpr std::size_t nodes_shown = 4;
constexpr std::size_t blocks_shown = 11;

struct Move {
  bool rightward = false;
  bool finds_node = false;
};

struct LazyWalk {
  Gadget nodes = Gadget(2 * nodes_followed + 1);  ///< As first fixed; the start is in the middle.
  std::vector<Move> moves;
  std::vector<std::uint64_t> entry_times{0};
  std::vector<std::pair<std::int64_t, std::int64_t>> spans{{nodes_followed, nodes_followed}};

  /// The first `count` nodes that the agent visited.
  [[nodiscard]] Placement first_nodes(std::size_t count) const {
    const auto [first, last] = spans[std::min(count, spans.size()) - 1];
    return {{nodes.begin() + first, nodes.begin() + last + 1},
            static_cast<std::size_t>(nodes_followed - first)};
  }
};

/// Ends early if no symbol suits the rule, or if the agent finds no more nodes.
LazyWalk follow_rule(const Table& table, Symbol start_symbol) {
  LazyWalk lazy;
  lazy.nodes[nodes_followed] =
      node_with(start_symbol, table.at(0, start_symbol)->port, Side::right);
  Configuration now{lazy.nodes, nodes_followed, 0};
  while (lazy.spans.size() < nodes_followed && lazy.moves.size() < most_moves) {
    const std::int64_t from = now.position;
    const State left_in = now.state;
    step(table, now);
    const auto [first, last] = lazy.spans.back();
    const Move move{now.position > from, now.position < first || now.position > last};
    lazy.moves.push_back(move);
    if (!move.finds_node) continue;
    const Symbol symbol = table.at(now.state, 0)->next != left_in ? 0 : 1;
    const Entry entry = *table.at(now.state, symbol);
    if (entry.next == left_in) break;
    const auto index = static_cast<std::size_t>(now.position);
    now.gadget[index] = node_with(symbol, entry.port, move.rightward ? Side::left : Side::right);
    lazy.nodes[index] = now.gadget[index];
    lazy.spans.emplace_back(std::min(first, now.position), std::max(last, now.position));
    lazy.entry_times.push_back(lazy.moves.size());
  }
  return lazy;
}

/// Cuts the walk into blocks: RL or LR at a new node, which turns the agent round, and otherwise
/// RLR or LRL, which does not. Returns the first move that does not fit, counted from 1.
std::optional<std::size_t> cut_blocks(const std::vector<Move>& moves,
                                      std::vector<std::string>& blocks) {
  bool heading_right = moves.front().rightward;
  for (std::size_t begin = 0; begin < moves.size();) {
    const std::size_t length = moves[begin].finds_node ? 2 : 3;
    std::string block;
    for (std::size_t i = 0; i < length && begin + i < moves.size(); ++i) {
      const Move move = moves[begin + i];
      if (move.rightward != (heading_right == (i != 1))) return begin + i + 1;
      block += move.rightward ? 'R' : 'L';
    }
    if (blocks.size() < blocks_shown) blocks.push_back(block);
    if (length == 2) heading_right = !heading_right;
    begin += length;
  }
  return std::nullopt;
}

/// Splits nodes, listed outwards, into a short head and a short word that repeats after it.
std::optional<std::pair<Gadget, Gadget>> head_and_word(const Gadget& nodes) {
  const auto longest = std::min<std::ptrdiff_t>(8, std::ssize(nodes) / 4);
  for (std::ptrdiff_t period = 1; period <= longest; ++period) {
    for (auto word = nodes.begin(); word <= nodes.begin() + longest; ++word) {
      if (std::equal(word + period, nodes.end(), word)) {
        return std::pair(Gadget(nodes.begin(), word), Gadget(word, word + period));
      }
    }
  }
  return std::nullopt;
}

std::optional<Adversary> as_periodic(const Placement& placement) {
  const auto start = placement.gadget.begin() + static_cast<std::ptrdiff_t>(placement.start);
  const auto left = head_and_word(mirror_image({placement.gadget.begin(), start}));
  const auto right = head_and_word({start + 1, placement.gadget.end()});
  if (!left || !right) return std::nullopt;
  Gadget centre = mirror_image(left->first);
  centre.push_back(*start);
  centre.insert(centre.end(), right->first.begin(), right->first.end());
  return Adversary{mirror_image(left->second), centre, right->second, left->first.size()};
}

/// The certificate's polynomial is for the sizes at which its phases end. Within phase j the agent
/// enters each new node after a time linear in j, so the count at the sizes between is a quadratic
/// in j too, and three values of each fix it for all n.
bool has_three_phases_followed(const Bouncer& bouncer) {
  const MovePolynomial leave = move_polynomial(bouncer);
  return leave.first_nodes + 3 * leave.growth < nodes_followed;
}

void compare_counts(const LazyWalk& lazy, const MoveCount& count, Trial& trial) {
  trial.finding = fmt::format(
      "The blocks are as claimed. By the certificate, the agent enters its n-th node after {} "
      "moves",
      to_string(count.certified));
  for (std::size_t n = 2; n <= count.walked.size(); ++n) {
    const Fraction claimed = count.claimed.at(static_cast<std::int64_t>(n));
    if (claimed == Fraction(static_cast<std::int64_t>(count.walked[n - 1]))) continue;
    trial.finding +=
        fmt::format(", not {}: for n = {} that is {}, not {}.", to_string(count.claimed), n,
                    count.walked[n - 1], dualmem::to_string(claimed));
    trial.placement = lazy.first_nodes(n - 1);
    return;
  }
  trial.works = count.certified == count.claimed;
  trial.finding += trial.works ? ", as claimed." : ", not " + to_string(count.claimed) + ".";
}

void attempt_from(Symbol start_symbol, const Quadratic& claimed, Trial& trial,
                  Certifier& certifier) {
  const LazyWalk lazy = follow_rule(trial.table, start_symbol);
  certifier.spend(4 + lazy.moves.size() / 32);
  trial.placement = lazy.first_nodes(nodes_shown);
  if (lazy.spans.size() < nodes_followed) {
    trial.finding = fmt::format("The adversary's rule gets no further than {} of the path's nodes.",
                                lazy.spans.size());
    return;
  }
  MoveCount count{.claimed = claimed, .walked = lazy.entry_times};
  if (const std::optional<std::size_t> move = cut_blocks(lazy.moves, count.blocks)) {
    trial.finding = fmt::format("Move {} fits none of the blocks RL, LR, RLR and LRL.", *move);
    const auto next_entry = std::lower_bound(count.walked.begin(), count.walked.end(), *move);
    trial.placement = lazy.first_nodes(static_cast<std::size_t>(next_entry - count.walked.begin()));
    return;
  }
  if (const std::optional<Adversary> adversary = as_periodic(lazy.first_nodes(nodes_followed))) {
    trial.proved = certifier.hold(trial.table, *adversary).value_or(Certified{});
  }
  const auto* bouncer = std::get_if<Bouncer>(&trial.proved.certificate);
  if (bouncer == nullptr || !has_three_phases_followed(*bouncer)) {
    trial.finding = "No induction was found for this adversary.";
    return;
  }
  // To enter the n-th node is to leave a gadget of n - 1 nodes.
  count.certified = move_polynomial(*bouncer).delayed();
  compare_counts(lazy, count, trial);
  trial.count = count;
}

}  // namespace

// The text leaves the start node's symbol open, so both must do.
void attempt(const TurnBack& adversary, Trial& trial, Certifier& certifier) {
  Trial other = trial;
  attempt_from(0, adversary.moves, trial, certifier);
  if (!trial.works) return;
  attempt_from(1, adversary.moves, other, certifier);
  if (!other.works) trial = other;
}

}  // namespace dualmem::paper
