#include "search/bouncer/sweeps.hpp"

#include <algorithm>
#include <map>
#include <numeric>
#include <set>
#include <span>

#include "model/walk.hpp"
#include "search/bouncer/bouncer.hpp"

namespace dualmem {
namespace {

constexpr std::size_t max_period = 32;
/// A sweep is simulated on so many nodes. It starts at least `margin` from the left end, and must
/// repeat as far before the right end.
constexpr std::size_t row_nodes = 144;
constexpr std::size_t margin = 16;
/// A walk that crosses an edge more often is taken to be no sweep.
constexpr std::size_t max_crossings = 64;
/// A visit to an end that takes longer is taken to be a loop.
constexpr unsigned max_visit = 2000;
constexpr std::size_t bouncer_nodes = 1024;

/// The states in which an edge is crossed, rightward and leftward in turn.
using Crossings = std::vector<State>;

/// What a sweep does to one node, and to the edge on its left.
struct Place {
  Node before, after;
  Crossings crossings;

  friend auto operator<=>(const Place&, const Place&) = default;
};

/// One period. Every sweep goes to the right, so the next one sees the mirror image, about edge 0.
using Sweep = std::vector<Place>;
using Round = std::vector<Sweep>;

struct Budget {
  /// False once the steps have run out.
  bool spend(std::uint64_t cost) {
    steps -= std::min(cost, steps);
    return steps > 0;
  }
  std::uint64_t steps;
};

template <typename Word>
Word rotated(Word word, std::size_t by) {
  const auto first = word.begin() + static_cast<std::ptrdiff_t>(by % word.size());
  std::rotate(word.begin(), first, word.end());
  return word;
}

/// A row is named by the least rotation of its shortest period, which begins at node `shift`.
struct Row {
  explicit Row(const Gadget& word) {
    std::size_t period = 1;
    for (; rotated(word, period) != word; ++period) {
      if (rotated(word, period) < rotated(word, shift)) shift = period;
    }
    name = rotated(word, shift);
    name.resize(period);
  }
  Gadget name;
  std::size_t shift = 0;
};

/// Counts through the symbols of these nodes. False once all are 0 again.
bool next_symbols(std::span<Node> nodes, const Table& table) {
  for (Node& node : nodes) {
    if (++node.symbol < table.symbols()) return true;
    node.symbol = 0;
  }
  return false;
}

/// The rows, each with the sweeps over it and the rows that those leave.
class RowGraph {
 public:
  struct Arc {
    Sweep sweep;
    Row to;
  };
  std::map<Gadget, std::vector<Arc>> arcs;

  RowGraph(const Table& table, const Sweeps& limits)
      : table_(table), noise_(limits.noise), budget_{limits.steps} {
    assert(limits.noise <= margin && limits.period < max_period);
    for (Gadget word(1); word.size() <= limits.period; word.emplace_back()) {
      for (unsigned ports = 0; ports >> word.size() == 0; ++ports) {
        for (unsigned i = 0; i < word.size(); ++i) word[i].port_zero = Side(ports >> i & 1U);
        do {
          if (!budget_.spend(row_nodes)) return;
          add_rows_from(Row(word).name);
        } while (next_symbols(word, table));
      }
    }
  }

 private:
  void add_rows_from(const Gadget& first) {
    for (std::vector<Gadget> due{first}; !due.empty();) {
      const auto [row, is_new] = arcs.try_emplace(std::move(due.back()));
      due.pop_back();
      if (!is_new) continue;
      for (const Sweep& sweep : sweeps_over(row->first)) {
        Gadget left_behind;
        for (const Place& place : sweep) left_behind.push_back(place.after);
        row->second.push_back({sweep, Row(mirror_image(left_behind))});
        due.push_back(row->second.back().to.name);
      }
    }
  }

  std::set<Sweep> sweeps_over(const Gadget& row) {
    std::set<Sweep> found;
    const Gadget nodes = Adversary{row, row, row}.slice(0, row_nodes);
    for (std::size_t start = margin; start < margin + row.size(); ++start) {
      Configuration from{nodes, static_cast<std::int64_t>(start)};
      const std::span noise = std::span(from.gadget).first(start + 1).last(noise_);
      for (Node& node : noise) node.symbol = 0;
      for (; from.state < static_cast<State>(table_.states()); ++from.state) {
        do {
          if (!budget_.spend(row_nodes)) return found;
          const Sweep sweep = simulate(row, from);
          if (found.contains(sweep)) continue;
          for (std::size_t by = 0; by < sweep.size(); by += row.size()) {
            found.insert(rotated(sweep, by));
          }
        } while (next_symbols(noise, table_));
      }
    }
    return found;
  }

  /// What lies between two edges that are crossed alike can be repeated. Empty if there are none.
  Sweep simulate(const Gadget& row, Configuration now) {
    for (Crossings& edge : edges_) edge.clear();
    while (now.on_gadget()) {
      const std::int64_t from = now.position;
      if (!budget_.spend(1) || !step(table_, now)) return {};
      Crossings& edge = edges_[static_cast<std::size_t>(std::max(from, now.position))];
      if (now.position < 0 || edge.size() == max_crossings) return {};
      edge.push_back(now.state);
    }
    constexpr std::size_t last = row_nodes - margin;
    for (std::size_t period = row.size(); period <= max_period; period += row.size()) {
      if (edges_[last - period] != edges_[last]) continue;
      Sweep sweep(period);
      for (std::size_t i = last - period; i < last; ++i) {
        sweep[i % period] = {row[i % row.size()], now.gadget[i], edges_[i]};
      }
      return sweep;
    }
    return {};
  }

  const Table& table_;
  std::size_t noise_;
  Budget budget_;
  std::vector<Crossings> edges_{row_nodes + 1};
};

/// What lies beyond edge 0 before a round: `nodes`, and then `word` over and over if the end grows.
struct Half {
  Gadget nodes, word;
};

/// Searches the right end of a round, depth first, for a cycle of ends. The round has an even
/// number of sweeps, and all have one length.
class EndSearch {
 public:
  EndSearch(const Table& table, const Round& round, std::size_t ragged, Budget& budget)
      : table_(table), round_(round), period_(round[0].size()), ragged_(ragged), budget_(budget) {}

  std::optional<Half> run() {
    for (std::size_t edge = 0; edge < period_ && !half_; ++edge) follow({.edge = edge}, 0);
    return half_;
  }

 private:
  /// The visited nodes beyond an edge, when the agent is far inside and that sweep is due.
  struct End {
    std::size_t sweep = 0, edge = 0;
    Gadget nodes;

    friend auto operator<=>(const End&, const End&) = default;
  };
  static constexpr std::size_t max_depth = 200;
  /// An end that does not grow may have any ports, and is searched for up to so many nodes.
  static constexpr std::size_t max_fixed_end = 4;
  static constexpr std::size_t dead = SIZE_MAX;

  [[nodiscard]] const Place& place(std::size_t sweep, std::size_t node) const {
    return round_[sweep][node % period_];
  }

  /// An end loses its first node if that continues the row, or else turns the sweep round.
  void follow(const End& end, std::size_t depth) {
    if (depth == max_depth || !budget_.spend(100)) return;
    const auto [known, is_new] = seen_.try_emplace(end, 0);
    std::size_t& laid_before = known->second;
    if (laid_before == dead) return;
    if (!is_new && end.sweep == 0) return close_cycle(end, laid_before);
    laid_before = laid_.size();
    if (!end.nodes.empty() && end.nodes[0] == place(end.sweep, end.edge).before) {
      const Gadget rest(end.nodes.begin() + 1, end.nodes.end());
      follow({end.sweep, (end.edge + 1) % period_, rest}, depth + 1);
    }
    Crossings due = place(end.sweep, end.edge).crossings;
    const Crossings& back = place(end.sweep + 1, period_ - end.edge).crossings;
    due.insert(due.end(), back.begin(), back.end());
    answer(end, due, {end.nodes, 0, due[0]}, depth + 1);
    laid_before = dead;
  }

  /// Walks on the end, which the agent has entered by the first of the crossings that are due.
  void answer(const End& end, std::span<const State> due, Configuration now, std::size_t depth) {
    if (half_ || !budget_.spend(10)) return;
    for (unsigned moves = 0; now.on_gadget(); ++moves) {
      if (moves == max_visit || !budget_.spend(1) || !step(table_, now)) return;
      if (now.position >= 0) continue;
      if (now.state != due[1]) return;
      due = due.subspan(2);
      if (due.empty())
        return follow({(end.sweep + 2) % round_.size(), end.edge, now.gadget}, depth);
      now.position = 0;
      now.state = due[0];
    }
    if (now.gadget.size() == ragged_) return;
    const Side in_row = place(end.sweep, end.edge + now.gadget.size()).before.port_zero;
    now.gadget.emplace_back();
    for (const Node node : fresh_nodes(table_)) {
      if (node.port_zero != in_row && ragged_ > max_fixed_end) continue;
      now.gadget.back() = node;
      laid_.push_back(node);
      answer(end, due, now, depth);
      laid_.pop_back();
    }
  }

  void close_cycle(const End& end, std::size_t laid_before) {
    const Gadget word(laid_.begin() + static_cast<std::ptrdiff_t>(laid_before), laid_.end());
    Gadget nodes;
    for (std::size_t i = 0; i < end.edge; ++i) nodes.push_back(place(0, i).before);
    nodes.insert(nodes.end(), end.nodes.begin(), end.nodes.end());
    nodes.insert(nodes.end(), word.begin(), word.end());
    half_ = {nodes, word};
  }

  const Table& table_;
  const Round& round_;
  std::size_t period_, ragged_;
  Budget& budget_;
  Gadget laid_;  ///< The fresh nodes on the way to the end that is being followed.
  /// How many of them had been laid at each end on that way. The others are dead.
  std::map<End, std::size_t> seen_;
  std::optional<Half> half_;
};

/// Puts the agent where the round's first sweep first crosses edge 0, and walks on to state A.
/// The left half is that of the sweep before, which crosses the edge as `arrival` says.
Certificate join(const Table& table, const Half& left, const Half& right,
                 const Crossings& arrival) {
  Configuration now{left.nodes};
  for (std::size_t i = 0; i < arrival.size(); i += 2) {
    now.position = 0;
    now.state = arrival[i];
    while (now.on_gadget() && step(table, now)) {
    }
  }
  now.gadget = mirror_image(now.gadget);
  now.position = std::ssize(now.gadget);
  now.gadget.insert(now.gadget.end(), right.nodes.begin(), right.nodes.end());
  for (unsigned moves = 0; now.state != 0; ++moves) {
    if (moves == max_visit || !step(table, now) || !now.on_gadget()) return Undecided{};
  }
  const auto start = static_cast<std::size_t>(now.position);
  if (left.word.empty() && right.word.empty()) return Trap{now.gadget, start};
  Adversary adversary{mirror_image(left.word), now.gadget, right.word, start};
  if (adversary.left.empty()) adversary.left.emplace_back();
  if (adversary.right.empty()) adversary.right.emplace_back();
  const std::optional<Bouncer> bouncer = prove_bouncer(table, adversary, bouncer_nodes);
  return bouncer ? Certificate(*bouncer) : Undecided{};
}

/// Tries the closed walks of the graph of rows, the shortest first.
class RoundSearch {
 public:
  RoundSearch(const Table& table, const Sweeps& limits)
      : table_(table), limits_(limits), graph_(table, limits), budget_{limits.steps} {}

  Certificate run() {
    for (std::size_t sweeps = 1; sweeps <= limits_.round; ++sweeps) {
      for (const auto& [row, arcs] : graph_.arcs) {
        if (extend(row, row, sweeps)) return found_;
      }
    }
    return Undecided{};
  }

 private:
  /// A walk is tried from its least row.
  bool extend(const Gadget& first, const Gadget& row, std::size_t sweeps) {
    if (row < first || !budget_.spend(20)) return false;
    if (sweeps == 0) return row == first && try_round(unrolled());
    for (const RowGraph::Arc& arc : graph_.arcs.at(row)) {
      walk_.push_back(&arc);
      if (extend(first, arc.to.name, sweeps - 1)) return true;
      walk_.pop_back();
    }
    return false;
  }

  /// Repeats the walk until the row is back in its place. Empty if the periods fit too badly.
  [[nodiscard]] Round unrolled() const {
    std::size_t period = 1;
    for (const RowGraph::Arc* arc : walk_) period = std::lcm(period, arc->sweep.size());
    Round round;
    if (period > 4 * max_period) return round;
    for (std::size_t shift = 0; round.empty() || shift != 0 || round.size() % 2 != 0;) {
      for (const RowGraph::Arc* arc : walk_) {
        Sweep& sweep = round.emplace_back(period);
        for (std::size_t i = 0; i < period; ++i) {
          sweep[i] = arc->sweep[(i + shift) % arc->sweep.size()];
        }
        shift = (2 * period - shift - arc->to.shift) % period;
      }
    }
    return round;
  }

  bool try_round(const Round& round) {
    if (round.empty() || !budget_.spend(20 * round.size() * round[0].size())) return false;
    const std::optional<Half> right = find_half(round);
    if (!right) return false;
    const std::optional<Half> left = find_half(rotated(round, round.size() - 1));
    if (!left) return false;
    found_ = join(table_, *left, *right, round.back()[0].crossings);
    budget_.spend(limits_.steps / 16);
    return !std::holds_alternative<Undecided>(found_);
  }

  /// No end may use up the steps of all the others.
  std::optional<Half> find_half(const Round& round) {
    const std::uint64_t share = std::min(budget_.steps, limits_.steps / 64);
    Budget own{share};
    std::optional<Half> half;
    for (std::size_t ragged = 2; ragged <= limits_.ragged && !half; ragged += 2) {
      half = EndSearch(table_, round, ragged, own).run();
    }
    budget_.spend(share - own.steps);
    return half;
  }

  const Table& table_;
  const Sweeps& limits_;
  RowGraph graph_;
  Budget budget_;
  std::vector<const RowGraph::Arc*> walk_;
  Certificate found_;
};

}  // namespace

Certificate Sweeps::operator()(const Table& table) const {
  // The centre is a row in the middle of a walk, which clean memory cannot hold at first.
  if (table.table_class().memory == Memory::clean) return Undecided{};
  return RoundSearch(table, *this).run();
}

}  // namespace dualmem
