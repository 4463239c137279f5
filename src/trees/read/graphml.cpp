// GraphML, through Boost.Graph. Boost's reader recurses on nesting, keeps node ids to itself, and
// passes over nested graphs and hyperedges in silence. So it is given an outline of the document:
// flat, undirected, without attributes, and with each node's id repeated as its data.
#include <fmt/format.h>

#include <boost/graph/graphml.hpp>
#include <sstream>

#include "support/text_input.hpp"
#include "trees/read/lines.hpp"
#include "trees/read/readers.hpp"

namespace dualmem::trees {
namespace {

class Outliner {
 public:
  explicit Outliner(std::string_view text) : text_(text), rest_(text) {}

  std::string run() && {
    while (take(rest_, rest_.find('<')), !rest_.empty()) {
      if (skip("<!--", "-->") || skip("<![CDATA[", "]]>") || skip("<?", "?>") || skip("<!", ">")) {
        continue;
      }
      if (rest_.starts_with("</")) {
        close_element();
      } else {
        open_element();
      }
    }
    if (!open_.empty()) fail("the file ends inside the element " + quote(open_.back()));
    if (!has_graph_) throw InputError("the file is empty: it has no <graph> element");
    return R"(<graphml><key id="id" for="node" attr.name="id" attr.type="string"/>)"
           R"(<graph edgedefault="undirected">)" +
           outline_ + "</graph></graphml>";
  }

 private:
  using Attributes = std::vector<std::pair<std::string_view, std::string_view>>;

  [[noreturn]] void fail(const std::string& cause) const {
    fail_on_line(line_of(text_, rest_), cause);
  }

  bool skip(std::string_view opening, std::string_view closing) {
    if (!rest_.starts_with(opening)) return false;
    const std::size_t end = rest_.find(closing, opening.size());
    if (end == nowhere) fail(quote(opening) + " is never closed");
    take(rest_, end + closing.size());
    return true;
  }

  bool accept(std::string_view symbol) {
    rest_ = trim_front(rest_);
    return rest_.starts_with(symbol) && !take(rest_, symbol.size()).empty();
  }

  std::string_view take_name() {
    const std::string_view name = take(rest_, rest_.find_first_of(" \t\r\n=/<>\"'"));
    if (name.empty()) fail("a tag is cut short or is not well-formed XML");
    return name;
  }

  /// The value keeps its quotes and entities, for Boost to decode.
  std::pair<std::string_view, std::string_view> take_attribute() {
    const std::string_view name = take_name();
    const bool has_value = accept("=");
    rest_ = trim_front(rest_);
    const bool is_quoted = has_value && (rest_.starts_with('"') || rest_.starts_with('\''));
    const std::size_t end = is_quoted ? rest_.find(rest_[0], 1) : nowhere;
    if (end == nowhere) fail("the attribute " + quote(name) + " has no value in quotes");
    return {name, take(rest_, end + 1)};
  }

  std::string_view value_of(const Attributes& attributes, std::string_view name) const {
    for (const auto& [key, value] : attributes) {
      if (key == name && value.size() > 2 && value.find('<') == nowhere) return value;
    }
    fail(fmt::format("this element needs a well-formed attribute \"{}\"", name));
  }

  void open_element() {
    take(rest_, 1);
    const std::string_view name = take_name();
    Attributes attributes;
    bool is_empty = false;
    while (!accept(">") && !(is_empty = accept("/>"))) attributes.push_back(take_attribute());
    outline(name, attributes);
    if (!is_empty) open_.push_back(name);
    if (open_.size() > max_markup_depth) {
      throw LimitReached(
          fmt::format("elements nest deeper than the limit of {}", max_markup_depth));
    }
  }

  void close_element() {
    take(rest_, 2);
    const std::string_view name = take_name();
    if (!accept(">") || open_.empty() || open_.back() != name) {
      fail("the end tag of " + quote(name) + " closes no element");
    }
    open_.pop_back();
  }

  void outline(std::string_view name, const Attributes& attributes) {
    if (open_.empty()) {
      if (name != "graphml") fail("this XML is not GraphML: it starts with " + quote(name));
    } else if (name == "graph") {
      if (has_graph_) fail("a second or nested <graph>; a file holds one tree");
      has_graph_ = true;
    } else if (open_.back() != "graph") {
      return;
    } else if (name == "node") {
      require_markup_items(++items_);
      const std::string_view id = value_of(attributes, "id");
      outline_ += fmt::format(R"(<node id={}><data key="id">{}</data></node>)", id,
                              id.substr(1, id.size() - 2));
    } else if (name == "edge") {
      require_markup_items(++items_);
      outline_ += fmt::format("<edge source={} target={}/>", value_of(attributes, "source"),
                              value_of(attributes, "target"));
    } else if (name == "hyperedge") {
      fail("a tree has no hyperedges");
    }
  }

  std::string_view text_;
  std::string_view rest_;
  std::vector<std::string_view> open_;
  std::string outline_;
  std::size_t items_ = 0;
  bool has_graph_ = false;
};

struct Collector final : boost::mutate_graph {
  using Text = const std::string&;
  EdgeList list;

  [[nodiscard]] bool is_directed() const override { return false; }
  boost::any do_add_vertex() override {
    list.names.emplace_back();
    return list.nodes++;
  }
  std::pair<boost::any, bool> do_add_edge(boost::any from, boost::any to) override {
    list.edges.emplace_back(boost::any_cast<Node>(from), boost::any_cast<Node>(to));
    for (const Node end : {list.edges.back().first, list.edges.back().second}) {
      if (list.names[end].empty()) {
        throw InputError(
            fmt::format("edge {} ends at an id that no <node> has", list.edges.size()));
      }
    }
    return {boost::any(), true};
  }
  void set_vertex_property(Text /*key*/, boost::any node, Text id, Text /*type*/) override {
    list.names[boost::any_cast<Node>(node)] = id;
  }
  void set_edge_property(Text /*key*/, boost::any /*edge*/, Text /*value*/,
                         Text /*type*/) override {}
  void set_graph_property(Text /*key*/, Text /*value*/, Text /*type*/) override {}
};

}  // namespace

EdgeList parse_graphml(std::string_view text) {
  require_markup_size(text);
  std::istringstream outline(Outliner(text).run());
  Collector collector;
  try {
    boost::read_graphml(outline, collector, 0);
  } catch (const InputError&) {
    throw;
  } catch (const std::runtime_error&) {  // Boost's message would point into the outline.
    throw InputError("a node's id holds a character or an entity that XML does not allow");
  }
  return std::move(collector.list);
}

}  // namespace dualmem::trees
