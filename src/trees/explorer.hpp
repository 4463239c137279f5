// What walks on a tree: one of the three built-in algorithms, or a program.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <variant>

#include "trees/tree.hpp"

namespace dualmem::trees {

/// A set of the fields of NodeMemory.
using Fields = std::uint8_t;
inline constexpr Fields last_field = 1;
inline constexpr Fields parent_field = 2;
inline constexpr Fields root_field = 4;
inline constexpr Fields visited_field = 8;

/// What a built-in algorithm is called, needs and promises.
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

struct MemoryBits {
  std::uint64_t agent = 0;
  std::uint64_t largest_node = 0;
  std::uint64_t all_nodes = 0;
};

class Explorer {
 public:
  Explorer(Algorithm algorithm) : which_(algorithm) {}
  Explorer(program::Program program) : which_(std::move(program)) {}

  /// Exactly one of these two is null.
  [[nodiscard]] const Profile* built_in() const;
  [[nodiscard]] const program::Program* program() const {
    return std::get_if<program::Program>(&which_);
  }
  [[nodiscard]] bool is(Algorithm algorithm) const {
    return built_in() != nullptr && built_in()->algorithm == algorithm;
  }

  /// On the command line.
  [[nodiscard]] std::string_view name() const;
  [[nodiscard]] std::string_view title() const;
  [[nodiscard]] bool allows_dirty_memory() const;
  /// A program promises none.
  [[nodiscard]] std::optional<std::uint64_t> move_bound(Node nodes) const;
  /// The same, but nothing is promised on a graph with a cycle.
  [[nodiscard]] std::optional<std::uint64_t> move_bound(const Tree& tree) const {
    return tree.has_cycle() ? std::nullopt : move_bound(tree.size());
  }
  /// The model's bits, with a built-in `parent` wide enough for NULL as well as every port.
  [[nodiscard]] MemoryBits memory_bits(const Tree& tree) const;

 private:
  std::variant<Algorithm, program::Program> which_;
};

}  // namespace dualmem::trees
