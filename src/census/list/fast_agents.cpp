#include "census/list/fast_agents.hpp"

#include "census/verdicts.hpp"
#include "search/bouncer/endpoint.hpp"
#include "search/kernel/plain_frontier.hpp"

namespace dualmem {
namespace {

constexpr std::uint32_t move_limit = 100'000;
/// Traps are sought on so many nodes before an entry is split, and on so many if none is read.
constexpr std::size_t nodes_before_split = 3;
constexpr std::size_t most_nodes = 8;

}  // namespace

void for_each_fast_agent(const Agent& partial,
                         const std::function<void(const Agent&, const Accepted&)>& visit) {
  AgentVerdict verdict{partial};
  std::optional<UndefinedEntry> open;
  with_frontier(partial, move_limit, [&](auto& frontier) {
    while (verdict.trap() == nullptr &&
           frontier.nodes() < (open ? nodes_before_split : most_nodes)) {
      if (const std::optional<Trap> trap = frontier.advance()) verdict.improve({*trap});
      open = frontier.undefined_entry();
    }
  });
  if (verdict.trap() != nullptr) return;
  if (!open) {
    const Fraction any(1, 1000);
    verdict.improve({EndpointBouncers().find(partial, Adversaries::short_words, any)});
    if (!verdict.accepted.lower) verdict = verdict_of(partial);
    if (verdict.trap() == nullptr && !verdict.accepted.lower) visit(partial, verdict.accepted);
    return;
  }
  Agent child = partial;
  Table& entries = open->of_rule ? child.endpoints.value().entries : child.table;
  for (const Entry value : entry_values(entries.table_class(), open->of_rule ? 1 : 2)) {
    entries[open->number] = value;
    for_each_fast_agent(child, visit);
  }
}

}  // namespace dualmem
