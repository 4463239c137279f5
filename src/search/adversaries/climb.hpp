// Hill climbing on runs of like nodes. A path is changed at random, mostly by painting one run, and
// the change stays unless the walk gets shorter. Long walks allow few trials, so each size begins
// with the best path of about half its size, stretched.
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
  const WalkedPlacement& slowest(std::size_t nodes);

 private:
  Agent agent_;
  std::uint64_t seed_, effort_, move_limit_;
  std::map<std::size_t, WalkedPlacement> found_;
};

}  // namespace dualmem
