#include "paper/argument_reader.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "paper/syntax.hpp"
#include "support/text_input.hpp"

namespace dualmem::paper {
namespace {

constexpr std::size_t max_list_items = 16;
constexpr std::array<std::string_view, 8> method_keys{
    "trap", "barrier", "one-state", "rotor", "turn-back", "outward", "same-as", "follows"};

std::span<const Value> short_list(const Value& value) {
  if (value.items().size() > max_list_items) {
    throw LimitReached(fmt::format("{}the list may have {} items", value.place(), max_list_items));
  }
  return value.items();
}

void require_bound(const Value& value, Variables used, Variables bound) {
  if ((used & ~bound) != 0) {
    value.fail(fmt::format("{} is defined by neither `when` nor `let`",
                           letters_of(used & ~bound).front()));
  }
}

Literal read_literal(const Value& value, std::optional<Sort> sort, Variables bound) {
  const Literal literal =
      value.parse([sort](std::string_view text) { return parse_literal(text, sort); });
  require_bound(value, literal.mask(), bound);
  return literal;
}

Pattern read_pattern(const Value& value, Variables bound) {
  Pattern pattern = value.parse(parse_pattern);
  require_bound(value, variables_of(pattern), bound);
  return pattern;
}

std::size_t read_node(const Value& value, std::size_t nodes) {
  const std::string& text = value.text();
  const std::size_t node = whole_number(text).value_or(nodes);
  if (node >= nodes) {
    value.fail(fmt::format("{} is not one of the nodes 0 to {}", quote(text), nodes - 1));
  }
  return node;
}

Drawing read_drawing(const Value& map, Variables bound) {
  Drawing drawing{read_pattern(map.at("gadget"), bound), {}};
  for (const Value& entry : map.entries()) {
    if (entry.key == "gadget") continue;
    const Value label{.line = entry.line, .key = "start state", .content = entry.key};
    const Literal state = read_literal(label, Sort::state, bound);
    for (const Value& node : short_list(entry)) {
      drawing.starts.push_back({state, read_node(node, drawing.nodes.size())});
    }
  }
  return drawing;
}

Rotor read_rotor(const Value& value, Variables bound) {
  if (value.shape == Value::Shape::text) {
    if (to_lower(value.text()) != "any ports") value.fail("expected \"any ports\" or a gadget");
    return {};
  }
  const Drawing ports = read_drawing(value, bound);
  for (const DrawnNode& node : ports.nodes) {
    if (node.symbol) value.fail("a pattern of ports has * for every symbol");
  }
  return {ports};
}

Outward read_outward(const Value& value, Variables bound) {
  const Pattern nodes = read_pattern(value, bound);
  for (const DrawnNode& node : nodes) {
    if (!node.symbol) value.fail("an endless adversary cannot have wildcards");
  }
  return {nodes};
}

Method read_method(const Value& value, Variables bound) {
  if (value.key == "barrier") return Barrier{read_pattern(value, bound)};
  if (value.key == "one-state") return OneState{read_literal(value, Sort::state, bound)};
  if (value.key == "rotor") return read_rotor(value, bound);
  if (value.key == "turn-back") return TurnBack{value.text(), value.parse(parse_quadratic)};
  if (value.key == "outward") return read_outward(value, bound);
  if (value.key == "same-as") return SameAs{to_lower(value.text())};
  if (value.key == "follows") {
    Follows follows;
    for (const Value& id : short_list(value)) follows.steps.push_back(to_lower(id.text()));
    return follows;
  }
  Traps traps;
  for (const Value& item : short_list(value)) traps.drawings.push_back(read_drawing(item, bound));
  return traps;
}

}  // namespace

std::vector<std::string_view> argument_keys() {
  std::vector<std::string_view> keys(method_keys.begin(), method_keys.end());
  keys.insert(keys.end(), {"swap", "let"});
  return keys;
}

Hypothesis read_clauses(const Value& map, std::string_view key) {
  Hypothesis clauses;
  if (const Value* list = map.find(key)) {
    for (const Value& item : short_list(*list)) clauses.push_back(item.parse(parse_clause));
  }
  return clauses;
}

Argument read_argument(const Value& map, Variables bound) {
  Argument argument{.let = read_clauses(map, "let")};
  bound |= variables_of(argument.let);
  for (const Value& entry : map.entries()) {
    if (std::find(method_keys.begin(), method_keys.end(), entry.key) == method_keys.end()) continue;
    if (!std::holds_alternative<Unargued>(argument.method)) {
      entry.fail("a step has one argument; put several into `cases`");
    }
    argument.method = read_method(entry, bound);
  }
  if (const Value* swap = map.find("swap")) {
    auto* same = std::get_if<SameAs>(&argument.method);
    if (same == nullptr) swap->fail("only `same-as` can swap");
    for (const Value& item : short_list(*swap)) {
      same->swapped |= read_literal(item, std::nullopt, bound).mask();
    }
  }
  return argument;
}

}  // namespace dualmem::paper
