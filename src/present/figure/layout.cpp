#include "present/figure/layout.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>
#include <set>

#include "present/figure/labels.hpp"
#include "support/escape.hpp"

namespace dualmem::layout {
namespace {

constexpr double degree = std::numbers::pi / 180;

/// Taking the arc for straight, and leaving out the parts within the boxes.
Point along(const Layout& layout, const Arc& arc, double share) {
  const Point from = layout.vertices[arc.from].at;
  const Point to = layout.vertices[arc.to].at;
  const double open = std::hypot(to.x - from.x, to.y - from.y) - 1.2 * layout.entry_side;
  return toward(from, angle_between(from, to), 0.6 * layout.entry_side + share * open);
}

/// The distance from a place on an arc to the arcs from `first` on that could cross it.
double clearance(const Layout& layout, std::size_t first, const Arc& arc, double share) {
  constexpr int samples = 24;
  const Point place = along(layout, arc, share);
  double least = 0.35;  // More than this is no better.
  for (std::size_t i = first; i < layout.arcs.size(); ++i) {
    const Arc& other = layout.arcs[i];
    const bool runs_back = other.from == arc.to && other.to == arc.from;
    if (other.from == arc.from || other.from == other.to || runs_back) continue;
    for (int sample = 0; sample <= samples; ++sample) {
      const Point near = along(layout, other, 1.0 * sample / samples);
      least = std::min(least, std::hypot(near.x - place.x, near.y - place.y));
    }
  }
  return least;
}

void place_ports(Layout& layout, std::size_t first) {
  constexpr std::array shares{0.25, 0.35, 0.45, 0.15, 0.55, 0.65, 0.1};
  for (std::size_t i = first; i < layout.arcs.size(); ++i) {
    Arc& arc = layout.arcs[i];
    if (arc.from == arc.to || arc.port.empty()) continue;
    arc.port_at = *std::max_element(shares.begin(), shares.end(), [&](double a, double b) {
      return clearance(layout, first, arc, a) < clearance(layout, first, arc, b);
    });
  }
}

/// The entries stand on a circle, so that no arrow crosses a box. Four of them make the paper's
/// square: a column per state and a row per symbol.
void add_table(Layout& layout, const Figure& figure, bool of_endpoints) {
  const Table& table = figure.agent.table;
  const std::vector<LabelledEntry> boxes = label_entries(figure, of_endpoints);
  const bool beside = !layout.vertices.empty() || layout.frame;
  const double loop_room = layout.entry_side + 0.25;
  const double radius = std::max(1 + layout.entry_side, 0.34 * table.size());
  const double reach =
      (table.size() == 4 ? radius / std::numbers::sqrt2 : radius + 0.3) + loop_room;
  const double middle = (layout.top_left.y + layout.bottom_right.y) / 2;
  const Point centre{beside ? layout.top_left.x - reach - 0.2 : 0, beside ? middle : 0};
  const std::size_t first = layout.vertices.size();
  const std::size_t first_arc = layout.arcs.size();
  for (unsigned i = 0; i < table.size(); ++i) {
    const unsigned state = i / table.symbols();
    const unsigned symbol = i % table.symbols();
    const unsigned place =
        symbol * table.states() + (symbol % 2 == 0 ? state : table.states() - 1 - state);
    const double angle = 135 - 360.0 * place / table.size();
    layout.vertices.push_back(
        {boxes[i].name, toward(centre, angle, radius), Shape::entry, boxes[i].text});
    if (const std::optional<std::size_t> target = boxes[i].target) {
      const double bend = boxes[*target].target == i ? 18 : 0;
      layout.arcs.push_back(
          {first + i, first + *target, boxes[i].port, *target == i ? angle : bend});
    }
  }
  place_ports(layout, first_arc);
  include(layout, {centre.x - reach, centre.y + reach});
  include(layout, {centre.x + reach, centre.y - reach});
  if (!beside && !of_endpoints) return;
  const std::optional<std::string_view> name = name_of(table);
  std::string title = (name ? fmt::format("{} = ", *name) : "") + to_string(Agent(table));
  if (figure.agent.legend) title = "on an inner node";
  layout.notes.push_back({{centre.x, centre.y + reach + 0.2},
                          of_endpoints ? "on an endpoint" : title,
                          Anchor::centre,
                          true});
  include(layout, {centre.x - reach - 0.4, centre.y + reach + 0.5});
  if (figure.with_legend && !of_endpoints) {
    layout.notes.push_back({{centre.x, centre.y - reach - 0.2}, "box: state, symbol; arrow: port"});
  }
  include(layout, {centre.x, centre.y - reach - 0.5});
}

/// A further line below all that there is.
void add_legend(Layout& layout, const std::string& line, bool is_verbatim = false) {
  const bool is_under_tables = layout.top_left.x < -2.5 && !layout.frame;
  const Point start{is_under_tables ? layout.top_left.x + 0.5 : 0.5, layout.bottom_right.y - 0.2};
  add_line_of_text(layout, start, line, is_verbatim);
}

/// Too many arrows would hide each other, so a large table is written out, below all else.
void add_grid(Layout& layout, const Figure& figure, bool of_endpoints) {
  constexpr Point cell{1.6, 0.45};
  const Table& table = figure.agent.table;
  const std::vector<LabelledEntry> boxes = label_entries(figure, of_endpoints);
  add_legend(layout, of_endpoints ? "on an endpoint: next state, symbol written"
                                  : "on an inner node: next state, symbol written, port");
  const double top = layout.bottom_right.y - cell.y;
  for (unsigned i = 0; i < table.size(); ++i) {
    const auto state = static_cast<State>(i / table.symbols());
    const auto symbol = static_cast<Symbol>(i % table.symbols());
    const Point at{0.3 + cell.x * (symbol + 1), top - cell.y * (state + 1)};
    if (state == 0) layout.notes.push_back({{at.x, top}, symbol_label(figure, symbol)});
    if (symbol == 0) layout.notes.push_back({{0.8, at.y}, state_label(figure, state)});
    const auto& [name, text, target, port] = boxes[i];
    const std::string gap = table.stops ? "stop" : "?";
    layout.notes.push_back(
        {at, target ? boxes[*target].text + (port.empty() ? "" : ", " + port) : gap});
    if (state % 2 == 0 && symbol == 0) {
      const double right = 0.3 + cell.x * (table.symbols() + 0.5);
      layout.bars.push_back({{0.5, at.y + cell.y / 2}, {right, at.y - cell.y / 2}, 0.4});
    }
    include(layout, {at.x + cell.x / 2, at.y - cell.y});
  }
}

/// Node i stands at x = i + 1, between two ends that are not drawn.
void add_gadget(Layout& layout, const LabelledGadget& nodes, double y) {
  for (std::size_t i = 0; i < nodes.size(); ++i) {
    const LabelledNode& node = nodes[i];
    const std::size_t here = layout.vertices.size();
    const Shape round = node.start_states.empty() ? Shape::node : Shape::start;
    layout.vertices.push_back({node.name,
                               {static_cast<double>(i), y},
                               node.symbol.empty() ? Shape::end : round,
                               node.symbol,
                               node.start_states});
    std::array exits{Arc{here, here - 1, node.left_port}, Arc{here, here + 1, node.right_port}};
    if (node.right_port < node.left_port) std::swap(exits[0], exits[1]);
    for (const Arc& exit : exits) {
      if (!exit.port.empty()) layout.arcs.push_back(exit);
    }
  }
  include(layout, {-0.2, y + 0.9});
  include(layout, {static_cast<double>(nodes.size() - 1) + 0.2, y - 0.8});
}

/// Where a time and a node are in a space-time diagram. The rows of a long walk are thin, and the
/// columns of a long path narrow, so that it stays on a page.
struct Scale {
  static constexpr double top = -0.9;
  static constexpr double roomy = 0.4;
  static constexpr std::uint64_t most_roomy = 24;

  explicit Scale(const Figure& figure) {
    const auto nodes = static_cast<double>(figure.placement.gadget.size());
    const double depth = figure.sketch.is_detailed ? std::max(7.0, 0.6 * nodes) : 10;
    has_room = figure.sketch.is_detailed && figure.shown.moves <= most_roomy;
    height = has_room ? roomy : depth / static_cast<double>(figure.shown.moves + 1);
    width = figure.sketch.is_detailed ? 1 : 13 / nodes;
  }
  [[nodiscard]] double edge(std::uint64_t time) const {
    return top - height * static_cast<double>(time);
  }
  [[nodiscard]] double middle(std::uint64_t time) const { return edge(time) - height / 2; }
  [[nodiscard]] double left_of(std::size_t node) const {
    return 0.5 + width * static_cast<double>(node);
  }
  [[nodiscard]] Point at(Sketch::Place place) const {
    return {0.5 + width * (static_cast<double>(place.node) + 0.5), middle(place.time)};
  }

  bool has_room;  ///< For the agent's state at each time.
  double height, width;
};

/// A bar for each run of one shade in a column, after every `group` rows are taken as one.
std::vector<Bar> shade_bars(const Sketch& sketch, const Scale& scale, std::size_t group) {
  std::vector<Bar> bars;
  for (std::size_t column = 0; column + 1 < sketch.columns.size(); ++column) {
    double above = 0;
    for (std::size_t row = 0; row < sketch.shades.size(); row += group) {
      const std::size_t end = std::min(row + group, sketch.shades.size());
      double shade = 0;
      for (std::size_t i = row; i < end; ++i) shade += sketch.shades[i][column];
      if (!sketch.is_detailed) shade = std::round(4 * shade / static_cast<double>(end - row)) / 4;
      if (shade != 0 && shade != above) {
        const Point corner{scale.left_of(sketch.columns[column]), scale.edge(sketch.times[row])};
        bars.push_back({.top_left = corner, .shade = shade});
      }
      if (shade != 0) {
        bars.back().bottom_right = {scale.left_of(sketch.columns[column + 1]),
                                    scale.edge(sketch.times[end])};
      }
      above = shade;
    }
  }
  return bars;
}

void add_ticks(Layout& layout, const Figure& figure, const Scale& scale) {
  for (std::uint64_t time = 0; time <= figure.shown.moves; time += round_step(0.7 / scale.height)) {
    layout.notes.push_back({{-0.3, scale.middle(time)}, std::to_string(time), Anchor::east});
  }
  layout.notes.push_back({{-0.3, Scale::top + 0.35}, "move", Anchor::east});
  const auto digits = static_cast<double>(std::to_string(figure.shown.moves).size());
  include(layout, {std::min(-1.4, -0.4 - 0.17 * digits), 0});
  if (figure.sketch.is_detailed) return;
  for (std::size_t node = 0; node < figure.placement.gadget.size();
       node += round_step(1.2 / scale.width)) {
    const double x = scale.left_of(node) + scale.width / 2;
    layout.notes.push_back({{x, Scale::top + 0.25}, std::to_string(node)});
  }
  layout.notes.push_back({{7, Scale::top + 0.7}, "node"});
}

void add_walk(Layout& layout, const Figure& figure) {
  constexpr std::size_t most_bars = 800;
  const Scale scale(figure);
  const Sketch& sketch = figure.sketch;
  const std::uint64_t moves = figure.shown.moves;
  layout.bars = shade_bars(sketch, scale, 1);
  for (std::size_t group = 2; !sketch.is_detailed && layout.bars.size() > most_bars; ++group) {
    layout.bars = shade_bars(sketch, scale, group);
  }
  layout.has_thin_route = !sketch.is_detailed;
  for (const Sketch::Place place : sketch.route) layout.route.push_back(scale.at(place));
  for (std::uint64_t time = 0; scale.has_room && time <= moves; ++time) {
    const Configuration& now = figure.trace[time];
    layout.marks.push_back({scale.at({time, now.position}), state_label(figure, now.state)});
  }
  add_ticks(layout, figure, scale);
  const Point corner{scale.left_of(figure.placement.gadget.size()), scale.edge(moves + 1)};
  layout.frame = {{0.5, Scale::top}, corner};
  include(layout, {corner.x + 0.5, corner.y - 0.15});
  if (!figure.with_legend) return;
  const std::string one = figure.naming ? "$" + symbol_label(figure, 1) + "$" : "1";
  const std::vector<std::string>& values = figure.shading.values;
  std::string key = values.size() > 2 ? "; darker: higher symbol" : "; shaded: symbol " + one;
  if (figure.agent.legend) {
    key = fmt::format("; from white to dark: {}={}", figure.shading.variable, joined(values, ", "));
  }
  add_legend(layout, one_line("line: agent" + (values.size() > 1 ? key : "")), !figure.naming);
  if (!sketch.is_detailed) add_legend(layout, "a shade is a mean over nearby nodes and moves");
  if (figure.shown.outcome != Outcome::loops) return;
  add_legend(layout,
             fmt::format("row {} repeats row {}", moves, moves - figure.shown.cycle_length));
}

/// A program's own names for the states and symbols that the figure shows.
void add_key(Layout& layout, const Figure& figure, bool has_table) {
  std::set<State> states{0};
  std::set<std::pair<bool, Symbol>> symbols;
  for (std::size_t time = 0; time < layout.marks.size(); ++time)
    states.insert(figure.trace[time].state);
  if (figure.sketch.is_detailed) {
    for (const Node node : figure.placement.gadget) symbols.emplace(node.is_endpoint, node.symbol);
  }
  const Table& table = figure.agent.table;
  const bool has_weights = figure.flow && table.states() <= max_small_entries;
  for (State state = 0; (has_table || has_weights) && state < table.states(); ++state)
    states.insert(state);
  for (Symbol symbol = 0; has_table && symbol < table.symbols(); ++symbol) {
    symbols.insert({{false, symbol}, {figure.agent.endpoints.has_value(), symbol}});
  }
  const auto add = [&](const std::string& label, const std::string& name) {
    if (!name.empty()) add_legend(layout, label + ": " + name, true);
  };
  if (symbols.empty()) return;
  for (const State state : states) add(state_label(figure, state), own_name(figure, state));
  for (const auto& [is_endpoint, symbol] : symbols) {
    add(symbol_label(figure, symbol) + (is_endpoint ? " on an endpoint" : ""),
        own_name(figure, Node{symbol, Side::left, is_endpoint}));
  }
}

/// "0 in A, -1 in B"
std::string weights_text(const Figure& figure, const std::vector<Crossing>& row) {
  std::vector<std::string> weights;
  for (std::size_t state = 0; state < row.size(); ++state) {
    if (!row[state].happens) continue;
    weights.push_back(fmt::format("${}$ in ${}$", row[state].weight,
                                  state_label(figure, static_cast<State>(state))));
  }
  return weights.empty() ? "never" : fmt::format("{}", joined(weights, ", "));
}

/// A bar stands above each edge between blocks. The middle edge has one for each side.
void add_sums(Layout& layout, const Figure& figure, const Flow& flow) {
  const auto& [left, right] = figure.sums;
  const auto least = static_cast<double>(
      std::min({std::ranges::min(left), std::ranges::min(right), std::int64_t{0}}));
  const auto most = static_cast<double>(
      std::max({std::ranges::max(left), std::ranges::max(right), std::int64_t{1}}));
  const double unit = std::min(0.35, 2.5 / (most - least));
  const double zero = 1 - unit * least;
  const double middle = static_cast<double>(figure.placement.start) + 0.5;
  for (const double outward : {-1.0, 1.0}) {
    for (std::size_t edge = 0; edge < left.size(); ++edge) {
      const std::int64_t sum = (outward < 0 ? left : right)[edge];
      const double level = zero + unit * static_cast<double>(sum);
      const double top = std::max(level, zero + 0.02);
      const double x =
          middle + outward * (edge == 0 ? 0.24 : static_cast<double>(edge * flow.picks[0].size()));
      layout.bars.push_back({{x - 0.18, top}, {x + 0.18, std::min(level, zero - 0.02)}, 2});
      layout.notes.push_back({{x, top + 0.22}, fmt::format("${}$", sum)});
    }
  }
  layout.notes.push_back({{-0.3, zero + 0.22}, "sum", Anchor::east});
  include(layout, {0, zero + unit * most + 0.45});
  if (!figure.with_legend) return;
  add_legend(layout, "bar: total weight of the crossings of an edge");
  if (figure.agent.table.states() > max_small_entries) return;
  if (flow.outward.size() > 1) {
    add_legend(layout, "a weight depends on the crossings before it");
    return;
  }
  add_legend(layout, "outward weights: " + weights_text(figure, flow.outward[0]));
  add_legend(layout, "inward weights: " + weights_text(figure, flow.inward[0]));
}

}  // namespace

void include(Layout& layout, Point point) {
  layout.top_left = {std::min(layout.top_left.x, point.x), std::max(layout.top_left.y, point.y)};
  layout.bottom_right = {std::max(layout.bottom_right.x, point.x),
                         std::min(layout.bottom_right.y, point.y)};
}

void add_line_of_text(Layout& layout, Point start, const std::string& text, bool is_verbatim) {
  constexpr double letter_width = 0.165;
  const auto letters = std::ssize(text) - (is_verbatim ? 0 : std::ranges::count(text, '$'));
  layout.notes.push_back({start, text, Anchor::west, is_verbatim});
  include(layout, {start.x, start.y + 0.2});
  include(layout, {start.x + letter_width * static_cast<double>(letters), start.y - 0.2});
}

Point toward(Point from, double angle, double distance) {
  return {from.x + distance * std::cos(angle * degree),
          from.y + distance * std::sin(angle * degree)};
}

double angle_between(Point from, Point to) {
  return std::atan2(to.y - from.y, to.x - from.x) / degree;
}

std::uint64_t round_step(double least) {
  std::uint64_t step = 1;
  for (int i = 0; static_cast<double>(step) < least; ++i)
    step = i % 3 == 1 ? step / 2 * 5 : step * 2;
  return step;
}

Layout lay_out(const Figure& figure) {
  Layout layout{.entry_side = figure.naming ? 0.95 : 0.7};
  if (figure.kind != FigureKind::table && figure.sketch.is_detailed) {
    double y = 0;
    for (const LabelledGadget& gadget : label_gadgets(figure)) {
      add_gadget(layout, gadget, y);
      y -= 1.8;
    }
  }
  if (figure.kind == FigureKind::walk) add_walk(layout, figure);
  if (figure.flow) add_sums(layout, figure, *figure.flow);
  const bool has_table = figure.kind == FigureKind::table || figure.with_table;
  if (has_table && figure.agent.table.size() <= max_small_entries) {
    if (figure.agent.endpoints) add_table(layout, figure, true);
    add_table(layout, figure, false);
  } else if (has_table) {
    add_grid(layout, figure, false);
    if (figure.agent.endpoints) add_grid(layout, figure, true);
  }
  if (figure.with_legend) add_key(layout, figure, has_table);
  return layout;
}

}  // namespace dualmem::layout
