#include "program/program.hpp"

#include <map>
#include <mutex>

#include "support/interrupt.hpp"
#include "support/text_view.hpp"

namespace dualmem::program {
namespace {

Variables declare(std::vector<Variable> list, const Model& model, const std::string& owner) {
  Variables variables(std::move(list), owner);
  if (model.token && variables.find("token")) {
    throw InputError(owner + ": the model has a token, so no variable may have that name");
  }
  return variables;
}

Port port_of(const Value& result, const Call& call) {
  const auto* text = std::get_if<std::string>(&result);
  if (text != nullptr && *text == "stop") return no_port;
  const auto* port = std::get_if<std::int64_t>(&result);
  if (port != nullptr && *port >= 1 && *port <= call.degree) return static_cast<Port>(*port);
  fail_on_line(call.line, fmt::format("step returns {}; it must return a port from 1 to {}, or "
                                      "\"stop\"",
                                      cite(result), call.degree));
}

Token token_after(const Call& call, Token before) {
  const bool is_held = std::get<bool>(call.a.token().value);
  const bool is_here = std::get<bool>(call.v.token().value);
  const std::size_t line = std::max(call.a.token().line, call.v.token().line);
  if (before == Token::elsewhere) {
    if (is_held || is_here) fail_on_line(line, "this makes a second token; the one is elsewhere");
    return before;
  }
  if (is_held && is_here) {
    fail_on_line(line, "this makes a second token: a.token and v.token are both true");
  }
  if (!is_held && !is_here) {
    fail_on_line(line, "this loses the token: a.token and v.token are both false");
  }
  return is_held ? Token::held : Token::here;
}

VariableSet first_read(const Record& record, VariableSet among) {
  for (const std::size_t i : record.reads()) {
    if ((among >> i & 1U) != 0) return VariableSet{1} << i;
  }
  return 0;
}

std::string spell_inputs(const Program& program, const Situation& now) {
  std::string text;
  const auto add = [&](std::string_view record, const Variables& variables, Code code, Token mine) {
    for (const auto& [variable, value] : variables.describe(code)) {
      text += fmt::format("{}.{}={} ", record, variable, value);
    }
    if (program.model().token) text += fmt::format("{}.token={} ", record, now.token == mine);
  };
  add("a", program.agent(), now.agent, Token::held);
  add("v", program.node(now.degree), now.node, Token::here);
  text += fmt::format("degree={}", now.degree);
  if (!program.model().entry) return text;
  return text + " entry=" + (now.entry == no_port ? "nil" : std::to_string(now.entry));
}

}  // namespace

struct Program::Shared {
  Shared(Definition given, Variables variables)
      : definition(std::move(given)), agent(std::move(variables)) {}

  Definition definition;
  Variables agent;
  std::mutex mutex;  ///< For the definition's functions, and for `nodes`.
  std::map<Port, Variables> nodes;
};

Program::Program(Definition definition) {
  Variables variables = at_place(definition.name, 0, [&] {
    if (!definition.step) throw InputError("there is no function step(a, v, degree, entry)");
    return declare(definition.agent, definition.model, "agent");
  });
  shared_ = std::make_shared<Shared>(std::move(definition), std::move(variables));
}

const std::string& Program::name() const { return shared_->definition.name; }

const Model& Program::model() const { return shared_->definition.model; }

const Variables& Program::agent() const { return shared_->agent; }

const Variables& Program::node(Port degree) const {
  const std::scoped_lock lock(shared_->mutex);
  const auto known = shared_->nodes.find(degree);
  if (known != shared_->nodes.end()) return known->second;
  const auto& list = shared_->definition.node;
  Variables variables = at_place(name(), 0, [&] {
    try {
      return declare(list ? list(degree) : std::vector<Variable>{}, model(), "node");
    } catch (const InputError& error) {
      throw InputError("{} (with degree={})", error.what(), degree);
    }
  });
  return shared_->nodes.emplace(degree, std::move(variables)).first->second;
}

Action Program::step(const Situation& situation) const {
  allow_interrupt();
  const auto token_if = [&](Token place) {
    return model().token ? std::optional(situation.token == place) : std::nullopt;
  };
  Call call{Record("a", agent(), situation.agent, token_if(Token::held)),
            Record("v", node(situation.degree), situation.node, token_if(Token::here)),
            situation.degree};
  if (model().entry && situation.entry != no_port) call.entry = situation.entry;
  return at_place(name(), 0, [&] {
    try {
      const std::scoped_lock lock(shared_->mutex);
      const Value result = shared_->definition.step(call);
      return Action{.agent = call.a.code(),
                    .node = call.v.code(),
                    .token = token_after(call, situation.token),
                    .port = port_of(result, call),
                    .unchosen = situation.unchosen & ~call.v.writes(),
                    .missed = first_read(call.v, situation.unchosen)};
    } catch (const InputError& error) {
      throw InputError("{} (with {})", error.what(), spell_inputs(*this, situation));
    }
  });
}

}  // namespace dualmem::program
