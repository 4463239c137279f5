#include "present/text/whole/verdict_report.hpp"

#include <fmt/format.h>

#include "model/notation.hpp"
#include "present/text/json.hpp"
#include "present/text/paragraph.hpp"
#include "present/text/table/inspect_report.hpp"
#include "present/text/table/potential.hpp"
#include "present/text/walk/walk_text.hpp"

namespace dualmem {
namespace {

constexpr std::size_t example_nodes = 8;

std::string line_of(const WholeVerdict& verdict, const std::string& claim) {
  return to_string(verdict.agent) + " " + claim;
}

std::string cost(const WholeVerdict& verdict) {
  std::string within = fmt::format("It needs at most {} moves on a path of n = m + 1 nodes.",
                                   to_string(verdict.bound.value()));
  if (!verdict.lower) return within;
  if (verdict.lower == verdict.upper) {
    return fmt::format("{} In its worst case the coefficient of n² is exactly {}.", within,
                       to_string(*verdict.lower));
  }
  return fmt::format("{} In its worst case the coefficient of n² is at least {}.", within,
                     to_string(*verdict.lower));
}

std::string headline(const WholeVerdict& verdict) {
  const std::string name = to_string(verdict.agent);
  if (verdict.upper) return name + " explores every path.\n" + paragraph(cost(verdict));
  if (verdict.trap) {
    return fmt::format("{} is looping.\nThere is a path of {} nodes that it never explores.\n",
                       name, verdict.trap->gadget.size());
  }
  const std::string at_least =
      verdict.lower ? fmt::format("{} n² - O(n)", to_string(*verdict.lower)) : "Ω(n log n)";
  return name + " is undecided.\n" +
         paragraph(fmt::format("Neither a trap was found, nor a proof that it explores every path. "
                               "If it does, it needs {} moves or more.",
                               at_least));
}

std::string draw_rule(const EndpointRule& rule) {
  const Table& entries = rule.entries;
  std::string text;
  for (unsigned i = 0; i < entries.size(); ++i) {
    text += fmt::format("{}{}{}→{}", i == 0 ? "" : ", ", state_letter(i / entries.symbols()),
                        i % entries.symbols(), to_string(entries[i]).substr(0, 2));
  }
  return paragraph(text, "    On an endpoint, state and symbol change so: ");
}

std::string draw_example(const Agent& agent, const Placement& path) {
  constexpr std::uint64_t moves = 4;
  const Configuration from{path.gadget, static_cast<std::int64_t>(path.start)};
  return paragraph(fmt::format("On {} it {}. It begins so:", to_string(path.gadget, agent),
                               describe(walk(agent, path)))) +
         draw_trace(agent, from, moves) + "\n";
}

std::string next_steps(const WholeVerdict& verdict, const std::optional<Placement>& example,
                       bool proof) {
  const Agent& agent = verdict.agent;
  std::string text;
  if (example) text += "    " + run_command(agent, *example) + "\n";
  // A table that opens with an undefined entry would read as an option.
  const std::string name = (agent.table[0] ? "" : "-- ") + to_string(agent);
  if (!verdict.trap && is_complete(agent.table) && is_complete(agent.endpoints.value().entries)) {
    text += fmt::format("    dualmem worst --nodes {} {}\n", example_nodes, name);
    if (!verdict.lower)
      text += fmt::format("    dualmem adversary --mirror --nodes 100 {}\n", name);
  }
  if (!proof && (verdict.upper || !verdict.lower_claim.empty())) {
    text += fmt::format("    dualmem inspect --proof {}\n", name);
  }
  return text.empty() ? text : "Next:\n" + text;
}

Json trap_json(const WholeVerdict& verdict) {
  if (!verdict.trap) return nullptr;
  return {{"path", to_string(verdict.trap->gadget, verdict.agent)},
          {"start", verdict.trap->start},
          {"nodes", verdict.trap->gadget.size()}};
}

Json lower_json(const WholeVerdict& verdict) {
  if (!verdict.lower) return nullptr;
  return {{"coefficient", to_string(*verdict.lower)},
          {"kind", verdict.lower_claim.substr(0, verdict.lower_claim.find(' '))},
          {"certificate", line_of(verdict, verdict.lower_claim)}};
}

}  // namespace

std::string whole_text(const WholeVerdict& verdict, bool proof) {
  std::string text =
      fmt::format("{}\n{}{}\n", headline(verdict), both_notations(verdict.agent.table),
                  draw_rule(verdict.agent.endpoints.value()));
  if (proof && (verdict.upper || !verdict.lower_claim.empty())) {
    text += paragraph(
                "The checker has accepted what follows. 0E and 1E are the right endpoint; the "
                "manual's page on whole algorithms explains the rest. To check it again:") +
            fmt::format("\n    dualmem-check --leaf '{}'\n\n", certificate_lines(verdict));
  }
  const std::optional<Placement> example =
      verdict.trap ? verdict.trap : witness_path(verdict, example_nodes);
  if (example) text += draw_example(verdict.agent, *example);
  return text + next_steps(verdict, example, proof);
}

std::string whole_json(const WholeVerdict& verdict) {
  const Agent& agent = verdict.agent;
  return json_line(
      {{"table", to_string(agent.table)},
       {"endpoints", to_string(agent.endpoints.value())},
       {"name", or_null(name_of(agent.table))},
       {"verdict", to_string(verdict.verdict)},
       {"trap", trap_json(verdict)},
       {"lower", lower_json(verdict)},
       {"upper",
        verdict.bound ? upper_json(*verdict.bound, line_of(verdict, verdict.upper_claim)) : Json()},
       {"certificate", certificate_lines(verdict)}});
}

}  // namespace dualmem
