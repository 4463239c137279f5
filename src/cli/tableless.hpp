// What `run`, `worst` and `inspect` do with a program that has a token or the port of entry.
#pragma once

#include <optional>
#include <string>

#include "cli/command.hpp"
#include "program/program.hpp"

namespace dualmem::cli {

struct Tableless {
  program::Program program;
  Agent names;  ///< Its blank_agent.
};

/// Empty unless the argument names such a program. `rule` is the value of --endpoints.
[[nodiscard]] std::optional<Tableless> read_tableless(const std::string& argument,
                                                      const std::optional<std::string>& rule);

[[nodiscard]] ExitCode print_run(const Tableless& given, const Placement& placement,
                                 std::uint64_t move_limit, std::uint64_t trace_moves, bool json);
[[nodiscard]] ExitCode print_worst(const Tableless& given, std::uint64_t nodes, bool json);

}  // namespace dualmem::cli
