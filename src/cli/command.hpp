// What every command is made of. Only main.cpp sees CLI11, which is slow to compile.
#pragma once

#include <deque>
#include <map>
#include <optional>
#include <variant>

#include "cli/console.hpp"
#include "present/text/json.hpp"
#include "support/error.hpp"
#include "support/file_output.hpp"
#include "support/lists.hpp"
#include "support/text_input.hpp"

namespace dualmem::cli {

using Text = std::optional<std::string>;
using Number = std::optional<std::uint64_t>;
using List = std::vector<std::string>;

/// What an option's value must be.
struct Rules {
  bool required = false;
  std::uint64_t least = 0;
  std::uint64_t most = UINT64_MAX;
  List choices = {};                 ///< If not empty, the words allowed, in any letter case.
  bool or_program = false;           ///< Beside the `choices`, the name of a .lua file.
  std::string placeholder = "TEXT";  ///< What stands for it in the help; empty for a flag.

  /// `one of clean, dirty`.
  [[nodiscard]] std::string list_choices() const {
    return "one of " + joined(choices, ", ") + (or_program ? ", or a .lua file" : "");
  }
};

struct Option : Rules {
  std::string name;  ///< `--nodes`, or `TABLE` for a positional argument.
  std::string help;
  std::variant<bool, Text, Number, List> value;

  [[nodiscard]] bool is_positional() const { return !name.starts_with('-'); }
  [[nodiscard]] bool repeats() const { return std::holds_alternative<List>(value); }
  /// `--nodes N`, or `TABLE...`.
  [[nodiscard]] std::string spelling() const;
};

/// What the help says of a command, or of the program dualmem-check.
struct Topic {
  std::string name;
  std::string summary;
  std::string example;
  std::deque<Option> options;

  /// Each declares an option, and returns what holds its value once the arguments are read.
  const bool& add_flag(const char* option, const char* help);
  const Text& add_text(const char* option, const char* help, Rules rules = {},
                       const Text& usual = {});
  const Number& add_number(const char* option, const char* help, Rules rules = {},
                           Number usual = {});
  const List& add_list(const char* option, const char* help, const Rules& rules = {});

  [[nodiscard]] bool takes_table() const;
  /// What follows the name on a command line.
  [[nodiscard]] std::string usage() const;
};

/// A command's options are its members, in the order of its help.
struct Command : Topic {
  virtual ~Command() = default;
  [[nodiscard]] virtual ExitCode run() const = 0;

  bool json = false;
};

/// By their names.
[[nodiscard]] std::map<std::string, Command*>& commands();

/// Adds the options that every command has, and puts it among the commands.
void enrol(Command& command, const char* name, const char* summary, const char* example);

/// Each command's file defines one of these at namespace scope.
template <typename Kind>
struct Registration : Kind {
  Registration(const char* word, const char* purpose, const char* sample) {
    enrol(*this, word, purpose, sample);
  }
};

}  // namespace dualmem::cli
