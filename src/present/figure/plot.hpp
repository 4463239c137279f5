// A plot of points and lines, with its legend below, as SVG or as TikZ.
#pragma once

#include "present/figure/layout.hpp"

namespace dualmem {

struct Series {
  struct Point {
    double x = 0;
    double y = 0;  ///< Like x, finite and not negative.
    bool is_hollow = false;
  };

  std::string label;
  std::size_t pen = 0;  ///< Series with one pen have one colour and one shape of marker.
  layout::Stroke stroke = layout::Stroke::solid;
  bool has_markers = true;  ///< One without is a guide, and is cut off where the axes end.
  std::vector<Point> points;
};

inline constexpr std::size_t max_plot_pens = 12;

/// All text is plain, and is escaped when drawn.
struct Plot {
  std::string title;
  std::string subtitle;
  std::string x_label;
  std::string y_label;
  std::vector<Series> series;
};

/// An axis is logarithmic if its values span a large factor. Otherwise it begins at 0.
[[nodiscard]] std::string plot_svg(const Plot& plot);
[[nodiscard]] std::string plot_tikz(const Plot& plot);

}  // namespace dualmem
