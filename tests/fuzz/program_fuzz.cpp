// Lua programs. One that loads must be pure, and its steps must stay within its declarations.
#include <string>
#include <tuple>

#include "fuzz/fuzz.hpp"
#include "program/lua/load.hpp"

namespace dualmem {
namespace {

using program::Program;
using program::Situation;

/// Empty if the program is at fault.
auto try_step(const Program& program, const Situation& now) {
  return unless_refused([&] {
    const program::Action action = program.step(now);
    require(action.agent < program.agent().codes(), "the agent holds declared values");
    require(action.node < program.node(now.degree).codes(), "the node holds declared values");
    require(action.port <= now.degree, "the port exists");
    const auto elsewhere = program::Token::elsewhere;
    require((action.token == elsewhere) == (now.token == elsewhere), "there is one token");
    return std::tuple(action.agent, action.node, action.port, action.token);
  });
}

}  // namespace

/// Takes a few steps, and then the same ones again.
void fuzz(std::string_view input) {
  const auto program =
      unless_refused([&] { return program::parse_program(std::string(input), "p"); });
  if (!program) return;
  std::vector<std::pair<Situation, decltype(try_step(*program, {}))>> steps;
  Situation now{.token = program->model().token ? program::Token::held : program::Token::elsewhere};
  for (const program::Port degree : {2U, 1U, 3U, 2U}) {
    const auto codes = unless_refused([&] { return program->node(degree).codes(); });
    if (!codes) break;
    now.degree = degree;
    now.node = input.size() % *codes;
    const auto action = steps.emplace_back(now, try_step(*program, now)).second;
    if (!action) break;
    now.agent = std::get<0>(*action);
    now.token = std::get<3>(*action);
    now.entry = 1;
  }
  for (const auto& [situation, action] : steps) {
    require(try_step(*program, situation) == action, "a step depends on its situation alone");
  }
}

}  // namespace dualmem
