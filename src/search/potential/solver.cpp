// The only door to Clp, whose simplex works in floating point.
#include "search/potential/solver.hpp"

#include <ClpEventHandler.hpp>
#include <ClpFactorization.hpp>
#include <ClpSimplex.hpp>
#include <CoinError.hpp>
#include <algorithm>
#include <cmath>
#include <exception>
#include <mutex>
#include <span>

namespace dualmem {
namespace {

constexpr double tolerance = 1e-6;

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
void load(const LinearProgram& program, int patience, ClpSimplex& simplex) {
  std::vector<double> lowest(program.unknowns, -COIN_DBL_MAX);
  std::vector<double> least;
  std::vector<double> factors;
  std::vector<int> unknowns;
  std::vector<CoinBigIndex> starts{0};
  for (const auto& [sum, at_least] : program.at_least) {
    if (sum.empty() && at_least <= 0) continue;
    if (sum.size() == 1 && sum.begin()->second == 1) {
      lowest[sum.begin()->first] = at_least;
      continue;
    }
    for (const auto& [unknown, factor] : sum) {
      unknowns.push_back(static_cast<int>(unknown));
      factors.push_back(factor);
    }
    least.push_back(at_least);
    starts.push_back(static_cast<CoinBigIndex>(factors.size()));
  }
  const CoinPackedMatrix rows(false, static_cast<int>(program.unknowns),
                              static_cast<int>(least.size()), starts.back(), factors.data(),
                              unknowns.data(), starts.data(), nullptr);
  simplex.loadProblem(rows, lowest.data(), nullptr, nullptr, least.data(), nullptr);
  simplex.setLogLevel(0);
  simplex.setMaximumIterations(patience * static_cast<int>(program.unknowns));
  simplex.factorization()->setDenseThreshold(0);  // LAPACK's rounding depends on the processor.
}

/// Stops Clp at the deadline, or if that is interrupted. No exception may pass through Clp.
class Watch : public ClpEventHandler {
 public:
  Watch(const Deadline& deadline, std::exception_ptr& cause)
      : deadline_(&deadline), cause_(&cause) {}

  [[nodiscard]] ClpEventHandler* clone() const override { return new Watch(*this); }
  int event(Event which) override {
    constexpr int go_on = -1;
    constexpr int stop = 0;
    if (which != endOfIteration) return go_on;
    try {
      if (deadline_->has_passed()) give_up("has run out of time");
    } catch (...) {
      *cause_ = std::current_exception();
    }
    return *cause_ ? stop : go_on;
  }

 private:
  const Deadline* deadline_;
  std::exception_ptr* cause_;
};

std::optional<std::vector<Fraction>> optimise(const LinearProgram& program, int patience,
                                              const Deadline& deadline) {
  ClpSimplex simplex;
  load(program, patience, simplex);
  std::exception_ptr stopped_by;
  const Watch watch(deadline, stopped_by);
  simplex.passInEventHandler(&watch);
  ClpSolve from_scratch;
  from_scratch.setSolveType(ClpSolve::useDual);
  from_scratch.setSpecialOption(2, 1);  // Leaves SIGINT alone.
  for (const std::size_t unknown : program.minimise) {
    const auto column = static_cast<int>(unknown);
    simplex.setObjectiveCoefficient(column, 1);
    const bool is_first = unknown == program.minimise.front();
    is_first ? simplex.initialSolve(from_scratch) : simplex.primal();
    if (stopped_by) std::rethrow_exception(stopped_by);
    if (is_first && simplex.isProvenPrimalInfeasible()) return std::nullopt;
    // Status 3 is its limit on iterations, and 4 a numerical difficulty.
    if (!simplex.isProvenOptimal())
      give_up("has stopped with status " + std::to_string(simplex.status()));
    const double steps = std::ceil(simplex.getColSolution()[column] * steps_in_one - tolerance);
    simplex.setColumnUpper(column, steps / steps_in_one);
    simplex.setObjectiveCoefficient(column, 0);
  }
  // Clp shifts bounds a little as it goes. Solved anew from its last basis, the corner is exact.
  ClpSimplex corner;
  load(program, patience, corner);
  for (const std::size_t unknown : program.minimise) {
    corner.setColumnUpper(static_cast<int>(unknown), simplex.getColUpper()[unknown]);
  }
  corner.copyinStatus(simplex.statusArray());
  corner.dual();
  return rounded({corner.getColSolution(), program.unknowns}, program);
}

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
  try {
    return optimise(program, patience, deadline);
  } catch (const CoinError& error) {
    give_up("has failed: " + error.message());
  }
}

}  // namespace dualmem
