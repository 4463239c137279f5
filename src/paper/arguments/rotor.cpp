// Reductions to the rotor-router.
//
// The text appeals to the rotor-router's known worst case, in which every node first sends the
// agent back towards its start. We build that adversary for the table, and the checker accepts an
// induction on it.
#include <array>
#include <utility>

#include "model/walk.hpp"
#include "paper/arguments/attempt.hpp"

namespace dualmem::paper {
namespace {

void hold_like_rotor(const Table& table, const Adversary& adversary, Trial& trial,
                     Certifier& certifier) {
  const std::optional<Certified>& proved = certifier.hold(table, adversary);
  trial.placement = around_centre(adversary, 2);
  trial.proved = proved.value_or(Certified{});
  const std::optional<Fraction>& lower = trial.proved.accepted.lower;
  trial.works = proved && (!lower || *lower >= Fraction(1, 2));
  if (!trial.works) {
    trial.finding += " No certificate shows that the rotor-router's adversary costs n^2/2 moves.";
  } else if (lower) {
    trial.finding += fmt::format(" The rotor-router's adversary costs {} n^2 moves, up to O(n).",
                                 dualmem::to_string(*lower));
  } else {
    trial.finding += " It loops on the rotor-router's adversary.";
  }
}

std::optional<Symbol> symbol_leading(const Table& table, State from, State to) {
  for (Symbol symbol = 0; symbol < 2; ++symbol) {
    if (table.at(from, symbol)->next == to) return symbol;
  }
  return std::nullopt;
}

/// For each node of a ring, the states in which the agent may be there, whatever the symbols are.
/// The ring stands for the endless path that repeats it.
std::vector<std::array<bool, 2>> visiting_states(const Table& table, const Gadget& ring) {
  std::vector<std::array<bool, 2>> seen(ring.size());
  std::vector<std::pair<std::size_t, State>> open{{0, 0}};
  while (!open.empty()) {
    const auto [node, state] = open.back();
    open.pop_back();
    if (std::exchange(seen[node][state], true)) continue;
    for (Symbol symbol = 0; symbol < 2; ++symbol) {
      const Entry entry = *table.at(state, symbol);
      const std::size_t step = ring[node].side_of(entry.port) == Side::right ? 1 : ring.size() - 1;
      open.emplace_back((node + step) % ring.size(), entry.next);
    }
  }
  return seen;
}

/// The ring with the symbols on which each node first sends the agent to the right. None unless
/// each node is a rotor: in all its visiting states the symbol flips, and sets the port in one way.
std::optional<Gadget> as_rotors(const Table& table, Gadget ring) {
  const auto visits = visiting_states(table, ring);
  for (std::size_t i = 0; i < ring.size(); ++i) {
    std::optional<Port> port_on_zero;
    for (State state = 0; state < 2; ++state) {
      if (!visits[i][state]) continue;
      const Entry zero = *table.at(state, 0);
      const Entry one = *table.at(state, 1);
      if (zero.written != 1 || one.written != 0 || zero.port == one.port ||
          zero.port != port_on_zero.value_or(zero.port)) {
        return std::nullopt;
      }
      port_on_zero = zero.port;
    }
    ring[i].symbol = ring[i].side_of(port_on_zero.value_or(0)) == Side::right ? 0 : 1;
  }
  return ring;
}

/// Node 0 of the ring is the start.
Adversary inward_adversary(const Gadget& rightward) {
  Adversary adversary{rightward, {rightward.front()}, {}, 0};
  for (std::size_t i = 1; i <= rightward.size(); ++i) {
    Node node = rightward[i % rightward.size()];
    node.symbol ^= 1U;
    adversary.right.push_back(node);
  }
  return adversary;
}

/// Finds a short walk in which a node is left by the same side twice running.
void show_repeated_exit(const Gadget& ring, Trial& trial, Certifier& certifier) {
  constexpr std::size_t margin = 3;
  std::size_t soonest = 64;
  Placement placement = around_centre(inward_adversary(ring), margin);
  std::string finding;
  for (unsigned filling = 0; filling < 1U << placement.gadget.size(); ++filling) {
    certifier.spend(1);
    for (std::size_t i = 0; i < placement.gadget.size(); ++i) {
      placement.gadget[i].symbol = static_cast<Symbol>(filling >> i & 1U);
    }
    std::vector<std::int64_t> last_exit(placement.gadget.size(), 0);
    Configuration now = initial_configuration(placement);
    for (std::size_t move = 1; move < soonest && now.on_gadget(); ++move) {
      const std::int64_t from = now.position;
      step(trial.table, now);
      const std::int64_t exit = now.position - from;
      if (std::exchange(last_exit[static_cast<std::size_t>(from)], exit) != exit) continue;
      soonest = move;
      trial.placement = placement;
      finding = fmt::format(" In the walk shown, move {} leaves node {} to the {} once again.",
                            move, from, exit > 0 ? "right" : "left");
    }
  }
  trial.finding += finding;
}

/// The ports from the start node on. The length is even, since a state may go with the parity.
Gadget ring_from(const Gadget& ports, std::size_t start) {
  Gadget ring;
  for (std::size_t i = 0; i < ports.size() * (1 + ports.size() % 2); ++i) {
    ring.push_back(ports[(start + i) % ports.size()]);
  }
  return ring;
}

void attempt_from(const Gadget& ring, Trial& trial, Certifier& certifier) {
  const std::optional<Gadget> rotors = as_rotors(trial.table, ring);
  if (!rotors) {
    trial.works = false;
    trial.proved = {};
    trial.finding = "Not every node is a rotor.";
    return show_repeated_exit(ring, trial, certifier);
  }
  trial.finding =
      "Whatever the symbols, each node sends the agent left and right in turn: it is a rotor walk.";
  hold_like_rotor(trial.table, inward_adversary(*rotors), trial, certifier);
}

}  // namespace

// The certificate is for the partial table that holds only the entries which the reduction reads.
void attempt(const OneState& reduction, Trial& trial, Certifier& certifier) {
  const Table& table = trial.table;
  State state = trial.naming[reduction.state];
  if (symbol_leading(table, state, state ^ 1U)) {
    trial.finding = fmt::format("The agent can leave state {}.", state_name(state));
    return;
  }
  std::optional<Symbol> lead_in;
  if (state != 0) lead_in = symbol_leading(table, 0, state);
  if (!lead_in) state = 0;

  Table reduced;
  for (Symbol symbol = 0; symbol < 2; ++symbol)
    reduced.set(state, symbol, *table.at(state, symbol));
  const Symbol background = table.at(state, 1)->written == 1 ? 1 : 0;  // one that is kept, if any
  const Node rightward = node_with(background, table.at(state, background)->port, Side::right);
  Adversary adversary{{rightward}, {rightward}, mirror_image({rightward}), 0};
  if (lead_in) {
    reduced.set(0, *lead_in, *table.at(0, *lead_in));
    adversary.centre = {node_with(*lead_in, table.at(0, *lead_in)->port, Side::right), rightward};
  }
  trial.finding = fmt::format("The agent is in state {} {}.", state_name(state),
                              lead_in ? "from its first move on" : "throughout");
  hold_like_rotor(reduced, adversary, trial, certifier);
}

// On a ring of two nodes both exits lead to the other node, so its ports stand for any ports.
void attempt(const Rotor& reduction, Trial& trial, Certifier& certifier) {
  if (!reduction.ports) return attempt_from(ring_from({Node{}}, 0), trial, certifier);
  const Gadget ports = lay_out(reduction.ports->nodes, trial.naming);
  std::vector<std::size_t> starts = named_starts(*reduction.ports, trial.naming);
  if (const auto fault = port_fault(reduction.ports->nodes, trial.naming)) {
    trial.finding = *fault + " Keep only the ports to the right.";
    return show_repeated_exit(ring_from(ports, starts.empty() ? 0 : starts.front()), trial,
                              certifier);
  }
  const bool adversary_chooses = starts.empty();
  for (std::size_t i = 0; adversary_chooses && i < ports.size(); ++i) starts.push_back(i);
  std::optional<Trial> first;
  for (const std::size_t start : starts) {
    attempt_from(ring_from(ports, start), trial, certifier);
    if (trial.works == adversary_chooses) return;
    if (!first) first = trial;
  }
  trial = first.value_or(trial);
}

}  // namespace dualmem::paper
