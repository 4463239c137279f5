// In the middle of a bouncer each edge is crossed in the same few states, over and over: that is
// its rhythm. A node is steady between two rhythms if it turns one into the other and gets its
// symbol back. Here left is inward, and right is outward.
#pragma once

#include <bit>
#include <span>
#include <vector>

#include "search/kernel/visit.hpp"

namespace dualmem {

/// The states of the crossings, outward and inward in turn, from the lowest bits up to a final 1.
using Rhythm = std::uint32_t;
inline constexpr Rhythm silence = 1;
inline constexpr unsigned max_rhythm_bits = 28;

class RhythmCode {
 public:
  explicit RhythmCode(unsigned states) : digit_(std::bit_width((states - 1) | 1U)) {}

  [[nodiscard]] State first(Rhythm rhythm) const {
    return static_cast<State>(rhythm & ((1U << digit_) - 1));
  }
  [[nodiscard]] Rhythm with(Rhythm rhythm, State last) const {
    const Rhythm top = std::bit_floor(rhythm);
    return rhythm - top + top * last + (top << digit_);
  }
  /// The rhythm one crossing later, which is also how the other side of the edge hears it.
  [[nodiscard]] Rhythm later(Rhythm rhythm) const { return with(rhythm >> digit_, first(rhythm)); }
  /// The shortest rhythm that this one repeats.
  [[nodiscard]] Rhythm root(Rhythm rhythm) const;

 private:
  unsigned digit_;  ///< Bits for one crossing.
};

struct Steady {
  Rhythm inner, outer;
  Code node;  ///< As it is when both rhythms begin.

  friend auto operator<=>(const Steady&, const Steady&) = default;
};

/// All the steady nodes whose rhythms have at most so many bits.
[[nodiscard]] std::vector<Steady> steady_nodes(const Table& table, unsigned bits);

/// The steady nodes that can be continued for ever in both directions, in order.
class Bulk {
 public:
  Bulk(std::vector<Steady> nodes, unsigned bits);

  [[nodiscard]] const std::vector<Steady>& nodes() const { return nodes_; }
  [[nodiscard]] std::span<const Steady> beyond(Rhythm inner) const {
    return {nodes_.data() + firsts_[inner], nodes_.data() + firsts_[inner + 1]};
  }

 private:
  std::vector<Steady> nodes_;
  std::vector<std::uint32_t> firsts_;  ///< For each rhythm, how many nodes have a lesser one.
};

}  // namespace dualmem
