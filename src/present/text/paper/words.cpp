#include "present/text/paper/words.hpp"

#include <algorithm>

namespace dualmem {
namespace {

using paper::Literal;

constexpr Literal a{0};
constexpr Literal v{2};
constexpr Literal p{4};

struct Summary {
  std::string operator()(const paper::Unargued& /*unused*/) const { return "No argument."; }
  std::string operator()(const paper::Traps& /*unused*/) const { return "The agent loops."; }
  std::string operator()(const paper::Barrier& /*unused*/) const {
    return "The agent cannot cross these nodes from left to right.";
  }
  std::string operator()(const paper::OneState& reduction) const {
    return fmt::format("The agent cannot leave state {}, so it is no faster than the rotor-router.",
                       to_string(reduction.state));
  }
  std::string operator()(const paper::Rotor& reduction) const {
    return reduction.ports ? "The walk is a rotor walk if these ports repeat along the path."
                           : "The walk is a rotor walk on any ports.";
  }
  std::string operator()(const paper::TurnBack& adversary) const {
    return fmt::format(
        "Turned back at each new node, the agent enters its n-th node after {} moves.",
        adversary.formula);
  }
  std::string operator()(const paper::Outward& /*unused*/) const {
    return "If these nodes repeat outwards, the agent visits its start between any two new nodes.";
  }
  std::string operator()(const paper::SameAs& relabelling) const {
    std::string text = "The table is one of " + relabelling.step;
    for (const std::string& letter : paper::letters_of(relabelling.swapped)) {
      text += fmt::format(", with {0} and {0}' swapped", letter);
    }
    return text + ".";
  }
  std::string operator()(const paper::Follows& follows) const {
    return fmt::format("Every such table is ruled out by {}.", joined(follows.steps, " or "));
  }
};

}  // namespace

std::string method_summary(const paper::Method& method) { return std::visit(Summary{}, method); }

std::vector<paper::Drawing> method_drawings(const paper::Method& method) {
  if (const auto* traps = std::get_if<paper::Traps>(&method)) return traps->drawings;
  if (const auto* barrier = std::get_if<paper::Barrier>(&method)) return {{barrier->nodes, {}}};
  if (const auto* outward = std::get_if<paper::Outward>(&method)) return {{outward->nodes, {}}};
  const auto* rotor = std::get_if<paper::Rotor>(&method);
  if (rotor != nullptr && rotor->ports) return {*rotor->ports};
  return {};
}

std::optional<std::string> fault_of(const paper::StepReplay& replay, paper::Reading reading) {
  const paper::Step& step = *replay.step;
  if (!step.repair || replay.printed.holds() || !replay.in(reading).holds()) return std::nullopt;
  const std::vector<paper::Drawing> printed = method_drawings(step.printed.method);
  const auto is_new = [&printed](const paper::Drawing& drawing) {
    return std::ranges::count(printed, drawing.nodes, &paper::Drawing::nodes) == 0;
  };
  const bool is_gap = step.repair->method.index() != step.printed.method.index() ||
                      std::ranges::any_of(method_drawings(step.repair->method), is_new);
  return is_gap ? "gap" : "slip";
}

std::string lower_order_remark(const paper::StepReplay& replay) {
  const std::optional<paper::Trial>& trial = replay.printed.counterexample;
  const bool proves_all = (replay.printed.failing & ~replay.printed.proved).none();
  if (!proves_all || !trial || !trial->count) return "";
  const Fraction& leading = trial->count->certified.square;
  if (trial->count->claimed.square != leading) return "";
  return fmt::format(
      "Only lower-order terms of the printed move count are wrong; its leading term, {} n^2, is "
      "right.",
      to_string(leading));
}

std::vector<std::string> clause_texts(const paper::Hypothesis& hypothesis) {
  return mapped(hypothesis, &paper::Clause::text);
}

paper::Naming shown_naming(const paper::Trial& trial) {
  return {trial.naming.bound | a.mask() | v.mask() | p.mask(), trial.naming.ones};
}

std::vector<EntrySpelling> spell_entries(const paper::Trial& trial) {
  const auto spell = [&trial](Literal literal, unsigned value) {
    return to_string(trial.naming.literal_for(literal.sort(), value));
  };
  std::vector<EntrySpelling> entries;
  for (unsigned i = 0; i < 4; ++i) {
    const State state = trial.naming[{a.variable, i / 2 != 0}];
    const Symbol symbol = trial.naming[{v.variable, i % 2 != 0}];
    const Entry entry = *trial.table.at(state, symbol);
    entries.push_back(
        {fmt::format("R3({},{}) = ({},{},{})", spell(a, state), spell(v, symbol),
                     spell(a, entry.next), spell(v, entry.written), spell(p, entry.port)),
         fmt::format("{}{} -> {}", state_name(state), symbol, to_string(entry))});
  }
  return entries;
}

std::optional<std::string> certificate_words(const paper::Trial& trial) {
  if (trial.proved.accepted.verdict == Verdict::undecided) return std::nullopt;
  std::string claim;
  append_claim(claim, trial.proved.certificate);
  return claim;
}

}  // namespace dualmem
