// What walks on a tree: one of the three built-in algorithms, or a program.
#pragma once

#include <optional>
#include <string>
#include <variant>

#include "program/program.hpp"
#include "trees/profile.hpp"

namespace dualmem::trees {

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
