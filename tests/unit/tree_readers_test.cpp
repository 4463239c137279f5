#include <doctest/doctest.h>
#include <fmt/format.h>

#include <random>

#include "support/error.hpp"
#include "trees/read/readers.hpp"

namespace {

using namespace dualmem;
using namespace dualmem::trees;
using dualmem::trees::Node;
using dualmem::trees::Port;

/// Every node with its neighbours in the order of its ports, or else the message.
std::string read(std::string_view text, const ReadOptions& options = {}) {
  std::string result;
  try {
    read_trees(std::string(text), "f", options, [&](const ReadTree& input) {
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

std::string notes_on(std::string_view text) {
  std::string notes;
  read(text, {.note = [&](const std::string& note) { notes += note + "\n"; }});
  return notes;
}

void check_notes(std::string_view text, std::string_view words) {
  const std::string notes = notes_on(text);
  CAPTURE(notes);
  CHECK(notes.find(words) != std::string::npos);
}

void check_says(std::string_view text, std::string_view words) {
  const std::string message = read(text);
  CAPTURE(text);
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
      "b|c\nb|a\n",
      "from|to|km\nb|c|1,5\nb|a|2,5\n",
      "b|c|1 # far, though\nb|a|2 # near, too\n",
      "```csv\nfrom,to\nb,c\nb,a\n```\n",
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
      "source,source_kind,target,target_kind\nb,x,c,y\nb,x,a,z\n",
      "source_kind,target_kind,source,target\nx,y,b,c\nx,z,b,a\n",
      "Source ID,Source Name,Target ID,Target Name\nb,B,c,same\nb,B,a,same\n",
      "from_name,to_name,from_id,to_id\nb,c,1,2\nb,a,1,3\n",
      "from_stop,to_stop,from_time,to_time\nb,c,1,2\nb,a,3,4\n",
      "from,to,source\nb,c,web\nb,a,web\n",
      "id,node1,node2\n1,b,c\n2,b,a\n",
      ",x,y\n0,b,c\n1,b,a\n",
      "#,from,to\n1,b,c\n2,b,a\n",
      "\"from\" \"to\"\n\"1\" \"b\" \"c\"\n\"4\" \"b\" \"a\"\n",
      "\"V1\" \"V2\"\n\"1\" \"b\" \"c\"\n\"2\" \"b\" \"a\"\n",
      "source target\nb c 1\nb a 1\n",
      "id,title,parentId\nb,B,\nc,C,b\na,A,b\n",
      "id,name,parent\n1,b,NULL\n2,c,b\n3,a,b\n",
      "id,parent_id,child_count\nb,-1,2\nc,b,0\na,b,0\nTotal,3,2\n,,\n",
      "code\tparent_code\nb\tNA\nc\tb\na\tb\n",
      "from,to,text\nb,c,\"one\n\n# \"\"two\"\",x\"\nb,a,three\n",
      "from,to\n# b,x\nb,c\n# a,c\nb,a\n",
      "b,c,1 # one\nb,a,2 # two\n",
      "id,parent_id\nb,b\nc,b\na,b\n",
      "parent,child\nb,c\nb,b\nb,a\n",
      "b b\nc b\na b\n",
      "id,parent,name\nb,-,B\nc,b,C\na,b,A\n",
      "\"from\",\"to\"\n\"b\",\"c\"\n\"b\",\"a\"\n#\"b\",\"a\"\n",
      "b c\nc b\na b\nb a\n",
      "b c\n#\nb a\n",
      "3\nb c\nb a\n",
      "3 2 1\nb c\nb a\n",
      "weight,u,v\n1,b,c\n2,b,a\n",
      "u,type,v\nb,x,c\nb,x,a\n",
      ",Unnamed: 0,u,v\n0,0,b,c\n1,1,b,a\n",
      "V1 V2\nb c\nb a\n",
      "\"x\" \"y\"\n\"2\" \"b\" \"c\"\n\"4\" \"b\" \"a\"\n",
      "shelf_id,name,parent_id\nb,B,\nc,C,b\na,A,b\nSubtotal,,3\n",
      "shelfId,title,parentShelfId\nb,B,\nc,C,b\na,A,b\n",
      "ids,labels,parents\nb,B,\nc,C,b\na,A,b\n",
      "(c,a)b",
      "# Newick\n(c,a)b;\n",
      " 2 1\n\n(c,a)b;\n",
      "(c:0.\n5,a:1e\n-3)\nb\n;\n",
      "[&R] (c:1e-2[&x={1,2}],\n 'a' : 2)b:0;\n",
      "graph { b -- c, a }",
      "graph { b c a b -- { a c } }",
      "graph { b -- { c, \"\" + \"a\" } };",
      "digraph { b -> c -> b -> a -> b }",
      "graph { b subgraph s { c } b -- subgraph s { a } }",
      std::string(
          "<x:graphml xmlns:x='n'><x:graph><x:node id='b'><z:node xmlns:z='z' id='z'/></x:node>"
          "<node id='c'/><x:node id='a'/><x:edge source='b' target='c'/>"
          "<x:edge source='b' target='a'/></x:graph></x:graphml>"),
      graphml(
          "<node id='group'><y:Undeclared/><graph><node id='b'><graph><node id='c'/></graph></node>"
          "<edge source='b' target='c'/></graph></node><edge source='b' target='a'/><node "
          "id='a'/>"),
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
  CHECK(read("index,a,1\nindex,b,2\n") == "index:ab a:index b:index ");
  CHECK(read("V1 V2\n") == "V1:V2 V2:V1 ");
  CHECK(read("parent child\nchild x\n") == "parent:child child:parentx x:child ");
  check_says("a b\nc d\n", "forest");
  check_says("z\na b\n", "forest");
  check_says("node1 node2\nnode3 node4\n", "forest");
  check_says("Von;Nach\na;b\n", "--skip-lines 1");
  CHECK(read("Von;Nach\na;b\n", {.skip_lines = 1}) == "a:b b:a ");
}

TEST_CASE("a root's missing parent is no node, unless it has a row") {
  for (const std::string word : {"", "NULL", "NA", "-1", "nan", "None", "\\N"}) {
    CHECK(read("id,parent\n1," + word + "\n2,1\n") == "1:2 2:1 ");
    check_says(fmt::format("id,parent\n1,{0}\n2,1\n3,{0}\n", word), "forest of 2");
  }
  check_says("3\n1 -1\n2 1\n3 -1\n", "--format parents");
  check_says("1,NA\n2,1.0\n3,2.0\n", "--format parents");
  CHECK(read("1,NA\n2,1.0\n3,2.0\n", {"parents"}) == "1:2 2:13 3:2 ");
  CHECK(read("id,parent\nW,\nNA,W\nUS,NA\n") == "W:NA NA:WUS US:NA ");
}

TEST_CASE("two spellings of a name are one node") {
  CHECK(read("id,parent\n7,\n8,7.0\n9,8.0\n") == "7:8 8:79 9:8 ");
  CHECK(read("id,parent\n1,\n1.0,1\n1.1,1.0\n") == "1:1.0 1.0:11.1 1.1:1.0 ");
  CHECK(read("e\u0301,a\n\u00e9,b\n") == "\u00e9:ab a:\u00e9 b:\u00e9 ");
  check_says("e\u0301,a\n\u00e9,a\n", "listed twice");
  CHECK(read("07 7\n7 -7\n") == "07:7 7:07-7 -7:7 ");
}

TEST_CASE("names in CSV may hold # and %") {
  CHECK(read("from,to\n#a,r\n%b,r\n") == "#a:r r:#a%b %b:r ");
  CHECK(read("id,parent\n#a,\nb,#a\n") == "#a:b b:#a ");
  CHECK(read("tag,from,to\nx,a,b\n#y,b,c\n") == "a:b b:ac c:b ");
  CHECK(read("r,#a\n#a,b\n") == "r:#a #a:rb b:#a ");
  CHECK(read("from,to\nr,Room # 1\nr,Room # 2\n") == "r:Room # 1Room # 2 Room # 1:r Room # 2:r ");
  CHECK(read("from,to\nBug #1,r\nBug #2,r\n") == "Bug #1:r r:Bug #1Bug #2 Bug #2:r ");
  CHECK(read("r #a {}\n#a b {}\n") == "r:#a #a:rb b:#a ");
}

TEST_CASE("no guess cuts a name at #") {
  CHECK(read("parent,child\nr,Lot # 7\nLot # 7,b\nr,c\n") ==
        "r:Lot # 7c Lot # 7:rb b:Lot # 7 c:r ");
  for (const char* separator : {",", ";", "\t", "|"}) {
    CHECK(read(fmt::format("Old lot # 1{0}r\nOld pen # 2{0}r\n", separator)) ==
          "Old lot # 1:r r:Old lot # 1Old pen # 2 Old pen # 2:r ");
  }
  CHECK(read("r,Lot # 7\nr,b\n") == "r:Lot # 7b Lot # 7:r b:r ");
  CHECK(read("parent child\nr a\nr #b\n") == "r:a#b a:r #b:r ");
  check_says("Old lot # x,r\nOld pen # y,r\n", "ambiguous");
  check_says("a b\nb c # see x,y\n", "ambiguous");
  check_says("a,Lot # 7\nb,Lot # 8\n", "forest");
  CHECK(read("a,Lot # 7\nb,Lot # 8\n", {"edges"}) == "a:Lot Lot:ab b:Lot ");
  check_says("parent,child\nr,Lot\nLot # x,b\n", "forest");
}

TEST_CASE("a comment may follow a row, where whole names give no tree") {
  for (const char* text : {"a,b # one\nb,c\n", "a\tb # one\nb\tc # two\n", "a;b # one; two\nb;c\n",
                           "a|b # one\nb|c\n", "a b # w,x\nb c # y,z\n", "3\na,b # one\nb,c\n",
                           "id,parent # x\na,\"\" # root\nb,a # x\nc,b # x\n"}) {
    CAPTURE(text);
    CHECK(read(text) == "a:b b:ac c:b ");
    check_notes(text, "comments skipped");
  }
  CHECK(read("u,v\n0,1 # one\n1,2\n") == "0:1 1:02 2:1 ");
  CHECK(read("r,a # one\nr,b\n") == "r:a # oneb a # one:r b:r ");
  check_says("id,parent\na, # root\nb,a\n", "ambiguous");
  const char* text = "id,parent\na,NULL # root\nb,a\nc,b\n";
  check_says(text, R"(--format edges if " # " starts a comment, or --format csv)");
  CHECK(read(text, {"edges"}) == "a:b b:ac c:b ");
}

TEST_CASE("no guess splits a name, or makes a node of a separator") {
  CHECK(read(R"("Ng, A" "Wu, B")") == "Ng, A:Wu, B Wu, B:Ng, A ");
  CHECK(read("\"Lot # 1\" b 2,5\n\"Lot # 1\" c 1,5\n") == "Lot # 1:bc b:Lot # 1 c:Lot # 1 ");
  check_says("'Le Mans' Tours\n'Le Puy' Lyon\n", "line 1: a separator cuts a name");
  check_says("arc(a,b).\narc(a,c).\n", "line 1: a separator cuts a name");
  CHECK(read("sad (,r\n", {"csv"}) == "sad (:r r:sad ( ");
  for (const char* sign : {"|", "||", "::", ";", "<-", "│"}) {
    const std::string text = fmt::format("7\t{0}\t7\t{0}\tx\n8\t{0}\t7\t{0}\ty\n", sign);
    check_says(text, "is no node; pass --columns 1,3");
    CHECK(read(text, {.columns = "1,3"}) == "7:8 8:7 ");
  }
}

TEST_CASE("only a root may be its own parent") {
  CHECK(read("id,parent\n1,1\n") == "1: ");
  CHECK(read("id,parent\n1,1.0\n2,1.0\n") == "1:2 2:1 ");
  CHECK(read("parent,child\n1.0,1\n1.0,2\n") == "1.0:12 1:1.0 2:1.0 ");
  check_says("id,parent\n1,\n2,1\n2,2\n", "\"2\" has a self-loop");
  check_says("id,parent\n1,1\n2,1\n3,3\n", "\"3\" has a self-loop");
  check_says("from,to\na,a\na,b\n", "\"a\" has a self-loop");
  check_says("2 1\n1 1\n", "--format parents");
  CHECK(read("2 1\n1 1\n", {"parents"}) == "2:1 1:2 ");
}

TEST_CASE("where two readings differ, the message has the flag for each") {
  const auto check_both = [](const char* text, const char* one, const char* other) {
    for (const char* words : {"ambiguous", one, other}) check_says(text, words);
  };
  const char* text = "3 2\n0 1\n1 2\n";
  check_both(text, "--skip-lines 1", "--format edges");
  CHECK(read(text, {.skip_lines = 1}) == "0:1 1:02 2:1 ");
  CHECK(read(text, {"edges"}) == "3:2 2:31 0:1 1:02 ");
  CHECK(read("2 1\n3 1\n") == "2:1 1:23 3:1 ");
  CHECK(read("3 4\n0 2\n1 3\n0 1\n") == "3:41 4:3 0:21 2:0 1:30 ");
  check_both("child,parent\nA,0\nB,A\n", "--format edges", "--format parents");
  CHECK(read("parent,child\n0,A\nA,B\n") == "0:A A:0B B:A ");
  check_both("code,parent_code\n1,0\n2,1\n", "--format edges", "--format parents");
  CHECK(read("src_ip,dst_ip\n1,0\n") == "1:0 0:1 ");
  check_both("4 2\n0 1\n1 2\n", "--skip-lines 1", "--format edges");
  check_both(text = "a;b;c\nb;d;e\n", "--format edges", "--format adjacency");
  CHECK(read(text, {"adjacency"}) == "a:bc b:ade c:a d:b e:b ");
  check_both(text = "0 1 2\n", "--format edges", "--format parent-array");
  CHECK(read(text, {"parent-array"}) == "1:2 2:13 3:2 ");
  check_both("1 2 3 2\n", "--format edges", "--format parent-array");
  CHECK(read("1,-1,1\n", {"parent-array"}) == "0:1 1:02 2:1 ");
  check_both(text = "0 -1\n1 0\n", "--format edges", "--format parents");
  CHECK(read(text, {"parents"}) == "0:1 1:0 ");
  CHECK(read(text, {"edges"}) == "0:-11 -1:0 1:0 ");
  check_both(text = "id,parent\n1,0\n2,1\n", "--format edges", "--format parents");
  CHECK(read(text, {"parents"}) == "1:2 2:1 ");
  CHECK(read(text, {"edges"}) == read("child,parent\n1,0\n2,1\n"));
  check_both(text = "#a,b\nb,c\n", "--format edges", "--format csv");
  CHECK(read(text, {"csv"}) == "#a:b b:#ac c:b ");
  CHECK(read(text, {"edges"}) == "b:c c:b ");
  check_both(text = "0,r,a\n1,r,b\n", "--columns 1,2", "--columns 2,3");
  CHECK(read(text, {.columns = "2,3"}) == "r:ab a:r b:r ");
  check_both("a in r\nb in a\n", "--columns 1,2", "--columns 1,3");
  check_both("from,to\nr,a\n#x,y\n", "--format edges", "--format csv");
  check_both("id,parent\n1,\n2,1\n# 3,1\n", "--format edges", "--format csv");
  check_both("r,a,b\na,b,c\n", "--format edges", "--format adjacency");
  check_both("from,to\nr,a,b\na,c,d\n", "--format edges", "--skip-lines 1 --format adjacency");
  check_both("from,to,parent,child\na,b,a,b\nb,c,a,c\n", "--columns 1,2", "--columns 3,4");
}

TEST_CASE("weights and labels are not taken for an adjacency list") {
  for (const char* text :
       {"0 1 5\n1 2 5\n", "0 1 10\n1 2 20\n", "0 1 .5\n1 2 .7\n", "0 1 x\n1 2 y\n"}) {
    CHECK(read(text) == "0:1 1:02 2:1 ");
  }
  CHECK(read("b r left\nc r right\n") == "b:r r:bc c:r ");
  check_says("0 1 2\n1 0\n2 0\n", "--format adjacency");
  check_says("a b c\nb c\n", "--format adjacency");
}

TEST_CASE("--columns takes headers or positions") {
  const char* text = "Staff\nage,Worker,boss\n50,a,\n30,b,a\n";
  CHECK(read(text, {.columns = "worker,boss"}) == "a:b b:a ");
  CHECK(read(text, {.skip_lines = 2, .columns = "3,2"}) == "a:b b:a ");
  for (const char* wrong : {"worker,chief", "worker", "0,1", "2,2", "1,2,3", ""}) {
    CHECK(read(text, {.columns = wrong}).starts_with("error f: --columns"));
  }
}

TEST_CASE("whatever is skipped or assumed gets a note") {
  CHECK(notes_on("a b\nb c\n").empty());
  check_notes("% x\na b # y\n", "comments skipped: 2, to line 2");
  check_notes("# x\nBg\n", "comments skipped: 1, to line 1");
  check_notes("a b {}\n#tag a {}\n", "comments skipped: 1, to line 2");
  check_notes("# x\nfrom,to\na,b\n", "comments skipped: 1, to line 1");
  check_notes("2 1\n(a,b);\n", "Newick starts on line 2");
  check_notes("id,parent\n1,1\n2,1\n", "its own parent");
  check_notes("w,from,to\n1,a,b\n", "only columns 2 and 3");
  check_notes("id,parent\n1,NA\n2,1\n", "\"NA\" is read as no parent");
  check_notes("id,parent\n1,\n2,1\nTOTAL,1\n", "line 4: a Total row is skipped");
  check_notes("2\n0 1\n", "the edges start after line 1");
  check_notes("a b\nb a\n", "both directions");
  check_notes("\xE9 a\n", "Windows-1252");
  CHECK(read(graphml("<node id='g'><graph/></node><node id='a'/>")) == "a: ");
  check_notes(graphml("<node id='g'><graph><node id='a'/></graph></node>"), "groups");
}

TEST_CASE("code pages") {
  CHECK(read("\x80,\xE9\n") == "€:é é:€ ");
  CHECK(read("\x81,\xE9\n") == "\u0081:é é:\u0081 ");
  CHECK(read("<?xml version='1.0' encoding='iso-8859-2'?>" + graphml("<node id='\xB3'/>")) ==
        "ł: ");
  check_says("é,a\na,\xF4\x90\x80\x80\n", "line 2: the text is not UTF-8");
  CHECK(read("\xF8\xA8\xA9\xAA\xAB\n") == "ø¨©ª«: ");
  CHECK(read("\U0010FFFF\n") == "\U0010FFFF: ");
  check_says("é,a\na,\xE9\n", "line 2: the text is not UTF-8");
}

TEST_CASE("Newick has unnamed nodes, several trees and any depth") {
  CHECK(read("((a,b)9,(,'x''y')9);") == "#0:99#4 9:#0ab a:9 b:9 9#4:#0#5x'y #5:9#4 x'y:9#4 ");
  CHECK(read("(a)the root") == "the root:a a:the root ");
  CHECK(read("(a)b;\n(c)d;\n") == "b:a a:b d:c c:d ");
  CHECK(read(repeat("(", 200'000) + "a" + repeat(")", 200'000)).ends_with(" a:#199999 "));
}

TEST_CASE("Newick may be wrapped at any width") {
  const std::string text = "(('red fox':0.25,wolf:1e-2)dogs:1.5[a note],lynx:3)root;";
  for (std::size_t width = 1; width < text.size(); ++width) {
    std::string wrapped;
    for (std::size_t at = 0; at < text.size(); at += width)
      wrapped += text.substr(at, width) + "\n";
    CAPTURE(wrapped);
    CHECK(read(wrapped) == read(text));
  }
  check_says("(\n  fox\n  wolf\n);", "needs , or )");
  check_says("(a)b c\nb d\n", "needs , or )");
}

TEST_CASE("Newick's decimal commas and hybrids are refused, and their like is read") {
  for (const char* text : {"(a:0,5,b:1,5);", "(a:1,5E-3,b);", "(a:2,5[x],b);", "((a,b)0,95,c);"}) {
    check_says(text, "decimal comma");
  }
  CHECK(read("(a:1,2[x]:1,'3',b:0.5,4)r;") == "r:a23b4 a:r 2:r 3:r b:r 4:r ");
  CHECK(read("((1,2)4,3)r;") == "r:43 4:r12 1:4 2:4 3:r ");
  for (const char* text : {"((a)x#H1,(#H1,b));", "((#LGT2:1,b),(a)x#LGT2);", "((a)x#1,(#1,b));"}) {
    check_says(text, "network");
  }
  CHECK(read("(bee#1,ant#1,c#H1)r;") == "r:bee#1ant#1c#H1 bee#1:r ant#1:r c#H1:r ");
  CHECK(read("((a #1)#1,(b)#1)r;").starts_with("r:"));
}

TEST_CASE("Newick is never read as an edge list") {
  for (const char* text : {"7(('a b',('c \nd',e)),f)[1];", "t = ((a,b),c)", "t\t((a,b),c)",
                           "((a,b),c) 0.5", "My tree\n((a,b),\nc);"}) {
    check_says(text, "Newick with other text");
  }
  CHECK(read("My tree\n(a)b;\n", {.skip_lines = 1}) == "b:a a:b ");
  CHECK(read("a (1),b (2)\n") == "a (1):b (2) b (2):a (1) ");
  CHECK(read("2\n(0, 0) (0, 1)\n") == "(0, 0):(0, 1) (0, 1):(0, 0) ");
}

TEST_CASE("an entity in GraphML must be defined in the file") {
  const std::string body = graphml("<node id='caf&eacute;'/>");
  check_says("<?xml version='1.0' standalone='no'\n?>\n<!DOCTYPE graphml SYSTEM 'g.dtd'>" + body,
             "line 3: the XML is cut short or faulty: undefined entity");
  CHECK(read("<!DOCTYPE graphml SYSTEM 'g.dtd' [<!ENTITY eacute '&#233;'>]>" + body) == "café: ");
}

TEST_CASE("a chain in DOT may be longer than Graphviz's stack") {
  std::string chain = "graph { 0";
  std::string list;
  for (int node = 1; node < 6000; ++node) {
    chain += " -- " + std::to_string(node) + ":n";
    list += std::to_string(node - 1) + " " + std::to_string(node) + "\n";
  }
  CHECK(read(chain + " [label=\"" + std::string(50'000, 'x') + "\"] }") == read(list));
}

TEST_CASE("formats that are not read are named") {
  check_says("\x1F\x8B\x08\x08\xB5", "gzip");
  check_says("Creator \"x\"\ngraph\n[\n node [ id 1 ]\n]\n", "GML");
  check_says("%%MatrixMarket matrix coordinate pattern general\n2 2 1\n2 1\n", "Matrix Market");
  check_says("7 Root\n8 Leaf\n#\n7 8 label\n", "TGF");
  check_says("7 Root\n8 Leaf\n# \n7 8\n", "TGF");
  check_says("first((a,b),c);\n", "Newick with other text");
  check_says("\"((a,b),c);\"\n", "Newick with other text");
  check_says("#NEXUS\nbegin trees;\n", "NEXUS");
  check_says("% x\n*Vertices 2\n*Edges\n1 2\n", "Pajek");
  check_says("c x\np edge 2 1\ne 1 2\n", "DIMACS");
  check_says("<gexf><graph/></gexf>", "gexf");
}

TEST_CASE("one node is a tree in every format") {
  for (const std::string& text : {std::string("0\n"), std::string("@"), std::string(":@\n"),
                                  std::string("graph { 0 }"), graphml("<node id='0'/>")}) {
    CHECK(read(text) == "0: ");
  }
}

TEST_CASE("what is not a tree is named") {
  check_says("a b\nb c\nc a\n", R"(from "c" to "a" closes a cycle)");
  check_says("a b\nb a\nb c\n", "listed twice");
  check_says("a b\nb a\na b\nb a\n", "listed twice");
  check_says("graph { a -- b -- a }", "listed twice");
  check_says("a b\nb a\nc d\nd c\n", "forest of 2");
  check_says("a b\nb c\nc a\nd e\n", "closes a cycle");
  check_says("d e\na b\nb c\nc a\n", "closes a cycle");
  check_says("a b\na b\nc d\n", "listed twice");
  check_says("graph { subgraph s { a } a -- b; c -- subgraph s { b } }", "closes a cycle");
  check_says("from,to\nr,#a\n#a,b\nb,r\n", "closes a cycle");
  check_says("from_id,from_name,to_id,to_name\n1,A,2,B\n3,A,4,C\n", "forest of 2");
  check_says("(a#H1,(b,a#H1));", "network");
  check_says("a b\nb b\n", "\"b\" has a self-loop");
  check_says("strict graph { a -- b -- b }", "\"b\" has a self-loop");
  check_says("graph { a -- b; c }", R"("a" is not connected to "c")");
  check_says("# nothing\n", "empty");
  check_says("graph {}", "empty");
  CHECK(read("0 1\nsep=,\n", {"parent-array", 1}) == "error f: no line holds a tree");
  check_says("source,target\n", "empty");
  check_says("Bg\nBw\n", "f, line 2: the edge");
}

TEST_CASE("what cannot be read is named") {
  check_says("a,b\n\"b,c\nc,d\n", "f, line 2: a quote is not closed");
  check_says("a,b\nb,\n", "line 2: \"b\" stands alone");
  check_says("a,b\n#N/A,b\n", "line 2: \"#N/A\" is a spreadsheet's error");
  check_says("New York Boston {}\n", "cuts a name");
  check_says("a : b\nb : c\n", "\":\" is no node");
  check_says("a -> b\n", "\"->\" is no node");
  check_says("{\"nodes\": []}", "JSON");
  check_says("a,b,\"x\nb,c,y\nc,d,\"z\"\n", "line 1: a quote is not closed");
  check_says("((a,b),c", "ends before its last )");
  check_says("(a,b));", "needs ; before");
  check_says("(a,b);\n\n(a:1 b:2);", "line 3: Newick needs , or )");
  check_says("(a,b);\nc", "follows the Newick tree");
  check_says("(a[,b);", "comment");
  check_says("('a,b);", "quote");
  check_says("Bg\nE?\n", "needs 3 characters");
  check_says("&B?_\n", "digraph6");
  check_says("graph {\n a -- b", "line 2: the file ends");
  check_says("graph {\n/*\n*/ a [x=\"\n\"] a -> b }", "syntax error in line 4 near '->'");
  check_says("graph { 1a -- b }", "splits into two tokens");
  check_says("graph { a }\ngraph { b }", "line 2: the file holds several graphs");
  check_says("<graphml><graph/><graph/></graphml>", "several graphs");
  check_says("<?xml version='1.0'?>\n<svg/>", "line 2: this XML is not GraphML");
  check_says("<graphml><graph><node id='a'/>", "cut short");
  check_says(graphml("<node id='a'/><edge source='a' target='b'/>"), "no <node>");
  check_says("<!DOCTYPE graphml [<!ENTITY more SYSTEM 'more.xml'>]>" + graphml("&more;"),
             "external entities");
  check_says(graphml("<hyperedge/>"), "\"hyperedge\" is not read");
}

TEST_CASE("small inputs cannot demand much") {
  check_says(":~~~~~~~~", "limit f, line 1: more than the limit");
  check_says(":~~??~~~~", "forest");
  check_says("graph " + repeat("{", 100'000), "limit f: more than the limit of 100");
  check_says("<graphml>" + repeat("<a>", 100'000), "limit f: more than the limit of 100");
  std::string group = "{";
  for (int node = 0; node < 3000; ++node) group += std::to_string(node) + " ";
  check_says("graph {" + group + "} -- " + group + "} }", "self-loop");
  CHECK(read("graph { a -- b }") == "a:b b:a ");
  check_says(graphml(repeat("<edge source='a' target='a'/>", max_markup_items + 2)),
             "limit f: more than");
  check_says("graph {" + std::string(max_markup_bytes, ' ') + "}", "bytes for GraphML");
}

TEST_CASE("damaged input gives a tree or one of our errors") {
  std::vector<std::string> samples = spellings();
  samples.insert(samples.end(), {":DaXb\n:DaWn\n", ">>graph6<<DhC\n"});
  std::mt19937 random(1);
  for (int round = 0; round < 1500; ++round) {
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
    for (const char* format : format_names) CHECK(!read(text, {format}).empty());
  }
}

}  // namespace
