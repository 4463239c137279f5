// One Lua state that holds one program. What the program may see and change is decided in
// sandbox.lua; this side limits its work, and carries values across.
#pragma once

#include <memory>
#include <string_view>
#include <vector>

#include "program/program.hpp"

struct lua_State;

namespace dualmem::program {

/// A fault of the program raises InputError, which starts with the line if there is one.
class Interpreter {
 public:
  Interpreter();
  ~Interpreter();
  Interpreter(const Interpreter&) = delete;
  Interpreter& operator=(const Interpreter&) = delete;

  /// Runs the file, once and before the rest. The result has the model and the agent's variables.
  [[nodiscard]] Definition load(std::string_view source);
  [[nodiscard]] std::vector<Variable> node(Port degree);
  [[nodiscard]] Value step(Call& call);

  struct Host;

 private:
  void run(int arguments, int results);

  std::unique_ptr<Host> host_;
  std::unique_ptr<lua_State, void (*)(lua_State*)> state_;
};

}  // namespace dualmem::program
