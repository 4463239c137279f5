#include "search/kernel/plain_frontier.hpp"

#include <algorithm>
#include <map>
#include <utility>

namespace dualmem {
namespace {

/// Making and keeping a walk takes about as long as so many moves, and one for each of its nodes.
constexpr std::uint64_t work_of_a_walk = 60;

/// Puts a node under the agent.
PlainWalk with_node(PlainWalk walk, Node node) {
  const bool on_left = walk.now.position < 0;
  for (Gadget* nodes : {&walk.first.gadget, &walk.now.gadget}) {
    nodes->insert(on_left ? nodes->begin() : nodes->end(), node);
  }
  if (on_left) {
    ++walk.first.start;
    walk.now.position = 0;
  }
  return walk;
}

}  // namespace

PlainFrontier::PlainFrontier(const Agent& agent, std::uint64_t move_limit, std::size_t width)
    : agent_(agent),
      fresh_nodes_(fresh_nodes(agent.table)),
      move_limit_(move_limit),
      width_(width),
      walks_(1) {
  // The agent may also start on the endpoint. A trap there is that of trap_on_endpoint.
  static_cast<void>(meet_endpoints());
}

std::optional<Trap> PlainFrontier::advance() {
  ++nodes_;
  places_.clear();
  if (std::optional<Trap> trap = extend(std::exchange(walks_, {}), fresh_nodes_)) return trap;
  narrow();
  if (std::optional<Trap> trap = meet_endpoints()) return trap;
  narrow();
  return std::nullopt;
}

std::size_t PlainFrontier::children() const {
  constexpr std::size_t times_dearer = 4;
  // About half of the children that have no endpoint step off to the right, and meet each.
  const auto with_endpoint =
      static_cast<std::size_t>(std::ranges::count_if(walks_, &PlainWalk::has_endpoint));
  const std::size_t meetings = (walks_.size() - with_endpoint) * fresh_endpoints(agent_).size() / 2;
  return times_dearer * (walks_.size() + meetings) * fresh_nodes_.size();
}

std::optional<Trap> PlainFrontier::meet_endpoints() {
  if (!agent_.endpoints) return std::nullopt;
  std::vector<PlainWalk> parents;
  for (const PlainWalk& walk : walks_) {
    if (walk.now.position >= 0) parents.push_back(walk);
  }
  return extend(parents, fresh_endpoints(agent_));
}

std::optional<Trap> PlainFrontier::extend(const std::vector<PlainWalk>& parents,
                                          const Gadget& choices) {
  for (const PlainWalk& parent : parents) {
    for (const Node node : choices) {
      PlainWalk child = with_node(parent, node);
      const Walk rest = walk_on(agent_, child.now, move_limit_ - child.moves);
      child.moves += rest.moves;
      work_ += rest.moves + work_of_a_walk + nodes_;
      if (rest.has_failed()) return child.first;
      if (rest.has_left()) {
        keep(std::move(child));
      } else if (rest.outcome == Outcome::unfinished) {
        hit_move_limit_ = true;
      } else if (!undefined_) {
        const Node read = child.now.node();
        undefined_ = {agent_.table.index(child.now.state, read.symbol), read.is_endpoint};
      }
    }
  }
  return std::nullopt;
}

void PlainFrontier::keep(PlainWalk walk) {
  Codes key = encode(walk.now.gadget);
  key += {walk.now.state, walk.now.position < 0 ? u'L' : u'R'};
  const auto [place, is_new] = places_.try_emplace(std::move(key), walks_.size());
  if (is_new) {
    walks_.push_back(std::move(walk));
  } else if (walk.moves > walks_[place->second].moves) {
    walks_[place->second] = std::move(walk);
  }
}

void PlainFrontier::narrow() {
  if (walks_.size() <= width_) return;
  keep_slowest(walks_.size());
  std::array<std::size_t, 2> kept{};
  std::erase_if(walks_, [&](const PlainWalk& walk) {
    return ++kept.at(walk.has_endpoint() ? 1 : 0) > width_;
  });
}

void PlainFrontier::keep_those_with_endpoint() {
  std::erase_if(walks_, [](const PlainWalk& walk) { return !walk.has_endpoint(); });
  places_.clear();
}

void PlainFrontier::keep_slowest(std::size_t count) {
  // Equally slow walks keep their order, so the result is the same with every standard library.
  std::multimap<std::uint64_t, PlainWalk, std::greater<>> by_moves;
  for (PlainWalk& walk : walks_) by_moves.emplace(walk.moves, std::move(walk));
  walks_.clear();
  for (auto& [moves, walk] : by_moves) {
    if (walks_.size() < count) walks_.push_back(std::move(walk));
  }
  places_.clear();
}

}  // namespace dualmem
