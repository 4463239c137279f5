#include "search/bouncer/phase.hpp"

#include <algorithm>

#include "check/rules/formula.hpp"

namespace dualmem {
namespace {

constexpr std::size_t max_context = 32;

unsigned number_of(Side side) { return side == Side::right ? check::right : check::left; }
Side side_of(unsigned number) { return number == check::right ? Side::right : Side::left; }

/// Words of the checker's formulas run towards the agent; this one's agent heads for `side`.
Gadget to_gadget(const check::Word& word, unsigned side) {
  Gadget gadget = decode(word);
  if (side == check::left) std::reverse(gadget.begin(), gadget.end());
  return gadget;
}

check::Formula to_stack(const Formula& formula, Side side) {
  check::Formula stack;
  const std::size_t last = formula.repeated.size();
  const auto word = [&](const std::vector<Gadget>& words, std::size_t i) {
    check::Word nodes = encode(words[side == Side::right ? i : words.size() - 1 - i]);
    if (side == Side::left) std::reverse(nodes.begin(), nodes.end());
    return nodes;
  };
  for (const check::Node node : word(formula.walls, 0)) stack.put_node(node);
  for (std::size_t i = 0; i < last; ++i) {
    stack.put_bracket(word(formula.repeated, i), word(formula.walls, i + 1));
  }
  return stack;
}

Formula to_formula(const check::Formula& stack, unsigned agent_side) {
  Formula formula;
  for (const check::Word& wall : stack.walls())
    formula.walls.push_back(to_gadget(wall, agent_side));
  for (const check::Word& word : stack.brackets()) {
    formula.repeated.push_back(to_gadget(word, agent_side));
  }
  if (agent_side == check::left) {
    std::reverse(formula.walls.begin(), formula.walls.end());
    std::reverse(formula.repeated.begin(), formula.repeated.end());
  }
  return formula;
}

class PhaseRun {
 public:
  PhaseRun(const CodedTable& agent, const Bouncer& bouncer, std::int64_t first,
           std::vector<PhaseStep>* steps)
      : table_(agent),
        bouncer_(bouncer),
        steps_(steps),
        facing_(number_of(bouncer.side)),
        state_(bouncer.state),
        fresh_{first - 1, first} {
    for (const Gadget& wall : bouncer.formula.walls) {
      fresh_[check::right] += static_cast<std::int64_t>(wall.size());
    }
  }

  std::optional<std::vector<std::size_t>> run() {
    const unsigned side = facing_;
    const check::Formula formula = to_stack(bouncer_.formula, bouncer_.side);
    sides_[1 - side] = formula;
    for (std::uint64_t moves = 0;; ++moves) {
      while (sides_[facing_].has_bracket() && !sides_[facing_].expose_node()) {
        if (!shift()) return std::nullopt;
      }
      if (moves == bouncer_.offset) break;
      if (!move()) return std::nullopt;
    }
    const bool closes = cost_ == bouncer_.slope && facing_ == side && state_ == bouncer_.state &&
                        sides_[side].empty() &&
                        sides_[1 - side].spelling() == formula.successor().spelling();
    return closes ? std::optional(std::move(contexts_)) : std::nullopt;
  }

 private:
  bool move() {
    check::Node node = 0;
    if (sides_[facing_].expose_node()) {
      node = sides_[facing_].take_node();
    } else {
      node = encode(bouncer_.adversary.at(fresh_[facing_]));
      fresh_[facing_] += check::direction(facing_);
    }
    const CodedTable::Move result = table_.move(state_, node);
    if (result.direction == 0) return false;
    state_ = result.next;
    facing_ = result.direction > 0 ? check::right : check::left;
    sides_[1 - facing_].put_node(result.node);
    if (steps_ == nullptr) return true;
    if (steps_->empty() || steps_->back().shift) steps_->emplace_back();
    ++steps_->back().single_moves;
    record();
    return true;
  }

  /// The context grows whenever the agent would leave it. A longer one could not work if this
  /// fails.
  bool shift() {
    check::Formula& behind = sides_[1 - facing_];
    const check::Word bracket = sides_[facing_].take_bracket();
    check::Word context;
    check::Word nodes(bracket.rbegin(), bracket.rend());
    State state = state_;
    std::uint64_t moves = 0;
    for (std::size_t place = 0; place < nodes.size(); ++moves) {
      const CodedTable::Move result = table_.move(state, nodes[place]);
      if (result.direction == 0 || cost_ + moves >= bouncer_.slope) return false;
      state = result.next;
      nodes[place] = result.node;
      if (result.direction == check::direction(facing_)) {
        ++place;
      } else if (place > 0) {
        --place;
      } else {
        if (context.size() == max_context || !behind.expose_node()) return false;
        context.insert(0, 1, behind.take_node());
        nodes.insert(0, 1, context[0]);
      }
    }
    if (state != state_ || !nodes.ends_with(context)) return false;
    nodes.resize(bracket.size());
    behind.put_bracket(nodes, context);
    contexts_.push_back(context.size());
    cost_ += moves;
    if (steps_ == nullptr) return true;
    steps_->emplace_back().shift = {side_of(facing_),
                                    state_,
                                    to_gadget(context, facing_),
                                    to_gadget(bracket, 1 - facing_),
                                    to_gadget(nodes, facing_),
                                    moves};
    record();
    return true;
  }

  void record() {
    PhaseStep& step = steps_->back();
    step.left = to_formula(sides_[check::left], check::right);
    step.right = to_formula(sides_[check::right], check::left);
    step.facing = side_of(facing_);
    step.state = state_;
  }

  const CodedTable& table_;
  const Bouncer& bouncer_;
  std::vector<PhaseStep>* steps_;
  unsigned facing_;
  State state_;
  std::array<std::int64_t, 2> fresh_;
  std::array<check::Formula, 2> sides_;
  std::vector<std::size_t> contexts_;
  std::uint64_t cost_ = 0;
};

}  // namespace

std::optional<std::vector<std::size_t>> find_contexts(const CodedTable& agent,
                                                      const Bouncer& bouncer, std::int64_t first) {
  return PhaseRun(agent, bouncer, first, nullptr).run();
}

std::vector<PhaseStep> explain_phase(const CodedTable& agent, const Bouncer& bouncer) {
  Visit visit(agent, bouncer.adversary,
              static_cast<std::size_t>(move_polynomial(bouncer).first_nodes));
  while (visit.moves() < bouncer.first_moves && visit.add_node(bouncer.first_moves)) {
  }
  std::vector<PhaseStep> steps;
  static_cast<void>(PhaseRun(agent, bouncer, visit.first(), &steps).run());
  return steps;
}

}  // namespace dualmem
