#include "present/text/verdict/sections.hpp"

#include <algorithm>

namespace dualmem {
namespace {

std::string size_of(const Table& table) {
  return count_of(table.states(), "state") + " and " + count_of(table.symbols(), "symbol");
}

/// A line for each class, with its first member. Without classes, each name is its own.
std::string key(const Merging::Classes& classes, unsigned names,
                const std::function<std::string(unsigned)>& label,
                const std::function<Legend::Values(std::uint16_t)>& values) {
  constexpr unsigned most_lines = 32;
  std::string text;
  unsigned listed = 0;
  for (unsigned name = 0; name < names; ++name) {
    if (!classes.empty() && classes[name] != listed) continue;
    if (listed == most_lines) return text + "    ... dualmem compile lists all names\n";
    const auto alike = std::ranges::count(classes, listed) - 1;
    text += fmt::format("    {:<20}{}{}\n", label(listed++),
                        to_string(values(static_cast<std::uint16_t>(name))),
                        alike > 0 ? fmt::format(" (and {} more)", alike) : "");
  }
  return text;
}

}  // namespace

std::string describe_size(const AgentVerdict& verdict) {
  const Table& table = verdict.agent.table;
  std::string text = fmt::format("On paths with {} memory it is a table of {}.",
                                 to_string(table.table_class().memory), size_of(table));
  if (verdict.proof.merging) {
    text += fmt::format(" Merging those that behave alike leaves {}, as the checker confirms.",
                        size_of(subject_of(verdict.agent, verdict.proof).table));
  }
  return paragraph(text);
}

std::string key_to_names(const AgentVerdict& verdict) {
  const Agent& agent = verdict.agent;
  if (!agent.legend && !verdict.proof.merging) return "";
  const Merging merging = verdict.proof.merging.value_or(Merging{});
  const auto symbols = [&](const Merging::Classes& classes, bool is_endpoint) {
    const std::string kind = is_endpoint ? "endpoint symbol " : "symbol ";
    return key(
        classes, agent.table.symbols(), [&](unsigned name) { return kind + std::to_string(name); },
        [&](Symbol symbol) {
          return values_of(agent, Node{symbol, Side::left, is_endpoint});
        });
  };
  std::string text = "The proof has these names";
  text += agent.legend ? ", and ports 0 and 1 for the program's 1 and 2:\n\n" : ":\n\n";
  text += key(
      merging.states, agent.table.states(),
      [](unsigned name) { return "state " + state_name(name); },
      [&](State state) { return values_of(agent, state); });
  text += symbols(merging.symbols, false);
  return text + (agent.endpoints ? symbols(merging.endpoint_symbols, true) : "") + "\n";
}

std::string show_example(const AgentVerdict& verdict) {
  constexpr std::uint64_t move_limit = 100'000'000;
  const Agent& agent = verdict.agent;
  const std::optional<Placement> example = example_gadget(agent, verdict.proof);
  if (!example) return "";
  const Walk result = walk(agent, *example, move_limit);
  const std::uint64_t shown =
      std::min<std::uint64_t>(result.moves, verdict.trap() != nullptr ? 12 : 4);
  return fmt::format(
      "{}\n{}\n{}{}\nReplay it:\n    {}\n",
      paragraph(fmt::format("On these {} the agent {}.", count_of(example->gadget.size(), "node"),
                            describe(result))),
      draw_gadget(agent, *example), draw_trace(agent, *example, shown),
      shown < result.moves ? "       ...\n" : "", run_command(agent, *example));
}

std::string list_tried(const AgentVerdict& verdict) {
  std::string text = "Tried, without a certificate:\n";
  for (const std::string& search : verdict.tried) text += "    " + search + "\n";
  if (!verdict.is_out_of_time) return text;
  return text + "The time ran out before all searches were made; --seconds allows more.\n";
}

}  // namespace dualmem
