// The options that several commands share, and the reading of their values.
#pragma once

#include "cli/command.hpp"
#include "model/table_list.hpp"
#include "subject/walks.hpp"
#include "support/ordered_map.hpp"
#include "trees/explorer.hpp"

namespace dualmem::cli {

inline const Text& add_table(Command& command, bool is_required = true) {
  return command.add_text(
      "TABLE",
      "A table such as A10B00_B11A01, a name (X, Y, Z, R, Q, rotor), a .lua program, a file, or -",
      {.required = is_required});
}

inline const Text& add_endpoints(Command& command) {
  return command.add_text(
      "--endpoints",
      "A rule for the endpoints such as A0A1_B0B1; the walk then covers a whole path",
      {.placeholder = "RULE"});
}

inline const Text& add_memory(Command& command) {
  return command.add_text(
      "--memory", "What the nodes hold at first: anything (dirty, the default), or symbol 0",
      {.choices = {"clean", "dirty"}});
}

inline const Number& add_move_limit(Command& command, std::uint64_t usual) {
  return command.add_number("--max-moves", "Give up after so many moves", {.least = 1}, usual);
}

inline const Number& add_seed(Command& command) {
  return command.add_number("--seed", "The seed of the hill climbing", {}, SlowestOptions().seed);
}

inline const Number& add_effort(Command& command) {
  return command.add_number("--effort", "Search for slow walks so many times longer",
                            {.least = 1, .most = max_effort}, 1);
}

inline const Number& add_threads(Command& command) {
  return command.add_number("--threads", "Threads (default: one for each core)",
                            {.least = 1, .most = 1024});
}

inline const Number& add_threads_or_zero(Command& command) {
  return command.add_number("--threads", "Threads to use; 0 for all cores", {.most = 1024}, 0);
}

/// `.svg`, in lower case; empty if the file has none, or is not given.
[[nodiscard]] inline std::string ending_of(const Text& file) {
  return to_lower(std::filesystem::path(file.value_or("")).extension().string());
}

struct ListedSubject : ListedTable {
  std::optional<program::Program> tableless;
};

/// Visits each algorithm as soon as it is read, and each error, with its place put before it.
/// `rule` and `memory` are the values of --endpoints and --memory. What spells a table is never
/// taken for the name of a file. Raises InputError if a file cannot be read, or is empty.
/// `before_waiting` is called before more input is read, which may take for ever.
void read_subjects(
    const std::string& argument, const Text& rule, const Text& memory,
    const std::function<void(const ListedSubject&)>& visit,
    const std::function<void()>& before_waiting = [] {});

/// The same for a command that takes just one. Raises InputError.
[[nodiscard]] Subject read_subject(const std::string& argument, const Text& rule,
                                   const Text& memory);
/// The same, but a program must have a table.
[[nodiscard]] Agent read_agent(const std::string& argument, const Text& rule, const Text& memory);

/// For trees: a built-in algorithm by its name, or a program.
[[nodiscard]] trees::Explorer read_explorer(const std::string& argument);

}  // namespace dualmem::cli
