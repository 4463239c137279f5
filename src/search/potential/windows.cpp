#include "search/potential/windows.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "model/symmetry.hpp"
#include "support/interrupt.hpp"

namespace dualmem {
namespace {

/// The window that begins at cell `first` of a wider one.
Window part(const Window& wide, std::size_t first, std::size_t width) {
  const auto begin = wide.cells.begin() + static_cast<std::ptrdiff_t>(first);
  Window window{.cells = {begin, begin + static_cast<std::ptrdiff_t>(width)},
                .gap = std::clamp(wide.gap, first, first + width) - first};
  if (window.holds_agent()) {
    window.state = wide.state;
    window.facing = wide.facing;
    window.mark = wide.mark;
  }
  return window;
}

template <typename Value>
void remember(std::vector<Value>& values, const Value& value) {
  if (std::ranges::find(values, value) == values.end()) values.push_back(value);
}

/// A scene is a window of all the cells that a move concerns: the one that the agent faces, and
/// width - 1 on each side, or up to the endpoint.
class Closure {
 public:
  Closure(const Agent& agent, std::size_t width, const Scheme& scheme, std::size_t most_windows)
      : agent_(agent),
        width_(width),
        scheme_(scheme),
        most_windows_(most_windows),
        endpoints_(fresh_endpoints(agent)) {}

  void begin_anywhere() {
    const std::vector<Cell> fresh(width_);
    for (std::size_t gap = 0; gap <= width_; ++gap) begin({fresh, gap});
    for (std::size_t gap = 0; gap < width_; ++gap) begin_at_endpoint({fresh, gap});
  }

  void begin_after(const WindowSystem& first_leg) {
    for (const Window& window : first_leg.windows) {
      const bool faces_last_cell = window.gap + 1 == width_ && window.facing == Side::right;
      if (window.gap == width_) begin(window);
      if (faces_last_cell && !window.cells.back().node) begin_at_endpoint(window);
    }
  }

  WindowSystem close() {
    system_.first_windows = system_.windows.size();
    for (std::size_t known = 0; known < system_.windows.size();) {
      known = system_.windows.size();
      system_.moves.clear();
      for (const Mark& mark : std::vector(agent_marks_)) {
        for (State state = 0; state < static_cast<State>(agent_.table.states()); ++state) {
          for (const Side facing : {Side::left, Side::right}) add_moves(state, facing, mark);
        }
      }
    }
    return std::move(system_);
  }

 private:
  void begin_at_endpoint(Window window) {
    for (const Node endpoint : endpoints_) {
      window.cells.back() = {endpoint};
      begin(window);
    }
  }

  /// With a cut, any number of its last inner nodes may be near.
  void begin(Window window) {
    if (fits_cut(window)) number(window);
    for (std::size_t i = width_; scheme_.cut && i-- > 0;) {
      if (window.cells[i].is_endpoint()) continue;
      window.cells[i].is_near = true;
      if (fits_cut(window)) number(window);
    }
  }

  std::size_t number(const Window& window) {
    const auto [place, is_new] = numbers_.try_emplace(window, system_.windows.size());
    if (!is_new) return place->second;
    if (numbers_.size() > most_windows_) {
      throw NoPotential(fmt::format("it can write more than the limit of {} windows of {} nodes",
                                    most_windows_, width_));
    }
    system_.windows.push_back(window);
    for (const Cell& cell : window.cells) remember(cells_, cell);
    remember(agent_marks_, window.mark);
    return place->second;
  }

  [[nodiscard]] std::size_t gap_beside_faced_cell(Side side) const {
    return side == Side::left ? width_ - 1 : width_;
  }

  /// Whether the last cell of the beginning of a scene can occur there.
  [[nodiscard]] bool is_possible(const Window& scene) const {
    const std::size_t size = scene.cells.size();
    if (size < width_) return !scene.has_endpoint();
    const std::optional<Entry>& stamp = scene.mark.stamp;
    if (scene.has_endpoint() && stamp && stamp->written != scene.cells.back().node->symbol) {
      return false;
    }
    return numbers_.contains(part(scene, size - width_, width_));
  }

  /// Adds every scene that begins so and shows known windows only.
  void add_scenes(Window& scene, std::vector<Window>& scenes) const {
    for (const Cell& cell : cells_) {
      scene.cells.push_back(cell);
      if (is_possible(scene)) {
        const bool is_whole = cell.is_endpoint() || scene.cells.size() == 2 * width_ - 1;
        is_whole ? scenes.push_back(scene) : add_scenes(scene, scenes);
      }
      scene.cells.pop_back();
    }
  }

  [[nodiscard]] std::vector<Entry> entries(State state, Node node) const {
    const Table& table = agent_.table_for(node);
    if (const std::optional<Entry>& entry = table.at(state, node.symbol)) return {*entry};
    if (agent_.table.stops) throw NoPotential("its windows cannot rule out that it stops early");
    if (!node.is_endpoint) throw NoPotential("it can read an undefined entry");
    return entry_values(table.table_class(), 1);
  }

  void add_moves(State state, Side facing, const Mark& mark) {
    Window no_cells{{}, gap_beside_faced_cell(opposite(facing)), state, facing, mark};
    std::vector<Window> scenes;
    add_scenes(no_cells, scenes);
    for (const Window& scene : scenes) {
      allow_interrupt();
      const std::optional<Node> faced = scene.cells[width_ - 1].node;
      for (const Node node : faced ? Gadget{*faced} : fresh_nodes(agent_.table)) {
        for (const Entry entry : entries(state, node)) add_move(scene, node, entry);
      }
    }
  }

  /// Near nodes have port 0 on the cut's side, and the node just before them has not.
  [[nodiscard]] bool fits_cut(const Window& scene) const {
    const std::vector<Cell>& cells = scene.cells;
    for (std::size_t i = 0; scheme_.cut && i < cells.size(); ++i) {
      if (!cells[i].node || cells[i].is_endpoint()) continue;
      const bool next_is_near =
          i + 1 < cells.size() && (cells[i + 1].is_near || cells[i + 1].is_endpoint());
      if (!cells[i].is_near && !next_is_near) continue;
      if (cells[i].is_near != (cells[i].node->port_zero == scheme_.cut)) return false;
    }
    return true;
  }

  [[nodiscard]] Window after_move(const Window& scene, Node node, Entry entry) const {
    const Side side = node.side_of(entry.port);
    Window next{scene.cells, gap_beside_faced_cell(side), entry.next, side, scene.mark};
    Cell& cell = next.cells[width_ - 1];
    cell.node = node;
    cell.node->symbol = entry.written;
    if (node.is_endpoint) {
      if (scheme_.has_stamps()) next.mark.stamp = entry;
    } else if (scheme_.marks == Marks::turns) {
      cell.mark.turned = side != scene.facing;
    } else if (scheme_.marks == Marks::passes) {
      if (side == scene.facing) cell.mark.passes = cell.mark.passes == 0 ? 1 : 2;
    } else if (scheme_.marks == Marks::stamps) {
      cell.mark = scene.mark;
    } else if (scheme_.marks == Marks::traces && side == Side::left) {
      cell.mark = {.stamp = scene.mark.stamp, .reader = scene.state};
    }
    return next;
  }

  void add_move(const Window& scene, Node node, Entry entry) {
    const Window next = after_move(scene, node, entry);
    if (!fits_cut(next)) return;
    const std::size_t up_to_endpoint = scene.has_endpoint() ? scene.cells.size() : 0;
    const Kind kind{scene.state, scene.mark, scene.facing,  scene.cells[width_ - 1],
                    node,        entry,      up_to_endpoint};
    WindowMove move{.kind = kinds_.try_emplace(kind, kinds_.size()).first->second};
    for (std::size_t first = 0; first + width_ <= scene.cells.size(); ++first) {
      move.before.push_back(number(part(scene, first, width_)));
      move.after.push_back(number(part(next, first, width_)));
    }
    system_.moves.push_back(std::move(move));
  }

  using Kind = std::tuple<State, Mark, Side, Cell, Node, Entry, std::size_t>;

  const Agent& agent_;
  std::size_t width_;
  Scheme scheme_;
  std::size_t most_windows_;
  Gadget endpoints_;
  std::vector<Cell> cells_;        ///< Those of the windows so far.
  std::vector<Mark> agent_marks_;  ///< Likewise.
  std::map<Window, std::size_t> numbers_;
  std::map<Kind, std::size_t> kinds_;
  WindowSystem system_;
};

}  // namespace

WindowSystem reachable_windows(const Agent& agent, std::size_t width, const Scheme& scheme,
                               std::size_t most_windows) {
  Closure closure(agent, width, scheme, most_windows);
  if (scheme.has_two_legs) {
    closure.begin_after(reachable_windows(agent.table, width, {}, most_windows));
  } else {
    closure.begin_anywhere();
  }
  return closure.close();
}

}  // namespace dualmem
