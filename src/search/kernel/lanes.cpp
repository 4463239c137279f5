#include "search/kernel/lanes.hpp"

// Highway compiles the rest of this file once for each instruction set. The scalable ones are left
// out because their vectors cannot be members; ARM machines use NEON.
#define HWY_DISABLED_TARGETS (HWY_SVE | HWY_SVE2 | HWY_SVE_256 | HWY_SVE2_128 | HWY_RVV)
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "search/kernel/lanes.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace dualmem::HWY_NAMESPACE {

#if HWY_TARGET == HWY_SCALAR

void run_vectors(const PackedTable& table, Lanes& lanes, unsigned steps) {
  run_lanes_plain(table, lanes, steps);
}

std::optional<unsigned> find_loop(const PackedTable& table, const Lanes& lanes, unsigned steps) {
  return first_loop_plain(table, lanes, steps);
}

#else

namespace hn = hwy::HWY_NAMESPACE;
using Tag = hn::CappedTag<std::uint32_t, Lanes::capacity / 2>;
using Vector = hn::Vec<Tag>;

/// One vector of walks, in registers. PackedTable::step says what a step does.
template <unsigned planes>
struct Walks {
  Vector nodes, ports, at, seen, row, moves, low, middle, high;

  HWY_INLINE void load(const Lanes& lanes, unsigned first) {
    nodes = hn::Load(Tag(), &lanes.nodes[first]);
    ports = hn::Load(Tag(), &lanes.ports[first]);
    at = hn::Load(Tag(), &lanes.at[first]);
    seen = hn::Load(Tag(), &lanes.seen[first]);
    row = hn::Load(Tag(), &lanes.row[first]);
    moves = hn::Load(Tag(), &lanes.moves[first]);
    low = hn::Load(Tag(), &lanes.symbols[0][first]);
    middle = hn::Load(Tag(), &lanes.symbols[1][first]);
    high = hn::Load(Tag(), &lanes.symbols[2][first]);
  }

  HWY_INLINE void store(Lanes& lanes, unsigned first) const {
    hn::Store(at, Tag(), &lanes.at[first]);
    hn::Store(seen, Tag(), &lanes.seen[first]);
    hn::Store(row, Tag(), &lanes.row[first]);
    hn::Store(moves, Tag(), &lanes.moves[first]);
    hn::Store(low, Tag(), &lanes.symbols[0][first]);
    hn::Store(middle, Tag(), &lanes.symbols[1][first]);
    hn::Store(high, Tag(), &lanes.symbols[2][first]);
  }

  /// Returns, for each lane that has moved, the node that it has left.
  HWY_INLINE Vector step(Vector next_rows, Vector actions) {
    const Vector one = hn::Set(Tag(), 1);
    const Vector two = hn::Set(Tag(), 2);
    const Vector four = hn::Set(Tag(), 4);
    Vector entry = hn::Add(row, hn::Min(hn::And(low, at), one));
    if (planes > 1) entry = hn::Add(entry, hn::IfThenElseZero(hn::TestBit(middle, at), two));
    if (planes > 2) entry = hn::Add(entry, hn::IfThenElseZero(hn::TestBit(high, at), four));
    const Vector action = hn::TableLookupBytes(actions, entry);
    const Vector next_row = hn::And(hn::TableLookupBytes(next_rows, entry), hn::Set(Tag(), 255));
    const auto moving = hn::And(hn::TestBit(nodes, at),
                                hn::TestBit(action, hn::Set(Tag(), PackedTable::defined_flag)));
    const auto goes_right = hn::Xor(hn::TestBit(ports, at),
                                    hn::TestBit(action, hn::Set(Tag(), PackedTable::port_flag)));
    const Vector left_node = hn::IfThenElseZero(moving, at);
    low = hn::Xor(low, hn::IfThenElseZero(hn::TestBit(action, one), left_node));
    if (planes > 1)
      middle = hn::Xor(middle, hn::IfThenElseZero(hn::TestBit(action, two), left_node));
    if (planes > 2) high = hn::Xor(high, hn::IfThenElseZero(hn::TestBit(action, four), left_node));
    seen = hn::Or(seen, left_node);
    at = hn::IfThenElse(moving, hn::IfThenElse(goes_right, hn::Add(at, at), hn::ShiftRight<1>(at)),
                        at);
    row = hn::IfThenElse(moving, next_row, row);
    moves = hn::Add(moves, hn::IfThenElseZero(moving, one));
    return left_node;
  }

  /// The lanes that have made moves since `saved`, and are now as they were then.
  HWY_INLINE hn::Mask<Tag> repeats(const Walks& saved) const {
    Vector changes = hn::Or(hn::Xor(at, saved.at), hn::Xor(row, saved.row));
    changes = hn::Or(changes, hn::Xor(low, saved.low));
    if (planes > 1) changes = hn::Or(changes, hn::Xor(middle, saved.middle));
    if (planes > 2) changes = hn::Or(changes, hn::Xor(high, saved.high));
    return hn::AndNot(hn::Eq(moves, saved.moves), hn::Eq(changes, hn::Zero(Tag())));
  }
};

HWY_INLINE Vector in_each_block(const std::array<std::uint8_t, max_small_entries>& bytes) {
  return hn::BitCast(Tag(), hn::LoadDup128(hn::Repartition<std::uint8_t, Tag>(), bytes.data()));
}

/// A step is one long chain of dependent instructions, so two vectors are stepped in turn.
template <unsigned planes>
void run_pairs(const PackedTable& table, Lanes& lanes, unsigned steps) {
  const Vector next_rows = in_each_block(table.next_rows);
  const Vector actions = in_each_block(table.actions);
  const auto width = static_cast<unsigned>(hn::Lanes(Tag()));
  for (unsigned first = 0; first < lanes.size; first += 2 * width) {
    Walks<planes> a;
    Walks<planes> b;
    a.load(lanes, first);
    b.load(lanes, first + width);
    for (unsigned made = 0; made < steps; made += 2) {
      a.step(next_rows, actions);
      b.step(next_rows, actions);
      const Vector moved = hn::Or(a.step(next_rows, actions), b.step(next_rows, actions));
      if (hn::AllTrue(Tag(), hn::Eq(moved, hn::Zero(Tag())))) break;
    }
    a.store(lanes, first);
    b.store(lanes, first + width);
  }
}

template <unsigned planes>
std::optional<unsigned> find_loop_in_pairs(const PackedTable& table, const Lanes& lanes,
                                           unsigned steps) {
  const Vector next_rows = in_each_block(table.next_rows);
  const Vector actions = in_each_block(table.actions);
  const auto width = static_cast<unsigned>(hn::Lanes(Tag()));
  std::optional<unsigned> lane;
  for (unsigned first = 0; first < lanes.size; first += 2 * width) {
    Walks<planes> a;
    Walks<planes> b;
    a.load(lanes, first);
    b.load(lanes, first + width);
    Walks<planes> saved_a = a;
    Walks<planes> saved_b = b;
    for (unsigned made = 2; made <= steps; made += 2) {
      a.step(next_rows, actions);
      b.step(next_rows, actions);
      const Vector moved = hn::Or(a.step(next_rows, actions), b.step(next_rows, actions));
      if (hn::AllTrue(Tag(), hn::Eq(moved, hn::Zero(Tag())))) break;
      if (!hn::AllFalse(Tag(), hn::Or(a.repeats(saved_a), b.repeats(saved_b)))) {
        const std::intptr_t in_a = hn::FindFirstTrue(Tag(), a.repeats(saved_a));
        lane = first + (in_a >= 0 ? in_a : width + hn::FindFirstTrue(Tag(), b.repeats(saved_b)));
        steps = made - 2;  // A higher lane must be sooner.
      }
      if (!is_time_to_save(made)) continue;
      saved_a = a;
      saved_b = b;
    }
  }
  return lane;
}

std::optional<unsigned> find_loop(const PackedTable& table, const Lanes& lanes, unsigned steps) {
  if (table.planes == 1) return find_loop_in_pairs<1>(table, lanes, steps);
  if (table.planes == 2) return find_loop_in_pairs<2>(table, lanes, steps);
  return find_loop_in_pairs<3>(table, lanes, steps);
}

void run_vectors(const PackedTable& table, Lanes& lanes, unsigned steps) {
  if (table.planes == 1) run_pairs<1>(table, lanes, steps);
  if (table.planes == 2) run_pairs<2>(table, lanes, steps);
  if (table.planes == 3) run_pairs<3>(table, lanes, steps);
}

#endif

const char* target_name() { return hwy::TargetName(HWY_TARGET); }

}  // namespace dualmem::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE

namespace dualmem {

HWY_EXPORT(run_vectors);
HWY_EXPORT(find_loop);
HWY_EXPORT(target_name);

void run_lanes(const PackedTable& table, Lanes& lanes, unsigned steps) {
  assert(steps % 2 == 0);
  HWY_DYNAMIC_DISPATCH(run_vectors)(table, lanes, steps);
}

void run_lanes_plain(const PackedTable& table, Lanes& lanes, unsigned steps) {
  for (unsigned i = 0; i < lanes.size; ++i) {
    PackedWalk walk = lanes[i];
    for (unsigned made = 0; made < steps && table.step(walk);) ++made;
    lanes.set(i, walk);
  }
}

std::optional<unsigned> first_loop(const PackedTable& table, const Lanes& lanes, unsigned steps) {
  return HWY_DYNAMIC_DISPATCH(find_loop)(table, lanes, steps);
}

std::optional<unsigned> first_loop_plain(const PackedTable& table, const Lanes& lanes,
                                         unsigned steps) {
  std::optional<unsigned> lane;
  for (unsigned i = 0; i < lanes.size; ++i) {
    PackedWalk walk = lanes[i];
    PackedWalk saved = walk;
    for (unsigned made = 2; made <= steps && table.step(walk) && table.step(walk); made += 2) {
      if (walk.repeats(saved)) {
        lane = i;
        steps = made - 2;
      }
      if (is_time_to_save(made)) saved = walk;
    }
  }
  return lane;
}

std::string lane_instructions() { return HWY_DYNAMIC_DISPATCH(target_name)(); }

}  // namespace dualmem

#endif
