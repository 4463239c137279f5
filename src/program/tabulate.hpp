// A program on paths, as a whole algorithm.
#pragma once

#include "model/agent.hpp"
#include "program/program.hpp"
#include "support/progress.hpp"

namespace dualmem::program {

/// The states are those that some symbols lead to from the start. They and the symbols are in the
/// order of their codes, and the program stops on an undefined entry. A table that would be too
/// large raises LimitReached.
[[nodiscard]] Agent tabulate(const Program& program, const Progress& progress = {});

/// Raises InputError unless the program has one, as tabulate does.
void require_table(const Program& program);

/// One state and no entries, but the program's symbols, names and memory: enough to read and to
/// show a path. Too many symbols raise LimitReached.
[[nodiscard]] Agent blank_agent(const Program& program);

}  // namespace dualmem::program
