// The atlas: one HTML page with its styles, its scripts and its data. The sources are in page/.
#pragma once

#include <map>

#include "census/whole/census.hpp"
#include "paper/replay/replay.hpp"
#include "present/text/json.hpp"
#include "search/adversaries/mirror.hpp"
#include "search/bouncer/phase.hpp"

namespace dualmem {

struct CountedWalk {
  Placement placement;
  std::uint64_t moves = 0;
};

/// A table with all that its view shows.
struct Exhibit {
  AgentVerdict verdict;
  std::vector<CountedWalk> slowest;  ///< Of 1, 2, ... nodes, as far as none is a trap.
  std::vector<PhaseStep> phase;      ///< Of a bouncer.
};

/// The whole one-bit algorithms that share a verdict and coefficients.
struct WholeKind {
  Accepted summary;
  Agent example;
  std::uint64_t algorithms = 0;
};

struct MirrorRun {
  Table table;
  std::size_t nodes = 0;
  std::vector<MirrorStep> steps;
};

/// The results of the larger classes and of the trees are not here: they are compiled in.
struct Atlas {
  std::vector<Exhibit> tables;  ///< The one-bit class.
  paper::Replay replay;
  Exhibit counter;  ///< A table that counts in binary on this adversary.
  Adversary counter_adversary;
  std::vector<CountedWalk> counter_walks;
  std::vector<WholeKind> whole_kinds;
  /// For each table without a trap, the kind that each endpoint rule gives it.
  std::map<Table, std::vector<std::size_t>> kinds_by_rule;
  std::vector<MirrorRun> mirrors;
  std::vector<AgentVerdict> flows;
};

/// page/types.d.ts describes it for the scripts.
[[nodiscard]] Json atlas_data(const Atlas& atlas);
[[nodiscard]] std::string atlas_page(const Atlas& atlas);

}  // namespace dualmem
