// Named nodes and bent edges, as the paper draws its gadgets, so that an author can edit them.
#include <array>
#include <charconv>
#include <cmath>

#include "present/figure/layout.hpp"
#include "support/error.hpp"
#include "support/escape.hpp"
#include "support/text_input.hpp"

namespace dualmem {
namespace {

using namespace layout;

std::string spell(Point point) {
  const auto rounded = [](double length) { return std::round(length * 1000) / 1000 + 0.0; };
  return fmt::format("({},{})", rounded(point.x), rounded(point.y));
}

std::string formula(const std::string& text) { return text.empty() ? "" : "$" + text + "$"; }

std::string style_of(const Vertex& vertex, double entry_side) {
  auto round = fmt::format("circle, inner sep=0pt, minimum size={}cm", 2 * node_radius);
  switch (vertex.shape) {
    case Shape::end:
      return round;
    case Shape::node:
      return "draw, " + round;
    case Shape::start:
      return "draw, double, " + round + ", label=" +
             (vertex.above.find(',') == std::string::npos ? formula(vertex.above)
                                                          : "{" + formula(vertex.above) + "}");
    case Shape::entry:
      break;
  }
  return fmt::format("draw, inner sep=0pt, minimum size={}cm", entry_side);
}

std::string draw(const Arc& arc, const Layout& layout) {
  const std::string course =
      arc.from == arc.to
          ? fmt::format("out={:.0f}, in={:.0f}, distance=0.75cm", arc.bend + 25, arc.bend - 25)
          : fmt::format("bend left={:.0f}", arc.bend);
  const std::string place =
      arc.port_at ? fmt::format("[pos={}, auto=false, fill=white, inner sep=1.5pt] ", *arc.port_at)
                  : "";
  return fmt::format("  \\path ({}) edge [{}] node {}{{{}}} ({});\n",
                     layout.vertices[arc.from].name, course, place, formula(arc.port),
                     layout.vertices[arc.to].name);
}

std::string draw(const Line& line) {
  constexpr std::array dashes{"", "solid", "dashed", "densely dotted"};
  if (line.stroke == Stroke::none || line.points.empty()) return "";
  const auto colour = [](unsigned rgb) {
    return fmt::format("{{rgb,255:red,{};green,{};blue,{}}}", rgb >> 16U, rgb >> 8U & 255U,
                       rgb & 255U);
  };
  std::vector<std::string> points = mapped(line.points, spell);
  if (line.fill) points.emplace_back("cycle");
  return fmt::format("  \\path [-, semithick, {}, draw={}, fill={}] {};\n",
                     dashes[static_cast<std::size_t>(line.stroke)], colour(line.colour),
                     line.fill ? colour(*line.fill) : "none", joined(points, " -- "));
}

std::string draw_space_time(const Layout& layout) {
  std::string tikz;
  for (const Bar& bar : layout.bars) {
    tikz += fmt::format("  \\fill [black!{:.0f}] {} rectangle {};\n", 22 * bar.shade,
                        spell(bar.top_left), spell(bar.bottom_right));
  }
  if (!layout.frame) return tikz;
  tikz += fmt::format("  \\draw [-, black!50] {} rectangle {};\n", spell(layout.frame->top_left),
                      spell(layout.frame->bottom_right));
  tikz += fmt::format("  \\tikzset{{route/.style={{-, {}, line join=round, line cap=round}}}}\n",
                      layout.has_thin_route ? "very thin" : "semithick");
  // TeX's time grows with the square of a path's length, so the line is drawn in pieces.
  constexpr std::size_t piece = 4;
  for (std::size_t first = 0; first + 1 < layout.route.size(); first += piece) {
    tikz += "  \\draw [route] " + spell(layout.route[first]);
    for (std::size_t i = first + 1; i <= first + piece && i < layout.route.size(); ++i) {
      tikz += " -- " + spell(layout.route[i]);
    }
    tikz += ";\n";
  }
  for (const Text& mark : layout.marks) {
    tikz += fmt::format(
        "  \\node [draw, circle, fill=white, inner sep=0pt, minimum size={}cm] at {} "
        "{{\\scriptsize ${}$}};\n",
        2 * mark_radius, spell(mark.at), mark.text);
  }
  return tikz;
}

std::string draw_picture(const Layout& layout) {
  std::string tikz = "\\begin{tikzpicture}[-to, auto]\n";
  for (const Vertex& vertex : layout.vertices) {
    tikz += fmt::format("  \\node [{}] ({}) at {} {{{}}};\n", style_of(vertex, layout.entry_side),
                        vertex.name, spell(vertex.at), formula(vertex.text));
  }
  for (const Arc& arc : layout.arcs) tikz += draw(arc, layout);
  tikz += draw_space_time(layout);
  for (const Line& line : layout.lines) tikz += draw(line);
  for (const Line& marker : layout.markers) tikz += draw(marker);
  for (const Text& note : layout.notes) {
    const char* anchor = note.anchor == Anchor::east ? "east" : "west";
    tikz += fmt::format("  \\node [anchor={}, inner sep=0pt] at {} {{\\footnotesize {}}};\n",
                        note.anchor == Anchor::centre ? "center" : anchor, spell(note.at),
                        note.is_verbatim ? escape_tex(note.text) : note.text);
  }
  return tikz + "\\end{tikzpicture}%\n";
}

/// By number, since the signs of an assignment and of a character may be active themselves.
std::string deactivate_punctuation() {
  std::string tex = "% Some languages of babel make punctuation active; here it is plain.\n";
  for (const char sign : std::string_view("!\"'*,-.:;<=>")) {
    tex += fmt::format("\\catcode{:d} 12 ", static_cast<unsigned char>(sign));
  }
  tex.back() = '\n';
  return tex;
}

/// The outer box hides the rounding of \resizebox, which is enough to make a line overfull.
std::string resize_box(std::string_view width) {
  return fmt::format(R"(\makebox[{0}]{{\resizebox{{{0}}}{{!}}{{\box0}}}})", width);
}

std::string scale(const std::string& picture, const std::string& width) {
  if (width == "natural") return picture;
  const std::string boxed = "\\noindent\\setbox0\\hbox{%\n" + picture + "}%\n";
  if (width != "fit") return boxed + resize_box(width) + "%\n";
  // Within a command's argument it is too late to change categories, and \string does as well.
  return boxed + R"(\ifdim\linewidth\string<\wd0 )" + resize_box("\\linewidth") +
         "\\else\\box0 \\fi\n";
}

}  // namespace

std::string parse_width(std::string_view text) {
  struct Unit {
    std::string_view name;
    double centimetres;  ///< In the class `article`.
  };
  constexpr std::array<Unit, 8> units{{{"cm", 1},
                                       {"mm", 0.1},
                                       {"in", 2.54},
                                       {"pt", 0.035},
                                       {"em", 0.35},
                                       {"\\linewidth", 12},
                                       {"\\textwidth", 12},
                                       {"\\columnwidth", 12}}};
  std::string word = to_lower(text);
  if (word == "fit" || word == "natural") return word;
  // A shell takes the backslash away unless it is quoted.
  std::erase_if(word, [](char letter) { return letter == '\\' || letter == ' '; });
  double number = 1;
  const char* const end = word.c_str() + word.size();
  const std::string name(std::from_chars(word.c_str(), end, number, std::chars_format::fixed).ptr,
                         end);
  for (const Unit& unit : units) {
    const double length = number * unit.centimetres;
    const bool is_named = unit.name == name || unit.name == "\\" + name;
    if (is_named && length >= 0.5 && length <= 100) return fmt::format("{:g}{}", number, unit.name);
  }
  throw InputError(
      "--width: {} is not fit, natural, or a length from 5mm to 100cm such as 8cm or 0.5textwidth",
      quote(text));
}

std::string figure_tikz(const Figure& figure) {
  return to_tikz(lay_out(figure), caption(figure), figure.width);
}

std::string layout::to_tikz(const Layout& layout, const std::string& caption,
                            const std::string& width) {
  return fmt::format("% {}\n\\begingroup\n{}{}\\endgroup\n", caption, deactivate_punctuation(),
                     scale(draw_picture(layout), width));
}

std::string figure_tex(const Figure& figure) {
  // The standalone class would do this too, but it is not in a basic TeX installation.
  return "\\documentclass{article}\n\\usepackage{tikz}\n\\begin{document}\n\\setbox0=\\hbox{%\n" +
         figure_tikz(figure) +
         "}\n\\pdfpagewidth=\\dimexpr\\wd0+8pt\\relax \\pdfpageheight=\\dimexpr\\ht0+8pt\\relax\n"
         "\\pdfhorigin=4pt \\pdfvorigin=4pt \\shipout\\box0\n\\end{document}\n";
}

}  // namespace dualmem
