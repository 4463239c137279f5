#include "search/potential/clp.hpp"

#include <ClpEventHandler.hpp>
#include <ClpFactorization.hpp>
#include <ClpSimplex.hpp>
#include <CoinError.hpp>
#include <algorithm>
#include <cmath>

namespace dualmem::clp {
namespace {

void load(const Problem& problem, ClpSimplex& simplex) {
  const CoinPackedMatrix rows(false, problem.unknowns, problem.rows, problem.starts[problem.rows],
                              problem.factors, problem.columns, problem.starts, nullptr);
  simplex.loadProblem(rows, problem.lowest, nullptr, nullptr, problem.least, nullptr);
  simplex.setLogLevel(0);
  simplex.setMaximumIterations(problem.most_iterations);
  simplex.factorization()->setDenseThreshold(0);  // LAPACK's rounding depends on the processor.
}

class Watch : public ClpEventHandler {
 public:
  explicit Watch(const Problem& problem) : problem_(&problem) {}

  [[nodiscard]] ClpEventHandler* clone() const override { return new Watch(*this); }
  int event(Event which) override {
    constexpr int go_on = -1;
    constexpr int stop = 0;
    return which == endOfIteration && problem_->must_stop(problem_->context) ? stop : go_on;
  }

 private:
  const Problem* problem_;
};

}  // namespace

int optimise(const Problem& problem, double* values) try {
  ClpSimplex simplex;
  load(problem, simplex);
  const Watch watch(problem);
  simplex.passInEventHandler(&watch);
  ClpSolve from_scratch;
  from_scratch.setSolveType(ClpSolve::useDual);
  from_scratch.setSpecialOption(2, 1);  // Leaves SIGINT alone.
  for (std::size_t goal = 0; goal < problem.goals; ++goal) {
    const auto column = static_cast<int>(problem.minimise[goal]);
    simplex.setObjectiveCoefficient(column, 1);
    goal == 0 ? simplex.initialSolve(from_scratch) : simplex.primal();
    if (goal == 0 && simplex.isProvenPrimalInfeasible()) return infeasible;
    if (!simplex.isProvenOptimal()) return simplex.status();
    const double value = simplex.getColSolution()[column];
    const double steps = std::ceil(value * problem.steps_in_one - tolerance);
    simplex.setColumnUpper(column, steps / problem.steps_in_one);
    simplex.setObjectiveCoefficient(column, 0);
  }
  // Clp shifts bounds a little as it goes. Solved anew from its last basis, the corner is exact.
  ClpSimplex corner;
  load(problem, corner);
  for (std::size_t goal = 0; goal < problem.goals; ++goal) {
    const auto column = static_cast<int>(problem.minimise[goal]);
    corner.setColumnUpper(column, simplex.getColUpper()[column]);
  }
  corner.copyinStatus(simplex.statusArray());
  corner.dual();
  std::copy_n(corner.getColSolution(), problem.unknowns, values);
  return solved;
} catch (const CoinError&) {
  return failed;
}

}  // namespace dualmem::clp
