#include <fmt/format.h>

#include <algorithm>
#include <memory>

#include "cli/console.hpp"
#include "cli/table_input.hpp"
#include "cli/walk_output.hpp"
#include "present/figure/mirror.hpp"
#include "search/adversaries/witness.hpp"
#include "support/error.hpp"
#include "support/file_output.hpp"
#include "support/text_input.hpp"

namespace dualmem::cli {
namespace {

struct Arguments {
  std::string table;
  std::optional<std::string> endpoints;
  std::optional<std::string> memory;
  AdversaryRequest request;
  std::optional<std::string> figure;
};

void refuse_idle_options(const Arguments& arguments) {
  if (arguments.figure && !arguments.request.mirror) {
    throw InputError("--figure needs --mirror; dualmem figure draws the certificate's gadget");
  }
  if (arguments.figure && !to_lower(*arguments.figure).ends_with(".svg")) {
    throw InputError(fmt::format("--figure: {} does not end in .svg", quote(*arguments.figure)));
  }
}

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

ExitCode run(const Arguments& arguments, bool json) {
  refuse_idle_options(arguments);
  const Subject subject = read_subject(arguments.table, arguments.endpoints, arguments.memory);
  const WalkReport report =
      adversary_walk(subject, arguments.request, ProgressLine("Mirroring and cutting").callback());
  if (arguments.figure) draw_round(subject.agent.table, arguments.request.nodes, *arguments.figure);
  return print_walk(report, json);
}

const Registration registration([] {
  const auto arguments = std::make_shared<Arguments>();
  return Command{
      "adversary",
      "Build a slow gadget or path of a given size, and walk it",
      "dualmem adversary X --nodes 100",
      {table_argument(arguments->table),
       endpoints_option(arguments->endpoints),
       memory_option(arguments->memory),
       {"--nodes", &arguments->request.nodes,
        "The size of the gadget or path; with --mirror, at most", true, 1, max_witness_nodes},
       {"--mirror", &arguments->request.mirror,
        "Build it by mirrors and cuts, without a certificate"},
       {"--search", &arguments->request.search, "Try every adversary, and take the slowest walk"},
       seed_option(arguments->request.seed),
       effort_option(arguments->request.effort),
       {"--figure", &arguments->figure, "With --mirror, draw one mirror and one cut in this SVG"},
       move_limit_option(arguments->request.move_limit)},
      [arguments](bool json) { return run(*arguments, json); }};
});

}  // namespace
}  // namespace dualmem::cli
