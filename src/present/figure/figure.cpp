#include "present/figure/figure.hpp"

#include <fmt/format.h>

#include "certificate/spelling.hpp"
#include "model/notation.hpp"
#include "paper/document/notation.hpp"
#include "present/text/json.hpp"
#include "present/text/walk/walk_text.hpp"

namespace dualmem {
namespace {

std::string subject(const Figure& figure) {
  const std::string table = to_string(figure.agent);
  if (!figure.drawings.empty()) {
    std::vector<std::string> gadgets;
    gadgets.reserve(figure.drawings.size());
    for (const paper::Drawing& drawing : figure.drawings)
      gadgets.push_back(to_string(drawing.nodes));
    return fmt::format("The gadget {}.", fmt::join(gadgets, " and the gadget "));
  }
  if (figure.kind == FigureKind::table) {
    return fmt::format(
        "The table {}: an arrow leads to the next state and the symbol written, and bears the "
        "port.",
        table);
  }
  const std::string place =
      fmt::format("{} {} from node {}", figure.agent.endpoints ? "path" : "gadget",
                  to_string(figure.placement.gadget), figure.placement.start);
  return figure.kind == FigureKind::gadget
             ? fmt::format("The {}, for the table {}.", place, table)
             : fmt::format("On the {}, {} {}.", place, table, describe(figure.shown));
}

}  // namespace

std::string caption(const Figure& figure) {
  std::string text = (figure.step.empty() ? "" : figure.step + ". ") + subject(figure);
  if (figure.flow) {
    text += fmt::format(" Each edge bears its sum under the certificate {}.",
                        leaf_line(figure.agent.table, *figure.flow));
  }
  if (!figure.naming || !figure.drawings.empty()) return text;
  return fmt::format("{} Here {}.", text, to_string(*figure.naming));
}

std::string figure_json(const Figure& figure, const std::string& format, const std::string& text,
                        const std::optional<std::string>& file) {
  const bool placed = !figure.placement.gadget.empty();
  const bool walked = figure.kind == FigureKind::walk;
  Json json{
      {"table", to_string(figure.agent.table)},
      {"endpoints", figure.agent.endpoints ? Json(to_string(*figure.agent.endpoints)) : Json()},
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
