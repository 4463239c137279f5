#include "certificate/certificate.hpp"

namespace dualmem {
namespace {

std::int64_t total_nodes(const std::vector<Gadget>& words) {
  std::size_t nodes = 0;
  for (const Gadget& word : words) nodes += word.size();
  return static_cast<std::int64_t>(nodes);
}

void rename(Undecided& /*nothing*/, const Relabelling& /*names*/) {}

void rename(Trap& trap, const Relabelling& names) { trap.gadget = relabel(trap.gadget, names); }

void rename(Adversary& adversary, const Relabelling& names) {
  for (Gadget* word : {&adversary.left, &adversary.centre, &adversary.right}) {
    *word = relabel(*word, names);
  }
}

void rename(Bouncer& bouncer, const Relabelling& names) {
  rename(bouncer.adversary, names);
  for (Gadget& wall : bouncer.formula.walls) wall = relabel(wall, names);
  for (Gadget& word : bouncer.formula.repeated) word = relabel(word, names);
  bouncer.state = names.states[bouncer.state];
}

void rename(TwoLegs& legs, const Relabelling& names) {
  rename(legs.first, names);
  rename(legs.second, names);
}

void rename(Return& claim, const Relabelling& names) { rename(claim.adversary, names); }

void rename(Flow& flow, const Relabelling& names) {
  const Flow old = flow;
  for (std::size_t state = 0; state < old.picks.size(); ++state) {
    flow.picks[names.states[state]] = relabel(old.picks[state], names);
    for (std::size_t memory = 0; memory < old.outward.size(); ++memory) {
      flow.outward[memory][names.states[state]] = old.outward[memory][state];
      flow.inward[memory][names.states[state]] = old.inward[memory][state];
    }
  }
}

void rename(Mark& mark, const Relabelling& names) {
  if (mark.reader) mark.reader = names.states[*mark.reader];
  if (!mark.stamp) return;
  mark.stamp = {names.states[mark.stamp->next], names.endpoint_symbols[mark.stamp->written]};
}

void rename(Window& window, const Relabelling& names) {
  window.state = names.states[window.state];
  rename(window.mark, names);
  for (Cell& cell : window.cells) {
    if (cell.node) cell.node = relabel(*cell.node, names);
    rename(cell.mark, names);
  }
}

void rename(Potential& potential, const Relabelling& names) {
  for (Credit& credit : potential.first_leg) rename(credit.window, names);
  for (Credit& credit : potential.credits) rename(credit.window, names);
  std::optional<Side>& cut = potential.scheme.cut;
  if (cut && names.swaps_ports) cut = opposite(*cut);
}

}  // namespace

MovePolynomial move_polynomial(const Bouncer& bouncer) {
  const std::int64_t first = total_nodes(bouncer.formula.walls);
  const std::int64_t growth = total_nodes(bouncer.formula.repeated);
  const auto slope = static_cast<std::int64_t>(bouncer.slope);
  // With x = n - first = j * growth, the moves are first_moves + rate * x + square * x^2.
  const Fraction square(slope, 2 * growth * growth);
  const Fraction rate(2 * static_cast<std::int64_t>(bouncer.offset) - slope, 2 * growth);
  const Fraction constant =
      square * first * first - rate * first + static_cast<std::int64_t>(bouncer.first_moves);
  return {{square, rate - square * 2 * first, constant}, first, growth};
}

const Adversary* adversary_of(const Certificate& certificate) {
  if (const auto* bouncer = std::get_if<Bouncer>(&certificate)) return &bouncer->adversary;
  if (const auto* claim = std::get_if<Return>(&certificate)) return &claim->adversary;
  return nullptr;
}

Adversary way_back(const Bouncer& first, const Gadget& tail) {
  assert(first.side == Side::right && first.formula.repeated.size() == 1);
  const Gadget& left_behind = first.formula.repeated.front();
  Gadget centre = first.formula.walls.back();
  const std::size_t start = centre.size();
  centre.insert(centre.end(), tail.begin(), tail.end());
  return {left_behind, centre, left_behind, start};
}

Agent subject_of(const Agent& agent, const Proof& proof) {
  return proof.merging ? merged(agent, *proof.merging) : agent;
}

Proof relabel(Proof proof, const Relabelling& names) {
  assert(!proof.merging);
  std::visit([&](auto& claim) { rename(claim, names); }, proof.lower);
  if (proof.upper) rename(*proof.upper, names);
  return proof;
}

}  // namespace dualmem
