#include "search/bouncer/halves.hpp"

#include <algorithm>
#include <cassert>
#include <deque>
#include <map>
#include <set>
#include <unordered_map>

#include "search/bouncer/bouncer.hpp"
#include "search/bouncer/rhythm.hpp"
#include "search/return.hpp"

namespace dualmem {
namespace {

/// A visit that takes longer is taken to be a loop.
constexpr unsigned max_visit = 500;
/// Of adversaries, the smallest first.
constexpr std::size_t max_tries = 8;

/// Coded nodes, from the edge outward: `start`, and then `word` over and over if the half grows.
struct Half {
  std::string start, word;
};

/// The visited nodes beyond an edge, when the agent is on this side of it.
struct End {
  Rhythm rhythm = silence;
  std::uint32_t size = 0;
  std::array<char, 8> nodes{};

  [[nodiscard]] std::string word() const { return {nodes.data(), size}; }
  friend bool operator==(const End&, const End&) = default;
};

struct EndHash {
  std::size_t operator()(const End& end) const {
    return std::bit_cast<std::uint64_t>(end.nodes) * 0x9E3779B97F4A7C15U +
           std::size_t{end.rhythm} * 8 + end.size;
  }
};

class HalfSearch {
 public:
  HalfSearch(const Table& table, const Halves& limits)
      : table_(table),
        limits_(limits),
        code_(table.states()),
        choices_(static_cast<char>(2 * table.symbols())),
        steady_(steady_nodes(table, limits.bits)) {
    assert(limits.ragged <= End{}.nodes.size());
    if (limits.contexts > 0) {
      for (Steady& steady : steady_) {
        steady = {code_.root(steady.inner), code_.root(steady.outer), steady.node};
      }
    }
    bulk_ = bulk_of(steady_, limits.bits);
  }

  /// A half for each rhythm that has one.
  std::map<Rhythm, Half> run() {
    for (const Steady& steady : bulk_) number({steady.inner});
    for (std::size_t i = 0; i < std::min(ends_.size(), limits_.ends); ++i) follow(i);
    std::map<Rhythm, Half> halves{{silence, {}}};
    add_cycles(halves);
    add_inward(halves);
    return halves;
  }

 private:
  struct Arc {
    std::size_t to;
    End fresh;  ///< The nodes that the adversary has added.
  };

  std::size_t number(const End& end) {
    const auto [known, is_new] = numbers_.try_emplace(end, ends_.size());
    if (is_new) ends_.push_back(end);
    return known->second;
  }

  /// An end loses its first node if that is steady, or else answers the next crossing.
  void follow(std::size_t i) {
    const End end = ends_[i];
    arcs_.emplace_back();
    for (const Steady& steady : beyond(bulk_, end.rhythm)) {
      if (end.size == 0 || steady.node != end.nodes[0]) continue;
      End rest{steady.outer, end.size - 1};
      std::copy(end.nodes.begin() + 1, end.nodes.end(), rest.nodes.begin());
      arcs_.back().push_back({number(rest), {}});
    }
    answer(end, 0, code_.first(end.rhythm), {});
  }

  void answer(End end, int position, State state, const End& fresh) {
    for (unsigned moves = 0; position >= 0 && position < static_cast<int>(end.size); ++moves) {
      const CodedTable::Move move = table_.move(state, end.nodes[position]);
      if (move.direction == 0 || moves == max_visit) return;
      end.nodes[position] = move.node;
      state = move.next;
      position += move.direction;
    }
    if (position < 0) {
      if (state != code_.first(code_.later(end.rhythm))) return;
      end.rhythm = code_.later(code_.later(end.rhythm));
      arcs_.back().push_back({number(end), fresh});
    } else if (end.size++ < limits_.ragged) {
      End more = fresh;
      ++more.size;
      for (char port = 0; port < 2; ++port) {
        end.nodes[position] = port;
        if (!has_steady_ports(end, end.rhythm, 0)) continue;
        for (char node = port; node < choices_; node += 2) {
          end.nodes[position] = more.nodes[fresh.size] = node;
          answer(end, position, state, more);
        }
      }
    }
  }

  /// Ports never change, so they must be those of some steady nodes from the first.
  [[nodiscard]] bool has_steady_ports(const End& end, Rhythm rhythm, std::size_t from) const {
    return from == end.size || std::ranges::any_of(beyond(bulk_, rhythm), [&](const Steady& next) {
             return next.node % 2 == end.nodes[from] % 2 &&
                    has_steady_ports(end, next.outer, from + 1);
           });
  }

  /// Leaves each end only the first of its arcs that lead on for ever, and follows those.
  void add_cycles(std::map<Rhythm, Half>& halves) {
    arcs_.resize(ends_.size());
    for (std::size_t dropped = 1; dropped > 0;) {
      dropped = 0;
      for (std::size_t end = arcs_.size(); end-- > 0;) {
        dropped += std::erase_if(arcs_[end], [&](const Arc& arc) { return arcs_[arc.to].empty(); });
      }
    }
    std::vector<std::size_t> reached_from(ends_.size(), ends_.size());
    for (std::size_t start = 0; start < ends_.size(); ++start) {
      if (arcs_[start].empty()) continue;
      std::size_t at = start;
      for (; reached_from[at] == ends_.size(); at = arcs_[at][0].to) reached_from[at] = start;
      if (reached_from[at] != start) continue;
      std::vector<std::size_t> cycle{at};
      while (arcs_[cycle.back()][0].to != at) cycle.push_back(arcs_[cycle.back()][0].to);
      std::string word;
      for (const std::size_t end : cycle) word += arcs_[end][0].fresh.word();
      for (const std::size_t end : cycle) {
        const Half half{ends_[end].word(), word};
        Half& known = halves.try_emplace(ends_[end].rhythm, half).first->second;
        if (word.size() < known.word.size()) known = half;
        std::rotate(word.begin(), word.begin() + arcs_[end][0].fresh.size, word.end());
      }
    }
  }

  /// A steady node in front of a half makes another half.
  void add_inward(std::map<Rhythm, Half>& halves) const {
    std::vector<std::pair<Rhythm, std::size_t>> by_outer;
    by_outer.reserve(steady_.size());
    for (const Steady& steady : steady_) by_outer.emplace_back(steady.outer, by_outer.size());
    std::ranges::sort(by_outer);
    std::deque<Rhythm> reached;
    for (const auto& [rhythm, half] : halves) reached.push_back(rhythm);
    for (; !reached.empty(); reached.pop_front()) {
      const Half& rest = halves[reached.front()];
      auto at = std::ranges::lower_bound(by_outer, std::pair(reached.front(), std::size_t{0}));
      for (; at != by_outer.end() && at->first == reached.front(); ++at) {
        const Steady& steady = steady_[at->second];
        if (halves.try_emplace(steady.inner, Half{steady.node + rest.start, rest.word}).second) {
          reached.push_back(steady.inner);
        }
      }
    }
  }

  CodedTable table_;
  const Halves& limits_;
  RhythmCode code_;
  char choices_;
  std::vector<Steady> steady_, bulk_;
  std::vector<End> ends_;
  std::unordered_map<End, std::size_t, EndHash> numbers_;
  std::vector<std::vector<Arc>> arcs_;
};

std::string mirrored(std::string nodes) {
  std::ranges::reverse(nodes);
  for (char& node : nodes) node ^= 1;
  return nodes;
}

/// Takes back up to so many moves, until the agent is in state A, which may occur in no rhythm.
bool rewind(const Table& table, Placement& now, State state, unsigned moves) {
  for (unsigned entry = 0; state != 0 && moves > 0 && entry < table.size(); ++entry) {
    if (!table[entry] || table[entry]->next != state) continue;
    for (const std::size_t from : {now.start - 1, now.start + 1}) {
      if (from >= now.gadget.size() || now.gadget[from].symbol != table[entry]->written) continue;
      const bool goes_right = now.gadget[from].side_of(table[entry]->port) == Side::right;
      if (goes_right != (from < now.start)) continue;
      Placement before{now.gadget, from};
      before.gadget[from].symbol = static_cast<Symbol>(entry % table.symbols());
      if (!rewind(table, before, static_cast<State>(entry / table.symbols()), moves - 1)) continue;
      now = std::move(before);
      return true;
    }
  }
  return state == 0;
}

/// The agent has just crossed into the right half, in that state.
std::optional<Adversary> join(const Table& table, const Half& left, const Half& right,
                              State state) {
  const std::string behind = mirrored(left.start + left.word);
  Placement centre{decode(behind + right.start + right.word), behind.size()};
  if (!rewind(table, centre, state, table.states() - 1)) return std::nullopt;
  return Adversary{decode(mirrored(left.word)), centre.gadget, decode(right.word), centre.start};
}

}  // namespace

Certificate Halves::operator()(const Table& table) const {
  const RhythmCode code(table.states());
  const std::map<Rhythm, Half> halves = HalfSearch(table, *this).run();
  std::multimap<std::size_t, Adversary> joined;
  for (const auto& [rhythm, right] : halves) {
    const auto left = rhythm == silence ? halves.end() : halves.find(code.later(rhythm));
    if (left == halves.end()) continue;
    if (auto adversary = join(table, left->second, right, code.first(rhythm))) {
      const std::size_t words = adversary->left.size() + adversary->right.size();
      joined.emplace(8 * words + adversary->centre.size(), *adversary);
    }
  }
  // Those with words of the same lengths nearly always differ only in where they begin.
  std::set<std::pair<std::size_t, std::size_t>> tried;
  for (auto& [size, adversary] : joined) {
    if (adversary.left.empty() && adversary.right.empty()) {
      return Trap{adversary.centre, adversary.start};
    }
    if (!tried.emplace(adversary.left.size(), adversary.right.size()).second) continue;
    if (adversary.left.empty()) adversary.left.emplace_back();
    if (adversary.right.empty()) adversary.right.emplace_back();
    if (auto bouncer = prove_bouncer(table, adversary, bouncer_nodes)) return *bouncer;
    if (auto claim = contexts > 0 ? prove_return(table, adversary, contexts) : std::nullopt) {
      return *claim;
    }
    if (tried.size() == max_tries) break;
  }
  return Undecided{};
}

}  // namespace dualmem
