// DOT, through Boost.Graph. Boost's parser takes only ASCII names and comma-separated attributes,
// sorts nodes by name, drops a strict graph's self-loops, and can be made to recurse or allocate
// without bound. So it is given an outline: no comments or attributes, bounded groups, and each
// name replaced by a number of fixed width that sorts in the order of first mention.
#include <fmt/format.h>

#include <boost/graph/graphviz.hpp>
#include <map>
#include <set>

#include "trees/read/dot_tokens.hpp"
#include "trees/read/names.hpp"
#include "trees/read/readers.hpp"

namespace dualmem::trees {
namespace {

struct Outline {
  std::string text;
  NameTable names;
  bool is_strict = false;
  bool is_directed = false;
};

/// Braces. As an edge's end a group must be a plain list of nodes, opposite a single node.
struct Group {
  bool follows_edge = false;
  bool is_plain = true;
};

class Outliner {
 public:
  explicit Outliner(std::string_view text) : tokens_(text) {}

  Outline run() && {
    for (DotToken token = tokens_.next(); !token.is_end(); token = tokens_.next()) {
      if (token.is("[")) {
        skip_attributes();
      } else if (token.is("strict") && outline_.text.empty()) {
        outline_.is_strict = true;
      } else if (token.is("subgraph")) {
        add(skip_subgraph_name());
      } else {
        add(token);
      }
    }
    if (!groups_.empty()) tokens_.fail("the file ends before the graph's closing brace");
    return std::move(outline_);
  }

 private:
  void skip_attributes() {
    for (DotToken token = tokens_.next(); !token.is("]"); token = tokens_.next()) {
      if (token.is_end()) tokens_.fail("the file ends inside a list of attributes");
    }
    outline_.text += "[] ";
  }

  /// Returns the opening brace. A name could be used again, to stand for any number of nodes.
  DotToken skip_subgraph_name() {
    DotToken token = tokens_.next();
    if (token.is_name) token = tokens_.next();
    if (!token.is("{")) tokens_.fail("a subgraph needs its braces");
    return token;
  }

  void add(const DotToken& token) {
    if (token.is_name || token.is("{")) require_markup_items(++items_);
    const bool is_edge = token.is("--") || token.is("->");
    if (is_edge) {
      if (token.is("->") != outline_.is_directed) {
        tokens_.fail("a graph's edges are written --, and a digraph's ->");
      }
      if (just_closed_ && (just_closed_->follows_edge || !just_closed_->is_plain)) fail_group();
      if (!groups_.empty()) groups_.back().is_plain = false;
    }
    const bool follows_group = just_closed_.has_value();
    just_closed_.reset();
    if (token.is("digraph")) outline_.is_directed = true;
    if (token.is("{")) open_group();
    if (token.is("}")) close_group();
    outline_.text += token.is_name ? fmt::format("n{:08} ", outline_.names.number(token.text))
                                   : token.text + " ";
    after_edge_ = is_edge;
    after_group_edge_ = is_edge && follows_group;
  }

  void open_group() {
    if (after_group_edge_) fail_group();
    if (!groups_.empty()) {
      groups_.back().is_plain = false;
      outline_.text += "subgraph ";  // Boost 1.74 does not take bare braces.
    }
    groups_.push_back({.follows_edge = after_edge_});
    if (groups_.size() > max_markup_depth) {
      throw LimitReached(fmt::format("braces nest deeper than the limit of {}", max_markup_depth));
    }
  }

  void close_group() {
    if (groups_.empty()) tokens_.fail("this brace closes nothing");
    just_closed_ = groups_.back();
    groups_.pop_back();
    if (just_closed_->follows_edge && !just_closed_->is_plain) fail_group();
  }

  [[noreturn]] void fail_group() const {
    tokens_.fail("an edge may join one node to a plain list, as in a -- {b c}, but not subgraphs");
  }

  DotTokens tokens_;
  Outline outline_;
  std::vector<Group> groups_;
  std::optional<Group> just_closed_;
  std::size_t items_ = 0;
  bool after_edge_ = false;
  bool after_group_edge_ = false;
};

/// The interface through which boost::read_graphviz fills a graph.
struct Collector final : boost::detail::graph::mutate_graph {
  using Text = const std::string&;
  using DotEdge = const boost::detail::graph::edge_t&;

  explicit Collector(Outline outline)
      : names(std::move(outline.names).release()),
        is_strict(outline.is_strict),
        has_arrows(outline.is_directed) {}

  [[nodiscard]] bool is_directed() const override { return has_arrows; }
  void do_add_vertex(Text id) override {
    nodes[id] = list.nodes++;
    list.names.push_back(names.at(std::stoul(id.substr(1))));
  }
  void do_add_edge(DotEdge /*edge*/, Text from, Text to) override {
    Edge edge{nodes.at(from), nodes.at(to)};
    const Edge key = has_arrows ? edge : Edge(std::minmax(edge.first, edge.second));
    if (!is_strict || edges.insert(key).second) list.edges.push_back(edge);
  }
  void set_node_property(Text /*key*/, Text /*node*/, Text /*value*/) override {}
  void set_edge_property(Text /*key*/, DotEdge /*edge*/, Text /*value*/) override {}
  void set_graph_property(Text /*key*/, Text /*value*/) override {}
  void finish_building_graph() override {}

  std::vector<std::string> names;
  bool is_strict;  ///< A strict graph merges repeated edges.
  bool has_arrows;
  std::map<std::string, Node> nodes;
  std::set<Edge> edges;
  EdgeList list;
};

}  // namespace

EdgeList parse_dot(std::string_view text) {
  require_markup_size(text);
  Outline outline = Outliner(text).run();
  const std::string source = std::move(outline.text);
  Collector collector(std::move(outline));
  try {
    boost::detail::graph::read_graphviz_new(source, &collector);
  } catch (const boost::graph_exception& error) {
    const std::string_view cause = error.what();
    throw InputError(
        fmt::format("this is not one graph in DOT: {}", cause.substr(0, cause.find(" (token is"))));
  }
  return std::move(collector.list);
}

}  // namespace dualmem::trees
