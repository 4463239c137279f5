#include "present/figure/figure.hpp"

#include "census/verdicts.hpp"
#include "cli/options.hpp"
#include "present/text/paper/words.hpp"
#include "search/adversaries/witness.hpp"

namespace dualmem::cli {
namespace {

void refuse_oversize(const Figure& figure, bool is_dot) {
  const Table& table = figure.agent.table;
  const bool is_large = table.size() > max_figure_entries ||
                        std::max(table.states(), table.symbols()) > max_figure_names;
  if (!is_dot && is_large && (figure.kind == FigureKind::table || figure.with_table)) {
    throw InputError(
        "a table of {} fits no page: the limits are {} entries, and {} states or symbols; "
        "--format dot has none",
        to_string(table.table_class()), max_figure_entries, max_figure_names);
  }
  const std::size_t nodes = figure.placement.gadget.size();
  const bool draws_each_node = figure.kind == FigureKind::gadget ? !is_dot : is_dot || figure.flow;
  const std::size_t most_nodes = draws_each_node ? max_detailed_nodes : max_witness_nodes;
  if (nodes > most_nodes) {
    throw InputError(
        "{} nodes are more than the {} of this figure; a walk in SVG or TikZ may have {}", nodes,
        most_nodes, max_witness_nodes);
  }
  if (draws_each_node && figure.shown.moves > max_detailed_moves) {
    throw LimitReached(
        "a flow, or a walk in DOT, has at most {} moves; --moves N draws the first N",
        max_detailed_moves);
  }
}

struct Draw : Command {
  const Text& kind = add_text("KIND", "What to draw; with --step, by default its gadget",
                              {.choices = {"table", "gadget", "walk", "flow"}});
  const Text& given = add_table(*this, false);
  const Text& endpoints = add_endpoints(*this);
  const Text& memory = add_memory(*this);
  const Text& step_name =
      add_text("--step", "Draw a step of the paper's proof, such as fact-4, as repaired");
  const bool& as_printed = add_flag("--as-printed", "Draw the step without its repair");
  const Text& path =
      add_text("--path", "The gadget; by default the one of the table's certificate");
  const Number& start = add_number("--start", "The start node on --path, counted from 0");
  const Number& size = add_number("--nodes", "The size of the certificate's gadget",
                                  {.least = 1, .most = max_witness_nodes});
  const Number& moves = add_number("--moves", "Draw only the first moves of a walk",
                                   {.least = 1, .most = default_move_limit});
  const Text& shade = add_text(
      "--shade", "The variable of a program's nodes that shades a walk; by default the first",
      {.placeholder = "NAME"});
  const bool& with_table = add_flag("--with-table", "Draw the table beside the gadget or the walk");
  const Text& labels =
      add_text("--labels",
               "Write A, 0 and 1, or as the paper does a, v' and p; for a step, by default paper",
               {.choices = {"plain", "paper"}});
  const bool& no_legend = add_flag("--no-legend", "Leave out the lines that explain the picture");
  const Text& given_format =
      add_text("--format", "By default what the ending of --out says, or else svg",
               {.choices = {"svg", "tikz", "dot"}});
  const Text& width = add_text(
      "--width", "Of the TikZ: 8cm, 0.5textwidth or natural; by default no wider than the line",
      {.placeholder = "LENGTH"});
  const bool& standalone = add_flag("--standalone", "Wrap the TikZ in a document for pdflatex");
  const Text& out = add_text("--out", "The file to write, instead of standard output");

  bool draws_walk() const { return kind == "walk" || kind == "flow"; }

  void refuse_idle_options() const {
    const bool names_gadget = path || size || start;
    if (!step_name && given.value_or("").empty()) {
      throw InputError("name what to draw and a table, as in `figure walk X`, or give --step");
    }
    if (step_name && (names_gadget || endpoints || memory || !given.value_or("").empty())) {
      throw InputError(
          "--step brings its own table and gadget; it goes with no TABLE, --endpoints, --memory, "
          "--path, --start or --nodes");
    }
    if (as_printed && !step_name) throw InputError("--as-printed needs --step");
    if (kind == "table" && (names_gadget || with_table)) {
      throw InputError("--path, --start, --nodes and --with-table are for a gadget or a walk");
    }
    if (kind == "flow" && (step_name || path || endpoints)) {
      throw InputError("a flow lays its own gadget; it goes with no --step, --path or --endpoints");
    }
    if (!draws_walk() && moves) throw InputError("--moves is for a walk");
    if (!draws_walk() && shade) throw InputError("--shade is for a walk");
    if (path && size) throw InputError("give --path or --nodes, not both");
    if (start && !path) throw InputError("--start needs --path");
    if (out == "") throw InputError("--out: name a file, or - for standard output");
  }

  std::string choose_format() const {
    if (given_format) return *given_format;
    const std::string ending = ending_of(out);
    if (ending.empty()) return standalone ? "tikz" : "svg";
    if (ending == ".svg") return "svg";
    if (ending == ".tex" || ending == ".tikz") return "tikz";
    if (ending == ".dot" || ending == ".gv") return "dot";
    throw InputError("--out: {} is not .svg, .tex, .tikz, .dot or .gv; give --format",
                     quote(ending));
  }

  void take_flow(Figure& figure) const {
    const Table& table = figure.agent.table;
    if (figure.agent.legend) figure.agent.endpoints.reset();  // A flow has inner nodes only.
    if (figure.agent.endpoints) throw InputError("a flow is for a table without an endpoint rule");
    figure.flow = flow_of(table);
    if (!figure.flow) {
      throw LimitReached("no flow was found for {}; `figure walk` draws any other certificate",
                         short_name(figure.agent));
    }
    static_cast<void>(accept(table, {*figure.flow}));
    const std::size_t pair = 2 * figure.flow->picks[0].size();
    const std::size_t nodes = size.value_or(std::max<std::size_t>(8, 2 * pair));
    if (nodes < pair) {
      throw InputError("--nodes: one block of this flow on each side needs {}", pair);
    }
    figure.placement = lay_both_sides(table, *figure.flow, nodes / pair, max_detailed_moves + 1);
  }

  Placement slow_placement(const Agent& agent) const {
    constexpr std::uint64_t usual_nodes = 16;
    constexpr SlowestOptions search{.move_limit = 1'000'000'000};
    if (size) require_room_for_endpoints(agent, *size);
    const AgentVerdict verdict = verdict_of(agent);
    const auto laid = certified_placement(verdict, size, search.move_limit, "name one with --path");
    return laid ? *laid
                : SlowestSearch(verdict, search).slowest(size.value_or(usual_nodes)).placement;
  }

  void take_table(Figure& figure) const {
    const Agent& agent = figure.agent = read_agent(*given, endpoints, memory);
    if (labels == "paper") {
      if (agent.legend) throw InputError("--labels paper: a program is drawn in its own names");
      if (agent.table.states() > 2 || agent.table.symbols() > 2) {
        throw InputError(
            "--labels paper: a prime tells only two states or two symbols apart, and the table is "
            "{}",
            to_string(agent.table.table_class()));
      }
      figure.naming = shown_naming({.table = agent.table});
    }
    if (figure.kind == FigureKind::table) return;
    if (kind == "flow") {
      take_flow(figure);
    } else if (path) {
      figure.placement = given_placement(agent, *path, start.value_or(0));
    } else {
      figure.placement = slow_placement(agent);
    }
  }

  /// A step that has no gadget of its own is shown by its table.
  void take_step(const std::string& word, Figure& figure) const {
    const auto reading = as_printed ? paper::Reading::printed : paper::Reading::repaired;
    const paper::Replay replay = paper::replay(paper::paper_proof(), one_bit_verdicts(), reading);
    const std::vector<const paper::StepReplay*> steps = paper::select_steps(replay, word);
    const std::optional<paper::Trial>& trial = steps.front()->in(reading).shown();
    std::vector<std::string> ids;
    for (const paper::StepReplay* step : paper::with_cases(steps)) {
      if (step->cases.empty()) ids.push_back(step->step->id);
    }
    if (ids.size() > 1 || !trial) {
      throw InputError("--step: {} has cases; name one of {}", quote(word), joined(ids, ", "));
    }
    const paper::Step& step = *steps.front()->step;
    const paper::Method& method = step.argument(reading).method;
    figure.step = step.title + (step.repair && !as_printed ? ", as repaired" : ", as printed");
    figure.agent = trial->table;
    if (labels != "plain") figure.naming = shown_naming(*trial);
    if (figure.kind == FigureKind::gadget && figure.naming)
      figure.drawings = method_drawings(method);
    if (figure.kind == FigureKind::table || !figure.drawings.empty()) return;
    if (trial->placement && !std::holds_alternative<paper::Unargued>(method) &&
        !only_refers(step.argument(reading))) {
      figure.placement = *trial->placement;
    } else {
      figure.kind = FigureKind::table;
      figure.step += ", has no gadget";
    }
  }

  Figure choose_figure(bool is_dot) const {
    Figure figure{.kind = kind == "table" ? FigureKind::table : FigureKind::gadget,
                  .with_table = with_table,
                  .with_legend = !no_legend,
                  .width = parse_width(width.value_or(standalone ? "natural" : "fit"))};
    if (draws_walk()) figure.kind = FigureKind::walk;
    if (step_name) {
      take_step(*step_name, figure);
    } else {
      take_table(figure);
    }
    refuse_oversize(figure, is_dot);  // Before a long walk, and again once its length is known.
    if (figure.kind == FigureKind::walk) add_walk(figure, moves, shade);
    refuse_oversize(figure, is_dot);
    return figure;
  }

  ExitCode run() const override {
    refuse_idle_options();
    const std::string format = choose_format();
    if (standalone && format != "tikz") throw InputError("--standalone is for TikZ");
    if (width && format != "tikz") throw InputError("--width is for TikZ");
    const Figure figure = choose_figure(format == "dot");
    auto* draw = standalone ? figure_tex : figure_tikz;
    if (format != "tikz") draw = format == "svg" ? figure_svg : figure_dot;
    const std::string text = draw(figure);
    const auto file = out == "-" ? std::nullopt : out;
    if (file) write_file(*file, text);
    if (json) {
      print(figure_json(figure, format, text, file));
    } else {
      print(file ? fmt::format("Wrote {}.\n{}\n", *file, caption(figure)) : text);
    }
    return ExitCode::proved;
  }
};

Registration<Draw> command("figure", "Draw a table, a gadget, a walk or a flow in SVG, TikZ or DOT",
                           "dualmem figure gadget Q --format tikz");

}  // namespace
}  // namespace dualmem::cli
