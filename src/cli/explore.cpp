#include "cli/options.hpp"
#include "present/text/trees/trees_report.hpp"
#include "support/bytes.hpp"
#include "trees/families.hpp"
#include "trees/read/readers.hpp"

namespace dualmem::cli {
namespace {

template <typename Action>
auto for_option(std::string_view option, const trees::ReadTree& input, Action action) {
  try {
    return action();
  } catch (const InputError& error) {
    const std::string place = input.line == 0 ? "" : fmt::format(", tree of line {}", input.line);
    throw InputError("{}{}: {}", option, place, error.what());
  }
}

struct Explore : Command {
  const Text& file = add_text(
      "FILE", "An edge list, CSV, Newick, GraphML, DOT, graph6 or sparse6; - for standard input");
  const Text& algorithm =
      add_text("--algorithm", "Algorithm 1, Algorithm 2, the rotor-router or a program",
               {.required = true, .choices = trees::algorithm_names(), .or_program = true});
  const Text& start_name = add_text("--start", "The start node's name; by default the first node");
  const Number& seed =
      add_number("--seed", "Seeds dirty memory, --shuffle and the random family", {}, 0);
  const Text& memory =
      add_text("--memory", "What the nodes hold at first; by default as the algorithm's model says",
               {.choices = {"clean", "dirty", "worst"}});
  const Text& settings = add_text("--set", "Then set single fields, as in 1.last=2,1.parent=null");
  const bool& any_graph = add_flag("--any-graph", "Take any connected graph, not only a tree");
  const bool& shuffle =
      add_flag("--shuffle", "Number the ports at random, not in the file's order");
  const Number& trace = add_number("--trace", "List the moments from 0 to this one",
                                   {.most = trees::max_traced_moment});
  const Text& family = add_text("--family", "Generate a tree or a cycle instead of reading one",
                                {.choices = trees::family_names()});
  const Number& nodes = add_number("--nodes", "The size of the generated tree",
                                   {.least = 1, .most = trees::max_tree_nodes});
  const Text& format =
      add_text("--format", "The format of FILE; graph6 takes sparse6 too",
               {.choices = {trees::format_names.begin(), trees::format_names.end()}}, "auto");
  const Text& columns = add_text(
      "--columns", "The columns with an edge's ends: two headers, or positions from 1, as in 2,3");
  const Number& skip_lines = add_number(
      "--skip-lines",
      "Lines before the tree or its first edge; by default a title and a header are detected");
  const Number& move_limit = add_move_limit(*this, trees::default_tree_move_limit);

  /// A program has a `memo`, which serves tree after tree.
  trees::Exploration walk_on(const trees::ReadTree& input, trees::Node start,
                             const trees::Explorer& explorer, std::optional<program::Memo>& memo,
                             const std::string& kind) const {
    const trees::Tree& tree = input.tree;
    if (kind == "worst" && (memo || tree.has_cycle())) {
      throw InputError(
          "--memory worst is known for the built-in algorithms on trees only; dualmem trees "
          "searches for a program's");
    }
    ProgressLine progress("nodes visited");
    const trees::ExploreOptions limits{*move_limit, trace ? *trace + 1 : 0, progress.callback()};
    if (memo) {
      const program::Program& program = memo->program();
      trees::ProgramMemory first =
          kind == "dirty" ? dirty_memory(program, tree, *seed) : trees::ProgramMemory(tree.size());
      for_option("--set", input, [&] { set_memory(program, tree, settings.value_or(""), first); });
      return explore(*memo, tree, start, first, limits);
    }
    const trees::Algorithm built_in = explorer.built_in()->algorithm;
    trees::TreeMemory first = kind == "dirty"   ? dirty_memory(tree, *seed)
                              : kind == "worst" ? worst_memory(built_in, tree, start)
                                                : clean_memory(tree);
    for_option("--set", input, [&] { set_memory(tree, settings.value_or(""), first); });
    return explore(built_in, tree, start, first, limits);
  }

  ExitCode explore_tree(const trees::ReadTree& input, const trees::Explorer& explorer,
                        std::optional<program::Memo>& memo) const {
    const trees::Tree& tree = input.tree;
    const trees::Node start =
        for_option("--start", input, [&] { return start_name ? tree.node_named(*start_name) : 0; });
    std::string kind = memory.value_or(explorer.allows_dirty_memory() ? "dirty" : "clean");
    if (kind == "worst" && !explorer.allows_dirty_memory()) kind = "clean";
    const trees::Exploration result = walk_on(input, start, explorer, memo, kind);
    if (settings) kind = "preset";
    const TreeRunReport report{explorer, tree, start, kind, input.line, result};
    print(json ? tree_run_json(report) : tree_run_text(report));
    if (result.ending == trees::Ending::unfinished) return ExitCode::incomplete;
    const bool is_correct = result.ending == trees::Ending::explored &&
                            result.moves <= explorer.move_bound(tree).value_or(result.moves);
    return is_correct ? ExitCode::proved : ExitCode::rejected;
  }

  ExitCode run() const override {
    if (file.has_value() == family.has_value()) {
      throw InputError("give either a FILE (- for standard input) or --family with --nodes");
    }
    if (family.has_value() != nodes.has_value())
      throw InputError("--family and --nodes go together");
    trees::ReadOptions read{*format, skip_lines, columns};
    if (shuffle) read.port_seed = seed;
    if (any_graph || family == "cycle") read.shape = trees::Shape::any_graph;
    const trees::Explorer explorer = read_explorer(*algorithm);
    std::optional<program::Memo> memo;
    if (explorer.program() != nullptr) memo.emplace(*explorer.program());
    if (family) {
      trees::Tree tree(trees::generate_tree(*family, *nodes, *seed), read.port_seed, read.shape);
      return explore_tree({std::move(tree)}, explorer, memo);
    }
    const std::string source = name_of_input(*file);
    ExitCode worst = ExitCode::proved;
    read.note = [&](const std::string& text) { note(source + ": " + text); };
    read_trees(read_bytes(*file, trees::max_tree_file_bytes), source, read, [&](const auto& input) {
      const ExitCode code = explore_tree(input, explorer, memo);
      if (code != ExitCode::proved && worst != ExitCode::rejected) worst = code;
    });
    return worst;
  }
};

Registration<Explore> command(
    "explore", "Explore a tree or a graph with a built-in algorithm or a program",
    "nauty-gentreeg 12 | dualmem explore - --algorithm token --memory worst");

}  // namespace
}  // namespace dualmem::cli
