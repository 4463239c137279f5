// Named nodes and bent edges, as the paper draws its gadgets, so that an author can edit them.
#include <fmt/format.h>

#include <boost/algorithm/string/replace.hpp>
#include <cmath>

#include "present/figure/layout.hpp"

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

std::string draw_space_time(const Layout& layout) {
  if (!layout.frame) return "";
  std::string tikz;
  for (const Bar& bar : layout.bars) {
    tikz += fmt::format("  \\fill [black!{:.0f}] {} rectangle {};\n", 22 * bar.shade,
                        spell(bar.top_left), spell(bar.bottom_right));
  }
  tikz += fmt::format("  \\draw [-, black!50] {} rectangle {};\n", spell(layout.frame->top_left),
                      spell(layout.frame->bottom_right));
  tikz += "  \\tikzset{route/.style={-, semithick, line join=round, line cap=round}}\n";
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

}  // namespace

std::string figure_tikz(const Figure& figure) {
  const Layout layout = lay_out(figure);
  std::string tikz = "% " + caption(figure) + "\n\\begin{tikzpicture}[->, auto]\n";
  for (const Vertex& vertex : layout.vertices) {
    tikz += fmt::format("  \\node [{}] ({}) at {} {{{}}};\n", style_of(vertex, layout.entry_side),
                        vertex.name, spell(vertex.at), formula(vertex.text));
  }
  for (const Arc& arc : layout.arcs) tikz += draw(arc, layout);
  tikz += draw_space_time(layout);
  // Of the letters in a note, only the one that joins a table's rows must be kept from TeX.
  for (const Text& note : layout.notes) {
    const char* anchor = note.anchor == Anchor::east ? "east" : "west";
    tikz += fmt::format("  \\node [anchor={}, inner sep=0pt] at {} {{\\footnotesize {}}};\n",
                        note.anchor == Anchor::centre ? "center" : anchor, spell(note.at),
                        boost::replace_all_copy(note.text, "_", "\\_"));
  }
  return tikz + "\\end{tikzpicture}%\n";
}

std::string figure_tex(const Figure& figure) {
  // The standalone class would do this too, but it is not in a basic TeX installation.
  return "\\documentclass{article}\n\\usepackage{tikz}\n\\begin{document}\n\\setbox0=\\hbox{%\n" +
         figure_tikz(figure) +
         "}\n\\pdfpagewidth=\\dimexpr\\wd0+8pt\\relax \\pdfpageheight=\\dimexpr\\ht0+8pt\\relax\n"
         "\\pdfhorigin=4pt \\pdfvorigin=4pt \\shipout\\box0\n\\end{document}\n";
}

}  // namespace dualmem
