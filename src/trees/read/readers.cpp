#include "trees/read/readers.hpp"

#include <fmt/format.h>

#include "support/text_input.hpp"
#include "trees/read/lines.hpp"

namespace dualmem::trees {
namespace {

using Visitor = std::function<void(const ReadTree&)>;

/// Puts the place before the cause in any message from `read`.
template <typename Read>
auto at_place(std::string_view name, std::size_t line, Read read) {
  const auto placed = [&](std::string_view cause) {
    if (line != 0) return fmt::format("{}, line {}: {}", name, line, cause);
    return fmt::format("{}{} {}", name, cause.starts_with("line ") ? "," : ":", cause);
  };
  try {
    return read();
  } catch (const InputError& error) {
    throw InputError(placed(error.what()));
  } catch (const LimitReached& error) {
    throw LimitReached(placed(error.what()));
  }
}

std::string guess_format(std::string_view text, std::string_view name) {
  const std::string lower = to_lower(name);
  const std::string_view start = trim_front(text);
  if (start.starts_with("<?") || start.starts_with("<!") || start.starts_with("<graphml") ||
      lower.ends_with(".graphml")) {
    return "graphml";
  }
  if (looks_like_dot(text) || lower.ends_with(".dot") || lower.ends_with(".gv")) return "dot";
  if (looks_like_graph6(text) || lower.ends_with(".g6") || lower.ends_with(".s6")) return "graph6";
  for (const std::string_view other : {"{", "[", "graph [", "*Vertices", "*vertices"}) {
    if (start.starts_with(other)) {
      throw InputError(
          "this looks like JSON, GML or Pajek; save it as an edge list, GraphML, DOT or graph6");
    }
  }
  if (const std::string_view all = trim(text); all.starts_with('(') && all.ends_with(';')) {
    throw InputError("this looks like Newick; save it as an edge list, GraphML, DOT or graph6");
  }
  return "edges";
}

ReadTree read_edge_list(std::string_view text, const ReadOptions& options) {
  EdgeTable table = parse_edge_list(text, options.skip_lines);
  try {
    return {Tree(std::move(table.list), options.port_seed), 0, table.skipped_lines};
  } catch (const InputError& error) {
    if (table.stray_line == 0) throw;
    throw InputError(fmt::format("{0}; if line {1} is a title or a header, pass --skip-lines {1}",
                                 error.what(), table.stray_line));
  }
}

void read_stream(std::string_view text, std::string_view name, const ReadOptions& options,
                 const Visitor& visit) {
  Lines lines(text);
  Lines ahead = lines;
  const bool has_several = ahead.next() && ahead.next();
  while (const auto line = lines.next()) {
    visit({at_place(name, lines.number(),
                    [&] { return Tree(parse_graph6(*line), options.port_seed); }),
           has_several ? lines.number() : 0});
  }
}

}  // namespace

std::vector<std::string> format_names() { return {"auto", "edges", "graphml", "dot", "graph6"}; }

void require_markup_size(std::string_view text) {
  if (text.size() > max_markup_bytes) {
    throw LimitReached(fmt::format(
        "larger than the limit of {} bytes for GraphML and DOT; use an edge list or sparse6",
        max_markup_bytes));
  }
}

void require_markup_items(std::size_t items) {
  if (items > max_markup_items) {
    throw LimitReached(
        fmt::format("more than the limit of {} mentions of nodes and edges for GraphML and DOT; "
                    "use an edge list or sparse6",
                    max_markup_items));
  }
}

void read_trees(std::string_view text, std::string_view name, const ReadOptions& options,
                const Visitor& visit) {
  const std::string format = at_place(name, 0, [&] {
    if (!Lines(text).next()) throw InputError("the file is empty: a tree has at least one node");
    if (options.format != "auto") return options.format;
    return options.skip_lines ? std::string("edges") : guess_format(text, name);
  });
  if (format == "graph6") return read_stream(text, name, options, visit);
  visit(at_place(name, 0, [&] {
    if (format == "edges") return read_edge_list(text, options);
    return ReadTree{
        Tree(format == "dot" ? parse_dot(text) : parse_graphml(text), options.port_seed)};
  }));
}

}  // namespace dualmem::trees
