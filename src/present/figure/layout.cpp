#include "present/figure/layout.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

#include "model/notation.hpp"
#include "present/figure/labels.hpp"

namespace dualmem::layout {
namespace {

constexpr double degree = std::numbers::pi / 180;

void include(Layout& layout, Point point) {
  layout.top_left = {std::min(layout.top_left.x, point.x), std::max(layout.top_left.y, point.y)};
  layout.bottom_right = {std::max(layout.bottom_right.x, point.x),
                         std::min(layout.bottom_right.y, point.y)};
}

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
  const bool beside = !layout.vertices.empty();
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
  const std::string title = (name ? fmt::format("{} = ", *name) : "") + to_string(Agent(table));
  layout.notes.push_back(
      {{centre.x, centre.y + reach + 0.2}, of_endpoints ? "on an endpoint" : title});
  include(layout, {centre.x - reach - 0.4, centre.y + reach + 0.5});
  if (figure.with_legend && !of_endpoints) {
    layout.notes.push_back({{centre.x, centre.y - reach - 0.2}, "box: state, symbol; arrow: port"});
  }
  include(layout, {centre.x, centre.y - reach - 0.5});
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

/// The rows of a space-time diagram. Those of a long walk are thin, so that it stays on a page.
struct Rows {
  static constexpr double top = -0.9;
  static constexpr double roomy = 0.4;
  static constexpr std::uint64_t most_roomy = 24;

  explicit Rows(const Figure& figure) : moves(figure.shown.moves) {
    const double depth = std::max(7.0, 0.6 * static_cast<double>(figure.placement.gadget.size()));
    height = moves <= most_roomy ? roomy : depth / static_cast<double>(moves + 1);
  }
  [[nodiscard]] double edge(std::uint64_t time) const {
    return top - height * static_cast<double>(time);
  }
  [[nodiscard]] double middle(std::uint64_t time) const { return edge(time) - height / 2; }

  std::uint64_t moves;
  double height;
};

void add_bars(Layout& layout, const std::vector<Configuration>& walked, const Rows& rows,
              unsigned symbols) {
  for (std::size_t node = 0; node < walked.front().gadget.size(); ++node) {
    const auto x = static_cast<double>(node + 1);
    for (std::size_t since = 0, time = 1; time <= walked.size(); ++time) {
      const Symbol symbol = walked[since].gadget[node].symbol;
      if (time < walked.size() && walked[time].gadget[node].symbol == symbol) continue;
      if (symbol != 0) {
        layout.bars.push_back(
            {{x - 0.5, rows.edge(since)}, {x + 0.5, rows.edge(time)}, symbol / (symbols - 1.0)});
      }
      since = time;
    }
  }
}

/// A further line below all that there is.
void add_legend(Layout& layout, const std::string& line) {
  constexpr double letter_width = 0.165;
  const double y = layout.bottom_right.y - 0.2;
  const auto letters = std::ssize(line) - std::ranges::count(line, '$');
  layout.notes.push_back({{0.5, y}, line, Anchor::west});
  include(layout, {0.5 + letter_width * static_cast<double>(letters), y - 0.2});
}

void add_walk(Layout& layout, const Figure& figure) {
  const Rows rows(figure);
  const std::vector<Configuration>& walked = figure.trace;
  const unsigned symbols = figure.agent.table.symbols();
  add_bars(layout, walked, rows, symbols);
  for (std::size_t time = 0; time < walked.size(); ++time) {
    const Point here{static_cast<double>(walked[time].position + 1), rows.middle(time)};
    if (time == 0 || time == rows.moves || walked[time - 1].position == walked[time + 1].position) {
      layout.route.push_back(here);
    }
    if (rows.moves <= Rows::most_roomy) {
      layout.marks.push_back({here, state_label(figure, walked[time].state)});
    }
  }
  std::uint64_t tick = 1;
  for (int i = 0; rows.height * static_cast<double>(tick) < 0.7; ++i) {
    tick = i % 3 == 1 ? tick / 2 * 5 : tick * 2;
  }
  for (std::uint64_t time = 0; time <= rows.moves; time += tick) {
    layout.notes.push_back({{-0.3, rows.middle(time)}, std::to_string(time), Anchor::east});
  }
  const double bottom = rows.edge(rows.moves + 1);
  const double right = static_cast<double>(figure.placement.gadget.size()) + 0.5;
  layout.frame = {{0.5, Rows::top}, {right, bottom}};
  layout.notes.push_back({{-0.3, Rows::top + 0.35}, "move", Anchor::east});
  include(layout, {-1.4, bottom - 0.15});
  if (!figure.with_legend) return;
  const std::string one = figure.naming ? "$" + symbol_label(figure, 1) + "$" : "1";
  const std::string key = symbols > 2 ? "darker: higher symbol" : "shaded: symbol " + one;
  add_legend(layout, "line: agent; " + key);
  if (figure.shown.outcome != Outcome::loops) return;
  const std::uint64_t before = rows.moves - figure.shown.cycle_length;
  add_legend(layout, fmt::format("row {} repeats row {}", rows.moves, before));
}

/// "0 in A, -1 in B"
std::string weights_text(const Figure& figure, const std::vector<Crossing>& row) {
  std::vector<std::string> weights;
  for (std::size_t state = 0; state < row.size(); ++state) {
    if (!row[state].happens) continue;
    weights.push_back(fmt::format("${}$ in ${}$", row[state].weight,
                                  state_label(figure, static_cast<State>(state))));
  }
  return weights.empty() ? "never" : fmt::format("{}", fmt::join(weights, ", "));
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
  if (flow.outward.size() > 1) {
    add_legend(layout, "a weight depends on the crossings before it");
    return;
  }
  add_legend(layout, "outward weights: " + weights_text(figure, flow.outward[0]));
  add_legend(layout, "inward weights: " + weights_text(figure, flow.inward[0]));
}

}  // namespace

Point toward(Point from, double angle, double distance) {
  return {from.x + distance * std::cos(angle * degree),
          from.y + distance * std::sin(angle * degree)};
}

double angle_between(Point from, Point to) {
  return std::atan2(to.y - from.y, to.x - from.x) / degree;
}

Layout lay_out(const Figure& figure) {
  Layout layout{.entry_side = figure.naming ? 0.95 : 0.7};
  if (figure.kind != FigureKind::table) {
    double y = 0;
    for (const LabelledGadget& gadget : label_gadgets(figure)) {
      add_gadget(layout, gadget, y);
      y -= 1.8;
    }
  }
  if (figure.kind == FigureKind::walk) add_walk(layout, figure);
  if (figure.flow) add_sums(layout, figure, *figure.flow);
  if (figure.kind == FigureKind::table || figure.with_table) {
    if (figure.agent.endpoints) add_table(layout, figure, true);
    add_table(layout, figure, false);
  }
  return layout;
}

}  // namespace dualmem::layout
