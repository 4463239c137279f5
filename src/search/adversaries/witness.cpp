#include "search/adversaries/witness.hpp"

#include "search/flow/flow.hpp"
#include "search/kernel/visit.hpp"

namespace dualmem {
namespace {

/// The nodes of the bouncer's largest F(j) that has at most `most`, or of F(0).
std::size_t nodes_of_formula(const Bouncer& bouncer, std::size_t most) {
  const MovePolynomial sizes = move_polynomial(bouncer);
  const std::int64_t room = static_cast<std::int64_t>(most) - sizes.first_nodes;
  const std::int64_t phases = std::max<std::int64_t>(room, 0) / sizes.growth;
  return static_cast<std::size_t>(sizes.first_nodes + phases * sizes.growth);
}

/// So many nodes, up to the endpoint of this adversary.
Placement last_nodes(const Adversary& adversary, std::size_t nodes) {
  assert(adversary.has_endpoint());
  const std::int64_t end = std::ssize(adversary.centre);
  const std::int64_t first = end - static_cast<std::int64_t>(nodes);
  const std::int64_t start = static_cast<std::int64_t>(adversary.start) - first;
  return {adversary.slice(first, end), static_cast<std::size_t>(std::max<std::int64_t>(start, 0))};
}

/// The nodes of the first leg, and then those up to the endpoint.
Adversary there_and_back(const Table& table, const TwoLegs& legs, std::size_t nodes,
                         std::uint64_t move_limit) {
  const Adversary& back = legs.second.adversary;
  const Gadget tail(back.centre.begin() + static_cast<std::ptrdiff_t>(back.start),
                    back.centre.end());
  const std::size_t room = nodes - std::min(nodes, tail.size() + 1);
  Placement there =
      first_visited(table, legs.first.adversary, nodes_of_formula(legs.first, room), move_limit);
  there.gadget.insert(there.gadget.end(), tail.begin(), tail.end());
  return {.left = legs.first.adversary.left, .centre = there.gadget, .start = there.start};
}

/// The adversary of the second leg, with the first leg's share of the path in place of its
/// endpoint.
Adversary near_and_beyond(const TwoLegs& legs, std::size_t nodes) {
  const auto share =
      boost::rational_cast<std::size_t>(*legs.share * static_cast<std::int64_t>(nodes));
  const Placement near = last_nodes(legs.first.adversary, nodes_of_formula(legs.first, share));
  Adversary beyond = legs.second.adversary;
  beyond.centre.pop_back();
  beyond.start = beyond.centre.size() + near.start;
  beyond.centre.insert(beyond.centre.end(), near.gadget.begin(), near.gadget.end());
  return beyond;
}

Placement path_of(const Adversary& adversary, std::size_t nodes) {
  const Placement last = last_nodes(adversary, nodes);
  return {as_path(last.gadget), last.start};
}

}  // namespace

Placement first_visited(const Table& table, const Adversary& adversary, std::size_t nodes,
                        std::uint64_t move_limit) {
  const CodedTable coded(table);
  Visit visit(coded, adversary, nodes);
  while (visit.add_node(move_limit)) {
  }
  const auto size = static_cast<std::int64_t>(nodes);
  const std::int64_t first = visit.first() - (size - (visit.end() - visit.first())) / 2;
  return {adversary.slice(first, first + size),
          static_cast<std::size_t>(static_cast<std::int64_t>(adversary.start) - first)};
}

std::size_t nodes_needed(const Agent& agent, const Placement& part) {
  if (!agent.endpoints) return part.gadget.size();
  return part.gadget.size() + (part.gadget.back().is_endpoint ? 1 : 2);
}

Placement padded(const Agent& agent, Placement part, std::size_t nodes) {
  assert(nodes >= nodes_needed(agent, part));
  const std::size_t on_the_left = agent.endpoints ? nodes - nodes_needed(agent, part) + 1 : 0;
  part.gadget.insert(part.gadget.begin(), on_the_left, Node{});
  part.gadget.resize(nodes);
  return {agent.endpoints ? as_path(part.gadget) : part.gadget, part.start + on_the_left};
}

std::optional<Placement> witness(const Agent& agent, const Certificate& certificate,
                                 std::size_t nodes, std::uint64_t move_limit) {
  if (std::holds_alternative<Undecided>(certificate)) return std::nullopt;
  if (const auto* trap = std::get_if<Trap>(&certificate)) {
    if (nodes < nodes_needed(agent, *trap)) return std::nullopt;
    return padded(agent, *trap, nodes);
  }
  if (const auto* legs = std::get_if<TwoLegs>(&certificate)) {
    if (legs->share) return path_of(near_and_beyond(*legs, nodes), nodes);
    return path_of(there_and_back(agent.table, *legs, nodes, move_limit), nodes);
  }
  const Adversary* adversary = adversary_of(certificate);
  if (adversary != nullptr && adversary->has_endpoint()) return path_of(*adversary, nodes);
  // The others hold the agent among inner nodes.
  const std::size_t inner_nodes = agent.endpoints ? nodes - 2 : nodes;
  if (inner_nodes == 0) return Placement{as_path(Gadget(2))};
  const Placement gadget =
      adversary != nullptr
          ? first_visited(agent.table, *adversary, inner_nodes, move_limit)
          : lay_blocks(agent.table, std::get<Flow>(certificate).picks, inner_nodes, move_limit);
  return padded(agent, gadget, nodes);
}

std::optional<Placement> witness(const Agent& agent, const Proof& proof, std::size_t nodes,
                                 std::uint64_t move_limit) {
  const auto found = witness(subject_of(agent, proof), proof.lower, nodes, move_limit);
  return found && proof.merging ? lifted(*found, *proof.merging) : found;
}

std::optional<Placement> example_gadget(const Agent& agent, const Proof& proof) {
  constexpr std::size_t example_nodes = 6;
  constexpr std::uint64_t move_limit = 1'000'000;
  const auto* trap = std::get_if<Trap>(&proof.lower);
  const std::size_t nodes = trap != nullptr ? nodes_needed(agent, *trap) : example_nodes;
  return witness(agent, proof, nodes, move_limit);
}

}  // namespace dualmem
