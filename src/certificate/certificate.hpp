// What the search hands to the checker, as values. docs/proofs/certificates.md gives the meaning of
// each field, and docs/proofs/whole-algorithms.md that of the endpoint in them.
#pragma once

#include <cstdint>
#include <optional>
#include <variant>
#include <vector>

#include "certificate/potential.hpp"
#include "model/merging.hpp"
#include "model/symmetry.hpp"
#include "support/quadratic.hpp"

namespace dualmem {

/// A gadget, which may end in the right endpoint, and a start node from which the agent never
/// steps off it: it loops, or it stops.
using Trap = Placement;

/// F(j) = walls[0] repeated[0]^j walls[1] ... walls.back(): the visited nodes after j phases.
struct Formula {
  std::vector<Gadget> walls;  ///< One more than there are repeated words; may be empty words.
  std::vector<Gadget> repeated;
};

/// After `first_moves` moves the agent steps off F(0), by `side` and in `state`. It then takes
/// slope * j + offset moves until it steps off F(j + 1) in the same way.
struct Bouncer {
  Adversary adversary;
  std::uint64_t first_moves = 0;
  Formula formula;
  Side side = Side::right;
  State state = 0;
  /// For each crossing of a repeated word, how many nodes behind the agent its shift rule covers.
  std::vector<std::size_t> contexts;
  std::uint64_t slope = 0;
  std::uint64_t offset = 0;
};

/// One bouncer after another, on a path.
struct TwoLegs {
  Bouncer first;
  Bouncer second;
  /// With a share of the path, the first leg keeps to so much next to the endpoint, and the second
  /// goes beyond it. Without one, the first leads to the endpoint and the second back from there.
  std::optional<Fraction> share;
};

/// The agent never enters more than `max_fresh` fresh nodes without visiting the mark.
struct Return {
  Adversary adversary;
  std::size_t mark = 0;    ///< A node of the centre.
  std::size_t window = 0;  ///< Nodes remembered on each side of the agent.
  std::size_t max_fresh = 0;
};

/// What crossing an edge between blocks adds to its sum, and what the edge then remembers.
struct Crossing {
  std::int64_t weight = 0;
  std::size_t memory = 0;
  bool happens = true;  ///< Only an inward crossing can be claimed never to happen.
};

/// Each block that the agent has left outward has had more weight on its inner edge than on its
/// outer one.
struct Flow {
  /// For each state, the block laid when the agent first enters one in that state. It is spelled as
  /// on the right side, from the inner end; the left side is the mirror image.
  std::vector<Gadget> picks;
  /// By the edge's memory, and then the agent's state.
  std::vector<std::vector<Crossing>> outward, inward;
};

struct Undecided {};

/// That the agent loops, or needs at least quadratic time.
using Certificate = std::variant<Undecided, Trap, Bouncer, TwoLegs, Return, Flow>;

/// All that is claimed of one agent.
struct Proof {
  Certificate lower;
  std::optional<Potential> upper;
  std::optional<Merging> merging;  ///< With one, both parts speak of the merged agent.
};

/// The agent that the proof's parts speak of.
[[nodiscard]] Agent subject_of(const Agent& agent, const Proof& proof);

/// The exact moves to leave the bouncer's gadget of n = first_nodes + j * growth nodes.
struct MovePolynomial : Quadratic {
  std::int64_t first_nodes = 0;
  std::int64_t growth = 0;
};

[[nodiscard]] MovePolynomial move_polynomial(const Bouncer& bouncer);

/// That of a bouncer or a return; null for the other kinds.
[[nodiscard]] const Adversary* adversary_of(const Certificate& certificate);

/// The adversary of a second leg that begins on `tail`, where the first leg has led.
[[nodiscard]] Adversary way_back(const Bouncer& first, const Gadget& tail);

/// The proof for the relabelled agent.
[[nodiscard]] Proof relabel(Proof proof, const Relabelling& names);

}  // namespace dualmem
