// How `explore` and `trees` take an algorithm: by its name, or as a program.
#pragma once

#include <string>

#include "program/lua/load.hpp"
#include "trees/explorer.hpp"

namespace dualmem::cli {

[[nodiscard]] inline trees::Explorer read_explorer(const std::string& argument) {
  if (program::is_program_file(argument)) return program::load_program(argument);
  return trees::parse_algorithm(argument);
}

}  // namespace dualmem::cli
