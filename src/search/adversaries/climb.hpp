// Hill climbing on runs of like nodes. A path is changed at random, mostly by painting one run, and
// the change stays unless the walk gets shorter. Long walks allow few trials, so each size begins
// with the best path of about half its size, stretched.
//
// The slowest path of a small size need not be the one whose cost grows fastest. So paths of just
// two runs are stretched along too, and those whose walks grow the most are kept.
#pragma once

#include <map>

#include "model/walk.hpp"

namespace dualmem {

struct WalkedPlacement {
  Placement placement;
  Walk walk;

  /// A walk that fails is the slowest of all, and one that meets an undefined entry the fastest.
  [[nodiscard]] bool is_slower_than(const WalkedPlacement& other) const;
};

/// What it finds for a size depends on nothing that it was asked before.
class Climber {
 public:
  /// Each size gets about `effort` moves, and each walk at most `move_limit`.
  Climber(Agent agent, std::uint64_t seed, std::uint64_t effort, std::uint64_t move_limit)
      : agent_(std::move(agent)), seed_(seed), effort_(effort), move_limit_(move_limit) {}

  /// A gadget of so many nodes, or for a whole algorithm a path.
  const WalkedPlacement& slowest(std::size_t nodes) { return level(nodes).best; }
  /// Paths of two runs that meet at the start, those that grow the most first.
  const std::vector<WalkedPlacement>& two_runs(std::size_t nodes) { return level(nodes).two_runs; }

 private:
  struct Level {
    WalkedPlacement best;
    std::vector<WalkedPlacement> two_runs;
  };
  class Ascent;

  const Level& level(std::size_t nodes);

  Agent agent_;
  std::uint64_t seed_, effort_, move_limit_;
  std::map<std::size_t, Level> levels_;
};

}  // namespace dualmem
