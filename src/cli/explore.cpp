#include "trees/explore.hpp"

#include <fmt/format.h>

#include <memory>

#include "cli/console.hpp"
#include "cli/explorer_input.hpp"
#include "cli/walk_output.hpp"
#include "present/text/trees/run.hpp"
#include "support/bytes.hpp"
#include "support/error.hpp"
#include "trees/families.hpp"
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
  bool any_graph = false;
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

/// Runs the one algorithm on tree after tree.
class Runner {
 public:
  Runner(const Arguments& arguments, bool json)
      : arguments_(arguments),
        json_(json),
        algorithm_(read_explorer(arguments.algorithm)),
        kind_(arguments.memory.value_or(algorithm_.allows_dirty_memory() ? "dirty" : "clean")) {
    if (kind_ == "worst" && !algorithm_.allows_dirty_memory()) kind_ = "clean";
    if (algorithm_.program() != nullptr) memo_.emplace(*algorithm_.program());
  }

  ExitCode explore_tree(const trees::ReadTree& input) {
    const trees::Tree& tree = input.tree;
    const trees::Node start = for_option("--start", input, [&] {
      return arguments_.start ? tree.node_named(*arguments_.start) : 0;
    });
    if (kind_ == "worst" && (memo_ || tree.has_cycle())) {
      throw InputError(
          "--memory worst is known for the built-in algorithms on trees only; dualmem trees "
          "searches for a program's");
    }
    const trees::Exploration run = memo_ ? run_program(input, start) : run_built_in(input, start);
    const std::string kind = arguments_.settings ? "preset" : kind_;
    const TreeRunReport report{algorithm_, tree, start, kind, input.line, run};
    print(json_ ? tree_run_json(report) : tree_run_text(report));
    if (run.ending == trees::Ending::unfinished) return ExitCode::incomplete;
    const bool is_correct = run.ending == trees::Ending::explored &&
                            run.moves <= algorithm_.move_bound(tree).value_or(run.moves);
    return is_correct ? ExitCode::proved : ExitCode::rejected;
  }

 private:
  trees::ExploreOptions options(ProgressLine& progress) const {
    return {arguments_.move_limit, arguments_.trace ? *arguments_.trace + 1 : 0,
            progress.callback()};
  }

  trees::Exploration run_built_in(const trees::ReadTree& input, trees::Node start) const {
    const trees::Tree& tree = input.tree;
    const trees::Algorithm algorithm = algorithm_.built_in()->algorithm;
    trees::TreeMemory memory = kind_ == "dirty"   ? dirty_memory(tree, arguments_.seed)
                               : kind_ == "worst" ? worst_memory(algorithm, tree, start)
                                                  : clean_memory(tree);
    for_option("--set", input, [&] { set_memory(tree, arguments_.settings.value_or(""), memory); });
    ProgressLine progress("nodes visited");
    return explore(algorithm, tree, start, memory, options(progress));
  }

  trees::Exploration run_program(const trees::ReadTree& input, trees::Node start) {
    const trees::Tree& tree = input.tree;
    const program::Program& program = memo_->program();
    trees::ProgramMemory memory = kind_ == "dirty" ? dirty_memory(program, tree, arguments_.seed)
                                                   : trees::ProgramMemory(tree.size());
    for_option("--set", input,
               [&] { set_memory(program, tree, arguments_.settings.value_or(""), memory); });
    ProgressLine progress("nodes visited");
    return explore(*memo_, tree, start, memory, options(progress));
  }

  const Arguments& arguments_;
  bool json_;
  trees::Explorer algorithm_;
  std::string kind_;
  std::optional<program::Memo> memo_;
};

ExitCode run(Arguments arguments, bool json) {
  if (arguments.file.has_value() == arguments.family.has_value()) {
    throw InputError("give either a FILE (- for standard input) or --family with --nodes");
  }
  if (arguments.family.has_value() != arguments.nodes.has_value()) {
    throw InputError("--family and --nodes go together");
  }
  if (arguments.shuffle) arguments.read.port_seed = arguments.seed;
  if (arguments.any_graph || arguments.family == "cycle") {
    arguments.read.shape = trees::Shape::any_graph;
  }
  Runner runner(arguments, json);
  if (arguments.family) {
    const auto nodes = static_cast<trees::Node>(*arguments.nodes);
    const trees::Tree tree(trees::generate_tree(*arguments.family, nodes, arguments.seed),
                           arguments.read.port_seed, arguments.read.shape);
    return runner.explore_tree({tree});
  }
  const std::string name = name_of_input(*arguments.file);
  ExitCode worst = ExitCode::proved;
  arguments.read.note = [&](const std::string& text) { note(name + ": " + text); };
  read_trees(read_bytes(*arguments.file, trees::max_tree_file_bytes), name, arguments.read,
             [&](const trees::ReadTree& input) {
               const ExitCode code = runner.explore_tree(input);
               if (code != ExitCode::proved && worst != ExitCode::rejected) worst = code;
             });
  return worst;
}

const Registration registration([] {
  const auto arguments = std::make_shared<Arguments>();
  return Command{
      "explore",
      "Explore a tree or a graph with a built-in algorithm or a program",
      "nauty-gentreeg 12 | dualmem explore - --algorithm token --memory worst",
      {{"FILE", &arguments->file,
        "An edge list, CSV, Newick, GraphML, DOT, graph6 or sparse6; - for standard input"},
       {.name = "--algorithm",
        .value = &arguments->algorithm,
        .help = "Algorithm 1, Algorithm 2, the rotor-router or a program",
        .required = true,
        .choices = trees::algorithm_names(),
        .or_program = true},
       {"--start", &arguments->start, "The start node's name; by default the first node"},
       {"--seed", &arguments->seed, "Seeds dirty memory, --shuffle and the random family"},
       {.name = "--memory",
        .value = &arguments->memory,
        .help = "What the nodes hold at first; by default as the algorithm's model says",
        .choices = {"clean", "dirty", "worst"}},
       {"--set", &arguments->settings, "Then set single fields, as in 1.last=2,1.parent=null"},
       {"--any-graph", &arguments->any_graph, "Take any connected graph, not only a tree"},
       {"--shuffle", &arguments->shuffle, "Number the ports at random, not in the file's order"},
       {.name = "--trace",
        .value = &arguments->trace,
        .help = "List the moments from 0 to this one",
        .most = trees::max_traced_moment},
       {.name = "--family",
        .value = &arguments->family,
        .help = "Generate a tree or a cycle instead of reading one",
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
