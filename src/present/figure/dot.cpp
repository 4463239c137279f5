// The same things as graphs, whose layout is left to Graphviz.
#include <array>

#include "present/figure/labels.hpp"
#include "support/escape.hpp"

namespace dualmem {
namespace {

/// A further line of a label, unless it is empty.
std::string below(const std::string& name) { return name.empty() ? "" : "\\n" + escape_dot(name); }

std::string table_graph(const Figure& figure, bool of_endpoints) {
  const std::vector<LabelledEntry> boxes = label_entries(figure, of_endpoints);
  const unsigned symbols = figure.agent.table.symbols();
  std::string dot;
  for (unsigned i = 0; i < boxes.size(); ++i) {
    const Node node{static_cast<Symbol>(i % symbols), Side::left, of_endpoints};
    const std::string text = boxes[i].text + (of_endpoints ? "\\nend" : "") +
                             below(own_name(figure, static_cast<State>(i / symbols))) +
                             below(own_name(figure, node));
    dot +=
        fmt::format("  {} [shape={}{}];\n", boxes[i].name, figure.agent.legend ? "box" : "square",
                    text == boxes[i].name ? "" : ", label=\"" + text + "\"");
  }
  for (const LabelledEntry& box : boxes) {
    if (!box.target) continue;
    dot +=
        fmt::format("  {} -> {} [label=\" {} \"];\n", box.name, boxes[*box.target].name, box.port);
  }
  return dot;
}

std::string gadget_graph(const Figure& figure, const LabelledGadget& nodes) {
  std::string dot = "  rankdir=LR;\n";
  std::string arcs;
  for (std::size_t i = 0; i < nodes.size(); ++i) {
    const auto& [name, symbol, left, right, starts] = nodes[i];
    if (symbol.empty()) {
      dot += fmt::format("  {} [shape=none, label=\"\", width=0.1];\n", name);
      continue;
    }
    const std::string own =
        figure.agent.legend ? own_name(figure, figure.placement.gadget[i - 1]) : "";
    const std::string state = starts + below(own_name(figure, State{0}));
    dot += fmt::format("  {} [label=\"{}{}\", shape={}];\n", name, symbol, below(own),
                       starts.empty() ? "circle" : "doublecircle, xlabel=\"" + state + "\"");
    // An arc to the left is given backwards, so that the nodes keep their order.
    if (!left.empty()) {
      arcs += fmt::format("  {} -> {} [label=\"{}\", dir=back];\n", nodes[i - 1].name, name, left);
    }
    if (!right.empty()) {
      arcs += fmt::format("  {} -> {} [label=\"{}\"];\n", name, nodes[i + 1].name, right);
    }
  }
  return dot + arcs;
}

/// A dotted line beside each edge between blocks bears the sum.
std::string sums_graph(const LabelledGadget& nodes, const FlowSums& sums, std::size_t block) {
  const std::size_t middle = nodes.size() / 2;
  std::string dot;
  const auto add = [&](std::size_t node, std::string_view name, std::int64_t sum) {
    dot += fmt::format("  {} -> {} [label=\"{} {}\", dir=none, style=dotted];\n",
                       nodes[node - 1].name, nodes[node].name, name, sum);
  };
  for (std::size_t edge = 0; edge < sums.left.size(); ++edge) {
    add(middle - edge * block, edge == 0 ? "left sum" : "sum", sums.left[edge]);
    add(middle + edge * block, edge == 0 ? "right sum" : "sum", sums.right[edge]);
  }
  return dot;
}

/// The symbols, with the agent's state before the one that it reads, as in a text trace.
std::string spell(const Figure& figure, const Configuration& now) {
  std::string text;
  const std::size_t width = figure.agent.is_plain() ? (figure.naming ? 2 : 1) : 3;
  const auto size = static_cast<std::int64_t>(now.gadget.size());
  for (std::int64_t i = -1; i <= size; ++i) {
    const bool is_node = i >= 0 && i < size;
    text += fmt::format(
        "{1:<{0}}{2:<{0}}", width, i == now.position ? state_label(figure, now.state) : "",
        is_node ? symbol_label(figure, now.gadget[static_cast<std::size_t>(i)].symbol) : "");
  }
  if (!now.on_gadget()) return text;
  return text + below(own_name(figure, now.state)) + below(own_name(figure, now.node()));
}

/// The entry that the agent reads: `B01`, or `(a',v,p')`.
std::string entry_read(const Figure& figure, const std::vector<LabelledEntry>& boxes,
                       const Configuration& now) {
  const LabelledEntry& box = boxes[figure.agent.table.index(now.state, now.node().symbol)];
  const std::string& next = boxes.at(box.target.value_or(boxes.size())).text;
  return figure.naming ? fmt::format("({}{}{})", next, box.port.empty() ? "" : ",", box.port)
                       : next + box.port;
}

std::string walk_graph(const Figure& figure) {
  const Walk& shown = figure.shown;
  const std::vector<Configuration>& walked = figure.trace;
  const bool loops = shown.outcome == Outcome::loops;
  std::string dot = "  ranksep=0.15;\n";
  for (std::size_t time = 0; time < walked.size() - (loops ? 1 : 0); ++time) {
    dot += fmt::format("  t{} [shape=box, height=0.3, fontname=Courier, label=\"{}\"];\n", time,
                       spell(figure, walked[time]));
  }
  const std::array boxes{label_entries(figure, false), label_entries(figure, true)};
  for (std::size_t time = 0; time < shown.moves; ++time) {
    const bool closes = loops && time + 1 == shown.moves;
    dot += fmt::format(
        "  t{} -> t{} [label=\" {}\"];\n", time, time + 1 - (closes ? shown.cycle_length : 0),
        entry_read(figure, boxes[walked[time].node().is_endpoint ? 1 : 0], walked[time]));
  }
  return dot;
}

}  // namespace

std::string figure_dot(const Figure& figure) {
  std::string dot = "// " + caption(figure) + "\ndigraph figure {\n";
  if (figure.kind == FigureKind::table || figure.with_table) {
    dot += table_graph(figure, false);
    if (figure.agent.endpoints) dot += table_graph(figure, true);
  }
  if (figure.kind == FigureKind::gadget) {
    for (const LabelledGadget& gadget : label_gadgets(figure)) dot += gadget_graph(figure, gadget);
  }
  if (figure.flow) {
    const LabelledGadget nodes = label_gadgets(figure).front();
    dot +=
        gadget_graph(figure, nodes) + sums_graph(nodes, figure.sums, figure.flow->picks[0].size());
  } else if (figure.kind == FigureKind::walk) {
    dot += walk_graph(figure);
  }
  return dot + "}\n";
}

}  // namespace dualmem
