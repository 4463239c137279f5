#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "trees/tree.hpp"

namespace dualmem::trees {

/// Raises LimitReached above max_tree_nodes.
void require_node_count(std::uint64_t nodes);

/// Numbers names in the order of their first mention. The index is a flat table of numbers, since
/// a std::unordered_map of ten million names would outweigh the tree many times.
class NameTable {
 public:
  [[nodiscard]] Node number(std::string_view name);
  [[nodiscard]] Node size() const { return static_cast<Node>(names_.size()); }
  [[nodiscard]] std::vector<std::string> release() && { return std::move(names_); }

 private:
  /// The hash spares most comparisons of names, each of which would miss the cache.
  struct Slot {
    std::uint32_t hash = 0;
    Node node = vacant;
  };
  static constexpr Node vacant = max_tree_nodes;

  void grow();

  std::vector<std::string> names_;
  std::vector<Slot> slots_;
};

}  // namespace dualmem::trees
