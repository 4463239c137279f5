// The searches that are cheap enough for every node of a census. They try again what has worked
// before, or take a quick look with a small frontier.
#pragma once

#include <memory>

#include "search/bouncer/periodic.hpp"
#include "search/kernel/visit.hpp"
#include "search/recent.hpp"

namespace dualmem {

/// What the searches on one table have in common.
class Attempt {
 public:
  Attempt(const Table& tried, const Recent& before) : table(tried), packed(tried), recent(before) {}

  /// It is made when first asked for, as most tables need none.
  [[nodiscard]] const CodedTable& coded();
  [[nodiscard]] Frontier& new_frontier();
  /// The undefined entry that has stopped the most walks of the last frontier, which the next trap
  /// is likely to need.
  [[nodiscard]] std::optional<unsigned> entry_to_split() const;

  const Table& table;
  const PackedTable packed;
  const Recent& recent;

 private:
  std::unique_ptr<Frontier> frontier_;
  std::optional<CodedTable> coded_;
};

/// One run of the kernel shows which recent traps hold the agent, if it loops within so many moves.
struct RecentTraps {
  unsigned moves = 0;

  [[nodiscard]] Certificate operator()(Attempt& attempt) const;
};

/// Flows that lay one kind of node, whatever the state. One run of the kernel shows which kinds
/// hold the agent from every start state.
struct PlainFlows {
  unsigned memories = 1;
  unsigned corrections = 0;

  [[nodiscard]] Certificate operator()(Attempt& attempt) const;
};

/// Every gadget of so many nodes.
struct SmallTraps {
  unsigned nodes = 0;

  [[nodiscard]] Certificate operator()(Attempt& attempt) const;
};

/// One run of the kernel measures the slowness of each recent adversary. Those that reach the least
/// are tried as bouncers, the nearest to the ideal first.
struct RecentAdversaries {
  unsigned moves = 0;
  std::uint32_t least = 0;
  std::uint32_t ideal = 0;
  std::size_t bouncer_nodes = 0;

  [[nodiscard]] Certificate operator()(Attempt& attempt) const;
};

/// A beam that guesses only once, at its last node.
struct FewGuesses {
  unsigned nodes = 0;
  std::size_t width = 0;
  std::size_t bouncer_nodes = 0;
  Guesses guesses;

  [[nodiscard]] Certificate operator()(Attempt& attempt) const;
};

}  // namespace dualmem
