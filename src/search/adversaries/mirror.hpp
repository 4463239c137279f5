// The adversary of docs/proofs/general.md, which needs no search and no certificate. A mirror
// doubles the gadget and brings the agent over its start node once more. A cut deletes the nodes
// between two edges that are crossed in the same states, and costs no visit.
#pragma once

#include <cstdint>
#include <vector>

#include "model/walk.hpp"
#include "support/progress.hpp"

namespace dualmem {

/// The theorem's numbers: an agent with at most K states is still on some gadget of at most N nodes
/// after L·N/4 moves, if 8·K^L ≤ N.
struct MirrorGuarantee {
  unsigned states = 2;      ///< K, which is at least 2.
  std::size_t nodes = 0;    ///< N.
  unsigned length = 0;      ///< The largest L, or 0 if there is none.
  std::uint64_t moves = 0;  ///< L·N/4, rounded down.
};

[[nodiscard]] MirrorGuarantee mirror_guarantee(unsigned states, std::size_t nodes);

struct MirrorStep {
  /// `trim` drops the unvisited nodes of a gadget that the agent does not leave; it comes last.
  enum class Kind : std::uint8_t { start, mirror, cut, trim };

  Kind kind = Kind::start;
  Placement placement;  ///< After the step. Before its cuts it may have up to 2N + 1 nodes.
  /// Nodes `first` up to, but without, `end`. A mirror added them to this gadget; a cut or a trim
  /// took them from the one before.
  std::size_t first = 0;
  std::size_t end = 0;
};

struct MirrorOptions {
  std::size_t nodes = 1;
  /// A gadget that holds the agent for longer than this, and than the guarantee, is good enough.
  std::uint64_t wanted_moves = default_move_limit;
  bool keep_steps = false;
  Progress progress;
};

struct MirrorResult {
  Placement placement;
  MirrorGuarantee guarantee;
  std::uint64_t mirrors = 0;
  std::uint64_t cuts = 0;
  std::vector<MirrorStep> steps;  ///< If kept: from one node to `placement`.
};

/// A gadget of at most `options.nodes` nodes on which the plain simulator has confirmed the
/// guarantee; Rejection if it has not. Raises InputError if the agent can reach an undefined entry,
/// or is for clean memory.
[[nodiscard]] MirrorResult mirror_and_cut(const Table& table, const MirrorOptions& options);

}  // namespace dualmem
