#include "search/kernel/frontier.hpp"

#include <algorithm>
#include <bit>
#include <span>
#include <tuple>

#include "support/interrupt.hpp"

namespace dualmem {
namespace {

auto configuration(const PackedWalk& walk) {
  return std::tie(walk.ports, walk.symbols[0], walk.symbols[1], walk.symbols[2], walk.at, walk.row);
}

std::size_t hash(const PackedWalk& walk) {
  constexpr std::uint64_t odd = 0x9E3779B97F4A7C15U;
  const std::uint64_t low = std::uint64_t{walk.ports} << 32U | walk.symbols[0];
  const std::uint64_t high = std::uint64_t{walk.symbols[1]} << 32U | walk.symbols[2];
  return ((low * odd + high + std::uint64_t{walk.row} * 2 + (walk.at & 1U)) * odd) >> 32U;
}

}  // namespace

Placement LazyWalk::placement() const {
  const Bits visited = now.nodes | (now.ports & endpoint_bit);
  Gadget gadget = unpack(visited, now.ports, first_symbols);
  const auto before_start = static_cast<std::size_t>(std::popcount(visited & (start - 1)));
  if (!now.has_endpoint()) return {std::move(gadget), before_start};
  gadget.front().is_endpoint = true;
  return {mirror_image(gadget), gadget.size() - 1 - before_start};
}

Frontier::Frontier(const Agent& agent, std::uint32_t move_limit)
    : table_(agent.table),
      fresh_nodes_(fresh_nodes(agent.table)),
      fresh_endpoints_(fresh_endpoints(agent)),
      move_limit_(move_limit) {
  constexpr std::size_t usual_size = 20;  // Small enough for the allocator's fastest path.
  walks_.reserve(usual_size);
  parents_.reserve(usual_size);
  walks_.push_back({.now = {.at = first_nodes(1)}, .start = first_nodes(1)});
  if (!agent.endpoints) return;
  rule_.emplace(agent.endpoints->entries);
  slots_.assign(std::bit_ceil(2 * fresh_endpoints_.size()), 0);
  // The agent may also start on the endpoint, which it leaves at once.
  meet_endpoints({.now = {.at = endpoint_bit}, .start = endpoint_bit});
}

std::optional<Trap> Frontier::advance() {
  assert(nodes_ < max_packed_nodes);
  const bool skips_mirror_images = nodes_++ == 0 && !rule_;
  const std::span choices(fresh_nodes_.data(), fresh_nodes_.size() / (skips_mirror_images ? 2 : 1));
  parents_.swap(walks_);
  walks_.clear();
  // At most half of the children step off to the left without an endpoint, and then meet each.
  const std::size_t most_children = parents_.size() * choices.size();
  slots_.assign(std::bit_ceil(most_children * (3 + fresh_endpoints_.size()) / 2 + 1), 0);
  for (LazyWalk& parent : parents_) {
    parent.move_right(parent.now.at & 1U);  // A new node needs a bit above bit 0.
    for (const Node node : choices) {
      Origin& origin = origins_[batch_.size] = {parent.first_symbols, parent.start};
      flip_symbol(origin.first_symbols, parent.now.at, node.symbol);
      PackedWalk child = parent.now;
      child.add_node(child.at, node);
      batch_.push(child);
      if (!batch_.full()) continue;
      if (std::optional<Trap> trap = run_batch()) return trap;
    }
  }
  std::optional<Trap> trap = run_batch();
  for (std::size_t i = 0; rule_ && !trap && i < walks_.size(); ++i) {
    if (walks_[i].now.at == endpoint_bit) trap = meet_endpoints(LazyWalk(walks_[i]));
  }
  return trap;
}

std::optional<Trap> Frontier::run_batch() {
  allow_interrupt();
  // Enough for nearly every walk that ends. The others are followed one by one.
  run_lanes(table_, batch_, nodes_ * (nodes_ + 1));
  for (unsigned lane = 0; lane < batch_.size; ++lane) {
    LazyWalk walk{batch_[lane], origins_[lane].first_symbols, origins_[lane].start};
    if (loops(walk)) return walk.placement();
  }
  batch_.clear();
  return std::nullopt;
}

std::optional<Trap> Frontier::meet_endpoints(const LazyWalk& parent) {
  assert(parent.now.at == endpoint_bit && !parent.now.has_endpoint());
  for (const Node endpoint : fresh_endpoints_) {
    LazyWalk walk = parent;
    walk.now.ports |= endpoint_bit;
    flip_symbol(walk.now.symbols, endpoint_bit, endpoint.symbol);
    flip_symbol(walk.first_symbols, endpoint_bit, endpoint.symbol);
    if (loops(walk)) return walk.placement();
  }
  return std::nullopt;
}

/// Follows the walk to its end, and keeps it if it steps off.
bool Frontier::loops(LazyWalk& walk) {
  PackedWalk& now = walk.now;
  const auto is_inside = [&] { return now.on_gadget() || now.on_endpoint(); };
  if (is_inside() && finish_walk(table_, now, move_limit_, rule_ ? &*rule_ : nullptr)) return true;
  if (!is_inside()) {
    keep(walk);
  } else if ((now.on_endpoint() ? *rule_ : table_).defines(now.entry())) {
    hit_move_limit_ = true;
  } else {
    if (!undefined_) undefined_ = {now.entry(), now.on_endpoint()};
    const std::uint64_t weight = std::uint64_t{now.moves + 1} << (max_packed_nodes - nodes_);
    if (now.on_gadget()) demand_[now.entry()] += weight;
  }
  return false;
}

void Frontier::keep(const LazyWalk& walk) {
  for (std::size_t slot = hash(walk.now);; ++slot) {
    std::uint32_t& place = slots_[slot & (slots_.size() - 1)];
    if (place == 0) {
      walks_.push_back(walk);
      place = static_cast<std::uint32_t>(walks_.size());
      return;
    }
    LazyWalk& known = walks_[place - 1];
    if (configuration(known.now) != configuration(walk.now)) continue;
    if (walk.now.moves > known.now.moves) known = walk;
    return;
  }
}

void Frontier::keep_those_with_endpoint() {
  std::erase_if(walks_, [](const LazyWalk& walk) { return !walk.now.has_endpoint(); });
}

void Frontier::keep_slowest(std::size_t count) {
  // The order is total, so that the result is the same with every standard library.
  const auto slower = [](const LazyWalk& a, const LazyWalk& b) {
    if (a.now.moves != b.now.moves) return a.now.moves > b.now.moves;
    return configuration(a.now) < configuration(b.now);
  };
  const auto kept = static_cast<std::ptrdiff_t>(std::min(count, walks_.size()));
  std::partial_sort(walks_.begin(), walks_.begin() + kept, walks_.end(), slower);
  walks_.resize(static_cast<std::size_t>(kept));
}

}  // namespace dualmem
