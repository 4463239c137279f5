#include "search/bouncer/bouncer.hpp"

#include <algorithm>

#include "search/bouncer/phase.hpp"

namespace dualmem {
namespace {

constexpr std::size_t max_brackets = 8;

/// The walk at a moment when the agent steps on a fresh node.
struct Snapshot {
  std::int64_t moves, first, end;
  State state;
  Side side;
  std::size_t stored_at;
};

/// Finds a formula whose F(0), F(1) and F(2) are three given words, by depth-first search.
class FormulaFit {
 public:
  explicit FormulaFit(const std::array<CodesView, 3>& words)
      : words_(words),
        growth_(words[1].size() - words[0].size()),
        tried_((words[0].size() + 1) * (growth_ + 1)) {}

  std::optional<Formula> fit() {
    if (!match(0, 0)) return std::nullopt;
    Formula formula;
    std::size_t wall = 0;
    for (const auto& [place, word] : brackets_) {
      formula.walls.push_back(decode(words_[0].substr(wall, place - wall)));
      formula.repeated.push_back(decode(word));
      wall = place;
    }
    formula.walls.push_back(decode(words_[0].substr(wall)));
    return formula;
  }

 private:
  /// So far the walls have `fixed` nodes and the brackets `repeated`.
  bool match(std::size_t fixed, std::size_t repeated) {
    if (fixed == words_[0].size() && repeated == growth_) return true;
    const std::size_t key = fixed * (growth_ + 1) + repeated;
    if (tried_[key]) return false;
    tried_[key] = true;
    const CodesView once = words_[1].substr(fixed + repeated);
    const CodesView twice = words_[2].substr(fixed + 2 * repeated);
    if (fixed < words_[0].size() && words_[0][fixed] == once[0] && once[0] == twice[0] &&
        match(fixed + 1, repeated)) {
      return true;
    }
    if (brackets_.size() == max_brackets) return false;
    for (std::size_t length = growth_ - repeated; length > 0; --length) {
      const CodesView word = once.substr(0, length);
      if (!twice.starts_with(word) || twice.substr(length, length) != word) continue;
      brackets_.emplace_back(fixed, word);
      if (match(fixed, repeated + length)) return true;
      brackets_.pop_back();
    }
    return false;
  }

  std::array<CodesView, 3> words_;
  std::size_t growth_;
  std::vector<bool> tried_;
  std::vector<std::pair<std::size_t, CodesView>> brackets_;
};

/// Whether four snapshots could be the ends of three phases in a row.
bool are_phases(const Adversary& adversary, const Snapshot& a, const Snapshot& b, const Snapshot& c,
                const Snapshot& d) {
  const std::int64_t slope = c.moves - 2 * b.moves + a.moves;
  if (slope <= 0 || d.moves - 2 * c.moves + b.moves != slope) return false;
  const std::int64_t left = a.first - b.first;
  return a.state == b.state && b.state == c.state && a.side == b.side && b.side == c.side &&
         b.first - c.first == left && c.first - d.first == left &&
         left % static_cast<std::int64_t>(adversary.left.size()) == 0 &&
         (b.end - a.end) % static_cast<std::int64_t>(adversary.right.size()) == 0;
}

/// A side that does not grow needs no word, and the centre need not reach past the visited nodes.
std::optional<Adversary> covered_by(Adversary adversary, const Snapshot& base, const Snapshot& next,
                                    std::int64_t& first) {
  const auto width = static_cast<std::int64_t>(adversary.centre.size());
  const bool grows_left = next.first != base.first;
  const bool grows_right = next.end != base.end;
  if ((grows_left && base.first > 0) || (grows_right && base.end < width)) return std::nullopt;
  const std::int64_t from = std::max<std::int64_t>(base.first, 0);
  adversary.centre = adversary.slice(from, std::min(base.end, width));
  adversary.start -= static_cast<std::size_t>(from);
  first = base.first - from;
  return adversary;
}

std::optional<Bouncer> prove_phase(const CodedTable& agent, const Adversary& adversary,
                                   const std::array<Snapshot, 3>& ends, CodesView stored) {
  std::int64_t first = 0;
  std::optional<Adversary> trimmed = covered_by(adversary, ends[0], ends[1], first);
  if (!trimmed) return std::nullopt;
  const auto nodes = [&](const Snapshot& end) {
    return stored.substr(end.stored_at, static_cast<std::size_t>(end.end - end.first));
  };
  std::optional<Formula> formula =
      FormulaFit({nodes(ends[0]), nodes(ends[1]), nodes(ends[2])}).fit();
  if (!formula) return std::nullopt;
  Bouncer bouncer{
      .adversary = std::move(*trimmed),
      .first_moves = static_cast<std::uint64_t>(ends[0].moves),
      .formula = std::move(*formula),
      .side = ends[0].side,
      .state = ends[0].state,
      .slope = static_cast<std::uint64_t>(ends[2].moves - 2 * ends[1].moves + ends[0].moves),
      .offset = static_cast<std::uint64_t>(ends[1].moves - ends[0].moves)};
  std::optional<std::vector<std::size_t>> contexts = find_contexts(agent, bouncer, first);
  if (!contexts) return std::nullopt;
  bouncer.contexts = std::move(*contexts);
  return bouncer;
}

}  // namespace

std::optional<Bouncer> prove_bouncer(const CodedTable& agent, const Adversary& adversary,
                                     std::size_t max_nodes, State first_state) {
  Visit visit(agent, adversary, max_nodes, first_state);
  std::vector<Snapshot> snapshots;
  snapshots.reserve(max_nodes);
  Codes stored;
  stored.reserve(8 * max_nodes);
  // What is much slower than the usual bouncer is nearly always cubic or a counter.
  const auto move_limit = [&] {
    return (snapshots.size() + 4) * (snapshots.size() + 4) * max_nodes / 24;
  };
  while (visit.add_node(move_limit())) {
    snapshots.push_back({static_cast<std::int64_t>(visit.moves()), visit.first(), visit.end(),
                         visit.state(), visit.side(), stored.size()});
    stored += visit.nodes();
    const std::size_t last = snapshots.size() - 1;
    for (std::size_t growth = 1; 3 * growth <= last; ++growth) {
      const Snapshot& a = snapshots[last - 3 * growth];
      const Snapshot& b = snapshots[last - 2 * growth];
      const Snapshot& c = snapshots[last - growth];
      if (!are_phases(adversary, a, b, c, snapshots[last])) continue;
      if (auto bouncer = prove_phase(agent, adversary, {a, b, c}, stored)) return bouncer;
    }
  }
  return std::nullopt;
}

}  // namespace dualmem
