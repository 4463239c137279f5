#include "present/text/trees/plot.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "support/escape.hpp"

namespace dualmem {
namespace {

constexpr double width = 720;
constexpr double height = 460;
constexpr double left = 70;
constexpr double right = width - 24;
constexpr double top = 72;
constexpr double bottom = height - 56;

/// Okabe and Ito's colours, with dashes too, so that the lines differ in grey print as well.
struct Pen {
  const char* colour;
  const char* dashes;
};
constexpr std::array<Pen, 5> pens{{{"#d55e00", "none"},
                                   {"#0072b2", "8 4"},
                                   {"#009e73", "2 3"},
                                   {"#cc79a7", "8 3 2 3"},
                                   {"#000000", "14 4"}}};

/// Ticks at the multiples `first` to `last` of `step`, which is 1, 2 or 5 times a power of ten.
struct Axis {
  double step;
  int first;
  int last;

  [[nodiscard]] double share(double value) const { return (value / step - first) / (last - first); }
};

Axis fit_axis(const Plot& plot, double std::pair<double, double>::*coordinate) {
  double least = 0;
  double most = 0;
  for (const Series& series : plot.series) {
    for (const auto& point : series.points) {
      least = std::min(least, point.*coordinate);
      most = std::max(most, point.*coordinate);
    }
  }
  if (most == least) most = 1;
  const double finest = (most - least) / 12;
  const double power = std::pow(10.0, std::floor(std::log10(finest)));
  double step = 10 * power;
  for (const double factor : {5.0, 2.0, 1.0})
    step = factor * power >= finest ? factor * power : step;
  return {step, static_cast<int>(std::floor(least / step)),
          static_cast<int>(std::ceil(most / step))};
}

struct Frame {
  Axis across;
  Axis up;

  [[nodiscard]] double x(double value) const { return left + (right - left) * across.share(value); }
  [[nodiscard]] double y(double value) const { return bottom - (bottom - top) * up.share(value); }
};

std::string text_at(double x, double y, std::string_view attributes, std::string_view text) {
  return fmt::format("<text x=\"{:.1f}\" y=\"{:.1f}\" {}>{}</text>\n", x, y, attributes,
                     escape_xml(text));
}

std::string stroke(std::string_view points, const Pen& pen, int thickness) {
  return fmt::format(
      "<polyline points=\"{}\" fill=\"none\" stroke=\"{}\" stroke-width=\"{}\" "
      "stroke-dasharray=\"{}\"/>\n",
      points, pen.colour, thickness, pen.dashes);
}

std::string segment(double x1, double y1, double x2, double y2) {
  return fmt::format("{:.1f},{:.1f} {:.1f},{:.1f}", x1, y1, x2, y2);
}

std::string draw_axes(const Frame& frame) {
  const auto pen = [](int tick) { return Pen{tick == 0 ? "#444444" : "#e4e4e4", "none"}; };
  std::string svg;
  for (int tick = frame.across.last; tick >= frame.across.first; --tick) {
    const double value = tick * frame.across.step;
    svg += stroke(segment(frame.x(value), top, frame.x(value), bottom), pen(tick), 1);
    svg +=
        text_at(frame.x(value), bottom + 18, "text-anchor=\"middle\"", fmt::format("{:g}", value));
  }
  for (int tick = frame.up.last; tick >= frame.up.first; --tick) {
    const double value = tick * frame.up.step;
    svg += stroke(segment(left, frame.y(value), right, frame.y(value)), pen(tick), 1);
    svg += text_at(left - 8, frame.y(value) + 4, "text-anchor=\"end\"", fmt::format("{:g}", value));
  }
  return svg;
}

std::string draw_series(const Frame& frame, const Series& series, std::size_t index) {
  const Pen& pen = pens[index % pens.size()];
  std::string points;
  std::string dots;
  for (const auto& [x, y] : series.points) {
    points += fmt::format("{:.1f},{:.1f} ", frame.x(x), frame.y(y));
    dots += fmt::format("<circle cx=\"{:.1f}\" cy=\"{:.1f}\" r=\"3\" fill=\"{}\"/>\n", frame.x(x),
                        frame.y(y), pen.colour);
  }
  const double row = top + 18 + 20 * static_cast<double>(index);
  return stroke(points, pen, 2) + dots + stroke(segment(left + 14, row, left + 50, row), pen, 2) +
         text_at(left + 58, row + 4, R"(stroke="white" stroke-width="5" paint-order="stroke")",
                 series.label);
}

}  // namespace

std::string plot_svg(const Plot& plot) {
  using Point = std::pair<double, double>;
  const Frame frame{fit_axis(plot, &Point::first), fit_axis(plot, &Point::second)};
  std::string svg = fmt::format(
      "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{0}\" height=\"{1}\" "
      "viewBox=\"0 0 {0} {1}\" role=\"img\" font-family=\"sans-serif\" font-size=\"13\" "
      "fill=\"#222222\">\n<title>{2}</title>\n<rect width=\"{0}\" height=\"{1}\" "
      "fill=\"white\"/>\n",
      width, height, escape_xml(plot.title));
  svg += text_at(left, 30, R"(font-size="17" font-weight="bold")", plot.title);
  svg += text_at(left, 52, "fill=\"#555555\"", plot.subtitle);
  svg += text_at((left + right) / 2, height - 14, "text-anchor=\"middle\"", plot.x_label);
  svg += text_at(-(top + bottom) / 2, 20, "text-anchor=\"middle\" transform=\"rotate(-90)\"",
                 plot.y_label);
  svg += draw_axes(frame);
  for (std::size_t i = 0; i < plot.series.size(); ++i) svg += draw_series(frame, plot.series[i], i);
  return svg + "</svg>\n";
}

}  // namespace dualmem
