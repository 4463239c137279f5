// Hands a program to Clp, and turns its floating-point answer into exact fractions.
#include "search/potential/solver.hpp"

#include <algorithm>
#include <cmath>
#include <exception>
#include <limits>
#include <mutex>
#include <span>

#include "search/potential/clp.hpp"

namespace dualmem {
namespace {

using clp::tolerance;

bool is_whole(double value) { return std::abs(value - std::round(value)) < tolerance; }

[[noreturn]] void give_up(const std::string& cause) {
  throw SolverGaveUp("the solver, Clp, " + cause);
}

/// A corner of these programs has a small common denominator.
std::int64_t common_denominator(std::span<const double> values) {
  constexpr std::int64_t most = 100'000;
  std::int64_t common = 1;
  for (const double value : values) {
    if (!(std::abs(value) < 1 / tolerance)) give_up("has found values that are too large");
    for (const std::int64_t step = common; !is_whole(value * static_cast<double>(common));) {
      common += step;
      if (common > most) give_up("has found values that are no small fractions");
    }
  }
  return common;
}

/// The values as fractions, which meet every condition exactly.
std::vector<Fraction> rounded(std::span<const double> values, const LinearProgram& program) {
  const std::int64_t bottom = common_denominator(values);
  const auto top = [&](double value) { return std::llround(value * static_cast<double>(bottom)); };
  for (const auto& [sum, least] : program.at_least) {
    std::int64_t total = 0;
    for (const auto& [unknown, factor] : sum) total += top(values[unknown]) * factor;
    if (total < least * bottom) give_up("has found values that do not bear rounding");
  }
  std::vector<Fraction> fractions;
  for (const double value : values) fractions.emplace_back(top(value), bottom);
  return fractions;
}

/// A condition on one unknown alone becomes its lower bound.
struct Matrix {
  std::vector<double> lowest, least, factors;
  std::vector<int> columns, starts{0};

  explicit Matrix(const LinearProgram& program)
      : lowest(program.unknowns, std::numeric_limits<double>::lowest()) {
    for (const auto& [sum, at_least] : program.at_least) {
      if (sum.empty() && at_least <= 0) continue;
      if (sum.size() == 1 && sum.begin()->second == 1) {
        lowest[sum.begin()->first] = at_least;
        continue;
      }
      for (const auto& [unknown, factor] : sum) {
        columns.push_back(static_cast<int>(unknown));
        factors.push_back(factor);
      }
      least.push_back(at_least);
      starts.push_back(static_cast<int>(factors.size()));
    }
  }
};

/// Stops Clp at the deadline, or if that is interrupted. No exception may pass through Clp.
struct Watch {
  const Deadline* deadline;
  std::exception_ptr cause;

  static bool must_stop(void* context) noexcept {
    Watch& watch = *static_cast<Watch*>(context);
    try {
      if (watch.deadline->has_passed()) give_up("has run out of time");
    } catch (...) {
      watch.cause = std::current_exception();
    }
    return watch.cause != nullptr;
  }
};

}  // namespace

void LinearProgram::require(LinearSum sum, int least) {
  std::erase_if(sum, [](const auto& term) { return term.second == 0; });
  int& known = at_least.try_emplace(std::move(sum), least).first->second;
  known = std::max(known, least);
}

std::optional<std::vector<Fraction>> solve(const LinearProgram& program, int patience,
                                           const Deadline& deadline) {
  static std::mutex mutex;  // Clp does not promise to work on several threads.
  const std::lock_guard lock(mutex);
  const Matrix matrix(program);
  Watch watch{&deadline};
  const clp::Problem problem{.unknowns = static_cast<int>(program.unknowns),
                             .lowest = matrix.lowest.data(),
                             .rows = static_cast<int>(matrix.least.size()),
                             .least = matrix.least.data(),
                             .starts = matrix.starts.data(),
                             .columns = matrix.columns.data(),
                             .factors = matrix.factors.data(),
                             .goals = program.minimise.size(),
                             .minimise = program.minimise.data(),
                             .steps_in_one = steps_in_one,
                             .most_iterations = patience * static_cast<int>(program.unknowns),
                             .must_stop = Watch::must_stop,
                             .context = &watch};
  std::vector<double> values(program.unknowns);
  const int status = clp::optimise(problem, values.data());
  if (watch.cause) std::rethrow_exception(watch.cause);
  if (status == clp::infeasible) return std::nullopt;
  if (status == clp::failed) give_up("has failed");
  if (status != clp::solved) give_up("has stopped with status " + std::to_string(status));
  return rounded(values, program);
}

}  // namespace dualmem
