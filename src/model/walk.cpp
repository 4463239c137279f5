#include "model/walk.hpp"

#include "support/interrupt.hpp"

namespace dualmem {
namespace {

constexpr std::uint64_t moves_between_polls = 1U << 22U;

/// A path is explored once both of its endpoints have been visited.
class Exploration {
 public:
  [[nodiscard]] bool ends_with(const Configuration& now) {
    if (now.node().is_endpoint) (now.position == 0 ? left_ : right_) = true;
    return left_ && right_;
  }

 private:
  bool left_ = false;
  bool right_ = false;
};

std::uint64_t first_recurrence(const Agent& agent, Configuration behind, std::uint64_t cycle) {
  Configuration ahead = behind;
  for (std::uint64_t i = 0; i < cycle; ++i) step(agent, ahead);
  std::uint64_t moves = cycle;
  for (; ahead != behind; ++moves) {
    step(agent, ahead);
    step(agent, behind);
  }
  return moves;
}

}  // namespace

Walk walk_on(const Agent& agent, Configuration& now, std::uint64_t move_limit) {
  // The nodes that differ from the reference are counted, so a comparison takes constant time.
  Configuration reference = now;
  std::uint64_t reference_time = 0;
  std::size_t differences = 0;
  Exploration exploration;
  std::uint64_t moves = 0;
  std::uint64_t next_pause = 0;
  while (now.on_gadget()) {
    if (exploration.ends_with(now)) return {Outcome::explores, moves};
    if (moves == next_pause) {
      if (moves == move_limit) return {Outcome::unfinished, moves};
      allow_interrupt();
      next_pause = std::min(moves + moves_between_polls, move_limit);
    }
    const auto here = static_cast<std::size_t>(now.position);
    const Symbol before = now.gadget[here].symbol;
    if (!step(agent, now)) {
      return {agent.table.stops ? Outcome::stops_early : Outcome::undefined_entry, moves};
    }
    ++moves;
    const Symbol saved = reference.gadget[here].symbol;
    differences += now.gadget[here].symbol != saved ? 1 : 0;
    differences -= before != saved ? 1 : 0;
    if (differences == 0 && now.position == reference.position && now.state == reference.state) {
      return {Outcome::loops, moves, moves - reference_time};
    }
    if (moves > 2 * reference_time) {
      reference = now;
      reference_time = moves;
      differences = 0;
    }
  }
  return {now.position < 0 ? Outcome::exits_left : Outcome::exits_right, moves};
}

Walk walk(const Agent& agent, const Configuration& from, std::uint64_t move_limit) {
  Configuration now = from;
  Walk result = walk_on(agent, now, move_limit);
  if (result.outcome == Outcome::loops) {
    result.moves = first_recurrence(agent, from, result.cycle_length);
  }
  return result;
}

Walk walk(const Agent& agent, const Placement& placement, std::uint64_t move_limit) {
  return walk(agent, initial_configuration(placement), move_limit);
}

std::vector<Configuration> trace(const Agent& agent, Configuration from, std::uint64_t moves) {
  std::vector<Configuration> configurations{from};
  Exploration exploration;
  while (configurations.size() <= moves && from.on_gadget() && !exploration.ends_with(from) &&
         step(agent, from)) {
    configurations.push_back(from);
  }
  return configurations;
}

}  // namespace dualmem
