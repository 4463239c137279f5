#include "present/text/table/inspect_report.hpp"

#include <fmt/format.h>

#include <sstream>

#include "model/notation.hpp"
#include "model/paper_notation.hpp"
#include "model/symmetry.hpp"
#include "paper/disposal.hpp"
#include "present/text/json.hpp"
#include "present/text/paragraph.hpp"
#include "present/text/table/certificate_text.hpp"
#include "present/text/table/potential.hpp"
#include "present/text/walk/walk_text.hpp"
#include "search/schedule.hpp"

namespace dualmem {
namespace {

/// Of a partial table, a completion may have a smaller one.
bool is_smallest(const Table& table, const Trap& trap) {
  return !first_reachable_gap(table) &&
         trap.gadget.size() <= exhaustive_trap_nodes(table.table_class()) + 1;
}

std::vector<std::string> relabellings(const Table& table) {
  std::vector<std::string> others;
  for (const Table& other : symmetry_class(table)) {
    if (other != table) others.push_back(to_string(other));
  }
  return others;
}

std::string headline(const TableVerdict& verdict) {
  const Table& table = verdict.table;
  const std::optional<std::string_view> name = name_of(table);
  const std::string subject =
      name ? fmt::format("{} = {}", *name, to_string(table)) : to_string(table);
  if (const auto* trap = std::get_if<Trap>(&verdict.certificate)) {
    return fmt::format("{} is looping: {} has {}.\n", subject,
                       is_smallest(table, *trap) ? "its smallest trap" : "the trap found",
                       count_of(trap->gadget.size(), "node"));
  }
  if (verdict.potential) return subject + upper_headline(verdict);
  if (!verdict.accepted.lower) return subject + " is undecided.\n";
  const std::string caveat =
      first_reachable_gap(table)
          ? "That holds for every completion, but some of them may also have a trap."
          : fmt::format(
                "It may still have a trap of more than {} nodes. Only a potential rules that out, "
                "and --upper-bounds looks for one.",
                exhaustive_trap_nodes(table.table_class()));
  return paragraph(fmt::format("{} is quadratic: it needs Ω(n²) moves, at least {} n² - O(n). {}",
                               subject, to_string(*verdict.accepted.lower), caveat));
}

std::string context(const Table& table) {
  constexpr std::size_t most_listed = 7;
  std::vector<std::string> others = relabellings(table);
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
std::string command_line(std::string_view command, const Table& table, std::string_view options) {
  const std::string spelled = name_of(table) ? std::string(*name_of(table)) : to_string(table);
  return table[0] ? fmt::format("dualmem {} {} {}", command, spelled, options)
                  : fmt::format("dualmem {} {} -- {}", command, options, spelled);
}

std::string check_again(const TableVerdict& verdict) {
  const std::optional<Placement> example = example_gadget(verdict.table, verdict.certificate);
  if (!example && !verdict.potential) return "";
  std::string lines;
  append_leaf(lines, verdict.table, verdict.certificate);
  if (verdict.potential) append_potential(lines, verdict.table, *verdict.potential);
  lines.pop_back();
  std::string text = fmt::format(
      "\nThe checker has accepted all this. To check it again, and to go on:\n\n"
      "    dualmem-check --leaf '{}'\n",
      lines);
  if (example) text += fmt::format("    {}\n", run_command(verdict.table, *example));
  if (!verdict.accepted.lower) return text;
  return text + fmt::format("    {}\n", command_line("adversary", verdict.table, "--nodes 40"));
}

std::string offer(const std::string& command, std::string_view purpose) {
  constexpr std::size_t column = 43;
  return command.size() > column ? fmt::format("    {}\n", command)
                                 : fmt::format("    {:<{}} # {}\n", command, column, purpose);
}

std::string what_to_try(const TableVerdict& verdict) {
  if (verdict.accepted.verdict == Verdict::undecided && !verdict.potential) return "";
  const Table& table = verdict.table;
  std::string text = "\n" + offer(command_line("inspect", table, "--proof"), "the whole proof");
  if (verdict.accepted.lower) {
    text += offer(command_line("adversary", table, "--nodes 40"), "a longer walk");
  }
  if (verdict.accepted.verdict != Verdict::looping) {
    text += offer(
        command_line("inspect", table, "--endpoints " + to_string(idle_rule(table.table_class()))),
        "does it explore by this rule?");
  } else if (const auto disposal = paper::disposal_of(table)) {
    text += offer(fmt::format("dualmem paper {}", disposal->subcase), "its place in the paper");
  }
  return text;
}

Json lower_json(const TableVerdict& verdict) {
  if (!verdict.accepted.lower) return nullptr;
  Json json{{"coefficient", to_string(*verdict.accepted.lower)},
            {"kind", "flow"},
            {"adversary", nullptr},
            {"start", nullptr},
            {"formula", nullptr},
            {"polynomial", nullptr},
            {"picks", nullptr}};
  if (const auto* flow = std::get_if<Flow>(&verdict.certificate)) {
    for (const Gadget& pick : flow->picks) json["picks"].push_back(to_string(pick));
    return json;
  }
  const auto* bouncer = std::get_if<Bouncer>(&verdict.certificate);
  const Adversary& adversary = *adversary_of(verdict.certificate);
  json["kind"] = bouncer != nullptr ? "bouncer" : "return";
  json["adversary"] = to_string(adversary);
  json["start"] = adversary.start;
  if (bouncer == nullptr) return json;
  const MovePolynomial polynomial = move_polynomial(*bouncer);
  json["formula"] = to_string(bouncer->formula);
  json["polynomial"] = {{"first_nodes", polynomial.first_nodes},
                        {"growth", polynomial.growth},
                        {"square", to_string(polynomial.square)},
                        {"linear", to_string(polynomial.linear)},
                        {"constant", to_string(polynomial.constant)}};
  return json;
}

Json trap_json(const TableVerdict& verdict) {
  const auto* trap = std::get_if<Trap>(&verdict.certificate);
  if (trap == nullptr) return nullptr;
  return {{"path", to_string(trap->gadget)},
          {"start", trap->start},
          {"nodes", trap->gadget.size()},
          {"smallest", is_smallest(verdict.table, *trap)}};
}

}  // namespace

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

std::string inspect_text(const TableVerdict& verdict, bool proof) {
  const Table& table = verdict.table;
  const std::string opening = fmt::format("{}\n{}\n", headline(verdict), both_notations(table));
  if (!proof) return opening + summarise(table, verdict.certificate) + what_to_try(verdict);
  return fmt::format("{}{}\n{}{}{}", opening, context(table), explain(table, verdict.certificate),
                     explain_potential(verdict), check_again(verdict));
}

Json inspect_record(const TableVerdict& verdict) {
  const Table& table = verdict.table;
  const std::optional<paper::Disposal> disposal = paper::disposal_of(table);
  return {{"table", to_string(table)},
          {"name", or_null(name_of(table))},
          {"verdict", to_string(verdict.accepted.verdict)},
          {"trap", trap_json(verdict)},
          {"lower", lower_json(verdict)},
          {"upper", upper_json(verdict)},
          {"relabellings", relabellings(table)},
          {"paper_step", disposal ? Json(disposal->step) : Json()},
          {"paper_case", disposal ? Json(disposal->subcase) : Json()},
          {"certificate", leaf_line(verdict.table, verdict.certificate)}};
}

std::string inspect_json(const TableVerdict& verdict) { return json_line(inspect_record(verdict)); }

}  // namespace dualmem
