// An agent written with named variables: the declarations, and one pure step function. Whatever
// language that function comes from, what it does is checked here.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "model/agent.hpp"
#include "program/record.hpp"

namespace dualmem::program {

/// From 1 to the degree, as in the paper.
using Port = std::uint32_t;
inline constexpr Port no_port = 0;

enum class Token : std::uint8_t { elsewhere, here, held };

struct Model {
  Memory memory = Memory::dirty;
  bool token = false;
  bool entry = false;  ///< The agent is told by which port it came.
};

/// What a step function is given.
struct Call {
  Record a;
  Record v;
  Port degree;
  std::optional<Port> entry;  ///< Empty on the first move, and unless the model has it.
  std::size_t line = 0;       ///< For messages, the function may say from where it returns.
};

/// The functions may raise InputError, and are never called from two threads at once.
struct Definition {
  std::string name;
  Model model = {};
  std::vector<Variable> agent = {};
  std::function<std::vector<Variable>(Port degree)> node = {};  ///< Empty if there are none.
  /// Changes `a` and `v`, and returns a port or "stop".
  std::function<Value(Call&)> step;
};

/// All that a step depends on.
struct Situation {
  Code agent = 0;
  Code node = 0;
  Port degree = 0;
  Port entry = no_port;
  Token token = Token::elsewhere;
  VariableSet unchosen = 0;  ///< The node's variables that have no value yet. Their digits are 0.

  friend bool operator==(const Situation&, const Situation&) = default;
};

struct Action {
  Code agent;
  Code node;
  Token token;
  Port port;             ///< no_port to stop.
  VariableSet unchosen;  ///< Those of the situation that were not written.
  VariableSet missed;    ///< The first unchosen variable that was read. It voids the action.
};

/// Cheap to copy, and safe to share between threads. Every fault of the definition raises
/// InputError, with the name, the line if there is one, and the inputs.
class Program {
 public:
  explicit Program(Definition definition);

  [[nodiscard]] const std::string& name() const;
  [[nodiscard]] const Model& model() const;
  [[nodiscard]] const Variables& agent() const;
  /// The degree is at least 1. The result lasts as long as the program.
  [[nodiscard]] const Variables& node(Port degree) const;
  [[nodiscard]] Action step(const Situation& situation) const;

  /// Whether the agent is on paths a table and an endpoint rule.
  [[nodiscard]] bool has_table() const { return !model().token && !model().entry; }

 private:
  struct Shared;
  std::shared_ptr<Shared> shared_;
};

}  // namespace dualmem::program
