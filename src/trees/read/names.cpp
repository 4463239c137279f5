#include "trees/read/names.hpp"

#include <algorithm>

#include "support/error.hpp"

namespace dualmem::trees {

void require_node_count(std::uint64_t nodes) {
  if (nodes > max_tree_nodes) {
    throw LimitReached("more than the limit of " + std::to_string(max_tree_nodes) + " nodes");
  }
}

void NameTable::grow() {
  std::vector<Slot> larger(std::max<std::size_t>(16, 2 * slots_.size()));
  const std::size_t mask = larger.size() - 1;
  for (const Slot& slot : slots_) {
    if (slot.node == vacant) continue;
    std::size_t place = slot.hash & mask;
    while (larger[place].node != vacant) place = (place + 1) & mask;
    larger[place] = slot;
  }
  slots_ = std::move(larger);
}

Node NameTable::number(std::string_view name) {
  if (3 * names_.size() >= 2 * slots_.size()) grow();
  const auto hash = static_cast<std::uint32_t>(std::hash<std::string_view>()(name));
  const std::size_t mask = slots_.size() - 1;
  std::size_t place = hash & mask;
  for (; slots_[place].node != vacant; place = (place + 1) & mask) {
    if (slots_[place].hash == hash && names_[slots_[place].node] == name) return slots_[place].node;
  }
  require_node_count(names_.size() + 1);
  slots_[place] = {hash, size()};
  names_.emplace_back(name);
  return slots_[place].node;
}

}  // namespace dualmem::trees
