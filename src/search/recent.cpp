#include "search/recent.hpp"

#include <algorithm>

#include "search/bouncer/periodic.hpp"

namespace dualmem {
namespace {

PackedWalk pack(const Trap& trap) {
  PackedWalk walk{.at = Bits{2} << trap.start};
  for (std::size_t i = 0; i < trap.gadget.size(); ++i) walk.add_node(Bits{2} << i, trap.gadget[i]);
  return walk;
}

}  // namespace

template <typename Item>
void RecentLanes<Item>::remember(const Item& item) {
  auto place = static_cast<std::size_t>(std::ranges::find(items_, item) - items_.begin());
  if (place < std::min<std::size_t>(items_.size(), Lanes::capacity)) {
    last_uses_[place] = ++uses_;
    return;
  }
  if (place == capacity_) place = stalest(capacity_);
  if (place == items_.size()) {
    items_.emplace_back();
    last_uses_.emplace_back();
    banks_.resize(place / Lanes::capacity + 1);
    ++banks_.back().size;
  }
  if (place >= Lanes::capacity) {
    const std::size_t in_front = stalest(Lanes::capacity);
    put(place, std::move(items_[in_front]), last_uses_[in_front]);
    place = in_front;
  }
  put(place, item, ++uses_);
}

template <typename Item>
std::size_t RecentLanes<Item>::stalest(std::size_t among_first) const {
  const std::uint64_t* const first = last_uses_.data();
  return static_cast<std::size_t>(std::min_element(first, first + among_first) - first);
}

template <typename Item>
void RecentLanes<Item>::put(std::size_t place, Item item, std::uint64_t use) {
  banks_[place / Lanes::capacity].set(place % Lanes::capacity, pack(item));
  items_[place] = std::move(item);
  last_uses_[place] = use;
}

void Recent::remember(const Certificate& certificate) {
  const auto* trap = std::get_if<Trap>(&certificate);
  if (trap != nullptr && trap->gadget.size() <= max_packed_nodes) traps.remember(*trap);
  const auto* bouncer = std::get_if<Bouncer>(&certificate);
  if (bouncer != nullptr) adversaries.remember(bouncer->adversary);
}

}  // namespace dualmem
