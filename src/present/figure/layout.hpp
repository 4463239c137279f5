// Where the parts of a figure go. SVG and TikZ draw the same layout. Lengths are in centimetres,
// and as in TikZ y runs up and angles are in degrees, anticlockwise from the right.
#pragma once

#include "present/figure/figure.hpp"

namespace dualmem::layout {

struct Point {
  double x = 0;
  double y = 0;
};

[[nodiscard]] Point toward(Point from, double angle, double distance);
[[nodiscard]] double angle_between(Point from, Point to);

/// The first of 1, 2, 5, 10, 20 and so on that is large enough.
[[nodiscard]] std::uint64_t round_step(double least);

enum class Shape : std::uint8_t { end, node, start, entry };

inline constexpr double node_radius = 0.25;
inline constexpr double mark_radius = 0.17;

struct Vertex {
  std::string name;
  Point at;
  Shape shape = Shape::node;
  std::string text;
  std::string above;  ///< The states in which the agent starts here.
};

/// Bends to the left.
struct Arc {
  std::size_t from = 0;
  std::size_t to = 0;
  std::string port;  ///< May be empty.
  double bend = 30;  ///< For a loop, the direction in which it points.
  /// Where arcs cross, the port is written on its arc, at this share of the way; else to its left.
  std::optional<double> port_at;
};

/// A node holds a symbol other than 0 for a stretch of time, or an edge has a sum.
struct Bar {
  Point top_left;
  Point bottom_right;
  double shade = 1;  ///< Above 0; 1 for the last symbol, and 2 for a sum.
};

enum class Stroke : std::uint8_t { none, solid, dashed, dotted };

/// Colours are 0xRRGGBB. One that is filled is closed.
struct Line {
  std::vector<Point> points;
  unsigned colour = 0;
  Stroke stroke = Stroke::solid;
  std::optional<unsigned> fill = {};
};

enum class Anchor : std::uint8_t { centre, east, west };

struct Text {
  Point at;
  std::string text;
  Anchor anchor = Anchor::centre;
  bool is_verbatim = false;  ///< It may hold a user's words, and so holds no formula.
};

struct Layout {
  double entry_side = 0.7;
  std::vector<Vertex> vertices;
  std::vector<Arc> arcs;
  std::vector<Bar> bars;
  std::optional<Bar> frame;     ///< Around the space-time diagram.
  std::vector<Point> route;     ///< The agent's first and last place, and its turns.
  bool has_thin_route = false;  ///< Its turns are so dense that a thick line would hide the shades.
  std::vector<Text> marks;      ///< The agent's state at each time, if there is room.
  std::vector<Line> lines, markers;  ///< Of a plot.
  std::vector<Text> notes;           ///< Prose, with any formula between dollar signs.
  Point top_left;
  Point bottom_right;
};

/// Widens the picture to hold the point.
void include(Layout& layout, Point point);
void add_line_of_text(Layout& layout, Point start, const std::string& text, bool is_verbatim);

[[nodiscard]] Layout lay_out(const Figure& figure);

/// The caption is one line, and `width` is as in a Figure.
[[nodiscard]] std::string to_svg(const Layout& layout, const std::string& caption);
[[nodiscard]] std::string to_tikz(const Layout& layout, const std::string& caption,
                                  const std::string& width);

}  // namespace dualmem::layout
