// Newick. Nodes are numbered as they open, so a node's first port leads to its parent, and the edge
// to that parent stands in for a stack: nesting has no limit.
#include "trees/read/formats.hpp"

namespace dualmem::trees {
namespace {

/// Passes over spaces and [comments], which may nest.
void skip(std::string_view& rest) {
  for (rest = trim_front(rest); rest.starts_with('['); rest = trim_front(rest)) {
    std::size_t at = 1;
    for (int depth = 1; depth > 0; depth += rest[at++] == '[' ? 1 : -1) {
      at = rest.find_first_of("[]", at);
      if (at == nowhere) throw InputError("a comment in Newick is never closed");
    }
    take(rest, at);
  }
}

/// `a:0,25` would pass for a branch of length 0 and a leaf called 25.
void refuse_decimal_comma(std::string_view number, std::string_view rest) {
  const std::string_view next = take(rest, rest.find_first_not_of("0123456789eE+-\n", 1));
  if (!next.starts_with(',') || !whole_number(trim(next.substr(1)).substr(0, 1))) return;
  if (skip(rest); !whole_number(trim(number)) || rest.find_first_of(",)") != 0) return;
  throw InputError(quote(std::string(number) += next) +
                   " seems to have a decimal comma; write a point, or quote the name after it");
}

/// The label, and then the branch's length and support, which must be numbers.
std::string take_label(std::string_view& rest) {
  std::string label;
  skip(rest);
  if (const char mark = rest.empty() ? '\0' : rest[0]; mark == '\'' || mark == '"') {
    for (bool is_first = true; rest.starts_with(mark); is_first = false) {
      const std::size_t end = rest.find(mark, 1);
      if (end == nowhere) throw InputError("a quote in Newick is never closed");
      label += take(rest, end + 1).substr(is_first ? 1 : 0, is_first ? end - 1 : end);
    }
  } else {
    label = trim(take(rest, rest.find_first_of("()[]:;,")));
    // Programs wrap long lines anywhere, but do not indent them.
    const bool is_indented = label.find("\n ") != nowhere || label.find("\n\t") != nowhere;
    if (is_indented || (rest.empty() && line_ends(label) > 0)) {
      throw InputError("Newick needs , or ) or ; inside " + quote(label));
    }
  }
  for (skip(rest); rest.starts_with(':'); skip(rest)) {
    skip(rest = rest.substr(1));
    const std::string_view number = take(rest, rest.find_first_not_of("0123456789.eE+-\n"));
    refuse_decimal_comma(number, rest);
  }
  std::erase(label, '\n');
  return label;
}

/// A network has a node twice, with one tag: `x#H1` and `#H1`. PAML's `#1` marks many branches.
void name_nodes(std::vector<std::string>& labels, EdgeList& list) {
  Names tags;
  for (std::string& label : labels) {
    const std::string tag = label.substr(std::min(label.rfind('#'), label.size()));
    const bool is_typed =
        is_one_of(to_lower(tag.substr(0, tag.find_first_of("0123456789"))), {"#h", "#lgt", "#r"});
    const Node node = list.names.size();
    const bool is_leaf = node + 1 == list.nodes || list.edges[node].first != node;
    const bool refers = is_typed || (is_leaf && (label == tag || list.names.find(label)));
    if (refers && tags.find(tag)) throw InputError(quote(tag) + " is a hybrid: this is a network");
    if (!tag.empty()) tags.number(tag);
    while (label.empty() || list.names.find(label)) label += fmt::format("#{}", list.names.size());
    list.names.number(label);
  }
}

}  // namespace

/// A tuple such as `(0, 1)` may also start an edge list, but another name then follows it.
bool looks_like_newick(std::string_view text) {
  if (skip(text); !text.starts_with('(')) return false;
  for (int depth = 0; !text.empty();) {
    depth += text[0] == '(' ? 1 : text[0] == ')' ? -1 : 0;
    if (take(text, 1); depth == 0) break;
  }
  const std::string_view label = trim(text.substr(0, text.find_first_of("[\n'")));
  return text.ends_with(';') || label.ends_with(';') || label.empty() ||
         text.find_first_of(" \t,|(;") != 0;
}

EdgeList take_newick(std::string_view& rest) {
  EdgeList list{1};
  std::vector<std::string> labels(1);
  for (Node node = 0, closed = max_tree_nodes;;) {
    skip(rest);
    if (node == closed || !rest.starts_with('(')) {
      labels[node] = take_label(rest);
      if (!is_number(labels.back())) refuse_decimal_comma(labels[node], rest);  // A support.
      if (node == 0 && (rest.empty() || rest[0] == ';')) break;
      if (rest.empty()) throw InputError("the Newick tree ends before its last )");
      if (node == 0) throw InputError("Newick needs ; before " + quote(rest));
      if (rest.find_first_of(",)") != 0) throw InputError("Newick needs , or ) at " + quote(rest));
      closed = node = list.edges[node - 1].first;
    }
    if (take(rest, 1) == ")") continue;
    require_at_most(list.nodes + 1, max_tree_nodes, "nodes");
    list.edges.emplace_back(node, list.nodes);
    labels.emplace_back();
    node = list.nodes++;
  }
  take(rest, 1);
  skip(rest);
  if (!rest.empty() && rest[0] != '(') throw InputError(quote(rest) + " follows the Newick tree");
  name_nodes(labels, list);
  return list;
}

}  // namespace dualmem::trees
