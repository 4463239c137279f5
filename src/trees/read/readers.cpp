// Decides which format a file is in, and hands it to that format's parser.
#include "support/bytes.hpp"
#include "support/not_built.hpp"
#include "trees/read/formats.hpp"

namespace dualmem::trees {
namespace {

/// PHYLIP and PAML count taxa and trees on a line above Newick.
std::string_view after_counts(std::string_view data) {
  const std::size_t end = data.find_first_not_of("0123456789 \t");
  return end != nowhere && data[end] == '\n' ? trim(data.substr(end)) : data;
}

/// Nodes with their labels, a line `#`, and then edges between those nodes.
bool looks_like_tgf(std::string_view text) {
  const std::size_t mark = std::min(text.find("\n#\n"), text.find("\n# \n"));
  Row edge;
  if (mark == nowhere || !Rows{text.substr(mark)}.next(edge)) return false;
  const Rows nodes{text.substr(0, mark)};
  return nodes.mentions({0, 0}, {edge[0]}) && nodes.mentions({0, 0}, {edge[1]});
}

/// The name of a format that is not read, or null.
const char* foreign_format(std::string_view text, std::string_view ending) {
  std::string head = to_lower(text.substr(0, 4096));
  std::erase_if(head, [](char c) { return c == ' ' || c == '\t'; });
  head = '\n' + head;
  const auto has = [&](const char* words) { return head.find(words) != nowhere; };
  if (head.starts_with("\n%%matrixmarket")) return "Matrix Market";
  if (head.starts_with("\n#nexus")) return "NEXUS";
  if (has("\n*vertices")) return "Pajek";
  if (ending == ".gml" || has("\ngraph[") || has("\ngraph\n[")) return "GML";
  const std::string_view last = text.substr(text.rfind('\n') + 1);
  const bool is_closed = last.find(';') != nowhere && last.find(';') + 2 >= last.size();
  const std::string_view tree =
      text.substr(text.substr(0, text.size() - last.size()).rfind(';') + 1);
  const bool has_pair = tree.find(')', tree.find(',', tree.find('('))) != nowhere;
  // One line without a last semicolon. Python's tuples have a space after their commas.
  const bool is_terse =
      last == text && text.find(", ") == nowhere && text.find(',') < text.find(')');
  if (has_pair && (is_closed || is_terse)) return "Newick with other text";
  if (text.starts_with('{') || text.starts_with('[')) return "JSON";
  if (ending == ".lgl") return "LGL";
  if (has("\npedge") && has("\ne1")) return "DIMACS";
  return ending == ".tgf" || looks_like_tgf(text) ? "TGF" : nullptr;
}

/// "auto" for an edge list. The text decides, or else the ending of the name.
std::string choose_format(std::string_view text, std::string_view data, std::string_view name,
                          const ReadOptions& options) {
  if (data.empty()) throw InputError("the file is empty, or holds only comments");
  if (options.format != "auto" || options.columns) return options.format;
  const std::string ending = to_lower(name.substr(std::min(name.rfind('.'), name.size())));
  text = trim(text);
  const bool has_tags =
      text.starts_with('<') && (text.find("</") != nowhere || text.find_first_of("?!") == 1);
  if (has_tags || text.starts_with("<graphml") || ending == ".graphml") return "graphml";
  if (looks_like_dot(text) || ending == ".dot" || ending == ".gv") return "dot";
  data = after_counts(data);
  if (looks_like_newick(data) || ending == ".nwk" || ending == ".newick") return "newick";
  if (const char* format = foreign_format(text, options.skip_lines ? "" : ending)) {
    const std::string cause = fmt::format("this looks like {}, which is not read", format);
    throw InputError(cause + "; convert it, or pass --format edges if it is an edge list");
  }
  if (looks_like_graph6({text}) || ending == ".g6" || ending == ".s6") return "graph6";
  return ending == ".adjlist" ? "adjacency" : "auto";
}

void read_newick(std::string_view text, std::string_view data, std::string_view name,
                 const ReadOptions& options, const std::function<void(const ReadTree&)>& visit) {
  std::size_t line = 1 + line_ends({text.data(), data.data()});
  if (data != trim(text)) options.note(fmt::format("Newick starts on line {}", line));
  for (std::string_view rest = data; !rest.empty();) {
    const char* const start = rest.data();
    Tree tree = at_place(name, line, [&] { return Tree(take_newick(rest), options.port_seed); });
    visit({std::move(tree), rest.empty() && start == data.data() ? 0 : line});
    line += line_ends({start, rest.data()});
  }
}

}  // namespace

#ifndef DUALMEM_HAS_EXPAT
EdgeList parse_graphml(std::string_view, const Note&) { throw NotBuilt("Expat", "libexpat1-dev"); }
#endif

void read_trees(std::string bytes, std::string_view name, const ReadOptions& options,
                const std::function<void(const ReadTree&)>& visit) {
  const std::string page = recode_legacy_text(bytes);
  const std::string text = decode_text(std::move(bytes), name);
  if (!page.empty()) options.note("the text is not UTF-8, and is read as " + page);
  Rows rows{text, ' ', options.format == "csv", options.format == "edges"};
  while (rows.line < options.skip_lines && !rows.rest.empty()) rows.take_line();
  Row row;
  const std::string_view data =
      Rows(rows).next(row) ? trim({row.text.data(), &text[text.size()]}) : "";
  const auto choose = [&] { return choose_format(rows.rest, data, name, options); };
  const std::string format = at_place(name, 0, choose);
  const auto tree_at = [&](std::size_t line, const auto& parse) {
    return at_place(name, line, [&] {
      EdgeList list = parse();
      if (options.shape == Shape::any_graph)
        require_at_most(list.edges.size(), max_graph_edges, "edges");
      return Tree(std::move(list), options.port_seed, options.shape);
    });
  };
  if (format == "adjacency" || format == "parent-array") rows.find_separator();
  if (format == "newick") {
    read_newick(text, after_counts(data), name, options, visit);
  } else if (format == "graph6" || format == "parent-array") {
    const bool is_six = format == "graph6";
    Rows ahead = rows;
    if (!ahead.next(row)) throw InputError("{}: no line holds a tree", name);
    for (const bool has_several = ahead.next(row); rows.next(row);) {
      const auto parse = [&] {
        return is_six ? parse_graph6(row.text, options.shape) : parse_parent_array(row);
      };
      visit({tree_at(row.line, parse), has_several ? row.line : 0});
    }
  } else if (format == "graphml" || format == "dot") {
    visit({tree_at(0, [&] {
      require_at_most(text.size(), max_markup_bytes, "bytes for GraphML and DOT; use an edge list");
      return format == "dot" ? parse_dot(rows.rest, options.note, options.shape)
                             : parse_graphml(rows.rest, options.note);
    })});
  } else if (format == "adjacency") {
    visit({tree_at(0, [&] { return parse_adjacency(rows); })});
  } else {
    visit({tree_at(0, [&] { return parse_table(rows, options); })});
  }
  rows.note_comments(options.note);
}

}  // namespace dualmem::trees
