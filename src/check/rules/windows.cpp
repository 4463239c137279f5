#include "check/rules/windows.hpp"

#include <algorithm>
#include <cassert>

namespace dualmem::check {
namespace {

constexpr std::int64_t max_width = 4;
/// No sum adds up more weights than this factor, so none can overflow.
static_assert(8 * max_width * max_width * static_cast<std::int64_t>(max_number) < INT64_MAX);

void append_mark(std::string& text, const std::string& mark) {
  if (!mark.empty()) text.append("[").append(mark).append("]");
}

void append_cell(std::string& text, const Cell& cell) {
  text += cell.node == fresh ? "?" : std::to_string(symbol_of(cell.node));
  if (cell.node != fresh) text += is_endpoint(cell.node) ? 'E' : "LR"[port_zero_of(cell.node)];
  if (cell.is_near) text += '+';
  append_mark(text, cell.mark);
}

}  // namespace

Word inner_nodes(unsigned symbols) {
  Word nodes;
  while (nodes.size() < std::size_t{2} * symbols) nodes += static_cast<Node>(nodes.size());
  return nodes;
}

std::vector<Cell> plain_cells(const Table& table) {
  std::vector<Cell> cells(1);
  for (const Node node : inner_nodes(table.symbols)) cells.push_back({node});
  return cells;
}

Word possible_nodes(const Table& table, const Cell& cell) {
  assert(!is_endpoint(cell.node));
  return cell.node == fresh ? inner_nodes(table.fresh_symbols()) : Word{cell.node};
}

Windows::Windows(Line& line) {
  line.keyword("WINDOW");
  width = line.number("the window");
  line.keyword("SCALE");
  scale = static_cast<std::int64_t>(line.number("the scale"));
  if (width < 2) reject("a potential's window has fewer than 2 nodes");
  if (width > max_width) past_limit("nodes in a potential's window", max_width);
  if (scale == 0) reject("the scale is zero");
}

void Windows::read(Line& line, std::size_t most) {
  while (!line.at_end() && !line.rest().starts_with("THEN ")) {
    std::string_view text = line.word("a window");
    const std::string window(cut(text, ':'));
    std::vector<std::int64_t> numbers;
    for (const std::string_view digits : items(text, ',')) {
      numbers.push_back(static_cast<std::int64_t>(parse_number(digits)));
    }
    if (numbers.size() < weights_on_gadgets || numbers.size() > most) {
      malformed("the window " + quote(window) + " has the wrong number of weights");
    }
    numbers.resize(weights_on_paths);
    const Weights weights{
        .slope = numbers[0], .base = numbers[1], .reserve = numbers[2], .toll = numbers[3]};
    if (!listed_.emplace(window, Listed{weights}).second) {
      malformed("the window " + quote(window) + " is listed twice");
    }
  }
}

std::string Windows::spell(const Scene& scene, std::size_t first) const {
  assert(first + width <= scene.cells.size());
  std::string text = scene.gap <= first ? "*" : "";
  for (std::size_t i = first; i < first + width; ++i) {
    if (i > first && i == scene.gap) {
      if (scene.facing == left) text += '<';
      text += state_name(scene.state);
      append_mark(text, scene.mark);
      if (scene.facing == right) text += '>';
    }
    append_cell(text, scene.cells[i]);
  }
  if (scene.gap >= first + width) text += '*';
  return text;
}

const Weights& Windows::need(const Scene& scene, std::size_t first) {
  budget_.spend();
  const auto found = listed_.find(spell(scene, first));
  if (found == listed_.end()) reject("the window " + quote(spell(scene, first)) + " is missing");
  found->second.is_needed = true;
  return found->second.weights;
}

void Windows::require_all_needed() const {
  for (const auto& [window, listed] : listed_) {
    if (!listed.is_needed) reject("no move concerns the window " + quote(window));
  }
}

bool Windows::is_flat() const {
  return std::ranges::all_of(listed_,
                             [](const auto& item) { return item.second.weights.slope == 0; });
}

bool Windows::may_show(const Cell& cell) {
  std::string text;
  append_cell(text, cell);
  return std::ranges::any_of(listed_, [&](const auto& item) {
    budget_.spend();
    return item.first.find(text) != std::string::npos;
  });
}

void Windows::extend(Scene scene, std::size_t size, const std::vector<Cell>& cells,
                     const Word& endpoints, const SceneVisitor& visit) {
  if (scene.cells.size() == size || scene.has_endpoint()) return visit(scene);
  scene.cells.emplace_back();
  const bool has_window = scene.cells.size() >= width;
  const auto go_on_with = [&](const Cell& cell) {
    budget_.spend();
    scene.cells.back() = cell;
    if (has_window && !listed_.contains(spell(scene, scene.cells.size() - width))) return;
    extend(scene, size, cells, endpoints, visit);
  };
  for (const Cell& cell : cells) go_on_with(cell);
  if (!has_window) return;
  for (const Node endpoint : endpoints) go_on_with({endpoint});
}

void Windows::for_each_scene(const Table& table, const std::string& agent_mark,
                             const std::vector<Cell>& cells, const Word& endpoints,
                             const SceneVisitor& visit) {
  for (unsigned state = 0; state < table.states; ++state) {
    for (const unsigned facing : {right, left}) {
      const std::size_t gap = facing == right ? middle() : middle() + 1;
      const Scene agent{.gap = gap, .state = state, .facing = facing, .mark = agent_mark};
      extend(agent, 2 * width - 1, cells, endpoints, visit);
    }
  }
}

Scene Windows::moved(Scene scene, Node written, unsigned state, unsigned side) const {
  scene.cells[middle()].node = written;
  scene.gap = side == right ? middle() + 1 : middle();
  scene.state = state;
  scene.facing = side;
  return scene;
}

std::vector<Weights> Windows::losses(const Scene& before, const Scene& after) {
  assert(before.cells.size() >= width && after.cells.size() == before.cells.size());
  std::vector<Weights> sums;
  Weights sum;
  for (std::size_t first = 0; first + width <= before.cells.size(); ++first) {
    const Weights& from = need(before, first);
    const Weights& to = need(after, first);
    sum.base += sum.slope + from.base - to.base;  // The earlier windows are now one node deeper.
    sum.slope += from.slope - to.slope;
    sum.reserve += from.reserve - to.reserve;
    sum.toll += from.toll - to.toll;
    sums.push_back(sum);
  }
  return sums;
}

void Windows::reject_move(const Scene& before, const std::string& cause) const {
  std::string windows;
  for (std::size_t first = 0; first + width <= before.cells.size(); ++first) {
    windows += spell(before, first) + " ";
  }
  reject("the move from the windows " + windows + cause);
}

}  // namespace dualmem::check
