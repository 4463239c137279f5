#include "present/text/verdict/inspect_report.hpp"

#include <fmt/format.h>

#include <sstream>

#include "model/notation.hpp"
#include "model/paper_notation.hpp"
#include "model/symmetry.hpp"
#include "paper/disposal.hpp"
#include "present/text/paragraph.hpp"
#include "present/text/verdict/certificate_text.hpp"
#include "present/text/verdict/potential.hpp"
#include "present/text/walk/walk_text.hpp"
#include "search/schedule.hpp"

namespace dualmem {
namespace {

/// Empty unless the solver was asked in vain.
std::string why_no_upper_bound(const AgentVerdict& verdict) {
  if (verdict.accepted.upper || verdict.obstacle.empty()) return "";
  return paragraph("No upper bound was found, because " + verdict.obstacle + ".");
}

std::string table_headline(const AgentVerdict& verdict) {
  const Table& table = verdict.agent.table;
  const Accepted& accepted = verdict.accepted;
  const std::optional<std::string_view> name = name_of(table);
  const std::string subject =
      name ? fmt::format("{} = {}", *name, to_string(table)) : to_string(table);
  if (const Trap* trap = verdict.trap()) {
    return fmt::format("{} is looping: {} has {}.\n", subject,
                       has_smallest_trap(verdict) ? "its smallest trap" : "the trap found",
                       count_of(trap->gadget.size(), "node"));
  }
  if (accepted.upper) {
    const std::string always = fmt::format(
        "It leaves any m inner nodes in a row within {} moves.\n"
        "So it always reaches an endpoint. To explore, it also needs a rule for those.\n",
        to_string(accepted.bound.value(), "m", "m²"));
    if (!accepted.lower) return subject + " is undecided, but it has no trap.\n" + always;
    return fmt::format(
        "{} is quadratic: its worst walk to an endpoint is Θ(n²).\n"
        "The coefficient of n² is at least {} and at most {}{}.\n{}",
        subject, to_string(*accepted.lower), to_string(*accepted.upper),
        verdict.is_final() ? ": the bounds meet" : "", always);
  }
  if (!accepted.lower) return subject + " is undecided.\n" + why_no_upper_bound(verdict);
  std::string caveat = "That holds for every completion, but some of them may also have a trap.";
  if (!first_reachable_gap(table)) {
    caveat = fmt::format(
        "It may still have a trap of more than {} nodes. Only a potential rules that out{}.",
        exhaustive_trap_nodes(table.table_class()),
        verdict.obstacle.empty() ? ", and --upper-bounds looks for one" : "");
  }
  return paragraph(fmt::format("{} is quadratic: it needs Ω(n²) moves, at least {} n² - O(n). {}",
                               subject, to_string(*accepted.lower), caveat)) +
         why_no_upper_bound(verdict);
}

std::string whole_headline(const AgentVerdict& verdict) {
  const std::string name = to_string(verdict.agent);
  const Accepted& accepted = verdict.accepted;
  if (const std::optional<Placement> trap = least_trap(verdict)) {
    return fmt::format("{} is looping.\nThere is a path of {} nodes that it never explores.\n",
                       name, trap->gadget.size());
  }
  if (accepted.upper) {
    std::string cost = fmt::format("It needs at most {} moves on a path of n = m + 1 nodes.",
                                   to_string(accepted.bound.value(), "m", "m²"));
    if (accepted.lower) {
      cost += fmt::format(" In its worst case the coefficient of n² is {} {}.",
                          verdict.is_final() ? "exactly" : "at least", to_string(*accepted.lower));
    }
    return name + " explores every path.\n" + paragraph(cost);
  }
  const std::string at_least =
      accepted.lower ? fmt::format("{} n² - O(n)", to_string(*accepted.lower)) : "Ω(n log n)";
  return name + " is undecided.\n" +
         paragraph(fmt::format("Neither a trap was found, nor a proof that it explores every path. "
                               "If it does, it needs {} moves or more.",
                               at_least)) +
         why_no_upper_bound(verdict);
}

/// The grid, and the paper's equations beside it if they fit, or else below it.
std::string both_notations(const Table& table) {
  constexpr std::string_view legend = "R3(state,symbol) = (state,symbol,port)";
  const bool is_narrow = table.symbols() <= 2;
  const unsigned in_a_line = is_narrow ? table.symbols() : 3;
  std::vector<std::string> equations{std::string(legend)};
  for (unsigned i = 0; i < table.size(); ++i) {
    if (i % in_a_line == 0) equations.emplace_back();
    const bool ends_line = (i + 1) % in_a_line == 0 || i + 1 == table.size();
    equations.back() += fmt::format("{:<{}}", equation_text(table, i), ends_line ? 0 : 20);
  }
  std::istringstream grid(draw_table(table));
  std::string text;
  for (unsigned row = 0; row <= table.states(); ++row) {
    std::string line;
    std::getline(grid, line);
    text += is_narrow ? fmt::format("{}      {}\n", line, equations[row]) : line + "\n";
  }
  return is_narrow ? text : text + fmt::format("\n    {}\n", fmt::join(equations, "\n    "));
}

std::string draw_rule(const std::optional<EndpointRule>& rule) {
  if (!rule) return "";
  const Table& entries = rule->entries;
  std::string text;
  for (unsigned i = 0; i < entries.size(); ++i) {
    text += fmt::format("{}{}{}→{}", i == 0 ? "" : ", ", state_letter(i / entries.symbols()),
                        i % entries.symbols(), to_string(entries[i]).substr(0, 2));
  }
  return paragraph(text, "    On an endpoint, state and symbol change so: ");
}

std::string context(const Table& table) {
  constexpr std::size_t most_listed = 7;
  std::vector<std::string> others = other_relabellings(table);
  std::string text =
      "An entry is the next state, the symbol written and the port taken.\n"
      "Relabellings, which behave alike:";
  for (std::size_t i = 0; i < std::min(others.size(), most_listed); ++i) text += " " + others[i];
  if (others.size() > most_listed) text += fmt::format(" and {} more", others.size() - most_listed);
  if (const auto disposal = paper::disposal_of(table)) {
    text +=
        fmt::format("\nIn the paper: {} (dualmem paper {})", disposal->title, disposal->subcase);
  }
  return text + "\n";
}

/// `dualmem COMMAND TABLE OPTIONS`. A table that opens with an undefined entry would read as an
/// option.
std::string command_line(std::string_view command, const Agent& agent, std::string_view options) {
  const std::optional<std::string_view> name = name_of(agent.table);
  std::string spelled = name ? std::string(*name) : to_string(agent.table);
  if (agent.endpoints) spelled += "/" + to_string(*agent.endpoints);
  return agent.table[0] ? fmt::format("dualmem {} {} {}", command, spelled, options)
                        : fmt::format("dualmem {} {} -- {}", command, options, spelled);
}

bool has_proof(const AgentVerdict& verdict) {
  return verdict.trap() != nullptr || verdict.accepted.lower || verdict.accepted.upper;
}

std::string check_again(const AgentVerdict& verdict) {
  if (!has_proof(verdict)) return "";
  const Agent& agent = verdict.agent;
  std::string text = fmt::format(
      "\nThe checker has accepted all this. To check it again, and to go on:\n\n"
      "    dualmem-check --leaf '{}'\n",
      proof_lines(agent, verdict.proof));
  if (const std::optional<Placement> example = example_gadget(agent, verdict.proof.lower)) {
    text += fmt::format("    {}\n", run_command(agent, *example));
  }
  if (!verdict.accepted.lower) return text;
  return text + fmt::format("    {}\n", command_line("adversary", agent, "--nodes 40"));
}

std::string offer(const std::string& command, std::string_view purpose) {
  constexpr std::size_t column = 43;
  return command.size() > column ? fmt::format("    {}\n", command)
                                 : fmt::format("    {:<{}} # {}\n", command, column, purpose);
}

std::string what_to_try(const AgentVerdict& verdict) {
  if (!has_proof(verdict)) return "";
  const Agent& agent = verdict.agent;
  const bool was_solved =
      verdict.proof.upper && !agent.endpoints && agent.table.table_class() != one_bit_class;
  const std::string_view options = was_solved ? "--upper-bounds --proof" : "--proof";
  std::string text = "\n" + offer(command_line("inspect", agent, options), "the whole proof");
  if (verdict.accepted.lower) {
    text += offer(command_line("adversary", agent, "--nodes 40"), "a longer walk");
  }
  if (agent.endpoints) return text;
  if (verdict.trap() == nullptr) {
    const std::string rule = to_string(idle_rule(agent.table.table_class()));
    text += offer(command_line("inspect", agent, "--endpoints " + rule),
                  "does it explore by this rule?");
  } else if (const auto disposal = paper::disposal_of(agent.table)) {
    text += offer(fmt::format("dualmem paper {}", disposal->subcase), "its place in the paper");
  }
  return text;
}

}  // namespace

std::vector<std::string> other_relabellings(const Table& table) {
  std::vector<std::string> others;
  for (const Table& other : symmetry_class(table)) {
    if (other != table) others.push_back(to_string(other));
  }
  return others;
}

std::string inspect_text(const AgentVerdict& verdict, bool proof) {
  const Agent& agent = verdict.agent;
  std::string text =
      fmt::format("{}\n{}{}\n", agent.endpoints ? whole_headline(verdict) : table_headline(verdict),
                  both_notations(agent.table), draw_rule(agent.endpoints));
  if (!proof) return text + summarise(agent, verdict.proof.lower) + what_to_try(verdict);
  if (!agent.endpoints) text += context(agent.table) + "\n";
  return text + explain(agent, verdict.proof.lower) + explain_potential(verdict) +
         check_again(verdict);
}

}  // namespace dualmem
