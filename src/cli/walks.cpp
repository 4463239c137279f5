// The commands that end in one walk.
#include "cli/options.hpp"
#include "present/figure/mirror.hpp"
#include "present/text/walk/walk_report.hpp"
#include "search/adversaries/witness.hpp"
#include "search/adversaries/worst.hpp"

namespace dualmem::cli {
namespace {

struct WalkCommand : Command {
  const Text& table = add_table(*this);
  const Text& endpoints = add_endpoints(*this);
  const Text& memory = add_memory(*this);

  [[nodiscard]] Subject subject() const { return read_subject(*table, endpoints, memory); }

  [[nodiscard]] ExitCode show(const WalkReport& report) const {
    print(json ? json_line(walk_record(report)) : walk_text(report));
    return report.is_complete() ? ExitCode::proved : ExitCode::incomplete;
  }
};

struct Run : WalkCommand {
  const Text& path =
      add_text("--path", "Per node, its symbol and the side port 0 leads to, or E for an endpoint",
               {.required = true});
  const Number& start = add_number("--start", "The start node, counted from 0", {}, 0);
  const Number& trace =
      add_number("--trace", "Moves to list", {.most = max_trace_moves}, usual_trace_moves);
  const Number& move_limit = add_move_limit(*this, default_move_limit);

  ExitCode run() const override {
    const WalkReport report = run_walk(subject(), {*path, *start, *trace, *move_limit},
                                       ProgressLine("nodes visited").callback());
    return show(report);
  }
};

struct Worst : WalkCommand {
  const Number& nodes =
      add_number("--nodes", "The size of the gadget, or of the path with its endpoints",
                 {.required = true, .least = 1, .most = max_worst_nodes});

  ExitCode run() const override {
    const WalkReport report = worst_walk(subject(), *nodes, ProgressLine("searching").callback());
    return show(report);
  }
};

/// The first rounds are the same whatever the size, and only they are small enough to draw.
void draw_round(const Table& table, std::size_t nodes, const std::string& file) {
  if (!table.table_class().is_small()) {
    throw InputError("--figure has room for tables of at most 16 entries; try dualmem figure walk");
  }
  const MirrorOptions small{.nodes = std::clamp<std::size_t>(nodes, 3, max_mirror_figure_nodes),
                            .wanted_moves = max_mirror_figure_moves,
                            .keep_steps = true};
  write_file(file, mirror_svg(table, mirror_and_cut(table, small).steps));
}

struct BuildAdversary : WalkCommand {
  const Number& nodes =
      add_number("--nodes", "The size of the gadget or path; with --mirror, at most",
                 {.required = true, .least = 1, .most = max_witness_nodes});
  const bool& mirror = add_flag("--mirror", "Build it by mirrors and cuts, without a certificate");
  const bool& search = add_flag("--search", "Try every adversary, and take the slowest walk");
  const Number& seed = add_seed(*this);
  const Number& effort = add_effort(*this);
  const Text& figure =
      add_text("--figure", "With --mirror, draw one mirror and one cut in this SVG");
  const Number& move_limit = add_move_limit(*this, AdversaryRequest().move_limit);

  ExitCode run() const override {
    if (figure && !mirror) {
      throw InputError("--figure needs --mirror; dualmem figure draws the certificate's gadget");
    }
    if (figure && !to_lower(*figure).ends_with(".svg")) {
      throw InputError("--figure: {} does not end in .svg", quote(*figure));
    }
    const WalkReport report =
        adversary_walk(subject(), {*nodes, mirror, search, *seed, *effort, *move_limit},
                       ProgressLine("Mirroring and cutting").callback());
    if (figure) draw_round(report.agent.table, *nodes, *figure);
    return show(report);
  }
};

Registration<Run> run("run", "Walk one gadget or path and show the trace",
                      "dualmem run Q --path 0R0L1R0L --start 0");
Registration<Worst> worst("worst", "Find the exact worst gadget or path of a given size",
                          "dualmem worst X --nodes 10");
Registration<BuildAdversary> adversary("adversary",
                                       "Build a slow gadget or path of a given size, and walk it",
                                       "dualmem adversary X --nodes 100");

}  // namespace
}  // namespace dualmem::cli
