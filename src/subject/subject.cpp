#include "subject/subject.hpp"

#include "model/notation.hpp"
#include "program/tabulate.hpp"
#include "support/error.hpp"

namespace dualmem {

Subject subject_of(const program::Program& program, const Progress& progress) {
  if (!program.has_table()) return {blank_agent(program), program};
  return {tabulate(program, progress).agent};
}

Agent with_rule(Agent agent, const std::optional<std::string>& rule) {
  if (!rule) return agent;
  try {
    if (agent.endpoints) throw InputError("it has an endpoint rule; drop --endpoints");
    agent.endpoints = parse_endpoint_rule(*rule, agent.table.table_class());
    return agent;
  } catch (const InputError& error) {
    throw InputError(short_name(agent) + ": " + error.what());
  }
}

}  // namespace dualmem
