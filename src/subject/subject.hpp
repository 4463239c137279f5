// What a question about paths is asked of, whether it comes from a command, the library or Python.
#pragma once

#include <optional>
#include <string>

#include "program/program.hpp"
#include "support/progress.hpp"

namespace dualmem {

struct Subject {
  Agent agent;  ///< For a program without a table, its blank_agent.
  /// One with a token or the port of entry. Only exhaustive searches take it.
  std::optional<program::Program> tableless;
};

[[nodiscard]] Subject subject_of(const program::Program& program, const Progress& progress = {});

/// The meaning of --memory, if that is given. All three raise InputError.
[[nodiscard]] std::optional<Memory> memory_of(const std::optional<std::string>& word);
/// With the value of --endpoints, if that is given.
[[nodiscard]] Agent with_rule(Agent agent, const std::optional<std::string>& rule);
/// An agent that does not say that its memory is clean can be asked about on either.
[[nodiscard]] Agent with_memory(const Agent& agent, std::optional<Memory> memory);

}  // namespace dualmem
