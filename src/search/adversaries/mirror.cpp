// No walk is made twice. A mirror leaves the old walk as it is, so only its continuation is new,
// and a cut changes neither the sequences nor the last symbols of what remains.
#include "search/adversaries/mirror.hpp"

#include <algorithm>
#include <cassert>
#include <iterator>
#include <optional>
#include <utility>

#include "model/notation.hpp"
#include "support/error.hpp"
#include "support/interrupt.hpp"

namespace dualmem {
namespace {

/// A crossing sequence, as its length and a hash. A collision would cost a bad cut and no more,
/// since the gadget is replayed in the end.
struct Sequence {
  std::uint64_t length = 0;
  std::uint64_t hash = 0;

  void append(State state) {
    ++length;
    hash = (hash + state + 1) * 0x9e3779b97f4a7c15;
    hash ^= hash >> 29;
  }
  friend auto operator<=>(const Sequence&, const Sequence&) = default;
};

struct Range {
  std::size_t first = 0;
  std::size_t end = 0;
};

/// A gadget and the walk on it so far. Edge i is to the left of node i.
struct Course {
  Placement placement;
  Configuration now;
  std::vector<Sequence> edges;

  [[nodiscard]] std::size_t nodes() const { return placement.gadget.size(); }
  [[nodiscard]] std::uint64_t moves() const {
    std::uint64_t sum = 0;
    for (const Sequence& edge : edges) sum += edge.length;
    return sum;
  }
};

void walk_on(const Table& table, Course& course, std::uint64_t moves) {
  Configuration& now = course.now;
  for (; moves > 0 && now.on_gadget(); --moves) {
    if (moves % (1U << 22U) == 0) allow_interrupt();
    const std::int64_t from = now.position;
    if (!step(table, now)) return;
    course.edges[static_cast<std::size_t>(std::max(from, now.position))].append(now.state);
  }
}

/// Puts a node under the agent, which has just stepped off, and beyond it the mirror image of the
/// gadget as it now reads. Returns the new nodes.
Range add_mirror_image(Course& course) {
  const bool on_left = course.now.position < 0;
  const std::size_t old_nodes = course.nodes();
  Gadget image = mirror_image(course.now.gadget);
  image.insert(on_left ? image.end() : image.begin(), Node{});
  for (Gadget* gadget : {&course.placement.gadget, &course.now.gadget}) {
    gadget->insert(on_left ? gadget->begin() : gadget->end(), image.begin(), image.end());
  }
  course.edges.insert(on_left ? course.edges.begin() : course.edges.end(), image.size(), {});
  course.now.position = static_cast<std::int64_t>(old_nodes);
  if (!on_left) return {old_nodes, course.nodes()};
  course.placement.start += image.size();
  return {0, image.size()};
}

/// Adds the cuts after which no two of these edges have the same sequence, from right to left.
void find_cuts(const std::vector<Sequence>& edges, Range side, std::vector<Range>& cuts) {
  std::vector<std::pair<Sequence, std::size_t>> sorted;
  sorted.reserve(side.end - side.first);
  for (std::size_t i = side.first; i < side.end; ++i) sorted.emplace_back(edges[i], i);
  std::ranges::sort(sorted);
  std::vector<std::size_t> leftmost_alike(side.end);
  for (std::size_t i = 0; i < sorted.size(); ++i) {
    const bool repeats = i > 0 && sorted[i].first == sorted[i - 1].first;
    leftmost_alike[sorted[i].second] =
        repeats ? leftmost_alike[sorted[i - 1].second] : sorted[i].second;
  }
  for (std::size_t end = side.end; end > side.first; end = leftmost_alike[end - 1]) {
    if (leftmost_alike[end - 1] < end - 1) cuts.push_back({leftmost_alike[end - 1], end - 1});
  }
}

/// From right to left, so that each leaves the numbers of the later ones as they are.
std::vector<Range> find_cuts(const Course& course) {
  std::vector<Range> cuts;
  find_cuts(course.edges, {course.placement.start + 1, course.edges.size()}, cuts);
  find_cuts(course.edges, {0, course.placement.start + 1}, cuts);
  return cuts;
}

std::vector<Range> unvisited_ends(const Course& course) {
  const std::size_t start = course.placement.start;
  Range visited{start, start + 1};
  while (visited.first > 0 && course.edges[visited.first].length > 0) --visited.first;
  while (visited.end < course.nodes() && course.edges[visited.end].length > 0) ++visited.end;
  std::vector<Range> ends;
  if (visited.end < course.nodes()) ends.push_back({visited.end, course.nodes()});
  if (visited.first > 0) ends.push_back({0, visited.first});
  return ends;
}

template <typename T>
void erase(std::vector<T>& items, Range range) {
  items.erase(items.begin() + static_cast<std::ptrdiff_t>(range.first),
              items.begin() + static_cast<std::ptrdiff_t>(range.end));
}

void erase(Course& course, Range range) {
  const std::size_t count = range.end - range.first;
  if (range.end <= course.placement.start) course.placement.start -= count;
  if (std::cmp_less_equal(range.end, course.now.position)) {
    course.now.position -= static_cast<std::int64_t>(count);
  }
  erase(course.placement.gadget, range);
  erase(course.now.gadget, range);
  erase(course.edges, range);
}

/// One mirror, and the cuts that follow it.
struct Round {
  Course course;
  bool is_held = false;  ///< The agent loops, or stays for longer than the goal.
  std::size_t cuts = 0;
  std::vector<MirrorStep> steps;
};

Round play_round(const Table& table, const Course& before, std::uint64_t goal, bool keep_steps) {
  Round round{.course = before};
  Course& course = round.course;
  const auto record = [&](MirrorStep::Kind kind, Range range) {
    if (keep_steps) round.steps.push_back({kind, course.placement, range.first, range.end});
  };
  const Range added = add_mirror_image(course);
  // The path is symmetric about the agent, so one trial tells the walk for both ways of its ports.
  const Walk trial = walk(table, course.now, goal - before.moves());
  round.is_held = !trial.has_left();
  if (trial.outcome == (added.first == 0 ? Outcome::exits_left : Outcome::exits_right)) {
    course.placement.gadget[before.nodes()].port_zero = opposite(Node{}.port_zero);
    course.now.gadget[before.nodes()] = course.placement.gadget[before.nodes()];
  }
  walk_on(table, course, trial.moves);
  record(MirrorStep::Kind::mirror, added);
  for (const Range range : round.is_held ? unvisited_ends(course) : find_cuts(course)) {
    erase(course, range);
    record(round.is_held ? MirrorStep::Kind::trim : MirrorStep::Kind::cut, range);
    if (!round.is_held) ++round.cuts;
  }
  return round;
}

}  // namespace

MirrorGuarantee mirror_guarantee(unsigned states, std::size_t nodes) {
  MirrorGuarantee guarantee{.states = std::max(states, 2U), .nodes = nodes};
  for (std::size_t room = nodes / 8; room >= guarantee.states; room /= guarantee.states) {
    ++guarantee.length;
  }
  guarantee.moves = guarantee.length * nodes / 4;
  return guarantee;
}

MirrorResult mirror_and_cut(const Table& table, const MirrorOptions& options) {
  assert(options.nodes > 0 && options.wanted_moves > 0);
  if (table.table_class().memory == Memory::clean) {
    throw InputError("a mirror copies what the agent has written, so it needs dirty memory");
  }
  if (const std::optional<unsigned> gap = first_reachable_gap(table); gap && !table.stops) {
    throw InputError("table {}, entry {}: the mirror's gadget depends on it; define it",
                     short_name(table), *gap + 1);
  }
  MirrorResult result{.guarantee = mirror_guarantee(table.states(), options.nodes)};
  const std::uint64_t goal = std::max(options.wanted_moves, result.guarantee.moves);
  const Placement one_node{{Node{}}, 0};
  Course course{one_node, initial_configuration(one_node), std::vector<Sequence>(2)};
  walk_on(table, course, 1);
  if (options.keep_steps) result.steps.push_back({MirrorStep::Kind::start, one_node, 0, 1});
  // This only bounds the time: each mirror adds a visit, so that many meet the guarantee too.
  const std::uint64_t most_mirrors = 4 * options.nodes + result.guarantee.moves;
  std::uint64_t done = 0;
  for (bool is_held = course.now.on_gadget(); !is_held && result.mirrors < most_mirrors;) {
    Round round = play_round(table, course, goal, options.keep_steps);
    // Then 2m + 1 > N, and the gadget before this round is the one that the proof ends with.
    if (round.course.nodes() > options.nodes) break;
    course = std::move(round.course);
    is_held = round.is_held;
    ++result.mirrors;
    result.cuts += round.cuts;
    std::ranges::move(round.steps, std::back_inserter(result.steps));
    // The walks of most tables grow with the square of the nodes.
    done = std::max<std::uint64_t>(done, course.nodes() * course.nodes());
    if (options.progress) options.progress(done, options.nodes * options.nodes);
  }
  result.placement = course.placement;
  if (walk(table, result.placement, result.guarantee.moves).has_left()) {
    throw Rejection("the mirror-and-cut gadget of {} fails its replay", short_name(table));
  }
  return result;
}

}  // namespace dualmem
