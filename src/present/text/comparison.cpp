#include "present/text/comparison.hpp"

#include <algorithm>
#include <boost/algorithm/string/replace.hpp>
#include <utility>

#include "present/text/prose.hpp"
#include "support/escape.hpp"

namespace dualmem {
namespace {

using Row = std::vector<std::string>;

constexpr std::size_t most_columns = 3;

std::string title_of(const Curve& curve) { return one_line(curve.name, 60); }

std::string goal_of(const Curve& curve) {
  return std::string(curve.agent.endpoints ? "to explore" : "to the first endpoint") +
         (curve.agent.table.table_class().is_clean() ? ", clean memory" : "");
}

std::string spell(const Quadratic& polynomial) { return to_string(polynomial, "n", "n²"); }

std::string lower_of(const Curve& curve) {
  return "at least " + spell({*curve.proved.lower}) + " - O(n)";
}

std::string upper_of(const Curve& curve) {
  const Quadratic& bound = *curve.proved.bound;
  // That of a whole algorithm is given for the edges, which are n - 1.
  return "at most " + spell(curve.agent.endpoints ? bound.delayed() : bound);
}

std::string proved_of(const Curve& curve) {
  Row claims;
  if (curve.proved.verdict == Verdict::looping) claims.emplace_back("it can loop");
  if (curve.proved.verdict == Verdict::stops) claims.emplace_back("it can stop early");
  if (curve.proved.lower) claims.push_back(lower_of(curve));
  if (curve.proved.bound) claims.push_back(upper_of(curve));
  return claims.empty() ? "No certificate." : fmt::format("Proved: {}.", joined(claims, ", and "));
}

std::string cell(const Curve& curve, std::size_t index, std::string_view at_least) {
  if (index >= curve.points.size()) return "not searched";
  const SlowWalk& point = curve.points[index];
  const Walk& walk = point.walk;
  if (walk.has_failed()) return to_string(walk.outcome);
  const std::string source =
      walk.is_done() ? std::string(point.adversary) : to_string(walk.outcome);
  if (walk.is_done() && point.is_exact()) return std::to_string(walk.moves);
  return fmt::format("({}) {} {}", source, at_least, walk.moves);
}

/// Tables of a few columns each. The first two rows of each are its head.
std::vector<std::vector<Row>> tables_of(const Comparison& comparison, std::string_view at_least,
                                        std::string (*escape)(std::string_view)) {
  std::vector<std::vector<Row>> tables;
  for (std::size_t i = 0; i < comparison.curves.size(); ++i) {
    const Curve& curve = comparison.curves[i];
    if (i % most_columns == 0) {
      tables.push_back({{""}, {"n"}});
      for (const std::size_t nodes : comparison.sizes)
        tables.back().push_back({std::to_string(nodes)});
    }
    std::vector<Row>& rows = tables.back();
    rows[0].push_back(escape(title_of(curve)));
    rows[1].push_back(goal_of(curve));
    for (std::size_t k = 2; k < rows.size(); ++k) rows[k].push_back(cell(curve, k - 2, at_least));
  }
  return tables;
}

std::string meaning_of_n(const Comparison& comparison) {
  const auto is_whole = [](const Curve& curve) { return curve.agent.endpoints.has_value(); };
  if (std::ranges::all_of(comparison.curves, is_whole)) return "nodes of the path";
  if (std::ranges::none_of(comparison.curves, is_whole)) return "inner nodes";
  return "nodes of the path to explore, or inner nodes to the first endpoint";
}

std::string key_of(const Comparison& comparison) {
  return fmt::format(
      "Moves in the worst case on n {}. A bare number is exact. Any other is the slowest walk "
      "found, by the adversary named.",
      meaning_of_n(comparison));
}

std::string csv_field(const Json& value) {
  if (!value.is_string()) return value.is_null() ? "" : value.dump();
  std::string text = value;
  // Only a file has such a name, which a spreadsheet would take for a formula.
  if (text.find_first_of("=+-@\t\r") == 0) text = "./" + text;
  if (text.find_first_of(",\"\r\n") == std::string::npos) return text;
  return '"' + boost::replace_all_copy(text, "\"", "\"\"") + '"';
}

Json record_of(const Curve& curve, const SlowWalk& point) {
  const Walk& walk = point.walk;
  const std::size_t nodes = point.placement.gadget.size();
  return {{"algorithm", curve.name},
          {"goal", curve.agent.endpoints ? "explore" : "first-endpoint"},
          {"memory", to_string(curve.agent.table.table_class().memory)},
          {"nodes", nodes},
          {"outcome", to_string(walk.outcome)},
          {"moves", walk.is_done() ? Json(walk.moves) : Json()},
          {"moves_made", walk.moves},
          {"exact", point.is_exact() && (walk.is_done() || walk.has_failed())},
          {"adversary", point.adversary},
          {"lower", spelled_or_null(curve.proved.lower)},
          {"upper", spelled_or_null(curve.proved.upper)},
          {"upper_bound", or_null(curve.bound_at(nodes))},
          {"start", point.placement.start},
          {"path", to_string(point.placement.gadget)}};
}

}  // namespace

Json comparison_records(const Comparison& comparison) {
  Json records = Json::array();
  for (const Curve& curve : comparison.curves) {
    for (const SlowWalk& point : curve.points) records.push_back(record_of(curve, point));
  }
  return records;
}

std::string comparison_csv(const Comparison& comparison) {
  Row head;
  const Json blank = record_of({.agent = Table()}, {});
  for (const auto& item : blank.items()) head.push_back(item.key());
  std::string csv = joined(head, ",") + "\n";
  for (const Json& record : comparison_records(comparison)) {
    csv += joined(mapped(record, csv_field), ",") + "\n";
  }
  return csv;
}

std::string comparison_text(const Comparison& comparison) {
  std::string text = paragraph(key_of(comparison)) + "\n";
  for (const auto& rows :
       tables_of(comparison, ">=", [](std::string_view name) { return std::string(name); })) {
    std::vector<std::size_t> widths(rows[0].size());
    for (const Row& row : rows) {
      for (std::size_t i = 0; i < row.size(); ++i) widths[i] = std::max(widths[i], row[i].size());
    }
    for (const Row& row : rows) {
      for (std::size_t i = 0; i < row.size(); ++i)
        text += fmt::format("{:>{}}", row[i], widths[i] + 2);
      text += "\n";
    }
    text += "\n";
  }
  for (const Curve& curve : comparison.curves) {
    text += fmt::format("{}\n    {}\n", title_of(curve), proved_of(curve));
  }
  return text + "\nWith --json or --csv, each point has the --path and --start for dualmem run.\n";
}

std::string comparison_latex(const Comparison& comparison) {
  std::string tex = "% " + key_of(comparison) + "\n";
  for (const auto& rows : tables_of(comparison, "$\\geq$", escape_tex)) {
    tex += fmt::format("\\begin{{tabular}}{{{}}}\n\\hline\n", std::string(rows[0].size(), 'r'));
    for (std::size_t i = 0; i < rows.size(); ++i) {
      tex += fmt::format("{} \\\\{}\n", joined(rows[i], " & "), i == 1 ? " \\hline" : "");
    }
    tex += "\\hline\n\\end{tabular}\n\n";
  }
  return tex;
}

Plot comparison_plot(const Comparison& comparison) {
  using layout::Stroke;
  Plot plot{"The worst case against n",
            "A filled point is exact. A hollow one is the slowest walk found, so a lower bound.",
            "n: " + meaning_of_n(comparison), "moves"};
  for (std::size_t pen = 0; pen < comparison.curves.size(); ++pen) {
    const Curve& curve = comparison.curves[pen];
    const bool has_bound = curve.proved.lower || curve.proved.bound;
    Series found{title_of(curve) + ", " + goal_of(curve), pen,
                 has_bound ? Stroke::none : Stroke::solid};
    bool has_failed = false;
    for (const SlowWalk& point : curve.points) {
      const std::size_t nodes = point.placement.gadget.size();
      if (!point.walk.has_failed()) {
        found.points.push_back({static_cast<double>(nodes), static_cast<double>(point.walk.moves),
                                !point.is_exact() || !point.walk.is_done()});
      } else if (!std::exchange(has_failed, true)) {
        found.label += fmt::format("; {} at n = {}", to_string(point.walk.outcome), nodes);
      }
    }
    plot.series.push_back(found);
    Series upper{.pen = pen, .stroke = Stroke::dashed, .has_markers = false};
    Series lower{.pen = pen, .stroke = Stroke::dotted, .has_markers = false};
    for (std::size_t n = comparison.sizes.front(); has_bound && n <= comparison.sizes.back(); ++n) {
      const auto x = static_cast<double>(n);
      upper.points.push_back({x, static_cast<double>(curve.bound_at(n).value_or(0))});
      lower.points.push_back(
          {x, boost::rational_cast<double>(curve.proved.lower.value_or(0)) * x * x});
    }
    const bool is_tight = curve.proved.lower && curve.proved.lower == curve.proved.upper;
    if (curve.proved.bound) {
      upper.label = "proved: " + upper_of(curve) + (is_tight ? ", which is tight up to O(n)" : "");
      plot.series.push_back(upper);
    }
    if (curve.proved.lower && !is_tight) {
      lower.label = "proved: " + lower_of(curve) + ", of which the first term is drawn";
      plot.series.push_back(lower);
    }
  }
  return plot;
}

}  // namespace dualmem
