// A small line plot as a standalone SVG image.
#pragma once

#include <string>
#include <utility>
#include <vector>

namespace dualmem {

struct Series {
  std::string label;
  std::vector<std::pair<double, double>> points;  ///< Finite (x, y), in the order to be joined.
};

/// All text is plain, and is escaped when drawn.
struct Plot {
  std::string title;
  std::string subtitle;
  std::string x_label;
  std::string y_label;
  std::vector<Series> series;
};

/// Both axes are linear and include 0. The legend is at the top left, clear of rising curves.
[[nodiscard]] std::string plot_svg(const Plot& plot);

}  // namespace dualmem
