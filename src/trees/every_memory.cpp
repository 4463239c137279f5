#include "trees/every_memory.hpp"

#include <algorithm>
#include <bit>
#include <cassert>

#include "trees/world.hpp"

namespace dualmem::trees {
namespace {

/// What one trial step did to a node's fields.
struct Access {
  Fields unchosen;
  Fields missed = 0;  ///< The first field read while it had no value, which voids the step.
};

template <typename Value, Fields field>
class Watched {
 public:
  Watched(Value value, Access& access) : value_(value), access_(&access) {}

  Watched& operator=(Value value) {
    value_ = value;
    access_->unchosen &= static_cast<Fields>(~field);
    return *this;
  }
  operator Value() const {
    if (access_->missed == 0) access_->missed = access_->unchosen & field;
    return value_;
  }
  [[nodiscard]] Value unwatched() const { return value_; }

 private:
  Value value_;
  Access* access_;
};

struct WatchedMemory {
  Watched<Port, last_field> last;
  Watched<Port, parent_field> parent;
  Watched<bool, root_field> root;
  Watched<bool, visited_field> visited;
};

/// A step, unless it has `missed` a field.
template <typename Rules>
struct Trial {
  Step<typename Rules::Contents, typename Rules::AgentState> step;
  typename Rules::FieldSet unchosen;
  typename Rules::FieldSet missed;
};

/// How the search sees the fields of a built-in algorithm. Value 0 of a field is the clean one.
template <Algorithm algorithm>
struct BuiltInFields {
  using Rules = BuiltInRules<algorithm>;
  using Chosen = Choices;
  using SmallWorld = World<Rules, std::array<CellOf<Rules>, max_verified_nodes>, IdleWatch>;
  Rules rules;

  /// Far above every bound, so that only a run that would never end is cut off.
  static std::uint64_t move_limit(std::uint64_t nodes) { return 100 * nodes * nodes; }
  static Fields all(Port) { return profile(algorithm).fields; }
  static Port count_values(Fields field, Port degree) {
    if (field == last_field) return degree;
    return field == parent_field ? degree + 1 : 2;
  }
  static void choose(NodeMemory& memory, Fields field, Port value, Port) {
    if (field == last_field) memory.last = value + 1;
    if (field == parent_field) memory.parent = value;
    if (field == root_field) memory.root = value == 1;
    if (field == visited_field) memory.visited = value == 1;
  }

  static Trial<Rules> attempt(const SmallWorld& world, const PortGraph& graph) {
    const CellOf<Rules>& cell = world.cell();
    Access access{cell.unchosen};
    const WatchedMemory memory{{cell.memory.last, access},
                               {cell.memory.parent, access},
                               {cell.memory.root, access},
                               {cell.memory.visited, access}};
    const auto [state, v, token, move] = transition<algorithm>(
        world.agent.state, memory, graph.degree(world.agent.node), world.token());
    return {{state,
             {v.last.unwatched(), v.parent.unwatched(), v.root.unwatched(), v.visited.unwatched()},
             token,
             move},
            access.unchosen,
            access.missed};
  }
};

/// The same for a program's variables.
struct ProgramFields {
  using Rules = ProgramRules;
  using Chosen = ProgramChoices;
  using SmallWorld = World<Rules, std::array<CellOf<Rules>, max_verified_path_nodes>, FullWatch>;
  Rules rules;

  static std::uint64_t move_limit(std::uint64_t) { return max_verified_moves; }
  [[nodiscard]] program::VariableSet all(Port degree) const {
    return degree == 0 ? 0 : rules.memo->node(degree).all();
  }
  [[nodiscard]] Port count_values(program::VariableSet field, Port degree) const {
    return rules.memo->node(degree)[std::countr_zero(field)].values.size();
  }
  void choose(program::Code& code, program::VariableSet field, Port value, Port degree) const {
    code = rules.memo->node(degree).with_digit(code, std::countr_zero(field), value);
  }

  [[nodiscard]] Trial<Rules> attempt(const SmallWorld& world, const PortGraph& graph) const {
    const program::Action& action = rules.memo->step(world.situation(graph));
    return {{action.agent, action.node, action.token, action.port}, action.unchosen, action.missed};
  }
};

template <typename View>
class Search {
 public:
  Search(View view, const Tree& tree, const RunVisitor<typename View::Chosen>& visit)
      : view_(view), tree_(tree), visit_(visit) {}

  void start(bool dirty) {
    assert(tree_.size() <= choices_.memory.size());
    SmallWorld world{view_.rules, {}, tree_.size(), 0, View::move_limit(tree_.size())};
    for (Node node = 0; dirty && node < tree_.size(); ++node) {
      world.cells[node].unchosen = choices_.unread[node] = view_.all(tree_.degree(node));
    }
    resume(world);
  }

 private:
  using SmallWorld = typename View::SmallWorld;

  void resume(SmallWorld& world) {
    const PortGraph& graph = tree_.graph();
    std::optional<Ending> ending;
    while (!ending && !world.arrive()) {
      auto [step, unchosen, missed] = view_.attempt(world, graph);
      if (missed != 0) return branch(world, missed);
      ending = world.carry_out(step, graph, unchosen);
    }
    visit_(world.result(ending), choices_);
  }

  void branch(const SmallWorld& world, typename View::Rules::FieldSet field) {
    const Node node = world.agent.node;
    const Port degree = tree_.degree(node);
    choices_.unread[node] ^= field;
    for (Port value = 0, values = view_.count_values(field, degree); value < values; ++value) {
      SmallWorld next = world;
      next.cells[node].unchosen ^= field;
      view_.choose(next.cells[node].memory, field, value, degree);
      view_.choose(choices_.memory[node], field, value, degree);
      next.watch.note(node, world.cell(), next.cell());
      resume(next);
    }
    view_.choose(choices_.memory[node], field, 0, degree);
    choices_.unread[node] ^= field;
  }

  View view_;
  const Tree& tree_;
  const RunVisitor<typename View::Chosen>& visit_;
  typename View::Chosen choices_;
};

}  // namespace

void for_each_run(Algorithm algorithm, const Tree& tree, bool dirty,
                  const RunVisitor<Choices>& visit) {
  with_rules(algorithm, [&]<Algorithm chosen>(BuiltInRules<chosen> rules) {
    Search<BuiltInFields<chosen>>({rules}, tree, visit).start(dirty);
  });
}

void for_each_run(program::Memo& memo, const Tree& tree, bool dirty, bool ends_at_last_node,
                  const RunVisitor<ProgramChoices>& visit) {
  with_rules(memo, tree.graph(), ends_at_last_node || tree.size() == 1,
             [&](ProgramRules rules) { Search<ProgramFields>({rules}, tree, visit).start(dirty); });
}

}  // namespace dualmem::trees
