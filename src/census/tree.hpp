// The enumeration tree: its units, and the search that grows the subtree below each. The weights
// are left to the checker.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

#include "check/check.hpp"
#include "search/schedule.hpp"

namespace dualmem {

/// Part `index` of `count`, counted from 0.
struct Shard {
  std::uint64_t index = 0;
  std::uint64_t count = 1;
};

[[nodiscard]] Table table_of(const check::Case& node);

/// The units are the checker's: the tables that define the first unit_depth entries, in preorder.
/// Of the rows A that are relabellings of one another, they have only the first.
[[nodiscard]] unsigned unit_depth(TableClass table_class);
[[nodiscard]] std::vector<Table> units(TableClass table_class, Shard shard = {});

/// The tables whose subtrees a shard spells out: its units, but with one more partial table for all
/// the units that it settles by itself.
[[nodiscard]] std::vector<Table> roots(TableClass table_class, Shard shard, Strategy strategy);

struct TreeNode {
  const Table& table;
  std::optional<unsigned> split;  ///< The entry that the children define; none at a leaf.
  const Certificate& certificate;
};

/// The children of a split. In a certificate, the first unused state or symbol stands for all.
enum class Children : std::uint8_t { up_to_unused_names, all };

/// Visits the subtree of a table in preorder. It depends on nothing but the arguments.
void grow(const Table& root, Strategy strategy, const std::function<void(const TreeNode&)>& visit,
          Children which = Children::up_to_unused_names);

}  // namespace dualmem
