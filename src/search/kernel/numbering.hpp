// Numbers things in the order in which they first appear. The searches number a few dozen things
// millions of times, and std::unordered_map would allocate for each.
#pragma once

#include <cstdint>
#include <vector>

namespace dualmem {

/// An Item has `==` and a `hash()` of 64 bits, which need not be well mixed.
template <typename Item>
class Numbering {
 public:
  Numbering() { items_.reserve(slots_.size() / 2); }

  std::uint32_t number(const Item& item) {
    std::uint32_t& slot = slot_of(item);
    if (slot != 0) return slot - 1;
    items_.push_back(item);
    slot = size();
    if (2 * items_.size() == slots_.size()) grow();
    return size() - 1;
  }

  [[nodiscard]] std::uint32_t size() const { return static_cast<std::uint32_t>(items_.size()); }
  [[nodiscard]] const Item& operator[](std::size_t number) const { return items_[number]; }

 private:
  std::uint32_t& slot_of(const Item& item) {
    for (std::size_t place = item.hash() * 0x9E3779B97F4A7C15U >> 40U;; ++place) {
      std::uint32_t& slot = slots_[place & (slots_.size() - 1)];
      if (slot == 0 || items_[slot - 1] == item) return slot;
    }
  }

  void grow() {
    slots_.assign(4 * slots_.size(), 0);
    for (std::uint32_t i = 0; i < size(); ++i) slot_of(items_[i]) = i + 1;
  }

  std::vector<std::uint32_t> slots_ = std::vector<std::uint32_t>(128);  ///< Numbers plus 1, or 0.
  std::vector<Item> items_;
};

}  // namespace dualmem
