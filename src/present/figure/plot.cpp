#include "present/figure/plot.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "support/escape.hpp"

namespace dualmem {
namespace {

using namespace layout;

constexpr Point corner{14, 8};
/// Okabe and Ito's colours. The markers differ too, for grey print.
constexpr std::array colours{0xd55e00U, 0x0072b2U, 0x009e73U, 0xcc79a7U, 0x000000U, 0xe69f00U};
constexpr std::array marker_corners{12, 4, 3, 5};

struct Axis {
  double length;
  double least = 1e300;  ///< Of the values above 0.
  double most = 1;
  bool is_logarithmic = false;

  void include(double value) {
    if (value > 0) least = std::min(least, value);
    most = std::max(most, value);
  }
  [[nodiscard]] bool holds(double value) const {
    return value <= 1.05 * most && value >= (is_logarithmic ? least : 0);
  }
  [[nodiscard]] double at(double value) const {
    if (!is_logarithmic) return length * value / (1.05 * most);
    return length * (0.02 + 0.96 * std::log(value / least) / std::log(most / least));
  }
  [[nodiscard]] std::vector<std::pair<double, std::string>> ticks() const {
    constexpr double longest_number = 50'000;
    const std::uint64_t step = round_step(most / 10);
    std::vector<std::pair<double, std::string>> found;
    for (std::uint64_t tick = is_logarithmic ? 1 : 0; static_cast<double>(tick) <= 1.05 * most;
         tick = is_logarithmic ? round_step(static_cast<double>(tick + 1)) : tick + step) {
      const auto value = static_cast<double>(tick);
      const std::string digits = std::to_string(tick);
      if (!holds(value)) continue;
      if (!is_logarithmic || most <= longest_number) {
        found.emplace_back(at(value), digits);
      } else if (digits[0] == '1') {
        found.emplace_back(at(value), fmt::format("$10^{{{}}}$", digits.size() - 1));
      }
    }
    return found;
  }
};

void add_axes(Layout& layout, const Plot& plot, const Axis& across, const Axis& up) {
  constexpr unsigned grid = 0xe4e4e4;
  for (const auto& [x, label] : across.ticks()) {
    layout.lines.push_back({{{x, 0}, {x, corner.y}}, grid});
    layout.notes.push_back({{x, -0.3}, label});
  }
  for (const auto& [y, label] : up.ticks()) {
    layout.lines.push_back({{{0, y}, {corner.x, y}}, grid});
    layout.notes.push_back({{-0.15, y}, label, Anchor::east});
    include(layout, {-0.3 - 0.18 * static_cast<double>(label.size()), y});
  }
  layout.lines.push_back({{{0, corner.y}, {0, 0}, {corner.x, 0}}, 0x444444});
  layout.notes.push_back({{corner.x / 2, -0.75}, plot.x_label, Anchor::centre, true});
  add_line_of_text(layout, {-0.9, corner.y + 0.3}, plot.y_label, true);
  add_line_of_text(layout, {-0.9, corner.y + 0.95}, plot.subtitle, true);
  add_line_of_text(layout, {-0.9, corner.y + 1.4}, plot.title, true);
  include(layout, {corner.x + 0.4, -1.1});
}

Line marker(const Series& series, Point at, bool is_hollow) {
  const int corners = marker_corners[series.pen % marker_corners.size()];
  const unsigned colour = colours[series.pen % colours.size()];
  Line shape{.colour = colour, .fill = is_hollow ? 0xffffff : colour};
  for (int i = 0; i < corners; ++i) {
    shape.points.push_back(toward(at, 90 + 360.0 * i / corners, 0.06 + 0.15 / corners));
  }
  return shape;
}

void add_series(Layout& layout, const Series& series, const Axis& across, const Axis& up) {
  const double row = layout.bottom_right.y - 0.22;
  add_line_of_text(layout, {0.2, row}, one_line(series.label), true);
  Line line{{{-0.9, row}, {0, row}}, colours[series.pen % colours.size()], series.stroke};
  layout.lines.push_back(line);
  if (series.has_markers) layout.markers.push_back(marker(series, {-0.45, row}, false));
  line.points.clear();
  for (const auto& [x, y, is_hollow] : series.points) {
    if (!across.holds(x) || !up.holds(y)) continue;
    const Point at{across.at(x), up.at(y)};
    // A point that the last one hides would only fill TeX's memory.
    const Point last = line.points.empty() ? Point{-1, -1} : line.points.back();
    if (std::hypot(at.x - last.x, at.y - last.y) < 0.08) continue;
    line.points.push_back(at);
    if (series.has_markers) layout.markers.push_back(marker(series, at, is_hollow));
  }
  layout.lines.push_back(line);
}

Layout lay_out(const Plot& plot) {
  Axis across{corner.x};
  Axis up{corner.y};
  for (const Series& series : plot.series) {
    if (!series.has_markers) continue;
    for (const Series::Point& point : series.points) {
      across.include(point.x);
      up.include(point.y);
    }
  }
  across.is_logarithmic = across.most >= 30 * across.least;
  up.is_logarithmic = up.most >= (across.is_logarithmic ? 30 : 1000) * up.least;
  Layout layout;
  add_axes(layout, plot, across, up);
  for (const Series& series : plot.series) add_series(layout, series, across, up);
  return layout;
}

}  // namespace

std::string plot_svg(const Plot& plot) { return to_svg(lay_out(plot), plot.title); }

std::string plot_tikz(const Plot& plot) { return to_tikz(lay_out(plot), plot.title, "fit"); }

}  // namespace dualmem
