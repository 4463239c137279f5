// Figures of a table, a gadget, a walk or a flow, to put into a paper.
#pragma once

#include <optional>
#include <string_view>

#include "paper/proof.hpp"
#include "present/figure/sketch.hpp"
#include "present/text/walk/walk_text.hpp"
#include "search/flow/flow_walk.hpp"

namespace dualmem {

enum class FigureKind : std::uint8_t { table, gadget, walk };

/// A larger table fits no page. DOT has no such limit.
inline constexpr unsigned max_figure_entries = 2048;
inline constexpr unsigned max_figure_names = 256;

struct Figure {
  FigureKind kind = FigureKind::table;
  Agent agent{Table()};
  Placement placement;                   ///< Empty for a table, and beside drawings.
  std::vector<paper::Drawing> drawings;  ///< The gadgets of a step of the proof, in its variables.
  std::string step;                      ///< "Fact 4, as printed", if the figure is of a step.
  Walk shown;                            ///< For a walk, the part of it that is drawn.
  Shading shading;
  Sketch sketch;
  std::vector<Configuration> trace;  ///< Only if the sketch is detailed.
  std::optional<Flow> flow;  ///< It laid the gadget of the walk, and `sums` stand above that.
  FlowSums sums;
  std::optional<paper::Naming> naming;  ///< Gives the paper's labels to a one-bit table.
  bool with_table = false;  ///< The table's diagram stands beside the gadget or the walk.
  bool with_legend = true;
  /// Of the TikZ: a length as TeX writes it, `natural`, or `fit` for no wider than the line.
  std::string width = "fit";
};

/// Walks the figure's placement, or only its first `moves`, and shades by that variable.
void add_walk(Figure& figure, std::optional<std::uint64_t> moves,
              const std::optional<std::string>& shade);

/// From `8cm`, `0.5textwidth` and the like to a figure's `width`. Raises InputError.
[[nodiscard]] std::string parse_width(std::string_view text);

/// One sentence that says what the figure shows.
[[nodiscard]] std::string caption(const Figure& figure);

/// On a white ground, so that it reads on any page.
[[nodiscard]] std::string figure_svg(const Figure& figure);
/// A tikzpicture that needs no TikZ library, in black and grey.
[[nodiscard]] std::string figure_tikz(const Figure& figure);
/// A document for pdflatex, whose one page is the size of the picture.
[[nodiscard]] std::string figure_tex(const Figure& figure);
/// A walk is the graph of its configurations.
[[nodiscard]] std::string figure_dot(const Figure& figure);

/// The answer of `dualmem figure --json`. It holds the figure's text unless that is in a file.
[[nodiscard]] std::string figure_json(const Figure& figure, const std::string& format,
                                      const std::string& text,
                                      const std::optional<std::string>& file);

}  // namespace dualmem
