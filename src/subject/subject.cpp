#include "subject/subject.hpp"

#include "model/notation.hpp"
#include "program/tabulate.hpp"
#include "support/error.hpp"
#include "support/text_input.hpp"

namespace dualmem {

Subject subject_of(const program::Program& program, const Progress& progress) {
  if (!program.has_table()) return {blank_agent(program), program};
  return {tabulate(program, progress)};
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

std::optional<Memory> memory_of(const std::optional<std::string>& word) {
  if (!word) return std::nullopt;
  if (*word != "clean" && *word != "dirty") {
    throw InputError("--memory: " + quote(*word) + " is neither clean nor dirty");
  }
  return *word == "clean" ? Memory::clean : Memory::dirty;
}

Agent with_memory(const Agent& agent, std::optional<Memory> memory) {
  if (agent.table.table_class().memory == Memory::clean && memory == Memory::dirty) {
    throw InputError(short_name(agent) + ": it is for clean memory; drop --memory dirty");
  }
  return memory ? on_memory(agent, *memory) : agent;
}

}  // namespace dualmem
