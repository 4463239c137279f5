// What each algorithm is called, needs and promises.
#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "trees/tree.hpp"

namespace dualmem::trees {

/// A set of the fields of NodeMemory.
using Fields = std::uint8_t;
inline constexpr Fields last_field = 1;
inline constexpr Fields parent_field = 2;
inline constexpr Fields root_field = 4;
inline constexpr Fields visited_field = 8;

struct Profile {
  Algorithm algorithm;
  std::string_view name;  ///< On the command line.
  std::string_view title;
  std::string_view bound;  ///< The formula of move_bound().
  std::string_view bound_source;
  Fields fields;
  unsigned states;
  bool allows_dirty_memory;
};

inline constexpr std::array<Profile, 3> profiles{{
    {Algorithm::cleanmem, "cleanmem", "Algorithm 1", "4(n-1)", "proved in Coq",
     last_field | parent_field | root_field | visited_field, 5, false},
    {Algorithm::token, "token", "Algorithm 2", "6(n-1)", "the paper's Theorem 2",
     last_field | parent_field | root_field, 6, true},
    {Algorithm::rotor, "rotor", "The rotor-router", "(n-1)^2", "proved in Coq", last_field, 1,
     true},
}};

[[nodiscard]] constexpr const Profile& profile(Algorithm algorithm) {
  return profiles[static_cast<std::size_t>(algorithm)];
}

[[nodiscard]] std::vector<std::string> algorithm_names();
[[nodiscard]] Algorithm parse_algorithm(std::string_view name);

/// The paper's name of a state.
[[nodiscard]] std::string_view to_string(State state);

/// No run on a tree of so many nodes should take more moves.
[[nodiscard]] std::uint64_t move_bound(Algorithm algorithm, std::uint64_t nodes);

}  // namespace dualmem::trees
