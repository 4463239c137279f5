// The lazy adversary, which fixes a node only when the agent first enters it.
//
// The frontier of n nodes holds every walk that has visited exactly n inner nodes and has just
// stepped off them. Walks that end in the same configuration have the same future, so only the
// slowest of them is kept. A mirror image behaves alike. So for a table the first node's ports are
// fixed, and a whole algorithm meets an endpoint only on the left.
#pragma once

#include <optional>
#include <vector>

#include "certificate/certificate.hpp"
#include "search/kernel/lanes.hpp"

namespace dualmem {

/// A walk together with what it began from.
struct LazyWalk {
  PackedWalk now;
  Planes first_symbols{};
  Bits start = 0;

  /// With an endpoint this is the mirror image, since certificates have it on the right.
  [[nodiscard]] Placement placement() const;
  void move_right(unsigned nodes) {
    const auto move = [nodes](auto&... words) { ((words <<= nodes), ...); };
    move(now.nodes, now.ports, now.at, now.seen, start);
    move(now.symbols[0], now.symbols[1], now.symbols[2]);
    move(first_symbols[0], first_symbols[1], first_symbols[2]);
  }
};

struct UndefinedEntry {
  unsigned number = 0;
  bool of_rule = false;  ///< Or else of the table.
};

class Frontier {
 public:
  /// A walk that reads an undefined entry is dropped, and so is one that passes `move_limit`.
  Frontier(const Agent& agent, std::uint32_t move_limit);

  /// Adds an inner node, up to max_packed_nodes. A trap of the new size ends the frontier's use.
  [[nodiscard]] std::optional<Trap> advance();
  /// Orders the walks, the slowest first, and forgets all but `count`.
  void keep_slowest(std::size_t count);
  /// Those would explore the path that ends on the node that they have stepped onto.
  void keep_those_with_endpoint();

  /// The number of walks that the next advance begins with.
  [[nodiscard]] std::size_t children() const { return walks_.size() * fresh_nodes_.size(); }
  [[nodiscard]] unsigned nodes() const { return nodes_; }
  [[nodiscard]] const std::vector<LazyWalk>& walks() const { return walks_; }
  [[nodiscard]] const PackedTable& table() const { return table_; }
  /// Whether a walk was dropped for its length.
  [[nodiscard]] bool hit_move_limit() const { return hit_move_limit_; }
  /// One for which a walk was dropped.
  [[nodiscard]] const std::optional<UndefinedEntry>& undefined_entry() const { return undefined_; }
  /// For each undefined entry of the table, the moves made by the walks that have stopped at it.
  /// Each further node halves what a walk counts, since the walks about double.
  [[nodiscard]] const std::array<std::uint64_t, max_small_entries>& demand() const {
    return demand_;
  }

 private:
  std::optional<Trap> run_batch();
  std::optional<Trap> meet_endpoints(const LazyWalk& parent);
  [[nodiscard]] bool loops(LazyWalk& walk);
  void keep(const LazyWalk& walk);

  PackedTable table_;
  std::optional<PackedTable> rule_;
  Gadget fresh_nodes_;
  Gadget fresh_endpoints_;
  std::uint32_t move_limit_;
  unsigned nodes_ = 0;
  bool hit_move_limit_ = false;
  std::optional<UndefinedEntry> undefined_;
  std::array<std::uint64_t, max_small_entries> demand_{};
  std::vector<LazyWalk> walks_;
  std::vector<LazyWalk> parents_;
  std::vector<std::uint32_t> slots_;  ///< A hash table of places in walks_, counted from 1.
  Lanes batch_;
  struct Origin {
    Planes first_symbols;
    Bits start;
  };
  std::array<Origin, Lanes::capacity> origins_;
};

}  // namespace dualmem
