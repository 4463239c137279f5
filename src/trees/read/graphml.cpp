// GraphML, through Expat, which opens no file and no connection.
#include <expat.h>

#include "trees/read/formats.hpp"

namespace dualmem::trees {
namespace {

struct Document {
  XML_Parser parser = nullptr;
  std::exception_ptr failure;  ///< Expat never frees a parser that an exception has passed through.
  std::string space;           ///< The root's prefix, with its colon.
  std::vector<std::pair<std::string, std::optional<Node>>> open;  ///< And the innermost node.
  Names ids;
  std::vector<bool> is_group;
  std::vector<std::string> ends;  ///< Two for each edge.
  std::size_t graphs = 0;
  std::size_t entities = 0;
  bool is_directed = false;

  void start(std::string_view name, const char** attributes) try {
    if (name == "!external") throw InputError("external entities are not loaded");
    if (name == "!entity") return require_at_most(++entities, max_markup_depth, "entities");
    const auto value_of = [&](std::string_view key, bool is_needed = true) -> std::string {
      for (const char** at = attributes; *at != nullptr; at += 2) {
        if (at[0] == key && *at[1] != '\0') return at[1];
      }
      return is_needed ? throw InputError("this element needs the attribute " + quote(key)) : "";
    };
    if (open.empty()) space = name.substr(0, name.rfind(':') + 1);
    if (name.starts_with(space)) name.remove_prefix(space.size());
    const bool is_foreign = open.empty() && name != "graphml";
    if (is_foreign) throw InputError("this XML is not GraphML: it starts with " + quote(name));
    const auto [outer, group] = open.empty() ? decltype(open)::value_type() : open.back();
    if (!is_one_of(outer, {"graphml", "graph", "node", "edge"}) && !open.empty()) name = "";
    open.emplace_back(name, group);
    require_at_most(open.size(), max_markup_depth, "levels of elements");
    require_at_most(is_group.size() + ends.size() / 2, max_markup_items, "nodes and edges");
    if (is_one_of(name, {"hyperedge", "locator"})) throw InputError(quote(name) + " is not read");
    if (name == "graph" && outer == "graphml") {
      if (++graphs > 1) throw InputError("the file holds several graphs; one is read");
      is_directed = value_of("edgedefault", false) != "undirected";
    }
    if (name == "edge") ends.insert(ends.end(), {value_of("source"), value_of("target")});
    if (group && (name == "graph" || name == "node")) is_group[*group] = true;
    if (name != "node") return;
    open.back().second = ids.number(value_of("id"));
    is_group.resize(ids.size());
  } catch (...) {
    failure = std::current_exception();
    XML_StopParser(parser, 0);
  }
  void end() { open.resize(failure ? 0 : open.size() - 1); }
};

Document parse_xml(std::string_view text) {
  // Unless a document stands alone, Expat drops an undefined entity from a name in silence.
  const std::size_t declaration = trim_front(text).starts_with("<?xml") ? text.find('>') + 1 : 0;
  const std::size_t lines_before = line_ends(take(text, declaration));
  const std::string xml = fmt::format("<?xml version='1.0' standalone='yes'?>{}", text);
  const std::unique_ptr<XML_ParserStruct, void (*)(XML_Parser)> owner(XML_ParserCreate("UTF-8"),
                                                                      XML_ParserFree);
  XML_Parser parser = owner ? owner.get() : throw std::bad_alloc();
  Document document{parser};
  XML_SetUserData(parser, &document);
  XML_SetElementHandler(
      parser, [](void* data, auto... tag) { static_cast<Document*>(data)->start(tag...); },
      [](void* data, auto) { static_cast<Document*>(data)->end(); });
  XML_SetEntityDeclHandler(parser, [](void* data, auto, int, const char* value, auto...) {
    static_cast<Document*>(data)->start(value == nullptr ? "!external" : "!entity", nullptr);
  });
  if (XML_Parse(parser, xml.data(), static_cast<int>(xml.size()), 1) != 0) return document;
  const XML_Error code = XML_GetErrorCode(parser);
  if (code == XML_ERROR_NO_MEMORY) throw std::bad_alloc();
  try {
    if (document.failure) std::rethrow_exception(document.failure);
    throw InputError(fmt::format("the XML is cut short or faulty: {}", XML_ErrorString(code)));
  } catch (const InputError& error) {
    throw InputError(on_line(lines_before + XML_GetCurrentLineNumber(parser), error.what()));
  }
}

}  // namespace

EdgeList parse_graphml(std::string_view text, const Note& note) {
  Document document = parse_xml(text);
  for (const std::string& id : document.ends) {
    const std::optional<Node> node = document.ids.find(id);
    if (!node) throw InputError("an edge ends at " + quote(id) + ", which is no <node>");
    document.is_group[*node] = false;
  }
  EdgeList list;
  for (Node node = 0; node < document.ids.size(); ++node) {
    if (!document.is_group[node]) list.nodes = list.names.number(document.ids[node]) + 1;
  }
  for (auto end = document.ends.begin(); end != document.ends.end(); end += 2) {
    list.edges.emplace_back(list.names.number(end[0]), list.names.number(end[1]));
  }
  const Node groups = document.ids.size() - list.nodes;
  if (groups > 0) note(fmt::format("groups that no edge touches are skipped: {}", groups));
  if (document.is_directed && merge_directions(list)) note(merged_note);
  return list;
}

}  // namespace dualmem::trees
