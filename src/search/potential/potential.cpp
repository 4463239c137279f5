#include "search/potential/potential.hpp"

#include <algorithm>
#include <numeric>

#include "check/syntax.hpp"
#include "model/notation.hpp"
#include "search/potential/conditions.hpp"
#include "support/lists.hpp"

namespace dualmem {
namespace {

/// The windows of one leg, and the exact weights of each.
struct Leg {
  WindowSystem system;
  std::vector<std::array<Fraction, 4>> weights;
  Fraction most_slope;
};

Leg solve_leg(WindowSystem system, const Conditions& conditions, const Deadline& deadline) {
  const std::optional<std::vector<Fraction>> values =
      solve(conditions.program, default_patience, deadline);
  if (!values) {
    throw NoPotential(fmt::format("no weights on its {} windows of {} nodes pay for every move",
                                  system.windows.size(), system.windows[0].cells.size()));
  }
  return {std::move(system), conditions.weights_in(*values), values->at(Conditions::most_slope)};
}

/// The least multiple of `scale` that makes all weights whole numbers.
std::int64_t common_scale(const Leg& leg, std::int64_t scale) {
  for (const auto& weights : leg.weights) {
    for (const Fraction& weight : weights) scale = std::lcm(scale, weight.denominator());
  }
  return scale;
}

std::vector<Credit> credits_of(const Leg& leg, std::int64_t scale) {
  const auto scaled = [scale](const Fraction& weight) {
    const Fraction most(check::max_number, scale);
    if (weight > most || most < Fraction(1)) throw NoPotential("its weights are too large");
    return (weight * scale).numerator();
  };
  std::vector<Credit> credits;
  for (std::size_t i = 0; i < leg.weights.size(); ++i) {
    const auto& [slope, base, reserve, toll] = leg.weights[i];
    credits.push_back(
        {leg.system.windows[i], {scaled(slope), scaled(base), scaled(reserve), scaled(toll)}});
  }
  return credits;
}

Potential solve_legs(const Agent& agent, const Scheme& scheme, std::size_t width,
                     const Deadline& deadline) {
  const std::size_t most_windows = deadline.is_set() ? max_windows_with_deadline : max_windows;
  assert(agent.endpoints || scheme == Scheme{});
  Leg on_gadgets;
  if (!agent.endpoints || scheme.has_two_legs) {
    const WindowSystem system = reachable_windows(agent.table, width, {}, most_windows);
    on_gadgets = solve_leg(system, conditions_on_gadgets(system), deadline);
  }
  const std::int64_t first_scale = common_scale(on_gadgets, 1);
  if (!agent.endpoints) {
    return {.width = width, .scale = first_scale, .credits = credits_of(on_gadgets, first_scale)};
  }
  const WindowSystem system = reachable_windows(agent, width, scheme, most_windows);
  const Leg on_paths =
      solve_leg(system, conditions_on_paths(system, scheme, on_gadgets.most_slope / 2), deadline);
  const std::int64_t scale = common_scale(on_paths, first_scale);
  return {width, scale, scheme, credits_of(on_gadgets, scale), credits_of(on_paths, scale)};
}

/// The first to serve of the widths that the checker takes.
std::optional<Potential> solve_flat(const Agent& agent, const Scheme& scheme,
                                    const Deadline& deadline) {
  constexpr std::size_t most_windows = 4 * max_windows;  // Without slopes the solver has less work.
  for (std::size_t width = usual_window; width <= 4 && !deadline.has_passed(); ++width) {
    const WindowSystem system = reachable_windows(agent, width, scheme, most_windows);
    const Conditions conditions = flat_conditions(system);
    if (const std::optional<std::vector<Fraction>> values =
            solve(conditions.program, default_patience, deadline)) {
      const Leg leg{system, conditions.weights_in(*values)};
      const std::int64_t scale = common_scale(leg, 1);
      return Potential{
          .width = width, .scale = scale, .scheme = scheme, .credits = credits_of(leg, scale)};
    }
  }
  return std::nullopt;
}

}  // namespace

std::optional<Potential> find_flat_potential(const Agent& agent, const Deadline& deadline) {
  if (!agent.table.table_class().is_clean()) return std::nullopt;
  try {
    std::optional<Potential> plain = solve_flat(agent, {}, deadline);
    if (plain || !agent.table.table_class().is_small()) return plain;
    return solve_flat(agent, {.marks = Marks::passes}, deadline);
  } catch (const NoPotential&) {
    return std::nullopt;
  } catch (const SolverGaveUp&) {  // Another kind of proof may be found, or else it is undecided.
    return std::nullopt;
  }
}

PotentialSearch find_potential(const Agent& agent, const Scheme& scheme, std::size_t width,
                               const Deadline& deadline) {
  try {
    return {.potential = solve_legs(agent, scheme, width, deadline)};
  } catch (const NoPotential& obstacle) {
    return {.obstacle = obstacle.what()};
  } catch (const SolverGaveUp& failure) {
    throw SolverGaveUp("on {}, {}", short_name(agent), failure.what());
  }
}

PotentialSearch find_potential_of_class(const Table& table, const Deadline& deadline) {
  if (!table.table_class().is_small()) return find_potential(table, {}, usual_window, deadline);
  const Relabelling to_first = relabelling_to_first(table);
  PotentialSearch found = find_potential(relabel(table, to_first), {}, usual_window, deadline);
  found.potential = relabel(Proof{.upper = found.potential}, inverse(to_first)).upper;
  return found;
}

PaidMove example_move(const Agent& agent, const Potential& potential) {
  const WindowSystem system = reachable_windows(agent, potential.width, potential.scheme, SIZE_MAX);
  std::map<Window, Weights> weights;
  for (const Credit& credit : potential.credits) weights[credit.window] = credit.weights;
  const auto slope_spent = [&](const WindowMove& move) {
    std::int64_t spent = 0;
    for (const std::size_t window : move.before) spent += weights.at(system.windows[window]).slope;
    for (const std::size_t window : move.after) spent -= weights.at(system.windows[window]).slope;
    return move.before.size() == potential.width ? spent : -1;
  };
  const auto credits = [&](const std::vector<std::size_t>& windows) {
    return mapped(windows, [&](std::size_t i) {
      return Credit{system.windows[i], weights.at(system.windows[i])};
    });
  };
  const WindowMove move = std::ranges::max(system.moves, {}, slope_spent);
  return {credits(move.before), credits(move.after)};
}

}  // namespace dualmem
