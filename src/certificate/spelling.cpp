#include "certificate/spelling.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "model/notation.hpp"

namespace dualmem {
namespace {

void spell(std::string& /*text*/, const Undecided& /*nothing*/) {}

void spell(std::string& text, const Trap& trap) {
  append(text += ' ', trap.gadget);
  text += ' ';
  text += fmt::format_int(trap.start).c_str();
}

void spell(std::string& text, const Adversary& adversary) {
  text += fmt::format(" {} {}", to_string(adversary), adversary.start);
}

void spell_leg(std::string& text, const Bouncer& bouncer) {
  text +=
      fmt::format(" after {} {} {} {} shifts {} cost {} {}", bouncer.first_moves,
                  to_string(bouncer.formula), to_string(bouncer.side), state_name(bouncer.state),
                  fmt::join(bouncer.contexts, ","), bouncer.slope, bouncer.offset);
}

void spell(std::string& text, const Bouncer& bouncer) {
  spell(text, bouncer.adversary);
  spell_leg(text, bouncer);
}

void spell(std::string& text, const TwoLegs& legs) {
  spell(text, legs.first);
  const Adversary& next = legs.second.adversary;
  if (legs.share) {
    spell(text += " beyond " + to_string(*legs.share), next);
  } else {
    append(text += " then ",
           next.slice(static_cast<std::int64_t>(next.start), std::ssize(next.centre)));
  }
  spell_leg(text, legs.second);
}

void spell(std::string& text, const Return& claim) {
  spell(text, claim.adversary);
  text += fmt::format(" mark {} window {} fresh {}", claim.mark, claim.window, claim.max_fresh);
}

void spell(std::string& text, const std::vector<std::vector<Crossing>>& rows) {
  for (const std::vector<Crossing>& row : rows) {
    for (const Crossing& crossing : row) {
      text += crossing.happens ? std::to_string(crossing.weight) : "x";
      if (crossing.happens && crossing.memory != 0) text += ">" + std::to_string(crossing.memory);
      text += ',';
    }
    text.back() = '/';
  }
  text.pop_back();
}

void spell(std::string& text, const Flow& flow) {
  text += ' ';
  for (const Gadget& pick : flow.picks) text += to_string(pick) + ',';
  text.pop_back();
  spell(text += " out ", flow.outward);
  spell(text += " in ", flow.inward);
}

void spell(std::string& text, const Mark& mark) {
  if (mark == Mark{}) return;
  text += '[';
  if (mark.turned) text += *mark.turned ? 'T' : 'P';
  if (mark.passes != 0) text += std::to_string(mark.passes);
  if (mark.reader) text += state_name(*mark.reader);
  if (mark.stamp) text += state_name(mark.stamp->next) + std::to_string(mark.stamp->written);
  text += ']';
}

void spell_agent(std::string& text, const Window& window) {
  if (!window.holds_agent()) return text.push_back('*');
  if (window.facing == Side::left) text += '<';
  spell(text += state_name(window.state), window.mark);
  if (window.facing == Side::right) text += '>';
}

void spell(std::string& text, const std::vector<Credit>& credits) {
  for (const Credit& credit : credits) text += ' ' + to_string(credit);
}

/// What a line begins with.
std::string subject(const Agent& agent, const std::optional<Merging>& merging) {
  std::string text = to_string(agent);
  if (!merging) return text;
  text += fmt::format(" merge {} {}", fmt::join(merging->states, ","),
                      fmt::join(merging->symbols, ","));
  if (agent.endpoints) text += fmt::format(" {}", fmt::join(merging->endpoint_symbols, ","));
  return text;
}

}  // namespace

std::string to_string(const Formula& formula) {
  std::string text = to_string(formula.walls.front());
  for (std::size_t i = 0; i < formula.repeated.size(); ++i) {
    append(text += '(', formula.repeated[i]);
    append(text += ')', formula.walls[i + 1]);
  }
  return text;
}

std::string to_string(const Window& window) {
  std::string text;
  for (std::size_t i = 0; i < window.cells.size(); ++i) {
    if (i == window.gap) spell_agent(text, window);
    const Cell& cell = window.cells[i];
    text += cell.node ? to_string(*cell.node) : "?";
    if (cell.is_near) text += '+';
    spell(text, cell.mark);
  }
  if (window.gap == window.cells.size()) spell_agent(text, window);
  return text;
}

std::string to_string(const Credit& credit) {
  const auto& [slope, base, reserve, toll] = credit.weights;
  std::string text = fmt::format("{}:{},{}", to_string(credit.window), slope, base);
  if (reserve != 0 || toll != 0) text += fmt::format(",{}", reserve);
  if (toll != 0) text += fmt::format(",{}", toll);
  return text;
}

std::string_view kind_of(const Certificate& certificate) {
  constexpr std::array<std::string_view, std::variant_size_v<Certificate>> words{
      "undecided", "trap", "bouncer", "bouncer", "return", "flow"};
  return words.at(certificate.index());
}

void append_claim(std::string& text, const Certificate& certificate) {
  text += kind_of(certificate);
  std::visit([&](const auto& claim) { spell(text, claim); }, certificate);
}

std::string leaf_line(const Agent& agent, const Certificate& certificate,
                      const std::optional<Merging>& merging) {
  std::string line = subject(agent, merging) + ' ';
  append_claim(line, certificate);
  return line;
}

std::string potential_line(const Agent& agent, const Potential& potential,
                           const std::optional<Merging>& merging) {
  std::string line = fmt::format("{} potential window {} scale {}", subject(agent, merging),
                                 potential.width, potential.scale);
  const Scheme& scheme = potential.scheme;
  spell(line, potential.first_leg);
  if (scheme.has_two_legs) line += " then";
  if (scheme.marks == Marks::stamps) line += " marks stamps";
  if (scheme.marks == Marks::turns) line += " marks turns";
  if (scheme.marks == Marks::traces) line += " marks traces";
  if (scheme.marks == Marks::passes) line += " marks passes";
  if (scheme.cut) line += scheme.cut == Side::left ? " cut L" : " cut R";
  spell(line, potential.credits);
  return line;
}

std::string proof_lines(const Agent& agent, const Proof& proof) {
  const std::string lower = leaf_line(agent, proof.lower, proof.merging);
  return proof.upper ? lower + '\n' + potential_line(agent, *proof.upper, proof.merging) : lower;
}

}  // namespace dualmem
