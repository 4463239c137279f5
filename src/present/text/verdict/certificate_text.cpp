#include "present/text/verdict/sections.hpp"

#include <algorithm>

#include "search/bouncer/phase.hpp"

namespace dualmem {
namespace {

constexpr std::uint64_t most_traced_moves = 45;
constexpr std::uint64_t example_move_limit = 1'000'000;

/// `B>` is the agent in state B on the node to its right, and `<B` on the node to its left.
std::string with_agent(const std::string& left, State state, Side facing,
                       const std::string& right) {
  const std::string agent =
      facing == Side::right ? state_name(state) + '>' : '<' + state_name(state);
  return left + (left.empty() ? "" : " ") + agent + (right.empty() ? "" : " ") + right;
}

std::string off_the_end(const Bouncer& bouncer, const Formula& formula) {
  const bool right = bouncer.side == Side::right;
  return with_agent(right ? to_string(formula) : "", bouncer.state, bouncer.side,
                    right ? "" : to_string(formula));
}

std::string spell(const ShiftRule& rule) {
  const std::string context = to_string(rule.context);
  const std::string before = to_string(rule.before);
  const std::string after = to_string(rule.after);
  const bool right = rule.side == Side::right;
  return with_agent(right ? context : before, rule.state, rule.side, right ? before : context) +
         "  becomes  " +
         with_agent(right ? after + context : "", rule.state, rule.side,
                    right ? "" : context + after) +
         "  in " + count_of(rule.moves, "move");
}

std::string show_walk(const Agent& agent, const Placement& placement) {
  const Walk result = walk(agent, placement, example_move_limit);
  const std::uint64_t shown = std::min(result.moves, most_traced_moves);
  return fmt::format("{}\nOn these {} the agent {}. {}\n\n{}{}\n", draw_gadget(agent, placement),
                     count_of(placement.gadget.size(), "node"), describe(result),
                     agent.is_plain() ? "Time runs down; the letter is its state." : "",
                     draw_trace(agent, placement, shown), shown < result.moves ? "    ...\n" : "");
}

std::string show_adversary(const Agent& agent, const Certificate& certificate,
                           const Adversary& adversary) {
  return fmt::format(
      "The adversary is {}: the bracket on each side repeats outwards, and the\nagent starts on "
      "node {} of the centre. The first nodes that it visits are:\n\n{}",
      to_string(adversary), adversary.start,
      show_walk(agent, example_gadget(agent, {certificate}).value()));
}

std::string show_phase(const Agent& agent, const Bouncer& bouncer) {
  std::string steps = fmt::format("    {:<20}{}\n", "F(j)", off_the_end(bouncer, bouncer.formula));
  std::string rules;
  std::size_t count = 0;
  for (const PhaseStep& step : explain_phase(agent, bouncer)) {
    std::string label = count_of(step.single_moves, "move");
    if (step.shift) {
      label = fmt::format("rule {}: {}j moves", ++count, step.shift->moves);
      rules += fmt::format("    rule {}:  {}\n", count, spell(*step.shift));
    }
    steps += fmt::format(
        "    {:<20}{}\n", label,
        with_agent(to_string(step.left), step.state, step.facing, to_string(step.right)));
  }
  Formula next = bouncer.formula;
  for (std::size_t i = 0; i < next.repeated.size(); ++i) {
    next.walls[i].insert(next.walls[i].end(), next.repeated[i].begin(), next.repeated[i].end());
  }
  return fmt::format(
      "Shift rules. Each crosses one copy of a word and ends as it began, so it crosses j "
      "copies.\n\n{}\n"
      "Step. A bracket may be rotated on the way, since (xu)x = x(ux).\n\n{}    {:<20}{}\n\n",
      rules, steps, "which is F(j+1)", off_the_end(bouncer, next));
}

std::string explain_claim(const Agent& agent, const Bouncer& bouncer) {
  const MovePolynomial polynomial = move_polynomial(bouncer);
  std::string text = show_adversary(agent, bouncer, bouncer.adversary);
  text += fmt::format(
      "The proof is an induction on j. A formula spells the visited nodes, with each bracket\n"
      "repeated j times. A> is the agent in state A on the node to its right, <A on the one to its "
      "left.\n\n"
      "Base. After {} the agent steps off F(0), to the {}, where\n\n    F(j) = {}\n\n",
      count_of(bouncer.first_moves, "move"), to_string(bouncer.side), to_string(bouncer.formula));
  return text + show_phase(agent, bouncer) +
         fmt::format(
             "So phase j costs {}j + {} moves and adds {}. Summed up, leaving the gadget\n"
             "of n = {} + {}j nodes takes exactly\n\n    {} moves.\n\n"
             "This n counts the nodes that the agent has visited before its last move. dualmem "
             "paper\n"
             "also counts the node that this move enters, so its n is greater by one.\n",
             bouncer.slope, bouncer.offset,
             count_of(static_cast<std::uint64_t>(polynomial.growth), "node"),
             polynomial.first_nodes, polynomial.growth, to_string(polynomial, "n", "n²"));
}

std::string explain_claim(const Agent& agent, const TwoLegs& legs) {
  const std::string course =
      legs.share
          ? "keeps to " + to_string(*legs.share) +
                " of the path, next to the endpoint. The second crosses that part again and again"
          : "leads to the endpoint. The second leads back over the nodes that it has left";
  return fmt::format(
      "{}\n{}",
      paragraph(fmt::format("The lower bound is a bouncer with two legs, each an induction "
                            "of its own. The first, on {}, {}, on {}.",
                            to_string(legs.first.adversary), course,
                            to_string(legs.second.adversary))),
      show_walk(agent, example_gadget(agent, {legs}).value()));
}

std::string explain_claim(const Agent& agent, const Return& claim) {
  return show_adversary(agent, claim, claim.adversary) +
         fmt::format(
             "The proof is a return. The checker has listed all that the agent can ever see within "
             "{}\n"
             "on each side. In that list it never enters more than {} fresh nodes without visiting "
             "node {}\n"
             "of the centre. So it walks back at least once for every {} nodes that it gains, and\n"
             "n nodes take at least n²/{} - O(n) moves. The true count may be far higher.\n",
             count_of(claim.window, "node"), claim.max_fresh, claim.mark, claim.max_fresh,
             4 * claim.max_fresh);
}

std::string explain_claim(const Agent& agent, const Flow& flow) {
  return fmt::format("{}\n{}{}", paragraph(describe_blocks(flow)),
                     show_walk(agent, example_gadget(agent, {flow}).value()), explain_flow(flow));
}

std::string explain_claim(const Agent& agent, const Trap& trap) {
  const Placement shown = example_gadget(agent, {trap}).value();
  const std::size_t least_path = shown.gadget.size() + (agent.endpoints ? 0 : 2);
  const bool stops = walk(agent, shown, example_move_limit).outcome == Outcome::stops_early;
  return fmt::format(
      "The trap is {}, from node {}:\n\n{}{} No path of {} or more nodes\nthat contains the trap "
      "is explored.\n",
      to_string(shown.gadget), shown.start, show_walk(agent, shown),
      stops ? "The walk ends there."
            : "A configuration has recurred, so the walk repeats for ever.",
      least_path);
}

std::string explain_claim(const Agent& agent, const Undecided& /*nothing*/) {
  // The general bound, and the adversary behind it, need dirty memory.
  const bool is_clean = agent.table.table_class().is_clean();
  if (is_partial(agent)) {
    return paragraph(fmt::format(
        "No certificate was found that reads only the defined entries. Define more of them.{}",
        is_clean ? ""
                 : " However it is completed, it still needs Ω(n log n) moves "
                   "(docs/proofs/general.md)."));
  }
  return paragraph(fmt::format(
             "No trap, bouncer, return or flow was found, so this agent may be faster than "
             "quadratic. {}See a slow gadget, and its exact cost on small ones:",
             is_clean ? ""
                      : "Like every agent with finitely many states, it still needs Ω(n log n) "
                        "moves (docs/proofs/general.md). ")) +
         fmt::format(
             "\n    dualmem adversary {0} {1} --nodes 100\n    dualmem worst {0} --nodes 8\n",
             to_string(agent), is_clean ? "--search" : "--mirror");
}

std::string name_gadget(const Certificate& certificate, const Placement& example) {
  if (example.gadget.front().is_endpoint) {
    return fmt::format("On the path {}, from node {},", to_string(example.gadget), example.start);
  }
  constexpr std::string_view legend = "each node's symbol, and the side to which its port 0 leads";
  if (const auto* flow = std::get_if<Flow>(&certificate)) {
    return fmt::format("{} On {} such nodes", describe_blocks(*flow), example.gadget.size());
  }
  const Adversary* adversary = adversary_of(certificate);
  if (adversary == nullptr) {
    return fmt::format("The trap is {}: {}. From node {}", to_string(example.gadget), legend,
                       example.start);
  }
  return fmt::format("The adversary is {}: {}. The brackets repeat outwards. On {} of its nodes",
                     to_string(*adversary), legend, example.gadget.size());
}

}  // namespace

std::string summarise(const Agent& agent, const Certificate& certificate) {
  const std::optional<Placement> example = example_gadget(agent, {certificate});
  if (!example) return explain(agent, certificate);
  const Walk result = walk(agent, *example, example_move_limit);
  const std::uint64_t room = std::holds_alternative<Trap>(certificate) ? 8 : 4;
  return paragraph(fmt::format("{} the agent {}.{}", name_gadget(certificate, *example),
                               describe(result), result.moves > room ? " It begins:" : "")) +
         draw_trace(agent, *example, std::min(result.moves, room));
}

std::string explain(const Agent& agent, const Certificate& certificate) {
  return std::visit([&](const auto& claim) { return explain_claim(agent, claim); }, certificate);
}

}  // namespace dualmem
