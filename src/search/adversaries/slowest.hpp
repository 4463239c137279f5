// The worst case on a given size: exact where exhaustive search is quick, and otherwise the slowest
// walk that any adversary finds. Work is counted in moves, never in time, so results repeat.
#pragma once

#include <string_view>

#include "certificate/accept.hpp"
#include "search/adversaries/climb.hpp"

namespace dualmem {

struct SlowWalk : WalkedPlacement {
  /// `exhaustive`, `certificate`, `mirror`, `beam` or `climb`.
  std::string_view adversary;

  /// No placement of this size is worse.
  [[nodiscard]] bool is_exact() const { return adversary == "exhaustive" || walk.has_failed(); }
};

struct SlowestOptions {
  std::uint64_t seed = 1;
  std::uint64_t effort = 30'000'000;  ///< About the moves that each adversary spends on a size.
  std::uint64_t move_limit = 2'000'000'000;
};

/// What it finds for a size depends on nothing that it was asked before.
class SlowestSearch {
 public:
  SlowestSearch(const AgentVerdict& verdict, const SlowestOptions& options);

  /// A gadget of so many nodes, or for a whole algorithm a path of 2 or more. Raises InputError if
  /// the walks depend on an undefined entry.
  [[nodiscard]] SlowWalk slowest(std::size_t nodes);

 private:
  [[nodiscard]] std::optional<Placement> exhaustive(std::size_t nodes) const;
  [[nodiscard]] std::optional<Placement> by_mirror(std::size_t nodes) const;
  [[nodiscard]] std::optional<Placement> by_beam(std::size_t nodes) const;

  Agent given_;
  std::optional<Merging> merging_;
  Agent agent_;  ///< The merged one, on which all adversaries work.
  Certificate certificate_;
  bool has_tight_bounds_;
  SlowestOptions options_;
  Climber climber_;
};

}  // namespace dualmem
