#include "search/potential_solver.hpp"

#include <fmt/format.h>
#include <z3++.h>

#include <algorithm>
#include <future>
#include <mutex>
#include <thread>
#ifdef __GLIBC__
#include <malloc.h>
#endif

#include "support/error.hpp"

namespace dualmem {
namespace {

using Solution = std::optional<std::vector<Fraction>>;

/// Every context allocates large tables. If their pages go back to the system each time, that
/// costs more than the solving.
void keep_freed_memory() {
#ifdef __GLIBC__
  static std::once_flag once;
  std::call_once(once, [] {
    mallopt(M_MMAP_THRESHOLD, 32 << 20);
    mallopt(M_TRIM_THRESHOLD, 128 << 20);
  });
#endif
}

Solution optimise(const LinearProgram& program) {
  z3::context context;  // A used one would make the solution depend on earlier programs.
  z3::optimize solver(context);
  std::vector<z3::expr> unknowns;
  unknowns.reserve(program.unknowns);
  for (std::size_t i = 0; i < program.unknowns; ++i) {
    unknowns.push_back(
        context.constant(context.int_symbol(static_cast<int>(i)), context.real_sort()));
  }
  for (const auto& [sum, least] : program.at_least) {
    z3::expr_vector terms(context);
    terms.push_back(context.real_val(0));
    for (const auto& [unknown, factor] : sum) terms.push_back(factor * unknowns[unknown]);
    solver.add(z3::sum(terms) >= least);
  }
  for (const std::size_t unknown : program.minimise) solver.minimize(unknowns[unknown]);
  if (solver.check() != z3::sat) return std::nullopt;

  const z3::model model = solver.get_model();
  std::vector<Fraction> values;
  for (const z3::expr& unknown : unknowns) {
    std::int64_t top = 0;
    std::int64_t bottom = 1;
    if (!Z3_get_numeral_small(context, model.eval(unknown, true), &top, &bottom))
      return std::nullopt;
    values.emplace_back(top, bottom);
  }
  return values;
}

}  // namespace

void LinearProgram::require(LinearSum sum, int least) {
  std::erase_if(sum, [](const auto& term) { return term.second == 0; });
  int& known = at_least.try_emplace(std::move(sum), least).first->second;
  known = std::max(known, least);
}

Solution solve(const LinearProgram& program, std::chrono::seconds patience) {
  keep_freed_memory();
  std::packaged_task<Solution()> task([program] { return optimise(program); });
  std::future<Solution> solution = task.get_future();
  std::thread worker(std::move(task));
  if (solution.wait_for(patience) == std::future_status::timeout) {
    worker.detach();
    throw LimitReached(fmt::format("Z3 gave no answer within {} s", patience.count()));
  }
  worker.join();
  try {
    return solution.get();
  } catch (const z3::exception& error) {
    throw LimitReached(fmt::format("Z3 gave up: {}", error.msg()));
  }
}

}  // namespace dualmem
