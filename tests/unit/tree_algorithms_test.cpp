#include <doctest/doctest.h>

#include <algorithm>
#include <map>
#include <set>

#include "trees/families.hpp"
#include "trees/verify.hpp"

namespace {

using namespace dualmem::trees;

template <typename Visit>
void for_each_tree(Node most_nodes, Visit visit) {
  for (Node nodes = 1; nodes <= most_nodes; ++nodes) {
    const AllTrees trees(nodes);
    for (std::uint64_t index = 0; index < trees.size(); ++index) {
      CAPTURE(nodes);
      CAPTURE(index);
      visit(Tree(trees[index]));
    }
  }
}

/// Steps through all values of `fields` in all nodes, like an odometer. False after the last.
bool next_memory(const Tree& tree, Fields fields, TreeMemory& memory) {
  const auto turn = [&](Fields field, Port& port, Port first, Port degree) {
    if ((fields & field) == 0) return false;
    port = port >= degree ? first : port + 1;
    return port != first;
  };
  const auto flip = [&](Fields field, bool& flag) {
    if ((fields & field) != 0) flag = !flag;
    return flag;
  };
  for (Node node = 0; node < tree.size(); ++node) {
    NodeMemory& v = memory[node];
    if (turn(last_field, v.last, 1, tree.degree(node)) ||
        turn(parent_field, v.parent, null_port, tree.degree(node)) || flip(root_field, v.root) ||
        flip(visited_field, v.visited)) {
      return true;
    }
  }
  return false;
}

std::uint64_t memories_behind(const Tree& tree, const Choices& choices) {
  std::uint64_t count = 1;
  for (Node node = 0; node < tree.size(); ++node) {
    const Fields unread = choices.unread[node];
    if ((unread & last_field) != 0) count *= std::max<Port>(tree.degree(node), 1);
    if ((unread & parent_field) != 0) count *= tree.degree(node) + 1;
    if ((unread & root_field) != 0) count *= 2;
    if ((unread & visited_field) != 0) count *= 2;
  }
  return count;
}

/// Equal exactly for trees that are the same up to the names of their nodes.
std::string shape(const Tree& tree, Node node, Node parent) {
  std::string text = "(";
  for (Port port = 1; port <= tree.degree(node); ++port) {
    const Node next = tree.follow(node, port);
    text += next == parent ? "^" : shape(tree, next, node);
  }
  return text + ")";
}

TEST_CASE("the enumeration lists C(3n-3, n-1)/(2n-1) trees, all different") {
  std::map<Node, std::set<std::string>> shapes;
  for_each_tree(
      7, [&](const Tree& tree) { CHECK(shapes[tree.size()].insert(shape(tree, 0, 0)).second); });
  for (std::uint64_t n = 1; n <= max_verified_nodes; ++n) {
    std::uint64_t binomial = 1;
    for (std::uint64_t k = 1; k < n; ++k) binomial = binomial * (3 * n - 2 - k) / k;
    CHECK(AllTrees(static_cast<Node>(n)).size() == binomial / (2 * n - 1));
  }
  CHECK(shapes[7].size() == 1428);
}

TEST_CASE("the lazy adversary accounts for every memory exactly once") {
  for (const Profile& each : profiles) {
    for_each_tree(each.algorithm == Algorithm::cleanmem ? 3 : 4, [&](const Tree& tree) {
      // When a loop is noticed may depend on unread fields; that it is a loop may not.
      const auto key = [](Ending ending, std::uint64_t moves) {
        return std::pair(ending, ending == Ending::loops ? 0 : moves);
      };
      std::map<std::pair<Ending, std::uint64_t>, std::uint64_t> plain;
      auto lazy = plain;
      TreeMemory memory = clean_memory(tree);
      do {
        const Exploration run = explore(each.algorithm, tree, 0, memory);
        ++plain[key(run.ending, run.moves)];
      } while (next_memory(tree, each.fields, memory));
      for_each_run(each.algorithm, tree, true, [&](const RunResult& run, const Choices& choices) {
        lazy[key(run.ending, run.moves)] += memories_behind(tree, choices);
      });
      CHECK((plain == lazy));
    });
  }
}

TEST_CASE("worst_memory is as slow as the slowest of all memories") {
  for (const Algorithm algorithm : {Algorithm::token, Algorithm::rotor}) {
    for_each_tree(8, [&](const Tree& tree) {
      std::uint64_t most = 0;
      for_each_run(algorithm, tree, true,
                   [&](const RunResult& run, const Choices&) { most = std::max(most, run.moves); });
      CHECK(explore(algorithm, tree, 0, worst_memory(algorithm, tree, 0)).moves == most);
    });
  }
}

TEST_CASE("the move counts carry over to large trees, from any start") {
  for (const std::string& family : family_names()) {
    if (family == "cycle") continue;
    for (Node seed = 0; seed < 20; ++seed) {
      CAPTURE(family);
      CAPTURE(seed);
      const Tree tree(generate_tree(family, 2 + 17 * seed, seed), seed);
      const Node start = seed * seed % tree.size();
      const std::uint64_t edges = tree.size() - 1;
      const auto moves = [&](Algorithm algorithm, const TreeMemory& memory) {
        const Exploration run = explore(algorithm, tree, start, memory);
        CHECK(run.ending == Ending::explored);
        return run.moves;
      };
      const auto worst = [&](Algorithm algorithm) {
        return moves(algorithm, worst_memory(algorithm, tree, start));
      };
      CHECK(moves(Algorithm::cleanmem, clean_memory(tree)) == 4 * edges);
      CHECK(worst(Algorithm::token) == 6 * edges - std::uint64_t{2} * tree.degree(start));
      CHECK(worst(Algorithm::rotor) <= edges * edges);
      for (const Algorithm algorithm : {Algorithm::token, Algorithm::rotor}) {
        CHECK(moves(algorithm, dirty_memory(tree, seed)) <= worst(algorithm));
      }
    }
  }
}

TEST_CASE("a reported loop repeats a whole configuration") {
  const Verification result = verify({Algorithm::cleanmem, 3, true});
  const auto& loop = result.shortest[static_cast<std::size_t>(Ending::loops)];
  REQUIRE(loop);
  const Tree tree(loop->tree);
  TreeMemory memory = clean_memory(tree);
  set_memory(tree, loop->settings, memory);
  Node node = 0;
  State state = State::initial;
  std::set<std::string> seen;
  while (seen.insert(tree.name(node) + std::string(to_string(state)) + spell_memory(tree, memory))
             .second) {
    const auto step = cleanmem_step(state, memory[node], tree.degree(node));
    REQUIRE(step.move != null_port);
    REQUIRE(step.move <= tree.degree(node));
    memory[node] = step.memory;
    state = step.state;
    node = tree.follow(node, step.move);
  }
  CHECK(seen.size() <= loop->moves);
}

TEST_CASE("dirty parent pointers alone do not mislead Algorithm 1") {
  for_each_tree(6, [](const Tree& tree) {
    TreeMemory memory = clean_memory(tree);
    do {
      CHECK(explore(Algorithm::cleanmem, tree, 0, memory).ending == Ending::explored);
    } while (next_memory(tree, parent_field, memory));
  });
}

TEST_CASE("random trees reach every labelled tree, and shuffled ports every order") {
  std::set<std::set<Edge>> labelled;
  std::set<std::vector<Node>> orders;
  for (std::uint64_t seed = 0; seed < 2000; ++seed) {
    std::set<Edge> edges;
    for (const auto& [a, b] : generate_tree("random", 5, seed).edges)
      edges.insert(std::minmax(a, b));
    labelled.insert(edges);
    const Tree star(generate_tree("star", 4, 0), seed);
    orders.insert({star.follow(0, 1), star.follow(0, 2), star.follow(0, 3)});
  }
  CHECK(labelled.size() == 125);
  CHECK(orders.size() == 6);
}

TEST_CASE("a spelled memory reads back") {
  const Tree tree(generate_tree("random", 30, 1));
  const TreeMemory dirty = dirty_memory(tree, 2);
  TreeMemory memory = clean_memory(tree);
  set_memory(tree, spell_memory(tree, dirty), memory);
  CHECK((memory == dirty));
}

}  // namespace
