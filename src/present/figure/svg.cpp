#include <algorithm>
#include <array>
#include <cmath>

#include "present/figure/layout.hpp"
#include "support/escape.hpp"

namespace dualmem {
namespace {

using namespace layout;

constexpr double pixels = 44;  ///< In a centimetre.
constexpr const char* ink = "#1c2127";
constexpr const char* agent = "#b8480b";
constexpr const char* shade = "#5b7fa6";

/// Rounded first, so that no machine prints a negative zero.
double to_pixels(double length) { return std::round(length * pixels * 100) / 100 + 0.0; }

std::string spell(Point point) {
  return fmt::format("{},{}", to_pixels(point.x), to_pixels(-point.y));
}

std::string list_points(const std::vector<Point>& points) {
  return joined(mapped(points, spell), " ") + (points.empty() ? "" : " ");
}

std::string rectangle(Point top_left, Point bottom_right, const std::string& style) {
  return fmt::format("<rect x=\"{}\" y=\"{}\" width=\"{}\" height=\"{}\" {}/>\n",
                     to_pixels(top_left.x), to_pixels(-top_left.y),
                     to_pixels(bottom_right.x - top_left.x), to_pixels(top_left.y - bottom_right.y),
                     style);
}

std::string circle(Point centre, double radius, const char* stroke) {
  return fmt::format("<circle cx=\"{}\" cy=\"{}\" r=\"{}\" fill=\"#fff\" stroke=\"{}\"/>\n",
                     to_pixels(centre.x), to_pixels(-centre.y), to_pixels(radius), stroke);
}

std::string write(const Text& text, int size, std::string_view style = "") {
  const char* anchor = text.anchor == Anchor::east ? "end" : "start";
  std::string letters;
  bool in_formula = false;
  bool in_exponent = false;
  for (const char letter : text.text) {
    if (letter == '$') {
      in_formula = !in_formula;
    } else if (in_formula && (letter == '^' || letter == '{' || letter == '}')) {
      in_exponent = letter == '{';
    } else if (in_exponent && letter >= '0' && letter <= '9') {
      letters += std::array{"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"}[letter - '0'];
    } else if (letter == '-' && in_formula) {
      letters += "\u2212";
    } else {
      letters += letter == '\'' ? "\u2032" : std::string(1, letter);
    }
  }
  return fmt::format(
      "<text x=\"{}\" y=\"{}\" dy=\".35em\" font-size=\"{}\" text-anchor=\"{}\"{}>{}</text>\n",
      to_pixels(text.at.x), to_pixels(-text.at.y), size,
      text.anchor == Anchor::centre ? "middle" : anchor, style,
      escape_xml(text.is_verbatim ? text.text : letters));
}

/// The paper's variables, which are its only small letters, are set as in a formula.
std::string label(Point at, const std::string& text, int size) {
  if (text.empty()) return "";
  if (text == "*") return write({at, "\u2217"}, size);
  if (text[0] < 'a')
    return write({at, text}, std::min(size, 2 * size / static_cast<int>(text.size())));
  return write({at, text}, size + 1,
               R"( font-family="Times New Roman, serif" font-style="italic")");
}

std::string draw(const Vertex& vertex, double entry_side) {
  const auto [x, y] = vertex.at;
  const double half = entry_side / 2;
  switch (vertex.shape) {
    case Shape::end:
      return "";
    case Shape::entry:
      return rectangle({x - half, y + half}, {x + half, y - half},
                       fmt::format(R"(fill="#fff" stroke="{}")", ink)) +
             label(vertex.at, vertex.text, 14);
    case Shape::start:
      return circle(vertex.at, node_radius + 0.03, ink) +
             circle(vertex.at, node_radius - 0.03, ink) + label(vertex.at, vertex.text, 14) +
             label({x, y + 0.55}, vertex.above, 14);
    case Shape::node:
      break;
  }
  return circle(vertex.at, node_radius, ink) + label(vertex.at, vertex.text, 14);
}

Point border(const Vertex& vertex, double angle, double entry_side) {
  const Point unit = toward({}, angle, 1);
  const double to_box = entry_side / 2 / std::max(std::abs(unit.x), std::abs(unit.y));
  return toward(vertex.at, angle, 0.03 + (vertex.shape == Shape::entry ? to_box : node_radius));
}

/// The cubic curve that TikZ draws for `bend left`.
std::string draw(const Arc& arc, const Layout& layout) {
  const Vertex& source = layout.vertices[arc.from];
  const Vertex& target = layout.vertices[arc.to];
  const bool loops = arc.from == arc.to;
  const double straight = angle_between(source.at, target.at);
  const double out = loops ? arc.bend + 25 : straight + arc.bend;
  const double in = loops ? arc.bend - 25 : straight + 180 - arc.bend;
  const Point first = border(source, out, layout.entry_side);
  const Point last = border(target, in, layout.entry_side);
  const double pull = loops ? 0.75 : 0.39 * std::hypot(last.x - first.x, last.y - first.y);
  const Point second = toward(first, out, pull);
  const Point third = toward(last, in, pull);
  const double t = arc.port_at.value_or(0.5);
  const double s = 1 - t;
  const auto along = [&](double Point::*axis) {
    return s * s * (s * first.*axis + 3 * t * second.*axis) +
           t * t * (3 * s * third.*axis + t * last.*axis);
  };
  const Point port = toward({along(&Point::x), along(&Point::y)}, loops ? arc.bend : straight + 90,
                            arc.port_at ? 0 : 0.22);
  return fmt::format("<path d=\"M{} C{} {} {}\" fill=\"none\" stroke=\"{}\"/>\n", spell(first),
                     spell(second), spell(third), spell(last), ink) +
         fmt::format("<path d=\"M{} L{} {}z\"/>\n", spell(last), spell(toward(last, in + 20, 0.15)),
                     spell(toward(last, in - 20, 0.15))) +
         (arc.port_at ? circle(port, 0.15, "none") : "") + label(port, arc.port, 12);
}

std::string draw(const Line& line) {
  constexpr std::array dashes{"", "none", "7 4", "1.5 3"};
  if (line.stroke == Stroke::none) return "";
  return fmt::format(
      "<{} points=\"{}\" fill=\"{}\" stroke=\"#{:06x}\" stroke-width=\"1.3\" "
      "stroke-dasharray=\"{}\"/>\n",
      line.fill ? "polygon" : "polyline", list_points(line.points),
      line.fill ? fmt::format("#{:06x}", *line.fill) : "none", line.colour,
      dashes[static_cast<std::size_t>(line.stroke)]);
}

std::string draw_space_time(const Layout& layout) {
  std::string svg;
  for (const Bar& bar : layout.bars) {
    svg += rectangle(bar.top_left, bar.bottom_right,
                     fmt::format(R"(fill="{}" opacity="{:.2f}")", shade, 0.35 * bar.shade));
  }
  if (!layout.frame) return svg;
  svg += rectangle(layout.frame->top_left, layout.frame->bottom_right,
                   R"(fill="none" stroke="#98a1ab")");
  svg += fmt::format(
      "<polyline points=\"{}\" fill=\"none\" stroke=\"{}\" stroke-width=\"{}\" "
      "stroke-linejoin=\"round\"/>\n",
      list_points(layout.route), agent, layout.has_thin_route ? 0.5 : 1.6);
  for (const Text& mark : layout.marks)
    svg += circle(mark.at, mark_radius, agent) + label(mark.at, mark.text, 10);
  return svg;
}

}  // namespace

std::string figure_svg(const Figure& figure) { return to_svg(lay_out(figure), caption(figure)); }

std::string layout::to_svg(const Layout& layout, const std::string& caption) {
  constexpr double margin = 0.15;
  const Point first{layout.top_left.x - margin, layout.top_left.y + margin};
  const Point last{layout.bottom_right.x + margin, layout.bottom_right.y - margin};
  std::string svg = fmt::format(
      "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" width=\"{2}\" height=\"{3}\" "
      "viewBox=\"{0} {1} {2} {3}\" font-family=\"Helvetica, Arial, sans-serif\" fill=\"{4}\">\n"
      "<title>{5}</title>\n",
      to_pixels(first.x), to_pixels(-first.y), to_pixels(last.x - first.x),
      to_pixels(first.y - last.y), ink, escape_xml(caption));
  svg += rectangle(first, last, R"(rx="6" fill="#fff")") + draw_space_time(layout);
  for (const Vertex& vertex : layout.vertices) svg += draw(vertex, layout.entry_side);
  for (const Arc& arc : layout.arcs) svg += draw(arc, layout);
  for (const Line& line : layout.lines) svg += draw(line);
  for (const Line& marker : layout.markers) svg += draw(marker);
  for (const Text& note : layout.notes) svg += write(note, 13);
  return svg + "</svg>\n";
}

}  // namespace dualmem
