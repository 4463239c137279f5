// How a command takes a table: spelled out in either notation, by name, from a file, or from
// standard input.
#pragma once

#include <functional>
#include <string>

#include "cli/command.hpp"
#include "model/table_list.hpp"
#include "subject/subject.hpp"

namespace dualmem::cli {

/// The positional argument whose value goes to read_agent.
[[nodiscard]] Option table_argument(std::string& argument);
/// `--endpoints RULE`, which turns a command's table into a whole algorithm.
[[nodiscard]] Option endpoints_option(std::optional<std::string>& rule);
/// `--memory clean|dirty`.
[[nodiscard]] Option memory_option(std::optional<std::string>& word);

/// Visits each table as soon as it is read, and each error, with its place put before it. `rule`
/// and `memory` are the values of --endpoints and --memory. What spells a table is never taken for
/// the name of a file. Raises InputError if a file cannot be read, or is empty. `before_waiting` is
/// called before more input is read, which may take for ever.
void read_agents(
    const std::string& argument, const std::optional<std::string>& rule,
    const std::optional<std::string>& memory, const TableListReader::Visitor& visit,
    const std::function<void()>& before_waiting = [] {});

/// The same for a command that takes just one. Raises InputError.
[[nodiscard]] Agent read_agent(const std::string& argument, const std::optional<std::string>& rule,
                               const std::optional<std::string>& memory = {});

/// The same, or a program without a table.
[[nodiscard]] Subject read_subject(const std::string& argument,
                                   const std::optional<std::string>& rule,
                                   const std::optional<std::string>& memory = {});

}  // namespace dualmem::cli
