// What a command declares about itself. Only main.cpp sees CLI11, which is slow to compile.
#pragma once

#include <cstdint>
#include <functional>
#include <limits>
#include <optional>
#include <string>
#include <variant>
#include <vector>

namespace dualmem::cli {

enum class ExitCode : int { proved = 0, rejected = 1, bad_input = 2, incomplete = 3 };

struct Option {
  std::string name;  ///< `--nodes`, or `TABLE` for a positional argument.
  /// A bool is a flag. The first value of a plain string or number is shown as its default.
  std::variant<bool*, std::string*, std::uint64_t*, std::optional<std::string>*,
               std::optional<std::uint64_t>*, std::vector<std::string>*>
      value;
  std::string help;
  bool required = false;
  std::uint64_t least = 0;
  std::uint64_t most = std::numeric_limits<std::uint64_t>::max();
  std::vector<std::string> choices = {};  ///< If not empty, the words allowed, in any letter case.
  std::string placeholder = "TEXT";       ///< What stands for a text value in the help.
  bool or_program = false;                ///< Beside the `choices`, the name of a .lua file.
};

struct Command {
  std::string name;
  std::string summary;
  std::string example;
  std::vector<Option> options;  ///< `--json` is added to every command.
  std::function<ExitCode(bool json)> run;
};

using CommandFactory = Command (*)();

[[nodiscard]] inline std::vector<CommandFactory>& command_factories() {
  static std::vector<CommandFactory> factories;
  return factories;
}

[[nodiscard]] inline std::vector<Command> registered_commands() {
  std::vector<Command> commands;
  for (const CommandFactory factory : command_factories()) commands.push_back(factory());
  return commands;
}

/// Each command's file defines one of these at namespace scope.
struct Registration {
  explicit Registration(CommandFactory factory) { command_factories().push_back(factory); }
};

}  // namespace dualmem::cli
