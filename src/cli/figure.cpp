#include "present/figure/figure.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <filesystem>
#include <memory>

#include "census/verdicts.hpp"
#include "cli/console.hpp"
#include "cli/table_input.hpp"
#include "cli/walk_output.hpp"
#include "model/notation.hpp"
#include "present/text/paper/words.hpp"
#include "search/adversaries/witness.hpp"
#include "support/error.hpp"
#include "support/file_output.hpp"
#include "support/text_input.hpp"

namespace dualmem::cli {
namespace {

struct Arguments {
  std::optional<std::string> kind;
  std::string table;
  std::optional<std::string> endpoints;
  std::optional<std::string> memory;
  std::optional<std::string> step;
  std::optional<std::string> path;
  std::optional<std::uint64_t> start;
  std::optional<std::uint64_t> nodes;
  std::optional<std::uint64_t> moves;
  std::optional<std::string> labels;
  std::optional<std::string> shade;
  std::optional<std::string> format;
  std::optional<std::string> width;
  std::optional<std::string> out;
  bool as_printed = false;
  bool with_table = false;
  bool no_legend = false;
  bool standalone = false;
};

bool draws_walk(const Arguments& arguments) {
  return arguments.kind == "walk" || arguments.kind == "flow";
}

void refuse_idle_options(const Arguments& arguments) {
  const bool names_gadget = arguments.path || arguments.nodes || arguments.start;
  if (!arguments.step && arguments.table.empty()) {
    throw InputError("name what to draw and a table, as in `figure walk X`, or give --step");
  }
  if (arguments.step &&
      (names_gadget || arguments.endpoints || arguments.memory || !arguments.table.empty())) {
    throw InputError(
        "--step brings its own table and gadget; it goes with no TABLE, --endpoints, --memory, "
        "--path, "
        "--start or --nodes");
  }
  if (arguments.as_printed && !arguments.step) throw InputError("--as-printed needs --step");
  if (arguments.kind == "table" && (names_gadget || arguments.with_table)) {
    throw InputError("--path, --start, --nodes and --with-table are for a gadget or a walk");
  }
  if (arguments.kind == "flow" && (arguments.step || arguments.path || arguments.endpoints)) {
    throw InputError("a flow lays its own gadget; it goes with no --step, --path or --endpoints");
  }
  if (!draws_walk(arguments) && arguments.moves) throw InputError("--moves is for a walk");
  if (!draws_walk(arguments) && arguments.shade) throw InputError("--shade is for a walk");
  if (arguments.path && arguments.nodes) throw InputError("give --path or --nodes, not both");
  if (arguments.start && !arguments.path) throw InputError("--start needs --path");
  if (arguments.out == "") throw InputError("--out: name a file, or - for standard output");
}

std::string choose_format(const Arguments& arguments) {
  if (arguments.format) return *arguments.format;
  const std::string ending =
      to_lower(std::filesystem::path(arguments.out.value_or("")).extension().string());
  if (ending.empty()) return arguments.standalone ? "tikz" : "svg";
  if (ending == ".svg") return "svg";
  if (ending == ".tex" || ending == ".tikz") return "tikz";
  if (ending == ".dot" || ending == ".gv") return "dot";
  throw InputError(
      fmt::format("--out: {} is not .svg, .tex, .tikz, .dot or .gv; give --format", quote(ending)));
}

void take_flow(const Arguments& arguments, Figure& figure) {
  const Table& table = figure.agent.table;
  if (figure.agent.legend) figure.agent.endpoints.reset();  // A flow has inner nodes only.
  if (figure.agent.endpoints) throw InputError("a flow is for a table without an endpoint rule");
  figure.flow = flow_of(table);
  if (!figure.flow) {
    throw LimitReached(
        fmt::format("no flow was found for {}; `figure walk` draws any other certificate",
                    short_name(figure.agent)));
  }
  static_cast<void>(accept(table, {*figure.flow}));
  const std::size_t pair = 2 * figure.flow->picks[0].size();
  const std::size_t nodes = arguments.nodes.value_or(std::max<std::size_t>(8, 2 * pair));
  if (nodes < pair) {
    throw InputError(fmt::format("--nodes: one block of this flow on each side needs {}", pair));
  }
  figure.placement = lay_both_sides(table, *figure.flow, nodes / pair, max_detailed_moves + 1);
}

void take_table(const Arguments& arguments, Figure& figure) {
  const Agent& agent = figure.agent =
      read_agent(arguments.table, arguments.endpoints, arguments.memory);
  if (arguments.labels == "paper") {
    if (agent.legend) throw InputError("--labels paper: a program is drawn in its own names");
    if (agent.table.states() > 2 || agent.table.symbols() > 2) {
      throw InputError(
          "--labels paper: a prime tells only two states or two symbols apart, and the table is " +
          to_string(agent.table.table_class()));
    }
    figure.naming = shown_naming({.table = agent.table});
  }
  if (figure.kind == FigureKind::table) return;
  if (arguments.kind == "flow") {
    take_flow(arguments, figure);
  } else if (arguments.path) {
    figure.placement = given_placement(agent, *arguments.path, arguments.start.value_or(0));
  } else {
    constexpr std::uint64_t move_limit = 1'000'000'000;
    figure.placement =
        slow_placement(agent, arguments.nodes, {.move_limit = move_limit}, "name one with --path")
            .placement;
  }
}

/// A step that has no gadget of its own is shown by its table.
void take_step(const std::string& word, const Arguments& arguments, Figure& figure) {
  const auto reading = arguments.as_printed ? paper::Reading::printed : paper::Reading::repaired;
  const paper::Replay replay = paper::replay(paper::paper_proof(), one_bit_verdicts(), reading);
  const std::vector<const paper::StepReplay*> steps = paper::select_steps(replay, word);
  const std::optional<paper::Trial>& trial = steps.front()->in(reading).shown();
  std::vector<std::string> ids;
  for (const paper::StepReplay* step : paper::with_cases(steps)) {
    if (step->cases.empty()) ids.push_back(step->step->id);
  }
  if (ids.size() > 1 || !trial) {
    throw InputError(
        fmt::format("--step: {} has cases; name one of {}", quote(word), fmt::join(ids, ", ")));
  }
  const paper::Step& step = *steps.front()->step;
  const paper::Method& method = step.argument(reading).method;
  figure.step =
      step.title + (step.repair && !arguments.as_printed ? ", as repaired" : ", as printed");
  figure.agent = trial->table;
  if (arguments.labels != "plain") figure.naming = shown_naming(*trial);
  if (figure.kind == FigureKind::gadget && figure.naming) figure.drawings = method_drawings(method);
  if (figure.kind == FigureKind::table || !figure.drawings.empty()) return;
  if (trial->placement && !std::holds_alternative<paper::Unargued>(method) &&
      !only_refers(step.argument(reading))) {
    figure.placement = *trial->placement;
  } else {
    figure.kind = FigureKind::table;
    figure.step += ", has no gadget";
  }
}

void refuse_oversize(const Figure& figure, bool is_dot) {
  const Table& table = figure.agent.table;
  const bool is_large = table.size() > max_figure_entries ||
                        std::max(table.states(), table.symbols()) > max_figure_names;
  if (!is_dot && is_large && (figure.kind == FigureKind::table || figure.with_table)) {
    throw InputError(fmt::format(
        "a table of {} fits no page: the limits are {} entries, and {} states or symbols; "
        "--format dot has none",
        to_string(table.table_class()), max_figure_entries, max_figure_names));
  }
  const std::size_t nodes = figure.placement.gadget.size();
  const bool draws_each_node = figure.kind == FigureKind::gadget ? !is_dot : is_dot || figure.flow;
  const std::size_t most_nodes = draws_each_node ? max_detailed_nodes : max_witness_nodes;
  if (nodes > most_nodes) {
    throw InputError(fmt::format(
        "{} nodes are more than the {} of this figure; a walk in SVG or TikZ may have {}", nodes,
        most_nodes, max_witness_nodes));
  }
  if (draws_each_node && figure.shown.moves > max_detailed_moves) {
    throw LimitReached(
        fmt::format("a flow, or a walk in DOT, has at most {} moves; --moves N draws the first N",
                    max_detailed_moves));
  }
}

Figure choose_figure(const Arguments& arguments, bool is_dot) {
  Figure figure{
      .kind = arguments.kind == "table" ? FigureKind::table : FigureKind::gadget,
      .with_table = arguments.with_table,
      .with_legend = !arguments.no_legend,
      .width = parse_width(arguments.width.value_or(arguments.standalone ? "natural" : "fit"))};
  if (draws_walk(arguments)) figure.kind = FigureKind::walk;
  if (arguments.step) {
    take_step(*arguments.step, arguments, figure);
  } else {
    take_table(arguments, figure);
  }
  refuse_oversize(figure, is_dot);  // Before a long walk, and again once its length is known.
  if (figure.kind == FigureKind::walk) add_walk(figure, arguments.moves, arguments.shade);
  refuse_oversize(figure, is_dot);
  return figure;
}

ExitCode run(const Arguments& arguments, bool json) {
  refuse_idle_options(arguments);
  const std::string format = choose_format(arguments);
  if (arguments.standalone && format != "tikz") throw InputError("--standalone is for TikZ");
  if (arguments.width && format != "tikz") throw InputError("--width is for TikZ");
  const Figure figure = choose_figure(arguments, format == "dot");
  auto* draw = arguments.standalone ? figure_tex : figure_tikz;
  if (format != "tikz") draw = format == "svg" ? figure_svg : figure_dot;
  const std::string text = draw(figure);
  const auto file = arguments.out == "-" ? std::nullopt : arguments.out;
  if (file) write_file(*file, text);
  if (json) {
    print(figure_json(figure, format, text, file));
  } else {
    print(file ? fmt::format("Wrote {}.\n{}\n", *file, caption(figure)) : text);
  }
  return ExitCode::proved;
}

const Registration registration([] {
  const auto arguments = std::make_shared<Arguments>();
  Option table = table_argument(arguments->table);
  table.required = false;
  return Command{
      "figure",
      "Draw a table, a gadget, a walk or a flow in SVG, TikZ or DOT",
      "dualmem figure gadget Q --format tikz",
      {{.name = "KIND",
        .value = &arguments->kind,
        .help = "What to draw; with --step, by default its gadget",
        .choices = {"table", "gadget", "walk", "flow"}},
       table,
       endpoints_option(arguments->endpoints),
       memory_option(arguments->memory),
       {"--step", &arguments->step,
        "Draw a step of the paper's proof, such as fact-4, as repaired"},
       {"--as-printed", &arguments->as_printed, "Draw the step without its repair"},
       {"--path", &arguments->path, "The gadget; by default the one of the table's certificate"},
       {"--start", &arguments->start, "The start node on --path, counted from 0"},
       {"--nodes", &arguments->nodes, "The size of the certificate's gadget", false, 1,
        max_witness_nodes},
       {"--moves", &arguments->moves, "Draw only the first moves of a walk", false, 1,
        default_move_limit},
       {.name = "--shade",
        .value = &arguments->shade,
        .help = "The variable of a program's nodes that shades a walk; by default the first",
        .placeholder = "NAME"},
       {"--with-table", &arguments->with_table, "Draw the table beside the gadget or the walk"},
       {.name = "--labels",
        .value = &arguments->labels,
        .help = "Write A, 0 and 1, or as the paper does a, v' and p; for a step, by default paper",
        .choices = {"plain", "paper"}},
       {"--no-legend", &arguments->no_legend, "Leave out the lines that explain the picture"},
       {.name = "--format",
        .value = &arguments->format,
        .help = "By default what the ending of --out says, or else svg",
        .choices = {"svg", "tikz", "dot"}},
       {.name = "--width",
        .value = &arguments->width,
        .help = "Of the TikZ: 8cm, 0.5textwidth or natural; by default no wider than the line",
        .placeholder = "LENGTH"},
       {"--standalone", &arguments->standalone, "Wrap the TikZ in a document for pdflatex"},
       {"--out", &arguments->out, "The file to write, instead of standard output"}},
      [arguments](bool json) { return run(*arguments, json); }};
});

}  // namespace
}  // namespace dualmem::cli
