#include "present/text/verdict/inspect_report.hpp"

#include <sstream>

#include "model/paper_notation.hpp"
#include "model/symmetry.hpp"
#include "paper/disposal.hpp"
#include "present/text/verdict/sections.hpp"
#include "search/schedule.hpp"

namespace dualmem {
namespace {

/// Empty unless the solver was asked in vain.
std::string why_no_upper_bound(const AgentVerdict& verdict) {
  if (verdict.accepted.upper || verdict.obstacle.empty()) return "";
  return paragraph("No upper bound was found, because " + verdict.obstacle + ".");
}

std::string_view how_it_fails(const AgentVerdict& verdict) {
  return verdict.accepted.verdict == Verdict::stops ? "stops too early" : "is looping";
}

std::string table_headline(const AgentVerdict& verdict) {
  const Table& table = verdict.agent.table;
  const Accepted& accepted = verdict.accepted;
  const std::optional<std::string_view> name = name_of(table);
  const std::string subject =
      name ? fmt::format("{} = {}", *name, to_string(table)) : short_name(verdict.agent);
  if (const Trap* trap = verdict.trap()) {
    return fmt::format("{} {}: {} has {}.\n", subject, how_it_fails(verdict),
                       has_smallest_trap(verdict) ? "its smallest trap" : "the trap found",
                       count_of(trap->gadget.size(), "node"));
  }
  if (accepted.upper) {
    const std::string always = fmt::format(
        "It leaves any m inner nodes in a row within {} moves.\n"
        "So it always reaches an endpoint. To explore, it also needs a rule for those.\n",
        to_string(accepted.bound.value(), "m", "m²"));
    if (verdict.is_linear()) return subject + " is linear.\n" + always;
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
    const std::string size =
        verdict.agent.is_plain()
            ? fmt::format(" of more than {} nodes", exhaustive_trap_nodes(table.table_class()))
            : "";
    caveat = fmt::format("It may still have a trap{}. Only a potential rules that out{}.", size,
                         verdict.obstacle.empty() ? ", and --upper-bounds looks for one" : "");
  }
  return paragraph(fmt::format("{} is quadratic: it needs Ω(n²) moves, at least {} n² - O(n). {}",
                               subject, to_string(*accepted.lower), caveat)) +
         why_no_upper_bound(verdict);
}

std::string whole_headline(const AgentVerdict& verdict) {
  const std::string name = short_name(verdict.agent);
  const Accepted& accepted = verdict.accepted;
  if (const std::optional<Placement> trap = least_trap(verdict)) {
    return fmt::format("{} {}.\nThere is a path of {} nodes that it never explores.\n", name,
                       how_it_fails(verdict), trap->gadget.size());
  }
  if (accepted.upper) {
    std::string cost = fmt::format("It needs at most {} moves on a path of n = m + 1 nodes.",
                                   to_string(accepted.bound.value(), "m", "m²"));
    if (accepted.lower) {
      cost += fmt::format(" In its worst case the coefficient of n² is {} {}.",
                          verdict.is_final() ? "exactly" : "at least", to_string(*accepted.lower));
    }
    return name + " explores every path" + (verdict.is_linear() ? " in linear time.\n" : ".\n") +
           paragraph(cost);
  }
  const std::string of_any_agent =
      verdict.agent.table.table_class().is_clean() ? "n - 1" : "Ω(n log n)";
  const std::string at_least =
      accepted.lower ? fmt::format("{} n² - O(n)", to_string(*accepted.lower)) : of_any_agent;
  return name + " is undecided.\n" +
         paragraph(fmt::format("Neither a trap was found, nor a proof that it explores every path. "
                               "If it does, it needs {} moves or more.",
                               at_least)) +
         why_no_upper_bound(verdict);
}

std::string moves_of(const Walk& result) {
  if (result.has_failed()) return "never ends";
  return (result.is_done() ? "" : "over ") + std::to_string(result.moves);
}

/// Empty unless the verdict is undecided, or the walks are far above its bound.
std::string observation_text(const AgentVerdict& verdict, const Observation& seen) {
  const bool is_open = verdict.accepted.verdict == Verdict::undecided;
  if (seen.walks.empty() || (!is_open && !seen.is_far_above)) return "";
  std::string text = seen.is_far_above
                         ? "\nWarning: it looks far slower than this bound. Observed, not proved:\n"
                         : "\nThe slowest walks of a quick look. Observed, not proved:\n";
  text += fmt::format("{:>10}{:>16}  found by\n", "nodes", "moves");
  for (const SlowWalk& found : seen.walks) {
    text += fmt::format("{:>10}{:>16}  {}\n", found.placement.gadget.size(), moves_of(found.walk),
                        found.adversary);
  }
  const SlowWalk& last = seen.walks.back();
  if (last.walk.has_failed()) {
    return text + "Replay it:\n    " + run_command(verdict.agent, last.placement) + "\n";
  }
  const std::string how = last.adversary == "mirror" ? "--mirror" : "--search";
  return text + "See more:\n    " + command_line("adversary", verdict.agent, how + " --nodes 100") +
         "\n";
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
  return is_narrow ? text : text + fmt::format("\n    {}\n", joined(equations, "\n    "));
}

std::string draw_rule(const std::optional<EndpointRule>& rule) {
  if (!rule) return "";
  const Table& entries = rule->entries;
  std::string text;
  for (unsigned i = 0; i < entries.size(); ++i) {
    text += fmt::format("{}{}{}→{}", i == 0 ? "" : ", ", state_name(i / entries.symbols()),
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

/// The same as command_line, with a table of the paper by its name.
std::string short_command(std::string_view command, const Agent& agent, std::string_view options) {
  const std::optional<std::string_view> name = name_of(agent.table);
  if (!name || agent.legend) return command_line(command, agent, options);
  const std::string rule = agent.endpoints ? "/" + to_string(*agent.endpoints) : "";
  return fmt::format("dualmem {} {}{} {}", command, *name, rule, options);
}

bool has_proof(const AgentVerdict& verdict) {
  return verdict.trap() != nullptr || verdict.accepted.lower || verdict.accepted.upper;
}

std::string check_again(const AgentVerdict& verdict) {
  if (!has_proof(verdict)) return "";
  const Agent& agent = verdict.agent;
  std::string text =
      "\nThe checker has accepted all this. To check it again, and to go on:\n\n    ";
  text += agent.is_plain()
              ? fmt::format("dualmem-check --leaf '{}'\n", proof_lines(agent, verdict.proof))
              : command_line("inspect", agent, "--leaf") + " | dualmem-check --leaf -\n";
  if (const std::optional<Placement> example = example_gadget(agent, verdict.proof)) {
    text += fmt::format("    {}\n", run_command(agent, *example));
  }
  if (!verdict.accepted.lower) return text;
  return text + fmt::format("    {}\n", short_command("adversary", agent, "--nodes 40"));
}

std::string offer(const std::string& command, std::string_view purpose) {
  constexpr std::size_t column = 43;
  return command.size() > column ? fmt::format("    {}\n", command)
                                 : fmt::format("    {:<{}} # {}\n", command, column, purpose);
}

std::string what_to_try(const AgentVerdict& verdict) {
  if (!has_proof(verdict)) return "";
  const Agent& agent = verdict.agent;
  const bool was_solved = verdict.proof.upper && !verdict.is_linear() && !agent.endpoints &&
                          !agent.table.table_class().is_one_bit();
  const std::string_view options = was_solved ? "--upper-bounds --proof" : "--proof";
  std::string text = "\n" + offer(short_command("inspect", agent, options), "the whole proof");
  if (verdict.accepted.lower) {
    text += offer(short_command("adversary", agent, "--nodes 40"), "a longer walk");
  }
  if (agent.endpoints || !agent.is_plain()) return text;
  if (verdict.trap() == nullptr) {
    const std::string rule = to_string(idle_rule(agent.table.table_class()));
    text += offer(short_command("inspect", agent, "--endpoints " + rule),
                  "does it explore by this rule?");
  } else if (const auto disposal = paper::disposal_of(agent.table)) {
    text += offer(fmt::format("dualmem paper {}", disposal->subcase), "its place in the paper");
  }
  return text;
}

std::string draw_agent(const Agent& agent) {
  return both_notations(agent.table) + draw_rule(agent.endpoints) + "\n";
}

/// The proof of a program or a large table is about the merged agent, in letters and numbers.
std::string body_of_large(const AgentVerdict& verdict, bool proof) {
  const std::string size = describe_size(verdict) + "\n";
  if (!has_proof(verdict)) return size + list_tried(verdict);
  if (!proof) return size + show_example(verdict) + what_to_try(verdict);
  AgentVerdict subject = verdict;
  subject.agent = subject_of(verdict.agent, verdict.proof);
  subject.agent.legend.reset();
  subject.proof.merging.reset();
  const bool has_lower = !std::holds_alternative<Undecided>(subject.proof.lower);
  return size + key_to_names(verdict) +
         (subject.agent.is_plain() ? draw_agent(subject.agent) : "") +
         (has_lower ? explain(subject.agent, subject.proof.lower) : "") +
         explain_potential(subject) + check_again(verdict);
}

}  // namespace

std::vector<std::string> other_relabellings(const Table& table) {
  std::vector<std::string> others;
  if (!table.table_class().is_small()) return others;
  for (const Table& other : symmetry_class(table)) {
    if (other != table) others.push_back(to_string(Agent(other)));
  }
  return others;
}

std::string inspect_text(const AgentVerdict& verdict, bool proof, const Observation& seen) {
  const Agent& agent = verdict.agent;
  std::string text = (agent.endpoints ? whole_headline(verdict) : table_headline(verdict)) +
                     observation_text(verdict, seen) + "\n";
  if (!agent.is_plain()) return text + body_of_large(verdict, proof);
  text += draw_agent(agent);
  // Of a linear agent there is no lower bound to miss.
  if (!proof)
    return text + (verdict.is_linear() ? "" : summarise(agent, verdict.proof.lower)) +
           what_to_try(verdict);
  if (!agent.endpoints) text += context(agent.table) + "\n";
  return text + (verdict.is_linear() ? "" : explain(agent, verdict.proof.lower)) +
         explain_potential(verdict) + check_again(verdict);
}

}  // namespace dualmem
