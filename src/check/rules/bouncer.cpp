// A bouncer: the agent reaches F(0), and goes from F(j) to F(j + 1) in slope * j + offset moves.
// For a whole algorithm a second leg may follow; docs/proofs/whole-algorithms.md explains both
// kinds.
#include <cassert>

#include "check/rules/formula.hpp"
#include "check/rules/rules.hpp"

namespace dualmem::check {
namespace {

/// The agent stands between two formulas and is about to read the nearest node on the side faced.
class SymbolicWalk {
 public:
  SymbolicWalk(const Table& table, const Adversary& path, unsigned first_state)
      : adversary(path), fresh{path.start - 1, path.start}, state(first_state), table_(table) {}

  [[nodiscard]] bool faces_bracket() {
    return sides[facing].has_bracket() && !sides[facing].expose_node();
  }

  /// Needs not faces_bracket().
  void move() {
    budget_.spend();
    Node node = 0;
    if (sides[facing].expose_node()) {
      node = sides[facing].take_node();
    } else {
      node = adversary.at(fresh[facing]);
      fresh[facing] += direction(facing);
    }
    facing = near != nullptr && is_endpoint(node) ? go_in_and_back() : table_.move(state, node);
    sides[1 - facing].put_node(node);
  }

  /// Turns c (w) into (w') c, and returns the moves for each copy of w. Needs faces_bracket().
  std::uint64_t shift(std::uint64_t context_nodes) {
    Formula& behind = sides[1 - facing];
    Word context;
    while (context.size() < context_nodes) {
      budget_.spend();
      if (!behind.expose_node()) reject("a shift's context is longer than the nodes behind");
      context += behind.take_node();
    }
    std::reverse(context.begin(), context.end());
    const Word bracket = sides[facing].take_bracket();
    Word nodes = context + Word(bracket.rbegin(), bracket.rend());  // In the order of travel.
    unsigned inner_state = state;
    std::uint64_t moves = 0;
    for (std::size_t place = context.size(); place < nodes.size(); ++moves) {
      budget_.spend();
      const bool onwards = table_.move(inner_state, nodes[place]) == facing;
      if (!onwards && place == 0) reject("the agent leaves a shift by the near end");
      place = onwards ? place + 1 : place - 1;
    }
    if (inner_state != state) reject("a shift changes the state");
    if (!nodes.ends_with(context)) reject("a shift changes its context");
    behind.put_bracket(nodes.substr(0, nodes.size() - context.size()), context);
    return moves;
  }

  void require_at(const Formula& formula, unsigned side, unsigned expected_state,
                  const std::string& name) const {
    if (facing != side || !sides[side].empty()) reject("the agent is not at the end of " + name);
    if (state != expected_state) reject("the agent is in the wrong state at " + name);
    if (sides[1 - side].spelling() != formula.spelling()) reject("the nodes do not spell " + name);
  }

  [[nodiscard]] Word near_nodes() const {
    return near == nullptr ? Word() : near->sides[right].spelling();
  }

  const Adversary& adversary;
  std::array<Formula, 2> sides;
  std::array<std::int64_t, 2> fresh;  ///< For j = 0, the nearest unvisited position on each side.
  unsigned facing = right;
  unsigned state;
  /// If set, the endpoint stands for the nodes on the right of that walk, whose j is another.
  SymbolicWalk* near = nullptr;
  std::uint64_t toll = 0;  ///< The moves made there, for each of its j.

 private:
  /// Walks on the near nodes until the agent steps off them to the left.
  unsigned go_in_and_back() {
    near->state = state;
    near->facing = right;
    while (near->facing == right || !near->sides[left].empty()) {
      if (near->faces_bracket()) {
        toll += near->shift(0);
      } else {
        near->move();
      }
    }
    state = near->state;
    return left;
  }

  const Table& table_;
  Budget budget_;
};

unsigned parse_side(std::string_view word) {
  if (word != "LEFT" && word != "RIGHT") malformed(quote(word) + " is neither left nor right");
  return word == "LEFT" ? left : right;
}

/// Makes `offset` single moves with the shifts between them, and returns the shifts' cost.
std::uint64_t run_phase(SymbolicWalk& walk, std::string_view shifts, std::uint64_t offset) {
  if (shifts.back() == ',') malformed("the list of shifts ends in a comma");
  std::uint64_t cost = 0;
  for (std::uint64_t moves = 0;; ++moves) {
    while (walk.faces_bracket()) {
      if (shifts.empty()) reject("the phase needs more shifts than are listed");
      cost += walk.shift(parse_number(cut(shifts, ','), max_nodes));
    }
    if (moves == offset) break;
    walk.move();
  }
  if (!shifts.empty()) reject("the phase needs fewer shifts than are listed");
  return cost;
}

/// What a line claims: the agent is at F(0) after `first_moves`, and each phase leads from F(j) to
/// F(j + 1) in slope * j + offset moves. It is then at the end `side` of the formula, in `state`.
struct Leg {
  std::uint64_t first_moves;
  Formula formula;
  unsigned side;
  unsigned state;
  std::string_view shifts;
  std::uint64_t slope;
  std::uint64_t offset;
};

/// What is proved of phase j: it adds `growth` nodes, and takes slope * j + O(1) moves. Beyond a
/// first leg it takes `toll` more for each phase of that leg.
struct Cost {
  std::int64_t growth;
  std::int64_t slope;
  std::int64_t toll;
};

Leg read_leg(const Table& table, Line& line) {
  line.keyword("AFTER");
  const std::uint64_t first_moves = line.number("the moves to F(0)");
  const std::string_view formula_text = line.word("the formula");
  const unsigned side = parse_side(line.word("the side"));
  Formula formula(formula_text, table, side);
  const unsigned state = parse_state(line.word("the state"), table);
  line.keyword("SHIFTS");
  const std::string_view shifts = line.word("the shifts");
  line.keyword("COST");
  const std::uint64_t slope = line.number("the cost for each j");
  const std::uint64_t offset = line.number("the fixed cost");
  if (table.endpoints == nullptr) line.finish();  // Only a whole algorithm has a second leg.
  if (!formula.has_bracket()) reject("the formula has no repeated word");
  if (slope == 0) reject("a phase's cost does not grow");
  return {first_moves, std::move(formula), side, state, shifts, slope, offset};
}

Cost check_leg(SymbolicWalk& walk, const Leg& leg) {
  const Adversary& adversary = walk.adversary;
  // The base of the induction.
  for (std::uint64_t i = 0; i < leg.first_moves; ++i) walk.move();
  walk.require_at(leg.formula.without_brackets(), leg.side, leg.state, "F(0)");
  const std::array<std::int64_t, 2> before = walk.fresh;
  if (adversary.in_centre(before[left]) || adversary.in_centre(before[right])) {
    reject("F(0) does not cover the centre");
  }

  // Its step, which must leave all else as it was.
  walk.sides[1 - leg.side] = leg.formula;
  walk.toll = 0;
  const Word near_before = walk.near_nodes();
  if (run_phase(walk, leg.shifts, leg.offset) != leg.slope) {
    reject("the shifts do not cost what is claimed");
  }
  walk.require_at(leg.formula.successor(), leg.side, leg.state, "F(j+1)");
  if (walk.near_nodes() != near_before) reject("a phase changes the nodes of the first leg");
  for (const unsigned end : {left, right}) {
    if (adversary.phase(walk.fresh[end]) != adversary.phase(before[end])) {
      reject("the background is in another phase at F(j+1) than at F(j)");
    }
  }

  const std::int64_t growth =
      (walk.fresh[right] - before[right]) + (before[left] - walk.fresh[left]);
  assert(growth >= 1 && growth <= std::int64_t{max_nodes});  // One copy of each bracket.
  return {.growth = growth,
          .slope = static_cast<std::int64_t>(leg.slope),
          .toll = static_cast<std::int64_t>(walk.toll)};
}

/// The agent steps from x (u) y onto a tail. But for x, that is the adversary (u) y tail.
Cost check_way_back(const Table& table, const Leg& first, Line& line) {
  const Word tail = parse_fresh_word(line.word("the nodes up to the endpoint"), table);
  if (!is_endpoint(tail.back())) reject("the second leg has no endpoint");
  if (first.side != right) reject("the first leg does not lead to the right");
  if (first.formula.brackets().size() != 1) reject("the first leg has more than one repeated word");
  const Word& u = first.formula.brackets()[0];
  const Word& y = first.formula.walls()[1];
  const Word outwards(u.rbegin(), u.rend());
  const Adversary rest{.words = {outwards, outwards}, .centre = y + tail, .start = std::ssize(y)};
  SymbolicWalk walk(table, rest, first.state);
  return check_leg(walk, read_leg(table, line));
}

/// The agent steps off F(j) to the left, onto another adversary whose endpoint stands for F(j).
Cost check_way_beyond(const Table& table, const Adversary& first_adversary, const Leg& first,
                      Line& line) {
  if (!is_endpoint(first_adversary.centre.back())) reject("the first leg has no endpoint");
  const Adversary rest = line.adversary(table);
  if (!is_endpoint(rest.centre.back()) || rest.start != rest.width() - 2) {
    reject("the second leg does not start next to the first");
  }
  SymbolicWalk near(table, first_adversary, first.state);
  near.sides[right] = first.formula;
  const Table no_entries(table.states, table.symbols);  // So no shift can read that endpoint.
  Table inner = table;
  inner.endpoints = &no_entries;
  SymbolicWalk walk(inner, rest, first.state);
  walk.near = &near;
  return check_leg(walk, read_leg(table, line));
}

/// Of `all` parts of the path, so many are the nodes of each leg.
struct Shares {
  std::int64_t first, second, all;
};

Shares read_shares(Line& line) {
  constexpr std::uint64_t max_parts = 16;  // With the limits on growth and steps: no overflow.
  std::string_view parts = line.word("the first leg's share");
  const auto first = static_cast<std::int64_t>(parse_number(cut(parts, '/'), max_parts));
  const auto all = static_cast<std::int64_t>(parse_number(parts, max_parts));
  if (first == 0 || first >= all) reject("the first leg's share is not between 0 and 1");
  return {.first = first, .second = all - first, .all = all};
}

/// On a path of `nodes` nodes the first leg has j phases, and the second has i.
Ratio coefficient(const Cost& first, const Cost& second, const Shares& shares) {
  const std::int64_t nodes = shares.all * first.growth * second.growth;
  const std::int64_t j = shares.first * second.growth;
  const std::int64_t i = shares.second * first.growth;
  return {first.slope * j * j + second.slope * i * i + 2 * second.toll * i * j, 2 * nodes * nodes};
}

}  // namespace

Ratio check_bouncer(const Table& table, Line& line) {
  const Adversary adversary = line.adversary(table);
  const Leg leg = read_leg(table, line);
  SymbolicWalk walk(table, adversary, /*first_state=*/0);
  const Cost first = check_leg(walk, leg);
  if (line.at_end()) return {first.slope, 2 * first.growth * first.growth};

  const bool goes_beyond = line.rest().starts_with("BEYOND");
  line.keyword(goes_beyond ? "BEYOND" : "THEN");
  constexpr Shares there_and_back{.first = 1, .second = 1, .all = 1};
  const Shares shares = goes_beyond ? read_shares(line) : there_and_back;
  const Cost second = goes_beyond ? check_way_beyond(table, adversary, leg, line)
                                  : check_way_back(table, leg, line);
  line.finish();
  return coefficient(first, second, shares);
}

}  // namespace dualmem::check
