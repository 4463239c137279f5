// Arrays that are indexed by the nodes of a large tree, in no order that the hardware can foresee.
#pragma once

#include <sys/mman.h>

#include <cstddef>
#include <vector>

namespace dualmem::trees {

/// How many turns of a loop a prefetch runs ahead of its use.
inline constexpr std::size_t lookahead = 16;

/// Asks for huge pages, without which nearly every access also misses the page table's cache.
template <typename Item>
[[nodiscard]] std::vector<Item> large_vector(std::size_t size, const Item& value = {}) {
  std::vector<Item> items;
  items.reserve(size);
#ifdef MADV_HUGEPAGE
  constexpr std::size_t huge_page = std::size_t{2} << 20U;
  if (const std::size_t bytes = size * sizeof(Item); bytes >= 2 * huge_page) {
    const std::size_t lead = -reinterpret_cast<std::uintptr_t>(items.data()) % huge_page;
    madvise(reinterpret_cast<char*>(items.data()) + lead, bytes - lead, MADV_HUGEPAGE);
  }
#endif
  items.assign(size, value);
  return items;
}

}  // namespace dualmem::trees
