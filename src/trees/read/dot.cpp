// DOT, through Graphviz's cgraph. It is handed the text without comments and attributes, and with
// long chains a -- b -- c cut into pieces, since its parser's stack ends at 2500 links.
#ifdef DUALMEM_HAS_GRAPHVIZ
#include <cgraph.h>
#endif

#include <cstdlib>

#include "support/not_built.hpp"
#include "trees/read/formats.hpp"

namespace dualmem::trees {
namespace {

/// Empty at the end, and at a quote or a comment that is never closed.
std::string_view take_token(std::string_view& rest) {
  for (rest = trim_front(rest);; rest = trim_front(rest)) {
    const bool is_block = rest.starts_with("/*") && rest.find("*/", 2) != nowhere;
    if (!is_block && !rest.starts_with("//") && !rest.starts_with('#')) break;
    take(rest, is_block ? rest.find("*/", 2) + 2 : rest.find('\n'));
  }
  if (rest.empty() || rest.starts_with("/*")) return "";
  if (rest.starts_with("--") || rest.starts_with("->")) return take(rest, 2);
  if (rest[0] != '"' && rest[0] != '<') {
    constexpr std::string_view marks = "{}[];,=:+\"<>/#@ \t\n\r\v\f-";
    return take(rest, marks.find(rest[0]) < marks.size() - 1 ? 1 : rest.find_first_of(marks, 1));
  }
  for (std::size_t at = 1, depth = 1; at < rest.size(); ++at) {
    if (rest[0] == '<' && rest[at] == '<') ++depth;
    if (rest[at] == (rest[0] == '<' ? '>' : '"') && --depth == 0) return take(rest, at + 1);
    if (rest[0] == '"' && rest[at] == '\\') ++at;
  }
  return "";
}

}  // namespace

bool looks_like_dot(std::string_view text) {
  std::string word = to_lower(take_token(text));
  if (word == "strict") word = to_lower(take_token(text));
  if (!is_one_of(word, {"graph", "digraph"})) return false;
  return is_one_of("{", {take_token(text), take_token(text)});
}

#ifdef DUALMEM_HAS_GRAPHVIZ
namespace {

/// Every token stays on its line, for cgraph's messages.
std::string simplify(std::string_view rest) {
  std::size_t line = 1;
  std::string plain = "\n#line 1\n";  // Older versions count on from the last file.
  std::string operand = "{";          // The tokens since the last edge.
  std::size_t depth = 0;
  std::size_t links = 0;
  for (bool in_attributes = false, is_closed = false;;) {
    const std::string_view before = rest;
    const std::string_view token = take_token(rest);
    const std::size_t lines = line_ends(before.substr(0, before.size() - rest.size()));
    line += lines;
    if (token.empty() && rest.empty() && is_closed) return plain;
    const auto fail = [&](const std::string& cause) { throw InputError(on_line(line, cause)); };
    if (token.empty()) fail("the file ends inside a quote, a comment or the graph");
    if (is_closed && token != ";") fail("the file holds several graphs, or text after its graph");
    const bool is_dropped = is_closed || (in_attributes && token != "]");
    plain.append(is_dropped ? lines : lines - line_ends(token), '\n');
    if (is_dropped) continue;
    require_at_most(token.size(), 1 << 20, "bytes in a name");
    const bool is_edge = token == "--" || token == "->";
    if (is_edge && ++links >= 1000 && operand.find_first_of("{}") == nowhere) {
      plain += ';' + operand;
      links = 0;
    }
    (plain += token) += ' ';
    (operand += token) += ' ';
    if (is_edge) operand.clear();
    in_attributes = token == "[";
    if (token == "{") require_at_most(++depth, max_markup_depth, "levels of braces");
    is_closed = token == "}" && --depth == 0;
  }
}

/// cgraph keeps its state in globals, and so must its callbacks.
struct {
  EdgeList list;
  std::string message;
  Agraph_t* graph = nullptr;
  Shape shape = Shape::tree;
  bool is_in_cgraph = false;
} reading;

/// Nodes and edges come in the order of the file. Two groups can make edges without number, and
/// cgraph cannot be told to stop, so an exception passes through it once they must hold a cycle.
void add_object(void* /*state*/, int kind, void* object) {
  auto& [nodes, edges, names] = reading.list;
  if (kind == AGRAPH) reading.graph = agroot(object);
  if (kind == AGNODE) nodes = names.number(agnameof(object)) + 1;
  if (kind != AGEDGE) return;
  auto* edge = static_cast<Agedge_t*>(object);
  edges.emplace_back(AGSEQ(agtail(edge)) - 1, AGSEQ(aghead(edge)) - 1);
  require_at_most(nodes + edges.size(), max_markup_items, "nodes and edges");
  if (reading.shape == Shape::tree && edges.size() > 2 * std::size_t{nodes}) {
    throw InputError(find_defect(reading.list));
  }
}

}  // namespace

EdgeList parse_dot(std::string_view text, const Note& note, Shape shape) {
  const std::string plain = simplify(text);
  static Agiddisc_t ids = AgIdDisc;
  static Agiodisc_t input{[](void* from, char* buffer, int size) {
    return static_cast<int>(take(*static_cast<std::string_view*>(from), size).copy(buffer, size));
  }};
  static Agdisc_t discipline{.id = &ids, .io = &input};
#ifdef DUALMEM_CGRAPH_TAKES_ALLOCATOR
  static Agmemdisc_t memory = AgMemDisc;
  memory.alloc = [](void*, std::size_t size) {
    void* block = std::calloc(1, size);
    return block != nullptr ? block : throw std::bad_alloc();
  };
  discipline.mem = &memory;
#endif
  // From version 9 on, cgraph reports a shortage of memory and exits with 1, which means
  // "rejected".
  [[maybe_unused]] static const int registered = std::atexit([] {
    if (reading.is_in_cgraph) std::_Exit(3);
  });
  ids.idregister = add_object;
  agseterrf([](char* part) { return static_cast<int>((reading.message += part).size()); });
  const auto leave = [](bool* flag) { *flag = false; };
  const std::unique_ptr<bool, decltype(leave)> inside(&(reading.is_in_cgraph = true), leave);
  std::string_view rest;  // An exception leaves a graph, and text in cgraph's buffer.
  if (reading.graph != nullptr) agclose(reading.graph);
  agread(&rest, &discipline);
  reading = {.shape = shape, .is_in_cgraph = true};
  Agraph_t* graph = agread(&(rest = plain), &discipline);
  const bool is_directed = graph != nullptr && agisdirected(graph) != 0;
  if (graph != nullptr) agclose(graph);
  auto [list, message, closed, wanted, was_inside] = std::exchange(reading, {});
  if (!message.empty()) throw InputError("Graphviz says: " + message.substr(0, message.find('\n')));
  if (is_directed && merge_directions(list)) note(merged_note);
  return std::move(list);
}
#else
EdgeList parse_dot(std::string_view, const Note&, Shape) {
  throw NotBuilt("Graphviz", "libgraphviz-dev");
}
#endif

}  // namespace dualmem::trees
