// Programs written in Lua 5.4. Nothing outside this folder needs Lua.
#pragma once

#include <string>
#include <string_view>

#include "program/program.hpp"

namespace dualmem::program {

/// Whether the name ends in .lua, in any letter case.
[[nodiscard]] bool is_program_file(std::string_view path);

/// The program's name is the path.
[[nodiscard]] Program load_program(const std::string& path);

/// `bytes` are those of a file, in any encoding that load_program reads.
[[nodiscard]] Program parse_program(std::string bytes, const std::string& name);

}  // namespace dualmem::program
