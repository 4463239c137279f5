// The frontier of frontier.hpp on the plain simulator: for tables and walks of any size, and as the
// reference for the packed one. The endpoint is on the right.
#pragma once

#include <unordered_map>

#include "model/walk.hpp"
#include "search/kernel/frontier.hpp"
#include "search/kernel/visit.hpp"

namespace dualmem {

struct PlainWalk {
  Placement first;
  Configuration now;
  std::uint64_t moves = 0;

  [[nodiscard]] const Placement& placement() const { return first; }
  [[nodiscard]] bool has_endpoint() const {
    return !first.gadget.empty() && first.gadget.back().is_endpoint;
  }
};

class PlainFrontier {
 public:
  /// With a `width` it is a beam. That keeps so many of the slowest walks that have met the
  /// endpoint, and as many of the others.
  PlainFrontier(const Agent& agent, std::uint64_t move_limit, std::size_t width = SIZE_MAX);

  /// A walk that stops early is a trap too.
  [[nodiscard]] std::optional<Trap> advance();
  void keep_slowest(std::size_t count);
  void keep_those_with_endpoint();

  /// What the next advance will cost, counted in packed walks.
  [[nodiscard]] std::size_t children() const;
  [[nodiscard]] unsigned nodes() const { return nodes_; }
  [[nodiscard]] const std::vector<PlainWalk>& walks() const { return walks_; }
  [[nodiscard]] bool hit_move_limit() const { return hit_move_limit_; }
  [[nodiscard]] const std::optional<UndefinedEntry>& undefined_entry() const { return undefined_; }
  /// A measure of the time taken so far, in moves.
  [[nodiscard]] std::uint64_t work() const { return work_; }

 private:
  std::optional<Trap> extend(const std::vector<PlainWalk>& parents, const Gadget& choices);
  std::optional<Trap> meet_endpoints();
  void keep(PlainWalk walk);
  void narrow();

  Agent agent_;
  Gadget fresh_nodes_;
  std::uint64_t move_limit_;
  std::size_t width_;
  unsigned nodes_ = 0;
  std::uint64_t work_ = 0;
  bool hit_move_limit_ = false;
  std::optional<UndefinedEntry> undefined_;
  std::vector<PlainWalk> walks_;
  std::unordered_map<Codes, std::size_t> places_;  ///< In walks_, by configuration.
};

/// Calls `use` with the frontier that suits the agent.
template <typename Use>
auto with_frontier(const Agent& agent, std::uint32_t move_limit, const Use& use) {
  if (agent.table.table_class().is_small() && !agent.table.stops) {
    Frontier packed(agent, move_limit);
    return use(packed);
  }
  PlainFrontier plain(agent, move_limit);
  return use(plain);
}

}  // namespace dualmem
