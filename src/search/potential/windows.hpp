// The windows that can occur in a walk against a lazy adversary, and how moves change them.
#pragma once

#include <stdexcept>
#include <vector>

#include "certificate/potential.hpp"
#include "model/agent.hpp"

namespace dualmem {

/// The solver's work grows steeply with the number of windows. It gets more where a deadline
/// bounds it.
inline constexpr std::size_t max_windows = 500;
inline constexpr std::size_t max_windows_with_deadline = 5000;

/// Ends a search for a potential. The message says why, of the agent: "it has ...".
struct NoPotential : std::runtime_error {
  using std::runtime_error::runtime_error;
};

/// A move changes each window that holds the agent's node. These are their numbers, left to right.
struct WindowMove {
  /// Moves share a kind if they agree on the state, the direction, the agent's node, the entry and
  /// the distance to the endpoint.
  std::size_t kind = 0;
  std::vector<std::size_t> before;  ///< They end early with one that holds the endpoint.
  std::vector<std::size_t> after;
};

struct WindowSystem {
  std::vector<Window> windows;  ///< Those of the first configuration come first.
  std::size_t first_windows = 0;
  std::vector<WindowMove> moves;
};

/// The least set that has the first windows and is closed under moves. With two legs these are the
/// windows of the second. An undefined entry of the endpoint rule takes every value. Raises
/// NoPotential if a move reads one of the table, or if the windows are too many.
[[nodiscard]] WindowSystem reachable_windows(const Agent& agent, std::size_t width,
                                             const Scheme& scheme = {},
                                             std::size_t most_windows = max_windows);

}  // namespace dualmem
