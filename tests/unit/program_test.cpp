#include <doctest/doctest.h>

#include <map>
#include <set>

#include "program/lua/load.hpp"
#include "program/tabulate.hpp"
#include "subject/walks.hpp"
#include "support/error.hpp"
#include "trees/families.hpp"
#include "trees/verify.hpp"

namespace dualmem::trees {
namespace {

using program::Call;
using program::Memo;
using program::Program;

Program example(const std::string& name) {
  return program::load_program(DUALMEM_SOURCE_DIR "/examples/agents/" + name + ".lua");
}

template <typename Visit>
void for_each_tree(Node most_nodes, Visit visit) {
  for (Node nodes = 2; nodes <= most_nodes; ++nodes) {
    const AllTrees trees(nodes);
    for (std::uint64_t index = 0; index < trees.size(); ++index) {
      CAPTURE(nodes);
      CAPTURE(index);
      visit(Tree(trees[index]));
    }
  }
}

/// Steps through all memories, like an odometer. False after the last.
bool next_memory(const Program& program, const Tree& tree, ProgramMemory& memory) {
  for (Node node = 0; node < tree.size(); ++node) {
    if (++memory[node] < program.node(tree.degree(node)).codes()) return true;
    memory[node] = 0;
  }
  return false;
}

bool same_moves(const Exploration& built_in, const Exploration& programmed) {
  const auto is_same = [](const Moment& one, const ProgramMoment& other) {
    return one.node == other.node && one.step.move == other.action.port &&
           one.step.token == other.action.token;
  };
  return built_in.ending == programmed.ending && built_in.moves == programmed.moves &&
         built_in.position == programmed.position &&
         std::ranges::equal(built_in.trace, programmed.program_trace, is_same);
}

/// Its walks loop, stop early and explore, and it reads its variables in varying order.
Program erratic(const std::string& model) {
  return program::parse_program("model = { " + model + R"( }
    agent = { s = range(0, 2) }
    function node(degree) return { p = range(1, degree), x = { 0, 1 } } end
    function step(a, v, degree, entry)
      if a.s == 2 and v.x == 1 and degree == 1 then return "stop" end
      if model.token and a.s == 1 then a.token, v.token = v.token, a.token end
      if a.s == 0 then v.x = degree % 2 end
      v.p = (v.p + (entry or a.s)) % degree + 1
      a.s = (a.s + v.p + (model.token and v.token and 1 or 0)) % 3
      return v.p
    end)",
                                "erratic");
}

TEST_CASE("the examples make the moves of the built-in algorithms, on every tree and memory") {
  for (const Profile& each : profiles) {
    Memo memo(example(std::string(each.name)));
    for_each_tree(7, [&](const Tree& tree) {
      bool all_agree = true;
      const auto compare = [&](const RunResult&, const Choices& choices) {
        const TreeMemory memory(choices.memory.begin(), choices.memory.begin() + tree.size());
        ProgramMemory codes(tree.size());
        set_memory(memo.program(), tree, spell_memory(tree, memory), codes);
        const ExploreOptions options{.trace_moments = 100};
        all_agree &= same_moves(explore(each.algorithm, tree, 0, memory, options),
                                explore(memo, tree, 0, codes, options));
      };
      for_each_run(each.algorithm, tree, each.allows_dirty_memory, compare);
      CHECK(all_agree);
    });
  }
}

TEST_CASE("the basic walk leaves by the port after the one that leads back") {
  Memo memo(example("basic-walk"));
  for_each_tree(7, [&](const Tree& tree) {
    const Exploration run =
        explore(memo, tree, 0, ProgramMemory(tree.size()), {.trace_moments = 99});
    CHECK(run.ending == Ending::explored);
    CHECK(run.moves < 2 * (tree.size() - 1));
    for (std::size_t t = 1; t < run.program_trace.size(); ++t) {
      const ProgramMoment& now = run.program_trace[t];
      CHECK(tree.follow(now.node, now.situation.entry) == run.program_trace[t - 1].node);
      CHECK(now.action.port == next_port(now.situation.entry, tree.degree(now.node)));
    }
  });
}

TEST_CASE("the lazy adversary accounts for every memory of a program exactly once") {
  for (const char* model : {"", "token = true", "entry = true"}) {
    Memo memo(erratic(model));
    std::set<Ending> seen;
    for_each_tree(4, [&](const Tree& tree) {
      const auto key = [](const RunResult& run) {
        return std::pair(run.ending, run.ending == Ending::loops ? run.period : run.moves);
      };
      std::map<std::pair<Ending, std::uint64_t>, std::uint64_t> plain;
      auto lazy = plain;
      ProgramMemory memory(tree.size());
      do {
        ++plain[key(explore(memo, tree, 0, memory))];
      } while (next_memory(memo.program(), tree, memory));
      for_each_run(memo, tree, true, false,
                   [&](const RunResult& run, const ProgramChoices& choices) {
                     std::uint64_t memories = 1;
                     for (Node node = 0; node < tree.size(); ++node) {
                       if ((choices.unread[node] & 1U) != 0) memories *= tree.degree(node);
                       if ((choices.unread[node] & 2U) != 0) memories *= 2;
                     }
                     lazy[key(run)] += memories;
                     seen.insert(run.ending);
                   });
      CHECK((plain == lazy));
    });
    CHECK((seen == std::set{Ending::explored, Ending::loops, Ending::stops_early}));
  }
}

TEST_CASE("without its table, a program walks on every path as its table does") {
  const Program program = erratic("");
  const Agent agent = tabulate(program);
  const Agent names = blank_agent(program);
  for (unsigned number = 0; number < 4 * 8 * 8 * 4; ++number) {
    const auto inner = [](unsigned bits) {
      return dualmem::Node{static_cast<Symbol>(bits % 4), static_cast<Side>(bits / 4 % 2)};
    };
    const Gadget path =
        as_path({inner(number % 2), inner(number / 4), inner(number / 32), inner(number / 2 % 2)});
    const Placement placement{path, number / 256};
    const Walk expected = walk(agent, placement);
    const Walk found = walk_tableless({names, program}, placement).walk;
    CAPTURE(number);
    CHECK(found.outcome == expected.outcome);
    CHECK(found.cycle_length == expected.cycle_length);
    CHECK((found.moves == expected.moves || found.outcome == Outcome::loops));
  }
}

TEST_CASE("AllPaths lists the trees of degree 2, each once") {
  const auto shape = [](const Tree& tree) {
    const Rooting rooting = root_at(tree, 0);
    std::vector<std::pair<Port, Node>> ports;
    ports.reserve(tree.size());
    for (const Node node : rooting.order) {
      ports.emplace_back(rooting.parent_port[node], rooting.subtree_size[node]);
    }
    return ports;
  };
  std::multiset<std::vector<std::pair<Port, Node>>> expected;
  auto listed = expected;
  for_each_tree(7, [&](const Tree& tree) {
    for (Node node = 0; node < tree.size(); ++node) {
      if (tree.degree(node) > 2) return;
    }
    expected.insert(shape(tree));
  });
  for (Node nodes = 2; nodes <= 7; ++nodes) {
    const AllPaths paths(nodes);
    for (std::uint64_t i = 0; i < paths.size(); ++i) listed.insert(shape(Tree(paths[i])));
  }
  CHECK((listed == expected));
}

Program from_cpp(std::function<program::Value(Call&)> step) {
  const auto node = [](Port degree) {
    program::Variable last{"last", {}};
    for (std::int64_t port = 1; port <= degree; ++port) last.values.emplace_back(port);
    return std::vector{last};
  };
  return Program({.name = "mine", .node = node, .step = std::move(step)});
}

TEST_CASE("a step function in C++ gives the same table, and gets the same checks") {
  const Program rotor = from_cpp([](Call& call) {
    const std::int64_t port = std::get<std::int64_t>(call.v.get("last"));
    call.v.set("last", port % call.degree + 1);
    return port;
  });
  CHECK(tabulate(rotor).table == tabulate(example("rotor")).table);
  const auto compile = [](std::function<program::Value(Call&)> step) {
    static_cast<void>(tabulate(from_cpp(std::move(step))));
  };
  CHECK_THROWS_WITH_AS(compile([](Call&) { return 2; }),
                       "mine: step returns 2; it must return a port from 1 to 1, or \"stop\" "
                       "(with v.last=1 degree=1)",
                       InputError);
  CHECK_THROWS_WITH_AS(compile([](Call& call) { return call.v.set("last", "1"), 1; }),
                       "mine: v.last is set to \"1\"; the values of last are 1 "
                       "(with v.last=1 degree=1)",
                       InputError);
}

TEST_CASE("a call that fails, or that hides 2.0 for 2, leaves no trace") {
  const Program program = program::parse_program(R"(
    local two = 2
    function step(a, v, degree)
      if degree == 3 then two = 3; error("no") end
      local port = tostring(two) == "2" and 1 or 2
      two = two + 0.0
      return port
    end)",
                                                 "hidden");
  CHECK_THROWS_AS(static_cast<void>(program.step({.degree = 3})), InputError);
  CHECK(program.step({.degree = 2}).port == 1);
  CHECK(program.step({.degree = 2}).port == 1);
}

}  // namespace
}  // namespace dualmem::trees
