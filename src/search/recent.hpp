// What has worked on earlier tables. Neighbouring tables differ in an entry or two, and a few
// hundred traps hold most tables of a class, so these are tried before anything is searched.
#pragma once

#include <vector>

#include "certificate/certificate.hpp"
#include "search/kernel/lanes.hpp"

namespace dualmem {

/// Traps or adversaries, each with its first configuration in a lane. Those used last are in the
/// first bank of lanes, and the one that has gone unused for longest makes room for a new one.
template <typename Item>
class RecentLanes {
 public:
  explicit RecentLanes(std::size_t most_banks) : capacity_(most_banks * Lanes::capacity) {}

  void remember(const Item& item);

  [[nodiscard]] const std::vector<Lanes>& banks() const { return banks_; }
  [[nodiscard]] const Item& at(std::size_t bank, unsigned lane) const {
    return items_[bank * Lanes::capacity + lane];
  }

 private:
  [[nodiscard]] std::size_t stalest(std::size_t among_first) const;
  void put(std::size_t place, Item item, std::uint64_t use);

  std::size_t capacity_;
  std::uint64_t uses_ = 0;
  std::vector<Item> items_;
  std::vector<std::uint64_t> last_uses_;
  std::vector<Lanes> banks_;
};

/// Its owner decides which tables share it. A search depends on nothing else that came before.
struct Recent {
  RecentLanes<Trap> traps{4};
  RecentLanes<Adversary> adversaries{1};

  void remember(const Certificate& certificate);
};

}  // namespace dualmem
