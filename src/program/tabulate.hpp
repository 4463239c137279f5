// A program on paths, as a whole algorithm.
#pragma once

#include "model/agent.hpp"
#include "model/legend.hpp"
#include "program/program.hpp"
#include "support/progress.hpp"

namespace dualmem::program {

struct Tabulation {
  Agent agent;  ///< An undefined entry is one on which the program stops.
  Legend legend;
};

/// The states are those that some symbols lead to from the start. They and the symbols are in the
/// order of their codes. A program that has no table raises InputError, and one whose table would
/// be too large LimitReached.
[[nodiscard]] Tabulation tabulate(const Program& program, const Progress& progress = {});

/// One state and no entries, but the program's symbols, names and memory: enough to read and to
/// show a path. Too many symbols raise LimitReached.
[[nodiscard]] Agent blank_agent(const Program& program);

}  // namespace dualmem::program
