#include "program/memo.hpp"

#include <bit>
#include <set>

#include "support/error.hpp"

namespace dualmem::program {
namespace {

constexpr std::size_t max_actions = std::size_t{1} << 21U;

}  // namespace

const Variables& Memo::node(Port degree) {
  const Variables*& variables = nodes_[degree];
  if (variables == nullptr) variables = &program_.node(degree);
  return *variables;
}

const Action& Memo::learn(const Situation& situation) {
  if (actions_.size() == max_actions) actions_.clear();
  return actions_.emplace(situation, program_.step(situation)).first->second;
}

void Memo::add_arrivals(Code agent, Port degree, std::vector<Situation>& situations) {
  const Model& model = program_.model();
  for (Port entry = no_port; entry <= (model.entry ? degree : no_port); ++entry) {
    for (const Token token : {Token::elsewhere, Token::here, Token::held}) {
      if (!model.token && token != Token::elsewhere) continue;
      situations.push_back({agent, 0, degree, entry, token, node(degree).all()});
    }
  }
}

bool Memo::never_stops(const std::vector<Port>& degrees, std::size_t steps) {
  std::set<Code> reached;
  std::vector<Situation> situations;
  const auto reach = [&](Code agent) {
    if (!reached.insert(agent).second) return;
    for (const Port degree : degrees) add_arrivals(agent, degree, situations);
  };
  try {
    reach(0);
    for (std::size_t next = 0; next < situations.size(); ++next) {
      if (situations.size() > steps) return false;
      Situation now = situations[next];
      const Action action = step(now);
      if (action.missed == 0) {
        if (action.port == no_port) return false;
        reach(action.agent);
        continue;
      }
      const Variables& variables = node(now.degree);
      const auto i = static_cast<std::size_t>(std::countr_zero(action.missed));
      now.unchosen ^= action.missed;
      for (std::size_t position = 0; position < variables[i].values.size(); ++position) {
        now.node = variables.with_digit(now.node, i, position);
        situations.push_back(now);
      }
    }
  } catch (const InputError&) {
    return false;  // No run need meet this situation. One that does will report it.
  }
  return true;
}

}  // namespace dualmem::program
