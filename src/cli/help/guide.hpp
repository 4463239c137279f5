// What there is to say about the commands, gathered from their definitions. --help, the manual
// pages and the shells' completion are three renderings of it.
#pragma once

#include "cli/command.hpp"

namespace dualmem::cli {

struct Group {
  std::string title;
  std::vector<const Topic*> topics;
};

inline constexpr std::string_view program_summary =
    "Machine-checked lower bounds for an agent that explores a path";

inline constexpr std::string_view notation_help =
    R"(A table such as A10B00_B11A01 has a row for each state (A_B), and in each row an
entry for each symbol read: the next state, the symbol written, the port taken.
Its B00 is the paper's R3(0,1) = (1,0,0), and that notation is read too. TABLE
is a table, a name (X, Y, Z, R, Q, rotor), a file, or - for standard input.
An endpoint RULE such as A1B0_A0A0 is a table without ports. A gadget such as
0R1L gives each node's symbol and the side to which its port 0 leads.
)";

inline constexpr std::string_view exit_code_help =
    "0 proved, 1 rejected, 2 wrong usage, input or output, 3 incomplete.";

/// The registered commands, in the order of the help.
[[nodiscard]] std::vector<Group> groups();

/// The checker shares no code, so its one definition is the text of its --help.
[[nodiscard]] Topic checker_topic(std::string_view help);

/// On a command, or for null on the program.
[[nodiscard]] std::string help_text(const Topic* topic);

[[nodiscard]] std::string manual_page();
[[nodiscard]] std::string manual_page(const Topic& topic);
/// The page of `dualmem check` would have the same name, so it is a section of this one.
[[nodiscard]] std::string checker_manual_page(const Topic& checker, std::string_view help);

[[nodiscard]] std::string bash_completion();
[[nodiscard]] std::string bash_completion(const Topic& program);
[[nodiscard]] std::string zsh_completion();
[[nodiscard]] std::string zsh_completion(const Topic& program);

}  // namespace dualmem::cli
