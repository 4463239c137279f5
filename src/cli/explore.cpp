#include "trees/explore.hpp"

#include <fmt/format.h>

#include <memory>

#include "cli/console.hpp"
#include "cli/walk_output.hpp"
#include "present/text/trees/run.hpp"
#include "support/bytes.hpp"
#include "support/error.hpp"
#include "trees/families.hpp"
#include "trees/profile.hpp"
#include "trees/read/readers.hpp"

namespace dualmem::cli {
namespace {

struct Arguments {
  std::optional<std::string> file;
  std::string algorithm;
  std::optional<std::string> start;
  std::uint64_t seed = 0;
  std::optional<std::string> memory;
  std::optional<std::string> settings;
  bool shuffle = false;
  std::optional<std::uint64_t> trace;
  std::optional<std::string> family;
  std::optional<std::uint64_t> nodes;
  trees::ReadOptions read;
  std::uint64_t move_limit = trees::default_tree_move_limit;
};

template <typename Action>
auto for_option(std::string_view option, const trees::ReadTree& input, Action action) {
  try {
    return action();
  } catch (const InputError& error) {
    const std::string place = input.line == 0 ? "" : fmt::format(", tree of line {}", input.line);
    throw InputError(fmt::format("{}{}: {}", option, place, error.what()));
  }
}

ExitCode explore_tree(const Arguments& arguments, const trees::ReadTree& input, bool json) {
  const trees::Tree& tree = input.tree;
  const trees::Algorithm algorithm = trees::parse_algorithm(arguments.algorithm);
  const trees::Node start = for_option(
      "--start", input, [&] { return arguments.start ? tree.node_named(*arguments.start) : 0; });

  std::string kind =
      arguments.memory.value_or(profile(algorithm).allows_dirty_memory ? "dirty" : "clean");
  if (kind == "worst" && !profile(algorithm).allows_dirty_memory) kind = "clean";
  trees::TreeMemory memory = kind == "dirty"   ? dirty_memory(tree, arguments.seed)
                             : kind == "worst" ? worst_memory(algorithm, tree, start)
                                               : clean_memory(tree);
  if (arguments.settings) {
    for_option("--set", input, [&] { set_memory(tree, *arguments.settings, memory); });
    kind = "preset";
  }

  const trees::Exploration run = [&] {
    ProgressLine progress("nodes visited");
    return explore(
        algorithm, tree, start, memory,
        {arguments.move_limit, arguments.trace ? *arguments.trace + 1 : 0, progress.callback()});
  }();
  const TreeRunReport report{algorithm, tree, start, kind, input.line, run};
  print(json ? tree_run_json(report) : tree_run_text(report));
  if (run.ending == trees::Ending::unfinished) return ExitCode::incomplete;
  const bool is_correct =
      run.ending == trees::Ending::explored && run.moves <= move_bound(algorithm, tree.size());
  return is_correct ? ExitCode::proved : ExitCode::rejected;
}

ExitCode run(Arguments arguments, bool json) {
  if (arguments.file.has_value() == arguments.family.has_value()) {
    throw InputError("give either a FILE (- for standard input) or --family with --nodes");
  }
  if (arguments.family.has_value() != arguments.nodes.has_value()) {
    throw InputError("--family and --nodes go together");
  }
  if (arguments.shuffle) arguments.read.port_seed = arguments.seed;
  if (arguments.family) {
    const auto nodes = static_cast<trees::Node>(*arguments.nodes);
    const trees::Tree tree(trees::generate_tree(*arguments.family, nodes, arguments.seed),
                           arguments.read.port_seed);
    return explore_tree(arguments, {tree}, json);
  }
  const std::string name = name_of_input(*arguments.file);
  ExitCode worst = ExitCode::proved;
  arguments.read.note = [&](const std::string& text) { note(name + ": " + text); };
  read_trees(read_bytes(*arguments.file, trees::max_tree_file_bytes), name, arguments.read,
             [&](const trees::ReadTree& input) {
               const ExitCode code = explore_tree(arguments, input, json);
               if (code != ExitCode::proved && worst != ExitCode::rejected) worst = code;
             });
  return worst;
}

const Registration registration([] {
  const auto arguments = std::make_shared<Arguments>();
  return Command{
      "explore",
      "Explore a tree with clean memory, a token or the rotor-router",
      "nauty-gentreeg 12 | dualmem explore - --algorithm token --memory worst",
      {{"FILE", &arguments->file,
        "An edge list, CSV, Newick, GraphML, DOT, graph6 or sparse6; - for standard input"},
       {.name = "--algorithm",
        .value = &arguments->algorithm,
        .help = "Algorithm 1, Algorithm 2 or the rotor-router",
        .required = true,
        .choices = trees::algorithm_names()},
       {"--start", &arguments->start, "The start node's name; by default the first node"},
       {"--seed", &arguments->seed, "Seeds dirty memory, --shuffle and the random family"},
       {.name = "--memory",
        .value = &arguments->memory,
        .help = "What the nodes hold at first; by default clean for cleanmem, otherwise dirty",
        .choices = {"clean", "dirty", "worst"}},
       {"--set", &arguments->settings, "Then set single fields, as in 1.last=2,1.parent=null"},
       {"--shuffle", &arguments->shuffle, "Number the ports at random, not in the file's order"},
       {.name = "--trace",
        .value = &arguments->trace,
        .help = "List the moments from 0 to this one",
        .most = 100'000},
       {.name = "--family",
        .value = &arguments->family,
        .help = "Generate a tree instead of reading one",
        .choices = trees::family_names()},
       {.name = "--nodes",
        .value = &arguments->nodes,
        .help = "The size of the generated tree",
        .least = 1,
        .most = trees::max_tree_nodes},
       {.name = "--format",
        .value = &arguments->read.format,
        .help = "The format of FILE; graph6 takes sparse6 too",
        .choices = {trees::format_names.begin(), trees::format_names.end()}},
       {"--columns", &arguments->read.columns,
        "The columns with an edge's ends: two headers, or positions from 1, as in 2,3"},
       {"--skip-lines", &arguments->read.skip_lines,
        "Lines before the tree or its first edge; by default a title and a header are detected"},
       move_limit_option(arguments->move_limit)},
      [arguments](bool json) { return run(*arguments, json); }};
});

}  // namespace
}  // namespace dualmem::cli
