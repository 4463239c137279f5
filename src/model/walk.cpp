#include "model/walk.hpp"

namespace dualmem {
namespace {

/// Steps a configuration while it counts the nodes that differ from a reference, so that a
/// comparison takes constant time however long the gadget is.
class Comparison {
 public:
  explicit Comparison(const Configuration& from) : now(from), reference_(from) {}

  bool advance(const Agent& agent) {
    const auto here = static_cast<std::size_t>(now.position);
    const std::size_t differed = differs_at(here);
    if (!step(agent, now)) return false;
    differences_ += differs_at(here) - differed;
    return true;
  }
  [[nodiscard]] bool is_back() const {
    return differences_ == 0 && now.position == reference_.position &&
           now.state == reference_.state;
  }
  void move_reference() {
    reference_ = now;
    differences_ = 0;
  }

  Configuration now;

 private:
  [[nodiscard]] std::size_t differs_at(std::size_t i) const {
    return now.gadget[i].symbol != reference_.gadget[i].symbol ? 1 : 0;
  }

  Configuration reference_;
  std::size_t differences_ = 0;
};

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

Walk walk(const Agent& agent, const Configuration& from, std::uint64_t move_limit) {
  Comparison run(from);
  std::uint64_t moves = 0;
  std::uint64_t reference_time = 0;
  Exploration exploration;
  while (run.now.on_gadget()) {
    if (exploration.ends_with(run.now)) return {Outcome::explores, moves};
    if (moves == move_limit) return {Outcome::unfinished, moves};
    if (!run.advance(agent)) return {Outcome::undefined_entry, moves};
    ++moves;
    if (run.is_back()) {
      const std::uint64_t cycle = moves - reference_time;
      return {Outcome::loops, first_recurrence(agent, from, cycle), cycle};
    }
    if (moves > 2 * reference_time) {
      run.move_reference();
      reference_time = moves;
    }
  }
  return {run.now.position < 0 ? Outcome::exits_left : Outcome::exits_right, moves};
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
