#include "present/figure/figure.hpp"

#include "certificate/spelling.hpp"
#include "paper/document/notation.hpp"
#include "present/text/json.hpp"
#include "support/error.hpp"
#include "support/escape.hpp"

namespace dualmem {
namespace {

std::string subject(const Figure& figure) {
  const std::string table = one_line(short_name(figure.agent));
  if (!figure.drawings.empty()) {
    const auto spell = [](const paper::Drawing& drawing) { return to_string(drawing.nodes); };
    return "The gadget " + joined(mapped(figure.drawings, spell), " and the gadget ") + ".";
  }
  if (figure.kind == FigureKind::table && figure.agent.table.size() > max_small_entries) {
    return fmt::format("The entries of {}.", table);
  }
  if (figure.kind == FigureKind::table) {
    return fmt::format(
        "The table {}: an arrow leads to the next state and the symbol written, and bears the "
        "port.",
        table);
  }
  const Gadget& nodes = figure.placement.gadget;
  const std::string place =
      fmt::format("{} {} from node {}", figure.agent.endpoints ? "path" : "gadget",
                  nodes.size() > max_detailed_nodes ? fmt::format("of {} nodes", nodes.size())
                                                    : to_string(nodes),
                  figure.placement.start);
  return figure.kind == FigureKind::gadget
             ? fmt::format("The {}, for the table {}.", place, table)
             : fmt::format("On the {}, {} {}.", place, table, describe(figure.shown));
}

}  // namespace

void add_walk(Figure& figure, std::optional<std::uint64_t> moves,
              const std::optional<std::string>& shade) {
  figure.shading = shade_by(figure.agent, shade);
  // Brent's method may take three times as many moves as a loop needs to close, which only a
  // picture of single moves can afford.
  const std::uint64_t limit = moves.value_or(default_move_limit);
  figure.shown =
      walk(figure.agent, figure.placement, limit > max_detailed_moves ? limit : 3 * limit + 3);
  if (!moves && figure.shown.outcome == Outcome::unfinished) {
    throw LimitReached(
        "the walk has more than the {} moves of a figure; --moves N draws the first N", limit);
  }
  if (figure.shown.moves > limit) figure.shown = {Outcome::unfinished, limit};
  figure.sketch = sketch_walk(figure.agent, figure.placement, figure.shown.moves, figure.shading);
  if (!figure.sketch.is_detailed) return;
  figure.trace = trace(figure.agent, initial_configuration(figure.placement), figure.shown.moves);
  if (figure.flow) figure.sums = sum_weights(*figure.flow, figure.trace);
}

std::string caption(const Figure& figure) {
  std::string text = (figure.step.empty() ? "" : figure.step + ". ") + subject(figure);
  if (figure.flow) {
    text += fmt::format(" Each edge bears its sum under the certificate {}.",
                        one_line(leaf_line(figure.agent.table, *figure.flow), 10'000));
  }
  if (!figure.naming || !figure.drawings.empty()) return text;
  return fmt::format("{} Here {}.", text, to_string(*figure.naming));
}

std::string figure_json(const Figure& figure, const std::string& format, const std::string& text,
                        const std::optional<std::string>& file) {
  const bool placed = !figure.placement.gadget.empty();
  const bool walked = figure.kind == FigureKind::walk;
  Json json{{"table", to_string(figure.agent.table)},
            {"endpoints", spelled_or_null(figure.agent.endpoints)},
            {"path", placed ? Json(to_string(figure.placement.gadget)) : Json()},
            {"start", placed ? Json(figure.placement.start) : Json()},
            {"outcome", walked ? Json(to_string(figure.shown.outcome)) : Json()},
            {"moves_made", walked ? Json(figure.shown.moves) : Json()},
            {"sums",
             figure.flow ? Json{{"left", figure.sums.left}, {"right", figure.sums.right}} : Json()},
            {"caption", caption(figure)},
            {"format", format},
            {"file", or_null(file)},
            {"figure", file ? Json() : Json(text)}};
  name_memory(json, figure.agent.table.table_class());
  return json_line(json);
}

}  // namespace dualmem
