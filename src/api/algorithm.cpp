// The library's algorithms, from text or from a step function, and their walks.
#include "api/inside.hpp"
#include "model/notation.hpp"
#include "model/table_list.hpp"
#include "program/lua/load.hpp"
#include "subject/walks.hpp"
#include "support/lists.hpp"

namespace dualmem {
namespace {

Subject subject_in(std::string_view text) {
  if (!program::is_program_file(text)) return {parse_agent(text)};
  return subject_of(program::load_program(std::string(text)));
}

program::Value inner_value(const Program::Value& value) {
  return std::visit([](const auto& held) { return program::Value(held); }, value);
}

std::vector<program::Variable> declared(const Program::Variables& variables) {
  std::vector<program::Variable> list;
  for (const auto& [name, values] : variables) list.push_back({name, mapped(values, inner_value)});
  return list;
}

program::Definition definition_of(const Program& given) {
  program::Definition definition{.name = given.name,
                                 .model = {.memory = given.is_clean ? Memory::clean : Memory::dirty,
                                           .token = given.has_token,
                                           .entry = given.has_entry},
                                 .agent = declared(given.agent)};
  if (given.node) {
    definition.node = [node = given.node](unsigned degree) { return declared(node(degree)); };
  }
  if (!given.step) return definition;
  definition.step = [step = given.step](program::Call& call) -> program::Value {
    Program::Values a = values_in(call.a);
    Program::Values v = values_in(call.v);
    const Program::Port port = step(a, v, call.degree, call.entry);
    for (const auto& [name, value] : a) call.a.set(name, inner_value(value));
    for (const auto& [name, value] : v) call.v.set(name, inner_value(value));
    return port ? program::Value(std::int64_t{*port}) : program::Value(std::string("stop"));
  };
  return definition;
}

template <typename Make>
std::shared_ptr<const Algorithm::Inside> inside_of(const Make& make) {
  return std::make_shared<const Algorithm::Inside>(Algorithm::Inside{guarded<BadTable>(make)});
}

template <typename Make>
WalkResult published(const Make& make) {
  const WalkReport report = guarded<Error>(make);
  return {.path = to_string(report.placement.gadget),
          .start = report.placement.start,
          .nodes = report.placement.gadget.size(),
          .outcome = to_string(report.walk.outcome),
          .moves = report.walk.is_done() ? std::optional(report.walk.moves) : std::nullopt,
          .moves_made = report.walk.moves,
          .adversary = std::string(report.adversary)};
}

}  // namespace

Program::Values values_in(program::Record& record) {
  Program::Values values;
  for (const std::string& name : record.names()) {
    const program::Value& value = record.get(name);
    if (const auto* truth = std::get_if<bool>(&value)) values[name] = *truth;
    if (const auto* number = std::get_if<std::int64_t>(&value)) values[name] = *number;
    if (const auto* text = std::get_if<std::string>(&value)) values[name] = *text;
  }
  return values;
}

v1::Algorithm::Algorithm(std::string_view text)
    : inside_(inside_of([&] { return subject_in(text); })) {}

v1::Algorithm::Algorithm(const Program& program)
    : inside_(inside_of([&] { return subject_of(program::Program(definition_of(program))); })) {}

WalkResult v1::run(const Algorithm& algorithm, std::string_view path, std::size_t start,
                   std::uint64_t max_moves) {
  const RunRequest request{
      .path = std::string(path), .start = start, .trace_moves = 0, .move_limit = max_moves};
  return published([&] { return run_walk(algorithm.inside(), request); });
}

WalkResult v1::worst(const Algorithm& algorithm, std::size_t nodes) {
  return published([&] { return worst_walk(algorithm.inside(), nodes); });
}

WalkResult v1::adversary(const Algorithm& algorithm, std::size_t nodes, AdversaryKind kind,
                         std::uint64_t max_moves) {
  const AdversaryRequest request{.nodes = nodes,
                                 .mirror = kind == AdversaryKind::mirror,
                                 .search = kind == AdversaryKind::search,
                                 .move_limit = max_moves};
  return published([&] { return adversary_walk(algorithm.inside(), request); });
}

}  // namespace dualmem
