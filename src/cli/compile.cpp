#include "cli/command.hpp"
#include "present/text/compiled.hpp"
#include "program/lua/load.hpp"
#include "program/tabulate.hpp"

namespace dualmem::cli {
namespace {

struct Compile : Command {
  const Text& file = add_text("FILE", "A program, or - for standard input", {.required = true});

  ExitCode run() const override {
    const Agent agent =
        tabulate(program::load_program(*file), ProgressLine("tabulating").callback());
    print(json ? compiled_json(agent) : compiled_text(agent));
    return ExitCode::proved;
  }
};

Registration<Compile> command("compile", "Show the table that a Lua program has on paths",
                              "dualmem compile examples/agents/rotor.lua");

}  // namespace
}  // namespace dualmem::cli
