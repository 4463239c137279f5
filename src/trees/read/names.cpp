#include "trees/read/names.hpp"

#include <algorithm>
#include <limits>

#include "support/error.hpp"

namespace dualmem::trees {
namespace {

constexpr Node vacant = std::numeric_limits<Node>::max();

}  // namespace

void require_node_count(std::uint64_t nodes) {
  if (nodes > max_tree_nodes) {
    throw LimitReached("more than the limit of " + std::to_string(max_tree_nodes) + " nodes");
  }
}

Node& NameTable::slot(std::string_view name) {
  const std::size_t mask = slots_.size() - 1;
  std::size_t place = std::hash<std::string_view>()(name) & mask;
  while (slots_[place] != vacant && names_[slots_[place]] != name) place = (place + 1) & mask;
  return slots_[place];
}

Node NameTable::number(std::string_view name) {
  if (2 * names_.size() >= slots_.size()) {
    slots_.assign(std::max<std::size_t>(16, 2 * slots_.size()), vacant);
    for (Node node = 0; node < size(); ++node) slot(names_[node]) = node;
  }
  Node& found = slot(name);
  if (found == vacant) {
    require_node_count(names_.size() + 1);
    found = size();
    names_.emplace_back(name);
  }
  return found;
}

}  // namespace dualmem::trees
