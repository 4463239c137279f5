#include "model/walk.hpp"

namespace dualmem {
namespace {

/// Steps a configuration while it counts the nodes that differ from a reference, so that a
/// comparison takes constant time however long the gadget is.
class Comparison {
 public:
  explicit Comparison(const Configuration& from) : now(from), reference_(from) {}

  bool advance(const Table& table) {
    const auto here = static_cast<std::size_t>(now.position);
    const std::size_t differed = differs_at(here);
    if (!step(table, now)) return false;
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

std::uint64_t first_recurrence(const Table& table, Configuration behind, std::uint64_t cycle) {
  Configuration ahead = behind;
  for (std::uint64_t i = 0; i < cycle; ++i) step(table, ahead);
  std::uint64_t moves = cycle;
  for (; ahead != behind; ++moves) {
    step(table, ahead);
    step(table, behind);
  }
  return moves;
}

}  // namespace

Walk walk(const Table& table, const Configuration& from, std::uint64_t move_limit) {
  Comparison run(from);
  std::uint64_t moves = 0;
  std::uint64_t reference_time = 0;
  while (run.now.on_gadget()) {
    if (moves == move_limit) return {Outcome::unfinished, moves};
    if (!run.advance(table)) return {Outcome::undefined_entry, moves};
    ++moves;
    if (run.is_back()) {
      const std::uint64_t cycle = moves - reference_time;
      return {Outcome::loops, first_recurrence(table, from, cycle), cycle};
    }
    if (moves > 2 * reference_time) {
      run.move_reference();
      reference_time = moves;
    }
  }
  return {run.now.position < 0 ? Outcome::exits_left : Outcome::exits_right, moves};
}

Walk walk(const Table& table, const Placement& placement, std::uint64_t move_limit) {
  return walk(table, initial_configuration(placement), move_limit);
}

std::vector<Configuration> trace(const Table& table, Configuration from, std::uint64_t moves) {
  std::vector<Configuration> configurations{from};
  while (configurations.size() <= moves && from.on_gadget() && step(table, from)) {
    configurations.push_back(from);
  }
  return configurations;
}

}  // namespace dualmem
