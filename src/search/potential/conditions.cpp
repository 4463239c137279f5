#include "search/potential/conditions.hpp"

#include <algorithm>
#include <array>
#include <tuple>

namespace dualmem {
namespace {

constexpr std::size_t most_base = 1;

/// What a window's weights count for in one condition.
struct Factors {
  int slope = 0;
  int base = 0;
  int reserve = 0;
  int toll = 0;
};

/// The unknown of a window's slope. Its other weights follow.
std::size_t slope_of(const Conditions& conditions, std::size_t window) {
  return conditions.weights_per_window * window + 2;
}

void add(const Conditions& conditions, LinearSum& sum, std::size_t window, Factors factors,
         int sign) {
  const std::array each{factors.slope, factors.base, factors.reserve, factors.toll};
  for (std::size_t i = 0; i < conditions.weights_per_window; ++i) {
    sum[slope_of(conditions, window) + i] += sign * each.at(i);
  }
}

Conditions weights_not_negative(const WindowSystem& system, std::size_t weights_per_window) {
  Conditions conditions{system.windows.size(), weights_per_window};
  LinearProgram& program = conditions.program;
  program = {slope_of(conditions, conditions.windows), {}, {Conditions::most_slope, most_base}};
  for (std::size_t weight = 0; weight < program.unknowns; ++weight) {
    program.require({{weight, 1}}, 0);
  }
  return conditions;
}

/// The window's weights must stay `margin` below the sum.
void require_below(Conditions& conditions, std::size_t window, Factors factors, LinearSum sum,
                   int margin = 0) {
  add(conditions, sum, window, factors, -1);
  conditions.program.require(std::move(sum), margin);
}

/// Each of the moves must lose at least `least` over its first windows, taken with these factors.
///
/// One inequality per move would multiply the choices on the agent's left by those on its right.
/// Each window gets its own instead, and hands its surplus to the next through a new unknown for
/// the cells that the two share. The weights have the same solutions, and the program is sparse.
void require_loss(Conditions& conditions, const WindowSystem& system,
                  const std::vector<WindowMove>& moves, const std::vector<Factors>& factors,
                  int least) {
  LinearProgram& program = conditions.program;
  std::map<std::tuple<std::size_t, std::size_t, std::vector<Cell>>, std::size_t> surpluses;
  const auto surplus = [&](const WindowMove& move, std::size_t i) {
    const std::vector<Cell>& cells = system.windows[move.before[i]].cells;
    const auto [place, is_new] =
        surpluses.try_emplace({move.kind, i, {cells.begin() + 1, cells.end()}}, program.unknowns);
    if (is_new) ++program.unknowns;
    return place->second;
  };
  for (const WindowMove& move : moves) {
    for (std::size_t i = 0; i < factors.size(); ++i) {
      LinearSum loss;
      add(conditions, loss, move.before[i], factors[i], 1);
      add(conditions, loss, move.after[i], factors[i], -1);
      if (i > 0) loss[surplus(move, i - 1)] = 1;
      if (i + 1 < factors.size()) loss[surplus(move, i)] = -1;
      program.require(std::move(loss), i == 0 ? least : 0);
    }
  }
}

/// The credit of so many windows, of which the last is at depth 0.
std::vector<Factors> credit_at_depth_zero(std::size_t windows) {
  std::vector<Factors> factors;
  while (windows-- > 0) factors.push_back({static_cast<int>(windows), 1});
  return factors;
}

void bound_first_windows(Conditions& conditions, const WindowSystem& system, bool has_cut,
                         Fraction surcharge) {
  LinearProgram& program = conditions.program;
  std::size_t near_slope = Conditions::most_slope;
  std::size_t far_slope = Conditions::most_slope;
  const std::size_t most_toll = program.unknowns;
  if (has_cut) {  // The coefficient is not linear in these three, but it grows with each.
    near_slope = most_toll + 1;
    far_slope = most_toll + 2;
    program.unknowns += 3;
    program.require(
        {{Conditions::most_slope, 1}, {near_slope, -1}, {far_slope, -2}, {most_toll, -1}}, 0);
  }
  for (std::size_t i = 0; i < system.first_windows; ++i) {
    const Window& window = system.windows[i];
    const Cell& last = window.cells.back();
    const bool is_far = !window.has_endpoint() && !last.is_near;
    require_below(conditions, i, {.base = 1, .reserve = 1}, {{most_base, 1}});
    if (has_cut) require_below(conditions, i, {.toll = 1}, {{most_toll, is_far ? 1 : 0}});
    if (window.has_endpoint()) continue;
    require_below(conditions, i, {.reserve = 1}, {});
    const Fraction more = last.node ? surcharge : Fraction(0);
    const auto times = static_cast<int>(more.denominator());
    require_below(conditions, i, {.slope = times}, {{is_far ? far_slope : near_slope, times}},
                  static_cast<int>(more.numerator()));
  }
}

}  // namespace

Conditions conditions_on_gadgets(const WindowSystem& system) {
  Conditions conditions = weights_not_negative(system, 2);
  for (std::size_t window = 0; window < system.first_windows; ++window) {
    require_below(conditions, window, {.slope = 1}, {{Conditions::most_slope, 1}});
    require_below(conditions, window, {.base = 1}, {{most_base, 1}});
  }
  const std::size_t width = system.windows[0].cells.size();
  require_loss(conditions, system, system.moves, std::vector<Factors>(width, {.slope = 1}), 0);
  for (std::size_t count = 1; count <= width; ++count) {
    require_loss(conditions, system, system.moves, credit_at_depth_zero(count),
                 count == width ? 1 : 0);
  }
  return conditions;
}

Conditions flat_conditions(const WindowSystem& system) {
  Conditions conditions = weights_not_negative(system, 2);
  for (std::size_t window = 0; window < conditions.windows; ++window) {
    require_below(conditions, window, {.slope = 1}, {});
    if (window < system.first_windows)
      require_below(conditions, window, {.base = 1}, {{most_base, 1}});
  }
  std::map<std::size_t, std::vector<WindowMove>> by_windows;
  for (const WindowMove& move : system.moves) by_windows[move.before.size()].push_back(move);
  for (const auto& [count, moves] : by_windows) {
    require_loss(conditions, system, moves, std::vector<Factors>(count, {.base = 1}), 1);
  }
  return conditions;
}

Conditions conditions_on_paths(const WindowSystem& system, const Scheme& scheme,
                               Fraction surcharge) {
  // Stamps tell the endpoint's past, which is what a reserve is for. Without one Clp is faster.
  const bool has_reserve = !scheme.has_stamps();
  const bool has_cut = scheme.cut.has_value();
  Conditions conditions = weights_not_negative(system, has_cut ? 4 : (has_reserve ? 3 : 2));
  for (std::size_t window = 0; window < conditions.windows && !has_reserve; ++window) {
    require_below(conditions, window, {.reserve = 1}, {});
  }
  bound_first_windows(conditions, system, has_cut, surcharge);
  // By the number of windows, and by whether the last ends in the endpoint or in a near node.
  std::map<std::tuple<std::size_t, bool, bool>, std::vector<WindowMove>> groups;
  for (const WindowMove& move : system.moves) {
    const Window& last = system.windows[move.before.back()];
    groups[{move.before.size(), last.has_endpoint(), last.cells.back().is_near}].push_back(move);
  }
  for (const auto& group : groups) {
    const auto [count, has_endpoint, is_near] = group.first;
    const auto require_no_gain = [&](Factors factors) {
      const std::vector<Factors> each(group.second[0].before.size(), factors);
      require_loss(conditions, system, group.second, each, 0);
    };
    require_loss(conditions, system, group.second, credit_at_depth_zero(count), 1);
    if (has_reserve) require_no_gain({.reserve = 1});
    if (!has_endpoint) require_no_gain({.slope = 1, .reserve = 1, .toll = 1});
    if (!has_cut) continue;
    require_no_gain(has_endpoint || is_near ? Factors{.reserve = 1, .toll = 1}
                                            : Factors{.slope = 1, .reserve = 1});
  }
  return conditions;
}

std::vector<std::array<Fraction, 4>> Conditions::weights_in(
    const std::vector<Fraction>& values) const {
  std::vector<std::array<Fraction, 4>> weights(windows);
  for (std::size_t window = 0; window < windows; ++window) {
    std::copy_n(&values[slope_of(*this, window)], weights_per_window, weights[window].begin());
  }
  return weights;
}

}  // namespace dualmem
