#include <doctest/doctest.h>

#include <random>

#include "support/error.hpp"
#include "trees/read/readers.hpp"

namespace {

using namespace dualmem;
using namespace dualmem::trees;

/// Every node with its neighbours in the order of its ports, or else the message.
std::string read(std::string_view text, const ReadOptions& options = {}) {
  std::string result;
  try {
    read_trees(text, "f", options, [&](const ReadTree& input) {
      const Tree& tree = input.tree;
      for (Node node = 0; node < tree.size(); ++node) {
        result += tree.name(node) + ":";
        for (Port port = 1; port <= tree.degree(node); ++port) {
          result += tree.name(tree.follow(node, port));
        }
        result += " ";
      }
    });
  } catch (const InputError& error) {
    return std::string("error ") + error.what();
  } catch (const LimitReached& error) {
    return std::string("limit ") + error.what();
  }
  return result;
}

void check_says(std::string_view text, std::string_view words) {
  const std::string message = read(text);
  CAPTURE(message);
  CHECK(message.find(words) != std::string::npos);
}

std::string repeat(std::string_view word, std::size_t times) {
  std::string text;
  for (; times > 0; --times) text += word;
  return text;
}

std::string graphml(std::string_view body) {
  return "<graphml><graph edgedefault='directed'>" + std::string(body) + "</graph></graphml>";
}

/// Ways to write the tree in which b has port 1 to c and port 2 to a.
std::vector<std::string> spellings() {
  return {
      "b c\nb a",
      "# a comment, too\n\n  b \t c # why; not\nb a\n",
      "b\tc\nb\ta\n",
      "b c {'w': 1, 'x': 'y;z'}\nb a {'w': 2, 'x': 3}\n",
      "b,c,{'w': 1, 'x': 2}\nb,a,{}\n",
      "b, c, 1.5\nb, a, 2\n,,\n",
      "b;c;1,5\nb;a;2,5\n",
      "sep=;\nb;c\nb;a\n",
      "\"b\",\"c\"\n\"b\",\"a\"\n",
      "Source,Target,Weight\nb,c,1\nb,a,1\n",
      ",source,target\n0,b,c\n1,b,a\n",
      "My tree;;\n;;\nFrom;To;Cost\nb;c;1\nb;a;1\n",
      "My small tree\nb,c\nb,a\n",
      "parent,child\n,b\nb,c\nb,a\n",
      "graph { b -- c; b -- a }",
      "// note\nstrict GRAPH \"g\" { rankdir=LR b -- c -- b; b:n -- a }",
      "graph { node [a=b c=\"]\"] b -- c; b -- a [l=<<i>x</i>>] }",
      "digraph { subgraph cluster { b -> {c a} } /* } */ }",
      graphml("<!-- <node id='x'/> --><node id='b'><data key='k'>1</data></node><node id='c'/>"
              "<node id='&#97;'/><edge source='b' target='c'/><edge source='a' target='b'/>"),
  };
}

TEST_CASE("every spelling gives the same tree and the same ports") {
  for (const std::string& text : spellings()) {
    CAPTURE(text);
    CHECK(read(text) == "b:ca c:b a:b ");
  }
}

TEST_CASE("names are kept as written") {
  CHECK(read("New York,Łódź\n\"a,\"\"b\",Łódź\n") ==
        "New York:Łódź Łódź:New Yorka,\"b a,\"b:Łódź ");
  CHECK(read("graph { Łódź -- \"a b\" }") == "Łódź:a b a b:Łódź ");
  CHECK(read("(0, 0) (0, 1) {}\n") == "(0, 0):(0, 1) (0, 1):(0, 0) ");
  CHECK(read("C# F#\n") == "C#:F# F#:C# ");
}

TEST_CASE("a row is dropped as a heading only on evidence") {
  CHECK(read("A tree\nu v\n0 1\n") == "0:1 1:0 ");
  CHECK(read("parent child\nchild x\n") == "parent:child child:parentx x:child ");
  check_says("a b\nc d\n", "forest");
  check_says("z\na b\n", "forest");
  check_says("node1 node2\nnode3 node4\n", "forest");
  check_says("Von;Nach\na;b\n", "--skip-lines 1");
  CHECK(read("Von;Nach\na;b\n", {.skip_lines = 1}) == "a:b b:a ");
}

TEST_CASE("one node is a tree in every format") {
  for (const std::string& text : {std::string("0\n"), std::string("@"), std::string(":@\n"),
                                  std::string("graph { 0 }"), graphml("<node id='0'/>")}) {
    CHECK(read(text) == "0: ");
  }
}

TEST_CASE("what is not a tree is named") {
  check_says("a b\nb c\nc a\n", R"(from "c" to "a" closes a cycle)");
  check_says("a b\nb a\n", "listed twice");
  check_says("a b\nb b\n", "\"b\" has a self-loop");
  check_says("strict graph { a -- b -- b }", "\"b\" has a self-loop");
  check_says("graph { a -- b; c }", R"("a" is not connected to "c")");
  check_says("# nothing\n", "empty");
  check_says("graph {}", "empty");
  check_says("source,target\n", "empty");
  check_says("Bg\nBw\n", "f, line 2: the edge");
}

TEST_CASE("what cannot be read is named") {
  check_says("a,b\n\"b,c\nc,d\n", "f, line 2: a quote is not closed");
  check_says("a,b\nb,\n", "line 2: \"b\" stands alone");
  check_says("a,b\n#N/A,b\n", "line 2: \"#N/A\" is a spreadsheet's error");
  check_says("New York Boston {}\n", "names hold spaces");
  check_says("a -> b\n", "without \"->\"");
  check_says("{\"nodes\": []}", "JSON");
  check_says("((a,b),c);", "Newick");
  check_says("Bg\nE?\n", "needs 3 characters");
  check_says("&B?_\n", "digraph6");
  check_says("graph {\n a -- b", "line 2: the file ends");
  check_says("graph { a -> b }", "written --");
  check_says("graph { a -- {b -- c} }", "plain list");
  check_says("graph { {a b} -- {c d} }", "plain list");
  check_says("graph { {a b} [] -- {c d} }", "error");
  check_says("graph { a } graph { b }", "not one graph");
  check_says("<?xml?>\n<svg/>", "line 2: this XML is not GraphML");
  check_says("<graphml><graph><node id='a'/>", "the file ends");
  check_says(graphml("<node id='a'/><edge source='a' target='b'/>"), "no <node>");
  check_says(graphml("<node id='a'><graph/></node>"), "nested");
  check_says(graphml("<hyperedge/>"), "hyperedges");
}

TEST_CASE("small inputs cannot demand much") {
  check_says(":~~~~~~~~", "limit f, line 1: more than the limit");
  check_says(":~~??~~~~", "forest");
  check_says("graph " + repeat("{", 100'000), "limit f: braces nest");
  check_says("<graphml>" + repeat("<a>", 100'000), "limit f: elements nest");
  check_says("graph {" + repeat("a--", max_markup_items) + "a}", "limit f: more than");
  check_says(graphml(repeat("<node id='a'/>", max_markup_items + 1)), "limit f: more than");
  check_says("graph {" + std::string(max_markup_bytes, ' ') + "}", "limit f: larger");
}

TEST_CASE("damaged input gives a tree or one of our errors") {
  std::vector<std::string> samples = spellings();
  samples.insert(samples.end(), {":DaXb\n:DaWn\n", ">>graph6<<DhC\n"});
  std::mt19937 random(1);
  for (int round = 0; round < 3000; ++round) {
    std::string text = samples[random() % samples.size()];
    for (auto edits = 1 + random() % 3; edits > 0; --edits) {
      const std::string& other = samples[random() % samples.size()];
      const std::size_t at = random() % (text.size() + 1);
      const std::size_t from = random() % other.size();
      const std::size_t length = random() % 6;
      text.replace(at, random() % 4,
                   round % 4 == 0 ? std::string(1, static_cast<char>(from * 37))
                                  : other.substr(from, length));
    }
    CAPTURE(text);
    for (const std::string& format : format_names()) CHECK(!read(text, {format}).empty());
  }
}

}  // namespace
