#include "trees/names.hpp"

#include "support/text_view.hpp"
#include "trees/large_vector.hpp"

namespace dualmem::trees {
namespace {

std::uint32_t hash_of(std::string_view name) {
  return static_cast<std::uint32_t>(std::hash<std::string_view>()(name));
}

}  // namespace

Names::Names(std::size_t dense) : dense_(dense) {
  text_.reserve(dense);
  ends_.reserve(dense / 6);
}

/// At least dense_ unless the name is a small number in its shortest spelling.
std::size_t Names::value_of(std::string_view name) const {
  if (name.empty() || name.size() > 10 || (name[0] == '0' && name.size() > 1)) return dense_;
  std::size_t value = 0;
  for (const char digit : name) {
    if (digit < '0' || digit > '9') return dense_;
    value = 10 * value + (digit - '0');
  }
  return value;
}

std::size_t Names::slot_of(std::string_view name, std::uint32_t hash) const {
  const std::size_t mask = slots_.size() - 1;
  for (std::size_t at = hash & mask;; at = (at + 1) & mask) {
    const Slot& slot = slots_[at];
    if (slot.node == vacant || (slot.hash == hash && (*this)[slot.node] == name)) return at;
  }
}

void Names::grow_slots() {
  auto larger = large_vector<Slot>(std::max<std::size_t>(16, 2 * slots_.size()));
  const std::size_t mask = larger.size() - 1;
  for (const Slot& slot : slots_) {
    if (slot.node == vacant) continue;
    std::size_t at = slot.hash & mask;
    while (larger[at].node != vacant) at = (at + 1) & mask;
    larger[at] = slot;
  }
  slots_ = std::move(larger);
}

Node Names::append(std::string_view name) {
  require_at_most(size() + 1, max_tree_nodes, "nodes");
  ends_.push_back(static_cast<std::uint32_t>((text_ += name).size()));
  return size() - 1;
}

Node Names::number(std::string_view name) {
  if (const std::size_t value = value_of(name); value < dense_) {
    if (value >= by_value_.size()) {
      auto larger = large_vector(std::min(2 * value + 1, dense_), vacant);
      std::copy(by_value_.begin(), by_value_.end(), larger.begin());
      by_value_ = std::move(larger);
    }
    if (by_value_[value] == vacant) by_value_[value] = append(name);
    return by_value_[value];
  }
  if (3 * hashed_ >= 2 * slots_.size()) grow_slots();
  const std::uint32_t hash = hash_of(name);
  Slot& slot = slots_[slot_of(name, hash)];
  if (slot.node == vacant) {
    slot = {hash, append(name)};
    ++hashed_;
  }
  return slot.node;
}

void Names::expect(std::string_view name) const {
  if (const std::size_t value = value_of(name); value < by_value_.size()) {
    __builtin_prefetch(&by_value_[value]);
  } else if (!slots_.empty()) {
    __builtin_prefetch(&slots_[hash_of(name) & (slots_.size() - 1)]);
  }
}

std::optional<Node> Names::find(std::string_view name) const {
  Node node = vacant;
  if (const std::size_t value = value_of(name); value < dense_) {
    if (value < by_value_.size()) node = by_value_[value];
  } else if (!slots_.empty()) {
    node = slots_[slot_of(name, hash_of(name))].node;
  }
  return node == vacant ? std::nullopt : std::optional(node);
}

}  // namespace dualmem::trees
