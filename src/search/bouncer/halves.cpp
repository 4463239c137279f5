#include "search/bouncer/halves.hpp"

#include <algorithm>
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/depth_first_search.hpp>
#include <boost/range/iterator_range_core.hpp>
#include <cassert>
#include <deque>
#include <map>
#include <set>

#include "search/bouncer/bouncer.hpp"
#include "search/bouncer/rhythm.hpp"
#include "search/kernel/numbering.hpp"
#include "search/return.hpp"

namespace dualmem {
namespace {

/// A visit that takes longer is taken to be a loop.
constexpr unsigned max_visit = 500;
/// Of adversaries, the smallest first.
constexpr std::size_t max_tries = 8;

/// Coded nodes, from the edge outward: `start`, and then `word` over and over if the half grows.
struct Half {
  Codes start, word;
};

/// A few coded nodes of a small table, from the edge outward. They fit a register, four bits each.
struct Nodes {
  static constexpr int capacity = 8;
  int size = 0;
  std::uint32_t codes = 0;

  [[nodiscard]] Code operator[](int i) const { return codes >> 4 * i & 15U; }
  void set(int i, Code node) { codes ^= static_cast<std::uint32_t>((*this)[i] ^ node) << 4 * i; }
  [[nodiscard]] Nodes with_last(Code node) const {
    assert(size < capacity);
    return {size + 1, codes | std::uint32_t{node} << 4 * size};
  }
  [[nodiscard]] Nodes without_first() const { return {size - 1, codes >> 4U}; }
  [[nodiscard]] Codes word() const {
    Codes word;
    for (int i = 0; i < size; ++i) word += (*this)[i];
    return word;
  }
  friend bool operator==(const Nodes&, const Nodes&) = default;
};

/// The visited nodes beyond an edge, when the agent is on this side of it.
struct End {
  Rhythm rhythm = silence;
  Nodes nodes;

  [[nodiscard]] std::uint64_t hash() const {
    return (std::uint64_t{rhythm} * 16 + nodes.size) << 24U ^ nodes.codes;
  }
  friend bool operator==(const End&, const End&) = default;
};

/// The vertices are the numbers of ends. An arc has the nodes that the adversary adds on the way.
using Graph = boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, Nodes>;
using Arc = Graph::edge_descriptor;

/// Gives each end the first of its arcs that lead on for ever, if it has one. An end that the
/// search has not yet finished is on a cycle with this one.
struct FindOnwardArcs : boost::default_dfs_visitor {
  void finish_vertex(std::size_t end, const Graph& graph) {
    for (const Arc arc : boost::make_iterator_range(out_edges(end, graph))) {
      if (is_dead[target(arc, graph)]) continue;
      onward[end] = arc;
      return;
    }
    is_dead[end] = true;
  }

  std::vector<bool>& is_dead;
  std::vector<Arc>& onward;
};

/// The cycles that are left if every end keeps only that arc.
std::vector<std::vector<Arc>> find_cycles(const Graph& graph) {
  const std::size_t ends = num_vertices(graph);
  std::vector<bool> is_dead(ends);
  std::vector<Arc> onward(ends);
  boost::depth_first_search(graph, boost::visitor(FindOnwardArcs{{}, is_dead, onward}));

  std::vector<std::vector<Arc>> cycles;
  const std::size_t unreached = ends;
  std::vector<std::size_t> reached_from(ends, unreached);
  for (std::size_t start = 0; start < ends; ++start) {
    if (is_dead[start]) continue;
    std::size_t at = start;
    for (; reached_from[at] == unreached; at = target(onward[at], graph)) reached_from[at] = start;
    if (reached_from[at] != start) continue;  // An earlier start has led to this cycle.
    std::vector<Arc>& cycle = cycles.emplace_back(1, onward[at]);
    while (target(cycle.back(), graph) != at) cycle.push_back(onward[target(cycle.back(), graph)]);
  }
  return cycles;
}

std::vector<Steady> steady_nodes(const Table& table, const Halves& limits) {
  std::vector<Steady> nodes = steady_nodes(table, limits.bits);
  if (limits.contexts == 0) return nodes;
  const RhythmCode code(table.states());
  for (Steady& steady : nodes)
    steady = {code.root(steady.inner), code.root(steady.outer), steady.node};
  return nodes;
}

class HalfSearch {
 public:
  HalfSearch(const Table& table, const Halves& limits)
      : table_(table),
        limits_(limits),
        code_(table.states()),
        fresh_(fresh_codes(table)),
        steady_(steady_nodes(table, limits)),
        bulk_(steady_, limits.bits) {
    assert(limits.ragged <= unsigned{Nodes::capacity});
  }

  /// A half for each rhythm that has one.
  std::map<Rhythm, Half> run() {
    for (const Steady& steady : bulk_.nodes()) ends_.number({.rhythm = steady.inner});
    for (from_ = 0; from_ < std::min<std::size_t>(ends_.size(), limits_.ends); ++from_)
      follow(ends_[from_]);
    const Graph graph(boost::edges_are_sorted, arcs_.begin(), arcs_.end(), added_.begin(),
                      ends_.size(), arcs_.size());
    for (const std::vector<Arc>& cycle : find_cycles(graph)) add_growing_halves(graph, cycle);
    add_longer_halves();
    return std::move(halves_);
  }

 private:
  void add_arc(const End& to, const Nodes& added) {
    arcs_.emplace_back(from_, ends_.number(to));
    added_.push_back(added);
  }

  /// An end loses its first node if that is steady, or else answers the next crossing.
  void follow(End end) {
    for (const Steady& steady : bulk_.beyond(end.rhythm)) {
      if (end.nodes.size == 0 || steady.node != end.nodes[0]) continue;
      add_arc({.rhythm = steady.outer, .nodes = end.nodes.without_first()}, Nodes{});
    }
    answer(end, 0, code_.first(end.rhythm), Nodes{});
  }

  /// Walks on the end's nodes. The agent must come back over the edge as the rhythm says.
  void answer(End end, int position, State state, const Nodes& added) {
    for (unsigned moves = 0; position >= 0 && position < end.nodes.size; ++moves) {
      const CodedTable::Move move = table_.move(state, end.nodes[position]);
      if (move.direction == 0 || moves == max_visit) return;
      end.nodes.set(position, move.node);
      state = move.next;
      position += move.direction;
    }
    if (position >= 0) return answer_on_fresh_node(end, state, added);
    const Rhythm on_return = code_.later(end.rhythm);
    if (state != code_.first(on_return)) return;
    add_arc({.rhythm = code_.later(on_return), .nodes = end.nodes}, added);
  }

  /// The agent has stepped past the end's last node, and the adversary tries every next one.
  void answer_on_fresh_node(const End& end, State state, const Nodes& added) {
    if (end.nodes.size == static_cast<int>(limits_.ragged)) return;
    for (Code port = 0; port < 2; ++port) {
      if (!has_steady_ports(end.nodes.with_last(port), 0, end.rhythm)) continue;
      for (const Code node : fresh_) {
        if (node % 2 != port) continue;
        answer({end.rhythm, end.nodes.with_last(node)}, end.nodes.size, state,
               added.with_last(node));
      }
    }
  }

  /// Ports never change, so from `first` on they must be those of steady nodes beyond the rhythm.
  [[nodiscard]] bool has_steady_ports(const Nodes& nodes, int first, Rhythm rhythm) const {
    if (first == nodes.size) return true;
    for (const Steady& steady : bulk_.beyond(rhythm)) {
      const bool has_same_ports = (steady.node & 1) == (nodes[first] & 1);
      if (has_same_ports && has_steady_ports(nodes, first + 1, steady.outer)) return true;
    }
    return false;
  }

  /// Each end on a cycle begins a half, whose word is what one round adds. The shortest is kept.
  void add_growing_halves(const Graph& graph, const std::vector<Arc>& cycle) {
    Codes word;
    for (const Arc arc : cycle) word += graph[arc].word();
    for (const Arc arc : cycle) {
      const End& end = ends_[source(arc, graph)];
      const Half half{.start = end.nodes.word(), .word = word};
      Half& known = halves_.try_emplace(end.rhythm, half).first->second;
      if (word.size() < known.word.size()) known = half;
      std::rotate(word.begin(), word.begin() + graph[arc].size, word.end());
    }
  }

  /// A steady node in front of a half makes another half.
  void add_longer_halves() {
    using Place = std::pair<Rhythm, std::size_t>;  // A node's outer rhythm, and its index.
    std::vector<Place> by_outer(steady_.size());
    for (std::size_t i = 0; i < steady_.size(); ++i) by_outer[i] = {steady_[i].outer, i};
    std::ranges::sort(by_outer);
    std::deque<Rhythm> queue;
    for (const auto& [rhythm, half] : halves_) queue.push_back(rhythm);
    for (; !queue.empty(); queue.pop_front()) {
      const Rhythm outer = queue.front();
      const Half& rest = halves_.at(outer);
      auto place = std::ranges::lower_bound(by_outer, outer, {}, &Place::first);
      for (; place != by_outer.end() && place->first == outer; ++place) {
        const Steady& steady = steady_[place->second];
        if (halves_.contains(steady.inner)) continue;
        halves_[steady.inner] = {.start = steady.node + rest.start, .word = rest.word};
        queue.push_back(steady.inner);
      }
    }
  }

  CodedTable table_;
  const Halves& limits_;
  RhythmCode code_;
  Codes fresh_;
  std::vector<Steady> steady_;
  Bulk bulk_;
  Numbering<End> ends_;
  std::size_t from_ = 0;  ///< The end that is being followed.
  std::vector<std::pair<std::size_t, std::size_t>> arcs_;
  std::vector<Nodes> added_;  ///< For each arc.
  std::map<Rhythm, Half> halves_{{silence, Half{}}};
};

Codes mirrored(Codes nodes) {
  std::ranges::reverse(nodes);
  for (Code& node : nodes) node ^= 1;
  return nodes;
}

/// Takes back up to so many moves, until the agent is in state A, which may occur in no rhythm.
std::optional<Placement> rewind(const Table& table, const Placement& now, State state,
                                unsigned moves) {
  if (state == 0) return now;
  if (moves == 0) return std::nullopt;
  for (unsigned index = 0; index < table.size(); ++index) {
    const std::optional<Entry>& entry = table[index];
    if (!entry || entry->next != state) continue;
    for (const Side heading : {Side::right, Side::left}) {
      const std::size_t from = heading == Side::right ? now.start - 1 : now.start + 1;
      if (from >= now.gadget.size()) continue;
      const Node node = now.gadget[from];
      if (node.symbol != entry->written || node.side_of(entry->port) != heading) continue;
      Placement before{now.gadget, from};
      before.gadget[from].symbol = static_cast<Symbol>(index % table.symbols());
      const auto state_before = static_cast<State>(index / table.symbols());
      if (auto first = rewind(table, before, state_before, moves - 1)) return first;
    }
  }
  return std::nullopt;
}

/// The agent has just crossed into the right half, in that state.
std::optional<Adversary> join(const Table& table, const Half& left, const Half& right,
                              State state) {
  const Codes behind = mirrored(left.start + left.word);
  const Placement crossed{decode(behind + right.start + right.word), behind.size()};
  const std::optional<Placement> centre = rewind(table, crossed, state, table.states() - 1);
  if (!centre) return std::nullopt;
  return Adversary{decode(mirrored(left.word)), centre->gadget, decode(right.word), centre->start};
}

/// Joins each two halves that hear one edge alike. The key is a size, in which words weigh most.
std::multimap<std::size_t, Adversary> join_all(const Table& table,
                                               const std::map<Rhythm, Half>& halves) {
  const RhythmCode code(table.states());
  std::multimap<std::size_t, Adversary> joined;
  for (const auto& [rhythm, right] : halves) {
    if (rhythm == silence) continue;
    const auto left = halves.find(code.later(rhythm));
    if (left == halves.end()) continue;
    if (auto adversary = join(table, left->second, right, code.first(rhythm))) {
      const std::size_t words = adversary->left.size() + adversary->right.size();
      joined.emplace(8 * words + adversary->centre.size(), *adversary);
    }
  }
  return joined;
}

}  // namespace

Certificate Halves::operator()(const Table& table) const {
  // Those with words of the same lengths nearly always differ only in where they begin.
  std::set<std::pair<std::size_t, std::size_t>> tried;
  for (auto& [size, adversary] : join_all(table, HalfSearch(table, *this).run())) {
    // The centre is as the walk has left it. Where it cannot start so, only its ports are a guess.
    const bool is_clean = table.table_class().is_clean();
    for (Node& node : adversary.centre) node.symbol = is_clean ? 0 : node.symbol;
    if (adversary.left.empty() && adversary.right.empty()) {
      if (is_clean) continue;
      return Trap{adversary.centre, adversary.start};
    }
    if (!tried.emplace(adversary.left.size(), adversary.right.size()).second) continue;
    if (adversary.left.empty()) adversary.left.emplace_back();
    if (adversary.right.empty()) adversary.right.emplace_back();
    if (auto bouncer = prove_bouncer(table, adversary, bouncer_nodes)) return *bouncer;
    if (contexts > 0) {
      if (auto claim = prove_return(table, adversary, contexts)) return *claim;
    }
    if (tried.size() == max_tries) break;
  }
  return Undecided{};
}

}  // namespace dualmem
