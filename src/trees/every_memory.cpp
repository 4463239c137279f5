#include "trees/every_memory.hpp"

#include <algorithm>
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

Port count_values(Fields field, Port degree) {
  if (field == last_field) return degree;
  return field == parent_field ? degree + 1 : 2;
}

/// Value 0 is the clean one.
void choose(NodeMemory& memory, Fields field, Port value) {
  if (field == last_field) memory.last = value + 1;
  if (field == parent_field) memory.parent = value;
  if (field == root_field) memory.root = value == 1;
  if (field == visited_field) memory.visited = value == 1;
}

template <Algorithm algorithm>
class Search {
 public:
  Search(const Tree& tree, const RunVisitor& visit) : tree_(tree), visit_(visit) {}

  void start(bool dirty) {
    // Far above every bound, so that only a run that would never end is cut off.
    const std::uint64_t move_limit = std::uint64_t{100} * tree_.size() * tree_.size();
    SmallWorld world{{}, tree_.size(), 0, move_limit};
    const Fields unknown = dirty ? profile(algorithm).fields : 0;
    for (Cell& cell : world.cells) cell.unchosen = unknown;
    choices_.unread.fill(unknown);
    resume(world);
  }

 private:
  using SmallWorld = World<algorithm, std::array<Cell, max_verified_nodes>>;

  void resume(SmallWorld& world) {
    const PortGraph& graph = tree_.graph();
    std::optional<Ending> ending;
    while (!ending && !world.arrive()) {
      Cell& cell = world.cells[world.node];
      Access access{cell.unchosen};
      const WatchedMemory memory{{cell.memory.last, access},
                                 {cell.memory.parent, access},
                                 {cell.memory.root, access},
                                 {cell.memory.visited, access}};
      const auto [state, v, token, move] =
          transition<algorithm>(world.state, memory, graph.degree(world.node), world.token());
      if (access.missed != 0) return branch(world, access.missed);
      cell.unchosen = access.unchosen;
      const NodeMemory written{v.last.unwatched(), v.parent.unwatched(), v.root.unwatched(),
                               v.visited.unwatched()};
      ending = world.carry_out({state, written, token, move}, graph);
    }
    visit_(ending.value_or(Ending::explored), world.moves, choices_);
  }

  void branch(const SmallWorld& world, Fields field) {
    const Node node = world.node;
    choices_.unread[node] ^= field;
    for (Port value = 0; value < count_values(field, tree_.degree(node)); ++value) {
      SmallWorld next = world;
      next.cells[node].unchosen ^= field;
      choose(next.cells[node].memory, field, value);
      choose(choices_.memory[node], field, value);
      resume(next);
    }
    choose(choices_.memory[node], field, 0);
    choices_.unread[node] ^= field;
  }

  const Tree& tree_;
  const RunVisitor& visit_;
  Choices choices_;
};

}  // namespace

void for_each_run(Algorithm algorithm, const Tree& tree, bool dirty, const RunVisitor& visit) {
  assert(tree.size() <= max_verified_nodes);
  with_algorithm(algorithm, [&]<Algorithm chosen>() { Search<chosen>(tree, visit).start(dirty); });
}

}  // namespace dualmem::trees
