#include <memory>

#include "cli/command.hpp"
#include "cli/console.hpp"
#include "present/text/compiled.hpp"
#include "program/lua/load.hpp"

namespace dualmem::cli {
namespace {

ExitCode run(const std::string& file, bool json) {
  const program::Tabulation compiled =
      tabulate(program::load_program(file), ProgressLine("tabulating").callback());
  print(json ? compiled_json(compiled) : compiled_text(compiled));
  return ExitCode::proved;
}

const Registration registration([] {
  const auto file = std::make_shared<std::string>();
  return Command{"compile",
                 "Show the table that a Lua program has on paths",
                 "dualmem compile examples/agents/rotor.lua",
                 {{"FILE", file.get(), "A program, or - for standard input", true}},
                 [file](bool json) { return run(*file, json); }};
});

}  // namespace
}  // namespace dualmem::cli
